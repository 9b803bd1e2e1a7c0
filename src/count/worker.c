#include "count/worker.h"

#include <stdlib.h>

#include "arith/factor.h"

zc_worker *zc_worker_new(const zc_plan *plan, zc_runner *runner)
{
    zc_worker *const worker = malloc(sizeof *worker);
    if (!worker)
        return NULL;
    const size_t cell_size = zc_cell_size(plan);
    const size_t tally_cells = (plan->needs_tally ? (size_t)plan->cells : 0) + ZC_MAX_LANES;
    const zc_block cells = zc_block_new(tally_cells * sizeof(zc_tally_cell) +
                                        (size_t)plan->cells * cell_size * sizeof(mp_limb_t));
    *worker =
        (zc_worker){.plan = plan,
                    .runner = runner,
                    .cells = cells,
                    .scratch = calloc((size_t)plan->scratch_size + ZC_MAX_LANES, sizeof(int32_t))};
    if (!cells.start || !worker->scratch) {
        zc_worker_free(worker);
        return NULL;
    }
    worker->tally = (zc_tally){cells.start, &worker->histogram};
    worker->histogram = (zc_histogram){(mp_limb_t *)(worker->tally.cells + tally_cells), cell_size};
    return worker;
}

void zc_worker_free(zc_worker *worker)
{
    zc_block_free(worker->cells);
    free(worker->scratch);
    free(worker);
}

uint64_t zc_sum_limbs(const zc_plan *plan)
{
    return plan->is_table ? (uint64_t)(plan->room.along[2] + 1) * zc_cell_size(plan)
                          : ZC_WIDE_LIMBS;
}

zc_histogram zc_histogram_of(const zc_plan *plan, const zc_state *state)
{
    return (zc_histogram){state->sum, zc_cell_size(plan), 0, 1, plan->room.along[2] + 1};
}

static uint64_t cost(const void *plan, uint64_t task)
{
    return zc_stage_of(plan, task)->task_cost;
}

static void *new_worker(const void *plan, zc_runner *runner)
{
    return zc_worker_new(plan, runner);
}

static void free_worker(void *worker)
{
    zc_worker_free(worker);
    zc_release_factor_tables();
}

static zc_status compute(void *context, uint64_t task)
{
    zc_worker *const worker = context;
    const zc_stage *const stage = zc_stage_of(worker->plan, task);
    worker->sixths = zc_wide_from(0);
    worker->histogram.first = 0;
    worker->histogram.step = 1;
    worker->histogram.cells = stage->cells;
    return stage->run(worker, stage,
                      (zc_slice){(int64_t)(task - stage->first_task), (int64_t)stage->tasks});
}

static void commit(zc_state *state, void *context)
{
    zc_worker *const worker = context;
    if (!worker->plan->is_table) {
        zc_wide_add_to(state->sum, ZC_WIDE_LIMBS, worker->sixths);
        zc_state_use(state, 0, ZC_WIDE_LIMBS);
        return;
    }
    zc_histogram whole = zc_histogram_of(worker->plan, state);
    zc_histogram *const part = &worker->histogram;
    const int64_t last = part->first + (part->cells - 1) * part->step;
    zc_histogram_move(&whole, part);
    zc_state_use(state, (uint64_t)part->first * whole.cell_size,
                 (uint64_t)(last + 1) * whole.cell_size);
}

zc_work zc_work_of(const zc_plan *plan)
{
    return (zc_work){plan, cost, plan->contiguous_parts, new_worker, free_worker, compute, commit};
}
