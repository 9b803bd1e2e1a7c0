/* The loops for polygons: the planes of a batch of cubes, and the multiples of those planes. */
#include "count/lanes/gcd.h"
#include "count/lanes/places_sink.h"
#include "count/lanes/tally_sink.h"
#include "count/lanes/walk.h"
#include "count/methods/polygons/polygons.h"

/* Negative in the lanes past the end of an array. */
INLINE lanes past_end(int32_t at, int32_t count)
{
    return count - 1 - at - lane_numbers();
}

INLINE lanes polygon_width(zc_ring ring, lanes x, lanes y)
{
    return ring ? lanes_max(lanes_max(lanes_abs(x), lanes_abs(y)), lanes_abs(x - y))
                : lanes_abs(x) + lanes_abs(y);
}

/* ---- Planes, as zc_plane_of_cube gives them ---- */

INLINE void add_planes(zc_plane_batch *planes, zc_ring ring, const matrix *m, lanes past,
                       int32_t bound)
{
    lanes normal[3][4], u[3][4], v[3][4], gcd[4], dead[4] = {past, past, past, past};
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        UNROLLED
        for (uint32_t axis = 0; axis < 3 + ring; axis++) {
            lanes edge[3];
            UNROLLED
            for (uint32_t j = 0; j < 3; j++)
                edge[j] =
                    ring ? m->entry[i][j] * (j == axis ? -1 : 1) : m->entry[i][(axis + j) % 3];
            normal[i][axis] = ring ? edge[0] + edge[1] + edge[2] : edge[0];
            u[i][axis] = ring ? edge[1] - edge[0] : edge[1];
            v[i][axis] = ring ? edge[2] - edge[0] : edge[2];
            dead[axis] |= bound - polygon_width(ring, u[i][axis], v[i][axis]);
        }
    }
    if (signs(dead[0] & dead[1] & dead[2] & dead[2 + ring]) == ALL_LANES)
        return;
    contents(gcd, normal, 3 + ring, dead);
    UNROLLED
    for (uint32_t axis = 0; axis < 3 + ring; axis++) {
        const uint32_t kept = signs(gcd[axis] == 1);
        UNROLLED
        for (uint32_t i = 0; i < 3; i++) {
            store_kept(planes->u[i] + planes->count, u[i][axis], kept);
            store_kept(planes->v[i] + planes->count, v[i][axis], kept);
        }
        planes->count += __builtin_popcount(kept);
    }
}

static void find_planes(zc_plane_batch *planes, const zc_point_batch *points, int32_t bound)
{
    planes->count = 0;
    for (int32_t at = 0; at < points->count; at += ZC_LANES) {
        const line l =
            line_through(load(points->b + at), load(points->c + at), load(points->d + at));
        const matrix m = matrix_at(&l, load(points->a + at));
        if (planes->ring == ZC_GAUSSIAN)
            add_planes(planes, ZC_GAUSSIAN, &m, past_end(at, points->count), bound);
        else
            add_planes(planes, ZC_EISENSTEIN, &m, past_end(at, points->count), bound);
    }
}

/* ---- Multiples ---- */

/* Along each axis a multiple's two vectors are m u + x0 and m v + y0. Multipliers are chosen so
 * that a polygon is at most a few times as large as its box, far from 2^31. */
typedef struct {
    lanes u[3], v[3], x0[3], y0[3];
} plane_row;

typedef void (*polygon_fn)(lane_widths w, lanes dead, void *context);

/* Plane `at` in every lane, or the planes from `at` on. */
INLINE plane_row row_of(zc_ring ring, const zc_plane_batch *planes, int32_t at, bool one_plane,
                        int32_t n)
{
    plane_row strand;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        strand.u[i] = one_plane ? all(planes->u[i][at]) : load(planes->u[i] + at);
        strand.v[i] = one_plane ? all(planes->v[i][at]) : load(planes->v[i] + at);
        strand.x0[i] = n * strand.v[i];
        strand.y0[i] = n * (ring ? strand.v[i] - strand.u[i] : -strand.u[i]);
    }
    return strand;
}

INLINE void visit_multiple(zc_ring ring, const plane_row *strand, lanes m, lanes dead,
                           int32_t bound, polygon_fn visit, void *context)
{
    lane_widths w;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        const lanes x = m * strand->u[i] + strand->x0[i], y = m * strand->v[i] + strand->y0[i];
        w.along[i] = polygon_width(ring, x, y);
    }
    dead |= bound - largest(w);
    if (signs(dead) != ALL_LANES)
        visit(w, dead, context);
}

/* The lanes go along the strand or along the planes, whichever leaves fewer empty. */
INLINE void walk_row_of(zc_ring ring, const zc_plane_batch *planes, zc_strand strand, int32_t bound,
                        polygon_fn visit, void *context)
{
    if (strand.count > planes->count) {
        for (int32_t at = 0; at < planes->count; at++) {
            const plane_row plane = row_of(ring, planes, at, true, strand.n);
            for (int32_t i = 0; i < strand.count; i += ZC_LANES)
                visit_multiple(ring, &plane, load(strand.m + i), past_end(i, strand.count), bound,
                               visit, context);
        }
        return;
    }
    for (int32_t at = 0; at < planes->count; at += ZC_LANES) {
        const plane_row several = row_of(ring, planes, at, false, strand.n);
        for (int32_t i = 0; i < strand.count; i++)
            visit_multiple(ring, &several, all(strand.m[i]), past_end(at, planes->count), bound,
                           visit, context);
    }
}

INLINE void walk_row(const zc_plane_batch *planes, zc_strand strand, int32_t bound,
                     polygon_fn visit, void *context)
{
    if (planes->ring == ZC_GAUSSIAN)
        walk_row_of(ZC_GAUSSIAN, planes, strand, bound, visit, context);
    else
        walk_row_of(ZC_EISENSTEIN, planes, strand, bound, visit, context);
}

INLINE void tally_polygon(lane_widths w, lanes dead, void *context)
{
    add_to_tally(context, 0, w, dead);
}

static void tally_strand(zc_tally *tally, const zc_plane_batch *planes, zc_strand strand)
{
    updates waiting[DELAY];
    tally_sink sink = tally_sink_for(tally, 0, waiting);
    walk_row(planes, strand, tally->last, tally_polygon, &sink);
    empty_tally_sink(&sink);
}

typedef struct {
    places_sink places;
    int32_t stretch;
} place_job;

INLINE void place_polygon(lane_widths w, lanes dead, void *context)
{
    place_job *const job = context;
    add_places(&job->places, w, job->stretch, dead);
}

static void place_strand(zc_wide *sixths, const zc_plane_batch *planes, zc_strand strand,
                         zc_widths room, uint32_t stretch)
{
    place_job job = {places_sink_for(sixths, room), (int32_t)stretch};
    walk_row(planes, strand, (int32_t)(zc_largest(room) / stretch), place_polygon, &job);
    empty_places(&job.places);
}

const zc_polygon_loops ZC_OWN(zc_polygon_loops) = {find_planes, tally_strand, place_strand};
