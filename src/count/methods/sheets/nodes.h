/* The sums of the monomials as a node of the tree holds them: in words that never carry.
 *
 * A term x is added to a *low* word as it is, to a *middle* word as x / 2^42, and to a *high* word
 * as x / 2^64, each rounded down by less than 1.6. A sum has at most ZC_MOST_POINTS terms and one
 * for each line. So a word falls short by less than 2^22, and the word below it tells by how much.
 *
 * By the bound in monomials.h, the low word is enough up to the degree 2, and the middle one up to
 * the degree 4. A pass is *narrow* up to the width 2^27. Then the low word is enough up to the
 * degree 3, and the middle one for all, even with the points before the wall.
 */
#pragma once

#include "count/methods/sheets/monomials.h"

enum { MIDDLE_BIT = 42, SLACK = 64 - MIDDLE_BIT, FIRST_WITH_HIGH = 15 };

/* The words of a node: in a narrow pass of the degree 5 or 6, and in any other. */
typedef enum { QUINTIC = 32, SEXTIC = 46, WIDE = 63 } node_size;

enum { MOST_VECTORS = (WIDE + WORDS - 1) / WORDS };

#define EACH_VECTOR _Pragma("GCC unroll 32")

INLINE size_t vectors_in(node_size size)
{
    return (size + WORDS - 1) / WORDS;
}

INLINE uint32_t degree_in(node_size size)
{
    return size == QUINTIC ? ZC_DEGREE - 1 : ZC_DEGREE;
}

INLINE size_t monomials_in(node_size size)
{
    return monomial(degree_in(size) + 1, 0);
}

INLINE size_t first_with_middle(node_size size)
{
    return monomial(size == WIDE ? 3 : 4, 0);
}

/* WORDS nodes, with a lane for each: the low words, then the middle ones, then the high ones. */
typedef struct {
    words word[MOST_VECTORS * WORDS];
} node_lanes;

INLINE size_t middle_word_of(node_size size, size_t i)
{
    return monomials_in(size) + i - first_with_middle(size);
}

INLINE size_t high_word_of(size_t i)
{
    return WIDE - MONOMIALS + i;
}

INLINE words middle_of(longs x)
{
    return x.high << SLACK | x.low >> MIDDLE_BIT;
}

INLINE void set_monomial(node_lanes *nodes, node_size size, size_t i, longs x)
{
    nodes->word[i] = x.low;
    if (i >= first_with_middle(size))
        nodes->word[middle_word_of(size, i)] = middle_of(x);
    if (i >= FIRST_WITH_HIGH && size == WIDE)
        nodes->word[high_word_of(i)] = x.high;
}

/* The bits 64 to 105 of a sum. */
INLINE words above(words low, words middle)
{
    return (middle + ((1 << SLACK) - 1) - (low >> MIDDLE_BIT)) >> SLACK;
}

/* The sum of the monomial i, less a part of it. Taking 1 more away keeps each word short. */
INLINE longs monomial_less(const node_lanes *nodes, node_size size, size_t i, longs part)
{
    const words low = nodes->word[i] - part.low;
    if (i < first_with_middle(size))
        return (longs){low};
    const words next = above(low, nodes->word[middle_word_of(size, i)] - middle_of(part) - 1);
    if (i < FIRST_WITH_HIGH || size != WIDE)
        return (longs){low, next};
    const words high = nodes->word[high_word_of(i)] - part.high - 1;
    return (longs){low, high + ((next - high) << SLACK >> SLACK)};
}

/* The sum of the monomial i in a narrow pass, in two roundings. */
INLINE reals estimate_in(const node_lanes *nodes, node_size size, size_t i)
{
    const words low = nodes->word[i];
    return i < first_with_middle(size)
               ? rounded(low)
               : to_reals(above(low, nodes->word[middle_word_of(size, i)])) * 0x1p64 + rounded(low);
}

/* ---- Between the two directions ---- */

/* One round of a transposition: it swaps the blocks of `bit` words that are off the diagonal. */
#define TO_FIRST(bit, i) ((i) & (bit) ? WORDS + (i) - (bit) : (i))
#define TO_SECOND(bit, i) ((i) & (bit) ? WORDS + (i) : (i) + (bit))
#define EACH_2(f, bit, i) f(bit, i), f(bit, (i) + 1)
#define EACH_4(f, bit, i) EACH_2(f, bit, i), EACH_2(f, bit, (i) + 2)
#if ZC_LANES == 16
#define EACH_WORD(f, bit) EACH_4(f, bit, 0), EACH_4(f, bit, 4)
#elif ZC_LANES == 8
#define EACH_WORD(f, bit) EACH_4(f, bit, 0)
#else
#define EACH_WORD(f, bit) EACH_2(f, bit, 0)
#endif
#ifdef __clang__
#define SHUFFLE(a, b, f, bit) __builtin_shufflevector(a, b, EACH_WORD(f, (bit) % WORDS))
#else
#define SHUFFLE(a, b, f, bit) __builtin_shuffle(a, b, (words){EACH_WORD(f, (bit) % WORDS)})
#endif
#define SWAP_BLOCKS(rows, bit)                                                                     \
    UNROLLED                                                                                       \
    for (uint32_t i = 0; i + (bit) < WORDS; i++) {                                                 \
        const words first = (rows)[i], second = (rows)[i + (bit)];                                 \
        if (!(i & (bit))) {                                                                        \
            (rows)[i] = SHUFFLE(first, second, TO_FIRST, bit);                                     \
            (rows)[i + (bit)] = SHUFFLE(first, second, TO_SECOND, bit);                            \
        }                                                                                          \
    }

/* Of WORDS vectors. The strides are in vectors. */
INLINE void transpose(words *to, size_t to_stride, const words *from, size_t from_stride)
{
    words rows[WORDS];
    UNROLLED
    for (uint32_t i = 0; i < WORDS; i++)
        rows[i] = from[i * from_stride];
    SWAP_BLOCKS(rows, 1)
    SWAP_BLOCKS(rows, 2)
    SWAP_BLOCKS(rows, 4)
    UNROLLED
    for (uint32_t i = 0; i < WORDS; i++)
        to[i * to_stride] = rows[i];
}

/* A node by itself: a vector runs along its words. */
typedef struct {
    words part[MOST_VECTORS];
} node;

INLINE void to_nodes(node nodes[WORDS], node_size size, node_lanes *from)
{
    for (size_t i = size; i % WORDS != 0; i++)
        from->word[i] = (words){0};
    ROLLED
    for (size_t i = 0; i < vectors_in(size); i++)
        transpose(&nodes->part[i], MOST_VECTORS, &from->word[i * WORDS], 1);
}

INLINE void from_nodes(node_lanes *to, node_size size, const node nodes[WORDS])
{
    ROLLED
    for (size_t i = 0; i < vectors_in(size); i++)
        transpose(&to->word[i * WORDS], 1, &nodes->part[i], MOST_VECTORS);
}
