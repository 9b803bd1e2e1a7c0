/* A plane grid holds only squares. Up to translation t of them have the width t: one is aligned,
 * and the rest are turned. Up to symmetry floor(t / 2) are turned. Each has (A - t) (B - t) places
 * among A x B points, so the counts are sums of powers of t. */
#include "breakdown/subtotals.h"

static bool has_squares(const zc_request *request)
{
    const zc_sequence *const sequence = request->sequence;
    return sequence->first_shape <= ZC_SQUARES &&
           ZC_SQUARES < sequence->first_shape + sequence->shapes;
}

/* The sum over t = 1..last of t^power, for powers up to 3. It is below 2^238 for last <= 10^18. */
static zc_wide sum_of_powers(uint64_t last, uint32_t power)
{
    const zc_u128 sum = (zc_u128)last * (last + 1) / 2;
    const uint64_t odd = 2 * last + 1;
    if (power == 2)
        return odd % 3 ? zc_wide_product(sum / 3, odd) : zc_wide_product(sum, odd / 3);
    return power == 3 ? zc_wide_product(sum, sum) : zc_wide_from(power ? sum : last);
}

/* Of the aligned squares with `power` 0, and of all with 1. */
static zc_wide squares_in(const zc_request *request, uint32_t power)
{
    const uint64_t last = (uint64_t)request->room.along[1];
    const uint64_t a = last + 1, b = (uint64_t)request->room.along[2] + 1;
    if (zc_joins_images(&request->grid))
        return zc_wide_from(last + (zc_u128)last * last / 4 * power);
    const zc_wide figures = sum_of_powers(last, power);
    if (request->grid.up_to)
        return figures;
    return zc_wide_subtract(
        zc_wide_add(zc_wide_times(zc_wide_times(figures, a), b), sum_of_powers(last, power + 2)),
        zc_wide_times(sum_of_powers(last, power + 1), a + b));
}

void zc_count_in_plane(mpz_t value, const zc_request *request, zc_orientation wanted)
{
    zc_wide sum = zc_wide_from(0);
    if (has_squares(request) && wanted != ZC_OBLIQUE)
        sum = squares_in(request, wanted != ZC_ALIGNED);
    if (has_squares(request) && (wanted == ZC_TURNED || wanted == ZC_TILTED))
        sum = zc_wide_subtract(sum, squares_in(request, 0));
    zc_mpz_set_wide(value, sum);
}
