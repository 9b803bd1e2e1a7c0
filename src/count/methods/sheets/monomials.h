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
 *
 * Up to about n = 2 10^8 the places modulo 2^64 are enough. No bound is assumed for that: the sum
 * with every sign made positive is worked out too, and if it is at most 2^110 the doubles are off
 * by less than 2^(110 + 5 - 53).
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

INLINE size_t degree_of(size_t i)
{
    static const uint8_t degrees[MONOMIALS] = {0, 1, 1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4,
                                               4, 5, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6};
    return degrees[i];
}

/* Unrolled, all the loops over monomials would outgrow the processor's cache of instructions. */
#define ROLLED _Pragma("GCC unroll 1")
#define ONE_COPY static __attribute__((noinline))

/* ---- Numbers modulo 2^128 ---- */

typedef struct {
    words low, high;
} longs;

INLINE longs long_difference(longs a, longs b)
{
    const words low = a.low - b.low, high = a.high - b.high;
    if (ZC_LANES > 4)
        return (longs){low, high + (words)(a.low < b.low)};
    return (longs){low, high - (((b.low & low) | ((b.low | low) & ~a.low)) >> 63)};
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

INLINE reals size_of(reals a)
{
    return (reals)((words)a & INT64_MAX);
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

typedef struct {
    reals of_row[3][TERMS];
} factors;

ONE_COPY void set_factors(factors *restrict f, const polynomials *p, double points)
{
    UNROLLED
    for (uint32_t row = 0; row < 3; row++) {
        reals *const own = f->of_row[row];
        factor_of(own, p, row, points);
        for (uint32_t i = 0; i < WORDS; i++)
            ZC_ASSERT(fabs(own[0][i]) + fabs(own[1][i]) + fabs(own[2][i]) < 0x1p39);
    }
}

/* Where the monomial i times a term stands. */
INLINE size_t times_term(size_t i, size_t term)
{
    return i + degree_of(term) * degree_of(i) + term;
}

/* How many monomials are left once the factors up to this row are in their sums. */
INLINE size_t left_after(uint32_t row)
{
    return monomial(ZC_DEGREE - 1 - 2 * row, 0);
}

/* From the sums over a segment of some function times each monomial, the first `count` of those of
 * the function times f. */
ONE_COPY void weigh_words(words *restrict sums, size_t count, const reals f[TERMS])
{
    words whole[TERMS];
    UNROLLED
    for (size_t k = 0; k < TERMS; k++)
        whole[k] = nearest_words(f[k]);
    ROLLED
    for (size_t i = 0; i < count; i++) {
        products sum = {{0}};
        UNROLLED
        for (size_t k = 0; k < TERMS; k++)
            add_product(&sum, sums[times_term(i, k)], whole[k]);
        sums[i] = total_of(sum);
    }
}

/* The same, and for `others` with g. */
ONE_COPY void weigh_reals(reals *restrict sums, reals *restrict others, size_t count,
                          const reals f[TERMS], const reals g[TERMS])
{
    ROLLED
    for (size_t i = 0; i < count; i++) {
        reals sum = sums[i] * f[0], other = others[i] * g[0];
        UNROLLED
        for (size_t k = 1; k < TERMS; k++) {
            sum += sums[times_term(i, k)] * f[k];
            other += others[times_term(i, k)] * g[k];
        }
        sums[i] = sum;
        others[i] = other;
    }
}

/* ---- Places ---- */

/* The sum of digit[i] 2^(32 i), with the last digit signed. It holds 2^31 segments in each lane. */
typedef struct {
    words digit[5];
} place_total;

INLINE void add_to_total(place_total *total, longs places, reals estimate)
{
    const reals top = estimate * 0x1p-128 - fraction_of(places.high);
    for (uint32_t i = 0; i < WORDS; i++)
        ZC_ASSERT(fabs(top[i]) < 0x1p8 && fabs(remainder(top[i], 1)) < 0x1p-22);
    total->digit[0] += places.low & UINT32_MAX;
    total->digit[1] += places.low >> 32;
    total->digit[2] += places.high & UINT32_MAX;
    total->digit[3] += places.high >> 32;
    total->digit[4] += nearest_words(top);
}

/* Modulo 2^128. The coefficients are below 2^40, so doubles give the carry from the low words to
 * within 2^-7. */
ONE_COPY void add_places(place_total *total, const longs sums[MONOMIALS], const factors *f)
{
    words low[MONOMIALS], high[MONOMIALS];
    reals estimate[MONOMIALS], fraction[MONOMIALS];
    for (size_t i = 0; i < MONOMIALS; i++) {
        low[i] = sums[i].low;
        high[i] = sums[i].high;
        estimate[i] = rounded(high[i]) * 0x1p64 + rounded(low[i]);
        fraction[i] = rounded(low[i]) * 0x1p-64;
    }
    for (uint32_t row = 0; row < 3; row++) {
        const size_t left = left_after(row);
        weigh_words(low, left, f->of_row[row]);
        weigh_words(high, left, f->of_row[row]);
        weigh_reals(estimate, fraction, left, f->of_row[row], f->of_row[row]);
        ROLLED
        for (size_t i = 0; i < left; i++) {
            high[i] += nearest_words(fraction[i] - fraction_of(low[i]));
            fraction[i] = fraction_of(low[i]);
        }
    }
    add_to_total(total, (longs){low[0], high[0]}, estimate[0]);
}

/* The sums of the monomials modulo 2^64, and in doubles. Each size is at least its sum, and the
 * estimate is off by at most 10 roundings of the size. */
typedef struct {
    words low[MONOMIALS];
    reals estimate[MONOMIALS], size[MONOMIALS];
} short_sums;

/* Modulo 2^64, which uses up `sums`. If the doubles might be too far off, it adds nothing and
 * returns false. */
ONE_COPY bool add_few_places(place_total *total, short_sums *sums, const factors *f)
{
    for (uint32_t row = 0; row < 3; row++) {
        reals sizes[TERMS];
        UNROLLED
        for (size_t k = 0; k < TERMS; k++)
            sizes[k] = size_of(f->of_row[row][k]);
        weigh_words(sums->low, left_after(row), f->of_row[row]);
        weigh_reals(sums->estimate, sums->size, left_after(row), f->of_row[row], sizes);
    }
    if (signs((lanes)(sums->size[0] > 0x1p110)))
        return false;
    const words low = sums->low[0];
    const words high = nearest_words(sums->estimate[0] * 0x1p-64 - fraction_of(low));
    add_to_total(total, (longs){low, high}, sums->estimate[0]);
    return true;
}

INLINE zc_wide value_of(const place_total *total)
{
    zc_wide value = zc_wide_from((zc_u128)(zc_i128)(int64_t)sum_of_words(total->digit[4]));
    for (uint32_t i = 4; i-- > 0;)
        value = zc_wide_add(zc_wide_times(value, UINT64_C(1) << 32),
                            zc_wide_from(sum_of_words(total->digit[i])));
    return value;
}
