/* Integer vectors, and frames: the three edges of a cube at a vertex.
 *
 * Coordinates are 128 bits wide because a product of two inputs reaches 2^102. Dot and cross
 * products are exact for coordinates below 2^62.
 */
#pragma once

#include "arith/integer.h"

typedef struct {
    zc_i128 x[3];
} zc_vector;

/* edge[j] is column j of the cube's matrix. */
typedef struct {
    zc_vector edge[3];
} zc_frame;

static inline zc_vector zc_vector_from(const int64_t x[3])
{
    return (zc_vector){{x[0], x[1], x[2]}};
}

static inline void zc_vector_store(int64_t x[3], zc_vector v)
{
    for (uint32_t i = 0; i < 3; i++)
        x[i] = (int64_t)v.x[i];
}

static inline zc_vector zc_add(zc_vector a, zc_vector b)
{
    return (zc_vector){{a.x[0] + b.x[0], a.x[1] + b.x[1], a.x[2] + b.x[2]}};
}

static inline zc_vector zc_subtract(zc_vector a, zc_vector b)
{
    return (zc_vector){{a.x[0] - b.x[0], a.x[1] - b.x[1], a.x[2] - b.x[2]}};
}

static inline zc_vector zc_times(zc_vector a, zc_i128 factor)
{
    return (zc_vector){{a.x[0] * factor, a.x[1] * factor, a.x[2] * factor}};
}

static inline zc_vector zc_divide(zc_vector a, zc_i128 divisor)
{
    return (zc_vector){{a.x[0] / divisor, a.x[1] / divisor, a.x[2] / divisor}};
}

/* m a + n b */
static inline zc_vector zc_combine(zc_i128 m, zc_vector a, zc_i128 n, zc_vector b)
{
    return zc_add(zc_times(a, m), zc_times(b, n));
}

static inline zc_i128 zc_dot(zc_vector a, zc_vector b)
{
    return a.x[0] * b.x[0] + a.x[1] * b.x[1] + a.x[2] * b.x[2];
}

static inline zc_vector zc_cross(zc_vector a, zc_vector b)
{
    return (zc_vector){{a.x[1] * b.x[2] - a.x[2] * b.x[1], a.x[2] * b.x[0] - a.x[0] * b.x[2],
                        a.x[0] * b.x[1] - a.x[1] * b.x[0]}};
}

/* The gcd of the coordinates. */
static inline zc_i128 zc_content(zc_vector a)
{
    return zc_gcd(zc_gcd(a.x[0], a.x[1]), a.x[2]);
}

/* Lexicographic. */
static inline int zc_vector_compare(zc_vector a, zc_vector b)
{
    const uint32_t i = a.x[0] != b.x[0] ? 0 : a.x[1] != b.x[1] ? 1 : 2;
    return zc_compare(a.x[i], b.x[i]);
}

/* Whichever of a and -a is lexicographically greater. */
static inline zc_vector zc_positive(zc_vector a)
{
    const zc_vector zero = {{0}};
    return zc_vector_compare(a, zero) < 0 ? zc_subtract(zero, a) : a;
}

/* Lexicographic, by insertion: there are never more than eight. */
static inline void zc_sort_vectors(zc_vector *vectors, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++) {
        const zc_vector moved = vectors[i];
        uint32_t j = i;
        for (; j > 0 && zc_vector_compare(vectors[j - 1], moved) > 0; j--)
            vectors[j] = vectors[j - 1];
        vectors[j] = moved;
    }
}

static inline zc_frame zc_frame_times(const zc_frame *frame, zc_i128 factor)
{
    return (zc_frame){{zc_times(frame->edge[0], factor), zc_times(frame->edge[1], factor),
                       zc_times(frame->edge[2], factor)}};
}

static inline zc_frame zc_frame_divide(const zc_frame *frame, zc_i128 divisor)
{
    return (zc_frame){{zc_divide(frame->edge[0], divisor), zc_divide(frame->edge[1], divisor),
                       zc_divide(frame->edge[2], divisor)}};
}

/* The gcd of all nine entries: 1 for an irreducible cube. */
static inline zc_i128 zc_frame_content(const zc_frame *frame)
{
    return zc_gcd(zc_gcd(zc_content(frame->edge[0]), zc_content(frame->edge[1])),
                  zc_content(frame->edge[2]));
}

/* Long diagonal 0..3: the sum of the edges, with edge `which` turned round if there is one. */
static inline zc_vector zc_diagonal(const zc_frame *frame, uint32_t which)
{
    const zc_vector sum = zc_add(zc_add(frame->edge[0], frame->edge[1]), frame->edge[2]);
    return which < 3 ? zc_subtract(sum, zc_times(frame->edge[which], 2)) : sum;
}
