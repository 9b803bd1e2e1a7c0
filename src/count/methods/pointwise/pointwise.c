/* The plan and the tasks of pointwise; pointwise.h has the formula. */
#include "count/methods/pointwise/pointwise.h"

#include "arith/scales.h"
#include "base/tuning.h"
#include "geometry/invariants.h"

typedef struct {
    zc_worker *worker;
    zc_placing placing;
    int64_t widest, last_scale;
} task;

/* `ehrhart` is NULL when solids count as one each. */
static inline void add_all_scales(const task *job, zc_widths widths, uint32_t figures,
                                  const zc_ehrhart *ehrhart)
{
    const int64_t largest = zc_largest(widths);
    for (int64_t t = job->placing.first_scale; t * largest <= job->widest && t <= job->last_scale;
         t++)
        if (zc_sieve_has(job->placing.sieve, (uint64_t)t))
            zc_add_figures(job->worker, zc_widths_times(widths, t * job->placing.shape->stretch),
                           ehrhart ? figures * zc_lattice_points(*ehrhart, t) : figures);
}

static void add_symmetric(const zc_symmetric_point *point, void *context)
{
    const task *const job = context;
    const uint32_t figures = zc_solids_of(job->worker, job->placing.shape, point->cubes);
    if (!job->placing.by_points) {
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

static task task_at(zc_worker *worker, const zc_shape *shape, zc_range scales)
{
    const zc_request *const request = &worker->plan->request;
    return (task){worker,
                  {request->room, shape, request->sequence->by_points, worker->tables, scales.first,
                   *request->grid.up_to},
                  zc_widest_in(request->room, shape),
                  scales.last};
}

static zc_status add_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_region region = zc_region_of(worker, stage, slice);
    task job = task_at(worker, stage->shape, (zc_range){1, stage->scale});
    return zc_status_of(zc_each_symmetric_point(&region, add_symmetric, &job));
}

static zc_status add_shell(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_pointwise_loops *const loops = ZC_LOOPS(zc_pointwise_loops, worker->plan->kernel);
    const zc_region region = zc_region_of(worker, stage, slice);
    task job = task_at(worker, stage->shape, (zc_range){stage->scale + 1, INT64_MAX});
    if (!zc_each_symmetric_point(&region, add_symmetric, &job))
        return ZC_CANCELLED;
    if (worker->plan->has_histogram)
        return zc_status_of(loops->list_cubes(&region, add_cubes, &job));
    zc_wide sixths = zc_wide_from(0);
    const bool finished = loops->place(&sixths, &region, &job.placing);
    zc_add_sixths(worker, sixths, zc_solids_of(worker, stage->shape, ZC_GENERIC_CUBES));
    return zc_status_of(finished);
}

const zc_task zc_pointwise_task = {&zc_pointwise, add_shell};
const zc_task zc_pointwise_symmetric_task = {&zc_pointwise, add_symmetric_points};

void zc_plan_pointwise(zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    const zc_request *const request = &plan->request;
    const int64_t widest = zc_widest_in(request->room, shape), last = widest / (scale + 1);
    for (zc_range widths = {0, 0}; widths.last < last;) {
        /* A point of width m has about widest / m scales, so the first shells are kept narrow. */
        widths = zc_shell_from(shape, widths.last + 1, zc_min(last, 2 * widths.last + 1024));
        const int64_t middle = (widths.first + widths.last) / 2;
        const zc_u128 placings =
            zc_points_in(shape, widths) * (uint64_t)(widest - scale * middle) / (uint64_t)middle;
        zc_add_stage(plan, (zc_stage){&zc_pointwise_task, shape, {widths}, scale},
                     (zc_effort){placings * (request->sequence->by_points ? 12 : 2),
                                 zc_most_slices(shape, widths.last), zc_all_cells(plan)});
    }
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    zc_plan_pointwise(plan, shape, 0);
}

/* The table is a sieve of all the scales that fit the room. */
static bool prepare(zc_needs *needs, zc_plan *plan)
{
    needs->cells = zc_all_cells(plan);
    needs->tables =
        zc_scale_sieve((uint64_t)zc_widest_in(plan->request.room, zc_shape_of(ZC_CUBES)) + 1);
    return needs->tables != NULL;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const zc_range widths = {1, zc_widest_in(request->room, shape)};
    const uint32_t weight = !request->sequence->by_points ? 1
                            : request->job.is_table       ? ZC_POINTS_FOR_A_WEIGHTED_CELL
                                                          : ZC_POINTS_FOR_A_WEIGHTED_ONE;
    return zc_points_in(shape, widths) * weight * zc_picoseconds[kernel].point_in_a_box / 1000;
}

static const zc_task *const tasks[] = {&zc_pointwise_task, NULL};

const zc_algorithm zc_pointwise = {
    .cost = cost, .plan = plan_shape, .prepare = prepare, .tasks = tasks};
