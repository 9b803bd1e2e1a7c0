/* The loops for polygons: the planes of a batch of cubes, and the multiples of those planes. */
#include "count/lanes/count_sink.h"
#include "count/lanes/gcd.h"
#include "count/lanes/places_sink.h"
#include "count/lanes/tally_sink.h"
#include "count/lanes/walk.h"
#include "count/methods/polygons/measures.h"
#include "count/methods/polygons/polygons.h"

/* Negative in the lanes past the end of an array. */
INLINE lanes past_end(int32_t at, int32_t count)
{
    return count - 1 - at - lane_numbers();
}

/* ---- Planes, as zc_plane_of_cube gives them ---- */

/* Negative where the plane's own polygon is past the bound. */
INLINE lanes is_too_large(zc_ring ring, const zc_shape *stacked, pair own, int32_t bound)
{
    if (!stacked)
        return bound - largest(widths_of(ring, own));
    const depth_pair depths = depths_of(ring ? ZC_TRIANGLES : ZC_SQUARES, along_normals(ring, own));
    return bound - (stacked->id == ZC_HEXAGONS ? depths.of[0] + depths.of[1]
                                               : lanes_min(depths.of[0], depths.of[1]));
}

INLINE void add_planes(zc_plane_batch *planes, zc_ring ring, const matrix *m, lanes past,
                       int32_t bound)
{
    pair own[4];
    lanes normal[3][4], gcd[4], dead[4] = {past, past, past, past};
    UNROLLED
    for (uint32_t axis = 0; axis < 3 + ring; axis++) {
        UNROLLED
        for (uint32_t i = 0; i < 3; i++) {
            lanes edge[3];
            UNROLLED
            for (uint32_t j = 0; j < 3; j++)
                edge[j] =
                    ring ? m->entry[i][j] * (j == axis ? -1 : 1) : m->entry[i][(axis + j) % 3];
            normal[i][axis] = ring ? edge[0] + edge[1] + edge[2] : edge[0];
            own[axis].x[i] = ring ? edge[1] - edge[0] : edge[1];
            own[axis].y[i] = ring ? edge[2] - edge[0] : edge[2];
        }
        dead[axis] |= is_too_large(ring, planes->stacked, own[axis], bound);
    }
    if (signs(dead[0] & dead[1] & dead[2] & dead[2 + ring]) == ALL_LANES)
        return;
    contents(gcd, normal, 3 + ring, dead);
    UNROLLED
    for (uint32_t axis = 0; axis < 3 + ring; axis++) {
        const uint32_t kept = signs(gcd[axis] == 1);
        UNROLLED
        for (uint32_t i = 0; i < 3; i++) {
            store_kept(planes->u[i] + planes->count, own[axis].x[i], kept);
            store_kept(planes->v[i] + planes->count, own[axis].y[i], kept);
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

/* Bit i is the low bit of byte i. */
INLINE uint32_t low_bits_in(uint64_t bytes)
{
    return (uint32_t)((bytes & UINT64_C(0x0101010101010101)) * UINT64_C(0x0102040810204080) >> 56);
}

static int32_t list_flagged(int32_t *list, const uint8_t *flags, int32_t last)
{
    int32_t count = 0;
    for (int32_t at = 1; at <= last; at += ZC_LANES) {
        uint64_t bytes[ZC_MAX_LANES / 8];
        memcpy(bytes, flags + at, sizeof bytes);
        const uint32_t flagged = low_bits_in(bytes[0]) | low_bits_in(bytes[1]) << 8;
        const uint32_t kept = flagged & signs(~past_end(at, last + 1));
        store_kept(list + count, at + lane_numbers(), kept);
        count += __builtin_popcount(kept);
    }
    return count;
}

/* Along each axis a multiple's two vectors are m u + x0 and m v + y0. Multipliers are chosen so
 * that a polygon is at most a few times as large as its box, far from 2^31. */
typedef struct {
    pair unit, start;
    depth_pair before; /* of the last multiple */
} plane_row;

/* Takes the multiple m. False if no later one of the row can fit. */
typedef bool (*multiple_fn)(zc_ring ring, plane_row *row, lanes m, lanes dead, void *context);

/* Plane `at` in every lane, or the planes from `at` on. */
INLINE plane_row row_of(zc_ring ring, bool is_stacked, const zc_plane_batch *planes, int32_t at,
                        bool one_plane, int32_t n)
{
    plane_row row = {.before = {{all(INT32_MAX), all(INT32_MAX)}}};
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        row.unit.x[i] = one_plane ? all(planes->u[i][at]) : load(planes->u[i] + at);
        row.unit.y[i] = one_plane ? all(planes->v[i][at]) : load(planes->v[i] + at);
    }
    if (is_stacked)
        row.unit = along_normals(ring, row.unit);
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        row.start.x[i] = n * row.unit.y[i];
        row.start.y[i] = n * (ring ? row.unit.y[i] - row.unit.x[i] : -row.unit.x[i]);
    }
    return row;
}

INLINE pair multiple_of(const plane_row *row, lanes m)
{
    pair p;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        p.x[i] = m * row->unit.x[i] + row->start.x[i];
        p.y[i] = m * row->unit.y[i] + row->start.y[i];
    }
    return p;
}

/* The lanes go along the strand or along the planes, whichever leaves fewer empty. */
INLINE void walk_row_of(zc_ring ring, bool is_stacked, const zc_plane_batch *planes,
                        zc_strand strand, multiple_fn visit, void *context)
{
    if (strand.count > planes->count) {
        for (int32_t at = 0; at < planes->count; at++) {
            plane_row plane = row_of(ring, is_stacked, planes, at, true, strand.n);
            for (int32_t i = 0; i < strand.count; i += ZC_LANES)
                if (!visit(ring, &plane, load(strand.m + i), past_end(i, strand.count), context))
                    break;
        }
        return;
    }
    for (int32_t at = 0; at < planes->count; at += ZC_LANES) {
        plane_row several = row_of(ring, is_stacked, planes, at, false, strand.n);
        for (int32_t i = 0; i < strand.count; i++)
            if (!visit(ring, &several, all(strand.m[i]), past_end(at, planes->count), context))
                break;
    }
}

INLINE void walk_row(const zc_plane_batch *planes, zc_strand strand, multiple_fn visit,
                     void *context)
{
    if (planes->ring == ZC_GAUSSIAN)
        walk_row_of(ZC_GAUSSIAN, false, planes, strand, visit, context);
    else
        walk_row_of(ZC_EISENSTEIN, false, planes, strand, visit, context);
}

/* ---- Into a tally of counts ---- */

INLINE bool count_depths(zc_what shape, bool joins_copies, plane_row *row, lanes m, lanes dead,
                         count_sink *sink)
{
    const depth_pair depths = depths_of(shape, multiple_of(row, m));
    const uint32_t copies = shape == ZC_TRIANGLES ? 2 : 1;
    lanes leaving = all(-1);
    UNROLLED
    for (uint32_t copy = 0; copy < copies; copy++) {
        const lanes depth = depths.of[copy], spare = sink->last - depth;
        if (!joins_copies)
            add_to_counts(sink, depth, dead | spare);

        /* A depth is convex in m: once it is too large and rising, it stays so. */
        leaving &= spare & (row->before.of[copy] - depth);
    }
    const lanes lesser = lanes_min(depths.of[0], depths.of[1]);
    if (joins_copies)
        add_to_counts(sink, lesser, dead | (sink->last - lesser));
    row->before = depths;
    return signs(leaving | dead) != ALL_LANES;
}

INLINE bool count_triangles(zc_ring ring, plane_row *row, lanes m, lanes dead, void *sink)
{
    (void)ring;
    return count_depths(ZC_TRIANGLES, false, row, m, dead, sink);
}

INLINE bool count_joined_triangles(zc_ring ring, plane_row *row, lanes m, lanes dead, void *sink)
{
    (void)ring;
    return count_depths(ZC_TRIANGLES, true, row, m, dead, sink);
}

INLINE bool count_others(zc_ring ring, plane_row *row, lanes m, lanes dead, void *sink)
{
    return count_depths(ring ? ZC_HEXAGONS : ZC_SQUARES, false, row, m, dead, sink);
}

INLINE bool count_widths(zc_ring ring, plane_row *row, lanes m, lanes dead, void *context)
{
    count_sink *const sink = context;
    const lanes width = largest(widths_of(ring, multiple_of(row, m))) << sink->tally->stretch / 2;
    add_to_counts(sink, width, dead | (sink->last - width));
    return true;
}

static void count_strand(zc_tally *tally, const zc_plane_batch *planes, zc_strand strand)
{
    int32_t waiting[COUNT_QUEUE];
    count_sink sink = count_sink_for(tally, waiting);
    if (!planes->stacked)
        walk_row(planes, strand, count_widths, &sink);
    else if (planes->stacked->id == ZC_TRIANGLES && planes->joins_copies)
        walk_row_of(ZC_EISENSTEIN, true, planes, strand, count_joined_triangles, &sink);
    else if (planes->stacked->id == ZC_TRIANGLES)
        walk_row_of(ZC_EISENSTEIN, true, planes, strand, count_triangles, &sink);
    else if (planes->stacked->id == ZC_HEXAGONS)
        walk_row_of(ZC_EISENSTEIN, true, planes, strand, count_others, &sink);
    else
        walk_row_of(ZC_GAUSSIAN, true, planes, strand, count_others, &sink);
    empty_count_sink(&sink);
}

/* ---- Into a tally of moments, or a box ---- */

typedef struct {
    tally_sink sink;
    int32_t bound;
} tally_job;

INLINE bool tally_polygon(zc_ring ring, plane_row *row, lanes m, lanes dead, void *context)
{
    tally_job *const job = context;
    const lane_widths w = widths_of(ring, multiple_of(row, m));
    dead |= job->bound - largest(w);
    if (signs(dead) != ALL_LANES)
        add_to_tally(&job->sink, 0, w, dead);
    return true;
}

static void tally_strand(zc_tally *tally, const zc_plane_batch *planes, zc_strand strand)
{
    updates waiting[DELAY];
    tally_job job = {tally_sink_for(tally, 0, waiting), tally->last};
    walk_row(planes, strand, tally_polygon, &job);
    empty_tally_sink(&job.sink);
}

typedef struct {
    places_sink places;
    int32_t stretch, bound;
} place_job;

INLINE bool place_polygon(zc_ring ring, plane_row *row, lanes m, lanes dead, void *context)
{
    place_job *const job = context;
    const lane_widths w = widths_of(ring, multiple_of(row, m));
    dead |= job->bound - largest(w);
    if (signs(dead) != ALL_LANES)
        add_places(&job->places, w, job->stretch, dead);
    return true;
}

static void place_strand(zc_wide *sixths, const zc_plane_batch *planes, zc_strand strand,
                         zc_widths room, uint32_t stretch, const zc_equivalence *up_to)
{
    place_job job = {places_sink_for(sixths, room, up_to), (int32_t)stretch,
                     (int32_t)(zc_largest(room) / stretch)};
    walk_row(planes, strand, place_polygon, &job);
    empty_places(&job.places);
}

const zc_polygon_loops ZC_OWN(zc_polygon_loops) = {find_planes, list_flagged, tally_strand,
                                                   count_strand, place_strand};
