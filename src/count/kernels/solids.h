/* The kernels that visit each point of a region. */
#pragma once

#include "arith/scales.h"
#include "count/kernels/gcd.h"
#include "count/kernels/sinks.h"
#include "count/kernels/walk.h"

/* A line is followed down from its end, until it meets the wall or gets narrower than `least`. */
INLINE lanes left_region(const line *l, lanes a, widths w, int32_t least)
{
    return (largest(w) - least) | (a - l->first);
}

/* ---- Into a tally ---- */

INLINE void sweep_line(uint32_t terms, const line *l, lanes end, void *context)
{
    const tally_sink *const sink = context;
    for (lanes a = end;; a -= l->step) {
        const widths w = widths_at(terms, l, a);
        const lanes dead = left_region(l, a, w, sink->tally.first);
        if (signs(dead) == ALL_LANES)
            return;
        add_to_tally(sink, w, dead);
    }
}

static bool sweep_kernel(zc_tally *tally, const zc_region *region)
{
    tally_sink sink = {*tally, tally};
    return walk_lines(region, sweep_line, &sink);
}

/* ---- Into a box ---- */

typedef struct {
    places_sink places;
    int32_t least, reach, stretch;
    const uint8_t *scales;
} box_job;

INLINE void box_line(uint32_t terms, const line *l, lanes end, void *context)
{
    box_job *const job = context;
    for (lanes a = end;; a -= l->step) {
        const widths w = widths_at(terms, l, a);
        const lanes m = largest(w);
        lanes dead = left_region(l, a, w, job->least);
        if (signs(dead) == ALL_LANES)
            return;
        for (int32_t t = 1; signs(dead) != ALL_LANES; t++, dead |= job->reach - m * t)
            if (zc_sieve_has(job->scales, (uint64_t)t))
                add_places(&job->places, w, t * job->stretch, dead);
    }
}

static bool box_kernel(zc_wide *sixths, const zc_region *region, zc_setting setting, int64_t reach,
                       const uint8_t *scales)
{
    box_job job = {places_sink_for(sixths, setting.room), (int32_t)region->widths.first,
                   (int32_t)reach, (int32_t)setting.stretch, scales};
    const bool finished = walk_lines(region, box_line, &job);
    empty_places(&job.places);
    return finished;
}

/* ---- Cubes with their gcds ---- */

typedef struct {
    zc_cube_batch batch;
    int32_t least;
    zc_cube_batch_fn visit;
    void *context;
    bool stopped;
} cubes_job;

static void hand_over(cubes_job *job)
{
    job->stopped = job->stopped || !job->visit(&job->batch, job->context);
    job->batch.count = 0;
}

INLINE void cubes_line(uint32_t terms, const line *l, lanes end, void *context)
{
    cubes_job *const job = context;
    zc_cube_batch *const batch = &job->batch;
    for (lanes a = end;; a -= l->step) {
        const widths w = widths_at(terms, l, a);
        const lanes dead = left_region(l, a, w, job->least);
        const uint32_t kept = signs(~dead);
        if (kept == 0)
            return;
        const matrix m = matrix_at(l, a);
        lanes edges[3][4], gcd[4];
        UNROLLED
        for (uint32_t i = 0; i < 9; i++)
            edges[i / 3][i % 3] = m.entry[i / 3][i % 3];
        contents(gcd, edges, 3, dead);

        /* The trace is A^2 less the side. */
        const lanes side = a * a - m.entry[0][0] - m.entry[1][1] - m.entry[2][2];
        UNROLLED
        for (uint32_t i = 0; i < 3; i++)
            store_kept(batch->width[i] + batch->count, w.along[i], kept);
        store_kept(batch->side + batch->count, side, kept);
        store_kept(batch->gcd_sum + batch->count, gcd[0] + gcd[1] + gcd[2], kept);
        batch->count += __builtin_popcount(kept);
        if (batch->count >= ZC_BATCH)
            hand_over(job);
    }
}

static bool cubes_kernel(const zc_region *region, zc_cube_batch_fn visit, void *context)
{
    cubes_job job = {.least = (int32_t)region->widths.first, .visit = visit, .context = context};
    const bool finished = walk_lines_of(3, region, cubes_line, &job);
    hand_over(&job);
    return finished && !job.stopped;
}
