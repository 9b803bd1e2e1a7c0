/* From a group of lines to the events of its pieces. */
#pragma once

#include "count/methods/shifts/forms.h"

/* A line in each lane. */
typedef struct {
    lanes line, place; /* those fields of an event that all its pieces share */
    lanes strip;
    lanes most_square;            /* of a u that is not too wide */
    lanes next_piece[MOST_TURNS]; /* the first u past each turn */
    uint32_t turns;
} line_in_block;

/* Negative where u, which is below 2^15, is too wide. */
INLINE lanes too_wide(lanes most_square, lanes u)
{
    return most_square - u * u;
}

/* With copies of what it needs of the search, which stay in registers. */
typedef struct {
    zc_found_events *found;
    int32_t count, first_u, end_u, strips;
    lanes next_u;
} finder;

typedef enum { START, TURN, END } event_kind;

/* Notes the event of each live lane, if it is wanted now or will be later. A piece that grows too
 * wide is never taken out: it goes on adding to widths that nobody reads. */
INLINE void note_events(finder *job, const line_in_block *l, event_kind kind, lanes u, lanes dead)
{
    const lanes later = job->end_u - 1 - u;
    dead |= too_wide(l->most_square, u);
    job->next_u = lanes_min(job->next_u, pick(dead | ~later, all(ZC_NEVER), u));
    const uint32_t kept = signs(~(dead | later | (u - job->first_u)));
    if (kept == 0)
        return;
    lanes line = kind == END ? l->line | INT32_MIN : l->line;
    lanes place = l->place | (u & (ZC_BAND - 1)) << ZC_U_SHIFT;
    UNROLLED
    for (uint32_t k = 0; k < l->turns; k++) {
        line |= (l->next_piece[k] - u - (kind != END)) >> 31 & all(1 << (ZC_TURN_BIT + k));
        if (kind == TURN)
            place |= (l->next_piece[k] == u) & all(1 << (ZC_CROSSED_BIT + k));
    }
    store_kept(job->found->bucket + job->count, (u >> ZC_BAND_BITS) * job->strips + l->strip, kept);
    store_kept(job->found->line + job->count, line, kept);
    store_kept(job->found->place + job->count, place, kept);
    job->count += __builtin_popcount(kept);
}

/* The first value after `turn` of those that go in steps from `first`. */
INLINE lanes first_after(lanes turn, lanes first, int32_t step)
{
    return turn + step - ((turn - first) & (step - 1));
}

/* Those between `first` and `end`. Turns that fall on one u make one event. */
INLINE void note_turns(finder *job, const line_in_block *l, lanes first, lanes end, lanes dead)
{
    UNROLLED
    for (uint32_t k = 0; k < l->turns; k++) {
        const lanes u = l->next_piece[k];
        lanes needless = dead | (u - 1 - first) | (end - 1 - u);
        UNROLLED
        for (uint32_t earlier = 0; earlier < k; earlier++)
            needless |= u == l->next_piece[earlier];
        note_events(job, l, TURN, u, needless);
    }
}

/* The lines of a group that lie in the block, a B at a time. */
typedef struct {
    lanes b, c, d, last_b;
    parabola form;
    lanes ended;
    int32_t last_offset, widest;

    /* Of the line at b */
    lanes index, most_square;
    lanes shift, wall; /* u - A, and the u of A = B + C + |D| */
} group_walk;

INLINE group_walk walk_of(uint32_t summands, bool late, const zc_event_search *search,
                          const zc_line_group *group)
{
    const lanes c = all(group->c), d = group->d + 2 * lane_numbers();
    const parabola form = parabola_of(summands, late, c, d);

    /* (B + h)^2 is above the one, and at most the other. */
    const int32_t least = 4 * search->first_offset, most = 4 * search->last_offset + 3;
    const bool rising = rises_with_b(summands, late);
    const lanes below = rising ? (least - 1 - form.rest) >> 1 : form.rest - most - 1;
    const lanes within = rising ? (most - form.rest) >> 1 : form.rest - least;

    /* On the wall B = C the generic points have 0 < D < C. */
    const lanes least_b = c + (((d - 1) | (c - 1 - d)) >> 31 & 2);
    const lanes first_b = lanes_max(least_b, first_after(floor_of_root(below) - form.h, c, 2));
    return (group_walk){first_b + 2 * group->done,
                        c,
                        d,
                        floor_of_root(within) - form.h,
                        form,
                        c - d,
                        search->last_offset,
                        search->widest};
}

/* False once no lane has a line. Each width rises along the wall, so after one line that starts too
 * wide, all do. */
INLINE bool look_at_line(group_walk *at, uint32_t summands, bool late)
{
    const lanes square = (at->b + at->form.h) * (at->b + at->form.h);
    const lanes j = (rises_with_b(summands, late) ? 2 * square : -square) + at->form.rest;
    at->index = at->last_offset - (j >> 2);
    at->most_square = 4 * at->widest + j;
    at->shift = u_less_a(summands, all(-(int32_t)late), at->b, at->c, at->d);
    at->wall = lanes_min(at->b + at->c + lanes_abs(at->d) + at->shift, all(ZC_NEVER));
    at->ended |= (at->last_b - at->b) | too_wide(at->most_square, at->wall);
    return signs(at->ended) != ALL_LANES;
}

INLINE void take_census(group_walk at, uint32_t summands, bool late, const zc_event_search *search)
{
    uint32_t *const census = search->census;
    for (bool going = true; going;) {
        int32_t indices[ZC_FOUND + ZC_LANES], count = 0;
        for (; count < ZC_FOUND && (going = look_at_line(&at, summands, late)); at.b += 2) {
            store_kept(indices + count, at.index, signs(~at.ended));
            count += __builtin_popcount(signs(~at.ended));
        }
#pragma GCC unroll 4
        for (int32_t i = 0; i < count; i++)
            census[indices[i]]++;
    }
}

INLINE void note_line(finder *job, const group_walk *at, uint32_t summands, bool late, int32_t step)
{
    const lanes b = at->b, c = at->c, d = at->d;

    /* As in walk.h: only an odd point may lie on the wall of A, and then on no other. */
    const lanes on_line = at->wall + unless(-d & (d - c) & (c - b) & -(step == 2), all(2));
    lanes u = on_line, end = all(ZC_NEVER);
    if (summands > 1) {
        const lanes overtaken =
            lanes_min(first_after(overtaking(summands, b, c, d) + at->shift, on_line, step), end);
        if (late)
            u = lanes_max(u, overtaken);
        else
            end = overtaken;
    }
    const lanes dead = at->ended | (end - 1 - u);
    line_in_block l = {b | c << ZC_C_SHIFT | (int32_t)late << ZC_LATE_BIT,
                       d << ZC_D_SHIFT | (at->index >> 1 & (ZC_STRIP - 1)),
                       (at->index >> ZC_STRIP_BITS & ~1) | (at->index & 1), at->most_square};
    l.turns = turns_of(l.next_piece, summands, late, b, c, d);
    UNROLLED
    for (uint32_t k = 0; k < l.turns; k++)
        l.next_piece[k] = first_after(l.next_piece[k] + at->shift, on_line, step);
    note_events(job, &l, START, u, dead);
    note_turns(job, &l, u, end, dead);
    if (summands > 1 && !late)
        note_events(job, &l, END, end, dead);
}

/* Goes on until the events found must be filed. False once there are no more in this slab. */
INLINE bool note_lines(finder *job, group_walk *at, uint32_t summands, bool late, int32_t step,
                       int32_t *done)
{
    for (; job->count < ZC_FOUND; at->b += 2) {
        if (!look_at_line(at, summands, late))
            return false;

        /* No event comes before its line's wall, which rises with B. */
        if (signs(at->ended | (job->end_u - 1 - at->wall)) == ALL_LANES) {
            job->next_u = lanes_min(job->next_u, pick(at->ended, all(ZC_NEVER), at->wall));
            return false;
        }
        note_line(job, at, summands, late, step);
        *done += signs(job->next_u - ZC_NEVER) == 0;
    }
    return true;
}

INLINE bool find_events_of(uint32_t summands, bool late, zc_event_search *search,
                           zc_line_group *group)
{
    group_walk at = walk_of(summands, late, search, group);
    if (search->census)
        take_census(at, summands, late, search);
    const int32_t step = group->c % 2 ? 2 : 4;
    finder job = {&search->found, search->found.count, search->first_u,
                  search->end_u,  search->strips,      all(ZC_NEVER)};
    int32_t done = group->done;
    for (; note_lines(&job, &at, summands, late, step, &done); job.count = 0) {
        search->found.count = job.count;
        if (!zc_file_events(&search->buckets, &search->found))
            return false;
    }
    search->found.count = job.count;
    group->done = (uint8_t)zc_min(done, UINT8_MAX);
    group->next_u = ZC_NEVER;
    for (uint32_t i = 0; i < ZC_LANES; i++)
        group->next_u = (uint16_t)zc_min(group->next_u, job.next_u[i]);
    return true;
}

static bool find_events(zc_event_search *search, zc_line_group *group)
{
    if (search->summands == 1)
        return find_events_of(1, false, search, group);
    if (search->summands == 2)
        return group->late ? find_events_of(2, true, search, group)
                           : find_events_of(2, false, search, group);
    return group->late ? find_events_of(3, true, search, group)
                       : find_events_of(3, false, search, group);
}
