/* A job flows one way: its computation and its check are opened, their memory is weighed, and only
 * then is anything computed. That holds for a whole job, for one part of it, and for a merge. */
#include "count/job.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/error.h"
#include "base/options.h"
#include "base/tuning.h"
#include "count/check.h"
#include "count/core/worker.h"
#include "count/merge.h"
#include "paths.h"
#include "run/store.h"

typedef struct {
    zc_options options;
    zc_computation computation;
    zc_check check;
} call;

static zc_status settle_options(zc_options *options, const zc_options *given, zc_error *error)
{
    const zc_status status = zc_read_options(options, given, error);
    if (status != ZC_OK)
        return status;
    if (!zc_method_name(options->method) || !zc_kernel_name(options->kernel))
        return zc_fail(error, ZC_INVALID,
                       "the options name a method or kernel that does not exist");
    if (!zc_kernel_available(options->kernel))
        return zc_fail(error, ZC_INVALID, "this processor lacks the kernel %s; its best is %s",
                       zc_kernel_name(options->kernel), zc_kernel_name(zc_best_kernel()));
    if (options->kernel == ZC_KERNEL_AUTO)
        options->kernel = zc_best_kernel();
    return ZC_OK;
}

zc_status zc_open_request(zc_request *request, zc_options *options, const zc_options *given,
                          zc_error *error)
{
    const zc_status status = settle_options(options, given, error);
    if (status != ZC_OK)
        return status;
    const bool is_part = request->purpose == ZC_TO_SHARE;
    if (is_part && options->check)
        return zc_fail(error, ZC_INVALID, "a part cannot be checked alone; check the merge");
    if (!is_part && options->like)
        return zc_fail(error, ZC_INVALID, "only a part can be made like another; add --part I/M");
    request->is_kept = is_part || options->checkpoint;
    return zc_read_request(request, error);
}

zc_status zc_forecast_job(zc_forecast *forecast, const zc_request *request,
                          const zc_options *options, zc_error *error)
{
    const zc_route *const first =
        zc_fastest(zc_methods_named(options->method), request, options->kernel);
    if (!first)
        return zc_refuse_method(options->method, request, error);
    *forecast = (zc_forecast){first->method,
                              ZC_COST_OF_A_JOB + zc_cost_by(first, request, options->kernel)};
    return options->check ? zc_add_cost_of_check(&forecast->cost, request,
                                                 ~zc_methods_named(first->method), options, error)
                          : ZC_OK;
}

static zc_status open_check(call *it, zc_error *error)
{
    return it->options.check ? zc_check_open(&it->check, &it->computation, &it->options, error)
                             : ZC_OK;
}

/* The last refusal. A merge only holds its sum, and computes nothing but its check. */
static zc_status afford(call *it, bool merging, zc_error *error)
{
    zc_computation *const first = &it->computation;
    zc_budget budget = {0};
    zc_status status = ZC_OK;
    if (merging)
        zc_add_run(&budget, zc_footprint_of(&first->plan, first->state.header.share), 0, 0);
    else
        status = zc_computation_prepare(first, &budget, &it->options, error);
    for (uint32_t i = 0; i < it->check.count && status == ZC_OK; i++)
        status = zc_computation_prepare(&it->check.counts[i], &budget, &it->options, error);
    return status == ZC_OK ? zc_check_budget(&budget, error) : status;
}

/* From a sum that holds every task to the caller's terms. */
static zc_status conclude(call *it, const zc_sink *sink, zc_error *error)
{
    const zc_job *const job = &it->computation.request.job;
    zc_status status = zc_computation_finish(&it->computation, &it->options, error);
    if (status == ZC_OK && it->options.check)
        status = zc_check_run(&it->check, &it->computation, &it->options, error);
    if (status != ZC_OK)
        return status;
    return it->options.check && !job->is_table
               ? zc_check_give(&it->check, sink, error)
               : zc_computation_give(&it->computation, job->first, sink, &it->options, error);
}

static zc_status end_call(call *it, zc_status status)
{
    zc_check_clear(&it->check);
    zc_computation_clear(&it->computation);
    return status;
}

static zc_status compute(call *it, const zc_request *request, uint32_t part, uint32_t parts,
                         zc_error *error)
{
    const zc_assignment ours = {request, zc_methods_named(it->options.method), part, parts, ""};
    if (!zc_fastest(ours.methods, request, ZC_KERNEL_AUTO))
        return zc_refuse_method(it->options.method, request, error);
    zc_status status = zc_computation_open(&it->computation, &ours, &it->options, error);
    if (status == ZC_OK)
        status = open_check(it, error);
    if (status == ZC_OK)
        status = afford(it, false, error);
    return status == ZC_OK ? zc_computation_run(&it->computation, &it->options, error) : status;
}

zc_status zc_run_job(const zc_request *request, const zc_sink *sink, const zc_options *options,
                     zc_error *error)
{
    call it = {*options};
    const zc_status status = compute(&it, request, 1, 1, error);
    return end_call(&it, status == ZC_OK ? conclude(&it, sink, error) : status);
}

/* A part may replace the file that it is like only if that holds the same part. */
static zc_status spare_model(const char *like, uint32_t part, const char *path, zc_error *error)
{
    zc_header model = {.part = part};
    const zc_status status =
        like && zc_same_file(like, path) ? zc_read_header(&model, like, error) : ZC_OK;
    free(model.plan);
    if (status == ZC_OK && model.part != part)
        return zc_fail(error, ZC_INVALID, "%s holds another part; give this one another name",
                       path);
    return status;
}

zc_status zc_run_part(const zc_job *job, uint32_t part, uint32_t parts, const char *path,
                      const zc_options *options, zc_error *error)
{
    if (part < 1 || part > parts)
        return zc_fail(error, ZC_INVALID,
                       "there is no part %" PRIu32 " of %" PRIu32 ": part I/M has I from 1 to M",
                       part, parts);
    call it = {{0}};
    zc_request request = {*job, ZC_TO_SHARE};
    zc_status status = zc_check_limit(parts, ZC_MAX_PARTS, "parts", error);
    if (status == ZC_OK)
        status = zc_open_request(&request, &it.options, options, error);
    if (status == ZC_OK)
        status = zc_check_writable(path, it.options.checkpoint, error);
    if (status == ZC_OK)
        status = spare_model(it.options.like, part, path, error);
    if (status == ZC_OK)
        status = compute(&it, &request, part, parts, error);
    if (status == ZC_OK)
        status = zc_save_part(&it.computation.state, path, error);
    return end_call(&it, status);
}

zc_status zc_merge(const char *const *paths, size_t count, zc_term_fn on_term, void *context,
                   const zc_options *options, zc_error *error)
{
    if (count == 0)
        return zc_fail(error, ZC_INVALID, "there are no parts to merge");
    call it = {{0}};
    zc_status status = settle_options(&it.options, options, error);
    if (status == ZC_OK && it.options.checkpoint && !it.options.check)
        return zc_fail(
            error, ZC_INVALID,
            "merge saves only the work of --check; add that, or leave out the checkpoint");
    if (status == ZC_OK)
        status = zc_open_for_merging(&it.computation, paths[0], error);
    if (status == ZC_OK)
        status = open_check(&it, error);
    if (status == ZC_OK)
        status = afford(&it, true, error);
    if (status == ZC_OK)
        status = zc_add_parts(&it.computation, paths, count, error);
    if (status == ZC_OK)
        status = conclude(&it, &(zc_sink){on_term, NULL, context}, error);
    return end_call(&it, status);
}

zc_status zc_job_of_file(zc_job *job, const char *path, zc_error *error)
{
    zc_computation file = {0};
    const zc_status status = zc_open_for_merging(&file, path, error);
    if (status == ZC_OK)
        *job = file.request.job;
    zc_computation_clear(&file);
    return status;
}

int zc_keep_term(uint64_t n, mpz_srcptr value, void *result)
{
    (void)n;
    mpz_set(result, value);
    return 0;
}
