/* zcubes list: every figure, or a uniform sample. */
#include "commands/job.h"
#include "output/figures.h"

static exit_code run(invocation *call)
{
    const char *const sample = call->line.value[OPTION_SAMPLE];
    const char *const seed_text = call->line.value[OPTION_SEED];
    if (seed_text && !sample)
        return refuse("--seed needs --sample K");
    zc_job job = {0};
    uint64_t draws = 0, seed = 0;
    const char *grid;
    exit_code code = parse_subject(&job.what, &grid, call, parse_shape);
    if (code == EXIT_DONE)
        code = parse_job(&job, grid, call);
    if (code == EXIT_DONE && sample)
        code = parse_within(&draws, "--sample", sample, 0, UINT64_MAX);
    if (code == EXIT_DONE && seed_text)
        code = parse_within(&seed, "--seed", seed_text, 0, UINT64_MAX);
    if (code != EXIT_DONE)
        return code;

    figure_writer writer = {&call->out, call->format};
    zc_error error;
    const zc_options *const options = &call->library;
    const zc_status status =
        sample ? zc_sample(&job, draws, seed, write_figure, &writer, options, &error)
               : zc_list(&job, write_figure, &writer, options, &error);
    return finish(call, status, &error);
}

const command list_command = {
    "list",
    "[SHAPE] GRID",
    "print every figure once, or a uniform sample",
    "SHAPE is cubes (the default), tetrahedra, octahedra, triangles, squares or "
    "hexagons.\n" GRID_HELP
    "The order is by the side of the irreducible cube, then by class, size, orientation\n"
    "and position. A polygon's vertices go around it.\n" FILTER_HELP "\nExamples:\n"
    "  zcubes list hexagons 2\n"
    "  zcubes list squares 4x4 --orientation turned --side-squared 5\n"
    "  zcubes list cubes 100000 --sample 3 --seed 7 | zcubes inspect\n",
    .least_arguments = 1,
    .most_arguments = 2,
    .options = WITH(FORMAT) | WITH(SAMPLE) | WITH(SEED) | FILTER_OPTIONS | PROGRESS_OPTIONS,
    .streams = true,
    .run = run};
