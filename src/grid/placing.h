/* How figures lie in a grid: whether they fit, in how many places, and which. Lists, samples and
 * folds ask only this, and know no formula for places. */
#pragma once

#include "grid/grid.h"

/* ---- One figure ---- */

/* Puts a copy of the shape on this frame in its first place. False if it has none. */
bool zc_first_place(zc_placed *placed, const zc_grid *grid, const zc_shape *shape,
                    const zc_frame *frame, uint32_t copy);

static inline zc_u128 zc_place_count(const zc_placed *placed)
{
    return placed->measure ? placed->measure->place_count(placed) : 1;
}

/* No figure has more. */
zc_u128 zc_most_places(const zc_grid *grid);

/* Of a figure in its first place; the ranks start from 0. */
zc_figure zc_place_of_rank(const zc_placed *placed, zc_u128 rank);

/* False after the last. */
static inline bool zc_next_place(zc_placed *placed)
{
    if (placed->offset[2] >= placed->straight)
        return placed->measure && placed->measure->next_place(placed);
    zc_move(placed, 2, 1);
    return true;
}

/* ---- An orbit ---- */

enum { ZC_MOST_OF_AN_ORBIT = 2 * ZC_ORIENTATIONS };

/* Those of its figures that fit and count apart, in their first places. Returns how many. */
uint32_t zc_place_orbit(zc_placed placed[ZC_MOST_OF_AN_ORBIT], const zc_grid *grid,
                        const zc_orbit *orbit);

static inline zc_extent zc_extent_of(const zc_grid *grid, const zc_orbit *orbit)
{
    zc_extent extent = zc_extent_from(orbit->widths);
    if (grid->kind->measure->find_extent) {
        const zc_frame frame = zc_frame_of_orbit(orbit);
        grid->kind->measure->find_extent(&extent, grid, orbit->shape, &frame);
    }
    return extent;
}

/* Six times what all its figures count for. */
static inline zc_u128 zc_sixths_of(const zc_grid *grid, const zc_orbit *orbit)
{
    /* A mirror of the plane turns the multiplier (m, n) into (n, m). */
    if (grid->up_to->joins_images && zc_has_mirror_plane(orbit) && orbit->m < orbit->n)
        return 0;
    return grid->kind->measure->sixths_of(grid, orbit);
}
