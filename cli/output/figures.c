#include "output/figures.h"

#include <inttypes.h>

#include "decimal.h"

static char *put_new_coordinate(char *at, figure_writer *writer, uint32_t kind, int64_t value)
{
    char *const end =
        stpcpy(put_signed(at, value), kind == 0 || writer->format == FORMAT_CSV ? "," : "],[");
    if ((uint64_t)value < KNOWN_NUMBERS) {
        known_number *const known = &writer->known[kind][value];
        known->length = (uint8_t)(end - at);
        memcpy(known->text, at, known->length);
    }
    return end;
}

static inline char *put_coordinate(char *at, figure_writer *writer, uint32_t kind, int64_t value)
{
    if ((uint64_t)value >= KNOWN_NUMBERS || writer->known[kind][value].length == 0)
        return put_new_coordinate(at, writer, kind, value);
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

int write_figure(const zc_figure *figure, void *context)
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
