#include "list/orientations.h"

#include "base/error.h"
#include "geometry/chamber.h"
#include "geometry/polygon_planes.h"
#include "geometry/symmetry.h"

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

typedef struct {
    const zc_shape *shape;
    zc_widths room;
    zc_widths sorted; /* and before the stretch */
    zc_cornered_fn visit;
    zc_skip_fn skip;
    void *context;
} walk;

static bool visit_frame(const walk *w, const zc_frame *frame)
{
    for (uint32_t copy = 0; copy < w->shape->copies; copy++) {
        const zc_cornered cornered = zc_cornered_of(w->shape, frame, copy);
        if (zc_fits(w->room, cornered.widths) && !w->visit(&cornered, w->context))
            return false;
    }
    return true;
}

static bool visit_class(const walk *w, zc_quaternion q)
{
    const zc_widths widths = zc_sorted(zc_chamber_widths(w->shape->terms, q));
    if (!zc_fits(w->sorted, widths) || !zc_is_primitive(q))
        return true;
    const zc_frame frame = zc_frame_of(q);
    zc_frame images[ZC_ORIENTATIONS];
    const uint32_t count = zc_frame_orbit(images, &frame);
    for (int64_t t = 1; zc_fits(w->sorted, zc_widths_times(widths, t)); t++)
        for (uint32_t i = 0; i < count; i++) {
            const zc_frame scaled = zc_frame_times(&images[i], t);
            if (!visit_frame(w, &scaled))
                return false;
        }
    return true;
}

static bool visit_run(const zc_chamber_run *run, void *context)
{
    for (int64_t k = 0; k < run->count; k++)
        if (!visit_class(context, zc_run_point(run, k)))
            return false;
    return true;
}

/* One symmetry for each image of the plane. Returns how many. */
static uint32_t plane_images(uint32_t symmetries[ZC_ORIENTATIONS], zc_vector normal)
{
    zc_vector normals[ZC_ORIENTATIONS];
    uint32_t count = 0;
    for (uint32_t g = 0; g < ZC_ORIENTATIONS; g++) {
        normals[count] = zc_positive(zc_apply_symmetry(g, normal));
        symmetries[count] = g;
        uint32_t same = 0;
        while (zc_vector_compare(normals[same], normals[count]) != 0)
            same++;
        count += same == count;
    }
    return count;
}

static bool visit_plane(const zc_polygon_plane *plane, void *context)
{
    const walk *const w = context;
    const zc_ring ring = w->shape->ring;
    uint32_t symmetries[ZC_ORIENTATIONS];
    const uint32_t count = plane_images(symmetries, plane->normal);
    const int64_t reach = zc_plane_reach(ring, w->sorted, plane->normal);
    for (int64_t n = 0, last; (last = zc_last_multiplier(ring, reach, n)) >= 1; n++)
        for (int64_t m = 1; m <= last; m++) {
            const zc_widths widths =
                zc_widths_times(zc_polygon_widths(ring, plane, m, n), w->shape->stretch);
            const zc_u128 sixths =
                zc_places_in_all_orders(w->room, widths) * count * w->shape->copies;
            if (sixths == 0 || (w->skip && w->skip(sixths / 6, w->context)))
                continue;
            const zc_frame frame = zc_plane_multiple(ring, plane, m, n);
            for (uint32_t i = 0; i < count; i++) {
                const zc_frame image = {{zc_apply_symmetry(symmetries[i], frame.edge[0]),
                                         zc_apply_symmetry(symmetries[i], frame.edge[1])}};
                if (!visit_frame(w, &image))
                    return false;
            }
        }
    return true;
}

bool zc_each_orientation(const zc_shape *shape, zc_widths room, zc_cornered_fn visit,
                         zc_skip_fn skip, void *context)
{
    walk w = {shape, room, zc_room_before(zc_sorted(room), shape->stretch), visit, skip, context};
    const int64_t last = zc_last_side(shape, w.sorted);
    bool going = true;
    for (int64_t side = 1; side <= last && going; side += 2) {
        const zc_range sides = {side, side};
        going = zc_is_solid(shape)
                    ? zc_symmetric_runs(sides, ZC_WHOLE, visit_run, &w) &&
                          zc_generic_runs(sides, ZC_WHOLE, visit_run, &w)
                    : zc_planes_that_fit(shape->ring, w.sorted, side, visit_plane, &w);
    }
    return going;
}

zc_status zc_check_listing(zc_what shape, zc_box box, zc_error *error)
{
    if (!zc_shape_of(shape))
        return zc_fail(error, ZC_INVALID, "only one of the six shapes can be listed");
    zc_status status = ZC_OK;
    for (uint32_t i = 0; i < 3 && status == ZC_OK; i++)
        status = zc_check_limit(box.n[i], ZC_MAX_POLYGONS, "listing", error);
    return status;
}
