/* The measure of a section: the points of a cubic box with one sum x + y + z.
 *
 * Its figures are triangles and hexagons with the normal (1, 1, 1), and have one width w along all
 * three axes. Pushed into the corner, such a figure has some sum s, and its reflection in a point
 * has 3w - s. Its offsets are the points of the box less w that have the grid's sum less s.
 */
#include "grid/placing.h"

static int64_t sum_of(zc_vector point)
{
    return (int64_t)(point.x[0] + point.x[1] + point.x[2]);
}

static bool holds(const zc_grid *grid, zc_vector point)
{
    return sum_of(point) == zc_unit_level(grid->kind) * grid->size &&
           zc_by_widths.holds(grid, point);
}

/* The points of the box `last` with this sum: those of the octant, by inclusion and exclusion. */
static int64_t points_with_sum(const int64_t last[3], int64_t sum)
{
    int64_t points = 0;
    for (uint32_t past = 0; past < 8 && last[0] >= 0 && last[1] >= 0 && last[2] >= 0; past++) {
        int64_t left = sum;
        for (uint32_t i = 0; i < 3; i++)
            left -= past >> i & 1 ? last[i] + 1 : 0;
        points += left < 0 ? 0 : (__builtin_parity(past) ? -1 : 1) * (left + 1) * (left + 2) / 2;
    }
    return points;
}

/* ---- One figure. Its offsets are the points of the box `last` with the sum `slack`. ---- */

static zc_u128 place_count(const zc_placed *placed)
{
    return (uint64_t)points_with_sum(placed->last, placed->slack);
}

/* To the place of this rank among those with this x. */
static void move_within_row(zc_placed *placed, int64_t x, int64_t rank)
{
    const int64_t y = zc_max(0, placed->slack - x - placed->last[2]) + rank;
    zc_move_to(placed, x, y, placed->slack - x - y);
}

static bool place(zc_placed *placed, const zc_grid *grid, zc_vector *vertices, uint32_t count)
{
    for (uint32_t k = 1; k < count; k++)
        if (sum_of(vertices[k]) != sum_of(vertices[0]))
            return false;
    const zc_vector widths = zc_push_into_corner(vertices, count);
    zc_vector_store(placed->last, zc_subtract(zc_vector_from(grid->sides.along), widths));
    placed->slack = zc_unit_level(grid->kind) * grid->size - sum_of(vertices[0]);
    move_within_row(placed, zc_max(0, placed->slack - placed->last[1] - placed->last[2]), 0);
    for (uint32_t k = 0; k < count; k++)
        vertices[k] = zc_add(vertices[k], zc_vector_from(placed->offset));
    return place_count(placed) > 0;
}

static bool next_place(zc_placed *placed)
{
    const int64_t *const at = placed->offset;
    if (at[1] < placed->last[1] && at[2] > 0)
        zc_move_to(placed, at[0], at[1] + 1, at[2] - 1);
    else if (at[0] < zc_min(placed->last[0], placed->slack))
        move_within_row(placed, at[0] + 1, 0);
    else
        return false;
    return true;
}

static int64_t places_before_row(const zc_placed *placed, int64_t x)
{
    return points_with_sum((int64_t[]){x - 1, placed->last[1], placed->last[2]}, placed->slack);
}

static void move_to_rank(zc_placed *placed, zc_u128 rank)
{
    int64_t x = 0;
    for (int64_t last = placed->last[0]; x < last;) {
        const int64_t middle = (x + last + 1) / 2;
        if (places_before_row(placed, middle) <= (int64_t)rank)
            x = middle;
        else
            last = middle - 1;
    }
    move_within_row(placed, x, (int64_t)rank - places_before_row(placed, x));
}

/* ---- An orbit. Of its four planes, one is the grid's. ---- */

/* The s of one copy. A hexagon has 3w / 2, and the triangle of the multiplier (m, n) 2m + n. */
static int64_t sum_in_corner(const zc_shape *shape, int64_t m, int64_t n)
{
    return shape->copies == 1 ? 3 * (m + n) : 2 * m + n;
}

static int64_t least_size(const zc_grid *grid, int64_t width, int64_t sum)
{
    /* 0 <= N level - s <= 3 (N side - w) */
    const int64_t level = zc_unit_level(grid->kind), side = grid->kind->sides[0];
    return zc_max(zc_max((width - 1) / side, (sum - 1) / level),
                  (3 * width - sum - 1) / (3 * side - level)) +
           1;
}

static void find_extent(zc_extent *extent, const zc_grid *grid, const zc_shape *shape,
                        const zc_frame *frame)
{
    /* The edge is (m + n, m, n), but for its order and signs. */
    const zc_vector sizes = zc_sorted_sizes(frame->edge[0]);
    const int64_t width = extent->widths.along[0];
    const int64_t sum = sum_in_corner(shape, (int64_t)sizes.x[1], (int64_t)sizes.x[0]);
    extent->grids[0] = least_size(grid, width, sum);
    extent->grids[1] = least_size(grid, width, 3 * width - sum);
}

static zc_u128 sixths_of(const zc_grid *grid, const zc_orbit *orbit)
{
    const int64_t width = orbit->widths.along[0], room = grid->sides.along[0] - width;
    const int64_t sum = sum_in_corner(orbit->shape, orbit->m, orbit->n);
    int64_t figures = 0;
    for (uint32_t copy = 0; copy < orbit->shape->copies; copy++) {
        const int64_t places =
            points_with_sum((int64_t[]){room, room, room}, zc_unit_level(grid->kind) * grid->size -
                                                               (copy ? 3 * width - sum : sum));
        figures += grid->up_to->joins_places ? places > 0 : places;
    }
    return 6 * (zc_u128)(grid->up_to->joins_images ? figures > 0 : figures);
}

const zc_measure zc_by_section = {holds,        place,       place_count, next_place,
                                  move_to_rank, find_extent, sixths_of};
