/* The widths of a polygon in each lane, and its depths within the tetrahedron. */
#pragma once

#include "count/lanes/lanes.h"

/* The two vectors that a polygon is built on. */
typedef struct {
    lanes x[3], y[3];
} pair;

/* Before the stretch. */
INLINE lane_widths widths_of(zc_ring ring, pair p)
{
    lane_widths w;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        const lanes x = lanes_abs(p.x[i]), y = lanes_abs(p.y[i]);
        w.along[i] = ring ? lanes_max(lanes_max(x, y), lanes_abs(p.x[i] - p.y[i])) : x + y;
    }
    return w;
}

/* A plane's least pair with even sums, by half its products with three of the tetrahedron's
 * normals. With the fourth they add up to 0. */
INLINE pair along_normals(zc_ring ring, pair least)
{
    pair p;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        p.x[i] = ring ? least.x[i] : least.x[i] + least.y[i];
        p.y[i] = ring ? least.y[i] : least.y[i] - least.x[i];
    }
    const lanes x = (p.x[0] + p.x[1] + p.x[2]) >> 1, y = (p.y[0] + p.y[1] + p.y[2]) >> 1;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        p.x[i] -= x;
        p.y[i] -= y;
    }
    return p;
}

/* Of a polygon, and of its reflection in a point. */
typedef struct {
    lanes of[2];
} depth_pair;

/* For a pair along the normals. A hexagon is the sum of a triangle and its reflection. */
INLINE depth_pair depths_of(zc_what shape, pair p)
{
    const lanes zero = {0};
    lanes up = zero, down = zero;
    UNROLLED
    for (uint32_t k = 0; k < 4; k++) {
        const lanes x = k < 3 ? p.x[k] : -(p.x[0] + p.x[1] + p.x[2]);
        const lanes y = k < 3 ? p.y[k] : -(p.y[0] + p.y[1] + p.y[2]);
        if (shape == ZC_SQUARES) {
            down = up += lanes_max(x, zero) + lanes_max(y, zero);
        } else {
            up += lanes_max(lanes_max(x, y), zero);
            down -= lanes_min(lanes_min(x, y), zero);
        }
    }
    return shape == ZC_HEXAGONS ? (depth_pair){{up + down, up + down}} : (depth_pair){{up, down}};
}
