/* The loop that sums whole lines of depths; stack_lines.h has the formula. Pieces wait in a queue,
 * so that dead lanes are not summed. */
#include "count/methods/lines/piece_sums.h"
#include "count/methods/stack_lines/depth_lines.h"
#include "count/methods/stack_lines/stack_lines.h"

/* The depth at the middle of a piece, its two differences there, and the piece's points less 1. */
enum { DEPTH, RISE, BEND, STEPS, QUEUE_ROWS };
enum { SUMMED_TOGETHER = PIECES_IN_A_SUM * ZC_LANES, QUEUE = 4 * SUMMED_TOGETHER };

typedef struct {
    piece_total total;
    int32_t rows[QUEUE_ROWS][QUEUE + ZC_LANES];
    int32_t queued, n, scale;
} piece_queue;

typedef struct {
    const zc_hinged_gauge *gauge;
    piece_queue *queue;
    const zc_hinged_gauge *other; /* if it is another, the lesser depth counts, and only once */
    words points; /* where each counts once; a line has under 2^15, and there are under 2^48 */
} depth_job;

/* As piece_of. Each f_i lies between 0 and n + 3. */
INLINE piece piece_at(const piece_queue *queue, int32_t at)
{
    const lanes steps = load(queue->rows[STEPS] + at), h = steps >> 1;
    const lanes a = queue->n + 1 - queue->scale * load(queue->rows[DEPTH] + at);
    const lanes c = queue->scale * (load(queue->rows[BEND] + at) >> 1);
    const lanes b = queue->scale * load(queue->rows[RISE] + at) - c;
    const lanes last = a - (h + 1) * (b + c * (h + 1));
    return (piece){{a, a + 1, a + 2},
                   {b, b, b},
                   {c, c, c},
                   {unless(steps | ~steps << 31, last), last + 1, last + 2},
                   unless(steps, 2 * h + 1),
                   h * (h + 1)};
}

static void sum_queue(piece_queue *queue, int32_t count)
{
    for (int32_t at = 0; at < count; at += SUMMED_TOGETHER) {
        piece pieces[PIECES_IN_A_SUM];
        for (int32_t k = 0; k < PIECES_IN_A_SUM; k++)
            pieces[k] = piece_at(queue, at + k * ZC_LANES);
        add_pieces(&queue->total, pieces);
    }
}

INLINE void enqueue(depth_job *job, const line *l, lanes first, lanes last)
{
    piece_queue *const queue = job->queue;
    const int32_t log_step = l->step / 2; /* the step is 2 or 4 */
    const lanes steps = (last - first) >> log_step, middle = first + (steps >> 1 << log_step);
    const lanes depth = depth_on(job->gauge, l, middle);
    const lanes rise = depth_on(job->gauge, l, middle + l->step) - depth;
    const lanes fall = depth - depth_on(job->gauge, l, middle - l->step);
    const lanes values[QUEUE_ROWS] = {depth, rise, rise - fall, steps};
    const uint32_t kept = signs(~steps);
    const int32_t at = queue->queued;
    UNROLLED
    for (uint32_t i = 0; i < QUEUE_ROWS; i++)
        store_kept(queue->rows[i] + at, values[i], kept);
    queue->queued = at + __builtin_popcount(kept);
    if (queue->queued >= QUEUE) {
        sum_queue(queue, QUEUE);
        queue->queued -= QUEUE;
        for (uint32_t i = 0; i < QUEUE_ROWS; i++)
            store(queue->rows[i], load(queue->rows[i] + QUEUE));
    }
}

INLINE void sum_line(uint32_t summands, const line *l, lanes end, void *context)
{
    (void)summands;
    depth_job *const job = context;
    const zc_hinged_gauge *const gauge = job->gauge;
    lanes ends[ZC_MOST_HINGES];
    UNROLLED
    for (uint32_t k = 0; k < gauge->count; k++)
        ends[k] = last_before(&gauge->hinges[k], l);
    lanes first = l->first;
    do {
        lanes last = end;
        UNROLLED
        for (uint32_t k = 0; k < gauge->count; k++)
            last = lanes_min(last, (ends[k] | (ends[k] < first)) & INT32_MAX);
        enqueue(job, l, first, last);
        first = last + l->step;
    } while (signs(end - first) != ALL_LANES);
}

INLINE void count_line(uint32_t summands, const line *l, lanes end, void *context)
{
    (void)summands;
    ((depth_job *)context)->points += points_up_to(l, end);
}

INLINE lanes depth_at(const line *l, lanes a, const void *context)
{
    const depth_job *const job = context;
    const lanes depth = depth_on(job->gauge, l, a);
    return job->other == job->gauge ? depth : lanes_min(depth, depth_on(job->other, l, a));
}

/* `number` is a constant, so that each gauge compiles to loops of its own. */
INLINE bool walk_by(uint32_t number, piece_queue *queue, const zc_region *region, bool counts_once)
{
    const int64_t deepest = region->widths.last;
    const zc_range gauges = zc_gauges_of(number);
    const bounds most = {
        {(int32_t)deepest}, false, 4 * (deepest / zc_gauges[gauges.first].least), depth_at};
    depth_job job = {&zc_hinged_gauges[gauges.first], queue, &zc_hinged_gauges[gauges.last]};
    if (!counts_once)
        return walk_lines_of(region->summands, region, most, sum_line, &job);
    const bool finished = walk_lines_of(region->summands, region, most, count_line, &job);
    *queue->total.places =
        zc_wide_add(*queue->total.places, zc_wide_from(6 * sum_of_words(job.points)));
    return finished;
}

static bool sum_lines(zc_wide *sixths, const zc_region *region, const zc_stacking *stacking)
{
    ZC_ASSERT(stacking->n <= (int64_t)ZC_MAX_STACK);
    piece_queue queue = {
        .total.places = sixths, .n = (int32_t)stacking->n, .scale = (int32_t)stacking->scale};
    const bool once = stacking->counts_once;
    const bool finished = stacking->gauge == 0   ? walk_by(0, &queue, region, once)
                          : stacking->gauge == 1 ? walk_by(1, &queue, region, once)
                          : stacking->gauge == 2 ? walk_by(2, &queue, region, once)
                          : stacking->gauge == 3
                              ? walk_by(3, &queue, region, once)
                              : walk_by(ZC_EITHER_TETRAHEDRON, &queue, region, true);
    while (queue.queued % SUMMED_TOGETHER != 0)
        queue.rows[STEPS][queue.queued++] = -1; /* a dead lane */
    sum_queue(&queue, queue.queued);
    empty_total(&queue.total);
    return finished;
}

const zc_stack_line_loops ZC_OWN(zc_stack_line_loops) = {sum_lines};
