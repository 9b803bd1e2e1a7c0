/* The one table of what can be counted. */
#pragma once

#include "geometry/shapes.h"

/* Term n is the sum of `shapes` shapes from `first_shape`, in the grid n - lag, over `divisor`. */
typedef struct {
    const char *name;
    zc_what first_shape;
    uint32_t shapes;
    bool by_points; /* a cube counts as its lattice points */
    bool is_oeis;
    int32_t lag;
    uint32_t divisor, first_index;
    zc_within within; /* these three are its own filter */
    zc_up_to up_to;
    zc_orientation orientation;
} zc_sequence;

/* NULL if there is none. */
const zc_sequence *zc_sequence_of(zc_what what);

/* The N of term n's grid. A grid below 0 is as empty as the grid 0. */
static inline uint64_t zc_size_at(const zc_sequence *sequence, uint64_t n)
{
    const zc_i128 size = (zc_i128)n - sequence->lag;
    return size < 0 ? 0 : size > UINT64_MAX ? UINT64_MAX : (uint64_t)size;
}

/* Whether it counts solids, each as one. */
static inline bool zc_counts_solids(const zc_sequence *sequence)
{
    return zc_is_solid(zc_shape_of(sequence->first_shape)) && !sequence->by_points;
}
