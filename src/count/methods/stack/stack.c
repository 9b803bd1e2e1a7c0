/* The plan and the tasks of stack; stack.h has the formula. */
#include "count/methods/stack/stack.h"

#include "base/tuning.h"
#include "count/core/one_count.h"

/* Depths rise along a run of symmetric points. */
static void add_run(zc_worker *worker, uint32_t number, const zc_chamber_run *run)
{
    const zc_histogram *const histogram = &worker->histogram;
    int64_t low = 0;
    for (int64_t high = run->count; low < high;) {
        const int64_t middle = (low + high) / 2;
        if (zc_depth_by(number, zc_run_point(run, middle)) < histogram->first)
            low = middle + 1;
        else
            high = middle;
    }
    for (int64_t k = low; k < run->count; k++) {
        const int64_t cell = zc_depth_by(number, zc_run_point(run, k)) - histogram->first;
        if (cell >= histogram->cells)
            break;
        *zc_cell(histogram, cell) += zc_counted_apart(&worker->plan->request.grid, run->cubes);
    }
}

static zc_status tally_shell(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_stack_loops *const loops = ZC_LOOPS(zc_stack_loops, worker->plan->kernel);
    const zc_region region = zc_region_of(worker, stage, slice);
    zc_tally_aim(&worker->tally, stage->shape, stage->widths.first, stage->widths.last);
    const zc_grid *const grid = &worker->plan->request.grid;
    const zc_range numbers = zc_numbers_of(stage->shape, grid->up_to->joins_images);
    worker->tally.weight = (uint32_t)zc_counted_apart(grid, ZC_GENERIC_CUBES);
    for (uint32_t number = (uint32_t)numbers.first; number <= numbers.last; number++) {
        if (!loops->tally(&worker->tally, &region, number))
            return ZC_CANCELLED;
        const zc_gauge *const gauge = &zc_gauges[zc_gauges_of(number).first];
        const zc_range sides = {stage->widths.first / gauge->most,
                                stage->widths.last / gauge->least};
        zc_run_walk walk = zc_start_runs(ZC_SYMMETRIC_POINTS, sides, slice);
        for (zc_chamber_run run; zc_next_run(&run, &walk);)
            add_run(worker, number, &run);
    }
    zc_tally_drain(&worker->tally);
    if (!worker->plan->has_histogram)
        zc_count_histogram(worker, stage->scale);
    return ZC_OK;
}

const zc_task zc_stack_task = {&zc_stack, tally_shell};

/* About how many updates the depths of a range take. */
static zc_u128 updates_in(const zc_shape *shape, zc_range depths)
{
    /* Up to depth w there are about this many ten-thousandths of w^2. */
    static const uint32_t density[] = {[ZC_CUBES] = 5, [ZC_TETRAHEDRA] = 46, [ZC_OCTAHEDRA] = 15};
    const int64_t before = depths.first - 1;
    return (zc_u128)(depths.last * depths.last - before * before) * density[shape->id] / 10000;
}

void zc_plan_stack(zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    const int64_t last = plan->request.room.along[2] / (scale + 1);
    for (zc_range depths = {0, 0}; depths.last < last;) {
        const int64_t span =
            zc_max(ZC_CELLS_OF_A_SHELL, ZC_ROOTS_IN_A_SHELL_OF_DEPTHS * zc_small_sqrt(depths.last));
        depths = (zc_range){depths.last + 1, zc_min(last, depths.last + span)};
        const int64_t cells = depths.last - depths.first + 1;
        const zc_u128 cost = updates_in(shape, depths) + (uint64_t)(ZC_COST_OF_A_CELL * cells);

        /* A solid's side is a third of its depth or so, and these cells are a fifth as long. */
        zc_add_stage(plan, (zc_stage){&zc_stack_task, shape, {depths}, scale},
                     (zc_effort){cost, zc_most_slices(shape, depths.last / 3),
                                 cells * ZC_COUNT_CELL / ZC_PLAIN_CELL});
    }
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    zc_plan_stack(plan, shape, 0);
}

static bool prepare(zc_needs *needs, zc_plan *plan)
{
    needs->tally = true;
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_range depths = plan->stages[i].widths;
        if (plan->stages[i].task == &zc_stack_task)
            needs->cells = zc_max(needs->cells, depths.last - depths.first + 1);
    }
    return zc_prepare_to_count(plan);
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const zc_range depths = {1, request->room.along[2]};
    return updates_in(shape, depths) * zc_picoseconds[kernel].point / 1000;
}

static const zc_task *const tasks[] = {&zc_stack_task, NULL};

const zc_algorithm zc_stack = {.cost = cost,
                               .plan = plan_shape,
                               .prepare = prepare,
                               .tasks = tasks,
                               .counts_by_histogram = true,
                               .scales = ZC_ODD_SQUAREFREE_SCALES,
                               .neighbouring_parts = true};
