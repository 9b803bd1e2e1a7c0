/* Wavefront OBJ, Geomview OFF and Stanford PLY: text, with every digit of the coordinates. */
#include <inttypes.h>

#include "picture/meshes/writers.h"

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

static void write_title(zc_bytes *out, const mesh *m)
{
    if (!m->title)
        return;
    zc_append_text(out, "comment title ");
    zc_append(out, m->quoted_title, strlen(m->quoted_title));
    zc_append_text(out, "\n");
}

static void write_vertices(zc_bytes *out, const char *prefix, const zc_figure *figure)
{
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        zc_append_text(out, "%s%" PRId64 " %" PRId64 " %" PRId64 "\n", prefix,
                       figure->vertices[k][0], figure->vertices[k][1], figure->vertices[k][2]);
}

/* `first` is the number that the file gives the figure's first vertex. */
static void write_faces(zc_bytes *out, bool is_obj, const zc_figure *figure, size_t first)
{
    const zc_surface surface = surface_of(figure);
    for (const zc_face *f = surface.faces; f < surface.faces + surface.face_count; f++) {
        if (is_obj)
            zc_append_text(out, "f");
        else
            zc_append_text(out, "%" PRIu32, f->vertex_count);
        for (uint32_t k = 0; k < f->vertex_count; k++)
            zc_append_text(out, " %zu", first + f->vertices[k]);
        zc_append_text(out, "\n");
    }
}

void zc_write_obj(zc_bytes *out, const mesh *m)
{
    const zc_figure *const figures = m->s->figures;
    for (size_t i = 0, first = 1; i < m->s->figure_count; first += figures[i++].vertex_count) {
        zc_append_text(out, "o %s_%zu\n", zc_shape_name(figures[i].shape), i + 1);
        write_vertices(out, "v ", &figures[i]);
        write_faces(out, true, &figures[i], first);
    }
}

void zc_write_off(zc_bytes *out, const mesh *m)
{
    const zc_figure *const figures = m->s->figures;
    const totals sum = totals_of(m->s);
    zc_append_text(out, "OFF\n%zu %zu %zu\n", sum.vertices, sum.faces, sum.edges);
    for (size_t i = 0; i < m->s->figure_count; i++)
        write_vertices(out, "", &figures[i]);
    for (size_t i = 0, first = 0; i < m->s->figure_count; first += figures[i++].vertex_count)
        write_faces(out, false, &figures[i], first);
}

/* Triangles, since not every reader of PLY takes a hexagon or faces of several sizes. */
void zc_write_ply(zc_bytes *out, const mesh *m)
{
    const zc_figure *const figures = m->s->figures;
    const totals sum = totals_of(m->s);
    const char *const type = fits_floats(m) ? "float" : "double";
    zc_append_text(out, "ply\nformat ascii 1.0\n");
    write_title(out, m);
    zc_append_text(out,
                   "element vertex %zu\nproperty %s x\nproperty %s y\nproperty %s z\n"
                   "element face %zu\nproperty list uchar int vertex_indices\nend_header\n",
                   sum.vertices, type, type, type, sum.triangles);
    for (size_t i = 0; i < m->s->figure_count; i++)
        write_vertices(out, "", &figures[i]);
    for (size_t i = 0, first = 0; i < m->s->figure_count; first += figures[i++].vertex_count) {
        const zc_surface surface = surface_of(&figures[i]);
        for (uint32_t j = 0; j < surface.triangle_count; j++) {
            const uint32_t *const t = surface.triangles[j];
            zc_append_text(out, "3 %zu %zu %zu\n", first + t[0], first + t[1], first + t[2]);
        }
    }
}
