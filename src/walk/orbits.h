/* The one scalar walk: the orbits of a shape that have a figure in the grid and pass the filter,
 * as a cursor in constant memory. Lists, ranks and counts by size are folds over it.
 *
 * It goes through *bands*. In the order of zc_list a band is one side of the irreducible cube, and
 * within it the orbits come by class or plane, then by size. Where any order will do, a band of
 * solids is one scale, and has every side at once, which is far quicker.
 *
 * Up to congruence it takes the sizes a *window* at a time, and notes for each size the least grid
 * that holds it so far. Only the first orbit of a size comes; for a table, also each that betters
 * it.
 */
#pragma once

#include "base/pace.h"
#include "walk/wanted.h"

typedef struct {
    /* Set by the caller */
    const zc_request *request;
    zc_pace *pace;
    bool in_order;
    double before, span; /* with a span, the walk moves the pace's fraction on by that much */

    zc_orbit orbit; /* the present one */
    zc_u128 sixths; /* six times its figures in the grid */
    int64_t band, last_band;

    zc_widths room; /* before the stretch */
    zc_range sizes; /* of the window, if there is one */
    int64_t last_size;
    uint32_t *least_grids; /* of the window's sizes, from first_slot; 0 for none */
    int64_t first_slot;
    int64_t bettered; /* what the present orbit's size had */
    bool by_scale, within_band;

    zc_range scales; /* of a band of solids */
    zc_run_walk runs;
    zc_chamber_run run; /* what is left of it */
    int64_t last_scale; /* of the present class */

    zc_range norms; /* of a band of polygons */
    zc_plane_walk planes;
    zc_multipliers multipliers;
} zc_orbit_walk;

/* Takes the memory for windows, if the request needs them. False if there is none. */
bool zc_open_orbits(zc_orbit_walk *walk);
void zc_close_orbits(zc_orbit_walk *walk);

#define ZC_ANY_SIZE ((zc_range){1, INT64_MAX})

/* Goes to just before the first orbit of this shape with side^2 in `sizes`. */
void zc_start_orbits(zc_orbit_walk *walk, const zc_shape *shape, zc_range sizes);

/* Goes to just before the first orbit of a band that the walk has been in. */
void zc_go_to_band(zc_orbit_walk *walk, int64_t band);

/* The slow path of zc_next_orbit. The orbit may have no figure in the grid. */
bool zc_seek_orbit(zc_orbit_walk *walk);

/* Notes the present orbit in its window. Returns whether it is to come. */
bool zc_note_size(zc_orbit_walk *walk);

/* Roughly the share of a walk that is behind it. */
double zc_share_walked(const zc_orbit_walk *walk);

/* The next solid of the present run that is not too wide, which most are. */
static inline bool zc_next_of_run(zc_orbit_walk *walk)
{
    const uint32_t summands = walk->orbit.shape->summands;
    const int64_t scale = walk->band, longest = walk->room.along[2];
    for (zc_chamber_run run = walk->run; run.count > 0;) {
        const zc_quaternion q = zc_take_point(&run);
        if (zc_largest(zc_chamber_widths(summands, q)) * scale > longest)
            continue;
        walk->run.start = run.start;
        walk->run.count = run.count;
        zc_set_solid(&walk->orbit, q, run.cubes, scale);
        return true;
    }
    walk->run.count = 0;
    return false;
}

/* False after the last, or once the pace is cancelled. */
static inline bool zc_next_orbit(zc_orbit_walk *walk)
{
    do {
        if (!(walk->by_scale && zc_next_of_run(walk)) && !zc_seek_orbit(walk))
            return false;
        walk->sixths = zc_sixths_of(&walk->request->grid, &walk->orbit);
    } while (walk->sixths == 0 || (walk->least_grids && !zc_note_size(walk)));
    return true;
}
