/* The plan and the tasks of lines and strands; strands.h has the formula. */
#include "count/methods/strands/strands.h"

#include <stdlib.h>
#include <string.h>

#include "arith/factor.h"
#include "base/tuning.h"
#include "count/core/region.h"
#include "count/methods/polygons/polygons.h"
#include "geometry/polygon_planes.h"

/* The planes up to this side are few and large, so slices deal out their strands. What a stored
 * task covers depends on it. */
enum { LAST_LARGE_PLANE = 31 };

/* ---- Numbers of the ring ---- */

/* For an odd norm. A prime of the ring has a prime norm, or is a prime p itself; and p is one prime
 * or two, unless it is the 3 that is a square among the Eisenstein integers. */
static int32_t moebius(zc_ring ring, int64_t x, int64_t y)
{
    const zc_factors factors = zc_factor((uint64_t)zc_norm(ring, x, y));
    int32_t sign = 1;
    for (uint32_t k = 0; k < factors.count; k++) {
        const int64_t p = (int64_t)factors.prime[k];
        if (factors.exponent[k] == 1)
            sign = -sign;
        else
            sign *= factors.exponent[k] == 2 && x % p == 0 && y % p == 0
                        ? zc_jacobi(ring ? -3 : -1, (uint64_t)p)
                        : 0;
    }
    return sign;
}

/* Whether the square of no g > 1 of odd norm divides x + y tau. */
static bool is_odd_squarefree(zc_ring ring, int64_t x, int64_t y)
{
    while (zc_norm(ring, x, y) % 2 == 0) {
        const int64_t sum = x + y; /* divides by 2, or by 1 + i */
        y = (ring ? y : y - x) / 2;
        x = (ring ? x : sum) / 2;
    }
    return moebius(ring, x, y) != 0;
}

/* ---- Rooms ---- */

/* The sixths of a polygon are a weighted sum of its places in these rooms, axis by axis. */
typedef struct {
    uint32_t count;
    zc_widths room[13];
    int32_t weight[13];
} weighted_rooms;

/* Adds `weight` for each of the six orders of the sides, and joins the rooms that are the same. */
static void add_orders(weighted_rooms *rooms, zc_widths sides, int32_t weight)
{
    for (uint32_t order = 0; order < 6; order++) {
        const zc_widths room = zc_reordered(sides, order);
        uint32_t i = 0;
        while (i < rooms->count && memcmp(&rooms->room[i], &room, sizeof room) != 0)
            i++;
        rooms->count += i == rooms->count;
        rooms->room[i] = room;
        rooms->weight[i] += weight;
    }
}

/* Up to symmetry a polygon counts if any order fits, which inclusion and exclusion find. */
static weighted_rooms rooms_for(const zc_request *request, const zc_shape *shape)
{
    if (zc_has_depths(request))
        return (weighted_rooms){1, {request->room}, {1}};
    weighted_rooms rooms = {0};
    if (!request->grid.up_to->joins_images) {
        add_orders(&rooms, request->room, (int32_t)shape->copies);
        return rooms;
    }
    const int64_t least = request->room.along[0], middle = request->room.along[1];
    add_orders(&rooms, request->room, 6);
    add_orders(&rooms, (zc_widths){{least, least, request->room.along[2]}}, -3);
    add_orders(&rooms, (zc_widths){{least, middle, middle}}, -3);
    add_orders(&rooms, (zc_widths){{least, least, least}}, 1);
    return rooms;
}

/* ---- The work of one g ---- */

typedef struct {
    zc_worker *worker;
    const zc_track_loops *loops;
    zc_ring ring;
    int64_t reach, first_hole; /* of g = 1 */
    zc_slice slice;            /* it turns as things are dealt, so that all get as many */
    zc_view view;
    weighted_rooms rooms;
} task;

/* The slice for the next `count` things. */
static zc_slice deal(task *job, int64_t count)
{
    const zc_slice now = job->slice;
    job->slice.index = (now.index + now.count - count % now.count) % now.count;
    return now;
}

/* The greatest d with d sqrt(norm) < reach + 1. */
static int64_t last_side_for(int64_t reach, int64_t norm)
{
    return zc_sqrt(reach * (reach + 2) / norm);
}

/* In the hole of g = 1 the terms with one z g^2 are merged: their mu(g) add up to 1 or 0. */
static bool add_lines(zc_wide *places, task *job, const zc_multiples *of_g, int64_t norm_of_g)
{
    for (int64_t n = 0; n * n < of_g->hole; n++)
        for (int64_t m = 1, norm; (norm = zc_norm(job->ring, m, n)) <= of_g->hole; m++) {
            if (norm_of_g > 1 && norm <= job->first_hole / norm_of_g / norm_of_g)
                continue;
            const int64_t last_side = last_side_for(of_g->reach, norm);
            const int64_t pairs = zc_small_sqrt(last_side / 6) + 1;
            const zc_slice slice = deal(job, pairs);
            if (slice.index >= pairs || (norm_of_g == 1 && !is_odd_squarefree(job->ring, m, n)))
                continue;
            const zc_quadratic factor =
                zc_quadratic_product(job->ring, of_g->factor, (zc_quadratic){m, n});
            if (!job->loops->sum_lines(places, &job->view, factor, last_side, slice))
                return false;
        }
    return true;
}

static bool add_strands(zc_wide *places, task *job, zc_multiples multiples, zc_point_kinds kind,
                        int64_t first)
{
    const int64_t last = last_side_for(multiples.reach, multiples.hole + 1);
    const int64_t last_large = job->slice.count > 1 ? zc_min(last, LAST_LARGE_PLANE) : 0;
    multiples.strands = deal(job, 1);
    if (last_large >= first &&
        !job->loops->sum_strands(places, &job->view, &multiples,
                                 zc_start_runs(kind, (zc_range){first, last_large}, ZC_WHOLE)))
        return false;
    multiples.strands = ZC_WHOLE;
    const zc_range small = {zc_max(first, last_large + 1), last};
    return small.first > small.last ||
           job->loops->sum_strands(places, &job->view, &multiples,
                                   zc_start_runs(kind, small, job->slice));
}

static bool add_term(task *job, zc_quadratic g, int64_t norm, int32_t sign)
{
    /* The radius of the best hole goes as the cube root of the grid's size. */
    const int64_t first = job->first_hole;
    const zc_multiples whole = {zc_quadratic_product(job->ring, g, g), 0,
                                (int32_t)(job->reach / norm)};
    zc_multiples outer = whole;
    outer.hole =
        (int32_t)(norm == 1 ? first : zc_small_cube_root(first * first * first / norm / norm));
    const int64_t first_side = norm == 1 && job->view.up_to->joins_images ? 3 : 1;
    for (uint32_t i = 0; i < job->rooms.count; i++) {
        const int32_t weight = sign * job->rooms.weight[i];
        if (weight == 0)
            continue;
        job->view.room = job->rooms.room[i];
        zc_wide places = zc_wide_from(0);
        if (!add_lines(&places, job, &outer, norm) ||
            !add_strands(&places, job, outer, ZC_GENERIC_POINTS, first_side) ||
            !add_strands(&places, job, whole, ZC_SYMMETRIC_POINTS, first_side))
            return false;

        /* A task's sum may be negative. It wraps, as the sum of all the tasks does. */
        zc_add_sixths(job->worker, weight > 0 ? places : zc_wide_subtract(zc_wide_from(0), places),
                      (uint64_t)abs(weight));
    }
    return zc_pulse(job->worker->runner);
}

/* ---- Tasks ---- */

static zc_status add_terms(zc_worker *worker, const zc_stage *stage, zc_range norms, zc_slice slice)
{
    const zc_request *const request = &worker->plan->request;
    const zc_shape *const shape = stage->shape;
    const zc_ring ring = shape->ring;
    const bool by_depth = zc_has_depths(request);
    task job = {
        .worker = worker,
        .loops =
            ZC_LOOPS(zc_strand_loops, worker->plan->kernel)->of[shape->id - ZC_TRIANGLES][by_depth],
        .ring = ring,
        .reach = zc_sqrt(zc_reach_in(request, shape)),
        .first_hole = stage->scale,
        .slice = slice,
        .view = {shape, request->room, by_depth, request->grid.up_to, worker->runner,
                 worker->scratch},
        .rooms = rooms_for(request, shape)};
    for (int64_t y = 0; y * y < norms.last; y++)
        for (int64_t x = zc_max(zc_last_multiplier(ring, norms.first - 1, y), 0) + 1, norm;
             (norm = zc_norm(ring, x, y)) <= norms.last; x++) {
            const int32_t sign = norm % 2 ? moebius(ring, x, y) : 0;
            if (sign != 0 && !add_term(&job, (zc_quadratic){x, y}, norm, sign))
                return ZC_CANCELLED;
        }
    return ZC_OK;
}

static zc_status add_share(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return add_terms(worker, stage, stage->bounds, slice);
}

static zc_status add_norms(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return add_terms(worker, stage, zc_slice_of(stage->bounds, slice), ZC_WHOLE);
}

const zc_task zc_strand_share_task = {&zc_strands, add_share};
const zc_task zc_strand_norms_task = {&zc_strands, add_norms};

/* ---- The plan ---- */

/* Nanoseconds for one g, where the sides of the cubes go up to `size`. */
static zc_u128 cost_of_term(const zc_request *request, const zc_shape *shape, int64_t size,
                            zc_kernel kernel)
{
    const weighted_rooms rooms = rooms_for(request, shape);
    uint32_t count = 0;
    for (uint32_t i = 0; i < rooms.count; i++)
        count += rooms.weight[i] != 0;
    const zc_u128 tracks = (zc_u128)size * (uint64_t)zc_small_cube_root(size * size);
    const uint32_t each =
        zc_picoseconds_of_tracks[kernel][shape->id - ZC_TRIANGLES][zc_has_depths(request)];
    return count * (tracks * each / 1000 + ZC_COST_OF_A_TERM);
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t size = zc_sqrt(zc_reach_in(&plan->request, shape));
    const int64_t cubed_radius = size / ZC_SIDE_FOR_A_CUBED_HOLE;
    const int64_t hole = zc_small_cube_root(cubed_radius * cubed_radius);
    for (zc_range norms = {1, 1}; norms.first <= size;) {
        /* About a third of the norms have a g. */
        const int64_t terms = (norms.last - norms.first) / 3 + 1;
        const zc_u128 each = cost_of_term(&plan->request, shape,
                                          2 * size / (norms.first + norms.last), ZC_KERNEL_AUTO);
        const bool is_shared = each > ZC_TASK_COST;
        zc_add_stage(
            plan,
            (zc_stage){
                is_shared ? &zc_strand_share_task : &zc_strand_norms_task, shape, {norms}, hole},
            (zc_effort){each * (uint64_t)terms,
                        is_shared ? (int64_t)(each * 10 / ZC_TASK_COST) : terms});
        norms = (zc_range){norms.last + 1, zc_min(size, 2 * norms.last + 3)};
    }
}

static bool prepare(zc_needs *needs, zc_plan *plan)
{
    (void)plan;
    needs->scratch = ZC_BYTES_OF_A_QUEUE;
    return true;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const int64_t size = zc_sqrt(zc_reach_in(request, shape));
    return cost_of_term(request, shape, size, kernel) +
           cost_of_term(request, shape, 1, kernel) * (uint64_t)size / 3;
}

static const zc_task *const tasks[] = {&zc_strand_share_task, &zc_strand_norms_task, NULL};

const zc_algorithm zc_strands = {cost, .plan = plan_shape, tasks, .prepare = prepare};
