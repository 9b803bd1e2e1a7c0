/* Figures of one shape, counted by their kind: a hash table whose key is what equivalent figures
 * share. Every corner here is at the least vertex of its figure, so translates have the same edges.
 */
#pragma once

#include "find/corners.h"

enum { ZC_KEY_WORDS = 9 };

typedef enum { ZC_SAME_EDGES, ZC_SAME_IMAGES, ZC_SAME_SIZE } zc_likeness;

/* An entry is a count, which is 0 if it is free; the corner of its first figure; and its key. */
typedef struct {
    uint64_t count;
    zc_corner first;
    uint64_t key[];
} zc_kind;

typedef struct {
    const zc_point_set *set;
    const zc_shape *shape;
    zc_likeness likeness;
    uint32_t words, shift; /* of a key; of its hash */
    size_t used, capacity;
    char *entries;
} zc_kinds;

/* False if memory ran out. Then free() the entries. */
bool zc_kinds_init(zc_kinds *kinds, const zc_point_set *set, const zc_shape *shape,
                   zc_likeness likeness);

static inline zc_kind *zc_nth_kind(const zc_kinds *kinds, size_t index)
{
    return (zc_kind *)(kinds->entries +
                       index * (sizeof(zc_kind) + kinds->words * sizeof(uint64_t)));
}

/* The entry for this figure, which lasts until the next call. */
zc_kind *zc_kind_of(zc_kinds *kinds, const zc_corner *corner);

/* Adds so many figures to the entry that was just given. False if memory ran out. */
bool zc_add_to_kind(zc_kinds *kinds, zc_kind *kind, const zc_corner *corner, uint64_t count);

/* Three vectors that, but for their signs and order, are the same from every corner: a multiple of
 * the edges of a solid's cube, or the directions of a polygon's edges. A square's third is 0. */
zc_frame zc_directions_of(const zc_corner *corner, const zc_point_set *set, const zc_shape *shape);

/* Of a solid or a square. */
static inline zc_orientation zc_orientation_at(const zc_corner *corner, const zc_point_set *set,
                                               const zc_shape *shape)
{
    /* In a plane the search takes less time than the general rule would. */
    const int32_t *const o = set->points[corner->origin].x;
    if (set->is_level)
        return set->points[corner->end[0]].x[0] == o[0] ? ZC_ALIGNED : ZC_TURNED;
    const zc_frame frame = zc_directions_of(corner, set, shape);
    return zc_frame_orientation(&frame);
}
