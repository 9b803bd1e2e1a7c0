/* Sampling by rejection.
 *
 * A proposal is a Hurwitz quaternion, a size, for a polygon an axis, a copy, and a position. Every
 * figure in the box comes from exactly 24 proposals, one for each quaternion of its irreducible
 * cube, and all proposals are equally likely. So those that turn out to be a figure in the box are
 * uniform. In any other grid, and up to translation, the position is a rank that the figure's
 * places must reach.
 *
 * The size is the scale t, or m + n for a polygon. Sizes are grouped by their power of two, and a
 * group proposes only quaternions small enough for it: that keeps the share that succeeds from
 * falling with the size of the box.
 */
#include "list/listing.h"

/* After so many figures in a row that the filter drops, or that miss the grid, ranks take
 * over. That biases nothing: which figure is drawn does not depend on how long it took. */
enum { MAX_GROUPS = 32, MOST_DROPPED = 4096, MOST_MISSED = 1 << 15 };

typedef struct {
    int64_t least_size; /* the sizes go up to twice this, less one */
    int64_t last_side;
    int64_t radius; /* coordinates are 2x + parity, for -radius <= x <= radius */
    zc_u128 end;    /* the proposals of this group and all before it */
} group;

static uint32_t make_groups(group groups[MAX_GROUPS], const zc_shape *shape,
                            const zc_request *request)
{
    const zc_widths sorted = zc_room_before(request->room, shape->stretch);
    const int64_t last = zc_last_side_in(&request->grid, shape);

    /* A multiplier has norm(m, n) >= (m + n)^2 / 2, and 10 / 7 > sqrt 2. */
    const int64_t side_times_size =
        zc_is_solid(shape) ? last
                           : (zc_small_sqrt(zc_polygon_reach(shape->ring, sorted)) + 1) * 10 / 7;
    zc_u128 end = 0;
    for (uint32_t count = 0;; count++) {
        const int64_t size = INT64_C(1) << count;
        const int64_t side = zc_min(last, side_times_size / size);
        if (side == 0)
            return count;
        const int64_t radius = zc_small_sqrt(side) + 1, values = 2 * radius + 1;
        const int64_t sizes = zc_is_solid(shape) ? size : 2 * size * size;
        end += (zc_u128)sizes * (uint64_t)(values * values * values * values);
        groups[count] = (group){size, side, radius, end};
    }
}

static int64_t below(zc_sampling *job, int64_t bound)
{
    return (int64_t)zc_random_below(&job->random, (zc_u128)bound);
}

static bool propose_quaternion(zc_quaternion *q, zc_sampling *job, const group *from)
{
    const int64_t parity = below(job, 2);
    int64_t x[4];
    for (uint32_t i = 0; i < 4; i++)
        x[i] = 2 * (below(job, 2 * from->radius + 1) - from->radius) + parity;
    *q = (zc_quaternion){x[0], x[1], x[2], x[3]};
    const int64_t norm = x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3];
    return norm <= 4 * from->last_side && norm % 8 == 4;
}

/* Where the widths say all, the three offsets are proposed apart. */
static bool has_offsets(const zc_grid *grid)
{
    return !grid->kind->measure->find_extent && !grid->up_to->joins_places;
}

static bool propose_place(int64_t offset[3], zc_sampling *job, zc_widths widths)
{
    const zc_grid *const grid = &job->listing.request.grid;
    const int64_t *const sides = grid->sides.along;
    for (uint32_t i = 0; i < 3; i++) {
        offset[i] = has_offsets(grid) ? below(job, sides[i] + 1) : 0;
        if (offset[i] + widths.along[i] * job->listing.shape->stretch > sides[i])
            return false;
    }
    return true;
}

/* The gcds come last, because few proposals get that far. */
static bool propose(zc_frame *frame, int64_t offset[3], zc_sampling *job, const group *from)
{
    const zc_shape *const shape = job->listing.shape;
    zc_quaternion q;
    if (!propose_quaternion(&q, job, from))
        return false;
    const int64_t size = from->least_size + below(job, from->least_size);
    if (zc_is_solid(shape)) {
        const zc_frame cube = zc_frame_of(q);
        *frame = zc_frame_times(&cube, size);
        return propose_place(offset, job, zc_solid_widths(shape->summands, frame)) &&
               zc_is_primitive(q);
    }
    const int64_t n = below(job, 2 * from->least_size);
    const uint32_t axis = (uint32_t)below(job, zc_axis_count(shape->ring));
    if (n >= size)
        return false;
    const zc_frame cube = zc_frame_of(q);
    const zc_polygon_plane plane =
        zc_plane_of_cube(shape->ring, &cube, (int64_t)zc_side_of(q), axis);
    if (!propose_place(offset, job, zc_polygon_widths(shape->ring, &plane, size - n, n)))
        return false;
    *frame = zc_plane_multiple(shape->ring, &plane, size - n, n);
    return zc_content(plane.normal) == 1;
}

static bool propose_figure(zc_figure *figure, zc_sampling *job, const zc_frame *frame,
                           const int64_t offset[3])
{
    const zc_grid *const grid = &job->listing.request.grid;
    const zc_shape *const shape = job->listing.shape;
    zc_placed placed;
    if (!zc_first_place(&placed, grid, shape, frame, (uint32_t)below(job, shape->copies)))
        return false;
    const zc_u128 rank =
        has_offsets(grid) ? 0 : zc_random_below(&job->random, zc_most_places(grid));
    if (rank >= zc_place_count(&placed))
        return false;
    for (uint32_t i = 0; i < 3; i++)
        zc_move(&placed, i, offset[i]);
    *figure = zc_place_of_rank(&placed, rank);
    return true;
}

zc_status zc_sample_by_rejection(zc_sampling *job)
{
    const zc_request *const request = &job->listing.request;
    const zc_shape *const shape = job->listing.shape;
    group groups[MAX_GROUPS] = {{0}};
    const uint32_t count = make_groups(groups, shape, request);
    for (uint32_t dropped = 0, missed = 0;
         job->drawn < job->draws && count > 0 && dropped < MOST_DROPPED && missed < MOST_MISSED;) {
        if (!zc_goes_on(&job->listing.pace, 1))
            return ZC_CANCELLED;
        const zc_u128 ticket = zc_random_below(&job->random, groups[count - 1].end);
        const group *from = groups;
        while (from->end <= ticket)
            from++;
        zc_frame frame;
        int64_t offset[3];
        if (!propose(&frame, offset, job, from))
            continue;
        dropped =
            zc_takes(request->job.orientation, zc_frame_orientation(&frame)) ? 0 : dropped + 1;
        if (dropped > 0)
            continue;
        zc_figure figure;
        missed = propose_figure(&figure, job, &frame, offset) ? 0 : missed + 1;
        if (missed > 0)
            continue;
        if (job->visit(&figure, job->context) != 0)
            return ZC_CANCELLED;
        job->listing.pace.fraction = (double)++job->drawn / (double)job->draws;
    }
    return ZC_OK;
}
