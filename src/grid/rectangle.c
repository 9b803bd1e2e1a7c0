/* A flat box holds only squares. Up to translation t of them have the width t: one is aligned, and
 * the rest are turned. Each has (A - t) (B - t) places among A x B points. */
#include "grid/closed_forms.h"

/* Of the aligned squares with `power` 0, and of all with 1. */
static zc_wide squares_in(const zc_grid *grid, uint32_t power)
{
    const zc_widths room = zc_sorted(grid->sides);
    const uint64_t last = (uint64_t)room.along[1];
    if (grid->up_to->joins_images)
        return zc_wide_from(power ? zc_unmirrored_multipliers(last) : last);
    if (grid->up_to->joins_places)
        return zc_sum_of_powers(last, power);
    return zc_sum_of_products(last, power, last + 1, (uint64_t)room.along[2] + 1, 1);
}

zc_wide zc_count_in_rectangle(const zc_grid *grid, const zc_shape *shape, zc_orientation wanted)
{
    (void)shape;
    if (wanted == ZC_OBLIQUE)
        return zc_wide_from(0);
    const zc_wide sum = squares_in(grid, wanted != ZC_ALIGNED);
    return zc_takes(wanted, ZC_ALIGNED) ? sum : zc_wide_subtract(sum, squares_in(grid, 0));
}
