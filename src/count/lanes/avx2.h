/* The vector operations for AVX2 with FMA. */
#pragma once

#include <immintrin.h>

#define ZC_LANES 8
#define ZC_CAN_COMPRESS true
#define ZC_OWN(loops) loops##_avx2
#include "count/lanes/operations.h"

INLINE lanes lanes_min(lanes a, lanes b)
{
    return (lanes)_mm256_min_epi32((__m256i)a, (__m256i)b);
}

INLINE lanes lanes_max(lanes a, lanes b)
{
    return (lanes)_mm256_max_epi32((__m256i)a, (__m256i)b);
}

INLINE lanes lanes_abs(lanes a)
{
    return (lanes)_mm256_abs_epi32((__m256i)a);
}

INLINE uint32_t signs(lanes a)
{
    return (uint32_t)_mm256_movemask_ps((__m256)a);
}

INLINE lanes pick(lanes test, lanes a, lanes b)
{
    return (lanes)_mm256_blendv_ps((__m256)b, (__m256)a, (__m256)test);
}

INLINE lanes rough_quotient(lanes a, lanes b)
{
    return (lanes)_mm256_cvtps_epi32(_mm256_cvtepi32_ps((__m256i)a) /
                                     _mm256_cvtepi32_ps((__m256i)b));
}

/* Entry `kept` has, in its n-th group of four bits, the number of the n-th lane that is kept. */
#define LANE(kept, i)                                                                              \
    (((kept) >> (i)&1U) * (i) << 4 * __builtin_popcount((kept) & ((1U << (i)) - 1)))
#define ORDER(k)                                                                                   \
    (LANE(k, 1) | LANE(k, 2) | LANE(k, 3) | LANE(k, 4) | LANE(k, 5) | LANE(k, 6) | LANE(k, 7))
#define ORDERS_4(k) ORDER(k), ORDER((k) + 1), ORDER((k) + 2), ORDER((k) + 3)
#define ORDERS_16(k) ORDERS_4(k), ORDERS_4((k) + 4), ORDERS_4((k) + 8), ORDERS_4((k) + 12)
#define ORDERS_64(k) ORDERS_16(k), ORDERS_16((k) + 16), ORDERS_16((k) + 32), ORDERS_16((k) + 48)
static const uint32_t orders[256] = {ORDERS_64(0U), ORDERS_64(64U), ORDERS_64(128U),
                                     ORDERS_64(192U)};

INLINE void store_kept(int32_t *target, lanes a, uint32_t kept)
{
    const unsigned_lanes order =
        ((unsigned_lanes){0} + orders[kept]) >> (unsigned_lanes){0, 4, 8, 12, 16, 20, 24, 28};
    _mm256_storeu_si256((__m256i *)target, _mm256_permutevar8x32_epi32((__m256i)a, (__m256i)order));
}

INLINE words short_product(words a, words b)
{
    return (words)_mm256_mul_epu32((__m256i)a, (__m256i)b);
}

INLINE words signed_product(words a, words b)
{
    return (words)_mm256_mul_epi32((__m256i)a, (__m256i)b);
}

INLINE words long_product(words a, words b)
{
    return short_product(a, b) + (words)((lanes)a * (lanes)(b << 32));
}

INLINE words first_words(words a, words b)
{
    return (words)_mm256_unpacklo_epi64((__m256i)a, (__m256i)b);
}

INLINE words second_words(words a, words b)
{
    return (words)_mm256_unpackhi_epi64((__m256i)a, (__m256i)b);
}

INLINE reals square_root(reals a)
{
    return _mm256_sqrt_pd(a);
}

INLINE floats rough_root(floats a)
{
    return _mm256_sqrt_ps(a);
}
