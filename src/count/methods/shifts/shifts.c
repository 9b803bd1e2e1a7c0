/* The plan and the tasks of shifts; shifts.h has the formula. */
#include "count/methods/shifts/shifts.h"

#include "base/tuning.h"
#include "count/core/one_count.h"
#include "count/core/region.h"
#include "count/methods/shifts/block.h"
#include "count/methods/shifts/events.h"
#include "count/methods/shifts/window.h"

/* ---- Tasks ---- */

static zc_status add_block(zc_worker *worker, const zc_stage *stage, zc_slice slice, bool odd)
{
    return zc_run_block(
        worker, stage, zc_slice_of(stage->offsets, slice), odd,
        zc_window_capacity(zc_widest_above(worker->plan, stage->shape, stage->scale)));
}

static zc_status add_odd_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return add_block(worker, stage, slice, true);
}

static zc_status add_even_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return add_block(worker, stage, slice, false);
}

static zc_status add_symmetric_points(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_region region = zc_region_of(worker, stage, slice);
    zc_histogram_aim(&worker->histogram, stage->shape, stage->widths.first, stage->widths.last);
    if (!zc_add_symmetric_points(worker, stage->shape, &region))
        return ZC_CANCELLED;
    zc_hand_over(worker, stage->scale);
    return ZC_OK;
}

const zc_task zc_odd_block_task = {&zc_shifts, add_odd_points};
const zc_task zc_even_block_task = {&zc_shifts, add_even_points};
const zc_task zc_symmetric_shell_task = {&zc_shifts, add_symmetric_points};

/* ---- The plan ---- */

/* Every offset, by the table in forms.h and A >= B + C + |D|. All forms have u^2 >= 2j and
 * u^2 >= -j. Cubes have -j <= C^2 <= u^2 / 9, and octahedra j <= D^2 <= u^2 / 9. */
static zc_range all_offsets(const zc_shape *shape, int64_t widest)
{
    return (zc_range){-widest / (shape->id == ZC_CUBES ? 10 : 2) - 1,
                      widest / (shape->id == ZC_OCTAHEDRA ? 8 : 1)};
}

/* Nanoseconds, for all offsets. */
static zc_u128 cost_up_to(const zc_shape *shape, int64_t widest, zc_kernel kernel)
{
    return (zc_u128)widest * (uint64_t)zc_small_sqrt(widest) *
           zc_picoseconds[kernel].shifted[shape->id] / 1000;
}

/* The cost of this offset, in thousandths of the mean. */
static int64_t load_at(const zc_shape *shape, zc_range all, int64_t offset)
{
    const int64_t fine = 1024, last = (ZC_KNOTS - 1) * fine;
    const int64_t edge = offset < 0 ? all.first - 1 : all.last + 1;
    const int64_t at = zc_small_sqrt(last * last * offset / edge);
    const uint16_t *const knots = zc_shift_tuning[shape->id].load[offset >= 0] + at / fine;
    return (knots[0] * (fine - at % fine) + knots[1] * (at % fine)) / fine;
}

static void plan_block(zc_plan *plan, zc_stage stage, int64_t widest)
{
    const zc_range all = all_offsets(stage.shape, widest), block = stage.offsets;
    const int64_t offsets = block.last - block.first + 1;
    const int64_t load = load_at(stage.shape, all, (block.first + block.last) >> 1);
    const zc_u128 cost = cost_up_to(stage.shape, widest, ZC_KERNEL_AUTO) *
                         (uint64_t)(offsets * load) / (uint64_t)(all.last - all.first + 1) / 2000;

    /* One task, unless parts need more. */
    const zc_effort effort = {cost,
                              zc_min((offsets - 1) / ZC_LEAST_OFFSETS + 1, ZC_MOST_CUTS_OF_A_BLOCK),
                              .usual_cost = ZC_TASK_COST + (int64_t)cost};
    zc_add_stage(plan, stage, effort);
    stage.task = &zc_even_block_task;
    zc_add_stage(plan, stage, effort);
}

/* The offsets rise, so the last tasks are short. A block far from 0 has no small widths, and nor
 * has a part that is made of its neighbours. */
void zc_plan_shifts(zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    const int64_t widest = zc_widest_above(plan, shape, scale);
    for (zc_range widths = {0, 0}; widths.last < widest;) {
        widths = zc_shell_from(shape, widths.last + 1, widest);
        zc_add_stage(
            plan, (zc_stage){&zc_symmetric_shell_task, shape, {widths}, scale},
            (zc_effort){(zc_u128)zc_cells_in(shape, widths) * ZC_COST_OF_SYMMETRIC_POINTS, 1});
    }
    const zc_range all = all_offsets(shape, widest);
    const int64_t span =
        zc_max(ZC_LEAST_OFFSETS,
               zc_min(zc_shift_tuning[shape->id].roots_in_a_block * zc_small_sqrt(widest),
                      ZC_MOST_OFFSETS));
    for (int64_t from = ((all.first + 1) / span - 1) * span; widest > 0 && from <= all.last;
         from += span) {
        const zc_range block = {zc_max(from, all.first), zc_min(from + span - 1, all.last)};
        plan_block(plan, (zc_stage){&zc_odd_block_task, shape, {block}, scale}, widest);
    }
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    zc_plan_shifts(plan, shape, 0);
}

static bool prepare(zc_needs *needs, zc_plan *plan)
{
    int64_t grid = 0;
    needs->scratch = zc_block_scratch(zc_shape_of(ZC_CUBES), 0, 1);
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_stage *const stage = &plan->stages[i];
        if (stage->task->algorithm != &zc_shifts)
            continue;
        const int64_t widest = zc_widest_above(plan, stage->shape, stage->scale);
        grid = zc_max(grid, widest * stage->shape->stretch);
        if (stage->task == &zc_symmetric_shell_task) {
            needs->cells = zc_max(needs->cells, zc_cells_in(stage->shape, stage->widths));
            continue;
        }
        const int64_t offsets =
            (stage->offsets.last - stage->offsets.first) / (int64_t)stage->tasks + 1;
        const size_t scratch = zc_block_scratch(stage->shape, widest, offsets);
        needs->scratch = scratch > needs->scratch ? scratch : needs->scratch;
    }
    const zc_bytes pool = zc_pool_bytes(grid);
    needs->cells = zc_max(needs->cells, zc_min(ZC_CELLS_OF_A_STRIPE, grid + 1));
    needs->more = pool.touched;
    needs->spare = pool.reserved - pool.touched;
    return zc_prepare_to_count(plan);
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    return cost_up_to(shape, zc_widest_in(request->room, shape), kernel) +
           ZC_COST_OF_STARTING_SHIFTS;
}

static const zc_task *const tasks[] = {&zc_odd_block_task, &zc_even_block_task,
                                       &zc_symmetric_shell_task, NULL};

const zc_algorithm zc_shifts = {.cost = cost,
                                .plan = plan_shape,
                                .prepare = prepare,
                                .release_scratch = zc_release_block_scratch,
                                .tasks = tasks,
                                .counts_by_histogram = true,
                                .scales = ZC_ODD_SQUAREFREE_SCALES,
                                .neighbouring_parts = true,
                                .adds_in_place = true};
