/* How a figure follows from two of its vertices, the origin O and V, and one or two more.
 *
 * Those are *neighbours* of OV: points (along V + w) / over, where w is at right angles to V and
 * |w|^2 = height |V|^2. A polygon is fixed by one neighbour P, and a solid by two, P and Q, at a
 * known distance. Where OV is an edge, OP and OQ are edges too.
 */
#pragma once

#include "geometry/shapes.h"

typedef struct {
    zc_what shape;
    int32_t along, over, height;
    int32_t gap;         /* 6 |P - Q|^2 / |V|^2; 0 for a polygon, whose Q is its P */
    int32_t divisor;     /* of the combinations */
    int8_t vertex[8][3]; /* as combinations of V, P and Q; a polygon's go around it */
} zc_recipe;

/* Recipe number `shape` is the one for its edge; those for diagonals follow. NULL past the last. */
const zc_recipe *zc_nth_recipe(uint32_t index);
