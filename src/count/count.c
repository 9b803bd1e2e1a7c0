/* The public calls that compute a job, or one part of it. */
#include <inttypes.h>
#include <unistd.h>

#include "base/error.h"
#include "count/request.h"
#include "count/result.h"
#include "count/worker.h"

/* Reads the checkpoint's header, if the file exists. A run that was left to choose its method goes
 * on with the one that it chose, whatever this release would choose. */
static zc_status find_checkpoint(bool *found, zc_header *header, zc_method *method,
                                 const zc_job *job, const zc_options *options, zc_error *error)
{
    *found = options->checkpoint && access(options->checkpoint, F_OK) == 0;
    if (!*found)
        return ZC_OK;
    zc_job saved_job;
    zc_method saved_method;
    zc_status status = zc_read_header(header, options->checkpoint, error);
    if (status == ZC_OK)
        status = zc_job_in(&saved_job, &saved_method, header, options->checkpoint, error);
    if (status == ZC_OK && options->method == ZC_METHOD_AUTO &&
        zc_choose_method(&saved_method, job, NULL) == ZC_OK)
        *method = saved_method;
    return status;
}

static zc_status compute(zc_computation *computation, const zc_job *job, uint32_t part,
                         uint32_t parts, const zc_options *options, zc_error *error)
{
    zc_method method = options->method, second;
    zc_job check;
    zc_header header;
    bool resuming = false;
    zc_status status = zc_choose_method(&method, job, error);
    if (status == ZC_OK)
        status = find_checkpoint(&resuming, &header, &method, job, options, error);
    if (status == ZC_OK && options->check)
        status = zc_choose_check(&check, &second, job, method, error);
    if (status == ZC_OK)
        status = zc_computation_init(computation, job, method, part, parts, options->kernel, error);
    if (status == ZC_OK && resuming)
        status = zc_check_same_job(computation, &header, options->checkpoint, error);
    if (status == ZC_OK && resuming)
        status = zc_load(&computation->state, &header, options->checkpoint, error);
    if (status != ZC_OK)
        return status;
    const zc_work work = zc_work_of(&computation->plan);
    return zc_run_tasks(&computation->state, &work, options, error);
}

zc_status zc_validate(const zc_job *job, const zc_options *options, zc_error *error)
{
    zc_options settings;
    zc_job check;
    zc_method second;
    zc_status status = zc_read_options(&settings, options, error);
    if (status == ZC_OK)
        status = zc_choose_method(&settings.method, job, error);
    if (status == ZC_OK && settings.check)
        status = zc_choose_check(&check, &second, job, settings.method, error);
    return status;
}

zc_status zc_run(const zc_job *job, zc_term_fn on_term, void *context, const zc_options *options,
                 zc_error *error)
{
    zc_options settings;
    zc_computation computation = {0};
    zc_status status = zc_read_options(&settings, options, error);
    if (status == ZC_OK)
        status = compute(&computation, job, 1, 1, &settings, error);
    if (status == ZC_OK)
        status = zc_deliver(&computation, on_term, context, &settings, error);
    zc_computation_clear(&computation);
    return status;
}

zc_status zc_run_part(const zc_job *job, uint32_t part, uint32_t parts, const char *path,
                      const zc_options *options, zc_error *error)
{
    if (part < 1 || part > parts)
        return zc_fail(error, ZC_INVALID,
                       "there is no part %" PRIu32 " of %" PRIu32 ": part I/M has I from 1 to M",
                       part, parts);
    zc_options settings;
    zc_computation computation = {0};
    zc_status status = zc_check_limit(parts, ZC_MAX_PARTS, "parts", error);
    if (status == ZC_OK)
        status = zc_read_options(&settings, options, error);
    if (status == ZC_OK && settings.check)
        status = zc_fail(error, ZC_INVALID, "a part cannot be checked alone; check the merge");
    if (status == ZC_OK)
        status = zc_check_writable(path, error);
    if (status == ZC_OK)
        status = compute(&computation, job, part, parts, &settings, error);
    if (status == ZC_OK)
        status = zc_save(&computation.state, path, error);
    zc_computation_clear(&computation);
    return status;
}

zc_status zc_count_box(mpz_t result, zc_what what, zc_box box, const zc_options *options,
                       zc_error *error)
{
    const zc_job job = {.what = what, .box = box};
    return zc_run(&job, zc_keep_term, result, options, error);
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
