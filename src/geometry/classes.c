/* The paper's list of irreducible cubes: the matrix of each point of the chamber, by label. */
#include "base/error.h"
#include "base/options.h"
#include "base/pace.h"
#include "geometry/cube_facts.h"
#include "geometry/selection.h"

/* Of a side's time, what its list takes before the first class is handed out. */
static const double LIST_SHARE = 0.2;

typedef struct {
    zc_cube cube;
    zc_rotation_list list;
    zc_selection selection;
    zc_pace pace;
    zc_cube_fn visit;
    void *context;
} listing;

static bool visit_class(listing *job, zc_quaternion q)
{
    /* The list has this side, so describing needs no memory. */
    const zc_placed_cube placed = {zc_frame_of(q), job->list.side};
    return zc_describe_cube(&job->cube, &placed, &job->list) &&
           job->visit(&job->cube, job->context) == 0;
}

static zc_status visit_side(listing *job, int64_t side, zc_error *error)
{
    if (!zc_list_rotations(&job->list, side))
        return zc_out_of_memory(error);
    for (size_t i = 0; i < job->list.count; i++) {
        if (!zc_is_selected(&job->selection, i + 1))
            continue;
        const double share = LIST_SHARE + (1 - LIST_SHARE) * (double)i / (double)job->list.count;
        const double reached = (double)side + 2 * share;
        const zc_quaternion q = job->list.rotations[i].q;
        if (!zc_keep_pace(&job->pace, 8, zc_fraction_at(job->selection.sides, reached)) ||
            !visit_class(job, q) ||
            (zc_has_mirror(q) && !visit_class(job, (zc_quaternion){q.a, q.b, q.c, -q.d})))
            return zc_cancelled(error);
    }
    return ZC_OK;
}

zc_status zc_classes(zc_sides sides, zc_cube_fn on_cube, void *context, const zc_options *options,
                     zc_error *error)
{
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    listing job = {.pace = zc_pace_start(&settings), .visit = on_cube, .context = context};
    if (status == ZC_OK)
        status = zc_select(&job.selection, sides, &job.list, error);
    zc_cube_init(&job.cube);
    const zc_range range = job.selection.sides;
    for (int64_t side = range.first | 1; side <= range.last && status == ZC_OK; side += 2)
        status = visit_side(&job, side, error);
    zc_cube_clear(&job.cube);
    zc_rotation_list_clear(&job.list);
    return status;
}
