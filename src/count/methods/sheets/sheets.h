/* Sheets: one count of cubes in a cubic grid. The large scales and the symmetric points are done as
 * by lines.
 *
 *     all(t) = sum over the sheets (C, D), and their generic points (A, B) that fit, of
 *              24 prod_i (n + 1 - t w_i(A, B)),
 *
 * where a point may have a side of either parity. One of even side is another point at twice the
 * scale, so all(t) - all(2t) is the share of the scale t, and in a sum over t most of it cancels.
 *
 * On each side of a sheet's crease the product is one polynomial, of degree 6. Its sum follows from
 * the sums of the 28 monomials over the points below a *border*: the ends of the lines, or the
 * crease. After a shear, the borders of all sheets are the levels of just two functions
 * (segments.h). So the points of the plane are put into a tree once, level by level, and each sheet
 * reads the tree when its level is reached (loops.c).
 *
 * The scale t has O(n / t) sheets, and as many points. Time O(n log^2 n). Memory O(sqrt n).
 */
#pragma once

#include "count/methods/lines/lines.h"
#include "count/methods/sheets/monomials.h"
#include "count/methods/sheets/segments.h"

extern const zc_algorithm zc_sheets;

/* After the kinds of task of lines, one for each zc_border. It adds that border's share of all(t)
 * if the stage's scale t is odd, and takes it away if t is even. The `more` of the plan's tables is
 * a zc_powers for each V. */
enum { ZC_SHEETS_BORDERS = ZC_LINES_KINDS };

typedef struct {
    /* Adds the places of a batch that has its points. `tree` has ZC_NODE_BYTES for each of its
     * lines, and one more. False if it was stopped. */
    bool (*sum)(zc_wide *places, const zc_batch *batch, const zc_powers *powers, void *tree,
                zc_runner *runner);
} zc_sheet_loops;

enum { ZC_NODE_BYTES = 512 };

ZC_DECLARE_LOOPS(zc_sheet_loops);
