#include "walk/orbits.h"

#include <stdlib.h>
#include <string.h>

#include "arith/scales.h"

/* ---- Windows ---- */

enum { WINDOW_SLOTS = 1 << 20 };

bool zc_open_orbits(zc_orbit_walk *walk)
{
    if (!walk->request->grid.up_to->joins_sizes)
        return true;
    walk->least_grids = malloc(WINDOW_SLOTS * sizeof *walk->least_grids);
    return walk->least_grids;
}

void zc_close_orbits(zc_orbit_walk *walk)
{
    free(walk->least_grids);
}

/* The sizes of a solid are squares, times its unit. */
static int64_t slot_of(const zc_shape *shape, int64_t size)
{
    const int64_t norm = size / zc_size_unit(shape);
    return zc_is_solid(shape) ? zc_small_sqrt(norm) : norm;
}

static int64_t size_in_slot(const zc_shape *shape, int64_t slot)
{
    return zc_size_unit(shape) * slot * (zc_is_solid(shape) ? slot : 1);
}

static uint32_t *least_grid_of(const zc_orbit_walk *walk, int64_t size)
{
    return &walk->least_grids[slot_of(walk->orbit.shape, size) - walk->first_slot];
}

/* Whether nothing more of this size can come. */
static bool is_settled(const zc_orbit_walk *walk, int64_t size)
{
    return walk->least_grids && !walk->request->job.is_table && *least_grid_of(walk, size) > 0;
}

bool zc_note_size(zc_orbit_walk *walk)
{
    const int64_t size = zc_size_of(&walk->orbit);
    if (is_settled(walk, size))
        return false;
    const zc_extent extent = zc_extent_of(&walk->request->grid, &walk->orbit);
    const int64_t own = zc_least_grid(&extent);
    uint32_t *const least = least_grid_of(walk, size);
    walk->bettered = *least;
    if (*least > 0 && *least <= own)
        return false;
    *least = (uint32_t)own;
    return true;
}

/* Up to this size, the aligned solids settle every size that the grid can hold. */
static int64_t last_aligned_size(const zc_request *request, const zc_shape *shape)
{
    if (!zc_is_solid(shape) || request->job.is_table ||
        !zc_takes(request->job.orientation, ZC_ALIGNED))
        return 0;
    zc_orbit least = {shape};
    zc_set_solid(&least, (zc_quaternion){2, 0, 0, 0}, 1, 1);
    const zc_extent extent = zc_extent_of(&request->grid, &least);
    return size_in_slot(shape, request->grid.kind->measure->last_scale(&request->grid, &extent));
}

/* Goes to the sizes from `first`: to a window of them, or to all. */
static void enter_sizes(zc_orbit_walk *walk, int64_t first)
{
    const zc_shape *const shape = walk->orbit.shape;
    bool only_aligned = walk->request->job.orientation == ZC_ALIGNED;
    int64_t last = walk->last_size;
    if (walk->least_grids && first <= last) {
        const int64_t aligned = last_aligned_size(walk->request, shape);
        walk->first_slot = slot_of(shape, first);
        last = zc_min(last, size_in_slot(shape, walk->first_slot + WINDOW_SLOTS) - 1);
        last = first <= aligned ? zc_min(last, aligned) : last;
        only_aligned = only_aligned || first <= aligned;
        memset(walk->least_grids, 0,
               (size_t)(slot_of(shape, last) + 1 - walk->first_slot) * sizeof *walk->least_grids);
    }
    walk->sizes = (zc_range){first, last};
    walk->by_scale = !walk->in_order && zc_is_solid(shape) && !only_aligned;
    walk->last_band = zc_min(zc_last_wanted_side(walk->request, shape, walk->sizes),
                             only_aligned ? 1 : INT64_MAX);
    zc_go_to_band(walk, 1);
}

/* ---- Bands ---- */

void zc_start_orbits(zc_orbit_walk *walk, const zc_shape *shape, zc_range sizes)
{
    const zc_range own = zc_wanted_sizes(walk->request, shape);
    walk->orbit = (zc_orbit){shape};
    walk->room = zc_room_before(walk->request->room, shape->stretch);
    walk->last_size = zc_min(sizes.last, own.last);
    enter_sizes(walk, zc_max(sizes.first, own.first));
}

/* The points of the chamber up to a side have C up to sqrt(2 side / 3). At the share x of that,
 * their density is about 12 x (1 - x)^2. */
static double share_of_scale(const zc_orbit_walk *walk)
{
    const double x =
        fmin((double)walk->runs.at.c / sqrt((double)walk->runs.sides.last * 2 / 3 + 1), 1);
    return x * x * (6 - 8 * x + 3 * x * x);
}

/* The planes of the unit cube have about half of all the polygons, and those of a side d some 1 / d
 * as many. In a thin box their number rises with d up to the thickness, and falls beyond it. */
static double polygons_before(const zc_orbit_walk *walk, double side)
{
    const double relative = side / (double)zc_max(walk->room.along[0], 1);
    return zc_is_thin(walk->room) && walk->orbit.shape->ring ? log1p(relative * relative)
                                                             : 1 + log(side) / 12;
}

double zc_share_walked(const zc_orbit_walk *walk)
{
    const double band = (double)zc_max(walk->band, 1), last = (double)zc_max(walk->last_band, 1);
    if (walk->least_grids && walk->sizes.last < walk->last_size)
        return (double)(walk->sizes.first - 1) / (double)walk->last_size;
    if (walk->by_scale) /* the orbits of a scale t fall as 1 / t^2 */
        return 1 - 1 / (2 * band - 1) + share_of_scale(walk) * 2 / (4 * band * band - 1);
    if (zc_is_solid(walk->orbit.shape))
        return fmin(band / last, 1);
    const double strands = (double)walk->multipliers.n / sqrt((double)walk->norms.last + 1);
    return (band > 1 ? 1 : fmax(strands, 0)) *
           fmin(polygons_before(walk, band) / polygons_before(walk, last), 1);
}

static inline bool goes_on(zc_orbit_walk *walk, int64_t steps)
{
    zc_pace *const pace = walk->pace;
    if (pace->steps_left <= steps && walk->span > 0)
        pace->fraction = fmax(pace->fraction, walk->before + walk->span * zc_share_walked(walk));
    return zc_goes_on(pace, steps);
}

void zc_go_to_band(zc_orbit_walk *walk, int64_t band)
{
    walk->band = band - (walk->by_scale ? 1 : 2);
    walk->within_band = false;
    walk->run.count = 0;
}

static zc_point_kinds wanted_points(const zc_orbit_walk *walk)
{
    return zc_takes(walk->request->job.orientation, ZC_OBLIQUE) ? ZC_ALL_POINTS : ZC_AXIAL_POINTS;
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

/* Along a generic run only D changes, and |D| <= C. So the first row of the matrix has two entries
 * of at least (A^2 + B^2 - 2 C^2) / 4 and C (A - B) / 2. */
static bool is_too_wide(const zc_orbit_walk *walk, const zc_chamber_run *run)
{
    const int64_t a = run->start.a, b = run->start.b, c = run->start.c;
    const int64_t least =
        (a * a + b * b - 2 * c * c) / 4 + (walk->orbit.shape->summands > 1 ? c * (a - b) / 2 : 0);
    return run->step.a == 0 && least * walk->scales.first > walk->room.along[2];
}

static bool next_class(zc_orbit_walk *walk)
{
    zc_chamber_run *const run = &walk->run;
    while (run->count == 0) {
        if (!zc_next_run(run, &walk->runs) || !goes_on(walk, 1 + run->count / 16))
            return false;
        if (!zc_takes(walk->request->job.orientation, zc_orientation_of(run->start)) ||
            is_too_wide(walk, run))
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
    const int64_t least = zc_size_unit(walk->orbit.shape) * walk->band * walk->band;
    do
        if (walk->norms.first > walk->norms.last || !zc_next_multiplier(&any))
            return false;
    while (is_settled(walk, least * zc_norm(ring, any.m, any.n)));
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
        if (!zc_next_plane(&orbit->plane, &orbit->images, &walk->planes) || !goes_on(walk, 16))
            return false;
        walk->multipliers = zc_wanted_multipliers(ring, walk->room, orbit->plane.normal,
                                                  walk->request->job.orientation, walk->norms);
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
    while (goes_on(walk, 1)) {
        if (walk->within_band && (is_solid ? next_solid(walk) : next_polygon(walk)))
            return true;
        walk->band += walk->by_scale ? 1 : 2;
        walk->within_band =
            walk->band <= walk->last_band && (is_solid ? enter_solids(walk) : enter_polygons(walk));
        if (walk->band <= walk->last_band)
            continue;
        if (walk->sizes.last >= walk->last_size)
            break;
        enter_sizes(walk, walk->sizes.last + 1);
    }
    return false;
}
