/* The least box around some points. */
#pragma once

#include "zcubes.h"

/* Holds nothing, until it is widened. */
#define EMPTY_BOUNDS                                                                               \
    ((zc_bounds){{INT64_MAX, INT64_MAX, INT64_MAX}, {INT64_MIN, INT64_MIN, INT64_MIN}})

static inline void widen(zc_bounds *box, const int64_t p[3])
{
    for (uint32_t i = 0; i < 3; i++) {
        box->low[i] = p[i] < box->low[i] ? p[i] : box->low[i];
        box->high[i] = p[i] > box->high[i] ? p[i] : box->high[i];
    }
}

static inline void widen_to_figure(zc_bounds *box, const zc_figure *figure)
{
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        widen(box, figure->vertices[k]);
}

/* The last axis along which the box has no width, or 3. */
static inline uint32_t flat_axis(const zc_bounds *box)
{
    for (uint32_t axis = 3; axis-- > 0;)
        if (box->low[axis] == box->high[axis])
            return axis;
    return 3;
}

static inline int compare_places(const int64_t a[3], const int64_t b[3])
{
    for (uint32_t i = 0; i < 3; i++)
        if (a[i] != b[i])
            return a[i] < b[i] ? -1 : 1;
    return 0;
}
