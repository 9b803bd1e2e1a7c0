/* The planes that hold regular polygons, and which of their polygons can fit a box.
 *
 * Squares lie in the planes with a coprime normal of length d, triangles and hexagons in those
 * with a coprime normal of length d sqrt 3; d is the side of the plane's irreducible cube. A
 * plane's polygons are built on u' = m u + n v and v' = tau u', for m >= 1 and n >= 0.
 */
#pragma once

#include "arith/two_squares.h"
#include "geometry/chamber.h"
#include "geometry/places.h"

typedef struct {
    int64_t side;
    zc_vector normal, u, v;
} zc_polygon_plane;

/* The edges (Gaussian) or long diagonals (Eisenstein) of a cube. */
static inline uint32_t zc_axis_count(zc_ring ring)
{
    return 3 + (uint32_t)ring;
}

/* The plane normal to one axis of a cube. u and v are its least pair if the normal is coprime. */
zc_polygon_plane zc_plane_of_cube(zc_ring ring, const zc_frame *frame, int64_t side, uint32_t axis);

/* The frame (u', v', 0) of multiple (m, n). */
zc_frame zc_plane_multiple(zc_ring ring, const zc_polygon_plane *plane, int64_t m, int64_t n);

/* The widths of multiple (m, n), before the stretch, for results below 2^62. */
static inline zc_widths zc_polygon_widths(zc_ring ring, const zc_polygon_plane *plane, int64_t m,
                                          int64_t n)
{
    zc_widths widths;
    for (uint32_t i = 0; i < 3; i++) {
        const int64_t u = (int64_t)plane->u.x[i], v = (int64_t)plane->v.x[i];
        const int64_t x = m * u + n * v, y = m * v + n * (ring ? v - u : -u);
        const int64_t size_x = zc_max(x, -x), size_y = zc_max(y, -y);
        widths.along[i] = ring ? (size_x + size_y + zc_max(x - y, y - x)) / 2 : size_x + size_y;
    }
    return widths;
}

/* In all below, `room` is sorted, and is the room before the stretch. */

/* A polygon that fits has side^2 norm(m, n) <= this. */
int64_t zc_polygon_reach(zc_ring ring, zc_widths room);

/* No figure that fits, solid or polygon, comes from a cube with a greater side. */
int64_t zc_last_side(const zc_shape *shape, zc_widths room);

/* A multiple of this plane that fits has norm(m, n) <= this. */
int64_t zc_plane_reach(zc_ring ring, zc_widths room, zc_vector normal);

/* A cursor over planes: one of each kind, where the symmetries of the lattice give the rest. */
typedef struct {
    zc_ring ring;
    bool by_normals;
    uint32_t next, count; /* of the pairs, or of the axes */

    zc_widths room;
    zc_range sides; /* the present one, and those to come */
    int64_t side_step, c;
    zc_square_pair pairs[ZC_MAX_SQUARE_PAIRS];

    zc_run_walk runs;
    zc_chamber_run run;
    zc_frame frame;
    int64_t side;
    zc_vector sizes[4]; /* of the normals of a symmetric cube */
} zc_plane_walk;

/* Those that may hold a polygon that fits, by side and then by rising largest coordinate c of the
 * normal. The time follows their number, so a thin box costs O(1) a side. */
void zc_start_fitting_planes(zc_plane_walk *walk, zc_ring ring, zc_widths room, zc_range sides,
                             zc_slice slice);

/* Those of some points of the chamber. Each comes far sooner, but they come whether they fit or
 * not. */
void zc_start_planes_of(zc_plane_walk *walk, zc_ring ring, zc_run_walk runs);

/* Also gives the plane's images. False after the last. */
bool zc_next_plane(zc_polygon_plane *plane, uint32_t *images, zc_plane_walk *walk);

/* The greatest m with norm(m, n) <= reach, or less than 1 if there is none. */
static inline int64_t zc_last_multiplier(zc_ring ring, int64_t reach, int64_t n)
{
    return ring ? (zc_small_sqrt(4 * reach - 3 * n * n) - n) / 2 : zc_small_sqrt(reach - n * n);
}
