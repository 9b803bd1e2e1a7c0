/* The plan and the tasks of shifts; shifts.h has the formula. */
#include "count/methods/shifts/shifts.h"

#include "arith/scales.h"
#include "array.h"
#include "base/tuning.h"
#include "count/core/region.h"
#include "count/methods/shells/shells.h"
#include "count/methods/shifts/block.h"
#include "count/methods/shifts/events.h"
#include "count/methods/shifts/window.h"

/* ---- Tasks ---- */

static zc_range slice_of(zc_range whole, zc_slice slice)
{
    const int64_t length = whole.last - whole.first + 1;
    return (zc_range){whole.first + length * slice.index / slice.count,
                      whole.first + length * (slice.index + 1) / slice.count - 1};
}

static zc_status add_block(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const int64_t widest = zc_widest_in(worker->plan->request.room, stage->shape);
    return zc_run_block(worker, stage->shape, slice_of(stage->offsets, slice),
                        stage->task == ZC_SHIFTS_ODD_POINTS, zc_window_capacity(widest));
}

static zc_status add_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_region region = zc_region_of(worker, stage, slice);
    zc_histogram_aim(&worker->histogram, stage->shape, stage->widths.first, stage->widths.last);
    if (!zc_add_symmetric_points(worker, stage->shape, &region))
        return ZC_CANCELLED;
    zc_hand_over(worker);
    return ZC_OK;
}

/* ---- The plan ---- */

/* Every offset, by the table in forms.h and A >= B + C + |D|. All forms have u^2 >= 2j and
 * u^2 >= -j. Cubes have -j <= C^2 <= u^2 / 9, and octahedra j <= D^2 <= u^2 / 9. */
static zc_range all_offsets(const zc_shape *shape, int64_t widest)
{
    return (zc_range){-widest / (shape->id == ZC_CUBES ? 10 : 2) - 1,
                      widest / (shape->id == ZC_OCTAHEDRA ? 8 : 1)};
}

/* About how many pairs of an offset and a value of u lie under the widest width. */
static zc_u128 area_of(zc_range block, zc_range all, int64_t widest)
{
    const int64_t k = (block.first + block.last) / 2, edge = k > 0 ? all.last : all.first;
    const int64_t least_width = k > 0 ? widest * k / edge : widest * -k / -edge;
    const int64_t height = zc_small_sqrt(4 * (widest + k)) - zc_small_sqrt(4 * (least_width + k));
    return (zc_u128)(block.last - block.first + 1) * (uint64_t)zc_max(height, 1);
}

static uint32_t picoseconds_for(const zc_shape *shape, zc_kernel kernel)
{
    return zc_picoseconds[kernel].shifted * zc_shift_tuning[shape->id].cost / 100;
}

static void plan_blocks(zc_plan *plan, const zc_shape *shape, zc_range all, int64_t from,
                        int64_t span)
{
    const int64_t widest = zc_widest_in(plan->request.room, shape);
    const zc_range block = {zc_max(from, all.first), zc_min(from + span - 1, all.last)};
    if (block.first > block.last)
        return;
    const zc_u128 cost =
        area_of(block, all, widest) * picoseconds_for(shape, ZC_KERNEL_AUTO) / 2000;

    /* As many cells as make one task of it, unless parts need more. */
    const zc_effort effort = {
        cost, zc_min((block.last - block.first) / ZC_LEAST_OFFSETS + 1, ZC_MOST_CUTS_OF_A_BLOCK),
        (int64_t)(cost / ZC_TASK_COST_OF_A_CELL)};
    zc_add_stage(plan, (zc_stage){ZC_SHIFTS_ODD_POINTS, shape, {block}}, effort);
    zc_add_stage(plan, (zc_stage){ZC_SHIFTS_EVEN_POINTS, shape, {block}}, effort);
}

/* The blocks near the offset 0 are the longest, and go first. */
static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t widest = zc_widest_in(plan->request.room, shape);
    const zc_range all = all_offsets(shape, widest);
    const int64_t span =
        zc_max(ZC_LEAST_OFFSETS,
               zc_min(zc_shift_tuning[shape->id].roots_in_a_block * zc_small_sqrt(widest),
                      ZC_MOST_OFFSETS));
    for (int64_t done = 0; widest > 0 && (done <= all.last || -done > all.first); done += span) {
        plan_blocks(plan, shape, all, done, span);
        plan_blocks(plan, shape, all, -done - span, span);
    }
    for (zc_range widths = {0, 0}; widths.last < widest;) {
        widths = zc_shell_from(shape, widths.last + 1, widest);
        zc_add_stage(plan, (zc_stage){ZC_SHIFTS_SYMMETRIC_POINTS, shape, {widths}},
                     (zc_effort){(zc_u128)zc_cells_in(shape, widths) * ZC_COST_OF_A_CELL / 2, 1});
    }
}

static bool prepare(zc_plan *plan)
{
    const zc_widths room = plan->request.room;
    const zc_bytes pool = zc_pool_bytes(room.along[2]);
    zc_needs *const needs = &plan->needs;
    *needs = (zc_needs){.cells = zc_min(ZC_CELLS_OF_A_STRIPE, room.along[2] + 1),
                        .scratch = zc_block_scratch(zc_shape_of(ZC_CUBES), 0, 1),
                        .more = pool.touched,
                        .spare = pool.reserved - pool.touched};
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_stage *const stage = &plan->stages[i];
        if (stage->task == ZC_SHIFTS_SYMMETRIC_POINTS) {
            needs->cells = zc_max(needs->cells, zc_cells_in(stage->shape, stage->widths));
            continue;
        }
        const int64_t offsets =
            (stage->offsets.last - stage->offsets.first) / (int64_t)stage->tasks + 1;
        const size_t scratch =
            zc_block_scratch(stage->shape, zc_widest_in(room, stage->shape), offsets);
        needs->scratch = scratch > needs->scratch ? scratch : needs->scratch;
    }
    plan->data = zc_odd_moebius((uint64_t)room.along[2]);
    return plan->data != NULL;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const int64_t widest = zc_widest_in(request->room, shape);
    const zc_range all = all_offsets(shape, widest);
    const zc_u128 area = area_of((zc_range){all.first, 0}, all, widest) +
                         area_of((zc_range){0, all.last}, all, widest);
    return area * picoseconds_for(shape, kernel) / 1000 + ZC_COST_OF_STARTING_SHIFTS;
}

static const zc_task_fn tasks[] = {[ZC_SHIFTS_ODD_POINTS] = add_block,
                                   [ZC_SHIFTS_EVEN_POINTS] = add_block,
                                   [ZC_SHIFTS_SYMMETRIC_POINTS] = add_symmetric_points};

const zc_algorithm zc_shifts = {.method = ZC_METHOD_SHIFTS,
                                .limit = zc_limit_of_a_histogram,
                                .cost = cost,
                                .plan = plan_shape,
                                .prepare = prepare,
                                .release = free,
                                .release_scratch = zc_release_block_scratch,
                                .tasks = tasks,
                                .task_kinds = ZC_LENGTH(tasks),
                                .scales = ZC_ODD_SQUAREFREE_SCALES,
                                .adds_in_place = true};
