/* Vectors, for a method's loops.c. The build compiles that file once for each instruction set, and
 * ZC_OWN(name) gives its table of loops the name that dispatch.h looks for.
 *
 * Signed arithmetic wraps in these files (-fwrapv). A lane that is *dead* holds no point; it may
 * compute anything, and is masked where it would count. A mask has its sign bit set in dead lanes.
 */
#pragma once

#include <string.h>

#include "count/core/tally.h"

#if defined(ZC_FOR_AVX512)
#include "count/lanes/avx512.h"
#elif defined(ZC_FOR_AVX2)
#include "count/lanes/avx2.h"
#else
#include "count/lanes/portable.h"
#endif

INLINE lanes all(int64_t value)
{
    return (lanes){0} + (int32_t)value;
}

INLINE lanes load(const int32_t *source)
{
    lanes a;
    memcpy(&a, source, sizeof a);
    return a;
}

INLINE void store(int32_t *target, lanes a)
{
    memcpy(target, &a, sizeof a);
}

INLINE words load_words(const uint64_t *source)
{
    words a;
    memcpy(&a, source, sizeof a);
    return a;
}

INLINE void store_words(uint64_t *target, words a)
{
    memcpy(target, &a, sizeof a);
}

INLINE floats to_floats(lanes a)
{
    return __builtin_convertvector(a, floats);
}

/* For values from 0 to 2^30. */
INLINE lanes nearest_lanes(floats a)
{
    return __builtin_convertvector(a + 0.5F, lanes);
}

INLINE lanes lane_numbers(void)
{
    static const int32_t numbers[ZC_MAX_LANES] = {0, 1, 2,  3,  4,  5,  6,  7,
                                                  8, 9, 10, 11, 12, 13, 14, 15};
    return load(numbers);
}

/* 0 in the dead lanes. */
INLINE lanes unless(lanes dead, lanes a)
{
    return a & ~(dead >> 31);
}

/* Half 0 or 1 of the lanes, in the low 32 bits. The high bits may be anything. */
INLINE words low_bits_of(lanes a, uint32_t half)
{
    return (words)a >> 32 * half;
}

/* Half 0 or 1 of the lanes, read as unsigned. */
INLINE words half_of(lanes a, uint32_t half)
{
    return half ? (words)a >> 32 : (words)a & UINT32_MAX;
}

/* The same, read as signed. */
INLINE words signed_half_of(lanes a, uint32_t half)
{
    return signed_product(low_bits_of(a, half), (words){0} + 1);
}

/* The lanes whose halves are the low 32 bits of these words. */
INLINE lanes from_halves(words even, words odd)
{
    return (lanes)((even & UINT32_MAX) | odd << 32);
}

/* For words below 2^52, which are then the mantissas of 2^52 + a. */
INLINE reals to_reals(words a)
{
    return (reals)(a | UINT64_C(0x4330000000000000)) - 0x1p52;
}

/* Half 0 or 1 of the lanes, read as signed. */
INLINE reals signed_reals(lanes a, uint32_t half)
{
    return (reals)(half_of(a, half) ^ UINT64_C(0x4330000080000000)) - (0x1p52 + 0x1p31);
}

/* The nearest integers, modulo 2^64, to values below 2^51 in size. */
INLINE words nearest_words(reals a)
{
    return (words)(a + 0x1.8p52) - UINT64_C(0x4338000000000000);
}

INLINE zc_u128 sum_of_words(words a)
{
    zc_u128 sum = 0;
    for (uint32_t i = 0; i < WORDS; i++)
        sum += a[i];
    return sum;
}

/* The bounding widths of a figure in each lane. */
typedef struct {
    lanes along[3];
} lane_widths;

INLINE lanes largest(lane_widths w)
{
    return lanes_max(lanes_max(w.along[0], w.along[1]), w.along[2]);
}
