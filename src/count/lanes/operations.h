/* Vectors of ZC_LANES integers, and the operations that an instruction set's file must supply. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")

typedef int32_t lanes __attribute__((vector_size(4 * ZC_LANES)));
typedef uint32_t unsigned_lanes __attribute__((vector_size(4 * ZC_LANES)));

typedef float floats __attribute__((vector_size(4 * ZC_LANES)));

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
 * whether that is cheap. */
INLINE void store_kept(int32_t *target, lanes a, uint32_t kept);

/* The products of the low 32 bits. */
INLINE words short_product(words a, words b);

/* The same, read as signed. */
INLINE words signed_product(words a, words b);

/* a times the low 32 bits of b, modulo 2^64. */
INLINE words long_product(words a, words b);

/* In each 16 bytes: the first word of a and of b, or the second. */
INLINE words first_words(words a, words b);
INLINE words second_words(words a, words b);

INLINE reals square_root(reals a);
INLINE floats rough_root(floats a);
