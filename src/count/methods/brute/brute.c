/* The plan and the tasks of brute force; brute.h has the formula. */
#include "count/methods/brute/brute.h"

#include <stdlib.h>

#include "array.h"
#include "count/core/worker.h"

typedef struct {
    zc_worker *worker;
    zc_vector *edges; /* the positive vectors of one length that fit the box, ascending */
    size_t count;
    zc_i128 square; /* of that length */
} search;

/* By testing each point of the bounding box against the three pairs of faces. */
static uint64_t points_in_cube(const search *s, const zc_vector pushed[8], zc_widths widths)
{
    uint64_t points = 0;
    zc_vector p;
    for (p.x[0] = 0; p.x[0] <= widths.along[0]; p.x[0]++)
        for (p.x[1] = 0; p.x[1] <= widths.along[1]; p.x[1]++)
            for (p.x[2] = 0; p.x[2] <= widths.along[2]; p.x[2]++) {
                bool inside = true;
                for (uint32_t k = 1; k <= 3 && inside; k++) {
                    const zc_i128 height =
                        zc_dot(zc_subtract(p, pushed[0]), zc_subtract(pushed[k], pushed[0]));
                    inside = height >= 0 && height <= s->square;
                }
                points += inside;
            }
    return points;
}

/* The origin comes first among the vertices; for a cube its three neighbours follow. */
static void found(const search *s, const zc_vector *vertices, uint32_t count)
{
    const zc_plan *const plan = s->worker->plan;
    zc_vector pushed[8] = {{{0}}};
    for (uint32_t k = 0; k < count; k++)
        pushed[k] = vertices[k];
    zc_widths widths;
    zc_vector_store(widths.along, zc_push_into_corner(pushed, count));
    if (!zc_fits(plan->request.room, widths))
        return;
    const uint64_t weight =
        plan->request.sequence->by_points ? points_in_cube(s, pushed, widths) : 1;
    if (zc_is_tetrahedral(&plan->request.grid))
        zc_histogram_add_stacked(&s->worker->histogram, vertices, count, weight);
    else if (plan->request.job.is_table)
        zc_histogram_add(&s->worker->histogram, widths, weight);
    else if (zc_counts_once(&plan->request))
        zc_add_sixths(s->worker, zc_wide_from(1), 6);
    else
        zc_add_sixths(s->worker, zc_wide_from(zc_places(plan->request.room, widths)), 6 * weight);
}

static bool at_60_degrees(const search *s, zc_vector u, zc_vector v)
{
    return 2 * zc_dot(u, v) == s->square;
}

static void try_third_edge(const search *s, zc_what shape, zc_vector u, zc_vector v, zc_vector w)
{
    const zc_vector o = {{0}}, uv = zc_add(u, v);
    const bool is_last = zc_vector_compare(v, w) < 0;
    if (shape == ZC_CUBES && is_last && zc_dot(u, w) == 0 && zc_dot(v, w) == 0)
        found(s, (zc_vector[]){o, u, v, w, uv, zc_add(u, w), zc_add(v, w), zc_add(uv, w)}, 8);
    if (!at_60_degrees(s, u, w) || !at_60_degrees(s, v, w))
        return;
    if (shape == ZC_TETRAHEDRA && is_last)
        found(s, (zc_vector[]){o, u, v, w}, 4);

    /* The origin's neighbours go u, w, v, u + v - w around a square, and u is the least. */
    if (shape == ZC_OCTAHEDRA && zc_vector_compare(w, zc_subtract(uv, w)) < 0)
        found(s, (zc_vector[]){o, u, v, w, uv, zc_subtract(uv, w)}, 6);
}

static void try_pair(const search *s, zc_what shape, size_t first, size_t second)
{
    const zc_vector o = {{0}}, u = s->edges[first], v = s->edges[second];
    const bool wants_60 = shape == ZC_TRIANGLES || shape == ZC_TETRAHEDRA;
    if (2 * zc_dot(u, v) != (wants_60 ? s->square : shape == ZC_HEXAGONS ? -s->square : 0))
        return;
    if (shape == ZC_TRIANGLES)
        found(s, (zc_vector[]){o, u, v}, 3);
    else if (shape == ZC_SQUARES)
        found(s, (zc_vector[]){o, u, v, zc_add(u, v)}, 4);
    else if (shape == ZC_HEXAGONS)
        found(s,
              (zc_vector[]){o, u, v, zc_combine(2, u, 1, v), zc_combine(2, u, 2, v),
                            zc_combine(1, u, 2, v)},
              6);
    else
        for (size_t third = first + 1; third < s->count; third++)
            try_third_edge(s, shape, u, v, s->edges[third]);
}

static void find_edges(search *s, zc_widths room)
{
    s->count = 0;
    for (int64_t x = 0; x <= room.along[0]; x++)
        for (int64_t y = -room.along[1]; y <= room.along[1]; y++) {
            const int64_t z = zc_exact_sqrt(s->square - (x * x + y * y));
            for (int64_t sign = z == 0 ? 1 : -1; z >= 0 && z <= room.along[2] && sign <= 1;
                 sign += 2) {
                const zc_vector edge = {{x, y, (zc_i128)sign * z}};
                if (zc_vector_compare(edge, (zc_vector){{0}}) > 0)
                    s->edges[s->count++] = edge;
            }
        }
}

static zc_status search_lengths(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_widths room = worker->plan->request.room;
    const size_t most = (size_t)(2 * (room.along[0] + 1) * (2 * room.along[1] + 1));
    search s = {worker, malloc(most * sizeof(zc_vector))};
    if (!s.edges)
        return ZC_NO_MEMORY;
    bool going = true;
    for (s.square = 1 + slice.index; s.square <= stage->squared_lengths.last && going;
         s.square += slice.count) {
        find_edges(&s, room);
        for (size_t first = 0; first < s.count; first++)
            for (size_t second = first + 1; second < s.count; second++)
                try_pair(&s, stage->shape->id, first, second);
        going = zc_pulse(worker->runner);
    }
    free(s.edges);
    return zc_status_of(going);
}

static int64_t squared_diagonal(const zc_request *request)
{
    const zc_vector diagonal = zc_vector_from(request->room.along);
    return (int64_t)zc_dot(diagonal, diagonal);
}

static uint64_t limit(const zc_request *request, const zc_shape *shape)
{
    (void)request, (void)shape;
    return ZC_MAX_BRUTE;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)shape, (void)kernel;
    const uint64_t square = (uint64_t)squared_diagonal(request) + 1000;
    return (zc_u128)square * square * 10;
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t square = squared_diagonal(&plan->request);
    zc_add_stage(
        plan, (zc_stage){ZC_BRUTE_LENGTHS, shape, {{1, square}}},
        (zc_effort){(zc_u128)(square * square) * 10, square, zc_all_cells(&plan->request)});
}

static const zc_task_fn tasks[] = {[ZC_BRUTE_LENGTHS] = search_lengths};

const zc_algorithm zc_brute = {.method = ZC_METHOD_BRUTE,
                               .knows = ZC_KNOWS_TETRAHEDRON | ZC_KNOWS_TRANSLATION,
                               .limit = limit,
                               .cost = cost,
                               .plan = plan_shape,
                               .tasks = tasks,
                               .task_kinds = ZC_LENGTH(tasks)};
