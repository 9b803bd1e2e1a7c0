/* A batch: segments of one family that wait to be summed together, in a pass through their levels.
 */
#pragma once

#include "count/methods/sheets/loops.h"

typedef struct {
    const zc_sheet_loops *loops;
    const zc_shape *shape;
    zc_family family;
    uint32_t places; /* binary, of the level of a ray */
    zc_range levels; /* fewer than 2^32 */

    zc_wide total; /* the places so far */
    bool is_stopped;

    size_t count, capacity; /* each array has room for that many */
    zc_segment *segments;
    zc_ranked *keys;   /* for each, its level less levels.first, and 2 (v mod 2) + z mod 2 */
    uint32_t parities; /* a bit for each of those four that occurs */

    zc_level_pass pass;
    zc_ranked *chosen, *spare;
} zc_batch;

/* V and Z are less than this. */
static inline int64_t zc_extent_of_sheets(int64_t widest)
{
    return zc_small_sqrt(5 * widest) / 2 + 2;
}

/* For sheets of up to this extent. */
size_t zc_batch_bytes(size_t extent);

/* Gives an empty batch its arrays, in that many bytes that start a cache line. */
void zc_lay_out_batch(zc_batch *batch, void *memory, size_t extent);

/* The table for a pass. NULL if memory ran out; free() it. */
zc_powers *zc_sums_of_powers(size_t extent);

/* Empties the batch into its total. */
void zc_sum_batch(zc_batch *batch);
