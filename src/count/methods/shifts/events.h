/* Events, and the buckets in which they wait.
 *
 * The offsets of a block are numbered down from its last: i = last - k. The even i and the odd i
 * meet widths of different parity, so each kind lies in *strips* of its own, of ZC_STRIP cells that
 * stay in the first-level cache. The values of u lie in *bands* of ZC_BAND. A strip and a band make
 * a *tile*, and each tile has a bucket.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/headroom.h"
#include "base/memory.h"
#include "base/tuning.h"

enum { ZC_STRIP = 1 << ZC_STRIP_BITS, ZC_BAND = 1 << ZC_BAND_BITS };

/* An event adds a piece or takes one out. One that crosses turns does both, for the pieces on
 * either side. Up to the width 10^8 a line has B < 2^14 and |D| <= C < 2^13, as its side is at most
 * that. */
typedef struct {
    int32_t line;  /* B, C, and the flags */
    int32_t place; /* the cell in its strip, u in its band, the turns that it crosses, and D */
} zc_event;

enum { ZC_C_SHIFT = 14, ZC_U_SHIFT = 10, ZC_CROSSED_BIT = 15, ZC_D_SHIFT = 18 };

/* The bits of the flags. */
enum {
    ZC_TURN_BIT = 27, /* and the next two: the piece lies past that turn of its line */
    ZC_LATE_BIT = 30, /* it is of the line's late form */
    ZC_END_BIT = 31   /* this event only takes out the piece before it */
};

_Static_assert((int)ZC_STRIP_BITS <= ZC_U_SHIFT && ZC_U_SHIFT + ZC_BAND_BITS <= ZC_CROSSED_BIT,
               "the fields of an event are apart");

/* A bucket is a chain of chunks in one pool. An *end* is the position after a chunk's last event,
 * and one of 0 closes a chain. */
typedef struct {
    uint32_t *ends; /* of each bucket's last chunk */
    zc_event *pool;
    uint32_t *links;   /* for each chunk, the end of the one before it */
    zc_block memory;   /* of those two */
    size_t used, room; /* chunks */
    int64_t grid;      /* the greatest width, once stretched */
} zc_buckets;

static inline const zc_event *zc_chunk_of(const zc_buckets *buckets, uint32_t end)
{
    return buckets->pool + (size_t)(end - (end > 0)) / ZC_EVENTS_OF_A_CHUNK * ZC_EVENTS_OF_A_CHUNK;
}

static inline uint32_t zc_end_before(const zc_buckets *buckets, uint32_t end)
{
    return end > 0 ? buckets->links[(end - 1) / ZC_EVENTS_OF_A_CHUNK] : 0;
}

/* The bytes of the pool that a job touches, as measured, and those that it reserves. */
zc_bytes zc_pool_bytes(int64_t grid);

/* Events that the vector loops have found, with space for the five vectors of one more line. */
enum { ZC_FOUND = 256, ZC_FOUND_CAPACITY = ZC_FOUND + 80 };

typedef struct {
    int32_t count;
    int32_t bucket[ZC_FOUND_CAPACITY], line[ZC_FOUND_CAPACITY], place[ZC_FOUND_CAPACITY];
} zc_found_events;

/* Empties them into their buckets. False if memory ran out. */
bool zc_file_events(zc_buckets *buckets, zc_found_events *found);

/* The events of a tile, in a list for each pair of values of u. */
typedef struct {
    uint32_t counts[ZC_BAND / 2];
    zc_event *events;
    size_t room; /* of each list, which has space for a whole vector past its last */
} zc_sorted_events;

/* Empties a bucket into `sorted`. False if memory ran out. */
bool zc_sort_bucket(zc_sorted_events *sorted, zc_buckets *buckets, size_t bucket);
