/* The places of all the points on a piece, in constant time.
 *
 * Only the even powers of f_1 f_2 f_3 = sum k_j u^j survive the sum over u = -h..h, which is
 *
 *     l k_0 + (H l / 105) (35 k_2 + 7 (3H - 1) k_4 + 5 (3H (H - 1) + 1) k_6).
 *
 * That is found twice, modulo 2^64 and in doubles, and the two together give it exactly.
 *
 * The bound. Each f_i lies between 0 and N = n + 1 < 2^30 on the piece, so a_i <= N, b_i h <= N / 2
 * and c_i h^2 <= N. With every sign made positive the formula would therefore give at most
 * l (2.5 N)^3, and a piece has under 2^15 points: less than 2^111 for four pieces. The inputs are
 * exact, and no term passes through more than 24 roundings, fused or not. So the doubles are off by
 * less than 25 * 2^-53 * 2^111 < 0.8 * 2^63, where anything below 2^63 - 2^32 fixes the multiple of
 * 2^64.
 */
#pragma once

#include "count/kernels/pieces.h"

enum { PIECES_IN_A_SUM = 4 };

static const uint64_t inverse_of_105 = UINT64_C(0x8fd8fd8fd8fd8fd9); /* modulo 2^64 */

/* The formula above, once for each kind of number. SHORT multiplies two inputs, LONG anything by an
 * input, and the sum of the piece is the result plus `fraction` / 105. */
#define DEFINE_PIECE_SUM(name, type, INPUT, SHORT, LONG)                                           \
    INLINE type name(type fraction[1], const piece *p, uint32_t half)                              \
    {                                                                                              \
        const type a0 = INPUT(p->a[0], half), a1 = INPUT(p->a[1], half),                           \
                   a2 = INPUT(p->a[2], half);                                                      \
        const type b0 = INPUT(p->b[0], half), b1 = INPUT(p->b[1], half),                           \
                   b2 = INPUT(p->b[2], half);                                                      \
        const type c0 = INPUT(p->c[0], half), c1 = INPUT(p->c[1], half),                           \
                   c2 = INPUT(p->c[2], half);                                                      \
        const type l = INPUT(p->l, half), big_h = INPUT(p->big_h, half);                           \
        /* f_1 f_2 = g0 - g1 u + g2 u^2 + g3 u^3 + g4 u^4 */                                       \
        const type g0 = SHORT(a0, a1), g1 = SHORT(a0, b1) + SHORT(a1, b0);                         \
        const type g2 = SHORT(b0, b1) - SHORT(a0, c1) - SHORT(a1, c0);                             \
        const type g3 = SHORT(b0, c1) + SHORT(b1, c0), g4 = SHORT(c0, c1);                         \
        const type k2 = LONG(g2, a2) + LONG(g1, b2) - LONG(g0, c2);                                \
        const type seven_k4 = 7 * (LONG(g4, a2) - LONG(g3, b2) - LONG(g2, c2));                    \
        const type five_k6 = -(5 * LONG(g4, c2));                                                  \
        const type inner = seven_k4 - five_k6 + LONG(five_k6, big_h);                              \
        *fraction += LONG(LONG(35 * k2 - seven_k4 + five_k6 + 3 * LONG(inner, big_h), big_h), l);  \
        return LONG(LONG(g0, a2), l) +                                                             \
               LONG(SHORT(INPUT(p->rest[0], half), INPUT(p->rest[1], half)),                       \
                    INPUT(p->rest[2], half));                                                      \
    }

#define AS_REALS(a, half) to_reals(half_of(a, half))
#define TIMES(x, y) ((x) * (y))
DEFINE_PIECE_SUM(piece_modulo, words, low_bits_of, short_product, long_product)
DEFINE_PIECE_SUM(piece_estimate, reals, AS_REALS, TIMES, TIMES)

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
        modulo += modulo_fraction * inverse_of_105;
        estimate += estimate_fraction * (1.0 / 105);
        total->low += modulo & UINT32_MAX;
        total->middle += modulo >> 32;
        total->high += nearest_words(estimate * 0x1p-64 - to_reals(modulo >> 32) * 0x1p-32);
    }
    if (++total->sums == 1 << 16)
        empty_total(total);
}
