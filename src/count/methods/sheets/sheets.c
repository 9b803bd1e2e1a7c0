/* The plan and the tasks of sheets; sheets.h has the formula. */
#include "count/methods/sheets/sheets.h"

#include "arith/scales.h"
#include "base/tuning.h"
#include "count/methods/shells/shells.h"
#include "count/methods/shifts/shifts.h"

/* ---- Memory ---- */

static size_t extent_of(const zc_plan *plan)
{
    int64_t stretch = 2;
    for (uint32_t i = 0; zc_nth_shape(&plan->request, i); i++)
        stretch = zc_min(stretch, zc_nth_shape(&plan->request, i)->stretch);
    return (size_t)zc_extent_of_sheets(plan->request.room.along[2] / stretch);
}

static int64_t widest_at(const zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    return zc_widest_in(plan->request.room, shape) / scale;
}

/* Two fractions keep their order to this many places, if the product of their denominators is at
 * most 4n. Those are A, and C or C + |D|, which is at most 2A / 3. */
static uint32_t places_for(int64_t n)
{
    return (uint32_t)zc_max(32, 64 - __builtin_clzll(4 * (uint64_t)n + 1));
}

zc_batch zc_batch_for(const zc_worker *worker, const zc_shape *shape, zc_family family,
                      int64_t scale)
{
    const zc_plan *const plan = worker->plan;
    const int64_t n = plan->request.room.along[2];
    zc_batch batch = {ZC_LOOPS(zc_sheet_loops, plan->kernel), shape, family, places_for(n),
                      .pass = {n, widest_at(plan, shape, scale), zc_degree_of(family),
                               worker->tables, .runner = worker->runner}};
    zc_lay_out_batch(&batch, worker->scratch, extent_of(plan));
    return batch;
}

static bool prepare(zc_needs *needs, zc_plan *plan)
{
    const size_t extent = extent_of(plan);
    needs->scratch = zc_batch_bytes(extent);
    needs->more = extent * sizeof(zc_powers); /* which the threads share */
    return (needs->tables = zc_sums_of_powers(extent)) != NULL;
}

/* ---- Scales ---- */

/* Of the sum of all(t) - all(2t), there remain the odd t, and the 2t that are past the last. */
static bool remains(int64_t t, int64_t last_scale)
{
    return t % 2 ? t <= last_scale && zc_is_scale(t) : t > last_scale && zc_is_scale(t / 2);
}

/* Scales that do not remain would only add empty levels, and crowd the work into fewer slices. */
static zc_range trimmed(zc_range scales, int64_t last_scale)
{
    while (scales.first < scales.last && !remains(scales.first, last_scale))
        scales.first++;
    while (scales.first < scales.last && !remains(scales.last, last_scale))
        scales.last--;
    return scales;
}

static int64_t cost_of(const zc_plan *plan, const zc_stage *stage)
{
    int64_t widths = 0;
    for (int64_t t = stage->bounds.first; t <= stage->bounds.last; t++)
        widths += remains(t, stage->scale) ? widest_at(plan, stage->shape, t) : 0;
    return widths * zc_sheet_tuning[stage->shape->id].cost[stage->task - zc_family_tasks];
}

static int64_t cost_of_a_batch(const zc_plan *plan, const zc_stage *stage)
{
    return zc_small_sqrt(widest_at(plan, stage->shape, stage->bounds.first) + 1) *
           ZC_COST_OF_A_BATCH_FOR_A_ROOT;
}

/* ---- Tasks ---- */

typedef struct {
    zc_worker *worker;
    const zc_shape *shape;
    zc_family family;
    int64_t last_scale;
    zc_range scales, levels;
} portion;

static zc_status add_portion(portion p, int64_t batches)
{
    zc_batch batch = zc_batch_for(p.worker, p.shape, p.family, p.scales.first);
    zc_slice slice = {0, zc_max(batches, ((p.levels.last - p.levels.first) >> 32) + 1)};
    for (; slice.index < slice.count && !batch.is_stopped; slice.index++) {
        batch.levels = zc_slice_of(p.levels, slice);
        if (batch.levels.first > batch.levels.last)
            continue;
        for (int64_t t = p.scales.first; t <= p.scales.last && !batch.is_stopped; t++) {
            if (remains(t, p.last_scale))
                zc_find_segments(&batch, t);
            batch.is_stopped = batch.is_stopped || !zc_pulse(p.worker->runner);
        }
        zc_sum_batch(&batch);
    }
    zc_add_sixths(p.worker, batch.total, UINT64_C(6) * ZC_GENERIC_CUBES * p.shape->copies);
    return zc_status_of(!batch.is_stopped);
}

static zc_status add_family(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_plan *const plan = worker->plan;
    const zc_family family = (zc_family)(stage->task - zc_family_tasks);
    const zc_range widest = {widest_at(plan, stage->shape, stage->bounds.last),
                             widest_at(plan, stage->shape, stage->bounds.first)};
    const zc_range levels =
        zc_levels_of(stage->shape, family, widest, places_for(plan->request.room.along[2]));
    return add_portion((portion){worker, stage->shape, family, stage->scale, stage->bounds,
                                 zc_slice_of(levels, slice)},
                       (2 * cost_of(plan, stage) / slice.count / cost_of_a_batch(plan, stage) + 1) /
                           2);
}

/* Release 1.1.0 stops at 10^9, where rays have 32 places, and has its own range for the borders. */
static zc_status add_one_scale(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_family family = (zc_family)(stage->task - zc_one_scale_tasks);
    const int64_t t = stage->scale, widest = widest_at(worker->plan, stage->shape, t);
    const zc_range levels = family == ZC_RAYS ? (zc_range){0, UINT32_MAX - 1}
                                              : (zc_range){13 * widest / 4, 19 * widest / 4};
    return add_portion(
        (portion){
            worker, stage->shape, family, t % 2 ? t : t / 2, {t, t}, zc_slice_of(levels, slice)},
        1);
}

const zc_task zc_family_tasks[ZC_FAMILIES] = {{&zc_sheets, add_family}, {&zc_sheets, add_family},
                                              {&zc_sheets, add_family}, {&zc_sheets, add_family},
                                              {&zc_sheets, add_family}, {&zc_sheets, add_family}};
const zc_task zc_one_scale_tasks[2] = {{&zc_sheets, add_one_scale}, {&zc_sheets, add_one_scale}};

/* ---- The plan ---- */

/* One of the shape's curves in the family; NULL if it has none. */
static const zc_sheet_curve *curve_in(const zc_shape *shape, zc_family family)
{
    const zc_sector *sector;
    for (uint32_t i = 0; (sector = zc_nth_sector(shape, i)); i++)
        for (const zc_sheet_curve *const *curve = sector->curves; *curve; curve++)
            if ((*curve)->family == family)
                return *curve;
    return NULL;
}

/* The scales from t up to this share their points. A ray has the same level at every scale. So has
 * any crease, but those of large scales crowd into a few slices. A border's level goes with the
 * width. */
static int64_t end_of_group(const zc_sheet_curve *curve, int64_t t)
{
    return curve->family == ZC_RAYS ? INT64_MAX : (zc_is_border(curve) ? 2 : 8) * t;
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t widest = widest_at(plan, shape, 1);
    const int64_t last_scale =
        zc_max(1, zc_small_cube_root(widest / zc_sheet_tuning[shape->id].width_for_a_cubed_scale));
    const int64_t end = zc_min(2 * last_scale, widest) + 1;
    zc_plan_shifts(plan, shape, last_scale);
    for (zc_family family = 0; family < ZC_FAMILIES; family++) {
        const zc_sheet_curve *const curve = curve_in(shape, family);
        for (int64_t t = 1, next; curve && t < end; t = next) {
            next = zc_min(end_of_group(curve, t), end);
            const zc_stage stage = {&zc_family_tasks[family],
                                    shape,
                                    {trimmed((zc_range){t, next - 1}, last_scale)},
                                    last_scale};
            const int64_t cost = cost_of(plan, &stage), batch = cost_of_a_batch(plan, &stage);

            /* A task is a batch, unless parts need more. */
            if (cost > 0)
                zc_add_stage(plan, stage,
                             (zc_effort){(uint64_t)cost, ZC_MOST_CUTS_OF_A_BATCH * cost / batch,
                                         .usual_cost = batch});
        }
    }
    zc_plan_symmetric_points(plan, shape, last_scale);
}

/* Up to the limit, one logarithm fits the times better than two. */
static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const uint64_t points = (uint64_t)request->room.along[2] + 1;
    const uint32_t bits = 64 - (uint32_t)__builtin_clzll(points);
    return (zc_u128)points * bits * zc_picoseconds[kernel].sheets[shape->id] / 1000;
}

static const zc_task *const tasks[] = {
    &zc_shell_task,         &zc_symmetric_task,       &zc_line_task,
    &zc_one_scale_tasks[0], &zc_one_scale_tasks[1],   &zc_family_tasks[0],
    &zc_family_tasks[1],    &zc_family_tasks[2],      &zc_family_tasks[3],
    &zc_family_tasks[4],    &zc_family_tasks[5],      &zc_odd_block_task,
    &zc_even_block_task,    &zc_symmetric_shell_task, NULL};

const zc_algorithm zc_sheets = {.cost = cost,
                                .plan = plan_shape,
                                .prepare = prepare,

                                .tasks = tasks};
