/* The kernels that visit each point of a region. */
#pragma once

#include "arith/scales.h"
#include "count/kernels/descent.h"
#include "count/kernels/gcd.h"
#include "count/kernels/places_sink.h"
#include "count/kernels/tally_sink.h"

/* ---- Into a tally ---- */

INLINE void sweep_line(uint32_t terms, const line *l, lanes end, void *context)
{
    tally_sink *const sink = context;
    for (descent at = descent_from(terms, l, end);; step_down(&at, terms, l)) {
        const widths w = widths_of(terms, &at);
        const lanes dead = has_left(&at, w, sink->least);
        if (signs(dead) == ALL_LANES)
            return;
        add_to_tally(sink, terms == 3, w, dead);
    }
}

static bool sweep_kernel(zc_tally *tally, const zc_region *region)
{
    updates ring[RING];
    tally_sink sink = tally_sink_for(tally, region->widths.first, ring);
    const bool finished = walk_lines(region, sweep_line, &sink);
    empty_ring(&sink);
    return finished;
}

/* ---- Cubes, with what their Ehrhart polynomials need ---- */

typedef struct {
    lanes side, gcd_sum;
} ehrhart;

INLINE ehrhart ehrhart_at(const line *l, const descent *at, lanes dead)
{
    const lanes a = l->first + at->left;
    const matrix m = matrix_at(l, a);
    lanes edges[3][4], gcd[4];
    UNROLLED
    for (uint32_t i = 0; i < 9; i++)
        edges[i / 3][i % 3] = m.entry[i / 3][i % 3];
    contents(gcd, edges, 3, (const lanes[4]){dead, dead, dead});

    /* The trace is A^2 less the side. */
    return (ehrhart){a * a - m.entry[0][0] - m.entry[1][1] - m.entry[2][2],
                     gcd[0] + gcd[1] + gcd[2]};
}

/* ---- Into a box ---- */

typedef struct {
    places_sink places;
    int32_t least, reach, stretch;
    const uint8_t *scales;
} box_job;

INLINE void place_line(uint32_t terms, const line *l, lanes end, box_job *job, bool by_points)
{
    for (descent at = descent_from(terms, l, end);; step_down(&at, terms, l)) {
        const widths w = widths_of(terms, &at);
        lanes dead = has_left(&at, w, job->least);
        if (signs(dead) == ALL_LANES)
            return;
        const ehrhart cube = by_points ? ehrhart_at(l, &at, dead) : (ehrhart){0};
        for (int32_t t = 1; signs(dead) != ALL_LANES; t++, dead |= job->reach - largest(w) * t) {
            if (!zc_sieve_has(job->scales, (uint64_t)t))
                continue;
            if (by_points)
                add_places_by_points(&job->places, w, t, dead, cube.side, cube.gcd_sum);
            else
                add_places(&job->places, w, t * job->stretch, dead);
        }
    }
}

INLINE void box_line(uint32_t terms, const line *l, lanes end, void *job)
{
    place_line(terms, l, end, job, false);
}

INLINE void box_line_by_points(uint32_t terms, const line *l, lanes end, void *job)
{
    place_line(terms, l, end, job, true);
}

static bool box_kernel(zc_wide *sixths, const zc_region *region, zc_setting setting, int64_t reach,
                       const uint8_t *scales)
{
    box_job job = {places_sink_for(sixths, setting.room), (int32_t)region->widths.first,
                   (int32_t)reach, (int32_t)setting.stretch, scales};
    const bool finished = setting.by_points ? walk_lines_of(3, region, box_line_by_points, &job)
                                            : walk_lines(region, box_line, &job);
    empty_places(&job.places);
    return finished;
}

/* ---- Into batches ---- */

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
    for (descent at = descent_from(terms, l, end);; step_down(&at, terms, l)) {
        const widths w = widths_of(terms, &at);
        const lanes dead = has_left(&at, w, job->least);
        const uint32_t kept = signs(~dead);
        if (kept == 0)
            return;
        const ehrhart cube = ehrhart_at(l, &at, dead);
        UNROLLED
        for (uint32_t i = 0; i < 3; i++)
            store_kept(batch->width[i] + batch->count, w.along[i], kept);
        store_kept(batch->side + batch->count, cube.side, kept);
        store_kept(batch->gcd_sum + batch->count, cube.gcd_sum, kept);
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
