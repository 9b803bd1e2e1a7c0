/* zcubes count: one number. */
#include "commands/job.h"

static exit_code run(invocation *call)
{
    zc_job job = {0};
    const char *grid;
    exit_code code = parse_subject(&job.what, &grid, call, parse_what);
    if (code == EXIT_DONE)
        code = parse_grid(&job.box, grid);
    return code == EXIT_DONE ? run_job(call, &job) : code;
}

const command count_command = {"count",
                               "[WHAT] GRID",
                               "count the figures in a grid",
                               WHAT_HELP GRID_HELP "\nExamples:\n"
                                                   "  zcubes count 100\n"
                                                   "  zcubes count tetrahedra 1e6 --check\n"
                                                   "  zcubes count squares 0x9x9\n",
                               .least_arguments = 1,
                               .most_arguments = 2,
                               .options = JOB_OPTIONS,
                               .run = run};
