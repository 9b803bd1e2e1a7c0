/* The depths of the solids within the tetrahedron, as functions of a point of the chamber.
 *
 * A depth is half the sum, over the four normals f, of the greatest f.v at a vertex v. Each choice
 * of four vertices makes that a quadratic form in (A, B, C, D), and the depth is the greatest of
 * the forms. A *gauge* lists those that are the greatest somewhere in the chamber.
 *
 * The chamber is spanned by (1, 0, 0, 0), (1, 1, 0, 0), (2, 1, 1, 0) and (3, 1, 1, +-1). In that
 * basis no form has a negative coefficient, so a depth rises along each; and every other choice is,
 * coefficient by coefficient, at most one that is listed. test_grids.c proves both.
 */
#pragma once

#include "geometry/chamber.h"

typedef struct {
    int32_t aa, ab, ac, ad, bb, bc, bd, cc, cd, dd;
} zc_depth_form;

enum { ZC_MOST_FORMS = 13 };

typedef struct {
    int32_t least, most; /* the depth is between these multiples of the side */
    uint32_t count;
    zc_depth_form forms[ZC_MOST_FORMS]; /* of four times the depth */
} zc_gauge;

/* clang-format off */
static const zc_gauge zc_gauges[] = {
    /* The cube at the scale 2, the least at which its vertices have even sums */
    {4, 6, 13, {{2, 6, 4,  2,  0,  2,  0, -2,  2,  0}, {2, 8, 0,  0,  2,  0,  0, -2,  0, -2},
                {3, 4, 4, -4, -1,  0,  0, -1,  0, -1}, {3, 4, 4,  0, -1,  4,  0, -1,  0, -1},
                {3, 4, 4,  4, -1,  0,  0, -1,  0, -1}, {3, 6, 0, -2,  1,  2,  0, -1, -2, -3},
                {3, 6, 2,  0,  1,  0,  2, -3,  2, -1}, {4, 2, 4,  2, -2,  2,  0,  0, -2, -2},
                {4, 4, 2, -2,  0,  2,  2, -2,  0, -2}, {4, 4, 2,  2,  0, -2,  2, -2,  0, -2},
                {5, 2, 0, -2, -1,  2,  0, -3,  2, -1}, {5, 2, 2,  0, -1,  0,  2, -1, -2, -3},
                {6, 0, 0,  0, -2,  0,  0, -2,  0, -2}}},
    /* The tetrahedron, and its reflection in a point */
    {1, 3,  4, {{1, 2, 3,  1, -1, -1, -1,  0,  0,  0}, {1, 3, 1,  2,  0,  0, -1,  0, -1, -1},
                {1, 3, 2, -1,  0, -1,  0, -1,  1,  0}, {1, 4, 0,  0,  1,  0,  0, -1,  0, -1}}},
    {1, 3,  4, {{1, 2, 1,  1, -1,  3,  1,  0,  0,  0}, {2, 1, 0,  1, -1,  1,  2,  0, -1, -1},
                {2, 1, 1,  0, -1,  2, -1, -1,  1,  0}, {3, 0, 0,  0, -1,  0,  0, -1,  0, -1}}},
    /* The octahedron */
    {2, 4,  4, {{2, 2, 3, -1,  0,  1, -1, -1,  0, -1}, {2, 3, 1, -2, -1,  0, -1, -1, -1,  0},
                {2, 3, 2,  1, -1,  1,  0,  0,  1, -1}, {2, 4, 0,  0, -2,  0,  0,  0,  0,  0}}},
};
/* clang-format on */

/* Which gauge is that of copy 0 or 1 of a solid. */
static inline uint32_t zc_gauge_number(const zc_shape *shape, uint32_t copy)
{
    return shape->id == ZC_CUBES ? 0 : shape->id == ZC_TETRAHEDRA ? 1 + copy : 3;
}

/* Up to symmetry the two tetrahedra of a cube are one, and fit where either does. This number
 * stands for the lesser of their depths, which rises as they do, and has the same bounds. */
enum { ZC_EITHER_TETRAHEDRON = 4 };

static inline zc_range zc_gauges_of(uint32_t number)
{
    return number == ZC_EITHER_TETRAHEDRON ? (zc_range){1, 2} : (zc_range){number, number};
}

/* The numbers of the depths that count apart. */
static inline zc_range zc_numbers_of(const zc_shape *shape, bool joins_copies)
{
    if (joins_copies && shape->copies > 1)
        return (zc_range){ZC_EITHER_TETRAHEDRON, ZC_EITHER_TETRAHEDRON};
    return (zc_range){zc_gauge_number(shape, 0), zc_gauge_number(shape, shape->copies - 1)};
}

/* For integers, and for vectors of them. */
#define ZC_FORM_AT(f, a, b, c, d)                                                                  \
    ((a) * ((f).aa * (a) + (f).ab * (b) + (f).ac * (c) + (f).ad * (d)) +                           \
     (b) * ((f).bb * (b) + (f).bc * (c) + (f).bd * (d)) + (c) * ((f).cc * (c) + (f).cd * (d)) +    \
     (d) * (d) * (f).dd)

static inline int64_t zc_depth_at(const zc_gauge *gauge, zc_quaternion q)
{
    int64_t most = 0;
    for (uint32_t k = 0; k < gauge->count; k++)
        most = zc_max(most, ZC_FORM_AT(gauge->forms[k], q.a, q.b, q.c, q.d));
    return most / 4;
}

static inline int64_t zc_depth_by(uint32_t number, zc_quaternion q)
{
    const zc_range gauges = zc_gauges_of(number);
    const int64_t depth = zc_depth_at(&zc_gauges[gauges.first], q);
    return gauges.last > gauges.first ? zc_min(depth, zc_depth_at(&zc_gauges[gauges.last], q))
                                      : depth;
}
