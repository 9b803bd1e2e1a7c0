/* The plan and the tasks of polygons; polygons.h has the formula. */
#include "count/methods/polygons/polygons.h"

#include <string.h>

#include "arith/factor.h"
#include "base/tuning.h"
#include "geometry/polygon_planes.h"

typedef struct {
    zc_worker *worker;
    const zc_polygon_loops *loops;
    const zc_shape *shape;
    zc_widths room; /* before the stretch */
    zc_slice strands;
    int64_t reach;   /* the greatest norm of a multiplier */
    uint32_t images; /* of each plane in the batch */
    uint32_t copies; /* that one update stands for */
    int32_t bound;   /* of a width before the stretch, or of a depth */
    zc_point_batch points;
    zc_plane_batch planes;
} task;

static zc_widths room_for(const zc_plan *plan, const zc_shape *shape)
{
    return zc_room_before(plan->request.room, shape->stretch);
}

/* Within the tetrahedron no polygon has a depth below this times side sqrt(norm), and those of the
 * unit cube's planes have this times m + n. */
static int64_t least_depth(const zc_shape *shape)
{
    return shape->id == ZC_TRIANGLES ? 1 : shape->id == ZC_SQUARES ? 2 : 3;
}

int64_t zc_reach_in(const zc_request *request, const zc_shape *shape)
{
    const int64_t n = request->room.along[2];
    return zc_has_depths(request)
               ? n * n / (least_depth(shape) * least_depth(shape))
               : zc_polygon_reach(shape->ring, zc_room_before(request->room, shape->stretch));
}

static int64_t last_side_for(const zc_plan *plan, const zc_shape *shape)
{
    return zc_min(zc_last_side(shape, room_for(plan, shape)),
                  zc_small_sqrt(zc_reach_in(&plan->request, shape)));
}

/* ---- Multiples ---- */

/* Sets m to those of 1..last that are coprime to n, and returns how many. */
static int32_t coprime_strand(const task *job, int32_t *m, int32_t last, int64_t n)
{
    uint8_t *const is_coprime = (uint8_t *)(m + last + ZC_MAX_LANES);
    memset(is_coprime, 1, (size_t)last + 1);
    const zc_factors factors = zc_factor((uint64_t)n);
    for (uint32_t k = 0; k < factors.count; k++)
        for (uint64_t i = 0, prime = factors.prime[k]; i <= (uint64_t)last; i += prime)
            is_coprime[i] = 0;
    return job->loops->list_flagged(m, is_coprime, n > 0 ? last : 1);
}

/* Adds the multiples of the batch of planes, and empties it. */
static bool add_multiples(task *job)
{
    zc_worker *const worker = job->worker;
    const zc_plan *const plan = worker->plan;
    const uint32_t weight = job->images * job->copies;
    if (plan->has_histogram && worker->tally.weight != weight && job->planes.count > 0) {
        zc_tally_drain(&worker->tally);
        worker->tally.weight = weight;
    }
    int32_t *const multipliers = worker->scratch;
    zc_wide sixths = zc_wide_from(0);
    int64_t work = 0;
    for (int64_t n = job->strands.index; job->planes.count > 0; n += job->strands.count) {
        zc_strand strand = {
            (int32_t)n, (int32_t)zc_last_multiplier(job->shape->ring, job->reach, n), multipliers};
        if (strand.count < 1)
            break;
        if (plan->has_histogram) {
            strand.count = coprime_strand(job, multipliers, strand.count, n);
            if (zc_cell_size(plan) == ZC_COUNT_CELL)
                job->loops->count_strand(&worker->tally, &job->planes, strand);
            else
                job->loops->tally_strand(&worker->tally, &job->planes, strand);
        } else {
            for (int32_t i = 0; i < strand.count; i++)
                multipliers[i] = i + 1;
            job->loops->place_strand(&sixths, &job->planes, strand, plan->request.room,
                                     job->shape->stretch, plan->request.grid.up_to);
        }
        work += (int64_t)strand.count * job->planes.count;
        if (work > 1 << 16 && !zc_pulse(worker->runner))
            return false;
    }
    zc_add_sixths(worker, sixths, weight);
    job->planes.count = 0;
    return zc_pulse(worker->runner);
}

static void put_plane(zc_plane_batch *planes, const zc_polygon_plane *plane)
{
    for (uint32_t i = 0; i < 3; i++) {
        planes->u[i][planes->count] = (int32_t)plane->u.x[i];
        planes->v[i][planes->count] = (int32_t)plane->v.x[i];
    }
    planes->count++;
}

/* ---- The planes of the chamber ---- */

static bool add_points(task *job)
{
    /* Most points have only the multiplier 1, and many of their planes are too large for it. */
    const bool has_multiples = job->reach >= 2 + job->shape->ring;
    job->loops->find_planes(&job->planes, &job->points, has_multiples ? INT32_MAX : job->bound);
    job->points.count = 0;
    return add_multiples(job);
}

static bool take_generic_run(task *job, const zc_chamber_run *run)
{
    zc_point_batch *const points = &job->points;
    for (int64_t k = 0; k < run->count;) {
        /* Whole vectors are written, past the end of the run if need be. */
        const zc_quaternion q = zc_run_point(run, k);
        const int32_t at = points->count, step = (int32_t)run->step.d;
        for (int32_t i = 0; i < ZC_MAX_LANES; i++) {
            points->a[at + i] = (int32_t)q.a;
            points->b[at + i] = (int32_t)q.b;
            points->c[at + i] = (int32_t)q.c;
            points->d[at + i] = (int32_t)q.d + i * step;
        }
        const int64_t taken = zc_min(zc_min(ZC_MAX_LANES, ZC_BATCH - at), run->count - k);
        k += taken;
        points->count += (int32_t)taken;
        if (points->count == ZC_BATCH && !add_points(job))
            return false;
    }
    return true;
}

static bool add_chamber_planes(task *job, zc_range sides, zc_slice slice)
{
    job->reach = zc_reach_in(&job->worker->plan->request, job->shape) / (sides.first * sides.first);
    job->images = ZC_GENERIC_CUBES;
    zc_run_walk runs = zc_start_runs(ZC_GENERIC_POINTS, sides, slice);
    for (zc_chamber_run run; zc_next_run(&run, &runs);)
        if (!take_generic_run(job, &run))
            return false;
    bool going = add_points(job);

    /* Past side 1 a plane has 24 images, or 12. */
    for (; job->images >= ZC_GENERIC_CUBES / 2 && going; job->images /= 2) {
        zc_plane_walk walk;
        zc_polygon_plane plane;
        zc_start_planes_of(&walk, job->shape->ring,
                           zc_start_runs(ZC_SYMMETRIC_POINTS, sides, slice));
        for (uint32_t images; going && zc_next_plane(&plane, &images, &walk);) {
            if (images == job->images)
                put_plane(&job->planes, &plane);
            going = job->planes.count <= ZC_BATCH || add_multiples(job);
        }
        going = going && add_multiples(job);
    }
    return going;
}

/* ---- The planes that fit a thin box ---- */

static bool add_fitting_planes(task *job, zc_range sides, zc_slice slice)
{
    zc_plane_walk walk;
    zc_start_fitting_planes(&walk, job->shape->ring, job->room, sides, slice);
    for (zc_polygon_plane plane; zc_next_plane(&plane, &job->images, &walk);) {
        job->reach = zc_plane_reach(job->shape->ring, job->room, plane.normal);
        put_plane(&job->planes, &plane);
        if (!add_multiples(job))
            return false;
    }
    return true;
}

/* ---- Stages ---- */

static zc_status add_sides(zc_worker *worker, const zc_stage *stage, zc_slice slice);
static zc_status add_unit_planes(zc_worker *worker, const zc_stage *stage, zc_slice slice);

/* The slices of a band deal out its planes, or where those are few, its strands of multipliers. */
const zc_task zc_unit_planes_task = {&zc_polygons, add_unit_planes};
const zc_task zc_planes_task = {&zc_polygons, add_sides};
const zc_task zc_strands_task = {&zc_polygons, add_sides};

static zc_status add_sides(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const bool by_strands = stage->task == &zc_strands_task;
    const zc_request *const request = &worker->plan->request;
    const bool is_stacked = zc_has_depths(request);
    const bool joins_copies = request->grid.up_to->joins_images;
    task job = {
        .worker = worker,
        .loops = ZC_LOOPS(zc_polygon_loops, worker->plan->kernel),
        .shape = stage->shape,
        .room = room_for(worker->plan, stage->shape),
        .strands = by_strands ? slice : ZC_WHOLE,
        .copies = is_stacked || joins_copies ? 1 : stage->shape->copies,
        .planes = {stage->shape->ring, .stacked = is_stacked ? stage->shape : NULL, joins_copies}};
    job.bound = (int32_t)(is_stacked ? request->room : job.room).along[2];
    const bool is_table = worker->plan->has_histogram;
    if (is_table) {
        const bool has_moments = zc_cell_size(worker->plan) != ZC_COUNT_CELL;
        zc_tally_aim(&worker->tally, stage->shape, 0,
                     (has_moments ? job.room : request->room).along[2]);
        worker->tally.weight = ZC_GENERIC_CUBES * job.copies;
    }
    const zc_slice planes = by_strands ? ZC_WHOLE : slice;
    const bool finished = zc_is_thin(job.room) ? add_fitting_planes(&job, stage->sides, planes)
                                               : add_chamber_planes(&job, stage->sides, planes);
    if (is_table)
        zc_tally_drain(&worker->tally);
    return zc_status_of(finished);
}

/* The planes of the unit cube would be half of all the work, but have a closed form: w multiples of
 * each width w, phi(w) of them coprime, with widths (w, w, 0) for squares and (w, w, w) otherwise.
 * Within the tetrahedron there are as many of the depth w least_depth, both copies together.
 *
 * Up to symmetry they are the (m, n) with m >= n and m + n = w, each counted 24 times. For
 * triangles within the tetrahedron the lesser depth is m + 2n.
 */
static zc_status add_unit_planes(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    (void)slice;
    const zc_shape *const shape = stage->shape;
    const bool is_table = worker->plan->has_histogram;
    const bool is_stacked = zc_has_depths(&worker->plan->request);
    const int64_t stretch = is_stacked ? least_depth(shape) : shape->stretch;
    const int64_t last = worker->plan->request.room.along[shape->ring ? 0 : 1] / stretch;
    const bool by_classes = worker->plan->request.grid.up_to->joins_images;
    const uint32_t figures = by_classes
                                 ? ZC_ORIENTATIONS
                                 : zc_axis_count(shape->ring) * (is_stacked ? 1 : shape->copies);
    const int64_t period = is_stacked && shape->id == ZC_TRIANGLES ? 3 : 2;
    int32_t *const from_divisors = worker->scratch; /* the sum of phi over the proper divisors */
    for (int64_t w = 1; is_table && w <= last; w++)
        from_divisors[w] = 0;
    for (int64_t w = 1; w <= last; w++) {
        const int64_t all = by_classes ? w / period + 1 : w;
        const int64_t multiples = is_table ? all - from_divisors[w] : all;
        for (int64_t multiple = 2 * w; is_table && multiple <= last; multiple += w)
            from_divisors[multiple] += (int32_t)multiples;
        const zc_widths widths = {{w, w, shape->ring ? w : 0}};
        zc_add_figures(worker, zc_widths_times(widths, stretch), (zc_u128)multiples * figures);
        if (w % (1 << 16) == 0 && !zc_pulse(worker->runner))
            return ZC_CANCELLED;
    }
    return ZC_OK;
}

static void plan_sides(zc_plan *plan, const zc_shape *shape, zc_range sides)
{
    const zc_widths room = room_for(plan, shape);
    const int64_t d = sides.first, side_count = (sides.last - d) / 2 + 1;
    int64_t reach = zc_reach_in(&plan->request, shape) / (d * d);
    int64_t planes = side_count * (d / 6 + 1), plane_cost = 3;
    if (zc_is_thin(room)) {
        const int64_t thickness = room.along[0] * room.along[0];
        planes = side_count * (zc_min(d, thickness / d) / 6 + 1);
        plane_cost = thickness > d ? 2000 : 20;
        reach = zc_min(reach, thickness / (d * d) + 1);
    }
    const int64_t strands = zc_small_sqrt(reach);
    const bool by_strands = strands > 4 * planes;
    zc_add_stage(plan, (zc_stage){by_strands ? &zc_strands_task : &zc_planes_task, shape, {sides}},
                 (zc_effort){(zc_u128)planes * (uint64_t)(reach / 3 + plane_cost),
                             by_strands ? strands / 4 : side_count, zc_all_cells(plan)});
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const zc_widths room = room_for(plan, shape);
    const int64_t last = last_side_for(plan, shape);
    zc_add_stage(
        plan, (zc_stage){&zc_unit_planes_task, shape},
        (zc_effort){(zc_u128)room.along[1] * ZC_COST_OF_A_UNIT_WIDTH, 1, zc_all_cells(plan)});
    for (zc_range sides = {1, 1}; sides.last + 2 <= last;) {
        sides.first = sides.last + 2;
        sides.last = zc_min(last, sides.first + sides.first / 16 * 2);
        plan_sides(plan, shape, sides);
    }
}

static bool prepare(zc_needs *needs, zc_plan *plan)
{
    /* A strand of side 3, with its flags, is shorter than the last side. */
    int64_t longest = 0;
    const zc_shape *shape;
    for (uint32_t i = 0; (shape = zc_nth_shape(&plan->request, i)); i++)
        longest = zc_max(longest, zc_last_side(shape, room_for(plan, shape)) + 2);
    needs->cells = zc_all_cells(plan);
    needs->tally = true;
    needs->scratch = (size_t)(longest + 2 * (int64_t)ZC_MAX_LANES) * sizeof(int32_t);
    return true;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const zc_widths room = zc_room_before(request->room, shape->stretch);
    const int64_t multiples =
        zc_is_thin(room) ? (room.along[0] + 1) * room.along[1] : zc_reach_in(request, shape);

    /* In a box each is placed in six orders. */
    return (zc_u128)multiples * zc_picoseconds[kernel].point / (zc_is_cubic(room) ? 1450 : 1000);
}

static const zc_task *const tasks[] = {&zc_unit_planes_task, &zc_planes_task, &zc_strands_task,
                                       NULL};

const zc_algorithm zc_polygons = {.cost = cost,
                                  .plan = plan_shape,
                                  .prepare = prepare,
                                  .tasks = tasks,
                                  .counts_by_histogram = true,
                                  .scales = ZC_ALL_SCALES};
