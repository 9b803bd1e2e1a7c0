/* The six regular figures: how each comes from a cube, and how wide it is. */
#pragma once

#include "arith/quadratic.h"
#include "geometry/vector.h"
#include "zcubes.h"

enum { ZC_SHAPE_COUNT = 6 };

/* The one description of a shape. A solid is built on the three edges of a frame; a polygon on
 * two vectors u and v = tau u of its ring. */
typedef struct {
    zc_what id;
    const char *singular;
    uint32_t vertex_count;
    int8_t vertex[8][3]; /* as combinations of the edges, or of u and v */
    uint32_t copies;     /* 2 where the figure and its reflection in a point differ */
    uint32_t stretch;    /* the widths are this times those of the rule below */

    /* A solid's width along an axis is the sum of the `summands` largest sizes in that row of the
     * matrix. A polygon has summands = 0. */
    uint32_t summands;

    /* A polygon's width is |u| + |v| (Gaussian) or max(|u|, |v|, |u - v|) (Eisenstein). */
    zc_ring ring;
} zc_shape;

/* NULL if `what` is not a shape. */
const zc_shape *zc_shape_of(zc_what what);

static inline bool zc_is_solid(const zc_shape *shape)
{
    return shape->summands > 0;
}

/* 2 where the widths from the chamber are all odd: a whole row adds up to the side, modulo 2. */
static inline uint32_t zc_width_step(const zc_shape *shape)
{
    return shape->summands == 3 ? 2 : 1;
}

/* Along the three axes. Also the room that a box offers. */
typedef struct {
    int64_t along[3];
} zc_widths;

static inline int64_t zc_largest(zc_widths widths)
{
    return zc_max(widths.along[0], zc_max(widths.along[1], widths.along[2]));
}

static inline int64_t zc_row_width(uint32_t summands, int64_t x, int64_t y, int64_t z)
{
    const int64_t a = zc_max(x, -x), b = zc_max(y, -y), c = zc_max(z, -z);
    if (summands == 1)
        return zc_max(a, zc_max(b, c));
    return summands == 2 ? a + b + c - zc_min(a, zc_min(b, c)) : a + b + c;
}

/* Before the stretch. */
zc_widths zc_solid_widths(uint32_t summands, const zc_frame *frame);

/* The greatest side of a cube whose solid is at most `width` wide along some axis, before the
 * stretch: the largest size in a row is at least side / sqrt 3, and two add up to the side. */
static inline int64_t zc_greatest_side(uint32_t summands, int64_t width)
{
    return summands == 1 ? width * 7 / 4 : width;
}

/* Copy 0 or 1 of the shape on a frame; a polygon's u and v are the first two edges. */
void zc_shape_vertices(zc_vector vertices[8], const zc_shape *shape, const zc_frame *frame,
                       uint32_t copy);

/* Of a solid's or a square's frame. */
zc_orientation zc_frame_orientation(const zc_frame *frame);

/* Whether a filter of orientations takes this one. */
static inline bool zc_takes(zc_orientation wanted, zc_orientation orientation)
{
    return wanted == ZC_ANY_ORIENTATION || wanted == orientation ||
           (wanted == ZC_TILTED && orientation != ZC_ALIGNED);
}

/* Translates the vertices until the least coordinate along each axis is 0; returns the greatest. */
zc_vector zc_push_into_corner(zc_vector *vertices, uint32_t count);

/* A figure in the order that zc_figure promises. A polygon's vertices must go around it. */
zc_figure zc_make_figure(const zc_shape *shape, const zc_vector *vertices);
