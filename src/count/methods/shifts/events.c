#include "count/methods/shifts/events.h"

#include <stdlib.h>
#include <string.h>

#include "arith/integer.h"
#include "count/core/tally.h"

enum { CHUNK = ZC_EVENTS_OF_A_CHUNK, EVENTS_OF_A_CACHE_LINE = 8 };
enum { CHUNK_BYTES = CHUNK * sizeof(zc_event) + sizeof(uint32_t) }; /* with its link */

/* Rooms are multiples of 16, so that the links fill whole cache lines. */
enum { FIRST_ROOM = ZC_FOUND_CAPACITY + ZC_FOUND / 2 };

/* Only a tiny job stays with the first size. The second is meant to do for all the others. */
static size_t room_after(size_t room, int64_t grid)
{
    return room == 0
               ? FIRST_ROOM
               : 2 * room + (size_t)zc_min(ZC_EVENTS_OF_A_SLAB * 5 / 4, 6 * grid) / CHUNK / 16 * 16;
}

zc_bytes zc_pool_bytes(int64_t grid)
{
    const size_t events = (size_t)zc_min(ZC_EVENTS_OF_A_SLAB, 3 * grid);
    const size_t room = 2 * events < (size_t)FIRST_ROOM * CHUNK ? 0 : room_after(FIRST_ROOM, grid);
    return (zc_bytes){events / CHUNK * CHUNK_BYTES,
                      zc_block_reserves(room * CHUNK_BYTES) + (size_t)FIRST_ROOM * CHUNK_BYTES};
}

static bool grow_pool(zc_buckets *buckets)
{
    const size_t room = room_after(buckets->room, buckets->grid);
    const zc_block grown = zc_block_new(room * CHUNK_BYTES);
    if (!grown.start)
        return false;
    uint32_t *const links = grown.start; /* first, since the far end may never be touched */
    zc_event *const pool = (zc_event *)(links + room);
    if (buckets->used > 0) {
        memcpy(pool, buckets->pool, buckets->used * CHUNK * sizeof *pool);
        memcpy(links, buckets->links, buckets->used * sizeof *links);
    }
    zc_block_free(buckets->memory);
    *buckets = (zc_buckets){buckets->ends, pool, links, grown, buckets->used, room, buckets->grid};
    return true;
}

bool zc_file_events(zc_buckets *buckets, zc_found_events *found)
{
    const size_t count = (size_t)found->count;
    found->count = 0;
    if (buckets->used + count > buckets->room && !grow_pool(buckets))
        return false;
    uint32_t *const ends = buckets->ends;
    zc_event *const pool = buckets->pool;

    /* All the places are found and fetched before any event is stored. */
    uint32_t at[ZC_FOUND_CAPACITY];
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) {
        const uint32_t bucket = (uint32_t)found->bucket[i];
        uint32_t end = ends[bucket];
        if (__builtin_expect(end % CHUNK == 0, 0)) {
            buckets->links[buckets->used] = end;
            end = (uint32_t)(buckets->used++ * CHUNK);
            __builtin_prefetch(pool + end + (size_t)4 * CHUNK, 1);
        }
        __builtin_prefetch(pool + end, 1);
        at[i] = end;
        ends[bucket] = end + 1;
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) {
        __builtin_prefetch(pool + at[i] + EVENTS_OF_A_CACHE_LINE, 1, 2);
        pool[at[i]] = (zc_event){found->line[i], found->place[i]};
    }
    return true;
}

static uint32_t pair_of(zc_event event)
{
    return (uint32_t)event.place >> (ZC_U_SHIFT + 1) & (ZC_BAND / 2 - 1);
}

/* Gives each list space for a chunk and a vector more. */
static bool make_room(zc_sorted_events *sorted, uint32_t next[ZC_BAND / 2])
{
    const uint32_t old_room = (uint32_t)sorted->room;
    uint32_t most = 0;
    for (uint32_t pair = 0; pair < ZC_BAND / 2; pair++)
        most = (uint32_t)zc_max(most, next[pair] - pair * old_room);
    if (most + CHUNK + ZC_MAX_LANES <= old_room)
        return true;

    /* An odd number of cache lines keeps the lists apart in the cache. */
    const uint32_t room = (most + CHUNK) / 8 * 16 + EVENTS_OF_A_CACHE_LINE;
    zc_event *const events = calloc((size_t)room * ZC_BAND / 2, sizeof *events);
    if (!events)
        return false;
    for (uint32_t pair = 0; pair < ZC_BAND / 2 && old_room > 0; pair++)
        memcpy(events + (size_t)pair * room, sorted->events + (size_t)pair * old_room,
               old_room * sizeof *events);
    for (uint32_t pair = 0; pair < ZC_BAND / 2; pair++)
        next[pair] += pair * (room - old_room);
    free(sorted->events);
    sorted->events = events;
    sorted->room = room;
    return true;
}

/* All the places are found before any event is stored, so that the stores overlap. */
static inline void deal_events(zc_event *lists, uint32_t next[ZC_BAND / 2], const zc_event *events,
                               size_t count)
{
    uint32_t at[EVENTS_OF_A_CACHE_LINE];
    for (size_t i = 0; i < count; i++)
        at[i] = next[pair_of(events[i])]++;
    for (size_t i = 0; i < count; i++)
        lists[at[i]] = events[i];
}

bool zc_sort_bucket(zc_sorted_events *sorted, zc_buckets *buckets, size_t bucket)
{
    uint32_t next[ZC_BAND / 2];
    for (uint32_t pair = 0; pair < ZC_BAND / 2; pair++)
        next[pair] = pair * (uint32_t)sorted->room;
    for (uint32_t end = buckets->ends[bucket]; end != 0;) {
        if (!make_room(sorted, next))
            return false;
        const zc_event *const chunk = zc_chunk_of(buckets, end);
        const size_t count = (end - 1) % CHUNK + 1;
        end = zc_end_before(buckets, end);
        const zc_event *const ahead = zc_chunk_of(buckets, end);
        zc_event *const lists = sorted->events;
        size_t i = 0;
        for (; i + EVENTS_OF_A_CACHE_LINE <= count; i += EVENTS_OF_A_CACHE_LINE) {
            __builtin_prefetch(ahead + i);
            deal_events(lists, next, chunk + i, EVENTS_OF_A_CACHE_LINE);
        }
        for (; i < count; i++)
            deal_events(lists, next, chunk + i, 1);
    }
    buckets->ends[bucket] = 0;
    for (uint32_t pair = 0; pair < ZC_BAND / 2; pair++)
        sorted->counts[pair] = next[pair] - pair * (uint32_t)sorted->room;
    return true;
}
