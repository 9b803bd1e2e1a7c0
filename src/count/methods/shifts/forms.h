/* The forms of a line: which row is the widest, and with which entries.
 *
 * With 4m = u^2 - j, and so k = floor(j / 4), a line has at most two:
 *
 *                   widest   u           j
 *     cubes, early  row 2    A + B + D   3 (B^2 + D^2) - (B + C - D)^2
 *            late   row 3    A + B + C   3 (B^2 + C^2) - (B - C - D)^2
 *     tetrahedra,   row 1    A + C       2 (C^2 + D^2) - (B + D)^2
 *            late   2 or 3   A + B       2 B^2 - |2 C^2 - (C + D)^2|
 *     octahedra     row 1    A           C^2 + D^2 - B^2
 *
 * A line of cubes or tetrahedra with D <= 0 has only the late form. One of octahedra stays early.
 */
#pragma once

#include "count/lanes/lanes.h"
#include "count/methods/shifts/loops.h"

/* u - A. `late` is negative for the late form. */
INLINE lanes u_less_a(uint32_t summands, lanes late, lanes b, lanes c, lanes d)
{
    if (summands == 1)
        return all(0);
    return summands == 2 ? pick(late, b, c) : b + pick(late, c, d);
}

/* j = weight (B + h)^2 + rest, where the weight is 2 for a form that rises with B, and else -1. */
typedef struct {
    lanes h, rest;
} parabola;

INLINE bool rises_with_b(uint32_t summands, bool late)
{
    return summands == 3 || late;
}

INLINE parabola parabola_of(uint32_t summands, bool late, lanes c, lanes d)
{
    if (summands == 3) {
        const lanes h = (late ? d + c : d - c) >> 1;
        return (parabola){h, 3 * (late ? c * c : d * d) - 6 * h * h};
    }
    if (summands == 1)
        return (parabola){all(0), c * c + d * d};
    return late ? (parabola){all(0), -lanes_abs(2 * c * c - (c + d) * (c + d))}
                : (parabola){d, 2 * (c * c + d * d)};
}

/* ---- Where a line changes. Each is the floor of that A, and may be wrong past ZC_NEVER. ---- */

/* 0 for a negative numerator; ZC_NEVER for a positive one over 0. Single precision is right to 1/64
 * below 2^15, so the nearest integer is the floor or one more. Many divisors are the same for every
 * B, and their reciprocals leave the loop. */
INLINE lanes floor_of_quotient(lanes numerator, lanes divisor)
{
    const lanes top = lanes_max(numerator, all(0));
    const floats rough = to_floats(top) * (1 / to_floats(lanes_max(divisor, all(1))));
    const lanes nearest = lanes_min(nearest_lanes(rough), all(ZC_NEVER));
    return pick((divisor - 1) & -top, all(ZC_NEVER), nearest + ((top - nearest * divisor) >> 31));
}

/* -1 for a negative square. */
INLINE lanes floor_of_root(lanes square)
{
    const lanes nearest = nearest_lanes(rough_root(to_floats(lanes_max(square, all(0)))));
    return nearest + ((square - nearest * nearest) >> 31);
}

/* The late form overtakes the early one. */
INLINE lanes overtaking(uint32_t summands, lanes b, lanes c, lanes d)
{
    if (summands == 3)
        return b + c + d + floor_of_quotient(2 * d * (b - c), c - d);
    return floor_of_quotient(b * (b + d) - lanes_max(c * (c - d), d * (d + c)), b - c);
}

enum { MOST_TURNS = 3 };

/* A narrower width changes its formula. Returns how many such turns there may be. */
INLINE uint32_t turns_of(lanes turns[MOST_TURNS], uint32_t summands, bool late, lanes b, lanes c,
                         lanes d)
{
    if (summands == 3) {
        turns[0] = floor_of_quotient(b * c, lanes_abs(d)); /* BC = A |D| */
        return 1;
    }

    /* In row 3 the diagonal entry rises past AC - BD and AB + CD, which may also pass each other.
     */
    const lanes bb = b * b, cc = c * c, dd = d * d, bd = b * d, cd = c * d;
    const lanes past_x = c + floor_of_root(2 * cc + bb - 2 * bd - dd);
    if (summands == 2 && !late) {
        turns[0] = turns[1] = past_x;
        turns[2] = floor_of_quotient(b * c + cd, b - d); /* row 2: AB - CD = BC + AD */
        return 3;
    }
    const lanes past_y = b + floor_of_root(2 * bb + cc + 2 * cd - dd);
    const lanes x_meets_y = floor_of_quotient(-bd - cd, b - c);
    if (summands == 1) {
        turns[0] = lanes_max(past_x, past_y);
        turns[1] = lanes_min(x_meets_y, turns[0]);
        turns[2] = b + floor_of_root(2 * bb - cc - 2 * cd + dd); /* row 2: the diagonal, AB - CD */
        return 3;
    }
    turns[0] = lanes_min(past_x, past_y);
    turns[1] = lanes_max(x_meets_y, turns[0]);

    /* Row 1, for D < 0: AC + BD = BC - AD. Row 2, for D > 0: as above. */
    turns[2] = floor_of_quotient(b * c + pick(d, -bd, cd), pick(d, c + d, b - d));
    return 3;
}

/* ---- The widths between the turns ---- */

/* Twice an entry, or a sum of entries: its value at A, and what it gains for each unit of A over
 * the next step. */
typedef struct {
    lanes value, rise;
} entries;

INLINE entries plus(entries x, entries y)
{
    return (entries){x.value + y.value, x.rise + y.rise};
}

INLINE entries either(lanes test, entries if_negative, entries otherwise)
{
    return (entries){pick(test, if_negative.value, otherwise.value),
                     pick(test, if_negative.rise, otherwise.rise)};
}

INLINE entries negated_where(lanes test, entries x)
{
    const lanes mask = test >> 31;
    return (entries){(x.value ^ mask) - mask, (x.rise ^ mask) - mask};
}

/* A width, the rise of twice that, and -1 where it lacks its diagonal entry and so is linear. */
typedef struct {
    lanes value, rise, flat;
} rising_width;

/* past[k] is negative where the piece lies past turn k. */
INLINE void widths_on_piece(rising_width widths[3], uint32_t summands, lanes a, lanes b, lanes c,
                            lanes d, const lanes past[MOST_TURNS], int32_t half_step)
{
    const lanes bb = b * b, cc = c * c, dd = d * d, base = (a * a - bb - cc - dd) >> 1;
    const lanes ab = a * b, ac = a * c, ad = a * d, bc = b * c, bd = b * d, cd = c * d;
    const lanes rise = a + half_step;
    const entries diagonal[3] = {{base + bb, rise}, {base + cc, rise}, {base + dd, rise}};
    const entries x[3] = {{bc - ad, -d}, {bc + ad, d}, {ac - bd, c}};
    const entries y[3] = {{ac + bd, c}, {ab - cd, b}, {ab + cd, b}};
    entries rows[3];
    if (summands == 3) {
        rows[0] = plus(plus(diagonal[0], y[0]), negated_where(past[0] & ~d, x[0]));
        rows[1] = plus(plus(diagonal[1], y[1]), negated_where(past[0] & d, x[1]));
        rows[2] = plus(plus(diagonal[2], y[2]), x[2]);
    } else if (summands == 2) {
        rows[0] = plus(diagonal[0], either(~past[2] & d, x[0], y[0]));
        rows[1] = plus(diagonal[1], either(~past[2] & ~d, x[1], y[1]));
        rows[2] = plus(either(past[0], diagonal[2], y[2]), either(past[1], y[2], x[2]));
    } else {
        rows[0] = diagonal[0];
        rows[1] = either(past[2], diagonal[1], y[1]);
        rows[2] = either(past[0], diagonal[2], either(past[1], y[2], x[2]));
    }
    const lanes flat[3] = {all(0), summands == 1 ? ~past[2] >> 31 : all(0),
                           summands < 3 ? ~past[0] >> 31 : all(0)};
    UNROLLED
    for (uint32_t i = 0; i < 3; i++)
        widths[i] = (rising_width){rows[i].value >> 1, rows[i].rise, flat[i]};
}
