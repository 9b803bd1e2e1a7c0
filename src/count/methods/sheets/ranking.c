#include "count/methods/sheets/ranking.h"

#include <string.h>

enum { MOST_BITS = 12, FEWEST_BITS = 8 };

static void sort_by_digit(zc_ranked *to, const zc_ranking *from, uint32_t shift, uint32_t bits)
{
    const uint32_t last_digit = (1U << bits) - 1;
    uint32_t next[1 << MOST_BITS];
    memset(next, 0, sizeof *next << bits);
    for (size_t i = 0; i < from->count; i++)
        next[from->entries[i].rank >> shift & last_digit]++;
    for (uint32_t digit = 0, before = 0; digit <= last_digit; digit++) {
        before += next[digit];
        next[digit] = before - next[digit];
    }
    for (size_t i = 0; i < from->count; i++)
        to[next[from->entries[i].rank >> shift & last_digit]++] = from->entries[i];
}

void zc_put_in_order(zc_ranking *list, zc_ranked **spare, uint32_t last_rank)
{
    const uint32_t length = 32 - (uint32_t)__builtin_clz(last_rank | 1);
    const uint32_t most = list->count >> MOST_BITS ? MOST_BITS : FEWEST_BITS;
    const uint32_t passes = (length + most - 1) / most, bits = (length + passes - 1) / passes;
    for (uint32_t shift = 0; shift < length; shift += bits) {
        zc_ranked *const sorted = *spare;
        sort_by_digit(sorted, list, shift, bits);
        *spare = list->entries;
        list->entries = sorted;
    }
}
