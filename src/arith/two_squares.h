/* The ways to write a number as a sum of two squares, from its factorisation. */
#pragma once

#include "arith/factor.h"

typedef struct {
    int64_t small, large;
} zc_square_pair;

/* Below 2^50 the product of (exponent + 1) over the primes 1 mod 4 is at most 1152: a search over
 * the products of the smallest such primes with falling exponents shows it. */
enum { ZC_MAX_SQUARE_PAIRS = 1152 };

/* The pair of a prime p = 1 mod 4. */
zc_square_pair zc_split_prime(uint64_t p);

/* Fills `pairs` with each 0 <= small <= large whose squares add up to the factored number, by
 * rising `small`, and returns how many. The number is below 2^50. `splits[i]` is the pair of
 * prime i where that is known and zero where not; `splits` may be NULL. */
uint32_t zc_two_squares(zc_square_pair pairs[ZC_MAX_SQUARE_PAIRS], const zc_factors *factors,
                        const zc_square_pair *splits);
