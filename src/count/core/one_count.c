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

/* Where a figure counts once, that is the number of figures times the number of scales. */
static zc_wide scaled_places(const width_sums *sums, const zc_request *request,
                             const zc_power_sums *up_to, const zc_power_sums *left_out)
{
    zc_wide total = zc_wide_from(0);
    for (uint32_t j = 0; j < (zc_counts_once(request) ? 1U : 4U); j++) {
        const zc_wide powers = zc_wide_subtract(up_to->of_power[j], left_out->of_power[j]);
        zc_wide term = zc_wide_product(sums->e[j], powers.low);
        term.high += sums->e[j] * powers.high;
        total = zc_wide_times(total, (uint64_t)request->room.along[2] + 1);
        total = j % 2 ? zc_wide_subtract(total, term) : zc_wide_add(total, term);
    }
    return total;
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
            add_cell(&sums, zc_moments_in(zc_cell(histogram, i)), (uint64_t)m);
        const zc_power_sums up_to = zc_scale_power_sums((uint64_t)last_scale, odd_moebius);
        zc_add_sixths(worker, scaled_places(&sums, &worker->plan->request, &up_to, &left_out), 6);
    }
    memset(histogram->limbs, 0, (size_t)histogram->cells * ZC_PLAIN_CELL * sizeof(mp_limb_t));
}
