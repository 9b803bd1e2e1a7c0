/* The triangle N. A figure first fits the triangle s of sections.c, and has C(N - s + 2, 2) places.
 * Up to translation t triangles have s = t, and t hexagons have s = 3t. */
#include "grid/closed_forms.h"

zc_wide zc_count_in_triangle(const zc_grid *grid, const zc_shape *shape, zc_orientation wanted)
{
    (void)wanted;
    const uint64_t n = (uint64_t)grid->size, step = shape->id == ZC_HEXAGONS ? 3 : 1;
    const uint64_t last = n / step, third = n / 3;
    const zc_wide twice = zc_sum_of_products(last, 1, n + 1, n + 2, step);
    if (!grid->up_to->joins_places)
        return (zc_wide){twice.low >> 1 | twice.high << 127, twice.high >> 1};
    if (!grid->up_to->joins_images)
        return zc_sum_of_powers(last, 1);
    if (shape->id == ZC_HEXAGONS)
        return zc_wide_from(zc_unmirrored_multipliers(last));

    /* The multipliers m >= n with m + 2n = t: 1 + t / 3 of them, summed up to N. */
    return zc_wide_from(n + (zc_u128)third * (2 * n - 1 - 3 * third) / 2);
}
