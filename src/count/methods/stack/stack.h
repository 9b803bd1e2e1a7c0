/* Stack: the method `sweep` for solids within the tetrahedron.
 *
 *     h(w) = sum of cubes(q) over the points q of the chamber and the copies whose depth is w
 *
 * is the histogram before its scales; up to symmetry a point counts once. Each task tallies a slice
 * of one shell of depths.
 *
 * Time O(n^2): one update for each copy that fits. Memory: 8 bytes a term, and O(sqrt n) on each
 * thread.
 */
#pragma once

#include "count/core/region.h"
#include "count/lanes/dispatch.h"
#include "count/methods/stack/gauges.h"

extern const zc_algorithm zc_stack;

extern const zc_task zc_stack_task;

/* Adds stages for the figures at the scales above `scale`. Their depths are at most ZC_MAX_SWEEP.
 */
void zc_plan_stack(zc_plan *plan, const zc_shape *shape, int64_t scale);

typedef struct {
    /* The generic points of a region, whose "widths" are depths by the gauge of that number, and
     * are those of the tally. False if it was stopped. */
    bool (*tally)(zc_tally *tally, const zc_region *region, uint32_t gauge);
} zc_stack_loops;

ZC_DECLARE_LOOPS(zc_stack_loops);
