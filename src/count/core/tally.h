/* The 16-byte cells that the vector loops add to, in front of a histogram.
 *
 * A cell is {sum of pq, count * 2^40 + sum of p + q}. With p, q <= m it is exact while
 *
 *     count < 2^24,   2 m count < 2^40,   m^2 count < 2^64,
 *
 * which at m = 10^8 allows a count of 2^10. `guard` has the bits of the counts from half the
 * allowance up. A loop looks at it after every 512 updates at most, the least half allowance, and
 * drains the tally when one is set.
 *
 * In front of cells of one limb, a cell is a byte, which carries into the histogram when it wraps.
 */
#pragma once

#include "count/core/histogram.h"

enum { ZC_COUNT_SHIFT = 40, ZC_GUARD_MARGIN = 512, ZC_MAX_LANES = 16 };

typedef uint64_t zc_tally_cell __attribute__((vector_size(16)));

typedef struct {
    zc_tally_cell *cells; /* one for each of the histogram's, and ZC_MAX_LANES spare ones */
    zc_histogram *histogram;
    int32_t first, last; /* widths before the stretch */
    uint32_t shift;      /* 1 where only odd widths have cells */
    uint32_t stretch;
    uint32_t weight; /* the figures that one update stands for */
    uint64_t guard;
} zc_tally;

/* As zc_histogram_aim, for an empty tally and its histogram. */
void zc_tally_aim(zc_tally *tally, const zc_shape *shape, int64_t first, int64_t last);

/* Moves everything to the histogram. */
void zc_tally_drain(zc_tally *tally);
