#include "commands/job.h"

#include <string.h>

#include "output/terms.h"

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

exit_code run_job(invocation *call, const zc_job *job, const zc_filter *filter)
{
    zc_error error;
    const char *const share = call->line.value[OPTION_PART];
    const char *const path = call->line.value[OPTION_OUTPUT];
    if (!share) {
        term_writer writer;
        const zc_term_fn write = start_terms(&writer, &call->out, call->format, job, &call->meter);
        return finish(call, zc_run_filtered(job, filter, write, &writer, &call->library, &error),
                      &error);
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
                  zc_run_part_filtered(job, filter, (uint32_t)part, (uint32_t)parts, path,
                                       &call->library, &error),
                  &error);
}
