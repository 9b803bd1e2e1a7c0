#include "count/computation.h"

#include <stdlib.h>
#include <unistd.h>

#include "base/error.h"
#include "count/answer.h"
#include "count/core/worker.h"
#include "count/delivery.h"
#include "count/remainder.h"
#include "run/machine.h"
#include "run/store.h"

static zc_status take_plan(zc_computation *computation, const zc_assignment *ours, const char *path,
                           zc_error *error)
{
    zc_header *const header = &computation->state.header;
    zc_status status = zc_read_plan(&computation->plan, header, &computation->saved, path, error);
    if (status == ZC_OK)
        status = zc_adopt_plan(&computation->plan, header, ours, path, error);
    if (status == ZC_OK)
        computation->route = zc_route_of(&computation->plan);
    return status;
}

static zc_status resume(zc_computation *computation, const zc_assignment *ours, const char *like,
                        zc_error *error)
{
    const char *const path = computation->checkpoint;
    zc_computation model = {0};
    zc_status status = take_plan(computation, ours, path, error);
    if (status == ZC_OK && computation->saved.part != ours->part)
        status = zc_another_job(
            path, zc_name_of(ours->request, ZC_METHOD_AUTO, computation->saved.part, ours->parts),
            zc_name_of(ours->request, ZC_METHOD_AUTO, ours->part, ours->parts), error);
    if (status == ZC_OK && like)
        status = take_plan(&model, ours, like, error);
    if (status == ZC_OK && like && !zc_same_plan(&model.state.header, &computation->state.header))
        status = zc_fail(error, ZC_BAD_FILE,
                         "%s cuts the job into other tasks than %s does; name a new checkpoint",
                         path, like);
    zc_computation_clear(&model);
    return status;
}

zc_status zc_computation_open(zc_computation *computation, const zc_assignment *ours,
                              const zc_options *options, zc_error *error)
{
    /* Parts may be made on different machines, so their choice of method knows no kernel. */
    computation->request = *ours->request;
    computation->route = zc_fastest(ours->methods, ours->request,
                                    ours->parts > 1 ? ZC_KERNEL_AUTO : options->kernel);
    if (!computation->route->algorithm->plan)
        return ZC_OK;
    const zc_request all = zc_request_for_orientation(ours->request, ZC_ANY_ORIENTATION);
    const zc_assignment *const assignment =
        &(zc_assignment){&all, ours->methods, ours->part, ours->parts, ours->suffix};
    if (options->checkpoint) {
        char *path;
        if (asprintf(&path, "%s%s", options->checkpoint, assignment->suffix) < 0)
            return zc_out_of_memory(error);
        computation->checkpoint = path;
        const zc_status status = zc_claim_checkpoint(&computation->claim, path, options, error);
        if (status != ZC_OK)
            return status;
        computation->is_resumed = access(path, F_OK) == 0;
    }
    if (computation->is_resumed)
        return resume(computation, assignment, options->like, error);
    if (options->like)
        return take_plan(computation, assignment, options->like, error);
    return zc_plan_anew(&computation->plan, &computation->state.header, assignment,
                        computation->route, error);
}

zc_status zc_computation_prepare(zc_computation *computation, zc_budget *budget,
                                 const zc_options *options, zc_error *error)
{
    const zc_request *const request = &computation->request;
    const zc_algorithm *const algorithm = computation->route->algorithm;
    size_t bytes =
        zc_is_by_remainder(computation->route, request) ? zc_remainder_bytes(request) : 0;
    bytes += request->job.is_table && algorithm->table ? algorithm->bytes_of_table(request) : 0;
    if (bytes > 0)
        zc_add_run(budget, (zc_footprint){{bytes, bytes}}, 0, 0);
    if (!algorithm->plan)
        return ZC_OK;
    zc_plan *const plan = &computation->plan;
    plan->kernel = options->kernel;
    plan->cache_size = zc_cache_size();
    if (!zc_prepare_plan(plan))
        return zc_out_of_memory(error);
    const zc_share share = computation->state.header.share;
    zc_add_run(budget, zc_footprint_of(plan, share), options->threads,
               computation->is_resumed ? computation->saved.tasks_left : zc_share_size(share));
    return ZC_OK;
}

zc_status zc_computation_run(zc_computation *computation, const zc_options *options,
                             zc_error *error)
{
    if (!computation->plan.algorithm)
        return ZC_OK;
    zc_state *const state = &computation->state;
    const char *const path = computation->checkpoint;
    const bool resuming = computation->is_resumed;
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

zc_status zc_computation_finish(zc_computation *computation, const zc_options *options,
                                zc_error *error)
{
    const zc_plan *const plan = &computation->plan;
    if (!plan->has_histogram)
        return ZC_OK;
    const zc_histogram of_tasks = zc_histogram_of_tasks(plan, &computation->state);
    zc_histogram_spread(&of_tasks);
    const zc_histogram histogram = zc_histogram_of(plan, &computation->state);
    return zc_apply_scales(&histogram, plan->algorithm->scales, options, error);
}

static zc_status give(const zc_computation *computation, const zc_request *request,
                      const zc_sink *sink, const zc_options *options, zc_error *error)
{
    if (!computation->plan.algorithm)
        return zc_answer(computation->route->algorithm, request, sink, options, error);
    return zc_deliver(&computation->plan, &computation->state, zc_first_term(request), sink,
                      options, error);
}

zc_status zc_computation_give(const zc_computation *computation, uint64_t first,
                              const zc_sink *sink, const zc_options *options, zc_error *error)
{
    zc_request request = computation->request;
    request.job.first = first;
    if (!zc_is_by_remainder(computation->route, &request))
        return give(computation, &request, sink, options, error);
    const zc_request all = zc_request_for_orientation(&request, ZC_ANY_ORIENTATION);
    zc_remainder remainder;
    const zc_status status =
        zc_remainder_start(&remainder, &request, sink, options)
            ? give(computation, &all, &(zc_sink){zc_give_remainder, NULL, &remainder}, options,
                   error)
            : zc_out_of_memory(error);
    zc_remainder_clear(&remainder);
    return status;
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
