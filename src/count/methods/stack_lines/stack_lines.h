/* Stack lines: the method `lines` for one count of solids within the tetrahedron.
 *
 *     count = sum over the copies, the scales t, the lines of the chamber and their pieces, of
 *             24 sum over the A of the piece of C(n - t w(A) + 3, 3),
 *
 * and the symmetric points one by one. On a piece the depth w is a quadratic in A, and six times
 * the binomial is the places of the widths (w, w, w) in the box (n, n + 1, n + 2): so a piece is
 * summed as in lines.h. Where a figure counts once, a line gives its length. The large scales go to
 * stack.
 *
 * Time O(n^1.5). Memory O(sqrt n).
 */
#pragma once

#include "count/methods/stack/stack.h"

extern const zc_algorithm zc_stack_lines;

/* The generic points at the stage's scale. */
extern const zc_task zc_stack_line_task;

/* ---- The loops ---- */

typedef struct {
    uint32_t gauge; /* its number */
    int64_t n, scale;
    bool counts_once;
} zc_stacking;

typedef struct {
    /* Adds six times the places of the region's generic points. Its "widths" are depths, from 1 to
     * at most n / scale. False if it was stopped. */
    bool (*sum)(zc_wide *sixths, const zc_region *region, const zc_stacking *stacking);
} zc_stack_line_loops;

ZC_DECLARE_LOOPS(zc_stack_line_loops);
