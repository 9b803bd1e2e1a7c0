/* The scales t whose odd part is squarefree.
 *
 * A quaternion with a common odd factor g gives a cube scaled by g^2, so all quaternions at these
 * scales give every cube once.
 */
#pragma once

#include "arith/wide.h"

bool zc_is_scale(int64_t t);

/* Bit t says whether t <= last is such a scale. NULL if memory ran out; free() it. */
uint8_t *zc_scale_sieve(uint64_t last);

static inline bool zc_sieve_has(const uint8_t *sieve, uint64_t t)
{
    return sieve[t / 8] >> t % 8 & 1;
}

/* Entry g / 2 is mu(g), for odd g <= sqrt(last). NULL if memory ran out; free() it. */
int8_t *zc_odd_moebius(uint64_t last);

typedef struct {
    zc_wide of_power[4];
} zc_power_sums;

/* The sums of t^0 .. t^3 over the scales t <= last, in O(sqrt last), for last < 2^40. */
zc_power_sums zc_scale_power_sums(uint64_t last, const int8_t *odd_moebius);
