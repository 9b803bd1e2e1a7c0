/* The plans of burnside, and its own tasks; burnside.h has the formula. */
#include "count/methods/burnside/burnside.h"

#include "base/tuning.h"
#include "count/methods/polygons/polygons.h"
#include "count/methods/strands/strands.h"

enum { IMAGES_WITH_A_MIRROR = ZC_ORIENTATIONS / 2 };

/* Adds the multiples of (1, n). A histogram gets the least that the grid can hold, and its scales
 * give the others. */
static void add_fixed(zc_worker *worker, zc_orbit *orbit, int64_t n)
{
    const zc_grid *const grid = &worker->plan->request.grid;
    orbit->n = n;
    orbit->widths = zc_widths_times(zc_polygon_widths(orbit->shape->ring, &orbit->plane, 1, n),
                                    orbit->shape->stretch);
    if (zc_largest(orbit->widths) > grid->size)
        return;
    const zc_extent extent = zc_extent_of(grid, orbit);
    if (!worker->plan->has_histogram) {
        const zc_range scales = {1, grid->size};
        zc_add_sixths(worker,
                      zc_wide_from(grid->kind->measure->sixths_at_scales(grid, &extent, scales)),
                      IMAGES_WITH_A_MIRROR);
    } else if (zc_least_grid(&extent) <= grid->size) {
        *zc_cell_of_width(&worker->histogram, zc_least_grid(&extent)) += IMAGES_WITH_A_MIRROR;
    }
}

/* Whether fewer planes fit the room than have a mirror. What a stored task covers depends on it. */
static bool has_few_planes(zc_widths room)
{
    return room.along[0] * room.along[0] < room.along[1];
}

/* A plane with a mirror is normal to an axis of a symmetric cube. */
static zc_status add_mirror_planes(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_ring ring = stage->shape->ring;
    const zc_widths room = zc_room_before(worker->plan->request.room, stage->shape->stretch);
    zc_plane_walk walk;
    if (has_few_planes(room))
        zc_start_fitting_planes(&walk, ring, room, stage->sides, slice);
    else
        zc_start_planes_of(&walk, ring, zc_start_runs(ZC_SYMMETRIC_POINTS, stage->sides, slice));
    zc_orbit orbit = {stage->shape, .m = 1};
    for (uint64_t planes = 1; zc_next_plane(&orbit.plane, &orbit.images, &walk); planes++) {
        for (int64_t n = 0; n < 2 && orbit.images == IMAGES_WITH_A_MIRROR; n++)
            add_fixed(worker, &orbit, n);
        if (planes % 256 == 0 && !zc_pulse(worker->runner))
            return ZC_CANCELLED;
    }
    return ZC_OK;
}

static const zc_task of_mirror_planes = {&zc_burnside_by_sweep, add_mirror_planes};

static zc_u128 cost_of_mirrors(const zc_request *request, const zc_shape *shape)
{
    return (zc_u128)zc_last_side_in(&request->grid, shape) * ZC_COST_OF_MIRROR_PLANES;
}

static void plan_mirrors(zc_plan *plan, const zc_shape *shape)
{
    const zc_range sides = {3, zc_last_side_in(&plan->request.grid, shape)};
    if (sides.first <= sides.last)
        zc_add_stage(plan, (zc_stage){&of_mirror_planes, shape, {sides}},
                     (zc_effort){cost_of_mirrors(&plan->request, shape),
                                 zc_small_sqrt(sides.last) / 8, zc_all_cells(plan)});
}

/* ---- By the sweep ---- */

static void plan_sweep(zc_plan *plan, const zc_shape *shape)
{
    plan_mirrors(plan, shape);
    zc_polygons.plan(plan, shape);
}

static zc_u128 cost_by_sweep(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    return cost_of_mirrors(request, shape) + zc_polygons.cost(request, shape, kernel);
}

static const zc_task *const tasks_of_the_sweep[] = {&of_mirror_planes, &zc_unit_planes_task,
                                                    &zc_planes_task, &zc_strands_task, NULL};

const zc_algorithm zc_burnside_by_sweep = {.cost = cost_by_sweep,
                                           .plan = plan_sweep,
                                           .prepare = zc_need_all_cells,
                                           .tasks = tasks_of_the_sweep,
                                           .divisor = ZC_ORIENTATIONS,
                                           .counts_by_histogram = true,
                                           .scales = ZC_ALL_SCALES};

/* ---- By lines and strands ---- */

/* The sweep's closed form, without the memory that its other tasks need. */
static zc_status add_unit_planes(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return zc_unit_planes_task.run(worker, stage, slice);
}

static const zc_task of_unit_planes = {&zc_burnside_by_strands, add_unit_planes};

static void plan_strands(zc_plan *plan, const zc_shape *shape)
{
    zc_add_stage(plan, (zc_stage){&of_unit_planes, shape},
                 (zc_effort){(zc_u128)plan->request.room.along[1] * ZC_COST_OF_A_UNIT_WIDTH, 1});
    plan_mirrors(plan, shape);
    zc_strands.plan(plan, shape);
}

static zc_u128 cost_by_strands(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    return cost_of_mirrors(request, shape) + zc_strands.cost(request, shape, kernel);
}

static const zc_task *const tasks_of_strands[] = {
    &of_unit_planes, &of_mirror_planes, &zc_strand_share_task, &zc_strand_norms_task, NULL};

const zc_algorithm zc_burnside_by_strands = {.cost = cost_by_strands,
                                             .plan = plan_strands,
                                             .tasks = tasks_of_strands,
                                             .divisor = ZC_ORIENTATIONS};
