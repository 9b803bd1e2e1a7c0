/* Putting the parts of a job together. */
#include <inttypes.h>
#include <stdlib.h>

#include "base/error.h"
#include "count/request.h"
#include "count/result.h"

enum { MISSING_NAMED = 20 };

zc_status zc_job_of_file(zc_job *job, const char *path, zc_error *error)
{
    zc_header header;
    zc_method method;
    const zc_status status = zc_read_header(&header, path, error);
    return status == ZC_OK ? zc_job_in(job, &method, &header, path, error) : status;
}

/* file_of[I - 1] is the file that gave part I. */
static zc_status add_part(zc_computation *whole, const char **file_of, const char *path,
                          zc_error *error)
{
    zc_header header;
    zc_status status = zc_read_header(&header, path, error);
    if (status != ZC_OK)
        return status;
    zc_identity *const identity = &whole->state.identity;
    const uint64_t part = header.identity.part;
    if (header.identity.parts == identity->parts)
        identity->part = part;
    status = zc_check_same_job(whole, &header, path, error);
    if (status != ZC_OK)
        return status;
    if (file_of[part - 1])
        return zc_fail(error, ZC_BAD_FILE,
                       "part %" PRIu64 "/%" PRIu64 " is doubled: it is in both %s and %s", part,
                       identity->parts, file_of[part - 1], path);
    if (header.tasks_left > 0)
        return zc_fail(error, ZC_BAD_FILE,
                       "%s is unfinished: part %" PRIu64 "/%" PRIu64 " has %" PRIu64
                       " tasks left; resume it as a checkpoint",
                       path, part, identity->parts, header.tasks_left);
    file_of[part - 1] = path;
    return zc_load(&whole->state, &header, path, error);
}

static zc_status check_complete(const zc_state *state, const char *const *file_of, zc_error *error)
{
    char names[MISSING_NAMED * 24] = "";
    size_t length = 0;
    uint64_t missing = 0;
    for (uint64_t i = 0; i < state->identity.parts; i++)
        if (!file_of[i] && ++missing <= MISSING_NAMED)
            length +=
                (size_t)snprintf(names + length, sizeof names - length, "%s%" PRIu64 "/%" PRIu64,
                                 missing > 1 ? ", " : "", i + 1, state->identity.parts);
    if (missing > 0)
        return zc_fail(error, ZC_BAD_FILE, "%s %s%s %s missing", missing > 1 ? "parts" : "part",
                       names, missing > MISSING_NAMED ? " and more" : "",
                       missing > 1 ? "are" : "is");
    for (uint64_t task = 0; task < state->identity.tasks; task++)
        if (!zc_is_done(state, task))
            return zc_fail(error, ZC_BAD_FILE, "the parts are damaged: none holds task %" PRIu64,
                           task);
    return ZC_OK;
}

static zc_status add_parts(zc_computation *whole, const char *const *paths, size_t count,
                           zc_error *error)
{
    const char **const file_of = calloc(whole->state.identity.parts, sizeof *file_of);
    if (!file_of)
        return zc_out_of_memory(error);
    zc_status status = ZC_OK;
    for (size_t i = 0; i < count && status == ZC_OK; i++)
        status = add_part(whole, file_of, paths[i], error);
    if (status == ZC_OK)
        status = check_complete(&whole->state, file_of, error);
    free(file_of);
    return status;
}

zc_status zc_merge(const char *const *paths, size_t count, zc_term_fn on_term, void *context,
                   const zc_options *options, zc_error *error)
{
    if (count == 0)
        return zc_fail(error, ZC_INVALID, "there are no parts to merge");
    zc_options settings;
    zc_header header;
    zc_job job;
    zc_method method;
    zc_computation whole = {0};
    zc_status status = zc_read_options(&settings, options, error);
    if (status == ZC_OK)
        status = zc_read_header(&header, paths[0], error);
    if (status == ZC_OK)
        status = zc_job_in(&job, &method, &header, paths[0], error);
    if (status == ZC_OK)
        status = zc_computation_init(&whole, &job, method, 1, (uint32_t)header.identity.parts,
                                     settings.kernel, error);
    if (status == ZC_OK)
        status = add_parts(&whole, paths, count, error);
    if (status == ZC_OK)
        status = zc_deliver(&whole, on_term, context, &settings, error);
    zc_computation_clear(&whole);
    return status;
}
