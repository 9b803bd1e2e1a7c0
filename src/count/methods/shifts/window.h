/* The window: the part of the histogram that a block is adding to, in cells of two words.
 *
 * The bound. In a row of a cube's matrix the sum of the 1, 2 or 3 largest sizes varies by a factor
 * of at most sqrt 3, so p and q are at most (1 - 1 / sqrt 3) m < 0.43 m. Words wrap, but a cell
 * that ends in range is exact, and it does while
 *
 *     count < 2^20,   0.86 m count < 2^44,   (0.43 m)^2 count < 2^64.
 *
 * At m = 10^8 that *capacity* is 9976. The guard is the power of two that is a quarter to a half of
 * it, and cells are emptied as soon as one reaches the guard. A shift adds to a cell at most one
 * point of each line with its offset, and those must not outnumber the capacity less the guard. A
 * block counts them beforehand, unless even its pairs of C and D are too few for that.
 */
#pragma once

#include "count/core/worker.h"

typedef struct {
    zc_worker *worker;
    const zc_shape *shape;
    int64_t scale, widest; /* a count takes the scales above that one */

    uint64_t *sums[2], *products[2]; /* for the even widths and the odd ones */
    int64_t first_width;             /* of cell 0; it is even */
    int64_t used[2];                 /* the cells from here on are zero */
} zc_window;

/* The points that a cell can hold, up to this width. */
uint64_t zc_window_capacity(int64_t widest);

/* Moves `cells` cells, from that width on in steps of 2, to the task's result. */
void zc_empty_cells(zc_window *window, int64_t width, int64_t cells);

/* Empties the widths below this even one, and lets the window start there. */
void zc_slide_window(zc_window *window, int64_t first_width);

/* Empties the worker's own histogram in place into the table, or into the count at the scales above
 * `scale`. */
void zc_hand_over(zc_worker *worker, int64_t scale);
