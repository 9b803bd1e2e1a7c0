/* From the sums of the monomials V^i Z^j over a segment, the sum of its places: a lane for each.
 *
 * The bounds, for n <= 10^10. A point that fits has A <= 2 sqrt n, and every curve has
 * v <= A - (B - C) and z <= B + C <= A. So the k-th line of a sheet has V <= sqrt n - k, and the
 * line Z has at most sqrt n - Z + 1 points. The sum of V^6 or of Z^6 over a segment, and with them
 * that of any monomial, is therefore at most (sqrt n + 2)^8 / 56 < 2^128; up to the degree 2 it is
 * at most (sqrt n + 2)^4 / 12 < 2^64. They are found modulo those, and so exactly.
 *
 * The places need up to 136 bits. They are found modulo 2^128 and in doubles, and the two together
 * give them. With every sign made positive a factor is below 2^40 on the segment, which has under
 * 2^33 points. No term passes through more than 32 roundings, so the doubles are off by less than
 * 2^(153 + 5 - 53), where anything below 2^126 fixes the multiple of 2^128.
 */
#pragma once

#include "base/assert.h"
#include "count/lanes/lanes.h"
#include "count/methods/sheets/loops.h"

enum { MONOMIALS = 28 };

/* Where V^(degree - j) Z^j stands among the monomials. */
INLINE uint32_t monomial(uint32_t degree, uint32_t j)
{
    return degree * (degree + 1) / 2 + j;
}

/* ---- Numbers modulo 2^128 ---- */

typedef struct {
    words low, high;
} longs;

/* high + change where a + b = sum has carried, and elsewhere high. The change is 1 or -1. */
INLINE words carried(words high, int64_t change, words a, words b, words sum)
{
#ifdef __AVX512F__
    (void)a;
    return (words)_mm512_mask_add_epi64((__m512i)high,
                                        _mm512_cmplt_epu64_mask((__m512i)sum, (__m512i)b),
                                        (__m512i)high, _mm512_set1_epi64(change));
#else
    const words carry = ZC_LANES > 4 ? -(words)(sum < b) : ((a & b) | ((a | b) & ~sum)) >> 63;
    return change > 0 ? high + carry : high - carry;
#endif
}

INLINE longs long_sum(longs a, longs b)
{
    const words low = a.low + b.low;
    return (longs){low, carried(a.high + b.high, 1, a.low, b.low, low)};
}

INLINE longs long_difference(longs a, longs b)
{
    const words low = a.low - b.low;
    return (longs){low, carried(a.high - b.high, -1, b.low, low, a.low)};
}

/* x^k summed over x < 2^17 fits a word up to k = 2. */
INLINE longs product_of_sums(longs a, uint32_t a_power, longs b, uint32_t b_power)
{
    const words a1 = a.low >> 32, b1 = b.low >> 32, least = short_product(a.low, b.low);
    const words cross = short_product(a1, b.low) + (least >> 32);
    const words middle = short_product(a.low, b1) + (cross & UINT32_MAX);
    longs product = {middle << 32 | (least & UINT32_MAX),
                     short_product(a1, b1) + (cross >> 32) + (middle >> 32)};
    if (a_power > 2)
        product.high += a.high * b.low;
    if (b_power > 2)
        product.high += b.high * a.low;
    return product;
}

/* a / 2^64, to 52 binary places */
INLINE reals fraction_of(words a)
{
    return (reals)(a >> 12 | UINT64_C(0x3ff0000000000000)) - 1;
}

INLINE reals rounded(words a)
{
#ifdef __AVX512DQ__
    return __builtin_convertvector(a, reals);
#else
    return to_reals(a >> 32) * 0x1p32 + to_reals(a & UINT32_MAX);
#endif
}

/* ---- Polynomials ---- */

/* What zc_segment says of the polynomial. */
typedef struct {
    reals a, b, c, d, factor;
    words code;
} polynomials;

/* The coefficients of 1, V, Z, V^2, VZ and Z^2 */
enum { TERMS = 6 };

INLINE reals count_in(words code, zc_row_entry entry)
{
    return to_reals(code >> entry * ZC_BITS_OF_A_COUNT & ((1 << ZC_BITS_OF_A_COUNT) - 1)) -
           (double)ZC_COUNT_BIAS;
}

/* The places along the axis of a row, from 0: n + 1 less the factor times the width, whose entries
 * are at the head of curves.c. A step of V adds 2 to A, and a step of Z adds 2 to A and to B. */
INLINE void factor_of(reals f[TERMS], const polynomials *p, uint32_t row, double points)
{
    const words code = p->code >> row * ZC_BITS_OF_A_FACTOR;
    const reals diagonal = count_in(code, ZC_DIAGONAL), major = count_in(code, ZC_MAJOR);
    const reals minor = count_in(code, ZC_MINOR), a = p->a, b = p->b, c = p->c, d = p->d;

    /* 4 width = diagonal A^2 + 2 ab AB + bb B^2 + 2 per_a A + 2 per_b B + rest */
    const reals ab = row == 0 ? (reals){0} : major, bb = row == 0 ? diagonal : -diagonal;
    const reals per_a = row == 0 ? major * c + minor * d : minor * (row == 1 ? d : c);
    const reals per_b = row == 0 ? major * d - minor * c : minor * (row == 1 ? c : -d);
    const reals rest =
        row == 0 ? -diagonal * (c * c + d * d)
                 : (row == 1 ? 1.0 : -1.0) * (diagonal * (c * c - d * d) - 2 * major * c * d);
    const reals by_a = diagonal * a + ab * b + per_a, by_b = ab * a + bb * b + per_b;
    const reals width[TERMS] = {(a * (by_a + per_a) + b * (by_b + per_b) + rest) * 0.25,
                                by_a,
                                by_a + by_b,
                                diagonal,
                                2 * (diagonal + ab),
                                diagonal + 2 * ab + bb};

    /* The first row carries the sign of the whole. */
    const reals size = (reals)((words)p->factor & INT64_MAX);
    const words sign = row == 0 ? (words)p->factor ^ (words)size : (words){0};
    UNROLLED
    for (uint32_t i = 0; i < TERMS; i++) {
        const reals own =
            i == 0 ? points * to_reals(code >> 3 * ZC_BITS_OF_A_COUNT & 1) : (reals){0};
        f[i] = (reals)((words)(own - size * width[i]) ^ sign);
    }
}

/* A sum of products modulo 2^64. Only AVX-512 multiplies whole words. With AVX2 the products of a
 * low half and a high one are summed apart, in halves, and are moved into place once. */
typedef struct {
    words straight;
    unsigned_lanes crossed;
} products;

INLINE void add_product(products *sum, words a, words b)
{
    if (ZC_LANES != 8) {
        sum->straight += a * b;
        return;
    }
    sum->straight += short_product(a, b);
    sum->crossed += (unsigned_lanes)a * (unsigned_lanes)(b << 32 | b >> 32);
}

INLINE words total_of(products sum)
{
    const words crossed = (words)sum.crossed;
    return sum.straight + (crossed << 32) + (crossed & ~(uint64_t)UINT32_MAX);
}

/* The sums over a segment of some function times each monomial. */
typedef struct {
    longs exact[MONOMIALS];
    reals low[MONOMIALS]; /* fraction_of(exact.low) */
    reals estimate[MONOMIALS];
} moments;

/* Multiplies that function by f, which leaves the monomials up to `degree`. The coefficients are
 * below 2^40, so doubles give the carry from the low words to within 2^-7. */
INLINE void weigh(moments *sums, uint32_t degree, const reals f[TERMS])
{
    words whole[TERMS];
    UNROLLED
    for (uint32_t i = 0; i < TERMS; i++)
        whole[i] = nearest_words(f[i]);
    UNROLLED
    for (uint32_t k = 0; k <= degree; k++) {
        for (uint32_t j = 0; j <= k; j++) {
            const uint32_t own = monomial(k, j), linear = own + k + 1, square = linear + k + 2;
            const uint32_t at[TERMS] = {own, linear, linear + 1, square, square + 1, square + 2};
            products lows = {{0}}, highs = {{0}};
            reals low = {0}, estimate = {0};
            UNROLLED
            for (uint32_t i = 0; i < TERMS; i++) {
                add_product(&lows, sums->exact[at[i]].low, whole[i]);
                add_product(&highs, sums->exact[at[i]].high, whole[i]);
                low += sums->low[at[i]] * f[i];
                estimate += sums->estimate[at[i]] * f[i];
            }
            const longs exact = {total_of(lows), total_of(highs)};
            sums->low[own] = fraction_of(exact.low);
            sums->exact[own] = (longs){exact.low, exact.high + nearest_words(low - sums->low[own])};
            sums->estimate[own] = estimate;
        }
    }
}

/* The sum of digit[i] 2^(32 i), with the last digit signed. It holds 2^31 segments in each lane. */
typedef struct {
    words digit[5];
} place_total;

/* Uses up `sums`, in which only `exact` is set. */
INLINE void add_places(place_total *total, moments *sums, const polynomials *p, double points)
{
    for (uint32_t i = 0; i < MONOMIALS; i++) {
        const reals low = rounded(sums->exact[i].low);
        sums->low[i] = low * 0x1p-64;
        sums->estimate[i] = rounded(sums->exact[i].high) * 0x1p64 + low;
    }
    UNROLLED
    for (uint32_t row = 0; row < 3; row++) {
        reals f[TERMS];
        factor_of(f, p, row, points);
        for (uint32_t i = 0; i < WORDS; i++)
            ZC_ASSERT(fabs(f[0][i]) + fabs(f[1][i]) + fabs(f[2][i]) < 0x1p39);
        weigh(sums, 4 - 2 * row, f);
    }
    const longs places = sums->exact[0];
    const reals top = sums->estimate[0] * 0x1p-128 - fraction_of(places.high);
    for (uint32_t i = 0; i < WORDS; i++)
        ZC_ASSERT(fabs(top[i]) < 0x1p8 && fabs(remainder(top[i], 1)) < 0x1p-22);
    total->digit[0] += places.low & UINT32_MAX;
    total->digit[1] += places.low >> 32;
    total->digit[2] += places.high & UINT32_MAX;
    total->digit[3] += places.high >> 32;
    total->digit[4] += nearest_words(top);
}

INLINE zc_wide value_of(const place_total *total)
{
    zc_wide value = zc_wide_from((zc_u128)(zc_i128)(int64_t)sum_of_words(total->digit[4]));
    for (uint32_t i = 4; i-- > 0;)
        value = zc_wide_add(zc_wide_times(value, UINT64_C(1) << 32),
                            zc_wide_from(sum_of_words(total->digit[i])));
    return value;
}
