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

enum { ZC_SHIFTS_ODD_POINTS, ZC_SHIFTS_EVEN_POINTS, ZC_SHIFTS_SYMMETRIC_POINTS };

/* ---- For sheets, which leave their large scales to shifts ---- */

zc_status zc_shifts_odd_points(zc_worker *worker, const zc_stage *stage, zc_slice slice);
zc_status zc_shifts_even_points(zc_worker *worker, const zc_stage *stage, zc_slice slice);
zc_status zc_shifts_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice);

#define ZC_TASKS_OF_SHIFTS zc_shifts_odd_points, zc_shifts_even_points, zc_shifts_symmetric_points

/* Adds stages, with the kinds from `first_kind` on, for the figures at the scales above `scale`. */
void zc_plan_shifts(zc_plan *plan, const zc_shape *shape, uint32_t first_kind, int64_t scale);

/* Raises the plan's needs to those of such stages, which have the start of the scratch. False if
 * memory ran out. */
bool zc_prepare_shifts(zc_plan *plan, uint32_t first_kind);
