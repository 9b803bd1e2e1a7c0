/* Sheets: one count of solids in a cubic grid. The large scales go to shifts, and the symmetric
 * points of the others to lines.
 *
 *     all(t) = sum over the sheets (C, D), and their generic points (A, B) that fit, of
 *              24 copies prod_i (n + 1 - t w_i(A, B)),
 *
 * where a point may have a side of either parity. One of even side is another point at twice the
 * scale, so all(t) - all(2t) is the share of the scale t, and in a sum over t most of it cancels.
 *
 * A few curves cut a sheet into cells, in each of which the product is one polynomial, of degree 6.
 * Its sum follows from the sums of the 28 monomials over the points before a curve. The curves of
 * all sheets, at all scales, are the levels of a few functions (segments.c). So the points of the
 * plane are put into a tree once, level by level, and each sheet reads the tree when its level is
 * reached (loops.c).
 *
 * The scale t has O(n / t) sheets. Time O(n log^2 n). Memory O(sqrt n), and that of shifts.
 */
#pragma once

#include "count/methods/lines/lines.h"
#include "count/methods/sheets/segments.h"

extern const zc_algorithm zc_sheets;

/* A kind for each family. It adds the family's share of all(t) for the scales t in the stage's
 * bounds, as far as they remain of the sum of all(t) - all(2t) up to the stage's scale. A slice is
 * a range of levels. */
extern const zc_task zc_family_tasks[ZC_FAMILIES];

/* For the first two families, at one scale of cubes. Only files of release 1.1.0 have these. */
extern const zc_task zc_one_scale_tasks[2];

/* An empty batch for the scales from `scale` on, in the worker's scratch. */
zc_batch zc_batch_for(const zc_worker *worker, const zc_shape *shape, zc_family family,
                      int64_t scale);
