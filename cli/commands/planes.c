/* zcubes planes: the solutions of a^2 + b^2 + c^2 = 3 d^2. */
#include "commands/sides.h"

static int write_plane(const zc_plane *plane, void *writer)
{
    put_integer(writer, "d", (int64_t)plane->d, SMALL);
    put_integer(writer, "a", (int64_t)plane->a, SMALL);
    put_integer(writer, "b", (int64_t)plane->b, SMALL);
    put_integer(writer, "c", (int64_t)plane->c, SMALL);
    return end_record(writer);
}

static int write_count(const zc_side_count *count, void *context)
{
    record_writer *const writer = context;
    put_integer(writer, "d", (int64_t)count->side, LARGE);
    put_mpz(writer, "count", count->planes, LARGE);
    if (writer->format != FORMAT_TEXT) {
        put_mpz(writer, "lambda", count->lambda, LARGE);
        put_mpz(writer, "gamma2", count->gamma2, SMALL);
    }
    return end_record(writer);
}

static zc_status list(invocation *call, record_writer *writer, zc_sides sides, zc_error *error)
{
    return call->line.value[OPTION_COUNT]
               ? zc_side_counts(sides, write_count, writer, &call->library, error)
               : zc_planes(sides, write_plane, writer, &call->library, error);
}

static exit_code run(invocation *call)
{
    return run_on_sides(call, list, "an even d makes a, b and c all even");
}

const command planes_command = {
    "planes",
    "SIDES",
    "list the planes that hold equilateral triangles",
    SIDES_HELP "Each line is 'd a b c', with a^2 + b^2 + c^2 = 3 d^2 and 0 < a <= b <= c coprime.\n"
               "With --count, csv and json also have the paper's Lambda and Gamma_2.\n"
               "\nExamples:\n"
               "  zcubes planes 1..9\n"
               "  zcubes planes 2011 --count --format json\n",
    .least_arguments = 1,
    .most_arguments = 1,
    .options = WITH(FORMAT) | WITH(COUNT) | PROGRESS_OPTIONS,
    .streams = true,
    .run = run};
