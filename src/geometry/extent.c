#include "geometry/extent.h"

/* Form 0..3 of a point: 2a, 2b, 2c or -2 (a + b + c). */
static inline int64_t form_of(const zc_vector *point, uint32_t form)
{
    const int64_t sum = (int64_t)(point->x[0] + point->x[1] + point->x[2]);
    return form < 3 ? sum - 2 * (int64_t)point->x[form] : -sum;
}

void zc_find_depths(zc_extent *extent, const zc_shape *shape, const zc_frame *frame)
{
    int64_t lows = 0, highs = 0, values[8] = {0};
    for (uint32_t form = 0; form < 4; form++) {
        const int64_t u = form_of(&frame->edge[0], form), v = form_of(&frame->edge[1], form);
        const int64_t w = form_of(&frame->edge[2], form);
        int64_t low = INT64_MAX, high = INT64_MIN;
        for (uint32_t k = 0; k < shape->vertex_count; k++) {
            values[k] = shape->vertex[k][0] * u + shape->vertex[k][1] * v + shape->vertex[k][2] * w;
            low = zc_min(low, values[k]);
            high = zc_max(high, values[k]);
        }
        lows += low;
        highs += high;
    }
    const int64_t step = (values[1] - values[0]) % 2 ? 2 : 1;
    *extent = (zc_extent){extent->widths, step, {-lows * step / 2, highs * step / 2}};
}

int64_t zc_push_into_apex(zc_vector *vertices, uint32_t count)
{
    if ((form_of(&vertices[1], 0) - form_of(&vertices[0], 0)) % 2)
        return INT64_MAX;
    int64_t low[4] = {INT64_MAX, INT64_MAX, INT64_MAX, INT64_MAX};
    for (uint32_t i = 0; i < 4 * count; i++)
        low[i % 4] = zc_min(low[i % 4], form_of(&vertices[i / 4], i % 4));
    const zc_vector apex = {{(low[1] + low[2]) / 2, (low[0] + low[2]) / 2, (low[0] + low[1]) / 2}};
    for (uint32_t k = 0; k < count; k++)
        vertices[k] = zc_subtract(vertices[k], apex);
    return -(low[0] + low[1] + low[2] + low[3]) / 2;
}

int64_t zc_last_fitting_scale(const zc_grid *grid, const zc_extent *extent)
{
    if (zc_is_tetrahedral(grid))
        return grid->sides.along[0] / zc_least_grid(grid, extent) * extent->step;
    return zc_last_scale(zc_sorted(grid->sides), zc_sorted(extent->widths));
}

/* The sum over t = 1..last of prod (sides + 1 - t widths), modulo 2^128. last < 2^32. */
static zc_u128 sum_of_products(zc_widths sides, zc_widths widths, int64_t last)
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

/* The places in a box at the scales that fit it; or `once` for each of those. */
static zc_u128 sum_in_box(zc_widths sides, zc_widths widths, zc_range scales, uint32_t once)
{
    const int64_t last = zc_min(scales.last, zc_last_scale(sides, widths));
    if (scales.first > last)
        return 0;
    if (once > 0)
        return (zc_u128)once * (uint64_t)(last + 1 - scales.first);
    if (last == 1)
        return zc_places(sides, widths);
    return sum_of_products(sides, widths, last) -
           (scales.first > 1 ? sum_of_products(sides, widths, scales.first - 1) : 0);
}

/* 6 C(n - w + 3, 3) is the places of the widths (w, w, w) in the box (n, n + 1, n + 2). */
static zc_u128 sixths_in_tetrahedron(const zc_grid *grid, int64_t depth, zc_range multiples)
{
    const int64_t n = grid->sides.along[0];
    return sum_in_box((zc_widths){{n, n + 1, n + 2}}, (zc_widths){{depth, depth, depth}}, multiples,
                      grid->up_to ? 6 : 0);
}

zc_u128 zc_places_at_scales(const zc_grid *grid, const zc_extent *extent, zc_range scales)
{
    if (zc_is_tetrahedral(grid)) {
        const zc_range multiples = {(scales.first - 1) / extent->step + 1,
                                    scales.last / extent->step};
        if (zc_joins_images(grid))
            return sixths_in_tetrahedron(grid, zc_least_grid(grid, extent), multiples);
        return (sixths_in_tetrahedron(grid, extent->depths[0], multiples) +
                sixths_in_tetrahedron(grid, extent->depths[1], multiples)) /
               2;
    }
    if (zc_joins_images(grid))
        return sum_in_box(zc_sorted(grid->sides), zc_sorted(extent->widths), scales, 6);
    const uint32_t orders = zc_is_cubic(grid->sides) ? 1 : 6;
    zc_u128 sum = 0;
    for (uint32_t order = 0; order < orders; order++)
        sum += sum_in_box(grid->sides, zc_reordered(extent->widths, order), scales,
                          grid->up_to ? 1 : 0);
    return sum * (6 / orders);
}
