/* Adds vectors of figures to a tally of counts alone. The live lanes wait side by side in a queue,
 * so that a dead one costs no update. */
#pragma once

#include "count/lanes/lanes.h"

enum { COUNTS_TOGETHER = 256, COUNT_QUEUE = COUNTS_TOGETHER + ZC_LANES };

typedef struct {
    const zc_tally *tally;
    int32_t *waiting;
    uint32_t count;
    int32_t first, last; /* the tally's */
} count_sink;

INLINE count_sink count_sink_for(const zc_tally *tally, int32_t waiting[COUNT_QUEUE])
{
    return (count_sink){tally, waiting, 0, tally->first, tally->last};
}

INLINE void empty_count_sink(count_sink *sink)
{
    uint8_t *const bytes = (uint8_t *)sink->tally->cells;
    _Pragma("GCC unroll 8") for (uint32_t i = 0; i < sink->count; i++)
    {
        const uint32_t cell = (uint32_t)sink->waiting[i];
        ZC_ASSERT(cell < sink->tally->histogram->cells);
        if (__builtin_expect(++bytes[cell] == 0, 0))
            sink->tally->histogram->limbs[cell] += (uint64_t)sink->tally->weight << 8;
    }
    sink->count = 0;
}

/* `cell` is a figure's depth less the tally's first. */
INLINE void add_to_counts(count_sink *sink, lanes cell, lanes dead)
{
    const uint32_t kept = signs(dead) ^ ALL_LANES;
    store_kept(sink->waiting + sink->count, cell, kept);
    sink->count += (uint32_t)__builtin_popcount(kept);
    if (sink->count >= COUNTS_TOGETHER)
        empty_count_sink(sink);
}
