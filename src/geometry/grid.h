/* How figures lie in a grid: whether they fit, in how many places, and which. Lists, samples and
 * breakdowns ask only this and extent.h, and know no formula for places. */
#pragma once

#include "geometry/extent.h"
#include "geometry/orbit.h"

/* ---- One figure ---- */

/* A figure that moves through its places, in lexicographic order. */
typedef struct {
    zc_figure figure;
    int64_t offset[3], last[3]; /* how far it has moved, and may move */
    int64_t slack;              /* if positive, the offsets are the points of this tetrahedron */
} zc_placed;

/* Puts a copy of the shape on this frame in its first place. False if it has none. */
bool zc_first_place(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                    const zc_frame *frame, uint32_t copy);

zc_u128 zc_place_count(const zc_placed *placed);

/* No figure has more. */
zc_u128 zc_most_places(const zc_grid *grid);

/* Of a figure in its first place; the ranks start from 0. */
zc_figure zc_place_of_rank(const zc_placed *placed, zc_u128 rank);

static inline void zc_move(zc_placed *placed, uint32_t axis, int64_t amount)
{
    placed->offset[axis] += amount;
    for (uint32_t k = 0; k < placed->figure.vertex_count; k++)
        placed->figure.vertices[k][axis] += amount;
}

bool zc_next_tetrahedral_place(zc_placed *placed);

/* False after the last. */
static inline bool zc_next_place(zc_placed *placed)
{
    if (placed->offset[2] < placed->last[2]) {
        zc_move(placed, 2, 1);
        return true;
    }
    if (placed->slack > 0)
        return zc_next_tetrahedral_place(placed);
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

/* Those of its figures that fit and count apart, in their first places. Returns how many. */
uint32_t zc_place_orbit(zc_placed placed[ZC_MOST_OF_AN_ORBIT], const zc_grid *grid,
                        const zc_orbit *orbit);

zc_extent zc_extent_of(const zc_grid *grid, const zc_orbit *orbit);

/* What the mean places of so many figures, all images of each other, are multiplied by. */
static inline uint64_t zc_counted_apart(const zc_grid *grid, uint32_t figures)
{
    return zc_joins_images(grid) ? 1 : figures;
}

/* The slow path of zc_sixths_of. */
zc_u128 zc_sixths_in_any_grid(const zc_grid *grid, const zc_orbit *orbit);

/* Six times what all its figures count for. */
static inline zc_u128 zc_sixths_of(const zc_grid *grid, const zc_orbit *orbit)
{
    if (zc_is_tetrahedral(grid) || grid->up_to || zc_has_mirror_plane(orbit))
        return zc_sixths_in_any_grid(grid, orbit);
    return zc_places_in_all_orders(grid->sides, orbit->widths) *
           (uint64_t)(orbit->images * orbit->shape->copies);
}
