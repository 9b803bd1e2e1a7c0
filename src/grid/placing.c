#include "grid/placing.h"

/* ---- One figure ---- */

static bool place(zc_placed *placed, const zc_grid *grid, zc_vector *vertices, uint32_t count)
{
    *placed = (zc_placed){.measure = grid->kind->measure};
    const bool fits = placed->measure->place(placed, grid, vertices, count);
    if (grid->up_to->joins_places)
        *placed = (zc_placed){0};
    return fits;
}

bool zc_first_place(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                    const zc_frame *frame, uint32_t copy)
{
    zc_vector vertices[8];
    zc_shape_vertices(vertices, shape, frame, copy);
    if (!place(placed, grid, vertices, shape->vertex_count))
        return false;
    placed->figure = zc_make_figure(shape, vertices);
    return true;
}

zc_u128 zc_most_places(const zc_grid *grid)
{
    zc_placed point;
    place(&point, grid, &(zc_vector){{0}}, 1);
    return zc_place_count(&point);
}

zc_figure zc_place_of_rank(const zc_placed *placed, zc_u128 rank)
{
    zc_placed moved = *placed;
    if (rank > 0)
        moved.measure->move_to_rank(&moved, rank);
    return moved.figure;
}

/* ---- An orbit ---- */

static zc_frame image_of(uint32_t g, const zc_frame *frame)
{
    return (zc_frame){{zc_apply_symmetry(g, frame->edge[0]), zc_apply_symmetry(g, frame->edge[1]),
                       zc_apply_symmetry(g, frame->edge[2])}};
}

/* By the first symmetry that gives each image of the plane. */
static void polygon_frames(zc_frame frames[ZC_ORIENTATIONS], const zc_orbit *orbit,
                           const zc_frame *frame)
{
    zc_vector normals[ZC_ORIENTATIONS];
    for (uint32_t g = 0, count = 0; count < orbit->images; g++) {
        normals[count] = zc_positive(zc_apply_symmetry(g, orbit->plane.normal));
        uint32_t same = 0;
        while (zc_vector_compare(normals[same], normals[count]) != 0)
            same++;
        if (same == count)
            frames[count++] = image_of(g, frame);
    }
}

/* The six orders of the axes come first, since in most grids the signs decide nothing. */
static bool place_any_image(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                            const zc_frame *frame)
{
    for (uint32_t i = 0; i < ZC_ORIENTATIONS; i++) {
        const zc_frame image = image_of(i % 6 * 4 + i / 6, frame);
        for (uint32_t copy = 0; copy < shape->copies; copy++)
            if (zc_first_place(placed, grid, shape, &image, copy))
                return true;
    }
    return false;
}

uint32_t zc_place_orbit(zc_placed placed[ZC_MOST_OF_AN_ORBIT], const zc_grid *grid,
                        const zc_orbit *orbit)
{
    const zc_frame frame = zc_frame_of_orbit(orbit);
    if (grid->up_to->joins_images)
        return place_any_image(placed, grid, orbit->shape, &frame);
    zc_frame frames[ZC_ORIENTATIONS];
    if (zc_is_solid(orbit->shape))
        zc_frame_orbit(frames, &frame);
    else
        polygon_frames(frames, orbit, &frame);
    uint32_t count = 0;
    for (uint32_t i = 0; i < orbit->images; i++)
        for (uint32_t copy = 0; copy < orbit->shape->copies; copy++)
            count += zc_first_place(&placed[count], grid, orbit->shape, &frames[i], copy);
    return count;
}
