/* Shells: the method `sweep` for solids in a cubic grid.
 *
 *     h(m) = sum of cubes(q) copies (1, p + q, pq) over the points of the chamber with largest
 * width m
 *
 * is the histogram before its scales. Each task tallies a slice of one shell. A table keeps the
 * histogram, and scales it at the end. A count turns each shell into places at once.
 *
 * Time O(n^2): one update for each point. Memory O(n) for a table, O(sqrt n) for a count.
 */
#pragma once

#include "count/core/region.h"
#include "count/lanes/dispatch.h"

extern const zc_algorithm zc_shells;

extern const zc_task zc_shell_task;

/* Adds stages for the figures at the scales above `scale`. */
void zc_plan_shells(zc_plan *plan, const zc_shape *shape, int64_t scale);

typedef struct {
    /* The region's widths have cells in the tally. False if it was stopped. */
    bool (*tally)(zc_tally *tally, const zc_region *region);
} zc_shell_loops;

ZC_DECLARE_LOOPS(zc_shell_loops);
