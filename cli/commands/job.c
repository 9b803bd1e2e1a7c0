#include "commands/job.h"

#include <string.h>

#include "array.h"
#include "common/words.h"
#include "output/terms.h"

static const char *key_name(uint32_t index)
{
    return zc_key_name((zc_key)index);
}

static const char *orientation_name(uint32_t index)
{
    return zc_orientation_name((zc_orientation)(ZC_ALIGNED + index));
}

static const char *within_name(uint32_t index)
{
    return zc_within_name((zc_within)index);
}

static const char *up_to_name(uint32_t index)
{
    return zc_up_to_name((zc_up_to)(ZC_UP_TO_TRANSLATION + index));
}

exit_code parse_filter(zc_job *job, const invocation *call)
{
    struct {
        option given;
        const char *kind;
        word_list names;
        uint32_t first, chosen;
    } words[] = {{OPTION_ORIENTATION, "orientation", orientation_name, ZC_ALIGNED},
                 {OPTION_WITHIN, "grid", within_name},
                 {OPTION_UP_TO, "equivalence", up_to_name, ZC_UP_TO_TRANSLATION}};
    for (size_t i = 0; i < ZC_LENGTH(words); i++) {
        const char *const word = call->line.value[words[i].given];
        if (word && choose_word(&words[i].chosen, words[i].kind, word, words[i].names) != EXIT_DONE)
            return EXIT_BAD_INPUT;
        words[i].chosen += word ? words[i].first : 0;
    }
    job->orientation = (zc_orientation)words[0].chosen;
    job->within = (zc_within)words[1].chosen;
    job->up_to = (zc_up_to)words[2].chosen;
    const char *const size = call->line.value[OPTION_SIDE_SQUARED];
    return size ? parse_within(&job->side_squared, "--side-squared", size, 1, ZC_MAX_SIDE_SQUARED)
                : EXIT_DONE;
}

exit_code parse_job(zc_job *job, const char *grid, const invocation *call)
{
    const exit_code code = parse_grid(&job->box, grid);
    job->last = job->is_table ? job->box.n[0] : 0;
    return code == EXIT_DONE ? parse_filter(job, call) : code;
}

exit_code parse_key(zc_key *key, const invocation *call)
{
    const char *const word = call->line.value[OPTION_BY];
    uint32_t chosen = 0;
    const exit_code code = word ? choose_word(&chosen, "breakdown", word, key_name) : EXIT_DONE;
    *key = (zc_key)chosen;
    return code;
}

static exit_code run_breakdown(invocation *call, const zc_job *job)
{
    if (call->line.value[OPTION_PART])
        return refuse("--part does not go with --by, since merge gives only plain counts");
    subtotal_writer writer = {{&call->out, call->format, TEXT_VALUES}, job, &call->meter};
    if (parse_key(&writer.key, call) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    zc_error error;
    return finish(call,
                  zc_breakdown(job, writer.key, write_subtotal, &writer, &call->library, &error),
                  &error);
}

static exit_code parse_part(uint64_t *part, uint64_t *parts, const char *text)
{
    const char *const slash = strchr(text, '/');
    if (!slash)
        return refuse("--part '%s' is not of the form I/M, such as 1/16", text);
    char index[64];
    snprintf(index, sizeof index, "%.*s", (int)(slash - text), text);
    const exit_code code = parse_within(parts, "the number of parts", slash + 1, 1, ZC_MAX_PARTS);
    return code == EXIT_DONE ? parse_within(part, "the part", index, 1, *parts) : code;
}

exit_code run_job(invocation *call, const zc_job *job)
{
    if (call->line.value[OPTION_BY])
        return run_breakdown(call, job);
    zc_error error;
    const char *const share = call->line.value[OPTION_PART];
    const char *const path = call->line.value[OPTION_OUTPUT];
    if (!share) {
        term_writer writer;
        const zc_term_fn write = start_terms(&writer, &call->out, call->format, job, &call->meter);
        return finish(call, zc_run(job, write, &writer, &call->library, &error), &error);
    }
    uint64_t part = 0, parts = 0;
    const exit_code code = parse_part(&part, &parts, share);
    if (code != EXIT_DONE)
        return code;
    if (!path || strcmp(path, "-") == 0)
        return refuse("--part needs -o FILE, for merge to read");
    if (call->format != FORMAT_TEXT)
        return refuse("a part has no --format; give that to merge");
    return finish(call,
                  zc_run_part(job, (uint32_t)part, (uint32_t)parts, path, &call->library, &error),
                  &error);
}
