/* What a filter leaves of the sides, classes, scales and multipliers that make up the figures.
 *
 * A figure comes from an irreducible cube of an odd side d, and has
 *
 *     side^2 = unit d^2 norm,
 *
 * where the norm is t^2 for a solid at the scale t, and norm(m, n) for a polygon.
 */
#pragma once

#include "request/request.h"

/* A rotation about an axis has C = D = 0, and the identity B = 0 too. */
static inline zc_orientation zc_orientation_of(zc_quaternion q)
{
    return q.c > 0 ? ZC_OBLIQUE : q.b > 0 ? ZC_TURNED : ZC_ALIGNED;
}

/* The values of side^2 that the filter takes and that a figure in the grid may have. */
zc_range zc_wanted_sizes(const zc_request *request, const zc_shape *shape);

/* Those of all the shapes of a sum. */
zc_range zc_all_wanted_sizes(const zc_request *request);

/* No wanted figure with side^2 in `sizes` comes from a cube with a greater side. */
int64_t zc_last_wanted_side(const zc_request *request, const zc_shape *shape, zc_range sizes);

/* The norms that give a cube of this side a figure with side^2 in `sizes`. */
static inline zc_range zc_norms_for(const zc_shape *shape, int64_t side, zc_range sizes)
{
    const int64_t least = zc_size_unit(shape) * side * side;
    return (zc_range){(sizes.first - 1) / least + 1, sizes.last / least};
}

/* The scales with those norms. */
static inline zc_range zc_scales_for(zc_range norms)
{
    return (zc_range){zc_small_sqrt(norms.first - 1) + 1, zc_small_sqrt(norms.last)};
}

/* The multipliers m >= 1, n >= 0 with a norm in a range, by n and then by m. */
typedef struct {
    zc_ring ring;
    zc_range norms;
    int64_t m, n, last_m, last_n;
} zc_multipliers;

/* Those that give polygons of this orientation that may fit the room, which is sorted and before
 * the stretch. The first is found by a step. */
zc_multipliers zc_wanted_multipliers(zc_ring ring, zc_widths room, zc_vector normal,
                                     zc_orientation wanted, zc_range norms);

/* False after the last. */
static inline bool zc_next_multiplier(zc_multipliers *at)
{
    for (at->m++; at->m > at->last_m;) {
        at->last_m = zc_last_multiplier(at->ring, at->norms.last, ++at->n);
        if (at->last_m < 1 || at->n > at->last_n) {
            at->last_m = 0;
            return false;
        }
        at->m = zc_max(zc_last_multiplier(at->ring, at->norms.first - 1, at->n), 0) + 1;
    }
    return true;
}
