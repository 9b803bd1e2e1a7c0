/* zcubes inspect: what figure some vertices, or a matrix, describe. */
#include <unistd.h>

#include "commands/command.h"
#include "input/given.h"
#include "output/brief.h"
#include "output/cubes.h"

typedef struct {
    zc_inspector *inspector;
    record_writer writer;
    bool interactive, is_brief;
} inspection;

static void put_if(record_writer *writer, bool present, const char *key, int64_t value)
{
    if (present)
        put_integer(writer, key, value, SMALL);
    else
        put_nothing(writer, key, false);
}

static void put_vector_if(record_writer *writer, bool present, const char *key,
                          const int64_t vector[3])
{
    if (present)
        put_list(writer, key, vector, 3);
    else
        put_nothing(writer, key, false);
}

static void put_plane(record_writer *writer, const zc_report *report)
{
    const zc_basis *const basis = &report->basis;
    const bool is_polygon = !report->cube,
               has_basis = is_polygon && report->figure.shape != ZC_SQUARES;
    put_vector_if(writer, is_polygon, "normal", basis->normal);
    put_if(writer, is_polygon, "d", basis->d);
    put_if(writer, has_basis, "r", basis->r);
    put_if(writer, has_basis, "s", basis->s);
    put_vector_if(writer, has_basis, "zeta", basis->zeta);
    put_vector_if(writer, has_basis, "eta", basis->eta);

    /* In CSV the column m is the cube's. */
    put_if(writer, has_basis, writer->format == FORMAT_CSV ? "plane_m" : "m", report->m);
    put_if(writer, has_basis, writer->format == FORMAT_CSV ? "plane_n" : "n", report->n);
}

static void put_figure(record_writer *writer, const zc_report *report)
{
    const zc_figure *const figure = &report->figure;
    put_text(writer, "shape", zc_shape_name(figure->shape));
    put_rows(writer, "vertices", figure->vertices, figure->vertex_count);
    put_mpz(writer, "side_squared", report->side_squared, LARGE);
}

static void put_own_facts(record_writer *writer, const zc_report *report)
{
    put_list(writer, "widths", report->widths, 3);
    put_fractions(writer, "polynomial", report->polynomial, report->degree + 1);
    if (report->orientation != ZC_ANY_ORIENTATION)
        put_text(writer, "orientation", zc_orientation_name(report->orientation));
    else
        put_nothing(writer, "orientation", false);
}

/* CSV has every column in every row. Text leaves to --brief what the other keys imply. */
static int write_report(record_writer *writer, const zc_report *report)
{
    const bool is_text = writer->format == FORMAT_TEXT, is_csv = writer->format == FORMAT_CSV;
    const bool is_in_cube = report->cube && report->figure.shape != ZC_CUBES;
    put_figure(writer, report);
    put_if(writer, report->cube, "scale", report->scale);
    if (report->cube || !is_text)
        put_mpz(writer, "lattice_points", report->lattice_points, LARGE);
    put_cube(writer, report->cube, is_in_cube || is_csv ? "cube" : NULL, SMALL, is_in_cube);
    put_plane(writer, report);
    if (is_in_cube || !is_text)
        put_own_facts(writer, report);
    put_enclosing_cube(writer, is_in_cube ? report->cube : NULL);
    return end_record(writer);
}

static int write_brief(record_writer *writer, const zc_report *report)
{
    if (writer->format == FORMAT_TEXT) {
        output_print(writer->out, "%s", writer->records++ > 0 ? "\n" : "");
        print_brief(writer->out, report);
        return writer->out->failure;
    }
    put_figure(writer, report);
    put_mpz(writer, "lattice_points", report->lattice_points, LARGE);
    put_own_facts(writer, report);
    return end_record(writer);
}

static exit_code inspect(const zc_given_figure *given, void *context)
{
    inspection *const s = context;
    const zc_report *report;
    zc_error error;
    const zc_status status = zc_inspect(&report, s->inspector, &given->figure,
                                        given->is_matrix ? &given->matrix : NULL, &error);
    if (status != ZC_OK)
        return outcome(status, &error);
    const int failure = (s->is_brief ? write_brief : write_report)(&s->writer, report);
    if (s->interactive)
        output_flush(s->writer.out);
    return failure ? EXIT_FAILED : EXIT_DONE;
}

static exit_code run(invocation *call)
{
    inspection s = {zc_inspector_new(),
                    {&call->out, call->format, TEXT_BLOCK},
                    isatty(call->out.descriptor),
                    call->line.value[OPTION_BRIEF] != NULL};
    if (!s.inspector)
        return out_of_memory();
    const exit_code code = take_given_figures(&call->line, inspect, &s);
    call->keep_output = s.writer.records > 0;
    zc_inspector_free(s.inspector);
    return code;
}

const command inspect_command = {
    "inspect",
    "[FILE | FIGURE]",
    "say which regular figure some vertices, or a 3x3 matrix, describe",
    "FILE, or standard input, has figures in any common notation, a table, or a mesh (OBJ,\n"
    "OFF, PLY, STL, XYZ); or type the FIGURE itself. A matrix's columns are the edges of its\n"
    "cube. Where three rows may be a triangle or a matrix, --points or --matrix chooses.\n"
    "Keys that start with cube_ describe the cube of a tetrahedron or an octahedron.\n"
    "Exit code 1: not a regular figure.\n"
    "\nExamples:\n"
    "  zcubes inspect --brief '(0,0,0), (1,1,0), (1,0,1), (0,1,1)'\n"
    "  echo '1/3 [1,-2,2; 2,-1,-2; -2,-2,-1]' | zcubes inspect --format json\n",
    .most_arguments = 1,
    .options = WITH(FORMAT) | WITH(POINTS) | WITH(MATRIX) | WITH(BRIEF),
    .reads_files = true,
    .run = run};
