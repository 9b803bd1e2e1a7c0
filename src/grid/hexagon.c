/* The hexagon N, with T = N (N + 1) / 2. It holds the hexagons with m + n <= N, and T^2 in all; and
 * the triangles with 2m + n <= 3N and m + 2n <= 3N, and T (7T + 1) in all. */
#include "grid/closed_forms.h"

zc_wide zc_count_in_hexagon(const zc_grid *grid, const zc_shape *shape, zc_orientation wanted)
{
    (void)wanted;
    const uint64_t n = (uint64_t)grid->size;
    const zc_u128 t = zc_sum_of_powers(n, 1).low;
    const bool is_hexagon = shape->id == ZC_HEXAGONS;
    if (!grid->up_to->joins_places)
        return zc_wide_product(t, is_hexagon ? t : 7 * t + 1);

    /* Of those with m >= n, all have a mirror image but the N with m = n and those with n = 0. */
    const zc_u128 unmirrored = zc_unmirrored_multipliers(n) + (is_hexagon ? 0 : t);
    if (grid->up_to->joins_images)
        return zc_wide_from(unmirrored);
    return zc_wide_from(is_hexagon ? t : 2 * (2 * unmirrored - n - 3 * n / 2));
}
