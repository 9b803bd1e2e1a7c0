/* Both loops that move events first find all their places, and only then store. A store whose
 * address is still being worked out would hold up every load after it, and halve the speed. */
#include "count/methods/shifts/events.h"
#include "arith/integer.h"

#include <stdlib.h>
#include <string.h>

#include "count/core/tally.h"

enum { CHUNK = ZC_EVENTS_OF_A_CHUNK, EVENTS_OF_A_CACHE_LINE = 8 };

enum { FIRST_ROOM = ZC_FOUND_CAPACITY + ZC_FOUND / 2 };

/* Only a tiny job stays with the first size. The second is meant to do for all the others. */
static size_t room_after(size_t room, int64_t grid)
{
    return room == 0 ? FIRST_ROOM
                     : 2 * room + (size_t)zc_min(ZC_EVENTS_OF_A_SLAB * 5 / 4, 6 * grid) / CHUNK;
}

zc_bytes zc_pool_bytes(int64_t grid)
{
    const size_t events = (size_t)zc_min(ZC_EVENTS_OF_A_SLAB, 3 * grid);
    const size_t room = 2 * events < (size_t)FIRST_ROOM * CHUNK ? 0 : room_after(FIRST_ROOM, grid);
    return (zc_bytes){events * sizeof(zc_event),
                      zc_block_reserves(room * CHUNK * sizeof(zc_event)) +
                          sizeof(zc_event) * FIRST_ROOM * CHUNK};
}

static bool grow_pool(zc_buckets *buckets)
{
    const size_t room = room_after(buckets->room, buckets->grid);
    const zc_block grown = zc_block_new(room * CHUNK * sizeof(zc_event));
    if (!grown.start)
        return false;
    if (buckets->used > 0)
        memcpy(grown.start, buckets->pool, buckets->used * CHUNK * sizeof(zc_event));
    zc_block_free(buckets->memory);
    *buckets = (zc_buckets){buckets->ends, grown.start, grown, buckets->used, room, buckets->grid};
    return true;
}

bool zc_file_events(zc_buckets *buckets, zc_found_events *found)
{
    const int32_t count = found->count;
    found->count = 0;
    if (buckets->used + (size_t)count > buckets->room && !grow_pool(buckets))
        return false;
    uint32_t *const ends = buckets->ends;
    zc_event *const pool = buckets->pool;
    for (int32_t i = 0; i < count; i++) {
        const uint32_t bucket = (uint32_t)found->bucket[i];
        uint32_t end = ends[bucket];
        if (__builtin_expect(end % CHUNK == 0, 0)) {
            const uint32_t chunk = (uint32_t)(buckets->used++ * CHUNK);
            pool[chunk].line = (int32_t)end;
            end = chunk + 1;
        }
        __builtin_prefetch(pool + end + EVENTS_OF_A_CACHE_LINE, 1);
        found->bucket[i] = (int32_t)end;
        ends[bucket] = end + 1;
    }
    for (int32_t i = 0; i < count; i++)
        pool[(uint32_t)found->bucket[i]] = (zc_event){found->line[i], found->place[i]};
    return true;
}

static uint32_t pair_of(zc_event event)
{
    return (uint32_t)event.place >> (ZC_U_SHIFT + 1) & (ZC_BAND / 2 - 1);
}

static uint32_t chunk_of(uint32_t end)
{
    return (end - 1) / CHUNK * CHUNK;
}

static uint32_t end_before(const zc_event *pool, uint32_t end)
{
    return (uint32_t)pool[chunk_of(end)].line;
}

static void count_events(uint32_t counts[ZC_BAND / 2], const zc_event *pool, uint32_t last_end)
{
    for (uint32_t end = last_end; end != 0; end = end_before(pool, end)) {
        const uint32_t before = end_before(pool, end);
        for (uint32_t i = 0; i < CHUNK && before != 0; i += EVENTS_OF_A_CACHE_LINE)
            __builtin_prefetch(pool + chunk_of(before) + i);
#pragma GCC unroll 4
        for (size_t i = chunk_of(end) + 1; i < end; i++)
            counts[pair_of(pool[i])]++;
    }
}

/* A counting sort. */
bool zc_sort_bucket(zc_sorted_events *sorted, zc_buckets *buckets, size_t bucket)
{
    const zc_event *const pool = buckets->pool;
    const uint32_t last_end = buckets->ends[bucket];
    buckets->ends[bucket] = 0;
    uint32_t next[ZC_BAND / 2] = {0}, count = 0;
    count_events(next, pool, last_end);
    for (uint32_t pair = 0; pair < ZC_BAND / 2; pair++) {
        sorted->ends[pair] = count + next[pair];
        next[pair] = count;
        count = sorted->ends[pair];
    }
    if (count + ZC_MAX_LANES > sorted->room) {
        free(sorted->events);
        sorted->room = 2 * (size_t)count + ZC_MAX_LANES;
        sorted->events = calloc(sorted->room, sizeof(zc_event));
        if (!sorted->events)
            return false;
    }

    zc_event *const events = sorted->events;
    for (uint32_t end = last_end; end != 0; end = end_before(pool, end)) {
        const zc_event *const chunk = pool + chunk_of(end);
        const size_t filled = end - chunk_of(end);
        uint32_t at[CHUNK];
#pragma GCC unroll 4
        for (size_t i = 1; i < filled; i++)
            at[i] = next[pair_of(chunk[i])]++;
#pragma GCC unroll 4
        for (size_t i = 1; i < filled; i++)
            events[at[i]] = chunk[i];
    }
    return true;
}
