/* zcubes construct: the paper's triangle, tetrahedron or cube on a plane, or any figure on an edge
 * or through points. */
#include <stdlib.h>

#include "commands/job.h"
#include "input/given.h"
#include "output/figures.h"

static int write_construction(const zc_construction *made, void *context)
{
    record_writer *const writer = context;
    put_mpz_rows(writer, "vertices", made->vertices, made->vertex_count, LARGE);
    if (writer->format != FORMAT_TEXT) {
        put_integer(writer, "d", made->basis.d, SMALL);
        put_integer(writer, "r", made->basis.r, SMALL);
        put_integer(writer, "s", made->basis.s, SMALL);
        put_list(writer, "zeta", made->basis.zeta, 3);
        put_list(writer, "eta", made->basis.eta, 3);
        if (made->shape != ZC_TRIANGLES)
            put_integer(writer, "k", made->k, SMALL);
    }
    return end_record(writer);
}

static exit_code run_on_plane(invocation *call)
{
    static const char *const names[] = {"A", "B", "C", "M", "N"};
    if (call->line.count < 4)
        return refuse("construct needs a shape, and a normal A B C, an --edge X,Y,Z or points to "
                      "go --through: try 'zcubes construct cube 1 1 1' or 'zcubes construct cube "
                      "--edge 1,2,2'");
    if (call->line.value[OPTION_WITHIN])
        return refuse("--within goes with --edge or --through, and not with a normal");
    if (call->line.count == 5)
        return refuse("M needs N: give both or neither");
    zc_what shape;
    int64_t numbers[] = {0, 0, 0, 1, 0};
    exit_code code = parse_shape(&shape, call->line.arguments[0]);
    for (size_t i = 1; i < call->line.count && i <= 5 && code == EXIT_DONE; i++) {
        zc_argument number;
        code = parse_argument(&number, ZC_SPELT_INTEGER, names[i - 1], call->line.arguments[i]);
        numbers[i - 1] = strtoll(number.digits, NULL, 10);
    }
    if (code != EXIT_DONE)
        return code;
    zc_error error;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    return outcome(
        zc_construct(shape, numbers, numbers[3], numbers[4], write_construction, &writer, &error),
        &error);
}

static exit_code run_on_edge(const char *given, zc_what shape, zc_within within,
                             figure_writer *writer)
{
    zc_argument edge;
    if (parse_argument(&edge, ZC_SPELT_EDGE, NULL, given) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    zc_error error;
    return outcome(zc_construct_on_edge(shape, edge.vector, within, write_figure, writer, &error),
                   &error);
}

static exit_code run_through(const char *given, zc_what shape, zc_within within,
                             figure_writer *writer)
{
    zc_points points;
    const exit_code code = take_points(&points, given, NULL);
    if (code != EXIT_DONE)
        return code;
    zc_error error;
    const zc_status status =
        zc_construct_through(shape, &points, within, write_figure, writer, &error);
    zc_points_clear(&points);
    return outcome(status, &error);
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    const char *const edge = line->value[OPTION_EDGE], *const points = line->value[OPTION_THROUGH];
    if (!edge && !points)
        return run_on_plane(call);
    if (edge && points)
        return refuse("give --edge or --through, not both");
    if (points && line->count > 1)
        return refuse("--through takes all its points in one word, as in '(2,3) (6,6)', and no "
                      "normal A B C");
    if (line->count > 1)
        return refuse("--edge takes the place of the normal A B C: give one or the other");
    zc_what shape = ZC_CUBES;
    zc_job filter = {0};
    if ((line->count > 0 && parse_shape(&shape, line->arguments[0]) != EXIT_DONE) ||
        parse_filter(&filter, call) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    figure_writer writer = {&call->out, call->format};
    return edge ? run_on_edge(edge, shape, filter.within, &writer)
                : run_through(points, shape, filter.within, &writer);
}

const command construct_command = {
    "construct",
    "SHAPE (A B C [M N] | --edge X,Y,Z | --through POINTS)",
    "build a figure on a plane, on an edge, or through points",
    "On the plane with normal (A, B, C), SHAPE is triangle, tetrahedron or cube.\n"
    "The triangle is O, P = M zeta - N eta, Q = N zeta + (M - N) eta; M N default to 1 0.\n"
    "A tetrahedron stands on it if M^2 - MN + N^2 is a square k^2, on both sides if 3\n"
    "divides k. The formats csv and json also have d, r, s, zeta, eta and k.\n"
    "On an edge or through points, SHAPE is any of the six, and every such figure is\n"
    "printed as by list. Two points may be an edge or any diagonal. A Z that is left out\n"
    "is 0, and --within square keeps to the plane z = 0, or triangle to x + y + z = c.\n"
    "The exit code is 1 if there is none.\n"
    "\nExamples:\n"
    "  zcubes construct triangle 139 2461 2461 --format json\n"
    "  zcubes construct tetrahedron 1 1 1 3 0\n"
    "  zcubes construct cube 1 1 5 | zcubes inspect\n"
    "  zcubes construct square --edge 2,3,6\n"
    "  zcubes construct square --through '(2,3) (6,6)' --within square\n",
    .most_arguments = 6,
    .options = WITH(FORMAT) | WITH(EDGE) | WITH(THROUGH) | WITH(WITHIN),
    .run = run};
