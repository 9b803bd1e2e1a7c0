/* The vector operations for any processor: the compiler maps four lanes to SSE2, NEON or plain
 * integers. */
#pragma once

#include <math.h>

#define ZC_LANES 4
#define ZC_CAN_COMPRESS false
#define ZC_OWN(loops) loops##_portable
#include "count/lanes/operations.h"

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "half_of takes the even lane as the low");

INLINE lanes lanes_min(lanes a, lanes b)
{
    return b ^ ((a ^ b) & (a < b));
}

INLINE lanes lanes_max(lanes a, lanes b)
{
    return a ^ ((a ^ b) & (a < b));
}

INLINE lanes lanes_abs(lanes a)
{
    return (a ^ a >> 31) - (a >> 31);
}

INLINE uint32_t signs(lanes a)
{
    const words bits = (words)(a >> 31 & (lanes){1, 2, 4, 8});
    const uint64_t pairs = bits[0] | bits[1];
    return (uint32_t)(pairs | pairs >> 32);
}

INLINE lanes pick(lanes test, lanes a, lanes b)
{
    return b ^ ((a ^ b) & test >> 31);
}

INLINE lanes rough_quotient(lanes a, lanes b)
{
    const lanes divisor = b - (b == 0);
    return __builtin_convertvector(
        __builtin_convertvector(a, floats) / __builtin_convertvector(divisor, floats), lanes);
}

INLINE void store_kept(int32_t *target, lanes a, uint32_t kept)
{
    UNROLLED
    for (uint32_t i = 0; i < ZC_LANES; i++) {
        *target = a[i];
        target += kept >> i & 1;
    }
}

INLINE words short_product(words a, words b)
{
    return (words){(a[0] & UINT32_MAX) * (b[0] & UINT32_MAX),
                   (a[1] & UINT32_MAX) * (b[1] & UINT32_MAX)};
}

INLINE words signed_product(words a, words b)
{
    return (words){(uint64_t)((int64_t)(int32_t)a[0] * (int32_t)b[0]),
                   (uint64_t)((int64_t)(int32_t)a[1] * (int32_t)b[1])};
}

INLINE words long_product(words a, words b)
{
    return a * (b & UINT32_MAX);
}

INLINE words first_words(words a, words b)
{
    return (words){a[0], b[0]};
}

INLINE words second_words(words a, words b)
{
    return (words){a[1], b[1]};
}

INLINE reals square_root(reals a)
{
    return (reals){sqrt(a[0]), sqrt(a[1])};
}

INLINE floats rough_root(floats a)
{
    return (floats){sqrtf(a[0]), sqrtf(a[1]), sqrtf(a[2]), sqrtf(a[3])};
}
