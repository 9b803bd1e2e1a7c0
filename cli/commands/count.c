/* zcubes count: one number, or its breakdown. */
#include "commands/job.h"

static exit_code run(invocation *call)
{
    zc_job job = {0};
    const char *grid;
    exit_code code = parse_subject(&job.what, &grid, call, parse_what);
    if (code == EXIT_DONE)
        code = parse_job(&job, grid, call);
    return code == EXIT_DONE ? run_job(call, &job) : code;
}

const command count_command = {
    "count",
    "[WHAT] GRID",
    "count the figures in a grid",
    WHAT_HELP GRID_HELP FILTER_HELP
    "\nExamples:\n"
    "  zcubes count 100\n"
    "  zcubes count tetrahedra 1e6 --check\n"
    "  zcubes count 6x7x8 --by orientation\n"
    "  zcubes count squares 9x9 --side-squared 25\n"
    "  zcubes count triangles 20 --within tetrahedron --up-to symmetry\n",
    .least_arguments = 1,
    .most_arguments = 2,
    .options = JOB_OPTIONS | FILTER_OPTIONS,
    .run = run};
