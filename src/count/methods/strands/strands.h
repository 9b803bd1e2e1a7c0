/* Lines and strands: one count of polygons, in a box or within the tetrahedron.
 *
 * Each axis of a point q of the chamber has a pair w, which is the least of its plane if the axis
 * is coprime. Multiplying q by a g of the polygon's ring multiplies w by g^2. So no gcd is needed:
 *
 *     count = sum over the g of odd norm, and over the points q, their axes and the z, of
 *             mu(g) cubes(q) copies places(z g^2 w),
 *
 * with g and z up to units. For each g the z of a small norm, the *hole*, go by lines of the
 * chamber, on which the coordinates of z g^2 w are quadratics in A. The others go by the strands
 * z = m + n tau of each plane, on which they are linear in m. Symmetric points have no hole.
 *
 * With a hole of radius Z there are O(n^1.5 Z^0.5) lines and O(n^2 / Z) strands. A g of norm N has
 * the same work in a grid N times smaller, and the sum over g converges.
 *
 * Time O(n^(5/3)), for the middle side n of a box. Memory O(1).
 */
#pragma once

#include "count/core/worker.h"
#include "count/lanes/dispatch.h"

/* Up to symmetry its stages make the first sum of burnside.h, but for the unit cube's planes. */
extern const zc_algorithm zc_strands;

/* A stage covers the g with a norm in its range, and its scale is the greatest norm in the hole of
 * g = 1. A slice takes a share of each g, or all of some of them. */
extern const zc_task zc_strand_share_task, zc_strand_norms_task;

/* ---- The loops ---- */

/* One way to measure polygons: row i along room.along[i], or by the depth of each copy. */
typedef struct {
    const zc_shape *shape;
    zc_widths room;
    bool by_depth;
    const zc_equivalence *up_to;
    zc_runner *runner;
    void *queue; /* ZC_BYTES_OF_A_QUEUE, with any contents */
} zc_view;

enum { ZC_BYTES_OF_A_QUEUE = 28 << 10, ZC_MOST_IN_A_HOLE = 1 << 20 };

/* The figures z factor w with hole < norm(z) and side(q) |z| < reach + 1. */
typedef struct {
    zc_quadratic factor;
    int32_t hole, reach;
    zc_slice strands; /* deals out each plane's strands, in blocks */
} zc_multiples;

/* These add the places of some figures, times their cubes; a depth has six times its places. No
 * figure beyond the last side or the reach may fit. False if they were stopped. */
typedef struct {
    /* factor w, for the generic points up to a side. The slice deals out the C, in pairs. */
    bool (*sum_lines)(zc_wide *places, const zc_view *view, zc_quadratic factor, int64_t last_side,
                      zc_slice slice);
    bool (*sum_strands)(zc_wide *places, const zc_view *view, const zc_multiples *multiples,
                        zc_run_walk points);
} zc_track_loops;

typedef struct {
    const zc_track_loops *of[3][2]; /* triangles, squares and hexagons; by widths and by depth */
} zc_strand_loops;

ZC_DECLARE_LOOPS(zc_strand_loops);
