#include "pictures/mesh.h"

#include <inttypes.h>

#include "pictures/faces.h"

static void write_vertices(output *out, const char *prefix, const zc_figure *figure)
{
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        output_print(out, "%s%" PRId64 " %" PRId64 " %" PRId64 "\n", prefix, figure->vertices[k][0],
                     figure->vertices[k][1], figure->vertices[k][2]);
}

/* `first` is the number that the file gives the figure's first vertex. */
static void write_faces(output *out, bool is_obj, const zc_figure *figure, size_t first)
{
    const face_list list = faces_of(figure);
    for (const face *f = list.faces; f < list.faces + list.count; f++) {
        if (is_obj)
            output_print(out, "f");
        else
            output_print(out, "%" PRIu32, f->count);
        for (uint32_t k = 0; k < f->count; k++)
            output_print(out, " %zu", first + f->vertex[k]);
        output_print(out, "\n");
    }
}

void write_obj(output *out, const zc_figure *figures, size_t count)
{
    for (size_t i = 0, first = 1; i < count; first += figures[i++].vertex_count) {
        output_print(out, "o %s_%zu\n", zc_shape_name(figures[i].shape), i + 1);
        write_vertices(out, "v ", &figures[i]);
        write_faces(out, true, &figures[i], first);
    }
}

void write_off(output *out, const zc_figure *figures, size_t count)
{
    size_t vertices = 0, faces = 0, edges = 0;
    for (size_t i = 0; i < count; i++) {
        const face_list list = faces_of(&figures[i]);
        vertices += figures[i].vertex_count;
        faces += list.count;
        edges += list.count * list.faces[0].count / (is_solid(&figures[i]) ? 2 : 1);
    }
    output_print(out, "OFF\n%zu %zu %zu\n", vertices, faces, edges);
    for (size_t i = 0; i < count; i++)
        write_vertices(out, "", &figures[i]);
    for (size_t i = 0, first = 0; i < count; first += figures[i++].vertex_count)
        write_faces(out, false, &figures[i], first);
}
