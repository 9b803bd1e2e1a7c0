/* The measure of a box: a figure's three widths. geometry/places.h has the formula. */
#include "grid/grid.h"

static bool holds(const zc_grid *grid, zc_vector point)
{
    for (uint32_t i = 0; i < 3; i++)
        if (point.x[i] < 0 || point.x[i] > grid->sides.along[i])
            return false;
    return true;
}

/* ---- One figure ---- */

static bool place(zc_placed *placed, const zc_grid *grid, zc_vector *vertices, uint32_t count)
{
    zc_widths widths;
    zc_vector_store(widths.along, zc_push_into_corner(vertices, count));
    for (uint32_t i = 0; i < 3; i++)
        placed->last[i] = grid->sides.along[i] - widths.along[i];
    placed->straight = placed->last[2];
    return zc_fits(grid->sides, widths);
}

static zc_u128 place_count(const zc_placed *placed)
{
    const int64_t *const last = placed->last;
    return (zc_u128)(last[0] + 1) * (uint64_t)(last[1] + 1) * (uint64_t)(last[2] + 1);
}

/* From the end of a straight run. */
static bool next_place(zc_placed *placed)
{
    const uint32_t axis = placed->offset[1] < placed->last[1] ? 1 : 0;
    if (placed->offset[axis] == placed->last[axis])
        return false;
    zc_move(placed, axis, 1);
    for (uint32_t later = axis + 1; later < 3; later++)
        zc_move(placed, later, -placed->last[later]);
    return true;
}

static void move_to_rank(zc_placed *placed, zc_u128 rank)
{
    for (uint32_t i = 3; i-- > 0;) {
        const uint64_t places = (uint64_t)placed->last[i] + 1;
        zc_move(placed, i, (int64_t)(rank % places));
        rank /= places;
    }
}

/* ---- An orbit ---- */

static zc_u128 places_in(const zc_grid *grid, zc_widths widths)
{
    return grid->up_to->joins_places ? zc_fits(grid->sides, widths)
                                     : zc_places(grid->sides, widths);
}

/* Six times the mean places. Where the one mirror of a plane swaps two axes, its images keep those
 * two in one order. */
static zc_u128 mean_sixths(const zc_grid *grid, const zc_orbit *orbit)
{
    const zc_i128 *const normal = orbit->plane.normal.x;
    const bool has_one_mirror = zc_has_mirror_plane(orbit) && orbit->images == ZC_ORIENTATIONS / 2;
    for (uint32_t third = 0; third < 3 && has_one_mirror; third++) {
        const uint32_t first = third == 0, second = third == 2 ? 1 : 2;
        if (zc_abs(normal[first]) != zc_abs(normal[second]))
            continue;
        const int64_t *const w = orbit->widths.along, x = w[first], y = w[second], z = w[third];
        return 2 *
               (places_in(grid, (zc_widths){{x, y, z}}) + places_in(grid, (zc_widths){{x, z, y}}) +
                places_in(grid, (zc_widths){{z, x, y}}));
    }
    zc_u128 sum = 0;
    for (uint32_t order = 0; order < 6; order++)
        sum += places_in(grid, zc_reordered(orbit->widths, order));
    return sum;
}

static zc_u128 sixths_of(const zc_grid *grid, const zc_orbit *orbit)
{
    const uint64_t figures = (uint64_t)orbit->images * orbit->shape->copies;
    if (!grid->up_to->joins_places && !zc_has_mirror_plane(orbit))
        return zc_places_in_all_orders(grid->sides, orbit->widths) * figures;
    if (grid->up_to->joins_images)
        return zc_fits(zc_sorted(grid->sides), zc_sorted(orbit->widths)) ? 6 : 0;
    return mean_sixths(grid, orbit) * figures;
}

/* ---- At many scales ---- */

static int64_t last_scale(const zc_grid *grid, const zc_extent *extent)
{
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

zc_u128 zc_places_at_scales(zc_widths sides, zc_widths widths, zc_range scales, uint32_t once)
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

static zc_u128 sixths_at_scales(const zc_grid *grid, const zc_extent *extent, zc_range scales)
{
    if (grid->up_to->joins_images)
        return zc_places_at_scales(zc_sorted(grid->sides), zc_sorted(extent->widths), scales, 6);
    const uint32_t orders = zc_is_cubic(grid->sides) ? 1 : 6;
    zc_u128 sum = 0;
    for (uint32_t order = 0; order < orders; order++)
        sum += zc_places_at_scales(grid->sides, zc_reordered(extent->widths, order), scales,
                                   grid->up_to->joins_places);
    return sum * (6 / orders);
}

/* Their widths are (m + n, m + n, 0). */
static int64_t level_squares(int64_t n)
{
    return n - 1;
}

const zc_measure zc_by_widths = {holds, place,     place_count, next_place,       move_to_rank,
                                 NULL,  sixths_of, last_scale,  sixths_at_scales, level_squares};
