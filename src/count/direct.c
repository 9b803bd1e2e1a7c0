/* Solids in a box, and cube-points: every point of the chamber at every scale that fits.
 *
 * Time O(s^2), where s is the shortest side of the box. A histogram cannot serve here: a box needs
 * all three widths, and a cube's points are no multiple of those of a smaller one.
 */
#include "arith/scales.h"
#include "count/shells.h"
#include "geometry/invariants.h"

/* No solid that fits is wider than this, before the stretch. Its largest width is under twice its
 * least: in a row the sum of the 1, 2 or 3 largest sizes varies by a factor of at most sqrt 3. */
static int64_t reach_of(const zc_plan *plan, const zc_shape *shape)
{
    return zc_min(plan->room.along[2], plan->room.along[0] * 7 / 4) / shape->stretch;
}

typedef struct {
    zc_worker *worker;
    const zc_shape *shape;
    int64_t reach;
} task;

/* `ehrhart` is NULL when solids count as one each. */
static inline void add_all_scales(const task *job, zc_widths widths, uint32_t figures,
                                  const zc_ehrhart *ehrhart)
{
    const int64_t largest = zc_largest(widths);
    for (int64_t t = 1; t * largest <= job->reach; t++)
        if (zc_sieve_has(job->worker->plan->scale_sieve, (uint64_t)t))
            zc_add_figures(job->worker, zc_widths_times(widths, t * job->shape->stretch),
                           ehrhart ? figures * zc_lattice_points(*ehrhart, t) : figures);
}

static void add_symmetric(const zc_symmetric_point *point, void *context)
{
    const task *const job = context;
    const uint32_t figures = point->cubes * job->shape->copies;
    if (!job->worker->plan->sequence->by_points) {
        add_all_scales(job, point->widths, figures, NULL);
        return;
    }
    const zc_frame frame = zc_frame_of(point->q);
    const zc_ehrhart ehrhart = {(int64_t)zc_side_of(point->q), (int64_t)zc_gcd_sum(&frame)};
    add_all_scales(job, point->widths, figures, &ehrhart);
}

static bool add_cubes(const zc_cube_batch *cubes, void *context)
{
    const task *const job = context;
    for (int32_t i = 0; i < cubes->count; i++) {
        const zc_widths widths = {{cubes->width[0][i], cubes->width[1][i], cubes->width[2][i]}};
        const zc_ehrhart ehrhart = {cubes->side[i], cubes->gcd_sum[i]};
        add_all_scales(job, widths, ZC_GENERIC_CUBES, &ehrhart);
    }
    return zc_pulse(job->worker->runner);
}

static zc_status add_shell(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_plan *const plan = worker->plan;
    const zc_region region = zc_region_of(worker, stage, slice);
    task job = {worker, stage->shape, reach_of(plan, stage->shape)};
    if (!zc_each_symmetric_point(&region, add_symmetric, &job))
        return ZC_CANCELLED;
    if (plan->is_table)
        return zc_status_of(plan->kernels->cubes(&region, add_cubes, &job));
    zc_wide sixths = zc_wide_from(0);
    const zc_setting setting = {plan->room, stage->shape->stretch, plan->sequence->by_points};
    const bool finished =
        plan->kernels->box(&sixths, &region, setting, job.reach, plan->scale_sieve);
    zc_add_sixths(worker, sixths, (uint64_t)ZC_GENERIC_CUBES * stage->shape->copies);
    return zc_status_of(finished);
}

void zc_plan_direct(zc_plan *plan, const zc_shape *shape)
{
    const int64_t reach = reach_of(plan, shape);
    zc_plan_scale_sieve(plan, reach_of(plan, zc_shape_of(ZC_CUBES)));
    for (zc_range widths = {0, 0}; widths.last < reach;) {
        /* A point of width m has about reach / m scales, so the first shells are kept narrow. */
        widths = zc_shell_from(shape, widths.last + 1, zc_min(reach, 2 * widths.last + 1024));
        const zc_u128 updates = zc_points_in(shape, widths) * (uint64_t)(2 * reach) /
                                (uint64_t)(widths.first + widths.last);
        const zc_stage stage = {add_shell, shape, widths, .cells = zc_all_cells(plan)};
        zc_plan_stage(plan, stage, updates * (plan->sequence->by_points ? 12 : 2),
                      zc_most_slices(shape, widths.last));
    }
}
