/* Tracks wait in a queue. A pass takes one piece off each, and keeps those that are not over, side
 * by side. So the lanes stay full, however many pieces each track has.
 */
#pragma once

#include "count/methods/strands/strands.h"
#include "count/methods/strands/sums.h"

/* A pass comes when the last vector has begun to fill, and a whole one may be written past that. */
enum { VECTORS_IN_A_PASS = 16, COLUMN = (VECTORS_IN_A_PASS + 1) * ZC_LANES };

/* The columns: a track's last t, the length of a piece that it has yet to drop, and its terms. */
enum { LAST, DONE, TERMS, COLUMNS = TERMS + 4 * 2 * 3 };

_Static_assert(sizeof(int32_t[COLUMNS][COLUMN]) <= ZC_BYTES_OF_A_QUEUE, "the queue must fit");

typedef struct {
    piece_total total;
    zc_wide sum; /* which that is emptied into */
    int32_t (*columns)[COLUMN];
    int32_t queued;
    bool counts_once, joins_copies;
    int32_t most[3]; /* of each size */
    box_of_places box;
} track_queue;

INLINE void start_queue(track_queue *queue, const zc_view *view)
{
    *queue = (track_queue){.total.places = &queue->sum,
                           .columns = view->queue,
                           .counts_once = view->up_to->joins_places,
                           .joins_copies = view->up_to->joins_images,
                           .box.stretch = view->by_depth ? 1 : (int32_t)view->shape->stretch};
    for (int32_t i = 0; i < 3; i++) {
        ZC_ASSERT(view->room.along[i] <= (int64_t)ZC_MAX_POLYGONS);
        queue->most[i] = (int32_t)view->room.along[i] / queue->box.stretch;
        queue->box.points[i] = (int32_t)view->room.along[i] + 1 + (view->by_depth ? i : 0);
    }
}

INLINE void store_lanes(int32_t *target, lanes a, const uint32_t *kept)
{
    if (kept)
        store_kept(target, a, *kept);
    else
        store(target, a);
}

/* Stores the lanes named by `kept` side by side, or all of them if it is NULL. */
INLINE void store_track(track_kind kind, track_queue *queue, int32_t at, const track *it,
                        const uint32_t *kept)
{
    int32_t(*column)[COLUMN] = queue->columns;
    store_lanes(column[LAST] + at, it->last, kept);
    UNROLLED
    for (uint32_t i = 0; i < rows_of(kind) * kind.terms; i++) {
        store_lanes(column[TERMS + 2 * i] + at, it->p[i / kind.terms].at[i % kind.terms], kept);
        store_lanes(column[TERMS + 2 * i + 1] + at, it->q[i / kind.terms].at[i % kind.terms], kept);
    }
}

/* Its rows need not be sorted. */
INLINE void push(track_kind kind, track_queue *queue, track *it)
{
    sort_rows(kind, it);
    const uint32_t kept = signs(~is_over(kind, queue->most, it, all(0)));
    if (kept != 0)
        store_track(kind, queue, queue->queued, it, &kept);
    queue->queued += __builtin_popcount(kept);
}

INLINE track track_at(track_kind kind, const track_queue *queue, int32_t at)
{
    int32_t(*column)[COLUMN] = queue->columns;
    track it = {.last = load(column[LAST] + at) | (queue->queued - 1 - at - lane_numbers()) >> 31};
    UNROLLED
    for (uint32_t i = 0; i < rows_of(kind) * kind.terms; i++) {
        it.p[i / kind.terms].at[i % kind.terms] = load(column[TERMS + 2 * i] + at);
        it.q[i / kind.terms].at[i % kind.terms] = load(column[TERMS + 2 * i + 1] + at);
    }
    return it;
}

/* Those that are kept never overtake those that are still to be read. */
INLINE void pass(track_kind kind, track_queue *queue)
{
    lanes lengths[VECTORS_IN_A_PASS] = {{0}};
    for (int32_t at = 0; at < queue->queued; at += ZC_LANES) {
        const track it = track_at(kind, queue, at);
        lengths[at / ZC_LANES] = first_length(kind, queue->most, &it);
    }
    int32_t kept = 0;
    for (int32_t at = 0; at < queue->queued;) {
        piece curved[PIECES_IN_A_SUM];
        straight_piece straight[PIECES_IN_A_SUM];
        lanes polygons = {0};
        for (uint32_t k = 0; k < PIECES_IN_A_SUM; k += kind.copies, at += ZC_LANES) {
            track it = track_at(kind, queue, at);
            const lanes length = lengths[at / ZC_LANES];
            lanes fitting = {0};
            UNROLLED
            for (uint32_t copy = 0; copy < kind.copies; copy++) {
                const track_piece first = first_piece(kind, queue->most, &it, length, copy);
                if (queue->counts_once)
                    fitting = queue->joins_copies ? fitting | (first.steps + 1)
                                                  : fitting + (first.steps + 1);
                else if (kind.terms == 3)
                    curved[k + copy] = centred(kind, &queue->box, &first);
                else
                    straight[k + copy] = straightened(kind, &queue->box, &first);
            }
            polygons += fitting;
            const uint32_t going = signs(~is_over(kind, queue->most, &it, length));
            store_kept(queue->columns[DONE] + kept, length, going);
            store_track(kind, queue, kept, &it, &going);
            kept += __builtin_popcount(going);
        }
        if (queue->counts_once) {
            const uint64_t each = (kind.by_depth ? UINT64_C(6) : 1) * (kind.terms == 3 ? 1 : 8);
            queue->total.low += (half_of(polygons, 0) + half_of(polygons, 1)) * each;
            count_sum(&queue->total);
        } else if (kind.terms == 3) {
            add_pieces_of_lines(&queue->total, curved);
        } else {
            add_pieces_of_strands(&queue->total, straight);
        }
    }
    queue->queued = kept;

    /* Most tracks have ended, so this is cheaper now that the others lie side by side. */
    for (int32_t at = 0; at < kept; at += ZC_LANES) {
        track it = track_at(kind, queue, at);
        drop_piece(kind, &it, load(queue->columns[DONE] + at));
        sort_rows(kind, &it);
        store_track(kind, queue, at, &it, NULL);
    }
}

INLINE bool is_full(const track_queue *queue)
{
    return queue->queued > (VECTORS_IN_A_PASS - 1) * ZC_LANES;
}

/* For an empty queue: adds what it has summed, times a weight, and starts afresh. */
INLINE void hand_over(track_kind kind, zc_wide *places, track_queue *queue, uint32_t weight)
{
    empty_total(&queue->total);
    zc_wide sum = queue->sum;
    if (kind.terms == 2)
        sum = (zc_wide){sum.low >> 3 | sum.high << 125, sum.high >> 3};
    *places = zc_wide_add(*places, zc_wide_times(sum, weight));
    queue->sum = zc_wide_from(0);
}
