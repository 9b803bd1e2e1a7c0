#include "geometry/grid.h"

bool zc_first_place(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                    const zc_frame *frame, uint32_t copy)
{
    zc_vector vertices[8];
    zc_widths widths;
    zc_shape_vertices(vertices, shape, frame, copy);
    zc_vector_store(widths.along, zc_push_into_corner(vertices, shape->vertex_count));
    *placed = (zc_placed){zc_make_figure(shape, vertices)};
    for (uint32_t i = 0; i < 3; i++)
        placed->last[i] = grid->sides.along[i] - widths.along[i];
    return zc_fits(grid->sides, widths);
}

zc_u128 zc_place_count(const zc_placed *placed)
{
    const int64_t *const last = placed->last;
    return (zc_u128)(last[0] + 1) * (uint64_t)(last[1] + 1) * (uint64_t)(last[2] + 1);
}

zc_figure zc_place_of_rank(const zc_placed *placed, zc_u128 rank)
{
    zc_placed moved = *placed;
    for (uint32_t i = 3; i-- > 0;) {
        const uint64_t places = (uint64_t)placed->last[i] + 1;
        zc_move(&moved, i, (int64_t)(rank % places));
        rank /= places;
    }
    return moved.figure;
}

/* By the first symmetry that gives each image of the plane. */
static void polygon_frames(zc_frame frames[ZC_ORIENTATIONS], const zc_orbit *orbit)
{
    const zc_frame frame = zc_plane_multiple(orbit->shape->ring, &orbit->plane, orbit->m, orbit->n);
    zc_vector normals[ZC_ORIENTATIONS];
    for (uint32_t g = 0, count = 0; count < orbit->images; g++) {
        normals[count] = zc_positive(zc_apply_symmetry(g, orbit->plane.normal));
        uint32_t same = 0;
        while (zc_vector_compare(normals[same], normals[count]) != 0)
            same++;
        if (same == count)
            frames[count++] = (zc_frame){
                {zc_apply_symmetry(g, frame.edge[0]), zc_apply_symmetry(g, frame.edge[1])}};
    }
}

uint32_t zc_place_orbit(zc_placed placed[ZC_MOST_OF_AN_ORBIT], const zc_grid *grid,
                        const zc_orbit *orbit)
{
    zc_frame frames[ZC_ORIENTATIONS];
    if (zc_is_solid(orbit->shape)) {
        const zc_frame least = zc_frame_of(orbit->q), scaled = zc_frame_times(&least, orbit->m);
        zc_frame_orbit(frames, &scaled);
    } else {
        polygon_frames(frames, orbit);
    }
    uint32_t count = 0;
    for (uint32_t i = 0; i < orbit->images; i++)
        for (uint32_t copy = 0; copy < orbit->shape->copies; copy++)
            count += zc_first_place(&placed[count], grid, orbit->shape, &frames[i], copy);
    return count;
}

/* Where the plane's mirror swaps two axes, its images keep those two in one order. */
zc_u128 zc_places_in_their_orders(const zc_grid *grid, const zc_orbit *orbit)
{
    const zc_i128 *const normal = orbit->plane.normal.x;
    for (uint32_t third = 0; third < 3; third++) {
        const uint32_t first = third == 0, second = third == 2 ? 1 : 2;
        if (zc_abs(normal[first]) != zc_abs(normal[second]))
            continue;
        const int64_t *const w = orbit->widths.along, x = w[first], y = w[second], z = w[third];
        return 2 * (zc_places(grid->sides, (zc_widths){{x, y, z}}) +
                    zc_places(grid->sides, (zc_widths){{x, z, y}}) +
                    zc_places(grid->sides, (zc_widths){{z, x, y}}));
    }
    return zc_places_in_all_orders(grid->sides, orbit->widths);
}

zc_u128 zc_sum_of_products(zc_widths sides, zc_widths widths, int64_t last)
{
    zc_u128 coefficient[4] = {1}; /* of (-t)^k */
    for (uint32_t i = 0; i < 3; i++) {
        const uint64_t points = (uint64_t)sides.along[i] + 1, width = (uint64_t)widths.along[i];
        for (uint32_t k = i + 1; k > 0; k--)
            coefficient[k] = coefficient[k] * points + coefficient[k - 1] * width;
        coefficient[0] *= points;
    }
    const uint64_t count = (uint64_t)last, sum = count * (count + 1) / 2, odd = 2 * count + 1;
    const zc_u128 squares = odd % 3 ? (zc_u128)(sum / 3) * odd : (zc_u128)sum * (odd / 3);
    return coefficient[0] * count - coefficient[1] * sum + coefficient[2] * squares -
           coefficient[3] * sum * sum;
}

zc_u128 zc_places_at_scales(const zc_grid *grid, zc_widths widths, zc_range scales)
{
    const uint32_t orders = zc_is_cubic(grid->sides) ? 1 : 6;
    zc_u128 sum = 0;
    for (uint32_t order = 0; order < orders; order++) {
        const zc_widths w = zc_reordered(widths, order);
        const int64_t last = zc_min(scales.last, zc_last_scale(grid->sides, w));
        if (scales.first <= last)
            sum += zc_sum_of_products(grid->sides, w, last) -
                   (scales.first > 1 ? zc_sum_of_products(grid->sides, w, scales.first - 1) : 0);
    }
    return sum * (6 / orders);
}
