/* Pointwise: the method `sweep` for solids in a box, and for cube-points.
 *
 *     count = sum over the points q of the chamber and the scales t of
 *             cubes(q) copies weight(q, t) places(t widths(q)),
 *
 * where the places are the mean over the six orders of the widths, and the weight is 1 or the
 * lattice points of the cube. A histogram cannot serve here: a box needs all three widths, and a
 * cube's points are no multiple of those of a smaller one.
 *
 * Time O(s^2), where s is the shortest side. Memory: s / 4 bytes, and for a table O(n) on each
 * thread.
 */
#pragma once

#include "count/core/region.h"
#include "count/lanes/dispatch.h"

extern const zc_algorithm zc_pointwise;

/* All the points at the scales above the stage's, and the symmetric ones at those up to it. */
extern const zc_task zc_pointwise_task, zc_pointwise_symmetric_task;

/* Adds stages for the figures at the scales above `scale`. */
void zc_plan_pointwise(zc_plan *plan, const zc_shape *shape, int64_t scale);

/* ---- The loops. They return false if they were stopped. ---- */

typedef struct {
    zc_widths room; /* at most 10^8 */
    const zc_shape *shape;
    bool by_points;
    const uint8_t *sieve;
    int64_t first_scale;
    zc_equivalence up_to;
} zc_placing;

/* It has space for a whole vector past its last cube. */
enum { ZC_CUBE_BATCH = 256, ZC_CUBE_CAPACITY = ZC_CUBE_BATCH + ZC_MAX_LANES };

typedef struct {
    int32_t count;
    int32_t width[3][ZC_CUBE_CAPACITY], side[ZC_CUBE_CAPACITY];
    int32_t gcd_sum[ZC_CUBE_CAPACITY]; /* G of the Ehrhart polynomial */
} zc_cube_batch;

typedef bool (*zc_cube_batch_fn)(const zc_cube_batch *cubes, void *context);

typedef struct {
    /* Adds zc_places_in_all_orders of each generic point, at each scale from the first. */
    bool (*place)(zc_wide *sixths, const zc_region *region, const zc_placing *placing);

    /* Hands over the region's generic cubes. */
    bool (*list_cubes)(const zc_region *region, zc_cube_batch_fn visit, void *context);
} zc_pointwise_loops;

ZC_DECLARE_LOOPS(zc_pointwise_loops);
