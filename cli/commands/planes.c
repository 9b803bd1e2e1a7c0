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

static zc_status list(record_writer *writer, zc_sides sides, const zc_options *options,
                      zc_error *error)
{
    return zc_planes_with(sides.first, sides.last, write_plane, writer, options, error);
}

static zc_status count(record_writer *writer, uint64_t d, zc_error *error)
{
    mpz_t planes, lambda, gamma2;
    mpz_inits(planes, lambda, gamma2, NULL);
    const zc_status status = zc_plane_count(planes, lambda, gamma2, d, error);
    if (status == ZC_OK) {
        put_integer(writer, "d", (int64_t)d, LARGE);
        put_mpz(writer, "count", planes, LARGE);
        if (writer->format != FORMAT_TEXT) {
            put_mpz(writer, "lambda", lambda, LARGE);
            put_mpz(writer, "gamma2", gamma2, SMALL);
        }
        end_record(writer);
    }
    mpz_clears(planes, lambda, gamma2, NULL);
    return status;
}

static exit_code run(invocation *call)
{
    static const side_listing listing = {"an even d makes a, b and c all even", false, count, list};
    return run_on_sides(call, &listing);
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
