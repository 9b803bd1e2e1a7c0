#include "walk/orbits.h"

#include "arith/scales.h"

void zc_start_orbits(zc_orbit_walk *walk, const zc_shape *shape, zc_range sizes)
{
    const zc_orientation wanted = walk->request->filter.orientation;
    const zc_range own = zc_wanted_sizes(walk->request, shape);
    walk->orbit = (zc_orbit){shape};
    walk->room = zc_room_before(walk->request->room, shape->stretch);
    walk->sizes = (zc_range){zc_max(sizes.first, own.first), zc_min(sizes.last, own.last)};
    walk->by_scale = !walk->in_order && zc_is_solid(shape) && wanted != ZC_ALIGNED;
    walk->last_band = zc_last_wanted_side(walk->request, shape, walk->sizes);
    zc_go_to_band(walk, 1);
}

void zc_go_to_band(zc_orbit_walk *walk, int64_t band)
{
    walk->band = band - (walk->by_scale ? 1 : 2);
    walk->within_band = false;
    walk->run.count = 0;
}

static zc_point_kinds wanted_points(const zc_orbit_walk *walk)
{
    return zc_takes(walk->request->filter.orientation, ZC_OBLIQUE) ? ZC_ALL_POINTS
                                                                   : ZC_AXIAL_POINTS;
}

/* ---- Solids ---- */

/* A size depends on side times scale, so the band may be either. At the scales of arith/scales.h
 * the points need not be primitive. */
static bool enter_solids(zc_orbit_walk *walk)
{
    const zc_range own = {walk->band, walk->band};
    zc_range other = zc_scales_for(zc_norms_for(walk->orbit.shape, walk->band, walk->sizes));
    other.first |= walk->by_scale;
    if (other.first > other.last || (walk->by_scale && !zc_is_scale(walk->band)))
        return false;
    walk->scales = walk->by_scale ? own : other;
    walk->runs = zc_start_runs(wanted_points(walk), walk->by_scale ? other : own, ZC_WHOLE);
    walk->last_scale = 0;
    return true;
}

static bool next_class(zc_orbit_walk *walk)
{
    zc_chamber_run *const run = &walk->run;
    while (run->count == 0) {
        if (!zc_next_run(run, &walk->runs) || !zc_goes_on(walk->pace, 1 + run->count / 16))
            return false;
        if (!zc_takes(walk->request->filter.orientation, zc_orientation_of(run->start)))
            run->count = 0;
    }
    zc_set_solid(&walk->orbit, zc_take_point(run), run->cubes, walk->scales.first);
    return true;
}

static bool next_solid(zc_orbit_walk *walk)
{
    zc_orbit *const orbit = &walk->orbit;
    if (walk->by_scale)
        return next_class(walk);
    if (orbit->m < walk->last_scale) {
        zc_set_solid(orbit, orbit->q, orbit->images, orbit->m + 1);
        return true;
    }
    do
        if (!next_class(walk))
            return false;
    while (!zc_is_primitive(orbit->q));
    const zc_widths least = zc_sorted(zc_chamber_widths(orbit->shape->summands, orbit->q));
    walk->last_scale = zc_min(walk->scales.last, zc_last_scale(walk->room, least));
    return true;
}

/* ---- Polygons ---- */

static bool enter_polygons(zc_orbit_walk *walk)
{
    const zc_ring ring = walk->orbit.shape->ring;
    walk->norms = zc_norms_for(walk->orbit.shape, walk->band, walk->sizes);
    zc_multipliers any = {ring, walk->norms, .n = -1, .last_n = INT64_MAX};
    if (walk->norms.first > walk->norms.last || !zc_next_multiplier(&any))
        return false;
    const zc_range side = {walk->band, walk->band};
    if (walk->in_order || zc_is_thin(walk->room))
        zc_start_fitting_planes(&walk->planes, ring, walk->room, side, ZC_WHOLE);
    else
        zc_start_planes_of(&walk->planes, ring, zc_start_runs(wanted_points(walk), side, ZC_WHOLE));
    walk->multipliers = (zc_multipliers){.last_n = -1};
    return true;
}

static bool next_polygon(zc_orbit_walk *walk)
{
    zc_orbit *const orbit = &walk->orbit;
    const zc_ring ring = orbit->shape->ring;
    while (!zc_next_multiplier(&walk->multipliers)) {
        if (!zc_next_plane(&orbit->plane, &orbit->images, &walk->planes) ||
            !zc_goes_on(walk->pace, 16))
            return false;
        walk->multipliers = zc_wanted_multipliers(ring, walk->room, orbit->plane.normal,
                                                  walk->request->filter.orientation, walk->norms);
    }
    orbit->m = walk->multipliers.m;
    orbit->n = walk->multipliers.n;
    orbit->widths = zc_widths_times(zc_polygon_widths(ring, &orbit->plane, orbit->m, orbit->n),
                                    orbit->shape->stretch);
    return true;
}

bool zc_seek_orbit(zc_orbit_walk *walk)
{
    const bool is_solid = zc_is_solid(walk->orbit.shape);
    while (zc_goes_on(walk->pace, 1)) {
        if (walk->within_band && (is_solid ? next_solid(walk) : next_polygon(walk)))
            return true;
        walk->band += walk->by_scale ? 1 : 2;
        walk->within_band =
            walk->band <= walk->last_band && (is_solid ? enter_solids(walk) : enter_polygons(walk));
        if (walk->band > walk->last_band)
            break;
    }
    return false;
}
