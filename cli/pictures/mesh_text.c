/* Wavefront OBJ, Geomview OFF and Stanford PLY: text, with every digit of the coordinates. */
#include <inttypes.h>

#include "pictures/mesh_writers.h"

typedef struct {
    size_t vertices, faces, triangles, edges;
} totals;

static totals totals_of(const zc_scene *s)
{
    totals sum = {0};
    for (size_t i = 0; i < s->figure_count; i++) {
        const zc_surface surface = surface_of(&s->figures[i]);
        sum.vertices += s->figures[i].vertex_count;
        sum.faces += surface.face_count;
        sum.triangles += surface.triangle_count;
        sum.edges += surface.edge_count;
    }
    return sum;
}

static void write_title(output *out, const mesh *m)
{
    if (!m->title)
        return;
    output_print(out, "comment title ");
    output_write(out, m->quoted_title, strlen(m->quoted_title));
    output_print(out, "\n");
}

static void write_vertices(output *out, const char *prefix, const zc_figure *figure)
{
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        output_print(out, "%s%" PRId64 " %" PRId64 " %" PRId64 "\n", prefix, figure->vertices[k][0],
                     figure->vertices[k][1], figure->vertices[k][2]);
}

/* `first` is the number that the file gives the figure's first vertex. */
static void write_faces(output *out, bool is_obj, const zc_figure *figure, size_t first)
{
    const zc_surface surface = surface_of(figure);
    for (const zc_face *f = surface.faces; f < surface.faces + surface.face_count; f++) {
        if (is_obj)
            output_print(out, "f");
        else
            output_print(out, "%" PRIu32, f->vertex_count);
        for (uint32_t k = 0; k < f->vertex_count; k++)
            output_print(out, " %zu", first + f->vertices[k]);
        output_print(out, "\n");
    }
}

exit_code write_obj(output *out, const mesh *m)
{
    const zc_figure *const figures = m->s->figures;
    for (size_t i = 0, first = 1; i < m->s->figure_count; first += figures[i++].vertex_count) {
        output_print(out, "o %s_%zu\n", zc_shape_name(figures[i].shape), i + 1);
        write_vertices(out, "v ", &figures[i]);
        write_faces(out, true, &figures[i], first);
    }
    return EXIT_DONE;
}

exit_code write_off(output *out, const mesh *m)
{
    const zc_figure *const figures = m->s->figures;
    const totals sum = totals_of(m->s);
    output_print(out, "OFF\n%zu %zu %zu\n", sum.vertices, sum.faces, sum.edges);
    for (size_t i = 0; i < m->s->figure_count; i++)
        write_vertices(out, "", &figures[i]);
    for (size_t i = 0, first = 0; i < m->s->figure_count; first += figures[i++].vertex_count)
        write_faces(out, false, &figures[i], first);
    return EXIT_DONE;
}

/* Triangles, since not every reader of PLY takes a hexagon or faces of several sizes. */
exit_code write_ply(output *out, const mesh *m)
{
    const zc_figure *const figures = m->s->figures;
    const totals sum = totals_of(m->s);
    const char *const type = fits_floats(m) ? "float" : "double";
    output_print(out, "ply\nformat ascii 1.0\n");
    write_title(out, m);
    output_print(out,
                 "element vertex %zu\nproperty %s x\nproperty %s y\nproperty %s z\n"
                 "element face %zu\nproperty list uchar int vertex_indices\nend_header\n",
                 sum.vertices, type, type, type, sum.triangles);
    for (size_t i = 0; i < m->s->figure_count; i++)
        write_vertices(out, "", &figures[i]);
    for (size_t i = 0, first = 0; i < m->s->figure_count; first += figures[i++].vertex_count) {
        const zc_surface surface = surface_of(&figures[i]);
        for (uint32_t j = 0; j < surface.triangle_count; j++) {
            const uint32_t *const t = surface.triangles[j];
            output_print(out, "3 %zu %zu %zu\n", first + t[0], first + t[1], first + t[2]);
        }
    }
    return EXIT_DONE;
}
