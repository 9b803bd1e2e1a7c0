/* The places of all the points on a piece, in constant time.
 *
 * Only the even powers of f_1 f_2 f_3 = sum k_j u^j survive the sum over u = -h..h, which is
 *
 *     l k_0 + (H l / 105) (35 k_2 + 7 (3H - 1) k_4 + 5 (3H (H - 1) + 1) k_6).
 *
 * That is found twice, modulo 2^64 and in doubles, and the two together give it exactly.
 *
 * The bound. Each f_i lies between 0 and N < 2^30 on the piece, so a_i <= N, b_i h <= N / 2
 * and c_i h^2 <= N. With every sign made positive the formula would therefore give at most
 * l (2.5 N)^3, and a piece has under 2^15 points: less than 2^111 for four pieces. The inputs are
 * exact, and no term passes through more than 24 roundings, fused or not. So the doubles are off by
 * less than 25 * 2^-53 * 2^111 < 0.8 * 2^63, where anything below 2^63 - 2^32 fixes the multiple of
 * 2^64.
 */
#pragma once

#include "count/methods/lines/pieces.h"

enum { PIECES_IN_A_SUM = 4 };

static const uint64_t inverse_of_105 = UINT64_C(0x8fd8fd8fd8fd8fd9); /* modulo 2^64 */

#define PIECE_SUM piece_modulo
#define NUMBER words
#define INPUT low_bits_of
#define SHORT short_product
#define LONG long_product
#include "count/methods/lines/piece_formula.h"

#define PIECE_SUM piece_estimate
#define NUMBER reals
#define INPUT(a, half) to_reals(half_of(a, half))
#define SHORT(x, y) ((x) * (y))
#define LONG(x, y) ((x) * (y))
#include "count/methods/lines/piece_formula.h"

/* Gathers low + 2^32 middle + 2^64 high. A sum of pieces adds less than 2^44 to a word of any of
 * them, so they are emptied into `places` after 2^16 sums. */
typedef struct {
    words low, middle, high;
    uint32_t sums;
    zc_wide *places;
} piece_total;

INLINE void empty_total(piece_total *total)
{
    const zc_u128 lower = sum_of_words(total->low) + (sum_of_words(total->middle) << 32);
    const zc_wide upper = zc_wide_product(sum_of_words(total->high), (zc_u128)1 << 64);
    *total->places = zc_wide_add(*total->places, zc_wide_add(zc_wide_from(lower), upper));
    total->low = total->middle = total->high = (words){0};
    total->sums = 0;
}

/* The estimate is nearer than the bound to some number with this residue. */
INLINE void assert_close(reals estimate, words modulo)
{
    for (uint32_t i = 0; i < WORDS; i++)
        ZC_ASSERT(fabs(estimate[i]) < 0x1p111 &&
                  fabs(remainder(estimate[i] * 0x1p-64 - (double)modulo[i] * 0x1p-64, 1)) < 0.42);
}

INLINE void add_to_total(piece_total *total, words modulo, reals estimate)
{
    assert_close(estimate, modulo);
    total->low += modulo & UINT32_MAX;
    total->middle += modulo >> 32;
    total->high += nearest_words(estimate * 0x1p-64 - to_reals(modulo >> 32) * 0x1p-32);
}

/* After both halves of a sum. */
INLINE void count_sum(piece_total *total)
{
    if (++total->sums == 1 << 16)
        empty_total(total);
}

INLINE void add_pieces(piece_total *total, const piece p[PIECES_IN_A_SUM])
{
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        words modulo = {0}, modulo_fraction = {0};
        reals estimate = {0}, estimate_fraction = {0};
        for (uint32_t k = 0; k < PIECES_IN_A_SUM; k++) {
            modulo += piece_modulo(&modulo_fraction, p + k, half);
            estimate += piece_estimate(&estimate_fraction, p + k, half);
        }
        add_to_total(total, modulo + modulo_fraction * inverse_of_105,
                     estimate + estimate_fraction * (1.0 / 105));
    }
    count_sum(total);
}
