/* zcubes construct: the paper's triangle, tetrahedron or cube on a plane. */
#include "commands/command.h"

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

static exit_code run(invocation *call)
{
    static const char *const names[] = {"A", "B", "C", "M", "N"};
    if (call->line.count == 5)
        return refuse("M needs N: give both or neither");
    zc_what shape;
    int64_t numbers[] = {0, 0, 0, 1, 0};
    exit_code code = parse_shape(&shape, call->line.arguments[0]);
    for (size_t i = 1; i < call->line.count && i <= 5 && code == EXIT_DONE; i++)
        code = parse_coordinate(&numbers[i - 1], names[i - 1], call->line.arguments[i]);
    if (code != EXIT_DONE)
        return code;
    zc_error error;
    record_writer writer = {&call->out, call->format, TEXT_VALUES};
    return outcome(
        zc_construct(shape, numbers, numbers[3], numbers[4], write_construction, &writer, &error),
        &error);
}

const command construct_command = {
    "construct",
    "triangle|tetrahedron|cube A B C [M N]",
    "build a figure on the plane with normal (A, B, C)",
    "The triangle is O, P = M zeta - N eta, Q = N zeta + (M - N) eta; M N default to 1 0.\n"
    "A tetrahedron stands on it if M^2 - MN + N^2 is a square k^2, on both sides if 3\n"
    "divides k. The formats csv and json also have d, r, s, zeta, eta and k.\n"
    "\nExamples:\n"
    "  zcubes construct triangle 139 2461 2461 --format json\n"
    "  zcubes construct tetrahedron 1 1 1 3 0\n"
    "  zcubes construct cube 1 1 5 | zcubes inspect\n",
    .least_arguments = 4,
    .most_arguments = 6,
    .options = WITH(FORMAT),
    .run = run};
