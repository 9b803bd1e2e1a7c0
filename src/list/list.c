/* Every figure of a shape in a box: each orientation in each of its places. */
#include "base/error.h"
#include "list/orientations.h"

typedef struct {
    zc_widths room;
    zc_figure_fn visit;
    void *context;
} listing;

static bool visit_places(const zc_cornered *cornered, void *context)
{
    const listing *const job = context;
    int64_t last[3];
    for (uint32_t i = 0; i < 3; i++)
        last[i] = job->room.along[i] - cornered->widths.along[i];
    for (int64_t x = 0; x <= last[0]; x++)
        for (int64_t y = 0; y <= last[1]; y++) {
            zc_figure figure = zc_moved(&cornered->figure, (int64_t[]){x, y, 0});
            for (int64_t z = 0; z <= last[2]; z++) {
                if (job->visit(&figure, job->context) != 0)
                    return false;
                for (uint32_t k = 0; k < figure.vertex_count; k++)
                    figure.vertices[k][2]++;
            }
        }
    return true;
}

zc_status zc_list(zc_what shape, zc_box box, zc_figure_fn on_figure, void *context, zc_error *error)
{
    const zc_status status = zc_check_listing(shape, box, error);
    if (status != ZC_OK)
        return status;
    listing job = {zc_room_of(box), on_figure, context};
    return zc_each_orientation(zc_shape_of(shape), job.room, visit_places, NULL, &job)
               ? ZC_OK
               : zc_cancelled(error);
}
