/* The vector operations for AVX-512 (F, DQ and VL). */
#pragma once

#include <immintrin.h>

#define ZC_LANES 16
#define ZC_CAN_COMPRESS true
#define ZC_OWN(loops) loops##_avx512
#include "count/lanes/operations.h"

INLINE lanes lanes_min(lanes a, lanes b)
{
    return (lanes)_mm512_min_epi32((__m512i)a, (__m512i)b);
}

INLINE lanes lanes_max(lanes a, lanes b)
{
    return (lanes)_mm512_max_epi32((__m512i)a, (__m512i)b);
}

INLINE lanes lanes_abs(lanes a)
{
    return (lanes)_mm512_abs_epi32((__m512i)a);
}

INLINE uint32_t signs(lanes a)
{
    return _mm512_movepi32_mask((__m512i)a);
}

INLINE lanes pick(lanes test, lanes a, lanes b)
{
    return (lanes)_mm512_mask_blend_epi32(_mm512_movepi32_mask((__m512i)test), (__m512i)b,
                                          (__m512i)a);
}

INLINE lanes rough_quotient(lanes a, lanes b)
{
    return (lanes)_mm512_cvtps_epi32(_mm512_cvtepi32_ps((__m512i)a) /
                                     _mm512_cvtepi32_ps((__m512i)b));
}

INLINE void store_kept(int32_t *target, lanes a, uint32_t kept)
{
    _mm512_storeu_si512(target,
                        _mm512_mask_compress_epi32((__m512i)a, (__mmask16)kept, (__m512i)a));
}

INLINE words short_product(words a, words b)
{
    return (words)_mm512_mul_epu32((__m512i)a, (__m512i)b);
}

INLINE words signed_product(words a, words b)
{
    return (words)_mm512_mul_epi32((__m512i)a, (__m512i)b);
}

INLINE words long_product(words a, words b)
{
    return a * (b & UINT32_MAX);
}

INLINE words first_words(words a, words b)
{
    return (words)_mm512_unpacklo_epi64((__m512i)a, (__m512i)b);
}

INLINE words second_words(words a, words b)
{
    return (words)_mm512_unpackhi_epi64((__m512i)a, (__m512i)b);
}

INLINE reals square_root(reals a)
{
    return _mm512_sqrt_pd(a);
}

INLINE floats rough_root(floats a)
{
    return _mm512_sqrt_ps(a);
}
