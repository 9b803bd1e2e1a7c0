#include "geometry/shapes.h"

#include <string.h>

/* clang-format off */
static const zc_shape shapes[ZC_SHAPE_COUNT] = {
    {ZC_CUBES, "cube", 8,
     {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}},
     .copies = 1, .stretch = 1, .summands = 3},
    {ZC_TETRAHEDRA, "tetrahedron", 4, {{0, 0, 0}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}},
     .copies = 2, .stretch = 1, .summands = 2},
    {ZC_OCTAHEDRA, "octahedron", 6,
     {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}},
     .copies = 1, .stretch = 2, .summands = 1},
    {ZC_TRIANGLES, "triangle", 3, {{0, 0}, {1, 0}, {0, 1}},
     .copies = 2, .stretch = 1, .ring = ZC_EISENSTEIN},
    {ZC_SQUARES, "square", 4, {{0, 0}, {1, 0}, {1, 1}, {0, 1}},
     .copies = 1, .stretch = 1, .ring = ZC_GAUSSIAN},
    {ZC_HEXAGONS, "hexagon", 6, {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}},
     .copies = 1, .stretch = 2, .ring = ZC_EISENSTEIN},
};
/* clang-format on */

const zc_shape *zc_shape_of(zc_what what)
{
    return (uint32_t)what < ZC_SHAPE_COUNT ? &shapes[what] : NULL;
}

const char *zc_shape_name(zc_what what)
{
    const zc_shape *const shape = zc_shape_of(what);
    return shape ? shape->singular : NULL;
}

zc_widths zc_solid_widths(uint32_t summands, const zc_frame *frame)
{
    zc_widths widths;
    for (uint32_t i = 0; i < 3; i++)
        widths.along[i] = zc_row_width(summands, (int64_t)frame->edge[0].x[i],
                                       (int64_t)frame->edge[1].x[i], (int64_t)frame->edge[2].x[i]);
    return widths;
}

void zc_shape_vertices(zc_vector vertices[8], const zc_shape *shape, const zc_frame *frame,
                       uint32_t copy)
{
    for (uint32_t k = 0; k < shape->vertex_count; k++) {
        vertices[k] = (zc_vector){{0}};
        for (uint32_t j = 0; j < 3; j++) {
            const int8_t amount = shape->vertex[k][j];
            vertices[k] = zc_add(vertices[k], zc_times(frame->edge[j], copy ? -amount : amount));
        }
    }
}

/* One with two directions along axes has three. */
zc_orientation zc_frame_orientation(const zc_frame *frame)
{
    const zc_vector *const edge = frame->edge;
    const zc_vector directions[3] = {edge[0], edge[1], zc_cross(edge[0], edge[1])};
    uint32_t along_axes = 0;
    for (const zc_vector *v = directions; v < directions + 3; v++)
        along_axes += (v->x[0] == 0) + (v->x[1] == 0) + (v->x[2] == 0) == 2;
    return along_axes == 3 ? ZC_ALIGNED : along_axes == 1 ? ZC_TURNED : ZC_OBLIQUE;
}

zc_vector zc_push_into_corner(zc_vector *vertices, uint32_t count)
{
    zc_vector widths = {{0}};
    for (uint32_t i = 0; i < 3; i++) {
        zc_i128 least = vertices[0].x[i];
        for (uint32_t k = 1; k < count; k++)
            if (vertices[k].x[i] < least)
                least = vertices[k].x[i];
        for (uint32_t k = 0; k < count; k++) {
            vertices[k].x[i] -= least;
            if (vertices[k].x[i] > widths.x[i])
                widths.x[i] = vertices[k].x[i];
        }
    }
    return widths;
}

/* From the least vertex, towards the lesser of its neighbours. */
static void go_around(zc_vector *ordered, const zc_vector *vertices, uint32_t count)
{
    uint32_t at = 0;
    for (uint32_t k = 1; k < count; k++)
        if (zc_vector_compare(vertices[k], vertices[at]) < 0)
            at = k;
    const zc_vector next = vertices[(at + 1) % count],
                    previous = vertices[(at + count - 1) % count];
    const uint32_t step = zc_vector_compare(next, previous) < 0 ? 1 : count - 1;
    for (uint32_t k = 0; k < count; k++, at = (at + step) % count)
        ordered[k] = vertices[at];
}

zc_figure zc_make_figure(const zc_shape *shape, const zc_vector *vertices)
{
    zc_figure figure = {.shape = shape->id, .vertex_count = shape->vertex_count};
    zc_vector ordered[8];
    memcpy(ordered, vertices, figure.vertex_count * sizeof *vertices);
    if (zc_is_solid(shape))
        zc_sort_vectors(ordered, figure.vertex_count);
    else
        go_around(ordered, vertices, figure.vertex_count);
    for (uint32_t k = 0; k < figure.vertex_count; k++)
        zc_vector_store(figure.vertices[k], ordered[k]);
    return figure;
}
