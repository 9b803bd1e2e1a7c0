/* The plan and the tasks of lines; lines.h has the formula. */
#include "count/methods/lines/lines.h"

#include "arith/scales.h"
#include "base/tuning.h"
#include "count/methods/pointwise/pointwise.h"
#include "count/methods/shells/shells.h"

/* ---- Tasks ---- */

typedef struct {
    zc_worker *worker;
    const zc_stage *stage;
} small_scales;

static void add_symmetric(const zc_symmetric_point *point, void *context)
{
    const small_scales *const job = context;
    const zc_plan *const plan = job->worker->plan;
    const zc_widths widths = zc_widths_times(point->widths, job->stage->shape->stretch);
    const int64_t widest = job->stage->widths.last, largest = zc_largest(point->widths);
    ZC_ASSERT(job->stage->scale < 1 << 25); /* each adds less than 2^103 */
    zc_u128 sixths = 0;
    for (int64_t t = 1; t <= job->stage->scale && t * largest <= widest; t++)
        if (zc_sieve_has(job->worker->tables, (uint64_t)t))
            sixths += zc_sixths_in_room(&plan->request, zc_widths_times(widths, t));
    zc_add_sixths(job->worker, zc_wide_from(sixths),
                  zc_solids_of(job->worker, job->stage->shape, point->cubes));
}

static zc_status add_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_region region = zc_region_of(worker, stage, slice);
    small_scales job = {worker, stage};
    return zc_status_of(zc_each_symmetric_point(&region, add_symmetric, &job));
}

uint32_t zc_orders_like(const zc_request *request, uint32_t order)
{
    const zc_widths room = request->room;
    if (request->grid.up_to->joins_images)
        return order == 0 ? 6 : 0;
    uint32_t count = 0;
    for (uint32_t other = 0; other < 6; other++) {
        if (!zc_fits(zc_reordered(room, order), zc_reordered(room, other)))
            continue;
        if (other < order)
            return 0;
        count++;
    }
    return count;
}

static zc_status add_one_scale(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_line_loops *const loops = ZC_LOOPS(zc_line_loops, worker->plan->kernel);
    const zc_region region = zc_region_of(worker, stage, slice);
    const zc_request *const request = &worker->plan->request;
    const int64_t factor = stage->scale * stage->shape->stretch;
    for (uint32_t order = 0; order < 6; order++) {
        const uint64_t orders = zc_orders_like(request, order);
        if (orders == 0)
            continue;
        const zc_widths room = zc_reordered(request->room, order);
        zc_wide places = zc_wide_from(0);
        if (!(zc_counts_once(request)
                  ? loops->count(&places, &region, room, factor, request->grid.up_to->joins_images)
                  : loops->sum(&places, &region, room, factor)))
            return ZC_CANCELLED;
        zc_add_sixths(worker, places,
                      orders * zc_solids_of(worker, stage->shape, ZC_GENERIC_CUBES));
    }
    return ZC_OK;
}

const zc_task zc_symmetric_task = {&zc_lines, add_symmetric_points};
const zc_task zc_line_task = {&zc_lines, add_one_scale};

/* ---- The plan ---- */

static int64_t last_scale_by_lines(const zc_request *request)
{
    const zc_widths room = request->room;
    if (zc_counts_once(request))
        return zc_max(1, zc_small_sqrt(room.along[0] / ZC_GRID_FOR_A_SQUARED_SCALE));
    return zc_max(1, zc_is_cubic(room)
                         ? zc_small_cube_root(room.along[0] / ZC_GRID_FOR_A_CUBED_SCALE)
                         : room.along[0] / ZC_LEAST_ROOM_FOR_LINES);
}

/* A line has about sqrt(width) / 4 points, and the other solids have more pieces on it. */
static zc_u128 pieces_at(const zc_request *request, const zc_shape *shape, int64_t scale)
{
    static const uint32_t pieces[] = {[ZC_CUBES] = 4, [ZC_TETRAHEDRA] = 6, [ZC_OCTAHEDRA] = 5};
    uint32_t orders = 0;
    for (uint32_t order = 0; order < 6; order++)
        orders += zc_orders_like(request, order) > 0;
    const int64_t width = request->room.along[0] / shape->stretch / scale;
    return zc_points_in(shape, (zc_range){1, width}) * orders * pieces[shape->id] /
           (uint64_t)(zc_small_sqrt(width) + 1) /
           (zc_counts_once(request) ? ZC_LENGTHS_FOR_A_PIECE : 1);
}

void zc_plan_symmetric_points(zc_plan *plan, const zc_shape *shape, int64_t last_scale)
{
    const int64_t widest = zc_widest_in(plan->request.room, shape);
    zc_add_stage(plan, (zc_stage){&zc_symmetric_task, shape, {{1, widest}}, last_scale},
                 (zc_effort){(zc_u128)widest * 20, zc_most_slices(shape, widest)});
}

/* The few long tasks of the large scales go first, and the many short ones fill in after. */
static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const zc_widths room = plan->request.room;
    const int64_t widest = zc_widest_in(room, shape),
                  last_scale = last_scale_by_lines(&plan->request);
    (zc_is_cubic(room) ? zc_plan_shells : zc_plan_pointwise)(plan, shape, last_scale);
    zc_plan_symmetric_points(plan, shape, last_scale);
    for (int64_t t = 1; t <= last_scale; t++)
        if (zc_is_scale(t))
            zc_add_stage(plan, (zc_stage){&zc_line_task, shape, {{1, widest / t}}, t},
                         (zc_effort){pieces_at(&plan->request, shape, t) *
                                         zc_picoseconds[ZC_KERNEL_AUTO].piece / 1000,
                                     zc_most_slices(shape, widest / t)});
}

bool zc_need_small_scales(zc_needs *needs, zc_plan *plan)
{
    int64_t last_scale = 0;
    for (size_t i = 0; i < plan->stage_count; i++)
        last_scale = zc_max(last_scale, plan->stages[i].scale);
    needs->tables = zc_scale_sieve((uint64_t)last_scale);
    return needs->tables != NULL;
}

/* All the scales together cost about twice the first. */
static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    return 2 * pieces_at(request, shape, 1) * zc_picoseconds[kernel].piece / 1000 + 1;
}

static const zc_task *const tasks[] = {&zc_shell_task, &zc_symmetric_task, &zc_line_task, NULL};
static const zc_task *const tasks_in_a_box[] = {&zc_pointwise_task, &zc_symmetric_task,
                                                &zc_line_task, NULL};

const zc_algorithm zc_lines = {cost, .plan = plan_shape, tasks, .prepare = zc_need_small_scales};
const zc_algorithm zc_lines_in_a_box = {cost, .plan = plan_shape, tasks_in_a_box};
