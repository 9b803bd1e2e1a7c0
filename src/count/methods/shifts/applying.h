/* From an event to the change that it makes in the finite differences of its cell. */
#pragma once

#include "count/methods/shifts/forms.h"

/* The finite differences of a piece's two gaps, and of their sum. */
typedef struct {
    lanes p[3], q[3], sum[3];
} gaps;

/* What the events of a vector say of their lines. */
typedef struct {
    lanes a, b, c, d, late;
    rising_width largest;
    int32_t half_step;
} points;

/* Those of the piece past the turns in the low bits of `turns`, with p and the sum times a
 * `sign` of -1, 0 or 1. */
INLINE gaps gaps_on_piece(uint32_t summands, const points *at, lanes turns, lanes sign)
{
    const lanes past[MOST_TURNS] = {turns << 31, turns << 30, turns << 29};
    rising_width rows[3];
    widths_on_piece(rows, summands, at->a, at->b, at->c, at->d, past, at->half_step);
    lanes of_row[3][3]; /* the first difference is still to be multiplied by half the step */
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        of_row[0][i] = at->largest.value - rows[i].value;
        of_row[1][i] = at->largest.rise - rows[i].rise;
        of_row[2][i] = rows[i].flat & 2 * at->half_step * at->half_step;
    }

    /* Of the three gaps to the largest width one is 0, so they add up to p + q. p is the gap of the
     * first row that is not the widest. */
    gaps piece;
    UNROLLED
    for (uint32_t k = 0; k < 3; k++) {
        const lanes first = summands == 1 ? all(0) : of_row[k][0];
        const int32_t scale = k == 1 ? at->half_step : 1;
        const lanes p = summands == 3   ? first
                        : summands == 1 ? of_row[k][1]
                                        : pick(at->late, first, of_row[k][1]);
        const lanes sum = first + of_row[k][1] + of_row[k][2];
        piece.p[k] = p * scale * sign;
        piece.q[k] = (sum - p) * scale;
        piece.sum[k] = sum * scale * sign;
    }
    return piece;
}

/* At a cube's turn one gap gains BC - A |D|, and the other stays. So that, in the place of the
 * first gap and of the sum, gives the change. */
INLINE void keep_the_change(gaps *piece, const points *at, lanes is_turn)
{
    const lanes d = lanes_abs(at->d);
    const lanes gain[2] = {at->b * at->c - at->a * d, d * (-2 * at->half_step)};
    UNROLLED
    for (uint32_t k = 0; k < 2; k++) {
        piece->p[k] = pick(is_turn & ~at->d, gain[k], piece->p[k]);
        piece->q[k] = pick(is_turn & at->d, gain[k], piece->q[k]);
        piece->sum[k] = pick(is_turn, gain[k], piece->sum[k]);
    }
}

INLINE words times(lanes a, lanes b, uint32_t half)
{
    return signed_product(low_bits_of(a, half), low_bits_of(b, half));
}

/* Leibniz's rule: the n-th difference of pq is the sum of binomial(n, k) p_k q_(n - k)(k), where
 * p_k is the k-th difference and q(k) is k steps on. By window.h the gaps are below 0.43 * 10^8, a
 * few steps outside their piece too, so each factor fits a lane. */
INLINE void differences_of_product(words product[5], uint32_t summands, const gaps *piece,
                                   uint32_t half)
{
    const lanes *const p = piece->p, *const q = piece->q;
    product[0] = times(p[0], q[0], half);
    const words both = times(p[1], q[1], half);
    product[1] = times(p[0], q[1], half) + times(p[1], q[0], half) + both;
    product[2] = both + both;
    if (summands == 3)
        return;
    product[2] += times(p[0] + 2 * p[1], q[2], half);
    product[3] = times(3 * p[1], q[2], half);
    if (summands == 2)
        return;
    product[2] += times(p[2], q[0] + 2 * q[1] + q[2], half);
    product[3] += times(p[2], 3 * (q[1] + 2 * q[2]), half);
    product[4] = times(p[2], 6 * q[2], half);
}

/* The first half of the events take the even lanes, so that their words come out in order. */
INLINE size_t lane_of(size_t event)
{
    return event / ZC_LANES * ZC_LANES + event % WORDS * 2 + event / WORDS % 2;
}

/* The events from `count` on change nothing. Returns the pieces that each adds. */
INLINE lanes describe(size_t first, uint32_t summands, const zc_tile *tile, int32_t u,
                      const zc_event *events, int32_t count)
{
    const words even = (words)load(&events->line), odd = (words)load(&events[WORDS].line);
    const lanes line = from_halves(even, odd), place = from_halves(even >> 32, odd >> 32);
    const lanes cell = place & (ZC_STRIP - 1);
    zc_changes *const out = tile->changes;
    store(out->cell + first, cell);
    points at = {.b = line & ((1 << ZC_C_SHIFT) - 1),
                 .c = line >> ZC_C_SHIFT & ((1 << 13) - 1),
                 .d = place >> ZC_D_SHIFT,
                 .late = line << (31 - ZC_LATE_BIT),
                 .largest = {u * u / 4 - tile->first_offset + 2 * cell, all(u + tile->step / 2)},
                 .half_step = tile->step / 2};
    at.a = u - u_less_a(summands, at.late, at.b, at.c, at.d);

    const lanes turns = line >> ZC_TURN_BIT, crossed = place >> ZC_CROSSED_BIT & 7;
    const lanes present = ((lane_numbers() >> 1) + (lane_numbers() & 1) * WORDS - count) >> 31;
    const bool has_two_sides = summands < 3; /* a turn takes out one piece, and adds the next */
    const lanes is_turn = place << (31 - ZC_CROSSED_BIT) & present;
    const lanes old_sign = has_two_sides ? (line | -crossed) >> 31 & present : all(0);
    lanes sign = (has_two_sides ? (line >> 31) + 1 : line >> 31 | 1) & present;
    gaps piece = gaps_on_piece(summands, &at, turns, sign);
    if (!has_two_sides) {
        keep_the_change(&piece, &at, is_turn);
        sign = unless(is_turn, sign);
    }
    const gaps old = gaps_on_piece(summands, &at, turns ^ crossed, old_sign);
    const uint32_t of_sum = zc_differences_of_sum(summands);
    UNROLLED
    for (uint32_t k = 1; k < of_sum; k++)
        store(out->of_later_sum[k - 1] + first, piece.sum[k] + old.sum[k]);
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        store_words(out->of_sum + first + (size_t)half * WORDS,
                    (low_bits_of(sign + old_sign, half) << ZC_SHIFTS_COUNT_BIT) +
                        signed_half_of(piece.sum[0] + old.sum[0], half));
        words product[5], old_product[5];
        differences_of_product(product, summands, &piece, half);
        differences_of_product(old_product, summands, &old, half);
        UNROLLED
        for (uint32_t k = 0; k < zc_differences_of_product(summands); k++)
            store_words(out->of_product[k] + first + (size_t)half * WORDS,
                        has_two_sides ? product[k] + old_product[k] : product[k]);
    }
    return sign + old_sign;
}

/* Changes are added this many at a time, which divides every number of lanes. */
enum { TOGETHER = 4 };

INLINE void add_change(zc_difference_row *rows, uint32_t summands, const zc_changes *made, size_t i,
                       size_t lane)
{
    const uint32_t cell = (uint32_t)made->cell[lane], of_sum = zc_differences_of_sum(summands);
    rows[0].cell[cell] += made->of_sum[i];
    UNROLLED
    for (uint32_t k = 1; k < of_sum; k++)
        rows[k].cell[cell] += (uint64_t)made->of_later_sum[k - 1][lane];
    UNROLLED
    for (uint32_t k = 0; k < zc_differences_of_product(summands); k++)
        rows[of_sum + k].cell[cell] += made->of_product[k][i];
}

INLINE int32_t apply_events_of(uint32_t summands, zc_tile tile, int32_t u, const zc_event *events,
                               int32_t count)
{
    lanes pieces = {0};
    for (; count > 0; count -= ZC_CHANGES, events += ZC_CHANGES) {
        const int32_t now = (int32_t)zc_min(count, ZC_CHANGES);
        for (int32_t i = 0; i < now; i += ZC_LANES)
            pieces += describe((size_t)i, summands, &tile, u, events + i, now - i);
        for (size_t i = 0; i < (size_t)now; i += TOGETHER) {
            UNROLLED
            for (size_t k = 0; k < TOGETHER; k++)
                add_change(tile.differences, summands, tile.changes, i + k,
                           lane_of(i) + lane_of(k));
        }
    }
    int32_t total = 0;
    for (uint32_t i = 0; i < ZC_LANES; i++)
        total += pieces[i];
    return total;
}

static int32_t apply_events(const zc_tile *tile, int32_t u, const zc_event *events, int32_t count)
{
    if (tile->summands == 1)
        return apply_events_of(1, *tile, u, events, count);
    return tile->summands == 2 ? apply_events_of(2, *tile, u, events, count)
                               : apply_events_of(3, *tile, u, events, count);
}
