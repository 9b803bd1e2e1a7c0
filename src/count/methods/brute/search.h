/* The figures whose least vertex is the origin, from their definitions.
 *
 * The edges at that vertex are positive vectors of one length, and are searched in pairs and
 * triples.
 */
#pragma once

#include "geometry/shapes.h"

typedef struct zc_search zc_search;

struct zc_search {
    /* Set by the caller. No edge is longer than the sides, or leaves the plane with this normal. */
    zc_widths sides;
    zc_vector normal;

    /* The origin comes first among the vertices, and then its neighbours. */
    void (*found)(const zc_search *search, const zc_vector *vertices, uint32_t count);
    void *context;

    zc_vector *edges; /* ascending */
    size_t count;
    zc_i128 square; /* of their length */
};

/* False if memory ran out. Then free() the edges. */
bool zc_start_search(zc_search *search);

/* Those of one shape and squared side. */
void zc_search_size(zc_search *search, zc_what shape, int64_t square);

/* No edge has a greater squared length. */
static inline int64_t zc_squared_diagonal(zc_widths sides)
{
    const zc_vector diagonal = zc_vector_from(sides.along);
    return (int64_t)zc_dot(diagonal, diagonal);
}
