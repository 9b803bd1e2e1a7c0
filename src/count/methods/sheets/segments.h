/* Finding the segments of the sheets; segments.c explains them. */
#pragma once

#include "count/methods/sheets/batch.h"

/* Holds the levels of a family's segments, for a greatest width in the range. */
zc_range zc_levels_of(const zc_shape *shape, zc_family family, zc_range widest, uint32_t places);

/* Adds the segments of a scale, which count negatively if it is even. A batch that fills up is
 * summed on the way. */
void zc_find_segments(zc_batch *batch, int64_t scale);
