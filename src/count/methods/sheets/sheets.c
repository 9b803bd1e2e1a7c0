/* The plan and the tasks of sheets; sheets.h has the formula. */
#include "count/methods/sheets/sheets.h"

#include "arith/scales.h"
#include "array.h"
#include "base/tuning.h"

static zc_status add_border(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    const zc_border border = (zc_border)(stage->task - ZC_SHEETS_BORDERS);
    const zc_powers *const powers = ((const zc_line_tables *)worker->plan->data)->more;
    const zc_sheet_loops *const loops = ZC_LOOPS(zc_sheet_loops, worker->plan->kernel);
    const int64_t n = worker->plan->request.room.along[2];
    zc_batch batch = {border, n, stage->scale, zc_levels_of(border, n / stage->scale, slice)};
    zc_wide places = zc_wide_from(0);
    zc_status status = ZC_OK;
    for (int64_t parities = 0; parities < 4 && status == ZC_OK; parities++) {
        batch.odd_v = parities / 2;
        batch.odd_z = parities % 2;
        if (!zc_fill_batch(&batch))
            status = ZC_NO_MEMORY;
        else if (batch.by_level.count > 0)
            status =
                zc_status_of(loops->sum(&places, &batch, powers, worker->scratch, worker->runner));
        places = zc_wide_subtract(places, zc_wide_from(batch.corners));
    }
    zc_batch_clear(&batch);
    zc_add_sixths(worker, stage->scale % 2 ? places : zc_wide_subtract(zc_wide_from(0), places),
                  UINT64_C(6) * ZC_GENERIC_CUBES);
    return status;
}

static void plan_scale(zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    const int64_t widest = plan->request.room.along[2] / scale;
    const zc_effort effort = {(zc_u128)widest * zc_picoseconds[ZC_KERNEL_AUTO].sheet_width / 2000,
                              zc_small_sqrt(widest) / ZC_ROOTS_IN_A_BATCH};
    for (uint32_t border = 0; border < ZC_BORDERS; border++)
        zc_add_stage(plan, (zc_stage){ZC_SHEETS_BORDERS + border, shape, {{1, widest}}, scale},
                     effort);
}

/* Of the sum of all(t) - all(2t), there remain the odd t, and the 2t that are past the last. */
static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t n = plan->request.room.along[2];
    const int64_t last_scale = zc_max(1, zc_small_sqrt(n / ZC_GRID_FOR_A_SQUARED_SCALE));
    zc_plan_around_lines(plan, shape, last_scale);
    for (int64_t t = 1; t <= zc_min(last_scale, n); t++) {
        if (zc_is_scale(t) && t % 2 == 1)
            plan_scale(plan, shape, t);
        if (zc_is_scale(t) && 2 * t > last_scale && 2 * t <= n)
            plan_scale(plan, shape, 2 * t);
    }
}

static bool prepare(zc_plan *plan)
{
    if (!zc_prepare_lines(plan))
        return false;
    const size_t extent = (size_t)zc_extent_of_sheets(plan->request.room.along[2]);
    plan->needs.scratch = (extent + 1) * ZC_NODE_BYTES;
    plan->needs.more = 3 * plan->needs.scratch; /* for a batch, as measured */
    zc_line_tables *const own = plan->data;
    zc_powers *const powers = own->more = calloc(extent, sizeof *powers);
    for (size_t x = 1; x < extent && powers; x++) {
        zc_u128 power = 1;
        for (uint32_t k = 0; k <= ZC_DEGREE; k++, power *= x - 1)
            powers[x].sum[k] = powers[x - 1].sum[k] + power;
    }
    return powers != NULL;
}

static uint64_t limit(const zc_request *request, const zc_shape *shape)
{
    return zc_is_one_cubic_count(request) && shape->id == ZC_CUBES ? ZC_MAX_COUNT : 0;
}

/* All the scales together cost about three times the first. */
static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)shape;
    return 3 * (zc_u128)(request->room.along[2] + 1) * zc_picoseconds[kernel].sheet_width / 1000;
}

static const zc_task_fn tasks[] = {ZC_TASKS_OF_LINES, add_border, add_border};

const zc_algorithm zc_sheets = {.method = ZC_METHOD_SHEETS,
                                .limit = limit,
                                .cost = cost,
                                .plan = plan_shape,
                                .prepare = prepare,
                                .release = zc_release_lines,
                                .tasks = tasks,
                                .task_kinds = ZC_LENGTH(tasks)};
