/* zcubes verify: checks the terms of a b-file, a table, a list or an OEIS entry. */
#include <inttypes.h>
#include <unistd.h>

#include "commands/job.h"
#include "input/given.h"

typedef struct {
    record_writer writer;
    progress_meter *meter;
} report;

static void put_finding(record_writer *writer, const zc_finding *finding)
{
    put_text(writer, "finding", zc_finding_name(finding->kind));
    if (finding->value) {
        put_integer(writer, "line", (int64_t)finding->line, SMALL);
        put_integer(writer, "n", (int64_t)finding->n, SMALL);
    } else {
        put_nothing(writer, "line", true);
        put_nothing(writer, "n", true);
    }
    put_text(writer, "message", finding->message);
    end_record(writer);
}

/* Each is flushed, as a long computation may follow. */
static int write_finding(const zc_finding *finding, void *context)
{
    report *const r = context;
    output *const out = r->writer.out;
    end_progress(r->meter);
    if (finding->note)
        say("note: %s", finding->note);
    if (r->writer.format != FORMAT_TEXT)
        put_finding(&r->writer, finding);
    else if (finding->value)
        output_print(out, "line %" PRIu64 ": %s\n", finding->line, finding->message);
    else
        output_print(out, "%s\n", finding->message);
    output_flush(out);
    return out->failure;
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    const char *path = line->count > 0 ? line->arguments[line->count - 1] : NULL;
    zc_what what = ZC_CUBES;
    bool known = line->count == 2;
    if (known && parse_what(&what, line->arguments[0]) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    if (line->count == 1 && access(path, F_OK) != 0 && find_what(&what, path)) {
        known = true;
        path = NULL;
    }
    zc_job job = {0};
    if (parse_filter(&job, call) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    const zc_text text = file_text(path);
    zc_claims *claims;
    zc_status status = zc_read_terms(&claims, &text, known ? &what : NULL, &call->library, NULL);
    if (status != ZC_OK)
        return exit_code_of(status);

    report r = {{&call->out, call->format}, &call->meter};
    zc_error error;
    status = zc_verify(claims, &job, line->value[OPTION_SPOT] != NULL, write_finding, &r,
                       &call->library, &error);
    zc_claims_free(claims);
    call->keep_output = status == ZC_NO;
    return status == ZC_NO ? EXIT_NO : finish(call, status, &error);
}

const command verify_command = {
    "verify",
    "[WHAT] FILE",
    "check every term of a b-file",
    "WHAT is as for table. Without it, the file's name or its header must have the A-number.\n"
    "FILE is a b-file, a table, JSON, lines 'a(n) = v', a list of values, or an OEIS entry.\n"
    "Wrong terms, gaps, repeats and indices that fall are given by line, with exit code 1.\n"
    "With --spot the indices may have gaps, and come in any order.\n"
    "Terms that are right but shifted by one index, doubled or halved are recognised.\n"
    "\nExamples:\n"
    "  zcubes table A103158 100 -o b103158.txt\n"
    "  zcubes verify b103158.txt\n"
    "  zcubes table 100 --up-to symmetry | zcubes verify cubes - --up-to symmetry\n",
    .most_arguments = 2,
    .options =
        WITH(FORMAT) | WITH(METHOD) | WITH(CHECK) | RUN_OPTIONS | WITH(SPOT) | TABLE_FILTER_OPTIONS,
    .reads_files = true,
    .run = run};
