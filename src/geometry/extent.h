/* A grid, and the little that it needs to know of a figure to count its places at any scale.
 *
 * In a box that is the figure's widths; see places.h. The tetrahedron n has the points
 * (b + c, a + c, a + b) with a, b, c >= 0 and a + b + c <= n. They have an even sum, so it holds
 * only figures with an even side^2. Such a figure first fits the tetrahedron
 *
 *     depth = max (a + b + c) - min a - min b - min c,
 *
 * and has C(n - depth + 3, 3) places. Of the 48 symmetries 24 keep the depth, and the others give
 * that of the figure's reflection in a point.
 */
#pragma once

#include "geometry/chamber.h"
#include "geometry/places.h"

typedef struct {
    zc_widths sides; /* of the least box that holds it */
    zc_within within;
    zc_up_to up_to; /* unless it is up to nothing, a figure that fits has one place */
} zc_grid;

static inline bool zc_is_tetrahedral(const zc_grid *grid)
{
    return grid->within == ZC_WITHIN_TETRAHEDRON;
}

/* Whether a figure and its images are one. */
static inline bool zc_joins_images(const zc_grid *grid)
{
    return grid->up_to >= ZC_UP_TO_SYMMETRY;
}

typedef struct {
    zc_widths widths;

    /* For a tetrahedron */
    int64_t step;      /* 1 or 2: its multiples are the scales with an even side^2 */
    int64_t depths[2]; /* of the two copies, at the scale `step` */
} zc_extent;

/* Sets the step and the depths. */
void zc_find_depths(zc_extent *extent, const zc_shape *shape, const zc_frame *frame);

/* Translates the vertices until min a = min b = min c = 0, and returns their depth: INT64_MAX if
 * the first two are an odd side^2 apart. */
int64_t zc_push_into_apex(zc_vector *vertices, uint32_t count);

/* Of the tetrahedron n >= -1. */
static inline zc_u128 zc_tetrahedral_points(int64_t n)
{
    return (zc_u128)(uint64_t)((n + 1) * (n + 2) / 2) * (uint64_t)(n + 3) / 3;
}

/* The least cubic, square or tetrahedral grid that holds an image of the figure, at the scale
 * `step` in a tetrahedron. */
static inline int64_t zc_least_grid(const zc_grid *grid, const zc_extent *extent)
{
    return zc_is_tetrahedral(grid) ? zc_min(extent->depths[0], extent->depths[1])
                                   : zc_largest(extent->widths);
}

/* The greatest scale at which an image fits. */
int64_t zc_last_fitting_scale(const zc_grid *grid, const zc_extent *extent);

/* Six times the mean places of its images, summed over the scales, in time O(1). Where the images
 * are one, six for each scale at which any fits. It is below 2^123 for sides up to 10^9. */
zc_u128 zc_places_at_scales(const zc_grid *grid, const zc_extent *extent, zc_range scales);
