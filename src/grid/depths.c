/* The measure of the tetrahedron: a figure's depth.
 *
 * The tetrahedron n has the points (b + c, a + c, a + b) with a, b, c >= 0 and a + b + c <= n. They
 * have an even sum, so it holds only figures with an even side^2. Such a figure first fits the
 * tetrahedron
 *
 *     depth = max (a + b + c) - min a - min b - min c,
 *
 * and has C(n - depth + 3, 3) places. Of the 48 symmetries 24 keep the depth, and the others give
 * that of the figure's reflection in a point.
 */
#include "grid/placing.h"

/* Form 0..3 of a point: 2a, 2b, 2c or -2 (a + b + c). */
static inline int64_t form_of(const zc_vector *point, uint32_t form)
{
    const int64_t sum = (int64_t)(point->x[0] + point->x[1] + point->x[2]);
    return form < 3 ? sum - 2 * (int64_t)point->x[form] : -sum;
}

static bool holds(const zc_grid *grid, zc_vector point)
{
    return form_of(&point, 0) >= 0 && form_of(&point, 1) >= 0 && form_of(&point, 2) >= 0 &&
           form_of(&point, 3) >= -2 * grid->size && form_of(&point, 3) % 2 == 0;
}

/* ---- One figure. Its offsets are the points of the tetrahedron `slack`. ---- */

static bool place(zc_placed *placed, const zc_grid *grid, zc_vector *vertices, uint32_t count)
{
    if (count > 1 && (form_of(&vertices[1], 0) - form_of(&vertices[0], 0)) % 2)
        return false;
    int64_t low[4] = {INT64_MAX, INT64_MAX, INT64_MAX, INT64_MAX};
    for (uint32_t i = 0; i < 4 * count; i++)
        low[i % 4] = zc_min(low[i % 4], form_of(&vertices[i / 4], i % 4));
    const zc_vector apex = {{(low[1] + low[2]) / 2, (low[0] + low[2]) / 2, (low[0] + low[1]) / 2}};
    for (uint32_t k = 0; k < count; k++)
        vertices[k] = zc_subtract(vertices[k], apex);
    placed->slack = grid->size + (low[0] + low[1] + low[2] + low[3]) / 2;
    return placed->slack >= 0;
}

static zc_u128 place_count(const zc_placed *placed)
{
    const int64_t n = placed->slack;
    return (zc_u128)(uint64_t)((n + 1) * (n + 2) / 2) * (uint64_t)(n + 3) / 3;
}

/* Over each (x, y) of the square, z goes from |x - y| in steps of 2, to an upper face. */
static bool next_place(zc_placed *placed)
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
    zc_move_to(placed, x, y, zc_max(x - y, y - x));
    return true;
}

/* The layer x = b + c has (x + 1) (n + 1 - x) points. */
static zc_u128 points_before_layer(int64_t n, int64_t x)
{
    return (zc_u128)(uint64_t)(x * (x + 1) / 2) * (uint64_t)(3 * n + 5 - 2 * x) / 3;
}

static void move_to_rank(zc_placed *placed, zc_u128 rank)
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
    zc_move_to(placed, x, a + x - b, a + b);
}

/* ---- An orbit ---- */

static void find_extent(zc_extent *extent, const zc_grid *grid, const zc_shape *shape,
                        const zc_frame *frame)
{
    (void)grid;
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

static int64_t last_scale(const zc_grid *grid, const zc_extent *extent)
{
    return grid->size / zc_least_grid(extent) * extent->step;
}

/* 6 C(n - w + 3, 3) is the places of the widths (w, w, w) in the box (n, n + 1, n + 2). */
static zc_u128 sixths_at_depth(const zc_grid *grid, int64_t depth, zc_range multiples)
{
    const int64_t n = grid->size;
    return zc_places_at_scales((zc_widths){{n, n + 1, n + 2}}, (zc_widths){{depth, depth, depth}},
                               multiples, grid->up_to->joins_places ? 6 : 0);
}

static zc_u128 sixths_at_scales(const zc_grid *grid, const zc_extent *extent, zc_range scales)
{
    const zc_range multiples = {(scales.first - 1) / extent->step + 1, scales.last / extent->step};
    if (grid->up_to->joins_images)
        return sixths_at_depth(grid, zc_least_grid(extent), multiples);
    return (sixths_at_depth(grid, extent->grids[0], multiples) +
            sixths_at_depth(grid, extent->grids[1], multiples)) /
           2;
}

static zc_u128 sixths_of(const zc_grid *grid, const zc_orbit *orbit)
{
    if (!zc_fits(grid->sides, orbit->widths) || zc_size_of(orbit) % 2 == 1)
        return 0;
    const zc_extent extent = zc_extent_of(grid, orbit);
    return sixths_at_scales(grid, &extent, (zc_range){1, 1}) *
           zc_counted_apart(grid, orbit->images * orbit->shape->copies);
}

/* It holds those with an even m + n, and their depth is 2 max(m, n). */
static int64_t level_squares(int64_t n)
{
    return n % 2 ? 0 : (n / 2 - 1) | 1;
}

const zc_measure zc_by_depth = {
    holds,       place,     place_count, next_place,       move_to_rank,
    find_extent, sixths_of, last_scale,  sixths_at_scales, level_squares};
