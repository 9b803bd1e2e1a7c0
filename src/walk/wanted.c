#include "walk/wanted.h"

zc_range zc_wanted_sizes(const zc_request *request, const zc_shape *shape)
{
    const zc_widths room = zc_room_before(request->room, shape->stretch);
    const int64_t side = zc_last_side_in(&request->grid, shape);
    const int64_t size = (int64_t)request->job.side_squared;
    const bool by_side = zc_is_solid(shape) || side == 0;
    const int64_t last =
        zc_size_unit(shape) * (by_side ? side * side : zc_polygon_reach(shape->ring, room));
    return size > 0 ? (zc_range){size, zc_min(size, last)} : (zc_range){1, last};
}

zc_range zc_all_wanted_sizes(const zc_request *request)
{
    zc_range sizes = zc_wanted_sizes(request, zc_nth_shape(request, 0));
    for (uint32_t i = 1; zc_nth_shape(request, i); i++)
        sizes.last = zc_max(sizes.last, zc_wanted_sizes(request, zc_nth_shape(request, i)).last);
    return sizes;
}

int64_t zc_last_wanted_side(const zc_request *request, const zc_shape *shape, zc_range sizes)
{
    const int64_t last = zc_min(zc_last_side_in(&request->grid, shape),
                                zc_small_sqrt(sizes.last / zc_size_unit(shape)));
    if (sizes.first > sizes.last)
        return 0;
    return request->job.orientation == ZC_ALIGNED ? zc_min(last, 1) : last;
}

zc_multipliers zc_wanted_multipliers(zc_ring ring, zc_widths room, zc_vector normal,
                                     zc_orientation wanted, zc_range norms)
{
    norms.last = zc_min(norms.last, zc_plane_reach(ring, room, normal));

    /* If a plane of squares holds an axis, so does its least pair, and so do the multiples with
     * n = 0 and no others. */
    const int32_t axes = (normal.x[0] == 0) + (normal.x[1] == 0) + (normal.x[2] == 0);
    const bool first_row = zc_takes(wanted, axes == 2 ? ZC_ALIGNED : axes ? ZC_TURNED : ZC_OBLIQUE);
    const bool other_rows = zc_takes(wanted, axes == 2 ? ZC_TURNED : ZC_OBLIQUE);
    return (zc_multipliers){ring, norms, .n = first_row ? -1 : 0,
                            .last_n = norms.first > norms.last ? -1
                                      : other_rows             ? INT64_MAX
                                                               : 0};
}
