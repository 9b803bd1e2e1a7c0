/* The lattice points of all the cubes on a piece, in constant time.
 *
 * As in pieces.h, a piece is u = -h..h and perhaps h + 1, with l = 2h + 1 and H = h (h + 1). The
 * three factors of its places fall, as a - b u - c u^2, and its side s rises, as a + b u + c u^2,
 * all with one c. With their weight the places have the degree 8 or 12, and sums up to 2^190, where
 * piece_sums.h ends at 6 and 2^111. So a batch of pieces is summed in doubles, modulo 2^64, and
 * modulo as many primes as it needs.
 *
 * The estimate. The sum of u^2j is l times a polynomial in H, which is at most (h + 1)^2j even with
 * every sign made positive. So with every sign positive the formula gives at most its *size*. The
 * inputs are exact, and no term passes through more than 120 roundings, fused or not: the doubles
 * are off by less than 2^-46 of the batch's size, and a modulus of 2^-44 of that size is enough.
 *
 * The primes. Residues are doubles of at most 2^24 in size. They are multiplied by inputs that add
 * up to at most 3N < 2^29, or by H < 2^25, so every sum of products is below 2^53 and exact.
 */
#pragma once

#include "count/lanes/lanes.h"
#include "count/methods/ehrhart/residues.h"

enum { BATCH = 256, BATCH_VECTORS = BATCH / ZC_LANES };

enum { SIDE = 3, FACTORS };

/* The three factors of the places, and s + 1. All are from 0 to N, except that `last`, the values
 * at h + 1, are anything if last[0] is 0. */
typedef struct {
    lanes a[FACTORS], b[FACTORS], c, last[FACTORS];
    lanes l, big_h;
    lanes weight; /* at most N; 0 in a dead lane */
} weighted_piece;

/* The sum of u^2j is l / ZC_DENOMINATOR times that of (-1)^(j - i) power_sums[j - 1][i - 1] H^i. */
static const int32_t power_sums[6][6] = {{15015},
                                         {3003, 9009},
                                         {2145, 6435, 6435},
                                         {3003, 9009, 10010, 5005},
                                         {6825, 20475, 23205, 13650, 4095},
                                         {22803, 68409, 77880, 47355, 17325, 3465}};

typedef struct {
    double value, reciprocal;
} prime;

INLINE reals reduced(reals x, prime m)
{
    return x - m.value * (x * m.reciprocal + 0x1.8p52 - 0x1.8p52);
}

#define NAMED(name) name##_in_words
#define NUMBER words
#define INPUT low_bits_of
#define SHORT short_product
#define LONG long_product
#define REDUCED(x, m) (x)
#include "count/methods/ehrhart/weighted_formula.h"

#define NAMED(name) name##_in_reals
#define NUMBER reals
#define INPUT(a, half) to_reals(half_of(a, half))
#define SHORT(x, y) ((x) * (y))
#define LONG(x, y) ((x) * (y))
#define REDUCED(x, m) (x)
#include "count/methods/ehrhart/weighted_formula.h"

#define NAMED(name) name##_in_residues
#define NUMBER reals
#define INPUT(a, half) to_reals(half_of(a, half))
#define SHORT(x, y) (reduced(x, m) * (y))
#define LONG(x, y) ((x) * (y))
#define REDUCED reduced
#include "count/methods/ehrhart/weighted_formula.h"

/* The size over 2^80, so that floats hold it: 2 (h + 1) times the value at h + 1. */
INLINE floats size_of(const weighted_piece *p, bool is_whole, int32_t t)
{
    const floats x = to_floats(p->l + 1) * 0.5F, cx = to_floats(p->c) * x;
    floats size = x * to_floats(p->weight) * 0x1p-79F, factor;
    UNROLLED
    for (uint32_t i = 0; i < FACTORS; i++) {
        factor = to_floats(p->a[i]) + x * (to_floats(p->b[i]) + cx);
        size *= factor;
    }
    return is_whole ? size * (factor * factor + (float)(3 * (t + 1))) : size;
}

INLINE double sum_of_reals(reals a)
{
    double sum = 0;
    for (uint32_t i = 0; i < WORDS; i++)
        sum += a[i];
    return sum;
}

/* `is_whole` is a constant: whether a place counts s^3 + 3t (s + 1) + 1, or s + 1. */
INLINE zc_wide sum_of_pieces(const weighted_piece *pieces, int32_t count, bool is_whole, int32_t t)
{
    const weighted_piece *const end = pieces + count;
    const prime none = {0};
    floats sizes = {0};
    reals estimate = {0};
    words low = {0};
    for (const weighted_piece *p = pieces; p < end; p++) {
        sizes += size_of(p, is_whole, t);
        estimate += sum_in_reals(p, is_whole, t, 0, none) + sum_in_reals(p, is_whole, t, 1, none);
        low += sum_in_words(p, is_whole, t, 0, none) + sum_in_words(p, is_whole, t, 1, none);
    }
    double size = 0;
    for (uint32_t i = 0; i < ZC_LANES; i++)
        size += 0x1p80 * (double)sizes[i];
    zc_residues sum = {sum_of_reals(estimate), (uint64_t)sum_of_words(low)};
    for (double need = size * 0x1p-44 * 0x1p-64; need > 1; sum.primes++) {
        ZC_ASSERT(sum.primes < ZC_MOST_PRIMES);
        const prime m = {zc_moduli[sum.primes].prime, 1.0 / zc_moduli[sum.primes].prime};
        reals residue = {0};
        for (const weighted_piece *p = pieces; p < end; p++)
            residue +=
                sum_in_residues(p, is_whole, t, 0, m) + sum_in_residues(p, is_whole, t, 1, m);
        sum.modulo[sum.primes] = (int64_t)sum_of_reals(residue);
        need *= m.reciprocal;
    }
    return zc_from_residues(&sum);
}
