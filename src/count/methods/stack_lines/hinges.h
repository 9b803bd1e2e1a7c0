/* The depths of gauges.h in another shape, which shows where a line must be cut:
 *
 *     4 depth = base + sum over the hinges g of max(0, g).
 *
 * A quarter of a hinge is what the depth gains when one normal's greatest vertex moves along an
 * edge, so it is at most sqrt 3 times the side in size. One with an A^2 rises with A throughout the
 * chamber, so a line meets only its greater root. test_grids.c proves that this is the gauge.
 */
#pragma once

#include "count/methods/stack/gauges.h"

enum { ZC_MOST_HINGES = 6 };

typedef struct {
    zc_depth_form base;
    uint32_t count;
    zc_depth_form hinges[ZC_MOST_HINGES]; /* with aa = 0 or 1 */
} zc_hinged_gauge;

/* clang-format off */
static const zc_hinged_gauge zc_hinged_gauges[] = {
    {{0, 8, 4,  0,  0,  0, -4,  0, 0,  0}, 6,
     {{1,  0, -2,  2,  1,  2,  2, -1,  0, -1}, {1,  0, -2, -2,  1, -2,  2, -1,  0, -1},
      {1, -2,  2,  0, -1,  0,  2, -1,  2,  1}, {1, -2, -2,  0, -1,  0, -2, -1,  2,  1},
      {1, -2,  0,  2, -1, -2,  0,  1, -2, -1}, {1, -2,  0, -2, -1,  2,  0,  1, -2, -1}}},
    {{1, 2, 3,  1, -1, -1, -1,  0, 0,  0}, 2,
     {{0,  1, -2,  1,  1,  1,  0,  0, -1, -1}, {0,  1, -1, -2,  1,  0,  1, -1,  1,  0}}},
    {{1, 2, 1,  1, -1,  3,  1,  0, 0,  0}, 2,
     {{1, -1, -1,  0,  0, -2,  1,  0, -1, -1}, {1, -1,  0, -1,  0, -1, -2, -1,  1,  0}}},
    {{2, 2, 3, -1,  0,  1, -1, -1, 0, -1}, 2,
     {{0,  1, -2, -1, -1, -1,  0,  0, -1,  1}, {0,  1, -1,  2, -1,  0,  1,  1,  1,  0}}},
};
/* clang-format on */
