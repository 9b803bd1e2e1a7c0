/* zcubes table: every term up to N. */
#include "commands/job.h"

static exit_code run(invocation *call)
{
    zc_job job = {.is_table = true};
    const char *last, *const from = call->line.value[OPTION_FROM];
    exit_code code = parse_subject(&job.what, &last, call, parse_what);
    if (code == EXIT_DONE)
        code = parse_job(&job, last, call);
    job.first = zc_first_index(job.what);
    if (code == EXIT_DONE && from)
        code = parse_size(&job.first, "--from", from);
    return code == EXIT_DONE ? run_job(call, &job) : code;
}

const command table_command = {"table",
                               "[WHAT] N",
                               "print the lines 'n value' for every n up to N",
                               WHAT_HELP FILTER_HELP
                               "\nExamples:\n"
                               "  zcubes table 10\n"
                               "  zcubes table 10 --by orientation\n"
                               "  zcubes table squares 9x9 --up-to congruence\n"
                               "  zcubes table A098928 10000 -o b098928.txt\n"
                               "  zcubes table octahedra 1e5 --from 99990 --format csv\n",
                               .least_arguments = 1,
                               .most_arguments = 2,
                               .options = JOB_OPTIONS | WITH(FROM) | TABLE_FILTER_OPTIONS,
                               .run = run};
