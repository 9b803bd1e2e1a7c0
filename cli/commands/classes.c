/* zcubes classes: the paper's list of irreducible cubes. */
#include <inttypes.h>

#include "commands/sides.h"
#include "output/cubes.h"

static int write_class(const zc_cube *cube, void *writer)
{
    put_cube(writer, cube, "vertices", SMALL, false);
    return end_record(writer);
}

/* A row of the paper's Table 1. Up to the limit every number in it fits a machine word. */
static int write_latex_row(const zc_cube *cube, void *context)
{
    output *const out = context;
    output_print(out, "%ld & %ld & $", mpz_get_si(cube->side), mpz_get_si(cube->m));
    for (uint32_t k = 0; k < 8; k++)
        output_print(out, "%s[%ld,%ld,%ld]", k ? ", " : "", mpz_get_si(cube->vertices[k][0]),
                     mpz_get_si(cube->vertices[k][1]), mpz_get_si(cube->vertices[k][2]));
    for (uint32_t k = 0; k < cube->k_count; k++)
        output_print(out, "%s%ld", k ? ", " : "$ & ", mpz_get_si(cube->k_values[k]));
    output_print(out, " & $[%" PRIu32 ", %ld, %ld, %ld]$ \\\\\n", cube->alpha0,
                 mpz_get_si(cube->alpha), mpz_get_si(cube->beta), mpz_get_si(cube->gamma));
    return out->failure;
}

static int write_count(const zc_side_count *count, void *context)
{
    record_writer *const writer = context;
    if (writer->format == FORMAT_LATEX) {
        output_print(writer->out, "%" PRIu64 " & %lu \\\\\n", count->side,
                     mpz_get_ui(count->classes));
        return writer->out->failure;
    }
    put_integer(writer, "side", (int64_t)count->side, LARGE);
    put_mpz(writer, "classes", count->classes, LARGE);
    if (writer->format == FORMAT_JSON)
        put_mpz(writer, "cubes", count->cubes, LARGE);
    return end_record(writer);
}

static zc_status list(invocation *call, record_writer *writer, zc_sides sides, zc_error *error)
{
    writer->style = TEXT_PAIRS;
    if (writer->format != FORMAT_LATEX)
        return zc_classes(sides, write_class, writer, &call->library, error);
    output_print(writer->out,
                 "\\begin{tabular}{rrlll}\n\\hline\nside & $m$ & a cube & $k$-values & "
                 "$[\\alpha_0, \\alpha, \\beta, \\gamma]$ \\\\\n\\hline\n");
    const zc_status status = zc_classes(sides, write_latex_row, writer->out, &call->library, error);
    output_print(writer->out, "\\hline\n\\end{tabular}\n");
    return status;
}

static zc_status count(invocation *call, record_writer *writer, zc_sides sides, zc_error *error)
{
    if (writer->format == FORMAT_LATEX)
        output_print(writer->out, "\\begin{tabular}{rr}\nside & classes \\\\\n\\hline\n");
    const zc_status status = zc_side_counts(sides, write_count, writer, &call->library, error);
    if (writer->format == FORMAT_LATEX)
        output_print(writer->out, "\\end{tabular}\n");
    return status;
}

static exit_code run(invocation *call)
{
    return run_on_sides(call, call->line.value[OPTION_COUNT] ? count : list,
                        "a cube with an even side is twice a smaller cube");
}

const command classes_command = {
    "classes",
    "SIDES | LABEL",
    "list the irreducible cubes, one of each class",
    SIDES_HELP LABEL_HELP
    "Each line has a cube pushed into the corner, its matrix, the paper's invariants, its\n"
    "quaternion, its Ehrhart polynomial and its coincidence rotation. The order is by\n"
    "side, then by CSL label. --format also takes latex. With --count, json also has the\n"
    "number of irreducible cubes up to translation.\n"
    "\nExamples:\n"
    "  zcubes classes 1..19 --format latex\n"
    "  zcubes classes 39b --format json\n"
    "  zcubes classes 999999999999999999 --count\n",
    .least_arguments = 1,
    .most_arguments = 1,
    .options = WITH(FORMAT) | WITH(COUNT) | PROGRESS_OPTIONS,
    .takes_latex = true,
    .streams = true,
    .run = run};
