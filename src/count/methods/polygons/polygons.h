/* Polygons: the method `sweep` for triangles, squares and hexagons.
 *
 *     count = sum over the planes, and the multipliers m + n tau of their ring, of
 *             images(plane) copies places(widths of the plane's least polygon times the
 * multiplier).
 *
 * The planes are those normal to a coprime edge or diagonal of a point of the chamber. A table
 * tallies the multipliers that are coprime, and scales the histogram at the end. A count sums the
 * places of every multiple. A stage is a narrow band of sides, so that its planes share their
 * strands of multipliers.
 *
 * Within the tetrahedron a multiple is tallied by its depth, and a triangle's two copies apart. The
 * squares there are those with an even norm: the multiples of a plane's square times 1 + i.
 *
 * Up to symmetry these stages make the first sum of burnside.h.
 *
 * Time O(n^2 log n). Memory O(n) on each thread: 60 bytes a term for a table, 4 for a count, and
 * 13 within the tetrahedron or up to translation.
 */
#pragma once

#include "count/core/worker.h"
#include "count/lanes/dispatch.h"

extern const zc_algorithm zc_polygons;

extern const zc_task zc_unit_planes_task, zc_planes_task, zc_strands_task;

/* A polygon that fits the grid has side^2 norm(m, n) <= this. */
int64_t zc_reach_in(const zc_request *request, const zc_shape *shape);

/* ---- The loops ---- */

/* A batch has space for a whole vector past its last item. */
enum {
    ZC_BATCH = 256,
    ZC_BATCH_CAPACITY = ZC_BATCH + ZC_MAX_LANES,
    ZC_PLANE_CAPACITY = 4 * ZC_BATCH + ZC_MAX_LANES
};

typedef struct {
    int32_t count;
    int32_t a[ZC_BATCH_CAPACITY], b[ZC_BATCH_CAPACITY], c[ZC_BATCH_CAPACITY], d[ZC_BATCH_CAPACITY];
} zc_point_batch;

typedef struct {
    zc_ring ring;
    int32_t count;
    int32_t u[3][ZC_PLANE_CAPACITY], v[3][ZC_PLANE_CAPACITY];
    const zc_shape *stacked; /* the polygon, if it is within the tetrahedron */
    bool joins_copies;       /* there a triangle then counts once, at the lesser of its depths */
} zc_plane_batch;

/* A *strand* is the multipliers (m[i], n) with one n. It has space for a whole vector past the
 * last. */
typedef struct {
    int32_t n, count;
    const int32_t *m;
} zc_strand;

typedef struct {
    /* Sets `planes` to those of its ring that are normal to a coprime axis of a point's cube, but
     * for those whose own polygon is wider than `bound`, or within the tetrahedron larger. */
    void (*find_planes)(zc_plane_batch *planes, const zc_point_batch *points, int32_t bound);

    /* Lists the i of 1..last whose flag is 1, and returns how many. Both arrays have space
     * for a whole vector more. */
    int32_t (*list_flagged)(int32_t *list, const uint8_t *flags, int32_t last);

    /* These take each multiple of each plane that fits: into a tally of moments, into one of
     * counts, or as its zc_sixths_in_room. */
    void (*tally_strand)(zc_tally *tally, const zc_plane_batch *planes, zc_strand strand);
    void (*count_strand)(zc_tally *tally, const zc_plane_batch *planes, zc_strand strand);
    void (*place_strand)(zc_wide *sixths, const zc_plane_batch *planes, zc_strand strand,
                         zc_widths room, uint32_t stretch, const zc_equivalence *up_to);
} zc_polygon_loops;

ZC_DECLARE_LOOPS(zc_polygon_loops);
