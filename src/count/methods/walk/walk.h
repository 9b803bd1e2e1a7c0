/* The walk as a method: every answer is a fold over walk/orbits.h.
 *
 *     count = sum over the orbits that pass the filter of what each counts for in the grid.
 *
 * Time O(s^2) for solids, where s is the shortest side, and at most O(n^2 log n) for polygons;
 * O(S^0.75) for the figures with side^2 = S. Memory: 4 MB, and 8 bytes a term.
 */
#pragma once

#include "count/core/algorithm.h"
#include "walk/orbits.h"

extern const zc_algorithm zc_walk;

zc_status zc_subtotals_by_size(const zc_request *request, zc_pace *pace, const zc_sink *sink);
zc_status zc_subtotals_by_class(const zc_request *request, zc_pace *pace, const zc_sink *sink);
