#include "pictures/faces.h"

#include <string.h>

#include "pictures/space.h"

static point vertex_of(const zc_figure *figure, uint32_t k)
{
    return point_from(figure->vertices[k], figure->vertices[0]);
}

/* Between two vertices, in squared edges. The ratio is 1, 2 or 3, so rounding cannot blur it. */
static uint32_t separation(const zc_figure *figure, uint32_t i, uint32_t j)
{
    double edge = INFINITY;
    for (uint32_t k = 1; k < figure->vertex_count; k++)
        edge = fmin(edge, dot(vertex_of(figure, k), vertex_of(figure, k)));
    const point step = minus(vertex_of(figure, i), vertex_of(figure, j));
    return (uint32_t)(dot(step, step) / edge + 0.5);
}

/* The face at its least vertex `first`, between the edges to `a` and `b`, if they bound one. */
static void add_face(face_list *list, const zc_figure *figure, uint32_t first, uint32_t a,
                     uint32_t b)
{
    const bool is_cube = figure->shape == ZC_CUBES;
    if (separation(figure, first, a) != 1 || separation(figure, first, b) != 1 ||
        separation(figure, a, b) != (is_cube ? 2 : 1))
        return;
    point inward = {{0}};
    const point origin = vertex_of(figure, first);
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        inward = plus(inward, minus(vertex_of(figure, k), origin));
    const point normal =
        cross(minus(vertex_of(figure, a), origin), minus(vertex_of(figure, b), origin));
    const bool outward = dot(normal, inward) < 0;

    face *const f = &list->faces[list->count++];
    *f = (face){2, {first, outward ? a : b}};
    for (uint32_t k = first + 1; is_cube && k < 8; k++)
        if (separation(figure, k, a) == 1 && separation(figure, k, b) == 1)
            f->vertex[f->count++] = k;
    f->vertex[f->count++] = outward ? b : a;
}

face_list faces_of(const zc_figure *figure)
{
    const uint32_t count = figure->vertex_count;
    if (!is_solid(figure))
        return (face_list){1, {{count, {0, 1, 2, 3, 4, 5}}}};

    /* In lexicographic order the least vertex of a square face is opposite its greatest. */
    face_list list = {0};
    for (uint32_t first = 0; first < count; first++)
        for (uint32_t a = first + 1; a < count; a++)
            for (uint32_t b = a + 1; b < count; b++)
                add_face(&list, figure, first, a, b);
    return list;
}

zc_figure tetrahedron_in(const zc_figure *cube, uint32_t which)
{
    zc_figure tetrahedron = {.shape = ZC_TETRAHEDRA};
    for (uint32_t k = 0; k < 8; k++)
        if (separation(cube, 0, k) % 2 == which)
            memcpy(tetrahedron.vertices[tetrahedron.vertex_count++], cube->vertices[k],
                   sizeof cube->vertices[k]);
    return tetrahedron;
}
