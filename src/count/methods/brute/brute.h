/* Brute force: the figures found from their definitions (search.h), as the ground truth.
 *
 *     count = sum, over the figures whose least vertex is the origin, of their places.
 *
 * zc_brute plans the plain counts, with prod (n_i + 1 - w_i) for the places. zc_definitions answers
 * any question, and knows no formula: it tries a figure at every point of the grid, and under every
 * symmetry.
 *
 * Time about O(n^4.5), and O(n^5) for cube-points. Memory O(n^2).
 */
#pragma once

#include "count/core/algorithm.h"

extern const zc_algorithm zc_brute, zc_definitions;
