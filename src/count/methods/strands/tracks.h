/* A *track* is a line or a strand: a polygon for each t = 0..last. This cuts it into pieces.
 *
 * A *row* is the polygon seen along an axis, or along a normal of the tetrahedron. Its width there
 * is p + q: the sizes of a square's two edges, or the gaps between a triangle's three vertices.
 * Each is a polynomial in t until one of them turns negative, and so is every width or depth. A
 * piece ends there, or where a width or the depth crosses its bound.
 *
 * 32 bits suffice. A track keeps within twice the radius that can fit a grid n < 2^27, so its
 * polygons have a side below 3.3 n, and no width or depth, nor a step of one, comes near 16 n.
 */
#pragma once

#include "count/lanes/lanes.h"

/* Always constants, so that each kind compiles to loops of its own. */
typedef struct {
    zc_ring ring;
    bool by_depth;
    uint32_t copies; /* 2 where they have their own depths */
    uint32_t terms;  /* of a polynomial: 3 on a line, 2 on a strand */
} track_kind;

/* at[0] + at[1] t + at[2] t^2 */
typedef struct {
    lanes at[3];
} polynomial;

typedef struct {
    polynomial p[4], q[4];
    lanes last; /* negative in a dead lane */
} track;

INLINE uint32_t rows_of(track_kind kind)
{
    return kind.by_depth ? 4 : 3;
}

INLINE uint32_t sizes_of(track_kind kind)
{
    return kind.by_depth ? kind.copies : 3;
}

INLINE lanes value_at(track_kind kind, const polynomial *f, lanes t)
{
    return f->at[0] + t * (kind.terms == 3 ? f->at[1] + t * f->at[2] : f->at[1]);
}

/* Moves t = 0 to t = `by`. */
INLINE void move_on(track_kind kind, polynomial *f, lanes by)
{
    f->at[0] = value_at(kind, f, by);
    if (kind.terms == 3)
        f->at[1] += 2 * (by * f->at[2]);
}

/* Where the gap f starts negative, swaps its two vertices. */
INLINE void reflect(track_kind kind, polynomial *f, polynomial *other)
{
    const lanes test = f->at[0];
    UNROLLED
    for (uint32_t k = 0; k < kind.terms; k++) {
        if (kind.ring)
            other->at[k] = pick(test, other->at[k] + f->at[k], other->at[k]);
        f->at[k] = pick(test, -f->at[k], f->at[k]);
    }
}

/* Leaves no p or q negative at t = 0. */
INLINE void sort_rows(track_kind kind, track *it)
{
    UNROLLED
    for (uint32_t i = 0; i < rows_of(kind); i++) {
        reflect(kind, &it->p[i], &it->q[i]);
        reflect(kind, &it->q[i], &it->p[i]);
        if (kind.ring)
            reflect(kind, &it->p[i], &it->q[i]);
    }
}

/* Width i before the stretch, or the depth of copy i. It is right while no p or q is negative.
 * After that it is too small, as it measures to vertices that are no longer the outermost.
 *
 * A triangle's highest vertex is (2p + q) / 3 above its centre, and a square's (p + q) / 2. A
 * hexagon is the sum of a triangle and its reflection. */
INLINE polynomial size_of(track_kind kind, const track *it, uint32_t i)
{
    const int32_t third = -0x55555555; /* modulo 2^32 */
    const uint32_t first = kind.by_depth ? 0 : i, last = kind.by_depth ? 3 : i;
    polynomial size = {0};
    UNROLLED
    for (uint32_t k = 0; k < kind.terms; k++) {
        lanes p = {0}, q = {0};
        UNROLLED
        for (uint32_t row = first; row <= last; row++) {
            p += it->p[row].at[k];
            q += it->q[row].at[k];
        }
        if (kind.copies == 2)
            size.at[k] = (i ? q : p) + (i ? -1 : 1) * ((q - p) * third);
        else
            size.at[k] = kind.by_depth && kind.ring == ZC_GAUSSIAN ? (p + q) >> 1 : p + q;
    }
    return size;
}

/* Negative where nothing can fit from t = `from` on. A size stays past its bound if it is so at
 * both ends, and has no dip between them. */
INLINE lanes is_over(track_kind kind, const int32_t most[3], const track *it, lanes from)
{
    lanes over = all(kind.by_depth ? -1 : 0);
    UNROLLED
    for (uint32_t i = 0; i < sizes_of(kind); i++) {
        const polynomial size = size_of(kind, it, i);
        const lanes may_dip = -size.at[2] & (size.at[1] + size.at[2] * (2 * from + 1));
        const lanes stays_past = (most[i] - value_at(kind, &size, from)) &
                                 (most[i] - value_at(kind, &size, it->last)) & ~may_dip;
        over = kind.by_depth ? over & stays_past : over | stays_past;
    }
    return over | (it->last - from);
}

/* For f(0) >= 0: about 1 / t for the first root t > 0 of f + 1/2, or not positive if it has none.
 * It comes as the bits of a float, which order as integers do.
 *
 * A piece that is cut short is still a piece, so the rate only must not be too small. Each of the
 * dozen roundings is within 2^-24. Where a subtraction magnifies them, |4ac| is at most about b^2,
 * and the 2^-16 b^2 added here outweighs them. Elsewhere the 2^-16 of first_length does. */
INLINE lanes rate_of(track_kind kind, const polynomial *f)
{
    const floats c = to_floats(f->at[0]) + 0.5F, half_b = to_floats(f->at[1]) * -0.5F;
    if (kind.terms == 2)
        return (lanes)(to_floats(-f->at[1]) / c);
    const lanes square = (lanes)(half_b * half_b * (1 + 0x1p-16F) - to_floats(f->at[2]) * c);
    return (lanes)((half_b + rough_root((floats)square)) / c) | (square & INT32_MIN);
}

/* The points on the first piece of a track whose rows are sorted: at most 2^24. */
INLINE lanes first_length(track_kind kind, const int32_t most[3], const track *it)
{
    lanes rate = (lanes)((floats){0} + 0x1p-24F);
    UNROLLED
    for (uint32_t i = 0; i < sizes_of(kind); i++) {
        const polynomial size = size_of(kind, it, i);
        const lanes spare = most[i] - size.at[0];

        /* Where it is too large, the piece lasts while -1 - spare is not negative. */
        const polynomial margin = {{spare ^ spare >> 31, pick(spare, size.at[1], -size.at[1]),
                                    pick(spare, size.at[2], -size.at[2])}};
        rate = lanes_max(rate, rate_of(kind, &margin));
    }
    UNROLLED
    for (uint32_t i = 0; i < rows_of(kind); i++)
        rate = lanes_max(rate, lanes_max(rate_of(kind, &it->p[i]), rate_of(kind, &it->q[i])));
    return lanes_min(__builtin_convertvector((1 - 0x1p-16F) / (floats)rate, lanes), it->last) + 1;
}

/* The polygons at t = 0..steps. */
typedef struct {
    polynomial size[3]; /* the widths, or the depth three times */
    lanes steps;        /* -1 if they do not fit */
} track_piece;

/* The first piece of one copy. Its length is 0 in a dead lane. */
INLINE track_piece first_piece(track_kind kind, const int32_t most[3], const track *it,
                               lanes length, uint32_t copy)
{
    track_piece first = {.steps = length - 1};
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        first.size[i] = size_of(kind, it, kind.by_depth ? copy : i);
        first.steps |= (most[kind.by_depth ? 0 : i] - first.size[i].at[0]) >> 31;
    }
    return first;
}

INLINE void drop_piece(track_kind kind, track *it, lanes length)
{
    UNROLLED
    for (uint32_t i = 0; i < rows_of(kind); i++) {
        move_on(kind, &it->p[i], length);
        move_on(kind, &it->q[i], length);
    }
    it->last -= length;
}
