/* Shifts: the histogram of solids in a cubic grid, and so every term up to n, in O(n^1.5).
 *
 * On a piece of a line the largest width is a square less a constant, m = floor(u^2 / 4) - k, where
 * u - A and the *offset* k are fixed. A point adds (1, p + q, pq) to cell m of the histogram, and
 * on a piece those are polynomials in u. So with S_k(u) for their sum over the pieces of offset k
 * that are alive at u,
 *
 *     h(m) = 24 copies sum over u of S_k(u), at k = floor(u^2 / 4) - m,
 *
 * and the symmetric points one by one. An array over k holds the finite differences of S_k. A piece
 * is two *events*: it is added to that array at its first u, and taken out after its last. For each
 * u the whole array is added to the histogram, shifted by floor(u^2 / 4), and then stepped.
 *
 * A task is a *block* of offsets, for the odd points of the chamber or for the even ones.
 *
 * Time O(n^1.5): that many pieces, and O(n) offsets for each of O(sqrt n) values of u. Memory O(n)
 * for a table, and up to 64 MB on each thread.
 */
#pragma once

#include "count/core/algorithm.h"

extern const zc_algorithm zc_shifts;

extern const zc_task zc_odd_block_task, zc_even_block_task, zc_symmetric_shell_task;

/* Adds stages for the figures at the scales above `scale`. */
void zc_plan_shifts(zc_plan *plan, const zc_shape *shape, int64_t scale);
