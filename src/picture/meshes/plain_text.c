/* Wavefront OBJ, Geomview OFF and Stanford PLY: text, with every digit of the coordinates. */
#include <inttypes.h>

#include "picture/meshes/writers.h"

typedef struct {
    size_t vertices, faces, edges;
} totals;

/* The most corners of a face that stays whole. MeshLab puts the triangles of a hexagon of OFF on
 * the wrong vertices, and not every reader of PLY takes faces of several sizes. */
enum { MOST_IN_OBJ = 6, MOST_IN_OFF = 4, MOST_IN_PLY = 3 };

static uint32_t faces_written(const zc_surface *surface, uint32_t most_corners)
{
    return surface->faces->vertex_count <= most_corners ? surface->face_count
                                                        : surface->triangle_count;
}

static totals totals_of(const zc_scene *s, uint32_t most_corners)
{
    totals sum = {0};
    for (size_t i = 0; i < s->figure_count; i++) {
        const zc_surface surface = surface_of(&s->figures[i]);
        sum.vertices += s->figures[i].vertex_count;
        const uint32_t faces = faces_written(&surface, most_corners);
        sum.faces += faces;
        sum.edges += surface.edge_count + faces - surface.face_count; /* one for each cut */
    }
    return sum;
}

static void write_title(zc_bytes *out, const char *comment, const mesh *m)
{
    if (!m->title)
        return;
    zc_append_text(out, "%s title ", comment);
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
static void write_faces(zc_bytes *out, uint32_t most_corners, const zc_figure *figure, size_t first)
{
    const zc_surface surface = surface_of(figure);
    const uint32_t count = faces_written(&surface, most_corners);
    const bool is_whole = count == surface.face_count;
    for (uint32_t f = 0; f < count; f++) {
        const uint32_t corners = is_whole ? surface.faces[f].vertex_count : 3;
        const uint32_t *const vertices =
            is_whole ? surface.faces[f].vertices : surface.triangles[f];
        if (most_corners == MOST_IN_OBJ)
            zc_append_text(out, "f");
        else
            zc_append_text(out, "%" PRIu32, corners);
        for (uint32_t k = 0; k < corners; k++)
            zc_append_text(out, " %zu", first + vertices[k]);
        zc_append_text(out, "\n");
    }
}

/* All vertices, and then all faces. */
static void write_lists(zc_bytes *out, uint32_t most_corners, const zc_scene *s)
{
    for (size_t i = 0; i < s->figure_count; i++)
        write_vertices(out, "", &s->figures[i]);
    for (size_t i = 0, first = 0; i < s->figure_count; first += s->figures[i++].vertex_count)
        write_faces(out, most_corners, &s->figures[i], first);
}

void zc_write_obj(zc_bytes *out, const mesh *m)
{
    const zc_figure *const figures = m->s->figures;
    write_title(out, "#", m);
    for (size_t i = 0, first = 1; i < m->s->figure_count; first += figures[i++].vertex_count) {
        zc_append_text(out, "o %s_%zu\n", zc_shape_name(figures[i].shape), i + 1);
        write_vertices(out, "v ", &figures[i]);
        write_faces(out, MOST_IN_OBJ, &figures[i], first);
    }
}

/* The comments come last, where even a reader that knows none does not meet them. */
void zc_write_off(zc_bytes *out, const mesh *m)
{
    const totals sum = totals_of(m->s, MOST_IN_OFF);
    zc_append_text(out, "OFF\n%zu %zu %zu\n", sum.vertices, sum.faces, sum.edges);
    write_lists(out, MOST_IN_OFF, m->s);
    write_title(out, "#", m);
    zc_append_text(out, "# " ZC_MESH_SIGNATURE "\n");
}

void zc_write_ply(zc_bytes *out, const mesh *m)
{
    const totals sum = totals_of(m->s, MOST_IN_PLY);
    const char *const type = fits_floats(&m->s->bounds) ? "float" : "double";
    zc_append_text(out, "ply\nformat ascii 1.0\ncomment " ZC_MESH_SIGNATURE "\n");
    write_title(out, "comment", m);
    zc_append_text(out,
                   "element vertex %zu\nproperty %s x\nproperty %s y\nproperty %s z\n"
                   "element face %zu\nproperty list uchar int vertex_indices\nend_header\n",
                   sum.vertices, type, type, type, sum.faces);
    write_lists(out, MOST_IN_PLY, m->s);
}
