/* How figures lie in a grid: whether they fit, in how many places, and which. Lists, samples and
 * breakdowns ask only this, and know no formula for places. */
#pragma once

#include "geometry/orbit.h"

typedef struct {
    zc_widths sides; /* of the least box that holds it */
    zc_within within;
} zc_grid;

/* ---- One figure ---- */

/* A figure that moves through its places, in lexicographic order. */
typedef struct {
    zc_figure figure;
    int64_t offset[3], last[3]; /* how far it has moved, and may move */
} zc_placed;

/* Puts a copy of the shape on this frame in its first place. False if it has none. */
bool zc_first_place(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                    const zc_frame *frame, uint32_t copy);

zc_u128 zc_place_count(const zc_placed *placed);

/* Of a figure in its first place; the ranks start from 0. */
zc_figure zc_place_of_rank(const zc_placed *placed, zc_u128 rank);

static inline void zc_move(zc_placed *placed, uint32_t axis, int64_t amount)
{
    placed->offset[axis] += amount;
    for (uint32_t k = 0; k < placed->figure.vertex_count; k++)
        placed->figure.vertices[k][axis] += amount;
}

/* False after the last. */
static inline bool zc_next_place(zc_placed *placed)
{
    if (placed->offset[2] < placed->last[2]) {
        zc_move(placed, 2, 1);
        return true;
    }
    const uint32_t axis = placed->offset[1] < placed->last[1] ? 1 : 0;
    if (placed->offset[axis] == placed->last[axis])
        return false;
    zc_move(placed, axis, 1);
    for (uint32_t later = axis + 1; later < 3; later++)
        zc_move(placed, later, -placed->last[later]);
    return true;
}

/* ---- An orbit ---- */

enum { ZC_MOST_OF_AN_ORBIT = 2 * ZC_ORIENTATIONS };

/* Those of its figures that fit, in their first places. Returns how many. */
uint32_t zc_place_orbit(zc_placed placed[ZC_MOST_OF_AN_ORBIT], const zc_grid *grid,
                        const zc_orbit *orbit);

/* For a plane with 12 images: zc_places_in_all_orders, over just the orders that they have. */
zc_u128 zc_places_in_their_orders(const zc_grid *grid, const zc_orbit *orbit);

/* Six times the places of all its figures. */
static inline zc_u128 zc_sixths_of(const zc_grid *grid, const zc_orbit *orbit)
{
    const bool has_mirror = orbit->images == ZC_ORIENTATIONS / 2 && !zc_is_solid(orbit->shape);
    return (has_mirror ? zc_places_in_their_orders(grid, orbit)
                       : zc_places_in_all_orders(grid->sides, orbit->widths)) *
           (uint64_t)(orbit->images * orbit->shape->copies);
}

/* ---- Many scales, in time O(1) ---- */

/* The sum over t = 1..last of prod (sides + 1 - t widths), modulo 2^128. last < 2^32. */
zc_u128 zc_sum_of_products(zc_widths sides, zc_widths widths, int64_t last);

/* zc_places_in_all_orders, summed over the scales. It is below 2^123 for sides up to 10^9. */
zc_u128 zc_places_at_scales(const zc_grid *grid, zc_widths widths, zc_range scales);
