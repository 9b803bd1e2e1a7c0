/* The public calls that compute a job, compute one part of it, or merge its parts.
 *
 * A job flows one way: it is resolved into a request, a row of the table of methods is chosen, the
 * computation and its check are opened, and only then is anything computed.
 */
#include <inttypes.h>
#include <stdlib.h>

#include "base/error.h"
#include "base/options.h"
#include "count/check.h"
#include "count/core/worker.h"
#include "count/few_terms.h"
#include "count/merge.h"
#include "count/stored.h"
#include "count/terms.h"
#include "run/store.h"

typedef struct {
    zc_options options; /* with the kernel settled */
    zc_request request;
    zc_order order;
    zc_computation computation;
    zc_check check;
} call;

static zc_status read_options(zc_options *options, const zc_options *given, zc_error *error)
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

/* Parts may be made on different machines, so their choice of method knows no kernel. */
static zc_status resolve(call *it, const zc_job *job, uint32_t part, uint32_t parts,
                         const zc_options *options, zc_error *error)
{
    zc_status status = read_options(&it->options, options, error);
    if (status == ZC_OK)
        status = zc_request_of(&it->request, job, error);
    if (status != ZC_OK)
        return status;
    const zc_method method = it->options.method;
    const zc_method_row *row;
    status = zc_choose_row(&row, &it->request, method,
                           parts > 1 ? ZC_KERNEL_AUTO : it->options.kernel, error);
    it->order =
        (zc_order){&it->request, row, method == ZC_METHOD_AUTO ? UINT32_MAX : 0, part, parts, ""};
    return status;
}

static zc_status open_check(call *it, zc_error *error)
{
    const zc_computation *const checked = &it->computation;
    return it->options.check ? zc_check_open(&it->check, &checked->plan.request, checked->method,
                                             &it->options, error)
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
static zc_status conclude(call *it, zc_term_fn on_term, void *context, zc_error *error)
{
    const zc_plan *const plan = &it->computation.plan;
    const zc_histogram histogram = zc_histogram_of(plan, &it->computation.state);
    const zc_scales scales = plan->request.job.is_table ? plan->algorithm->scales : ZC_NO_SCALES;
    zc_status status = zc_apply_scales(&histogram, scales, &it->options, error);
    if (status == ZC_OK)
        status = zc_check_run(&it->check, &it->computation, &it->options, error);
    if (status == ZC_OK)
        status = zc_deliver(plan, &it->computation.state, on_term, context, &it->options, error);
    return status;
}

static zc_status end_call(call *it, zc_status status)
{
    zc_check_clear(&it->check);
    zc_computation_clear(&it->computation);
    return status;
}

zc_status zc_choose_method(zc_method *method, const zc_job *job, const zc_options *options,
                           zc_error *error)
{
    call it;
    const zc_status status = resolve(&it, job, 1, 1, options, error);
    if (status != ZC_OK)
        return status;
    const zc_method_row *const row = it.order.row;
    const zc_method_row *const by_counts = zc_row_for_few_terms(&it.request, row, &it.options);
    *method = (by_counts ? by_counts : row)->method;
    return it.options.check ? zc_can_check(&it.request, *method, error) : ZC_OK;
}

zc_status zc_validate(const zc_job *job, const zc_options *options, zc_error *error)
{
    zc_method method;
    return zc_choose_method(&method, job, options, error);
}

zc_status zc_run(const zc_job *job, zc_term_fn on_term, void *context, const zc_options *options,
                 zc_error *error)
{
    call it = {{0}};
    zc_status status = resolve(&it, job, 1, 1, options, error);
    if (status != ZC_OK)
        return status;
    const zc_method_row *const row = zc_row_for_few_terms(&it.request, it.order.row, &it.options);
    if (row)
        return zc_count_few_terms(&it.request, row, on_term, context, &it.options, error);
    status = zc_computation_open(&it.computation, &it.order, &it.options, error);
    if (status == ZC_OK)
        status = open_check(&it, error);
    if (status == ZC_OK)
        status = afford(&it, false, error);
    if (status == ZC_OK)
        status = zc_computation_run(&it.computation, &it.options, error);
    if (status == ZC_OK)
        status = conclude(&it, on_term, context, error);
    return end_call(&it, status);
}

zc_status zc_run_part(const zc_job *job, uint32_t part, uint32_t parts, const char *path,
                      const zc_options *options, zc_error *error)
{
    if (part < 1 || part > parts)
        return zc_fail(error, ZC_INVALID,
                       "there is no part %" PRIu32 " of %" PRIu32 ": part I/M has I from 1 to M",
                       part, parts);
    call it = {{0}};
    zc_status status = zc_check_limit(parts, ZC_MAX_PARTS, "parts", error);
    if (status == ZC_OK)
        status = resolve(&it, job, part, parts, options, error);
    if (status == ZC_OK && it.options.check)
        status = zc_fail(error, ZC_INVALID, "a part cannot be checked alone; check the merge");
    if (status == ZC_OK)
        status = zc_check_writable(path, it.options.checkpoint, error);
    if (status == ZC_OK)
        status = zc_computation_open(&it.computation, &it.order, &it.options, error);
    if (status == ZC_OK)
        status = afford(&it, false, error);
    if (status == ZC_OK)
        status = zc_computation_run(&it.computation, &it.options, error);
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
    zc_status status = read_options(&it.options, options, error);
    if (status == ZC_OK)
        status = zc_open_for_merging(&it.computation, paths[0], error);
    if (status == ZC_OK)
        status = open_check(&it, error);
    if (status == ZC_OK)
        status = afford(&it, true, error);
    if (status == ZC_OK)
        status = zc_add_parts(&it.computation, paths, count, error);
    if (status == ZC_OK)
        status = conclude(&it, on_term, context, error);
    return end_call(&it, status);
}

zc_status zc_job_of_file(zc_job *job, const char *path, zc_error *error)
{
    zc_header header;
    zc_request request;
    const zc_method_row *row;
    zc_status status = zc_read_header(&header, path, error);
    if (status == ZC_OK)
        status = zc_job_in(&request, &row, &header, path, error);
    if (status == ZC_OK)
        *job = request.job;
    free(header.plan);
    return status;
}

static int keep_term(uint64_t n, mpz_srcptr value, void *result)
{
    (void)n;
    mpz_set(result, value);
    return 0;
}

zc_status zc_count_box(mpz_t result, zc_what what, zc_box box, const zc_options *options,
                       zc_error *error)
{
    const zc_job job = {.what = what, .box = box};
    return zc_run(&job, keep_term, result, options, error);
}

zc_status zc_count(mpz_t result, zc_what what, uint64_t n, const zc_options *options,
                   zc_error *error)
{
    return zc_count_box(result, what, (zc_box){{n, n, n}}, options, error);
}

zc_status zc_table(zc_what what, uint64_t first, uint64_t last, zc_term_fn on_term, void *context,
                   const zc_options *options, zc_error *error)
{
    const zc_job job = {.what = what, .is_table = true, .first = first, .last = last};
    return zc_run(&job, on_term, context, options, error);
}
