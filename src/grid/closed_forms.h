/* The closed forms of the plane grids, and the sums that they share. */
#pragma once

#include "grid/grid.h"

zc_wide zc_count_in_rectangle(const zc_grid *grid, const zc_shape *shape, zc_orientation wanted);
zc_wide zc_count_in_triangle(const zc_grid *grid, const zc_shape *shape, zc_orientation wanted);
zc_wide zc_count_in_hexagon(const zc_grid *grid, const zc_shape *shape, zc_orientation wanted);

/* The sum over t = 1..last of t^power, for powers up to 3. It is below 2^238 for last <= 10^18. */
static inline zc_wide zc_sum_of_powers(uint64_t last, uint32_t power)
{
    const zc_u128 sum = (zc_u128)last * (last + 1) / 2;
    const uint64_t odd = 2 * last + 1;
    if (power == 2)
        return odd % 3 ? zc_wide_product(sum / 3, odd) : zc_wide_product(sum, odd / 3);
    return power == 3 ? zc_wide_product(sum, sum) : zc_wide_from(power ? sum : last);
}

/* The sum over t = 1..last of t^power (a - step t) (b - step t), for powers up to 1. */
static inline zc_wide zc_sum_of_products(uint64_t last, uint32_t power, uint64_t a, uint64_t b,
                                         uint64_t step)
{
    const zc_wide even =
        zc_wide_add(zc_wide_times(zc_wide_times(zc_sum_of_powers(last, power), a), b),
                    zc_wide_times(zc_sum_of_powers(last, power + 2), step * step));
    return zc_wide_subtract(even, zc_wide_times(zc_sum_of_powers(last, power + 1), step * (a + b)));
}

/* The multipliers m >= n >= 0 with m + n from 1 to last. */
static inline zc_u128 zc_unmirrored_multipliers(uint64_t last)
{
    return last + (zc_u128)last * last / 4;
}
