/* The figures of a shape that fit a box and pass a filter, up to translation and the symmetries of
 * the grid: a cursor in constant memory.
 *
 * An orbit is a class at one scale, or a plane with one multiplier. They come by the side of the
 * irreducible cube, then by class or plane, then by size.
 */
#pragma once

#include "base/pace.h"
#include "geometry/symmetry.h"
#include "list/classes.h"
#include "list/filter.h"

/* A request for figures that has been checked. */
typedef struct {
    const zc_shape *shape;
    zc_widths room;
    zc_filter filter;
    zc_pace pace;
    double fraction; /* of the work, for the pace */
} zc_listing;

/* Refuses what is not a shape, a box past the limit, and a bad filter or options. */
zc_status zc_read_listing(zc_listing *listing, zc_what shape, zc_box box, const zc_filter *filter,
                          const zc_options *options, zc_error *error);

/* zc_keep_pace at the listing's fraction. */
static inline bool zc_goes_on(zc_listing *listing, int64_t steps)
{
    return zc_keep_pace(&listing->pace, steps, listing->fraction);
}

typedef struct {
    zc_listing *listing;
    zc_widths sorted; /* the room, and before the stretch */
    zc_range sizes, norms;
    int64_t side, last_side;
    bool within_side;

    zc_u128 figures; /* of the present orbit, in the box */

    zc_class_walk classes;
    zc_widths widths; /* of the class */
    zc_range scales;  /* the present one and those to come */

    zc_plane_walk planes;
    zc_polygon_plane plane;
    zc_multipliers multipliers;
    uint32_t images; /* of the class or plane */
} zc_orbit_walk;

/* Goes to just before the first orbit of an odd side. */
void zc_start_orbits(zc_orbit_walk *walk, zc_listing *listing, int64_t side);

/* False after the last, or once the pace is cancelled. */
bool zc_next_orbit(zc_orbit_walk *walk);

/* A figure pushed into the corner. */
typedef struct {
    zc_figure figure;
    zc_widths widths;
} zc_cornered;

enum { ZC_MAX_CORNERED = 2 * ZC_ORIENTATIONS };

/* The figures of the present orbit that fit, up to translation. Returns how many, maybe 0. */
uint32_t zc_orbit_figures(zc_cornered figures[ZC_MAX_CORNERED], const zc_orbit_walk *walk);

zc_cornered zc_cornered_of(const zc_shape *shape, const zc_frame *frame, uint32_t copy);

zc_figure zc_moved(const zc_figure *figure, const int64_t offset[3]);
