/* The plan and the tasks of shells; shells.h has the formula. */
#include "count/methods/shells/shells.h"

#include "base/tuning.h"
#include "count/core/one_count.h"

/* In two halves, if a whole shell's tally would crowd the cache and half still spans many steps. */
static bool tally_region(zc_worker *worker, zc_region region)
{
    const zc_shell_loops *const loops = ZC_LOOPS(zc_shell_loops, worker->plan->kernel);
    const zc_range whole = region.widths;
    const int64_t half = (whole.last - whole.first + 1) / 4 * 2;
    const bool crowds =
        2 * worker->histogram.cells * (int64_t)sizeof(zc_tally_cell) > worker->plan->cache_size;
    if (crowds && half >= ZC_ROOTS_IN_A_SHELL * zc_small_sqrt(whole.last)) {
        region.widths.last = whole.first + half - 1;
        if (!loops->tally(&worker->tally, &region))
            return false;
        region.widths = (zc_range){whole.first + half, whole.last};
    }
    return loops->tally(&worker->tally, &region);
}

static zc_status tally_shell(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_region region = zc_region_of(worker, stage, slice);
    zc_tally_aim(&worker->tally, stage->shape, stage->widths.first, stage->widths.last);
    worker->tally.weight = zc_solids_of(worker, stage->shape, ZC_GENERIC_CUBES);
    if (!tally_region(worker, region))
        return ZC_CANCELLED;
    zc_tally_drain(&worker->tally);
    if (!zc_add_symmetric_points(worker, stage->shape, &region))
        return ZC_CANCELLED;
    if (!worker->plan->has_histogram)
        zc_count_histogram(worker, stage->scale);
    return ZC_OK;
}

const zc_task zc_shell_task = {&zc_shells, tally_shell};

void zc_plan_shells(zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    const int64_t last = zc_widest_above(plan, shape, scale);
    for (zc_range widths = {0, 0}; widths.last < last;) {
        widths = zc_shell_from(shape, widths.last + 1, last);
        const int64_t cells = zc_cells_in(shape, widths);
        const zc_u128 cost = zc_points_in(shape, widths) + (uint64_t)(ZC_COST_OF_A_CELL * cells);
        zc_add_stage(plan, (zc_stage){&zc_shell_task, shape, {widths}, scale},
                     (zc_effort){cost, zc_most_slices(shape, widths.last), cells});
    }
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    zc_plan_shells(plan, shape, 0);
}

static bool prepare(zc_needs *needs, zc_plan *plan)
{
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_stage *const stage = &plan->stages[i];
        if (stage->task == &zc_shell_task)
            needs->cells = zc_max(needs->cells, zc_cells_in(stage->shape, stage->widths));
    }
    needs->tally = true;
    return zc_prepare_to_count(plan);
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const zc_range widths = {1, zc_widest_in(request->room, shape)};
    return zc_points_in(shape, widths) * zc_picoseconds[kernel].point / 1000;
}

static const zc_task *const tasks[] = {&zc_shell_task, NULL};

const zc_algorithm zc_shells = {.cost = cost,
                                .plan = plan_shape,
                                .prepare = prepare,
                                .tasks = tasks,
                                .counts_by_histogram = true,
                                .scales = ZC_ODD_SQUAREFREE_SCALES,
                                .neighbouring_parts = true};
