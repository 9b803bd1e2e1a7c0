/* The plan and the tasks of stack lines; stack_lines.h has the formula. */
#include "count/methods/stack_lines/stack_lines.h"

#include "arith/scales.h"
#include "base/tuning.h"
#include "count/methods/lines/lines.h"

/* ---- Tasks ---- */

/* At the scales up to the stage's. Depths rise along a run, which has under 2^16 points. */
static void add_run(zc_worker *worker, const zc_stage *stage, uint32_t number,
                    const zc_chamber_run *run)
{
    const zc_request *const request = &worker->plan->request;
    const int64_t n = request->room.along[2];
    ZC_ASSERT(stage->scale < 1 << 20); /* each adds less than 2^90 */
    zc_u128 sixths = 0;
    for (int64_t k = 0, depth;
         k < run->count && (depth = zc_depth_by(number, zc_run_point(run, k))) <= n; k++)
        for (int64_t t = 1, x; t <= stage->scale && (x = n + 1 - t * depth) > 0; t++)
            if (zc_sieve_has(worker->tables, (uint64_t)t))
                sixths += zc_counts_once(request) ? 6 : (zc_u128)(x * (x + 1)) * (uint64_t)(x + 2);
    zc_add_sixths(worker, zc_wide_from(sixths), zc_counted_apart(&request->grid, run->cubes));
}

static zc_status add_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_range numbers =
        zc_numbers_of(stage->shape, worker->plan->request.grid.up_to->joins_images);
    for (uint32_t number = (uint32_t)numbers.first; number <= numbers.last; number++) {
        const zc_gauge *const gauge = &zc_gauges[zc_gauges_of(number).first];
        const zc_range sides = {1, stage->widths.last / gauge->least};
        zc_run_walk walk = zc_start_runs(ZC_SYMMETRIC_POINTS, sides, slice);
        for (zc_chamber_run run; zc_next_run(&run, &walk);) {
            add_run(worker, stage, number, &run);
            if (run.count > 0 && !zc_pulse(worker->runner))
                return ZC_CANCELLED;
        }
    }
    return ZC_OK;
}

static zc_status add_one_scale(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_stack_line_loops *const loops = ZC_LOOPS(zc_stack_line_loops, worker->plan->kernel);
    const zc_request *const request = &worker->plan->request;
    const zc_region region = zc_region_of(worker, stage, slice);
    zc_wide sixths = zc_wide_from(0);
    const zc_range numbers = zc_numbers_of(stage->shape, request->grid.up_to->joins_images);
    for (uint32_t number = (uint32_t)numbers.first; number <= numbers.last; number++)
        if (!loops->sum(&sixths, &region,
                        &(zc_stacking){number, request->room.along[2], stage->scale,
                                       zc_counts_once(request)}))
            return ZC_CANCELLED;
    zc_add_sixths(worker, sixths, zc_counted_apart(&request->grid, ZC_GENERIC_CUBES));
    return ZC_OK;
}

static const zc_task of_symmetric_points = {&zc_stack_lines, add_symmetric_points};
const zc_task zc_stack_line_task = {&zc_stack_lines, add_one_scale};

/* ---- The plan ---- */

/* Roughly nanoseconds, for the lines up to a depth. */
static zc_u128 cost_of_lines(const zc_request *request, const zc_shape *shape, int64_t depth,
                             zc_kernel kernel)
{
    const uint64_t share = zc_stack_line_tuning[shape->id].pieces[zc_counts_once(request)];
    return (zc_u128)(depth * zc_small_sqrt(depth)) * share * zc_picoseconds[kernel].piece /
           10000000;
}

/* The few long tasks of the large scales go first, and the many short ones fill in after. */
static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t n = plan->request.room.along[2];
    const uint32_t divisor =
        zc_stack_line_tuning[shape->id].grid_for_a_cubed_scale[zc_counts_once(&plan->request)];
    const int64_t last_scale =
        zc_max(zc_small_cube_root(n / divisor), n / (int64_t)ZC_MAX_SWEEP + 1);
    zc_plan_stack(plan, shape, last_scale);
    zc_add_stage(plan, (zc_stage){&of_symmetric_points, shape, {{1, n}}, last_scale},
                 (zc_effort){(zc_u128)n * 10, zc_most_slices(shape, n / 3)});
    for (int64_t t = 1; t <= last_scale; t++)
        if (zc_is_scale(t))
            zc_add_stage(plan, (zc_stage){&zc_stack_line_task, shape, {{1, n / t}}, t},
                         (zc_effort){cost_of_lines(&plan->request, shape, n / t, ZC_KERNEL_AUTO),
                                     zc_most_slices(shape, n / t / 3)});
}

/* All the scales together cost about twice the first. */
static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    return 2 * cost_of_lines(request, shape, request->room.along[2], kernel) + 1;
}

static const zc_task *const tasks[] = {&zc_stack_task, &of_symmetric_points, &zc_stack_line_task,
                                       NULL};

const zc_algorithm zc_stack_lines = {cost, .plan = plan_shape, tasks,
                                     .prepare = zc_need_small_scales};
