/* Distinct points in lexicographic order, which can be looked up by their coordinates. */
#pragma once

#include "zcubes.h"

#define ZC_NO_POINT UINT32_MAX

typedef struct {
    int32_t x[3]; /* at most 10^9 in size */
} zc_point;

typedef struct {
    zc_point *points;
    uint32_t count;
    bool is_level; /* all have one z */
    int64_t top;   /* the greatest y */

    uint32_t *table; /* open addressing, by the top bits of a point's hash */
    uint64_t *marks; /* bits; no point lies where its bit is not set */
    uint32_t table_shift, last_mark;
    uint64_t slope; /* marks for each step in y, times 2^32 */
} zc_point_set;

/* Clear it, whatever the status. */
zc_status zc_point_set_init(zc_point_set *set, const zc_points *given, zc_error *error);
void zc_point_set_clear(zc_point_set *set);

/* Whether all the points lie in one plane. */
bool zc_lies_in_a_plane(const zc_point_set *set);

/* Squared. At most 12 * 10^18, which is below 2^64. */
static inline uint64_t zc_distance_between(zc_point a, zc_point b)
{
    const int64_t x = (int64_t)a.x[0] - b.x[0], y = (int64_t)a.x[1] - b.x[1],
                  z = (int64_t)a.x[2] - b.x[2];
    return (uint64_t)(x * x) + (uint64_t)(y * y) + (uint64_t)(z * z);
}

/* How far to shift a hash for at least so many values, and at least 64. */
static inline uint32_t zc_shift_for(uint64_t values)
{
    return (uint32_t)__builtin_clzll((values - 1) | 63);
}

/* It is linear, so that the hash of a sum of points is the sum of theirs. */
static inline uint64_t zc_hash_point(int64_t x, int64_t y, int64_t z)
{
    return (uint64_t)x * UINT64_C(0x9e3779b97f4a7c15) + (uint64_t)y * UINT64_C(0xbf58476d1ce4e5b9) +
           (uint64_t)z * UINT64_C(0x94d049bb133111eb);
}

/* The bit for a point whose hash has this low half. It lies in a window of 16 KB that slides round
 * the marks with y, so that a search by rising y stays in the cache. */
static inline uint32_t zc_mark_of(const zc_point_set *set, uint32_t hash, int64_t y)
{
    return ((hash >> 15) + (uint32_t)((uint64_t)y * set->slope >> 32)) & set->last_mark;
}

/* The entry of the table that has the point's index, or else ZC_NO_POINT. */
static inline uint32_t *zc_entry_for(const zc_point_set *set, const int64_t x[3])
{
    const uint64_t last = UINT64_MAX >> set->table_shift;
    for (uint64_t at = zc_hash_point(x[0], x[1], x[2]) >> set->table_shift;; at = (at + 1) & last) {
        if (set->table[at] == ZC_NO_POINT)
            return &set->table[at];
        const int32_t *const there = set->points[set->table[at]].x;
        if (there[0] == x[0] && there[1] == x[1] && there[2] == x[2])
            return &set->table[at];
    }
}
