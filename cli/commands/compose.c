/* zcubes compose: the product of two rational orthogonal matrices. */
#include <inttypes.h>
#include <string.h>

#include "commands/command.h"
#include "input/given.h"
#include "output/cubes.h"

typedef struct {
    zc_matrix matrices[2];
    size_t count, wanted;
    const char *name; /* of the text that is being read */
} factors;

static exit_code take_matrix(const zc_given_figure *given, void *context)
{
    factors *const f = context;
    if (f->count == f->wanted)
        return refuse("%s, line %" PRIu64 ": this is one matrix too many; give one in each FILE",
                      f->name, given->line);
    f->matrices[f->count++] = given->matrix;
    return EXIT_DONE;
}

static exit_code read_matrices(factors *f, const char *argument)
{
    const zc_text text = figure_text(argument);
    f->name = text.name;
    return take_figures(&text, ZC_READ_MATRIX, take_matrix, f);
}

/* One matrix from each file, or both from standard input. A file that is left out is "-". */
static exit_code read_factors(factors *f, const command_line *line)
{
    const char *const left = line->count > 0 ? line->arguments[0] : "-";
    const char *const right = line->count > 1 ? line->arguments[1] : "-";
    const bool one_source = strcmp(left, "-") == 0 && strcmp(right, "-") == 0;
    f->wanted = one_source ? 2 : 1;
    const exit_code code = read_matrices(f, left);
    f->wanted = 2;
    if (code != EXIT_DONE || f->count == 2)
        return code;
    return one_source ? refuse("standard input has one matrix, and compose needs two")
                      : read_matrices(f, right);
}

static exit_code run(invocation *call)
{
    factors f = {0};
    const exit_code code = read_factors(&f, &call->line);
    if (code != EXIT_DONE)
        return code;
    zc_inspector *const inspector = zc_inspector_new();
    if (!inspector)
        return out_of_memory();
    const zc_cube *product;
    zc_error error;
    const zc_status status =
        zc_compose(&product, inspector, &f.matrices[0], &f.matrices[1], &error);
    if (status == ZC_OK) {
        record_writer writer = {&call->out, call->format, TEXT_BLOCK};
        put_cube(&writer, product, "vertices", LARGE, false);
        end_record(&writer);
    }
    zc_inspector_free(inspector);
    return outcome(status, &error);
}

const command compose_command = {
    "compose",
    "FILE FILE",
    "multiply two rational orthogonal matrices, and classify the product",
    "Each FILE has one matrix, as inspect reads it; an integer matrix is divided by the length\n"
    "of its rows. One FILE may be '-', or both if standard input has two matrices. The product\n"
    "is matrix / side, in lowest terms. A matrix may also be typed in place of its FILE.\n"
    "\nExamples:\n"
    "  echo '1/3 [1,-2,2; 2,-1,-2; -2,-2,-1]' > t3.txt\n"
    "  echo '1/5 [4,0,3; 3,0,-4; 0,-5,0]' | zcubes compose t3.txt -\n",
    .most_arguments = 2,
    .options = WITH(FORMAT) | WITH(MATRIX),
    .reads_files = true,
    .run = run};
