/* zcubes find: the figures among given points. */

#include "commands/job.h"
#include "common/advice.h"
#include "input/given.h"
#include "output/figures.h"
#include "output/terms.h"

static int write_count(const zc_subtotal *total, void *context)
{
    subtotal_writer *const writer = context;
    end_progress(writer->meter);
    put_mpz(&writer->record, "count", total->value, LARGE);
    return end_record(&writer->record);
}

static exit_code search(invocation *call, const zc_job *job, zc_key key, const zc_points *points,
                        const zc_points *through)
{
    const bool is_split = call->line.value[OPTION_BY];
    subtotal_writer counts = {{&call->out, call->format, TEXT_VALUES}, job, &call->meter, key};
    figure_writer figures = {&call->out, call->format};
    zc_error error;
    const zc_status status =
        is_split || call->line.value[OPTION_COUNT]
            ? zc_find_count(job, points, through, is_split ? &key : NULL,
                            is_split ? write_subtotal : write_count, &counts, &call->library,
                            &error)
            : zc_find(job, points, through, write_figure, &figures, &call->library, &error);
    return finish(call, status, &error);
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    zc_job job = {ZC_UNNAMED};
    zc_key key;
    const bool has_shape =
        line->count == 2 || (line->count == 1 && find_what(&job.what, line->arguments[0]));
    if ((has_shape && parse_shape(&job.what, line->arguments[0]) != EXIT_DONE) ||
        parse_filter(&job, call) != EXIT_DONE || parse_key(&key, call) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    zc_points points = {0}, through = {0};
    const char *const vertices = line->value[OPTION_THROUGH];
    exit_code code = vertices ? take_points(&through, vertices, NULL) : EXIT_DONE;
    if (code == EXIT_DONE)
        code = take_board(&points, line->count > has_shape ? line->arguments[has_shape] : NULL,
                          job.what, line);
    if (code == EXIT_DONE)
        code = search(call, &job, key, &points, &through);
    zc_points_clear(&points);
    zc_points_clear(&through);
    return code;
}

const command find_command = {
    "find",
    "[SHAPE] [FILE]",
    "print every figure whose vertices are among given points",
    "SHAPE is cubes, tetrahedra, octahedra, triangles, squares or hexagons. Without it cubes are\n"
    "sought, unless the points lie in one plane.\n"
    "FILE, or standard input, has up to 100000 points with two or three coordinates of\n"
    "up to 10^9; or a board drawn in characters, where . is empty and the bottom left is (0, 0).\n"
    "A board may be spaced, staggered, or in layers between empty lines. A repeated point counts "
    "once.\n"
    "The figures are printed as by list, in the order of their least vertices; with --up-to,\n"
    "the first of each kind. --by prints their numbers, as count does.\n"
    "--through and the sizes are in the coordinates that find prints. Layers go up from z = 0.\n"
    "A staggered board lies in a plane x + y + z = c, so that neighbours are sqrt(2) "
    "apart.\n" FILTER_HELP "\nExamples:\n"
    "  zcubes find squares '(0,1) (1,3) (3,2) (2,0) (5,5)'\n"
    "  printf '.oo.\\noooo\\noooo\\n.oo.\\n' | zcubes find squares --by size\n"
    "  printf '.oo.\\noooo\\noooo\\n.oo.\\n' | zcubes find squares --through 1,0 --count\n",
    .most_arguments = 2,
    .options = WITH(FORMAT) | WITH(COUNT) | WITH(BY) | WITH(UP_TO) | WITH(ORIENTATION) |
               WITH(SIDE_SQUARED) | WITH(THROUGH) | WITH(LAYOUT) | WITH(PEGS) | WITH(THREADS) |
               PROGRESS_OPTIONS,
    .reads_files = true,
    .streams = true,
    .run = run};
