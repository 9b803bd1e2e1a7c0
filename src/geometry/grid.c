#include "geometry/grid.h"

/* ---- One figure ---- */

bool zc_first_place(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                    const zc_frame *frame, uint32_t copy)
{
    zc_vector vertices[8];
    zc_shape_vertices(vertices, shape, frame, copy);
    *placed = (zc_placed){0};
    if (zc_is_tetrahedral(grid)) {
        const int64_t depth = zc_push_into_apex(vertices, shape->vertex_count);
        if (depth > grid->sides.along[0])
            return false;
        placed->slack = grid->up_to ? 0 : grid->sides.along[0] - depth;
    } else {
        zc_widths widths;
        zc_vector_store(widths.along, zc_push_into_corner(vertices, shape->vertex_count));
        if (!zc_fits(grid->sides, widths))
            return false;
        for (uint32_t i = 0; i < 3 && !grid->up_to; i++)
            placed->last[i] = grid->sides.along[i] - widths.along[i];
    }
    placed->figure = zc_make_figure(shape, vertices);
    return true;
}

zc_u128 zc_place_count(const zc_placed *placed)
{
    const int64_t *const last = placed->last;
    if (placed->slack > 0)
        return zc_tetrahedral_points(placed->slack);
    return (zc_u128)(last[0] + 1) * (uint64_t)(last[1] + 1) * (uint64_t)(last[2] + 1);
}

zc_u128 zc_most_places(const zc_grid *grid)
{
    if (grid->up_to)
        return 1;
    return zc_is_tetrahedral(grid) ? zc_tetrahedral_points(grid->sides.along[0])
                                   : zc_places(grid->sides, (zc_widths){{0}});
}

static void move_to(zc_placed *placed, int64_t x, int64_t y, int64_t z)
{
    const int64_t offset[3] = {x, y, z};
    for (uint32_t i = 0; i < 3; i++)
        zc_move(placed, i, offset[i] - placed->offset[i]);
}

/* Over each (x, y) of the square, z goes from |x - y| in steps of 2, to an upper face. */
bool zc_next_tetrahedral_place(zc_placed *placed)
{
    const int64_t n = placed->slack;
    int64_t x = placed->offset[0], y = placed->offset[1];
    if (placed->offset[2] < zc_min(x + y, 2 * n - x - y)) {
        zc_move(placed, 2, 2);
        return true;
    }
    if (x == n && y == n)
        return false;
    x += y == n;
    y = y == n ? 0 : y + 1;
    move_to(placed, x, y, zc_max(x - y, y - x));
    return true;
}

/* The layer x = b + c has (x + 1) (n + 1 - x) points. */
static zc_u128 points_before_layer(int64_t n, int64_t x)
{
    return (zc_u128)(uint64_t)(x * (x + 1) / 2) * (uint64_t)(3 * n + 5 - 2 * x) / 3;
}

static void move_to_tetrahedral_rank(zc_placed *placed, zc_u128 rank)
{
    int64_t x = 0;
    for (int64_t last = placed->slack; x < last;) {
        const int64_t middle = (x + last + 1) / 2;
        if (points_before_layer(placed->slack, middle) <= rank)
            x = middle;
        else
            last = middle - 1;
    }
    const int64_t within = (int64_t)(rank - points_before_layer(placed->slack, x));
    const int64_t a = within / (x + 1), b = within % (x + 1);
    move_to(placed, x, a + x - b, a + b);
}

zc_figure zc_place_of_rank(const zc_placed *placed, zc_u128 rank)
{
    zc_placed moved = *placed;
    if (placed->slack > 0) {
        move_to_tetrahedral_rank(&moved, rank);
        return moved.figure;
    }
    for (uint32_t i = 3; i-- > 0;) {
        const uint64_t places = (uint64_t)placed->last[i] + 1;
        zc_move(&moved, i, (int64_t)(rank % places));
        rank /= places;
    }
    return moved.figure;
}

/* ---- An orbit ---- */

static zc_frame first_frame(const zc_orbit *orbit)
{
    if (!zc_is_solid(orbit->shape))
        return zc_plane_multiple(orbit->shape->ring, &orbit->plane, orbit->m, orbit->n);
    const zc_frame least = zc_frame_of(orbit->q);
    return zc_frame_times(&least, orbit->m);
}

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

/* Only the order of the axes and the copy decide whether an image fits, and every fourth symmetry
 * has another order. */
static bool place_any_image(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                            const zc_frame *frame)
{
    for (uint32_t g = 0; g < ZC_ORIENTATIONS; g += 4) {
        const zc_frame image = image_of(g, frame);
        for (uint32_t copy = 0; copy < shape->copies; copy++)
            if (zc_first_place(placed, grid, shape, &image, copy))
                return true;
    }
    return false;
}

uint32_t zc_place_orbit(zc_placed placed[ZC_MOST_OF_AN_ORBIT], const zc_grid *grid,
                        const zc_orbit *orbit)
{
    const zc_frame frame = first_frame(orbit);
    if (zc_joins_images(grid))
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

zc_extent zc_extent_of(const zc_grid *grid, const zc_orbit *orbit)
{
    zc_extent extent = {orbit->widths};
    if (zc_is_tetrahedral(grid)) {
        const zc_frame frame = first_frame(orbit);
        zc_find_depths(&extent, orbit->shape, &frame);
    }
    return extent;
}

static zc_u128 places_in_box(const zc_grid *grid, zc_widths widths)
{
    return grid->up_to ? zc_fits(grid->sides, widths) : zc_places(grid->sides, widths);
}

/* Six times the mean places. Where the one mirror of a plane swaps two axes, its images keep those
 * two in one order. */
static zc_u128 sixths_in_box(const zc_grid *grid, const zc_orbit *orbit)
{
    const zc_i128 *const normal = orbit->plane.normal.x;
    const bool has_one_mirror = zc_has_mirror_plane(orbit) && orbit->images == ZC_ORIENTATIONS / 2;
    for (uint32_t third = 0; third < 3 && has_one_mirror; third++) {
        const uint32_t first = third == 0, second = third == 2 ? 1 : 2;
        if (zc_abs(normal[first]) != zc_abs(normal[second]))
            continue;
        const int64_t *const w = orbit->widths.along, x = w[first], y = w[second], z = w[third];
        return 2 * (places_in_box(grid, (zc_widths){{x, y, z}}) +
                    places_in_box(grid, (zc_widths){{x, z, y}}) +
                    places_in_box(grid, (zc_widths){{z, x, y}}));
    }
    zc_u128 sum = 0;
    for (uint32_t order = 0; order < 6; order++)
        sum += places_in_box(grid, zc_reordered(orbit->widths, order));
    return sum;
}

zc_u128 zc_sixths_in_any_grid(const zc_grid *grid, const zc_orbit *orbit)
{
    /* A mirror of the plane turns the multiplier (m, n) into (n, m). */
    if (zc_joins_images(grid) && zc_has_mirror_plane(orbit) && orbit->m < orbit->n)
        return 0;
    const uint64_t figures = zc_counted_apart(grid, orbit->images * orbit->shape->copies);
    if (!zc_is_tetrahedral(grid) && zc_joins_images(grid))
        return zc_fits(zc_sorted(grid->sides), zc_sorted(orbit->widths)) ? 6 : 0;
    if (!zc_is_tetrahedral(grid))
        return sixths_in_box(grid, orbit) * figures;
    if (!zc_fits(grid->sides, orbit->widths) || zc_size_of(orbit) % 2 == 1)
        return 0;
    const zc_extent extent = zc_extent_of(grid, orbit);
    return zc_places_at_scales(grid, &extent, (zc_range){1, 1}) * figures;
}
