#include "count/core/worker.h"

#include <stdlib.h>

#include "run/threads.h"

enum { CACHE_LINE = 64 };

static size_t whole_lines(size_t bytes)
{
    return (bytes + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
}

/* The algorithms take turns at one histogram and one tally, and each has its own scratch. */
static zc_needs needs_of_all(const zc_plan *plan)
{
    zc_needs all = {0};
    for (const zc_needs *one = plan->needs; one < plan->needs + plan->algorithms; one++) {
        all.cells = zc_max(all.cells, one->cells);
        all.tally = all.tally || one->tally;
        all.scratch += whole_lines(one->scratch);
        all.more += one->more;
        all.spare += one->spare;
    }
    return all;
}

static size_t tally_bytes(const zc_needs *all)
{
    return (size_t)((all->tally ? all->cells : 0) + ZC_MAX_LANES) * sizeof(zc_tally_cell);
}

static size_t histogram_bytes(const zc_plan *plan, const zc_needs *all)
{
    return (size_t)all->cells * zc_cell_size(plan) * sizeof(mp_limb_t);
}

static size_t worker_bytes(const zc_plan *plan, const zc_needs *all)
{
    return tally_bytes(all) + histogram_bytes(plan, all) + CACHE_LINE + all->scratch;
}

zc_worker *zc_worker_new(const zc_plan *plan, zc_runner *runner)
{
    const zc_needs all = needs_of_all(plan);
    zc_worker *const worker = malloc(sizeof *worker);
    const zc_block memory = zc_block_new(worker_bytes(plan, &all));
    if (!worker || !memory.start) {
        zc_block_free(memory);
        free(worker);
        return NULL;
    }
    char *const histogram = (char *)memory.start + tally_bytes(&all);
    *worker = (zc_worker){.plan = plan,
                          .runner = runner,
                          .histogram = {(mp_limb_t *)histogram, zc_cell_size(plan)},
                          .tally = {memory.start, &worker->histogram},
                          .memory = memory};
    char *scratch = histogram + histogram_bytes(plan, &all);
    scratch += -(uintptr_t)scratch % CACHE_LINE;
    for (uint32_t i = 0; i < plan->algorithms; scratch += whole_lines(plan->needs[i++].scratch))
        worker->scratches[i] = scratch;
    return worker;
}

void zc_worker_free(zc_worker *worker)
{
    for (uint32_t i = 0; i < worker->plan->algorithms; i++)
        if (worker->plan->needs[i].algorithm->release_scratch)
            worker->plan->needs[i].algorithm->release_scratch(worker->scratches[i]);
    zc_block_free(worker->memory);
    free(worker);
}

void zc_ready_worker(zc_worker *worker, const zc_algorithm *algorithm)
{
    const zc_needs *const needs = zc_needs_of(worker->plan, algorithm);
    worker->sixths = zc_wide_from(0);
    worker->histogram.first = 0;
    worker->histogram.step = 1;
    worker->histogram.cells = needs->cells;
    worker->scratch = worker->scratches[needs - worker->plan->needs];
    worker->tables = needs->tables;
}

static uint64_t cost(const void *plan, uint64_t task)
{
    return zc_stage_of(plan, task)->task_cost;
}

static void *new_worker(const void *plan, zc_runner *runner, const zc_state *state)
{
    zc_worker *const worker = zc_worker_new(plan, runner);
    if (worker)
        worker->whole = zc_histogram_of_tasks(plan, state);
    return worker;
}

static void free_worker(void *worker)
{
    zc_worker_free(worker);
}

static zc_status compute(void *context, uint64_t task)
{
    zc_worker *const worker = context;
    const zc_stage *const stage = zc_stage_of(worker->plan, task);
    const zc_slice slice = {(int64_t)(task - stage->first_task), (int64_t)stage->tasks};
    zc_ready_worker(worker, stage->task->algorithm);
    return stage->task->run(worker, stage, slice);
}

static void commit(zc_state *state, void *context)
{
    zc_worker *const worker = context;
    zc_histogram *const part = &worker->histogram;
    if (!worker->plan->has_histogram) {
        zc_wide_add_to(state->sum, ZC_WIDE_LIMBS, worker->sixths);
        zc_state_use(state, 0, ZC_WIDE_LIMBS);
    } else if (zc_adds_in_place(worker->plan)) {
        zc_state_use(state, 0, (uint64_t)worker->whole.cells * worker->whole.cell_size);
    } else {
        const int64_t last = part->first + (part->cells - 1) * part->step;
        zc_histogram_move(&worker->whole, part);
        zc_state_use(state, (uint64_t)part->first * part->cell_size,
                     (uint64_t)(last + 1) * part->cell_size);
    }
}

/* A part touches only the cells of its tasks. */
static int64_t cells_of_part(const zc_plan *plan, zc_share share)
{
    if (zc_adds_in_place(plan) || !plan->algorithm->neighbouring_parts)
        return zc_histogram_of_tasks(plan, NULL).cells;
    int64_t cells = 0;
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_stage *const stage = &plan->stages[i];
        if (stage->first_task < share.end && stage->first_task + stage->tasks > share.first)
            cells += (stage->widths.last - stage->widths.first + 1) * stage->shape->stretch;
    }
    return zc_min(cells, zc_all_cells(plan));
}

static zc_bytes sum_bytes(const zc_plan *plan, zc_share share)
{
    const size_t whole = zc_sum_limbs(plan) * sizeof(mp_limb_t);
    const bool is_part = plan->has_histogram && zc_share_size(share) < plan->tasks;
    return (zc_bytes){is_part ? (size_t)cells_of_part(plan, share) * zc_cell_size(plan) *
                                    sizeof(mp_limb_t)
                              : whole,
                      zc_block_reserves(whole)};
}

zc_footprint zc_footprint_of(const zc_plan *plan, zc_share share)
{
    const zc_needs all = needs_of_all(plan);
    const size_t own = worker_bytes(plan, &all), more = all.more;
    return (zc_footprint){
        sum_bytes(plan, share),
        {own + more, zc_block_reserves(own) + more + all.spare + ZC_THREAD_STACK}};
}

zc_work zc_work_of(const zc_plan *plan, zc_share share)
{
    return (zc_work){.plan = plan,
                     .cost = cost,
                     .new_worker = new_worker,
                     .free_worker = free_worker,
                     .need = zc_footprint_of(plan, share),
                     .compute = compute,
                     .commit = commit,
                     .adds_in_place = zc_adds_in_place(plan)};
}
