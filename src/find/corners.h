/* The figures whose least vertex is a given point O of a set.
 *
 * The edges at O lead to later points, all equally far from O. So the later points are grouped by
 * their distance, and only two of one group are tried as V and P of the shape's recipe, and a third
 * as Q. The other vertices are looked up. Time O(later points + pairs of them at one distance).
 *
 * In a plane z = c there are only squares, and P is V turned by a right angle.
 */
#pragma once

#include "find/point_set.h"
#include "geometry/recipes.h"

/* Indices of points, in the order of the recipe. */
typedef struct {
    uint32_t vertex[8];
} zc_found;

typedef struct zc_finder zc_finder;

/* Takes a figure, or NULL every millisecond or so. False stops the search. */
typedef bool (*zc_found_fn)(const zc_found *found, void *context);

/* One thread's memory, to be released by free(); NULL if that ran out. */
zc_finder *zc_finder_new(const zc_point_set *set, zc_what shape);
size_t zc_finder_size(const zc_point_set *set);

/* False if it was stopped. */
bool zc_find_at(zc_finder *finder, uint32_t least, zc_found_fn take, void *context);
