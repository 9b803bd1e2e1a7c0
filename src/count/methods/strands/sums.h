/* The places of the polygons on a piece: the sum over t of f_1 f_2 f_3, where f_i is the points
 * along axis i less the stretched width. For a depth, f_i = n + i - depth gives six times the
 * places.
 *
 * On a line that is the sum of piece_sums.h, but for the signs of b and c, on which its bound does
 * not depend.
 */
#pragma once

#include "count/methods/lines/piece_sums.h"
#include "count/methods/strands/tracks.h"

typedef struct {
    int32_t points[3], stretch;
} box_of_places;

INLINE polynomial places_along(track_kind kind, const box_of_places *box, const track_piece *it,
                               uint32_t i)
{
    const lanes *const size = it->size[i].at;
    const int32_t shift = kind.ring && !kind.by_depth ? box->stretch / 2 : 0;
    return (polynomial){
        {box->points[i] - (size[0] << shift), -(size[1] << shift), -(size[2] << shift)}};
}

/* a times the low 32 bits of b, read as signed. Those of a are read so too, and carry into the
 * rest. */
INLINE words signed_long_product(words a, words b)
{
    return signed_product(a, b) + (words)((lanes)(a + (UINT64_C(1) << 31)) * (lanes)(b << 32));
}

/* The first half of the lanes, or the second: unlike the even or the odd, they convert at once. */
#define REALS_FROM(a, half) reals_from(&(a), half)

INLINE reals reals_from(const lanes *a, uint32_t half)
{
    reals some = {0};
    for (uint32_t i = 0; i < WORDS; i++)
        some[i] = ((const int32_t *)a)[half * WORDS + i];
    return some;
}

/* Adds sums whose residues are in the even and the odd lanes, and whose estimates are in order. */
INLINE void add_halves(piece_total *total, const words modulo[2], const reals estimate[2])
{
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        double each[WORDS];
        UNROLLED
        for (uint32_t i = 0; i < WORDS; i++)
            each[i] = estimate[(2 * i + half) / WORDS][(2 * i + half) % WORDS];
        reals alternate;
        memcpy(&alternate, each, sizeof alternate);
        add_to_total(total, modulo[half], alternate);
    }
    count_sum(total);
}

/* ---- On lines ---- */

#define PIECE_SUM signed_piece_modulo
#define NUMBER words
#define INPUT low_bits_of
#define SHORT signed_product
#define LONG signed_long_product
#include "count/methods/lines/piece_formula.h"

#define PIECE_SUM signed_piece_estimate
#define NUMBER reals
#define INPUT REALS_FROM
#define SHORT(x, y) ((x) * (y))
#define LONG(x, y) ((x) * (y))
#include "count/methods/lines/piece_formula.h"

INLINE piece centred(track_kind kind, const box_of_places *box, const track_piece *it)
{
    const lanes h = it->steps >> 1;
    piece p = {.l = unless(it->steps, 2 * h + 1), .big_h = h * (h + 1)};
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        polynomial f = places_along(kind, box, it, i);
        p.last[i] = value_at(kind, &f, it->steps);
        move_on(kind, &f, h);
        p.a[i] = f.at[0];
        p.b[i] = -f.at[1];
        p.c[i] = -f.at[2];
    }
    p.last[0] = unless(it->steps | ~it->steps << 31, p.last[0]);
    return p;
}

static void add_pieces_of_lines(piece_total *total, const piece p[PIECES_IN_A_SUM])
{
    words modulo[2];
    reals estimate[2];
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        words whole = {0}, fraction = {0};
        reals rough_whole = {0}, rough_fraction = {0};
        for (uint32_t k = 0; k < PIECES_IN_A_SUM; k++) {
            whole += signed_piece_modulo(&fraction, p + k, half);
            rough_whole += signed_piece_estimate(&rough_fraction, p + k, half);
        }
        modulo[half] = whole + fraction * inverse_of_105;
        estimate[half] = rough_whole + rough_fraction * (1.0 / 105);
    }
    add_halves(total, modulo, estimate);
}

/* ---- On strands ----
 *
 * There f_i has a slope b_i, and its values at the two ends add up to e_i. Eight times the sum over
 * l points is
 *
 *     l e_1 e_2 e_3 + l (l^2 - 1) (e_1 b_2 b_3 + b_1 e_2 b_3 + b_1 b_2 e_3) / 3.
 *
 * With f_i <= N < 2^27, e_i <= 2N and |b_i| (l - 1) <= N. As l <= 2^24, four pieces with every sign
 * made positive give at most 4 l (8 + 2 (l + 1) / (l - 1)) N^3 < 2^111, as for lines. */

typedef struct {
    lanes e[3], b[3], l;
} straight_piece;

INLINE straight_piece straightened(track_kind kind, const box_of_places *box, const track_piece *it)
{
    straight_piece p = {.l = it->steps + 1};
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        const polynomial f = places_along(kind, box, it, i);
        p.e[i] = f.at[0] + value_at(kind, &f, it->steps);
        p.b[i] = f.at[1];
    }
    return p;
}

#define ADD_STRAIGHT(NUMBER, INPUT, SHORT, LONG, thirds)                                           \
    do {                                                                                           \
        const NUMBER e1 = INPUT(p->e[0], half), b1 = INPUT(p->b[0], half);                         \
        const NUMBER e2 = INPUT(p->e[1], half), b2 = INPUT(p->b[1], half);                         \
        const NUMBER e3 = INPUT(p->e[2], half), b3 = INPUT(p->b[2], half);                         \
        const NUMBER l = INPUT(p->l, half);                                                        \
        const NUMBER bent = LONG(SHORT(e1, b2) + SHORT(b1, e2), b3) + LONG(SHORT(b1, b2), e3);     \
        (thirds) += LONG(LONG(3 * SHORT(e1, e2), e3) + LONG(LONG(bent, l - 1), l + 1), l);         \
    } while (0)

INLINE reals real_product(reals a, reals b)
{
    return a * b;
}

static void add_pieces_of_strands(piece_total *eighths,
                                  const straight_piece pieces[PIECES_IN_A_SUM])
{
    const uint64_t inverse_of_3 = 35 * inverse_of_105;
    words modulo[2];
    reals estimate[2];
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        words thirds = {0};
        reals rough_thirds = {0};
        for (const straight_piece *p = pieces; p < pieces + PIECES_IN_A_SUM; p++) {
            ADD_STRAIGHT(words, low_bits_of, signed_product, signed_long_product, thirds);
            ADD_STRAIGHT(reals, REALS_FROM, real_product, real_product, rough_thirds);
        }
        modulo[half] = thirds * inverse_of_3;
        estimate[half] = rough_thirds * (1.0 / 3);
    }
    add_halves(eighths, modulo, estimate);
}

#undef ADD_STRAIGHT
#undef REALS_FROM
