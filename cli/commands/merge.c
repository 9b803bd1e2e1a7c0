/* zcubes merge: the result of a job from its parts. */
#include "commands/command.h"
#include "output/terms.h"

static exit_code run(invocation *call)
{
    const char *const *const paths = (const char *const *)call->line.arguments;
    zc_job job;
    zc_error error;
    zc_status status = zc_job_of_file(&job, paths[0], &error);
    if (status == ZC_OK) {
        term_writer writer;
        const zc_term_fn write = start_terms(&writer, &call->out, call->format, &job, &call->meter);
        status = zc_merge(paths, call->line.count, write, &writer, &call->library, &error);
    }
    return finish(call, status, &error);
}

const command merge_command = {
    "merge",
    "PART...",
    "print what the unsplit count or table would have",
    "The parts come from --part I/M, in any order. One that is missing, doubled, damaged,\n"
    "unfinished or from another job is named; for one that is missing or is cut otherwise\n"
    "than the first, so is the command that makes it. With --check and --checkpoint FILE,\n"
    "the second method saves its work to FILE.check.\n"
    "\nExamples:\n"
    "  zcubes count 1e6 --part 1/2 -o first.part\n"
    "  zcubes count 1e6 --part 2/2 -o second.part\n"
    "  zcubes merge first.part second.part\n",
    .least_arguments = 1,
    .most_arguments = SIZE_MAX,
    .options =
        WITH(FORMAT) | WITH(CHECK) | WITH(CHECKPOINT) | WITH(CHECKPOINT_INTERVAL) | RUN_OPTIONS,
    .reads_files = true,
    .run = run};
