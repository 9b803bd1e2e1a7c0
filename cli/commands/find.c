/* zcubes find: the figures among given points. */

#include "commands/command.h"
#include "common/advice.h"
#include "input/given.h"
#include "output/figures.h"

static zc_status write_count(invocation *call, zc_what shape, const zc_points *points,
                             zc_error *error)
{
    uint64_t count;
    const zc_status status = zc_find_count(&count, shape, points, &call->library, error);
    if (status != ZC_OK)
        return status;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    put_integer(&writer, "count", (int64_t)count, LARGE);
    end_record(&writer);
    return status;
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    zc_what shape = ZC_UNNAMED;
    const bool has_shape =
        line->count == 2 || (line->count == 1 && find_what(&shape, line->arguments[0]));
    if (has_shape && parse_shape(&shape, line->arguments[0]) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    zc_points points;
    const exit_code code = take_board(
        &points, line->count > has_shape ? line->arguments[has_shape] : NULL, shape, line);
    if (code != EXIT_DONE)
        return code;

    zc_error error;
    figure_writer writer = {&call->out, call->format};
    const zc_status status = line->value[OPTION_COUNT] ? write_count(call, shape, &points, &error)
                                                       : zc_find(shape, &points, write_figure,
                                                                 &writer, &call->library, &error);
    zc_points_clear(&points);
    return finish(call, status, &error);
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
    "The figures are printed as by list, in the order of their least vertices.\n"
    "\nExamples:\n"
    "  zcubes find squares '(0,1) (1,3) (3,2) (2,0) (5,5)'\n"
    "  printf '.oo.\\noooo\\noooo\\n.oo.\\n' | zcubes find squares --count\n",
    .most_arguments = 2,
    .options =
        WITH(FORMAT) | WITH(COUNT) | WITH(LAYOUT) | WITH(PEGS) | WITH(THREADS) | PROGRESS_OPTIONS,
    .reads_files = true,
    .streams = true,
    .run = run};
