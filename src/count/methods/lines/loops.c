/* The loop that sums whole lines; lines.h has the formula.
 *
 * Pieces with the same C wait in a queue. Finding, describing and summing them are then three short
 * chains of dependent instructions, and not one long one.
 */
#include "count/methods/lines/lines.h"
#include "count/methods/lines/piece_sums.h"

enum { FIRST_A, LAST_A, ITS_B, ITS_D, QUEUE_ROWS };
enum { QUEUED_VECTORS = 4 * PIECES_IN_A_SUM, QUEUE = QUEUED_VECTORS * ZC_LANES };

typedef struct {
    piece_total total;
    int32_t queue[QUEUE_ROWS][QUEUE + ZC_LANES];
    int32_t queued, c;
    uint32_t summands;
    int32_t points[3], factor;
} lines_job;

INLINE void describe(piece *pieces, uint32_t summands, int32_t vectors, const lines_job *job)
{
    for (int32_t at = 0; at < vectors * ZC_LANES; at += ZC_LANES) {
        const line l =
            line_through(load(job->queue[ITS_B] + at), all(job->c), load(job->queue[ITS_D] + at));
        *pieces++ = piece_of(summands, &l, load(job->queue[FIRST_A] + at),
                             load(job->queue[LAST_A] + at), job->points, job->factor);
    }
}

/* `vectors` is a multiple of PIECES_IN_A_SUM. */
static void sum_queue(lines_job *job, int32_t vectors)
{
    piece pieces[QUEUED_VECTORS];
    if (job->summands == 1)
        describe(pieces, 1, vectors, job);
    else if (job->summands == 2)
        describe(pieces, 2, vectors, job);
    else
        describe(pieces, 3, vectors, job);
    for (int32_t i = 0; i < vectors; i += PIECES_IN_A_SUM)
        add_pieces(&job->total, pieces + i);
}

static void empty_queue(lines_job *job)
{
    for (; job->queued % (PIECES_IN_A_SUM * ZC_LANES) != 0; job->queued++)
        job->queue[LAST_A][job->queued] = job->queue[FIRST_A][job->queued] - 1; /* a dead lane */
    sum_queue(job, job->queued / ZC_LANES);
    job->queued = 0;
}

/* Dead lanes are dropped only where that is cheaper than summing them. */
INLINE void enqueue(lines_job *job, const line *l, lanes first, lanes last)
{
    const uint32_t kept = ZC_CAN_COMPRESS ? signs(~(last - first)) : ALL_LANES;
    const lanes values[QUEUE_ROWS] = {first, last, l->b, l->d};
    const int32_t at = job->queued;
    UNROLLED
    for (uint32_t i = 0; i < QUEUE_ROWS; i++) {
        if (ZC_CAN_COMPRESS && i != ITS_B)
            store_kept(job->queue[i] + at, values[i], kept);
        else
            memcpy(job->queue[i] + at, &values[i], sizeof(lanes));
    }
    job->queued = at + __builtin_popcount(kept);
    if (job->queued >= QUEUE) {
        sum_queue(job, QUEUED_VECTORS);
        job->queued -= QUEUE;
        for (uint32_t i = 0; i < QUEUE_ROWS; i++)
            memcpy(job->queue[i], job->queue[i] + QUEUE, sizeof(lanes));
    }
}

INLINE void sum_line(uint32_t summands, const line *l, lanes end, void *context)
{
    lines_job *const job = context;
    if (job->c != l->c[0]) {
        empty_queue(job);
        job->c = l->c[0];
    }
    lanes ends[MAX_CROSSINGS];
    const uint32_t count = piece_ends(ends, summands, l);
    lanes first = l->first;
    do {
        lanes last = end;
        UNROLLED
        for (uint32_t k = 0; k < count; k++)
            last = lanes_min(last, (ends[k] | (ends[k] < first)) & INT32_MAX);
        enqueue(job, l, first, last);
        first = last + l->step;
    } while (signs(end - first) != ALL_LANES);
}

static bool sum_lines(zc_wide *places, const zc_region *region, zc_widths room, int64_t factor)
{
    lines_job job = {
        .summands = region->summands, .factor = (int32_t)factor, .total.places = places};
    zc_widths most;
    for (uint32_t i = 0; i < 3; i++) {
        ZC_ASSERT(room.along[i] + 1 < 1 << 30);
        job.points[i] = (int32_t)room.along[i] + 1;
        most.along[i] = zc_min(region->widths.last, room.along[i] / factor);
    }
    const bool finished = walk_lines_within(region, most, zc_is_cubic(most), sum_line, &job);
    empty_queue(&job);
    empty_total(&job.total);
    return finished;
}

/* ---- Where a point counts once ---- */

typedef struct {
    words points; /* fewer than 3 n^2 < 2^62 */
    uint32_t summands;
    bounds most;
} lengths_job;

INLINE void add_length(uint32_t summands, const line *l, lanes end, void *context)
{
    (void)summands;
    ((lengths_job *)context)->points += points_up_to(l, end);
}

/* At most the least bound if the sorted widths fit. It rises as they do. */
INLINE lanes sorted_width(const line *l, lanes a, const void *context)
{
    const lengths_job *const job = context;
    const int32_t *const most = job->most.along;
    const lane_widths w = widths_at(job->summands, l, a);
    const lanes low = lanes_min(w.along[0], w.along[1]), high = lanes_max(w.along[0], w.along[1]);
    const lanes middle = lanes_max(low, lanes_min(high, w.along[2]));
    return lanes_max(lanes_min(low, w.along[2]),
                     lanes_max(middle - (most[1] - most[0]), largest(w) - (most[2] - most[0])));
}

/* `summands` is a constant. */
INLINE bool count_lines_of(uint32_t summands, zc_wide *points, const zc_region *region,
                           zc_widths room, bool in_any_order)
{
    lengths_job job = {{0}, summands, bounds_of(summands, room, zc_is_cubic(room))};
    bounds sorted = job.most;
    sorted.measure = sorted_width;
    const bool finished = in_any_order && !job.most.are_equal
                              ? walk_lines_of(summands, region, sorted, add_length, &job)
                              : walk_lines_of(summands, region, job.most, add_length, &job);
    *points = zc_wide_add(*points, zc_wide_from(sum_of_words(job.points)));
    return finished;
}

static bool count_lines(zc_wide *points, const zc_region *region, zc_widths room, int64_t factor,
                        bool in_any_order)
{
    zc_widths most;
    for (uint32_t i = 0; i < 3; i++)
        most.along[i] = zc_min(region->widths.last, room.along[i] / factor);
    if (region->summands == 1)
        return count_lines_of(1, points, region, most, in_any_order);
    return region->summands == 2 ? count_lines_of(2, points, region, most, in_any_order)
                                 : count_lines_of(3, points, region, most, in_any_order);
}

const zc_line_loops ZC_OWN(zc_line_loops) = {sum_lines, count_lines};
