#include "count/computation.h"

#include <stdlib.h>
#include <unistd.h>

#include "base/error.h"
#include "count/core/worker.h"
#include "count/stored.h"
#include "run/machine.h"
#include "run/store.h"

static zc_status resume(zc_computation *computation, const zc_order *order, zc_error *error)
{
    const char *const path = computation->checkpoint;
    zc_header *const saved = &computation->saved;
    zc_request request;
    const zc_method_row *row = NULL;
    zc_status status = zc_read_header(saved, path, error);
    if (status == ZC_OK)
        status = zc_job_in(&request, &row, saved, path, error);
    if (status != ZC_OK)
        return status;
    if (order->other_methods >> row->method & 1 && zc_row_for(order->request, row->method))
        computation->method = row->method;
    status = zc_check_same_job(saved, &order->request->job, computation->method, order->part,
                               order->parts, true, path, error);
    if (status != ZC_OK)
        return status;
    return zc_plan_as_saved(&computation->plan, &computation->state.header, order->request, row,
                            saved, path, error);
}

zc_status zc_computation_open(zc_computation *computation, const zc_order *order,
                              const zc_options *options, zc_error *error)
{
    computation->method = order->row->method;
    if (options->checkpoint) {
        char *path;
        if (asprintf(&path, "%s%s", options->checkpoint, order->suffix) < 0)
            return zc_out_of_memory(error);
        computation->checkpoint = path;
        const zc_status status = zc_claim_checkpoint(&computation->claim, path, options, error);
        if (status != ZC_OK)
            return status;
        if (access(path, F_OK) == 0)
            return resume(computation, order, error);
    }
    return zc_plan_anew(&computation->plan, &computation->state.header, order->request, order->row,
                        order->other_methods == 0, order->part, order->parts, error);
}

zc_status zc_computation_prepare(zc_computation *computation, zc_budget *budget,
                                 const zc_options *options, zc_error *error)
{
    zc_plan *const plan = &computation->plan;
    plan->kernel = options->kernel;
    plan->cache_size = zc_cache_size();
    plan->needs.cells = zc_all_cells(&plan->request);
    if (plan->algorithm->prepare && !plan->algorithm->prepare(plan))
        return zc_out_of_memory(error);
    const zc_share share = computation->state.header.share;
    zc_add_run(budget, zc_footprint_of(plan, share), options->threads,
               computation->saved.version ? computation->saved.tasks_left : zc_share_size(share));
    return ZC_OK;
}

zc_status zc_computation_run(zc_computation *computation, const zc_options *options,
                             zc_error *error)
{
    zc_state *const state = &computation->state;
    const char *const path = computation->checkpoint;
    const bool resuming = computation->saved.version != 0;
    zc_status status = zc_state_allocate(state, error);
    if (status == ZC_OK && resuming)
        status = zc_load(state, &computation->saved, path, error);

    /* A checkpoint that cannot be written should fail now, not after the first interval. */
    if (status == ZC_OK && path && (!resuming || state->header.tasks_left > 0))
        status = zc_save(state, path, error);
    if (status != ZC_OK)
        return status;
    zc_options own = *options;
    own.checkpoint = path;
    const zc_work work = zc_work_of(&computation->plan, state->header.share);
    return zc_run_tasks(state, &work, &own, error);
}

void zc_computation_clear(zc_computation *computation)
{
    zc_plan_clear(&computation->plan);
    zc_state_clear(&computation->state);
    zc_release_claim(&computation->claim);
    free(computation->saved.plan);
    free(computation->checkpoint);
    *computation = (zc_computation){0};
}
