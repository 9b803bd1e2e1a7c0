/* Lines: one count of solids in a cubic grid, in O(n^1.5) time and O(sqrt n) memory.
 *
 * The scale t has O((n / t)^1.5) lines, each summed in constant time. The scales above T, about
 * n^(1/3) / 8, share one sweep up to the width n / T, in O(n^(4/3)).
 */
#include "arith/scales.h"
#include "count/shells.h"

typedef struct {
    zc_worker *worker;
    const zc_shape *shape;
    int64_t last_scale;
    const uint8_t *scales;
} small_scales;

static void add_symmetric(const zc_symmetric_point *point, void *context)
{
    const small_scales *const job = context;
    const zc_widths room = job->worker->plan->room;
    const zc_widths widths = zc_widths_times(point->widths, job->shape->stretch);
    zc_u128 places = 0; /* under 2^8 scales of at most 2^90 */
    for (int64_t t = 1; t <= job->last_scale && t * zc_largest(widths) <= room.along[2]; t++)
        if (zc_sieve_has(job->scales, (uint64_t)t))
            places += zc_places(room, zc_widths_times(widths, t));
    zc_add_sixths(job->worker, zc_wide_from(places),
                  (uint64_t)6 * point->cubes * job->shape->copies);
}

static zc_status sum_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_region region = zc_region_of(worker, stage, slice);
    small_scales job = {worker, stage->shape, stage->scale, worker->plan->scale_sieve};
    return zc_status_of(zc_each_symmetric_point(&region, add_symmetric, &job));
}

static zc_status sum_lines(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_plan *const plan = worker->plan;
    const zc_region region = zc_region_of(worker, stage, slice);
    zc_wide places = zc_wide_from(0);
    const bool finished = plan->kernels->lines(&places, &region, plan->room.along[2],
                                               stage->scale * stage->shape->stretch);
    zc_add_sixths(worker, places, (uint64_t)6 * ZC_GENERIC_CUBES * stage->shape->copies);
    return zc_status_of(finished);
}

/* Where one more scale by lines costs what it saves in the sweep. */
static int64_t last_scale_by_lines(int64_t n)
{
    int64_t t = 1;
    while (500 * (t + 1) * (t + 1) * (t + 1) <= n)
        t++;
    return t;
}

void zc_plan_lines(zc_plan *plan, const zc_shape *shape)
{
    const int64_t n = plan->room.along[2], last = n / shape->stretch;
    const int64_t last_scale = last_scale_by_lines(n);
    zc_plan_scale_sieve(plan, last_scale);

    /* The few long tasks of the sweep go first, and the many short ones fill in after them. */
    zc_plan_sweep_above(plan, shape, last_scale);
    const zc_stage symmetric = {sum_symmetric_points, shape, {1, last}, .scale = last_scale};
    zc_plan_stage(plan, symmetric, (zc_u128)last * 20, zc_most_slices(shape, last));
    for (int64_t t = 1; t <= last_scale && !plan->failed; t++) {
        const int64_t line_length = zc_max(zc_small_sqrt(last / t) + 1, 1);
        const zc_stage stage = {sum_lines, shape, {1, last / t}, .scale = t};
        const zc_u128 cost = zc_points_in(shape, stage.range) * (shape->terms == 3 ? 50 : 75) /
                             (uint64_t)line_length;
        if (zc_sieve_has(plan->scale_sieve, (uint64_t)t))
            zc_plan_stage(plan, stage, cost, zc_most_slices(shape, last / t));
    }
}
