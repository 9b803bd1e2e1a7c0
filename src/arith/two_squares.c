#include "arith/two_squares.h"

#include <stdlib.h>

#include "arith/integer.h"

/* Cornacchia: Euclid's algorithm on p and a root of -1 passes through the answer. */
zc_square_pair zc_split_prime(uint64_t p)
{
    const uint64_t bound = (uint64_t)zc_small_sqrt((int64_t)p);
    uint64_t previous = p, large = zc_sqrt_mod(p - 1, p);
    while (large > bound) {
        const uint64_t rest = previous % large;
        previous = large;
        large = rest;
    }
    return (zc_square_pair){zc_small_sqrt((int64_t)(p - large * large)), (int64_t)large};
}

/* Until they are sorted, the pairs are the Gaussian integers large + i small. */
static zc_square_pair times(zc_square_pair a, zc_square_pair b)
{
    return (zc_square_pair){a.large * b.small + a.small * b.large,
                            a.large * b.large - a.small * b.small};
}

/* Multiplies each of `count` numbers by each pi^k conj(pi)^(exponent - k). */
static uint32_t branch(zc_square_pair *pairs, uint32_t count, zc_square_pair pi, uint32_t exponent)
{
    const zc_square_pair conjugate = {-pi.small, pi.large};
    for (uint32_t k = exponent + 1; k-- > 0;) {
        zc_square_pair factor = {0, 1};
        for (uint32_t i = 0; i < exponent; i++)
            factor = times(factor, i < k ? pi : conjugate);
        for (uint32_t i = 0; i < count; i++)
            pairs[k * count + i] = times(pairs[i], factor);
    }
    return count * (exponent + 1);
}

static int by_small(const void *a, const void *b)
{
    return zc_compare(((const zc_square_pair *)a)->small, ((const zc_square_pair *)b)->small);
}

static uint32_t sort_distinct(zc_square_pair *pairs, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        const int64_t x = llabs(pairs[i].small), y = llabs(pairs[i].large);
        pairs[i] = (zc_square_pair){zc_min(x, y), zc_max(x, y)};
    }
    qsort(pairs, count, sizeof *pairs, by_small);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < count; i++)
        if (pairs[i].small != pairs[kept - 1].small)
            pairs[kept++] = pairs[i];
    return kept;
}

uint32_t zc_two_squares(zc_square_pair pairs[ZC_MAX_SQUARE_PAIRS], const zc_factors *factors,
                        const zc_square_pair *splits)
{
    pairs[0] = (zc_square_pair){0, 1};
    for (uint32_t i = 0; i < factors->count; i++) {
        const int64_t p = (int64_t)factors->prime[i];
        const uint32_t exponent = factors->exponent[i];
        if (p % 4 == 3 && exponent % 2 == 1)
            return 0;
        for (uint32_t k = 0; p % 4 != 1 && k < exponent; k += p == 2 ? 1 : 2)
            pairs[0] = times(pairs[0], p == 2 ? (zc_square_pair){1, 1} : (zc_square_pair){0, p});
    }
    uint32_t count = 1;
    for (uint32_t i = 0; i < factors->count; i++) {
        if (factors->prime[i] % 4 != 1)
            continue;
        const bool known = splits && splits[i].large != 0;
        count = branch(pairs, count, known ? splits[i] : zc_split_prime(factors->prime[i]),
                       factors->exponent[i]);
    }
    return sort_distinct(pairs, count);
}
