#include "count/merge.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "run/store.h"

enum { MISSING_NAMED = 20 };

zc_status zc_open_for_merging(zc_computation *whole, const char *path, zc_error *error)
{
    const zc_status status =
        zc_read_plan(&whole->plan, &whole->state.header, &whole->saved, path, error);
    whole->state.header.share = (zc_share){0, whole->state.header.tasks, 1};
    whole->request = whole->plan.request;
    whole->route = status == ZC_OK ? zc_route_of(&whole->plan) : NULL;
    return status;
}

typedef struct {
    char text[480];
} shell_word;

/* In quotes, unless a shell takes it as it is. */
static shell_word quoted(const char *path)
{
    shell_word word = {""};
    const bool plain =
        !path[strspn(path, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-")];
    char *end = stpcpy(word.text, plain ? "" : "'");
    for (; *path && end + 6 < word.text + sizeof word.text; path++)
        end = *path == '\'' ? stpcpy(end, "'\\''") : stpcpy(end, (char[]){*path, '\0'});
    stpcpy(end, plain ? "" : "'");
    return word;
}

/* Adds the command that makes a part fit the first, into `path`, or with NULL into a new file. */
static zc_status advise(const zc_computation *whole, uint64_t part, const char *first,
                        const char *path, zc_error *error)
{
    const uint64_t parts = whole->saved.parts;
    char name[64];
    snprintf(name, sizeof name, "%" PRIu64 "-of-%" PRIu64 ".part", part, parts);
    const zc_error cause = error ? *error : (zc_error){""};
    return zc_fail(error, ZC_BAD_FILE, "%s; this makes part %" PRIu64 ": zcubes %s --like %s -o %s",
                   cause.message, part,
                   zc_name_of(&whole->plan.request, ZC_METHOD_AUTO, part, parts).text,
                   quoted(first).text, quoted(path ? path : name).text);
}

/* file_of[I - 1] is the file that gave part I. */
static zc_status add_part(zc_computation *whole, const zc_computation *part, const char **file_of,
                          const char *first, const char *path, zc_error *error)
{
    const zc_header *const saved = &part->saved;
    zc_header header = whole->state.header;
    header.share = whole->saved.share;
    if (!zc_same_job(&header, &part->state.header))
        return zc_another_job(
            path, zc_name_of(&part->plan.request, ZC_METHOD_AUTO, saved->part, saved->parts),
            zc_name_of(&whole->plan.request, ZC_METHOD_AUTO,
                       saved->parts == header.parts ? saved->part : header.part, header.parts),
            error);
    if (!zc_same_plan(&header, &part->state.header)) {
        zc_describe(error, "%s cuts the job into other tasks than %s does", path, first);
        return advise(whole, saved->part, first, path, error);
    }
    if (file_of[saved->part - 1])
        return zc_fail(error, ZC_BAD_FILE,
                       "part %" PRIu64 "/%" PRIu64 " is doubled: it is in both %s and %s",
                       saved->part, saved->parts, file_of[saved->part - 1], path);
    if (saved->tasks_left > 0)
        return zc_fail(error, ZC_BAD_FILE,
                       "%s is unfinished: part %" PRIu64 "/%" PRIu64 " has %" PRIu64
                       " tasks left; resume it as a checkpoint",
                       path, saved->part, saved->parts, saved->tasks_left);
    file_of[saved->part - 1] = path;
    return zc_load(&whole->state, saved, path, error);
}

/* A sound file is read once. Of any other, damage is reported before what it may have caused. */
static zc_status add_file(zc_computation *whole, const char **file_of, const char *first,
                          const char *path, zc_error *error)
{
    zc_computation part = {0};
    zc_status status = zc_peek_at_header(&part.saved, path, error);
    if (status == ZC_OK)
        status = zc_take_plan(&part.plan, &part.state.header, &part.saved, path, error);
    if (status == ZC_OK)
        status = add_part(whole, &part, file_of, first, path, error);
    zc_computation_clear(&part);
    if (status == ZC_OK)
        return ZC_OK;
    zc_header header;
    const zc_status soundness = zc_read_header(&header, path, error);
    free(header.plan);
    return soundness == ZC_OK ? status : soundness;
}

static zc_status check_complete(const zc_computation *whole, const char *const *file_of,
                                const char *first, zc_error *error)
{
    const zc_state *const state = &whole->state;
    char names[MISSING_NAMED * 24] = "";
    size_t length = 0;
    uint64_t missing = 0, least = 0;
    while (least < state->header.parts && file_of[least])
        least++;
    for (uint64_t i = 0; i < state->header.parts; i++)
        if (!file_of[i] && ++missing <= MISSING_NAMED)
            length +=
                (size_t)snprintf(names + length, sizeof names - length, "%s%" PRIu64 "/%" PRIu64,
                                 missing > 1 ? ", " : "", i + 1, state->header.parts);
    if (missing > 0) {
        zc_describe(error, "%s %s%s %s missing", missing > 1 ? "parts" : "part", names,
                    missing > MISSING_NAMED ? " and more" : "", missing > 1 ? "are" : "is");
        return advise(whole, least + 1, first, NULL, error);
    }
    for (uint64_t task = 0; task < state->header.tasks; task++)
        if (!zc_is_done(state, task))
            return zc_fail(error, ZC_BAD_FILE, "the parts are damaged: none holds task %" PRIu64,
                           task);
    return ZC_OK;
}

zc_status zc_add_parts(zc_computation *whole, const char *const *paths, size_t count,
                       zc_error *error)
{
    const char **const file_of = calloc(whole->state.header.parts, sizeof *file_of);
    zc_status status = file_of ? zc_state_allocate(&whole->state, error) : zc_out_of_memory(error);
    for (size_t i = 0; i < count && status == ZC_OK; i++)
        status = add_file(whole, file_of, paths[0], paths[i], error);
    if (status == ZC_OK)
        status = check_complete(whole, file_of, paths[0], error);
    free(file_of);
    return status;
}
