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
 * Time O(s^1.5). Memory O(sqrt s) in a cubic grid, and s / 4 bytes in a box.
 */
#pragma once

#include "count/core/region.h"
#include "count/lanes/dispatch.h"

extern const zc_algorithm zc_lines;

enum { ZC_LINES_LARGE_SCALES, ZC_LINES_SYMMETRIC_POINTS, ZC_LINES_ONE_SCALE, ZC_LINES_KINDS };

/* ---- For sheets, which do the small scales in another way ---- */

zc_status zc_lines_large_scales(zc_worker *worker, const zc_stage *stage, zc_slice slice);
zc_status zc_lines_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice);
zc_status zc_lines_one_scale(zc_worker *worker, const zc_stage *stage, zc_slice slice);

#define ZC_TASKS_OF_LINES zc_lines_large_scales, zc_lines_symmetric_points, zc_lines_one_scale

/* Adds a stage for those at the scales up to `last_scale`. */
void zc_plan_symmetric_points(zc_plan *plan, const zc_shape *shape, int64_t last_scale);

/* The data of a plan. */
typedef struct {
    uint8_t *sieve;
    void *more; /* is freed with it */
} zc_line_tables;

bool zc_prepare_lines(zc_plan *plan);
void zc_release_lines(void *data);

/* ---- The loops ---- */

typedef struct {
    /* Adds the places of the region's generic points, with their widths multiplied by `factor` and
     * the width of row i along room.along[i]. The region starts at 1. False if it was stopped. */
    bool (*sum)(zc_wide *places, const zc_region *region, zc_widths room, int64_t factor);
} zc_line_loops;

ZC_DECLARE_LOOPS(zc_line_loops);
