#include "list/orbits.h"

#include "base/error.h"
#include "base/options.h"

zc_status zc_read_listing(zc_listing *listing, zc_what shape, zc_box box, const zc_filter *filter,
                          const zc_options *options, zc_error *error)
{
    *listing = (zc_listing){zc_shape_of(shape), zc_room_of(box)};
    if (!listing->shape)
        return zc_fail(error, ZC_INVALID, "only one of the six shapes can be listed");
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    listing->pace = zc_pace_start(&settings);
    if (status == ZC_OK)
        status = zc_check_plain_options(&settings, "listing", error);
    for (uint32_t i = 0; i < 3 && status == ZC_OK; i++)
        status = zc_check_limit(box.n[i], ZC_MAX_POLYGONS, "listing", error);
    return status == ZC_OK ? zc_read_filter(&listing->filter, filter, listing->shape, error)
                           : status;
}

/* ---- From one orbit to the next ---- */

void zc_start_orbits(zc_orbit_walk *walk, zc_listing *listing, int64_t side)
{
    const zc_shape *const shape = listing->shape;
    walk->listing = listing;
    walk->sorted = zc_room_before(zc_sorted(listing->room), shape->stretch);
    walk->sizes = zc_wanted_sizes(shape, walk->sorted, &listing->filter);
    walk->last_side =
        zc_last_wanted_side(shape, walk->sorted, listing->filter.orientation, walk->sizes);
    walk->side = side - 2;
    walk->within_side = false;
}

/* Returns whether the filter leaves anything of this side. */
static bool enter_side(zc_orbit_walk *walk)
{
    const zc_shape *const shape = walk->listing->shape;
    walk->norms = zc_norms_for(shape, walk->side, walk->sizes);
    if (zc_is_solid(shape)) {
        const zc_range scales = zc_scales_for(walk->norms);
        walk->classes =
            zc_start_classes(walk->side, zc_takes(walk->listing->filter.orientation, ZC_OBLIQUE));
        walk->scales = (zc_range){0, 0};
        return scales.first <= scales.last;
    }
    zc_start_planes(&walk->planes, shape->ring, walk->sorted, walk->side);
    walk->multipliers = (zc_multipliers){.last_n = -1};
    return walk->norms.first <= walk->norms.last;
}

static bool next_solid(zc_widths *widths, zc_orbit_walk *walk)
{
    for (walk->scales.first++; walk->scales.first > walk->scales.last;) {
        const zc_search search = zc_search_class(&walk->classes);
        if (search == ZC_EXHAUSTED || !zc_goes_on(walk->listing, 1))
            return false;
        const zc_quaternion q = walk->classes.q;
        if (search != ZC_FOUND || !zc_is_primitive(q) ||
            !zc_takes(walk->listing->filter.orientation, zc_orientation_of(q)))
            continue;
        walk->widths = zc_sorted(zc_chamber_widths(walk->listing->shape->summands, q));
        walk->images = zc_cubes_of(q);
        walk->scales = zc_scales_for(walk->norms);
        walk->scales.last = zc_min(walk->scales.last, zc_last_scale(walk->sorted, walk->widths));
    }
    *widths = zc_widths_times(walk->widths, walk->scales.first);
    return true;
}

static bool next_polygon(zc_widths *widths, zc_orbit_walk *walk)
{
    const zc_ring ring = walk->listing->shape->ring;
    while (!zc_next_multiplier(&walk->multipliers)) {
        if (!zc_next_plane(&walk->plane, &walk->planes) || !zc_goes_on(walk->listing, 16))
            return false;
        walk->images = zc_plane_orbit_size(walk->plane.normal);
        walk->multipliers = zc_wanted_multipliers(ring, walk->sorted, walk->plane.normal,
                                                  walk->listing->filter.orientation, walk->norms);
    }
    *widths = zc_polygon_widths(ring, &walk->plane, walk->multipliers.m, walk->multipliers.n);
    return true;
}

/* Where a mirror maps a plane to itself and swaps two axes, its images keep those in one order. */
static zc_u128 places_of_images(const zc_orbit_walk *walk, zc_widths widths)
{
    const zc_widths room = walk->listing->room;
    if (zc_is_solid(walk->listing->shape) || walk->images != ZC_ORIENTATIONS / 2)
        return zc_places_in_all_orders(room, widths);
    const zc_i128 *const normal = walk->plane.normal.x;
    zc_u128 sixths = 0;
    for (uint32_t order = 0; order < 6; order++) {
        zc_widths w = zc_reordered(widths, order);
        const zc_widths axes = zc_reordered((zc_widths){{0, 1, 2}}, order);
        for (uint32_t i = 0; i < 3; i++)
            for (uint32_t j = 0; j < i; j++)
                if (normal[axes.along[i]] == normal[axes.along[j]] &&
                    axes.along[i] < axes.along[j]) {
                    w.along[i] = widths.along[axes.along[j]];
                    w.along[j] = widths.along[axes.along[i]];
                }
        sixths += zc_places(room, w);
    }
    return sixths;
}

bool zc_next_orbit(zc_orbit_walk *walk)
{
    const zc_shape *const shape = walk->listing->shape;
    while (zc_goes_on(walk->listing, 1)) {
        zc_widths widths;
        if (walk->within_side &&
            (zc_is_solid(shape) ? next_solid(&widths, walk) : next_polygon(&widths, walk))) {
            const zc_u128 sixths = places_of_images(walk, zc_widths_times(widths, shape->stretch));
            if (sixths == 0)
                continue;
            walk->figures = sixths * walk->images * shape->copies / 6;
            return true;
        }
        walk->within_side = false;
        if (walk->side + 2 > walk->last_side)
            break;
        walk->side += 2;
        walk->within_side = enter_side(walk);
    }
    return false;
}

/* ---- The figures of an orbit ---- */

zc_cornered zc_cornered_of(const zc_shape *shape, const zc_frame *frame, uint32_t copy)
{
    zc_vector vertices[8];
    zc_cornered cornered;
    zc_shape_vertices(vertices, shape, frame, copy);
    zc_vector_store(cornered.widths.along, zc_push_into_corner(vertices, shape->vertex_count));
    cornered.figure = zc_make_figure(shape, vertices);
    return cornered;
}

zc_figure zc_moved(const zc_figure *figure, const int64_t offset[3])
{
    zc_figure moved = *figure;
    for (uint32_t k = 0; k < moved.vertex_count; k++)
        for (uint32_t i = 0; i < 3; i++)
            moved.vertices[k][i] += offset[i];
    return moved;
}

static void solid_frames(zc_frame frames[ZC_ORIENTATIONS], const zc_orbit_walk *walk)
{
    const zc_frame least = zc_frame_of(walk->classes.q);
    const zc_frame scaled = zc_frame_times(&least, walk->scales.first);
    zc_frame_orbit(frames, &scaled);
}

/* By the first symmetry that gives each image of the plane. */
static void polygon_frames(zc_frame frames[ZC_ORIENTATIONS], const zc_orbit_walk *walk)
{
    const zc_frame frame = zc_plane_multiple(walk->listing->shape->ring, &walk->plane,
                                             walk->multipliers.m, walk->multipliers.n);
    zc_vector normals[ZC_ORIENTATIONS];
    for (uint32_t g = 0, count = 0; count < walk->images; g++) {
        normals[count] = zc_positive(zc_apply_symmetry(g, walk->plane.normal));
        uint32_t same = 0;
        while (zc_vector_compare(normals[same], normals[count]) != 0)
            same++;
        if (same == count)
            frames[count++] = (zc_frame){
                {zc_apply_symmetry(g, frame.edge[0]), zc_apply_symmetry(g, frame.edge[1])}};
    }
}

uint32_t zc_orbit_figures(zc_cornered figures[ZC_MAX_CORNERED], const zc_orbit_walk *walk)
{
    const zc_shape *const shape = walk->listing->shape;
    zc_frame frames[ZC_ORIENTATIONS];
    if (zc_is_solid(shape))
        solid_frames(frames, walk);
    else
        polygon_frames(frames, walk);
    uint32_t count = 0;
    for (uint32_t i = 0; i < walk->images; i++)
        for (uint32_t copy = 0; copy < shape->copies; copy++) {
            figures[count] = zc_cornered_of(shape, &frames[i], copy);
            count += zc_fits(walk->listing->room, figures[count].widths);
        }
    return count;
}
