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

/* Up to the width 10^8 a line has B < 2^14 and |D| <= C < 2^13, as its side is at most that. */
typedef struct {
    int32_t line;  /* B, C, and the flags */
    int32_t place; /* the cell in its strip, u in its band, and D */
} zc_event;

enum { ZC_C_SHIFT = 14, ZC_U_SHIFT = 10, ZC_D_SHIFT = 18 };

/* The bits of the flags. */
enum {
    ZC_TURN_BIT = 27, /* and the next two: the piece lies past that turn of its line */
    ZC_LATE_BIT = 30, /* it is of the line's late form */
    ZC_END_BIT = 31   /* this event takes it out */
};

_Static_assert((int)ZC_STRIP_BITS <= ZC_U_SHIFT && ZC_U_SHIFT + ZC_BAND_BITS <= ZC_D_SHIFT,
               "the fields of an event are apart");

/* A bucket is a chain of chunks in one pool. A position of 0 ends a chain. */
typedef struct {
    uint32_t *ends;    /* of each bucket: the position after its last event */
    zc_event *pool;    /* the first slot of a chunk holds the end of the chunk before it */
    zc_block memory;   /* of the pool */
    size_t used, room; /* chunks */
    int64_t grid;      /* the n of the job */
} zc_buckets;

/* The bytes of the pool that a job touches, as measured, and those that it reserves. */
zc_bytes zc_pool_bytes(int64_t grid);

/* Events that the vector loops have found, with space for whole vectors past the last. */
enum { ZC_FOUND = 256, ZC_FOUND_CAPACITY = ZC_FOUND + 64 };

typedef struct {
    int32_t count;
    int32_t bucket[ZC_FOUND_CAPACITY], line[ZC_FOUND_CAPACITY], place[ZC_FOUND_CAPACITY];
} zc_found_events;

/* Empties them into their buckets. False if memory ran out. */
bool zc_file_events(zc_buckets *buckets, zc_found_events *found);

/* The events of a tile, by rising u, with space for a whole vector past the last. */
typedef struct {
    uint32_t ends[ZC_BAND / 2]; /* of each pair of values of u */
    zc_event *events;
    size_t room;
} zc_sorted_events;

/* Empties a bucket into `sorted`. False if memory ran out. */
bool zc_sort_bucket(zc_sorted_events *sorted, zc_buckets *buckets, size_t bucket);
