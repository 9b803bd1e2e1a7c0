/* Lines: one count of solids, in a cubic grid or a box.
 *
 *     count = sum over the scales t, the lines (B, C, D) of the chamber and their pieces, of
 *             24 copies sum over the A of the piece of prod_i (n_i + 1 - t w_i(A)),
 *
 * and the symmetric points one by one. On a piece each width w_i is a quadratic in A, so the inner
 * sum has a closed form. In a box it is the mean over the six orders of the sides n_i.
 *
 * The scale t has O((s / t)^1.5) lines, where s is the shortest side. The large scales have short
 * lines, and go point by point: to shells in a cubic grid, and to pointwise in a box.
 *
 * Where a figure counts once, a line gives just its length. Up to symmetry a point counts for 1,
 * and a line ends where its sorted widths outgrow the sorted sides.
 *
 * Time O(s^1.5). Memory O(sqrt s) in a cubic grid, and s / 4 bytes in a box.
 */
#pragma once

#include "count/core/region.h"
#include "count/lanes/dispatch.h"

extern const zc_algorithm zc_lines, zc_lines_in_a_box;

/* The symmetric points at the scales up to the stage's, and the generic ones at that scale. */
extern const zc_task zc_symmetric_task, zc_line_task;

void zc_plan_symmetric_points(zc_plan *plan, const zc_shape *shape, int64_t last_scale);

/* A `prepare` whose table is a sieve of the scales, up to the greatest that a stage names. */
bool zc_need_small_scales(zc_needs *needs, zc_plan *plan);

/* How many of the six orders of the sides look like this one; 0 if an earlier one does. Where
 * images are joined, the sorted order stands for all. */
uint32_t zc_orders_like(const zc_request *request, uint32_t order);

/* ---- The loops ---- */

typedef struct {
    /* Adds the places of the region's generic points, with their widths multiplied by `factor` and
     * the width of row i along room.along[i]. The region starts at 1. False if it was stopped. */
    bool (*sum)(zc_wide *places, const zc_region *region, zc_widths room, int64_t factor);

    /* The same, where a point counts once. With `in_any_order` the room is sorted, and so are the
     * widths. */
    bool (*count)(zc_wide *points, const zc_region *region, zc_widths room, int64_t factor,
                  bool in_any_order);
} zc_line_loops;

ZC_DECLARE_LOOPS(zc_line_loops);
