/* From some cells of a histogram straight to one count, at many scales at once.
 *
 * With N = n + 1, and e_j for the elementary symmetric functions of a figure's widths,
 *
 *     sum over the scales t of prod (N - t w_i)  =  sum_j (-1)^j e_j N^(3 - j) sum_t t^j.
 *
 * Widths with the same n / m have the same scales, and are taken together. Time O(1) for a cell,
 * and O(sqrt(n / m)) for each value of n / m.
 */
#pragma once

#include "count/core/worker.h"

/* False if memory ran out. */
bool zc_prepare_to_count(zc_plan *plan);

/* Empties the worker's histogram into its count, at the scales above `least` whose odd part is
 * squarefree. */
void zc_count_histogram(zc_worker *worker, int64_t least);
