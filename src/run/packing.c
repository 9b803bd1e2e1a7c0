#include "run/packing.h"

#include <string.h>

enum { WIDTH_BITS = 7, LOW_BITS = 5, SPAN_BITS = WIDTH_BITS + LOW_BITS };

/* The bits low, ..., low + width - 1. */
typedef struct {
    uint32_t low, width;
} span;

static span span_in(uint64_t spans, uint32_t column)
{
    const uint32_t own = (uint32_t)(spans >> column * SPAN_BITS) & ((1U << SPAN_BITS) - 1);
    return (span){own >> WIDTH_BITS, own & ((1U << WIDTH_BITS) - 1)};
}

static uint64_t span_holding(uint64_t bits)
{
    if (bits == 0)
        return 0;
    const uint32_t low = (uint32_t)__builtin_ctzll(bits | UINT64_C(1) << ((1 << LOW_BITS) - 1));
    return low << WIDTH_BITS | (64 - (uint32_t)__builtin_clzll(bits) - low);
}

static size_t words_of(span column)
{
    return (size_t)column.width * ZC_ROWS / 64;
}

size_t zc_packed_words(uint64_t spans)
{
    size_t words = 1;
    for (uint32_t column = 0; column < ZC_COLUMNS; column++) {
        const span own = span_in(spans, column);
        if (own.low + own.width > 64)
            return 0;
        words += words_of(own);
    }
    return spans >> ZC_COLUMNS * SPAN_BITS ? 0 : words;
}

/* Without a branch, since none could be foreseen. */
static void pack_column(mp_limb_t *words, const mp_limb_t *limbs, span own)
{
    uint64_t open = 0; /* the word that is being filled */
    for (size_t row = 0, bit = 0; row < ZC_ROWS; row++, bit += own.width) {
        const uint64_t value = limbs[row * ZC_COLUMNS] >> own.low;
        const uint64_t stays = ((bit % 64 + own.width) >> 6) - 1;
        words[bit / 64] = open |= value << bit % 64;
        open = (open & stays) | value >> 1 >> (63 - bit % 64);
    }
}

void zc_pack(zc_packed_block *block, const mp_limb_t *limbs, size_t count)
{
    mp_limb_t filled[ZC_BLOCK_LIMBS];
    if (count < ZC_BLOCK_LIMBS) {
        memset(filled, 0, sizeof filled);
        limbs = memcpy(filled, limbs, count * sizeof *limbs);
    }
    enum { TOGETHER = 8 * ZC_COLUMNS }; /* so that the compiler can use vectors */
    uint64_t used[TOGETHER] = {0};
    for (size_t done = 0; done < ZC_BLOCK_LIMBS; done += TOGETHER)
        for (size_t i = 0; i < TOGETHER; i++)
            used[i] |= limbs[done + i];
    for (size_t i = TOGETHER; i-- > ZC_COLUMNS;)
        used[i - ZC_COLUMNS] |= used[i];

    block->words[0] = 0;
    mp_limb_t *words = block->words + 1;
    for (uint32_t column = 0; column < ZC_COLUMNS; column++) {
        block->words[0] |= span_holding(used[column]) << column * SPAN_BITS;
        const span own = span_in(block->words[0], column);
        if (own.width > 0)
            pack_column(words, limbs + column, own);
        words += words_of(own);
    }
}

static void unpack_column(mp_limb_t *limbs, const mp_limb_t *words, span own)
{
    const uint64_t mask = UINT64_MAX >> (64 - own.width);
    for (size_t row = 0, bit = 0; row < ZC_ROWS; row++, bit += own.width) {
        const uint64_t next = words[bit / 64 + 1] << 1 << (63 - bit % 64);
        limbs[row * ZC_COLUMNS] = ((words[bit / 64] >> bit % 64 | next) & mask) << own.low;
    }
}

void zc_unpack(mp_limb_t limbs[ZC_BLOCK_LIMBS], const zc_packed_block *block)
{
    memset(limbs, 0, ZC_BLOCK_LIMBS * sizeof *limbs);
    const mp_limb_t *words = block->words + 1;
    for (uint32_t column = 0; column < ZC_COLUMNS; column++) {
        const span own = span_in(block->words[0], column);
        if (own.width > 0)
            unpack_column(limbs + column, words, own);
        words += words_of(own);
    }
}
