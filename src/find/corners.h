/* The corners of a shape at a given point O of a set.
 *
 * The edges at O lead to points that are all equally far from O. So the points are grouped by their
 * distance, and only two of one group are tried as V and P of the shape's recipe, and a third as Q.
 * The other vertices are looked up. Time O(points + pairs of them at one distance).
 *
 * In a plane z = c there are only squares, and P is V turned by a right angle.
 */
#pragma once

#include "find/point_set.h"
#include "geometry/recipes.h"

/* Indices of points. No other edge at O ends before these, so a figure has one corner there. */
typedef struct {
    uint32_t origin;
    uint32_t end[3]; /* V < P <= Q; a polygon's Q is its P */
} zc_corner;

/* Indices of points, in the order of the recipe. */
typedef struct {
    uint32_t vertex[8];
} zc_found;

/* False unless the set has all `count` vertices of the figure with this corner. */
static inline bool zc_complete(zc_found *found, const zc_corner *corner, const zc_point_set *set,
                               const zc_recipe *recipe, uint32_t count)
{
    const zc_point *const points = set->points, o = points[corner->origin];
    const zc_point v = points[corner->end[0]], p = points[corner->end[1]],
                   q = points[corner->end[2]];
    *found = (zc_found){{corner->origin, corner->end[0]}};
    for (uint32_t k = 2; k < count; k++) {
        const int8_t *const amount = recipe->vertex[k];
        if (amount[0] == 0 && amount[1] >= 0 && amount[2] >= 0 && amount[1] + amount[2] == 1) {
            found->vertex[k] = corner->end[1 + amount[2]]; /* P or Q itself */
            continue;
        }
        int64_t x[3];
        for (uint32_t i = 0; i < 3; i++)
            x[i] = (int64_t)(1 - amount[0] - amount[1] - amount[2]) * o.x[i] +
                   (int64_t)amount[0] * v.x[i] + (int64_t)amount[1] * p.x[i] +
                   (int64_t)amount[2] * q.x[i];
        found->vertex[k] = *zc_entry_for(set, x);
        if (found->vertex[k] == ZC_NO_POINT)
            return false;
    }
    return true;
}

/* The squared side. */
static inline uint64_t zc_size_of_corner(const zc_corner *corner, const zc_point_set *set)
{
    return zc_distance_between(set->points[corner->origin], set->points[corner->end[0]]);
}

typedef struct zc_finder zc_finder;

/* Takes a corner, or NULL every millisecond or so. False stops the search. */
typedef bool (*zc_corner_fn)(const zc_corner *corner, void *context);

/* One thread's memory, to be released by free(); NULL if that ran out. */
zc_finder *zc_finder_new(const zc_point_set *set, zc_what shape);
size_t zc_finder_size(const zc_point_set *set);

/* Those whose edges lead to later points, so that O is the least vertex. False if it was stopped.
 */
bool zc_find_at(zc_finder *finder, uint32_t least, zc_corner_fn take, void *context);

/* Those in any direction. If `other` is not O, only those whose figure may have it for a vertex:
 * their edges end on a few circles, so the time is O(points). */
bool zc_find_around(zc_finder *finder, uint32_t vertex, uint32_t other, zc_corner_fn take,
                    void *context);
