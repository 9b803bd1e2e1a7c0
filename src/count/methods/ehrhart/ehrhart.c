/* The plan and the tasks of ehrhart; ehrhart.h has the formula. */
#include "count/methods/ehrhart/ehrhart.h"

#include "arith/scales.h"
#include "base/tuning.h"
#include "count/methods/lines/lines.h"
#include "count/methods/pointwise/pointwise.h"

/* ---- Tasks ---- */

/* The generic points at the stage's scale, for the e with a norm in its bounds. */
static zc_status add_divisors(zc_worker *worker, const zc_stage *stage, zc_slice divisors,
                              zc_slice multiples)
{
    const zc_request *const request = &worker->plan->request;
    for (uint32_t order = 0; order < 6; order++) {
        const uint64_t orders = zc_orders_like(request, order);
        const zc_divisor_range range = {zc_reordered(request->room, order),
                                        stage->scale,
                                        stage->bounds,
                                        divisors,
                                        multiples,
                                        worker->runner};
        zc_wide points = zc_wide_from(0);
        if (orders > 0 && !ZC_LOOPS(zc_ehrhart_loops, worker->plan->kernel)->sum(&points, &range))
            return ZC_CANCELLED;
        zc_add_sixths(worker, points, orders * ZC_GENERIC_CUBES);
    }
    return ZC_OK;
}

static zc_status add_small_divisors(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return add_divisors(worker, stage, ZC_WHOLE, slice);
}

static zc_status add_large_divisors(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return add_divisors(worker, stage, slice, ZC_WHOLE);
}

static const zc_task of_small_divisors = {&zc_ehrhart_lines, add_small_divisors};
static const zc_task of_large_divisors = {&zc_ehrhart_lines, add_large_divisors};

/* ---- The plan ---- */

/* How many orders of the sides are summed apart. */
static int64_t orders_of(const zc_request *request)
{
    int64_t orders = 0;
    for (uint32_t order = 0; order < 6; order++)
        orders += zc_orders_like(request, order) > 0;
    return orders;
}

static int64_t last_scale_of(const zc_request *request)
{
    const int64_t root = zc_small_sqrt(request->room.along[0] / ZC_GRID_FOR_A_SCALE_OF_DIVISORS);
    return zc_max(1, root / orders_of(request));
}

/* Roughly nanoseconds, for all the e at one scale. */
static zc_u128 cost_at(const zc_request *request, int64_t scale, zc_kernel kernel)
{
    const int64_t side = request->room.along[0] / scale;
    const uint32_t bits = 64 - (uint32_t)__builtin_clzll((uint64_t)side + 1);
    return (zc_u128)(side * zc_small_sqrt(side) * orders_of(request)) * bits *
           ZC_PIECES_OF_DIVISORS * zc_picoseconds[kernel].piece / 1000000;
}

static void plan_scale(zc_plan *plan, const zc_shape *shape, int64_t t)
{
    const int64_t side = plan->request.room.along[0] / t, small = ZC_NORM_OF_A_SMALL_DIVISOR;
    const zc_range norms[] = {{1, 1}, {2, small}, {small + 1, side}};
    for (uint32_t i = 0; i < 3 && norms[i].first <= side; i++) {
        const zc_u128 cost =
            cost_at(&plan->request, t, ZC_KERNEL_AUTO) * zc_shares_of_divisors[i] / 100;
        zc_add_stage(
            plan, (zc_stage){i < 2 ? &of_small_divisors : &of_large_divisors, shape, {norms[i]}, t},
            (zc_effort){cost, zc_most_slices(shape, side)});
    }
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t last_scale = last_scale_of(&plan->request);
    zc_plan_pointwise(plan, shape, last_scale);
    const int64_t widest = zc_widest_in(plan->request.room, shape);
    zc_add_stage(plan, (zc_stage){&zc_pointwise_symmetric_task, shape, {{1, widest}}, last_scale},
                 (zc_effort){(zc_u128)widest * 100, zc_most_slices(shape, widest)});
    for (int64_t t = 1; t <= last_scale; t++)
        if (zc_is_scale(t))
            plan_scale(plan, shape, t);
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const int64_t next = last_scale_of(request) + 1;
    zc_u128 sum = zc_pointwise.cost(request, shape, kernel) / (uint64_t)(next * next) + 1;
    for (int64_t t = 1; t < next; t++)
        sum += zc_is_scale(t) ? cost_at(request, t, kernel) : 0;
    return sum;
}

static const zc_task *const tasks[] = {&zc_pointwise_task, &zc_pointwise_symmetric_task,
                                       &of_small_divisors, &of_large_divisors, NULL};

const zc_algorithm zc_ehrhart_lines = {cost, .plan = plan_shape, tasks};
