#include "count/core/one_count.h"

#include <string.h>

#include "arith/scales.h"
#include "base/assert.h"

/* Over some figures, the sums of the elementary symmetric functions e_0 .. e_3 of their widths. A
 * task has under 2^44 figures, at most 2^27 wide, so these stay below 2^125. */
typedef struct {
    zc_u128 e[4];
} width_sums;

static void add_cell(width_sums *sums, zc_moments moments, uint64_t m)
{
    ZC_ASSERT(m < 1 << 27 && (sums->e[0] + moments.count) >> 44 == 0);
    const zc_u128 count_m = (zc_u128)moments.count * m;
    sums->e[0] += moments.count;
    sums->e[1] += 3 * count_m - moments.sum;
    sums->e[2] += (3 * count_m - 2 * moments.sum) * m + moments.product;
    sums->e[3] += ((count_m - moments.sum) * m + moments.product) * m;
}

static zc_wide times_powers(zc_u128 sum, zc_wide powers)
{
    zc_wide product = zc_wide_product(sum, powers.low);
    product.high += sum * powers.high;
    return product;
}

/* The sum of prod (N - t w_i), from the sums of the powers of t. */
static zc_wide scaled_places(const width_sums *sums, uint64_t points, const zc_wide powers[4])
{
    zc_wide total = zc_wide_from(0);
    for (uint32_t j = 0; j < 4; j++) {
        const zc_wide term = times_powers(sums->e[j], powers[j]);
        total = zc_wide_times(total, points);
        total = j % 2 ? zc_wide_subtract(total, term) : zc_wide_add(total, term);
    }
    return total;
}

static zc_wide scaled_sixths(const width_sums *sums, const zc_request *request,
                             const zc_wide powers[4])
{
    const uint64_t n = (uint64_t)request->room.along[2];
    const zc_wide figures = times_powers(sums->e[0], powers[0]);
    if (zc_counts_once(request))
        return zc_wide_times(figures, 6);
    if (!zc_has_depths(request))
        return zc_wide_times(scaled_places(sums, n + 1, powers), 6);

    /* 6 C(n - w + 3, 3) = x^3 - x, with x = n + 2 - w. */
    const zc_wide linear =
        zc_wide_subtract(zc_wide_times(figures, n + 2), times_powers(sums->e[1] / 3, powers[1]));
    return zc_wide_subtract(scaled_places(sums, n + 2, powers), linear);
}

/* A depth stands for three equal widths. */
static zc_moments moments_at(const zc_histogram *histogram, int64_t i)
{
    const mp_limb_t *const cell = zc_cell(histogram, i);
    return histogram->cell_size == ZC_COUNT_CELL ? (zc_moments){*cell} : zc_moments_in(cell);
}

bool zc_prepare_to_count(zc_plan *plan)
{
    if (!plan->odd_moebius)
        plan->odd_moebius = zc_odd_moebius((uint64_t)plan->request.room.along[2]);
    return plan->odd_moebius != NULL;
}

void zc_count_histogram(zc_worker *worker, int64_t least)
{
    const int8_t *const odd_moebius = worker->plan->odd_moebius;
    const zc_histogram *const histogram = &worker->histogram;
    const int64_t n = worker->plan->request.room.along[2];
    const zc_power_sums left_out = zc_scale_power_sums((uint64_t)least, odd_moebius);
    for (int64_t i = 0, m = histogram->first; i < histogram->cells;) {
        const int64_t last_scale = n / m, last_width = n / last_scale;
        width_sums sums = {{0}};
        for (; i < histogram->cells && m <= last_width; i++, m += histogram->step)
            add_cell(&sums, moments_at(histogram, i), (uint64_t)m);
        zc_power_sums powers = zc_scale_power_sums((uint64_t)last_scale, odd_moebius);
        for (uint32_t j = 0; j < 4; j++)
            powers.of_power[j] = zc_wide_subtract(powers.of_power[j], left_out.of_power[j]);
        zc_add_sixths(worker, scaled_sixths(&sums, &worker->plan->request, powers.of_power), 1);
    }
    memset(histogram->limbs, 0,
           (size_t)histogram->cells * histogram->cell_size * sizeof(mp_limb_t));
}
