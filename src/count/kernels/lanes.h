/* Vectors of ZC_LANES integers, and the operations that an instruction set's file must supply.
 *
 * Signed arithmetic wraps in these files (-fwrapv). A lane that is *dead* holds no point; it may
 * compute anything, and is masked where it would count. A mask has its sign bit set in dead lanes.
 */
#pragma once

#include <string.h>

#include "count/kernels/kernels.h"

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")

typedef int32_t lanes __attribute__((vector_size(4 * ZC_LANES)));
typedef uint32_t unsigned_lanes __attribute__((vector_size(4 * ZC_LANES)));

/* Half as many, twice as wide: they hold the even lanes, or the odd ones. */
typedef uint64_t words __attribute__((vector_size(4 * ZC_LANES)));
typedef double reals __attribute__((vector_size(4 * ZC_LANES)));

enum { ALL_LANES = (1 << ZC_LANES) - 1, WORDS = ZC_LANES / 2 };

INLINE lanes lanes_min(lanes a, lanes b);
INLINE lanes lanes_max(lanes a, lanes b);
INLINE lanes lanes_abs(lanes a);

/* Bit i is the sign of lane i. */
INLINE uint32_t signs(lanes a);

/* `a` where `test` is negative, and `b` elsewhere. */
INLINE lanes pick(lanes test, lanes a, lanes b);

/* a / b in single precision, rounded either way; anything where b is 0. */
INLINE lanes rough_quotient(lanes a, lanes b);

/* Stores the lanes named by `kept` side by side, and may write a whole vector. ZC_CAN_COMPRESS says
 * whether that is one instruction. */
INLINE void store_kept(int32_t *target, lanes a, uint32_t kept);

/* The products of the low 32 bits. */
INLINE words short_product(words a, words b);

/* a times the low 32 bits of b, modulo 2^64. */
INLINE words long_product(words a, words b);

/* In each 16 bytes: the first word of a and of b, or the second. */
INLINE words first_words(words a, words b);
INLINE words second_words(words a, words b);

INLINE reals square_root(reals a);

/* ---- Built from those ---- */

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

INLINE lanes lane_numbers(void)
{
    static const int32_t numbers[ZC_MAX_LANES] = {0, 1, 2,  3,  4,  5,  6,  7,
                                                  8, 9, 10, 11, 12, 13, 14, 15};
    return load(numbers);
}

/* store_kept, where there is no instruction for it. */
INLINE void store_kept_one_by_one(int32_t *target, lanes a, uint32_t kept)
{
    UNROLLED
    for (uint32_t i = 0; i < ZC_LANES; i++) {
        *target = a[i];
        target += kept >> i & 1;
    }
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
} widths;

INLINE lanes largest(widths w)
{
    return lanes_max(lanes_max(w.along[0], w.along[1]), w.along[2]);
}
