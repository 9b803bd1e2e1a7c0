/* The loops that visit each generic point of a region; pointwise.h has the formula. */
#include "arith/scales.h"
#include "count/lanes/descent.h"
#include "count/lanes/gcd.h"
#include "count/lanes/places_sink.h"
#include "count/methods/pointwise/pointwise.h"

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
    int32_t least, widest, stretch, first_scale;
    const uint8_t *scales;
} box_job;

INLINE void place_line(uint32_t summands, const line *l, lanes end, box_job *job, bool by_points)
{
    for (descent at = descent_from(summands, l, end);; step_down(&at, summands, l)) {
        const lane_widths w = widths_of(summands, &at);
        lanes dead = has_left(&at, w, job->least);
        if (signs(dead) == ALL_LANES)
            return;
        const ehrhart cube = by_points ? ehrhart_at(l, &at, dead) : (ehrhart){0};
        for (int32_t t = job->first_scale; signs(dead) != ALL_LANES;
             t++, dead |= job->widest - largest(w) * t) {
            if (!zc_sieve_has(job->scales, (uint64_t)t))
                continue;
            if (by_points)
                add_places_by_points(&job->places, w, t, dead, cube.side, cube.gcd_sum);
            else
                add_places(&job->places, w, t * job->stretch, dead);
        }
    }
}

INLINE void box_line(uint32_t summands, const line *l, lanes end, void *job)
{
    place_line(summands, l, end, job, false);
}

INLINE void box_line_by_points(uint32_t summands, const line *l, lanes end, void *job)
{
    place_line(summands, l, end, job, true);
}

static bool place(zc_wide *sixths, const zc_region *region, const zc_placing *placing)
{
    ZC_ASSERT(!placing->by_points || zc_largest(placing->room) <= (int64_t)ZC_MAX_CUBE_POINTS);
    box_job job = {.places = places_sink_for(sixths, placing->room, &placing->up_to),
                   .least = (int32_t)region->widths.first,
                   .widest = (int32_t)zc_widest_in(placing->room, placing->shape),
                   .stretch = (int32_t)placing->shape->stretch,
                   .first_scale = (int32_t)placing->first_scale,
                   .scales = placing->sieve};
    const bool finished = placing->by_points ? walk_cubes(region, box_line_by_points, &job)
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

INLINE void cubes_line(uint32_t summands, const line *l, lanes end, void *context)
{
    cubes_job *const job = context;
    zc_cube_batch *const batch = &job->batch;
    for (descent at = descent_from(summands, l, end);; step_down(&at, summands, l)) {
        const lane_widths w = widths_of(summands, &at);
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
        if (batch->count >= ZC_CUBE_BATCH)
            hand_over(job);
    }
}

static bool list_cubes(const zc_region *region, zc_cube_batch_fn visit, void *context)
{
    cubes_job job = {.least = (int32_t)region->widths.first, .visit = visit, .context = context};
    const bool finished = walk_cubes(region, cubes_line, &job);
    hand_over(&job);
    return finished && !job.stopped;
}

const zc_pointwise_loops ZC_OWN(zc_pointwise_loops) = {place, list_cubes};
