/* The sweep: solids in a cubic grid, in O(n^2).
 *
 * Each task tallies a slice of one shell. A table keeps the histogram, and scales it at the end. A
 * count turns each shell into places at once, so it needs no memory for all n widths.
 */
#include <string.h>

#include "arith/scales.h"
#include "count/shells.h"

/* Over some figures, the sums of the elementary symmetric functions e_0 .. e_3 of their widths. A
 * task has under 2^44 figures, at most 2^27 wide, so these stay below 2^125. */
typedef struct {
    zc_u128 e[4];
} width_sums;

static void add_cell(width_sums *sums, zc_moments moments, uint64_t m)
{
    const zc_u128 count_m = (zc_u128)moments.count * m;
    sums->e[0] += moments.count;
    sums->e[1] += 3 * count_m - moments.sum;
    sums->e[2] += (3 * count_m - 2 * moments.sum) * m + moments.product;
    sums->e[3] += ((count_m - moments.sum) * m + moments.product) * m;
}

/* The sum over the scales t of prod (N - t w_i) = sum_j (-t)^j e_j N^(3 - j). */
static zc_wide scaled_places(const width_sums *sums, uint64_t points, const zc_power_sums *up_to,
                             const zc_power_sums *left_out)
{
    zc_wide total = zc_wide_from(0);
    for (uint32_t j = 0; j < 4; j++) {
        const zc_wide term =
            zc_wide_product(sums->e[j], up_to->of_power[j] - left_out->of_power[j]);
        total = zc_wide_times(total, points);
        total = j % 2 ? zc_wide_subtract(total, term) : zc_wide_add(total, term);
    }
    return total;
}

/* Empties the histogram into the count, at the scales above `least`. Widths with the same n / m
 * have the same scales, and are taken together. */
static void count_histogram(zc_worker *worker, int64_t least)
{
    const zc_histogram *const histogram = &worker->histogram;
    const int64_t n = worker->plan->room.along[2];
    const int8_t *const moebius = worker->plan->odd_moebius;
    const zc_power_sums left_out = zc_scale_power_sums((uint64_t)least, moebius);
    for (int64_t i = 0, m = histogram->first; i < histogram->cells;) {
        const int64_t last_scale = n / m, last_width = n / last_scale;
        width_sums sums = {{0}};
        for (; i < histogram->cells && m <= last_width; i++, m += histogram->step)
            add_cell(&sums, zc_moments_in(zc_cell(histogram, i)), (uint64_t)m);
        const zc_power_sums up_to = zc_scale_power_sums((uint64_t)last_scale, moebius);
        zc_add_sixths(worker, scaled_places(&sums, (uint64_t)n + 1, &up_to, &left_out), 6);
    }
    memset(histogram->limbs, 0, (size_t)histogram->cells * ZC_PLAIN_CELL * sizeof(mp_limb_t));
}

typedef struct {
    zc_histogram *histogram;
    const zc_shape *shape;
} shell;

static void add_symmetric(const zc_symmetric_point *point, void *context)
{
    const shell *const s = context;
    zc_histogram_add(s->histogram, zc_widths_times(point->widths, s->shape->stretch),
                     (zc_u128)point->cubes * s->shape->copies);
}

/* In two halves, if a whole shell's tally would crowd the cache and half still spans many steps. */
static bool tally_region(zc_worker *worker, const zc_stage *stage, zc_region region)
{
    const zc_range whole = region.widths;
    const int64_t half = (whole.last - whole.first + 1) / 4 * 2;
    const bool crowds =
        2 * stage->cells * (int64_t)sizeof(zc_tally_cell) > worker->plan->cache_size;
    if (crowds && half >= 16 * zc_small_sqrt(whole.last)) {
        region.widths.last = whole.first + half - 1;
        if (!worker->plan->kernels->sweep(&worker->tally, &region))
            return false;
        region.widths = (zc_range){whole.first + half, whole.last};
    }
    return worker->plan->kernels->sweep(&worker->tally, &region);
}

static zc_status sweep_shell(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_region region = zc_region_of(worker, stage, slice);
    shell s = {&worker->histogram, stage->shape};
    zc_tally_aim(&worker->tally, stage->shape, stage->range.first, stage->range.last);
    worker->tally.weight = ZC_GENERIC_CUBES * stage->shape->copies;
    if (!tally_region(worker, stage, region))
        return ZC_CANCELLED;
    zc_tally_drain(&worker->tally);
    if (!zc_each_symmetric_point(&region, add_symmetric, &s))
        return ZC_CANCELLED;
    if (!worker->plan->is_table)
        count_histogram(worker, stage->scale);
    return ZC_OK;
}

void zc_plan_sweep_above(zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    const int64_t last = plan->room.along[2] / shape->stretch / (scale + 1);
    plan->needs_tally = true;
    if (!plan->is_table && !plan->odd_moebius) {
        plan->odd_moebius = zc_odd_moebius((uint64_t)plan->room.along[2]);
        plan->failed = plan->failed || !plan->odd_moebius;
    }
    for (zc_range widths = {0, 0}; widths.last < last;) {
        widths = zc_shell_from(shape, widths.last + 1, last);
        const int64_t cells = (widths.last - widths.first) / zc_width_step(shape) + 1;
        const zc_stage stage = {sweep_shell, shape, widths, .scale = scale, .cells = cells};

        /* Each width also has its symmetric points, and its cell to move and to save. */
        zc_plan_stage(plan, stage, zc_points_in(shape, widths) + (uint64_t)(100 * cells),
                      zc_most_slices(shape, widths.last));
    }
}

void zc_plan_sweep(zc_plan *plan, const zc_shape *shape)
{
    /* A part then holds only its own widths, and the parts together are as small as one. */
    plan->contiguous_parts = plan->is_table;
    plan->scales = ZC_ODD_SQUAREFREE_SCALES;
    zc_plan_sweep_above(plan, shape, 0);
}
