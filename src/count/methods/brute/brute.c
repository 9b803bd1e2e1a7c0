/* The plan and the tasks of brute force; brute.h has the formula. */
#include "count/methods/brute/brute.h"

#include <stdlib.h>

#include "count/core/worker.h"
#include "count/methods/brute/search.h"

/* By testing each point of the bounding box against the three pairs of faces. */
static uint64_t points_in_cube(const zc_search *s, const zc_vector pushed[8], zc_widths widths)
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

static void found(const zc_search *s, const zc_vector *vertices, uint32_t count)
{
    zc_worker *const worker = s->context;
    const zc_plan *const plan = worker->plan;
    zc_vector pushed[8] = {{{0}}};
    for (uint32_t k = 0; k < count; k++)
        pushed[k] = vertices[k];
    zc_widths widths;
    zc_vector_store(widths.along, zc_push_into_corner(pushed, count));
    if (!zc_fits(plan->request.room, widths))
        return;
    const uint64_t weight =
        plan->request.sequence->by_points ? points_in_cube(s, pushed, widths) : 1;
    if (zc_has_depths(&plan->request))
        zc_histogram_add_stacked(&worker->histogram, vertices, count, weight);
    else if (plan->has_histogram)
        zc_histogram_add(&worker->histogram, widths, weight);
    else if (zc_counts_once(&plan->request))
        zc_add_sixths(worker, zc_wide_from(1), 6);
    else
        zc_add_sixths(worker, zc_wide_from(zc_places(plan->request.room, widths)), 6 * weight);
}

static zc_status search_lengths(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    zc_search s = {worker->plan->request.room, .found = found, worker};
    if (!zc_start_search(&s))
        return ZC_NO_MEMORY;
    bool going = true;
    for (int64_t square = 1 + slice.index; square <= stage->squared_lengths.last && going;
         square += slice.count) {
        zc_search_size(&s, stage->shape->id, square);
        going = zc_pulse(worker->runner);
    }
    free(s.edges);
    return zc_status_of(going);
}

static const zc_task of_lengths = {&zc_brute, search_lengths};

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)shape, (void)kernel;
    const uint64_t square = (uint64_t)zc_squared_diagonal(request->room) + 1000;
    return (zc_u128)square * square * 10;
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t square = zc_squared_diagonal(plan->request.room);
    zc_add_stage(plan, (zc_stage){&of_lengths, shape, {{1, square}}},
                 (zc_effort){(zc_u128)(square * square) * 10, square, zc_all_cells(plan)});
}

static const zc_task *const tasks[] = {&of_lengths, NULL};

const zc_algorithm zc_brute = {cost, .plan = plan_shape, tasks, .counts_by_histogram = true,
                               .prepare = zc_need_all_cells};
