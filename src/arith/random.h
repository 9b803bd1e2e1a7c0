/* A random stream that is the same on every machine and in every release: SplitMix64 (Steele, Lea
 * and Flood, 2014). GMP does not promise that of its generators. */
#pragma once

#include "arith/integer.h"

typedef struct {
    uint64_t state;
} zc_random;

static inline uint64_t zc_random_next(zc_random *random)
{
    uint64_t z = random->state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

/* The seed is mixed, so that no simple relation between seeds makes their streams overlap. */
static inline zc_random zc_random_from(uint64_t seed)
{
    zc_random mixer = {seed};
    return (zc_random){zc_random_next(&mixer)};
}

/* Exactly uniform on 0..bound-1, for bound >= 1. */
static inline zc_u128 zc_random_below(zc_random *random, zc_u128 bound)
{
    const uint64_t high = (uint64_t)(bound >> 64), low = (uint64_t)bound;
    while (high == 0) {
        /* Lemire's method: each result has the same number of products that are kept. */
        const zc_u128 product = (zc_u128)zc_random_next(random) * low;
        if ((uint64_t)product >= low || (uint64_t)product >= -low % low)
            return product >> 64;
    }
    for (;;) {
        const zc_u128 upper = zc_random_next(random) & UINT64_MAX >> __builtin_clzll(high);
        const zc_u128 value = upper << 64 | zc_random_next(random);
        if (value < bound)
            return value;
    }
}
