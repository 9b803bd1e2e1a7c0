/* The plan and the tasks of the paper's method; paper.h has the formula. */
#include "count/methods/paper/paper.h"

#include <stdlib.h>

#include "array.h"
#include "count/core/worker.h"
#include "geometry/construct.h"
#include "geometry/invariants.h"
#include "geometry/planes.h"
#include "geometry/polygon_planes.h"
#include "geometry/symmetry.h"

typedef struct {
    zc_frame frame; /* the least of its class */
    uint32_t orientations;
} listed_cube;

typedef struct {
    zc_worker *worker;
    const zc_shape *shape;
    zc_widths room; /* before the stretch */
    zc_plane_sieve sieve;
    int64_t side, k;
    listed_cube *list; /* the irreducible cubes of that side */
    size_t count, capacity;
    zc_status status;
} task;

/* ---- From a figure to its count ---- */

static void add_orbit(const task *job, zc_widths widths, uint32_t figures, zc_u128 weight)
{
    zc_worker *const worker = job->worker;
    const zc_plan *const plan = worker->plan;
    widths = zc_widths_times(widths, job->shape->stretch);
    figures *= job->shape->copies;
    const int64_t m = zc_largest(widths), n = plan->request.room.along[2];
    if (plan->has_histogram || !zc_is_cubic(plan->request.room) || !zc_is_solid(job->shape))
        zc_add_figures(worker, widths, figures * weight);
    else if (m <= n)
        zc_add_sixths(
            worker,
            zc_wide_product(
                zc_paper_count(zc_invariants_of(zc_vector_from(widths.along), figures), n - m),
                weight),
            6);
}

/* The tetrahedron lies in the room, so only figures that fit the room need come here. */
static void add_stacked(const task *job, const zc_frame *frame, uint32_t images)
{
    for (uint32_t copy = 0; copy < job->shape->copies; copy++) {
        zc_vector vertices[8];
        zc_shape_vertices(vertices, job->shape, frame, copy);
        zc_histogram_add_stacked(&job->worker->histogram, vertices, job->shape->vertex_count,
                                 images);
    }
}

static void add_solids(const task *job, const listed_cube *cube)
{
    const zc_widths widths = zc_solid_widths(job->shape->summands, &cube->frame);
    const bool by_points = job->worker->plan->request.sequence->by_points;
    const zc_ehrhart ehrhart = {job->side, by_points ? (int64_t)zc_gcd_sum(&cube->frame) : 0};
    for (int64_t t = 1; zc_fits(job->room, zc_sorted(zc_widths_times(widths, t))); t++) {
        if (zc_has_depths(&job->worker->plan->request)) {
            const zc_vector *const edge = cube->frame.edge;
            const zc_frame frame = {
                {zc_times(edge[0], t), zc_times(edge[1], t), zc_times(edge[2], t)}};
            add_stacked(job, &frame, cube->orientations);
        } else {
            add_orbit(job, zc_widths_times(widths, t), cube->orientations,
                      by_points ? zc_lattice_points(ehrhart, t) : 1);
        }
    }
}

static void add_multiple(const task *job, const zc_polygon_plane *plane, int64_t m, int64_t n,
                         uint32_t images)
{
    const zc_widths widths = zc_polygon_widths(job->shape->ring, plane, m, n);
    if (!zc_has_depths(&job->worker->plan->request)) {
        add_orbit(job, widths, images, 1);
    } else if (zc_fits(job->room, widths)) {
        const zc_frame frame = zc_plane_multiple(job->shape->ring, plane, m, n);
        add_stacked(job, &frame, images);
    }
}

static void add_polygons(task *job, const zc_polygon_plane *plane, uint32_t images)
{
    const zc_ring ring = job->shape->ring;
    const int64_t reach = zc_plane_reach(ring, job->room, plane->normal);
    for (int64_t n = 0, last; (last = zc_last_multiplier(ring, reach, n)) >= 1; n++) {
        for (int64_t m = 1; m <= last; m++)
            add_multiple(job, plane, m, n, images);
        if (last > 1000 && !zc_pulse(job->worker->runner)) {
            job->status = ZC_CANCELLED;
            return;
        }
    }
}

static void add_squares(task *job, const listed_cube *cube)
{
    for (uint32_t axis = 0; axis < 3; axis++) {
        const zc_polygon_plane plane = zc_plane_of_cube(ZC_GAUSSIAN, &cube->frame, job->side, axis);
        if (zc_content(plane.normal) == 1)
            add_polygons(job, &plane, cube->orientations);
    }
}

/* ---- The list of irreducible cubes ---- */

/* Whether no diagonal comes before this one, by k and then by plane. It spares most repeats. */
static bool is_first_diagonal(const zc_frame *frame, int64_t k, zc_vector normal)
{
    const zc_vector own = zc_times(normal, k);
    for (uint32_t which = 0; which < 4; which++) {
        const zc_vector other = zc_sorted_sizes(zc_diagonal(frame, which));
        const bool is_before = zc_vector_compare(other, own) < 0;
        if ((k > 1 || is_before) && zc_content(other) < k + is_before)
            return false;
    }
    return true;
}

static void consider(task *job, const zc_frame *frame, zc_vector normal)
{
    if (zc_is_solid(job->shape) &&
        !zc_fits(job->room, zc_sorted(zc_solid_widths(job->shape->summands, frame))))
        return;
    if (!is_first_diagonal(frame, job->k, normal) || (job->k > 1 && zc_frame_content(frame) > 1))
        return;
    listed_cube *const list = zc_grow(job->list, &job->capacity, job->count, sizeof *list);
    if (!list) {
        job->status = ZC_NO_MEMORY;
        return;
    }
    job->list = list;
    list[job->count].orientations = zc_least_image(&list[job->count].frame, frame);
    job->count++;
}

static int take_plane(const zc_plane *solution, void *context)
{
    task *const job = context;
    const zc_vector normal = {{solution->a, solution->b, solution->c}};
    const zc_basis basis = zc_basis_of(normal, (int64_t)solution->d);
    if (job->shape->ring == ZC_EISENSTEIN) {
        const zc_polygon_plane plane = {basis.d, normal, zc_vector_from(basis.zeta),
                                        zc_vector_from(basis.eta)};
        add_polygons(job, &plane, zc_plane_orbit_size(normal));
        return job->status != ZC_OK;
    }

    /* Each solution of m^2 - mn + n^2 = k^2 up to a turn of the triangle has 0 <= n < m. */
    for (int64_t n = 0; n < 2 * job->k; n++) {
        const int64_t root = zc_exact_sqrt((zc_i128)(4 * job->k * job->k - 3 * n * n));
        for (int64_t side = -1; side <= 1 && root > n; side += 2) {
            zc_frame frame;
            if (zc_cube_on_triangle(&frame, &basis, (n + root) / 2, n, side * job->k))
                consider(job, &frame, normal);
        }
    }
    return job->status != ZC_OK;
}

static int by_frame(const void *a, const void *b)
{
    return zc_frame_compare(&((const listed_cube *)a)->frame, &((const listed_cube *)b)->frame);
}

static void add_side(task *job)
{
    const int64_t last_k = job->shape->ring ? 1 : zc_small_sqrt(zc_small_sqrt(job->side));
    job->count = 0;
    for (job->k = 1; job->k <= last_k && job->status == ZC_OK; job->k += 2)
        if (job->side % job->k == 0)
            zc_sieve_planes(&job->sieve, job->side / job->k, take_plane, job);
    if (job->count > 0)
        qsort(job->list, job->count, sizeof *job->list, by_frame);
    for (size_t i = 0; i < job->count && job->status == ZC_OK; i++) {
        if (i > 0 && by_frame(&job->list[i - 1], &job->list[i]) == 0)
            continue;
        if (zc_is_solid(job->shape))
            add_solids(job, &job->list[i]);
        else
            add_squares(job, &job->list[i]);
    }
}

static zc_status add_sides(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    task job = {worker, stage->shape,
                zc_room_before(worker->plan->request.room, stage->shape->stretch)};
    if (!zc_plane_sieve_init(&job.sieve, stage->sides.last))
        return ZC_NO_MEMORY;
    for (job.side = stage->sides.first + 2 * slice.index;
         job.side <= stage->sides.last && job.status == ZC_OK; job.side += 2 * slice.count) {
        add_side(&job);
        if (job.status == ZC_OK)
            job.status = zc_status_of(zc_pulse(worker->runner));
    }
    zc_plane_sieve_clear(&job.sieve);
    free(job.list);
    return job.status;
}

static const zc_task of_sides = {&zc_paper, add_sides};

enum { NANOSECONDS_FOR_A_UNIT_OF_SIDE = 400 };

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const zc_widths room = zc_room_before(plan->request.room, shape->stretch);
    const int64_t reach = zc_is_solid(shape) ? 0 : zc_polygon_reach(shape->ring, room);
    const int64_t last = zc_last_side(shape, room);
    for (int64_t first = 1; first <= last; first = 2 * first + 1) {
        const zc_range band = {first, zc_min(last, 2 * first)};
        const int64_t sides = (band.last - first) / 2 + 1;
        const int64_t each = NANOSECONDS_FOR_A_UNIT_OF_SIDE * first + reach / first;
        zc_add_stage(plan, (zc_stage){&of_sides, shape, {band}},
                     (zc_effort){(uint64_t)(sides * each), sides, zc_all_cells(plan)});
    }
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)shape, (void)kernel;
    const uint64_t points = (uint64_t)request->room.along[2] + 100;
    return (zc_u128)points * points * NANOSECONDS_FOR_A_UNIT_OF_SIDE / 4;
}

static const zc_task *const tasks[] = {&of_sides, NULL};

const zc_algorithm zc_paper = {.cost = cost,
                               .plan = plan_shape,
                               .prepare = zc_need_all_cells,
                               .tasks = tasks,
                               .counts_by_histogram = true};
