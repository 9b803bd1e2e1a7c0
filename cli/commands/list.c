/* zcubes list: every figure, or a uniform sample. */
#include <inttypes.h>
#include <string.h>

#include "commands/filter.h"
#include "decimal.h"

enum { KNOWN_NUMBERS = 10000 };

/* Copied whole, which is faster than copying `length` bytes. */
typedef struct {
    char text[7];
    uint8_t length;
} known_number;

typedef struct {
    output *out;
    output_format format;
    bool started;
    known_number known[2][KNOWN_NUMBERS]; /* with what follows an x or y, and what follows a z */
    int64_t known_count;
    const char *after[2];
} figure_writer;

static void prepare(figure_writer *writer, zc_box box)
{
    writer->after[0] = ",";
    writer->after[1] = writer->format == FORMAT_CSV ? "," : "],[";
    for (uint32_t i = 0; i < 3; i++)
        for (; writer->known_count < KNOWN_NUMBERS && (uint64_t)writer->known_count <= box.n[i];
             writer->known_count++)
            for (uint32_t kind = 0; kind < 2; kind++) {
                known_number *const known = &writer->known[kind][writer->known_count];
                char text[32] = "";
                const char *const end =
                    stpcpy(put_signed(text, writer->known_count), writer->after[kind]);
                memcpy(known->text, text, sizeof known->text);
                known->length = (uint8_t)(end - text);
            }
}

static inline char *put_coordinate(char *at, const figure_writer *writer, uint32_t kind,
                                   int64_t value)
{
    if (value >= KNOWN_NUMBERS)
        return stpcpy(put_signed(at, value), writer->after[kind]);
    const known_number *const known = &writer->known[kind][value];
    const uint8_t length = known->length;
    memcpy(at, known, sizeof *known);
    return at + length;
}

static void write_header(output *out, uint32_t vertices)
{
    for (uint32_t k = 1; k <= vertices; k++)
        output_print(out, "x%" PRIu32 ",y%" PRIu32 ",z%" PRIu32 "%s", k, k, k,
                     k < vertices ? "," : "\n");
}

static int write_figure(const zc_figure *figure, void *context)
{
    figure_writer *const writer = context;
    const output_format format = writer->format;
    const uint32_t count = figure->vertex_count;
    if (format == FORMAT_CSV && !writer->started)
        write_header(writer->out, count);
    writer->started = true;

    char *at = output_room(writer->out);
    if (format == FORMAT_JSON)
        at = stpcpy(at, "{\"vertices\":");
    if (format != FORMAT_CSV)
        at = stpcpy(at, "[[");
    for (uint32_t k = 0; k < count; k++) {
        const int64_t x = figure->vertices[k][0], y = figure->vertices[k][1],
                      z = figure->vertices[k][2];
        at = put_coordinate(at, writer, 0, x);
        at = put_coordinate(at, writer, 0, y);
        at = put_coordinate(at, writer, 1, z);
    }

    /* The last vertex has no other after it. */
    if (format == FORMAT_CSV)
        at[-1] = '\n';
    else
        at = format == FORMAT_JSON ? stpcpy(at - 2, "]}\n") : stpcpy(at - 2, "]\n");
    output_advance(writer->out, at);
    return writer->out->failure;
}

static exit_code run(invocation *call)
{
    const char *const sample = call->line.value[OPTION_SAMPLE];
    const char *const seed_text = call->line.value[OPTION_SEED];
    if (seed_text && !sample)
        return refuse("--seed needs --sample K");
    zc_what shape;
    zc_filter filter;
    zc_box box;
    uint64_t draws = 0, seed = 0;
    const char *grid;
    exit_code code = parse_subject(&shape, &grid, call, parse_shape);
    if (code == EXIT_DONE)
        code = parse_grid(&box, grid);
    if (code == EXIT_DONE)
        code = parse_filter(&filter, NULL, call);
    if (code == EXIT_DONE && sample)
        code = parse_within(&draws, "--sample", sample, 0, UINT64_MAX);
    if (code == EXIT_DONE && seed_text)
        code = parse_within(&seed, "--seed", seed_text, 0, UINT64_MAX);
    if (code != EXIT_DONE)
        return code;

    figure_writer writer = {&call->out, call->format};
    prepare(&writer, box);
    zc_error error;
    const zc_options *const options = &call->library;
    const zc_status status =
        sample ? zc_sample_filtered(shape, box, &filter, draws, seed, write_figure, &writer,
                                    options, &error)
               : zc_list_with(shape, box, &filter, write_figure, &writer, options, &error);
    code = finish(call, status, &error);
    if (code == EXIT_DONE)
        note_grid(shape, box, &filter);
    return code;
}

const command list_command = {
    "list",
    "[SHAPE] GRID",
    "print every figure once, or a uniform sample",
    "SHAPE is cubes (the default), tetrahedra, octahedra, triangles, squares or "
    "hexagons.\n" GRID_HELP
    "The order is by the side of the irreducible cube, then by class, size, orientation\n"
    "and position. A polygon's vertices go around it.\n" ORIENTATION_HELP "\nExamples:\n"
    "  zcubes list hexagons 2\n"
    "  zcubes list squares 4x4 --orientation turned --side-squared 5\n"
    "  zcubes list cubes 100000 --sample 3 --seed 7 | zcubes inspect\n",
    .least_arguments = 1,
    .most_arguments = 2,
    .options = WITH(FORMAT) | WITH(SAMPLE) | WITH(SEED) | FILTER_OPTIONS | PROGRESS_OPTIONS,
    .streams = true,
    .run = run};
