/* Nothing here may change, so it reads no tuning constant. Nor do the planners of polygons, paper
 * and brute, which are still those of 1.0.0: before one of them changes, its present form moves
 * here. */
#include "count/version_1.h"

#include "arith/scales.h"
#include "count/methods/lines/lines.h"
#include "count/methods/pointwise/pointwise.h"
#include "count/methods/shells/shells.h"

bool zc_version_1_takes(const zc_request *request, zc_method method)
{
    if (zc_has_depths(request) || zc_counts_once(request))
        return false;
    if (request->sequence->by_points &&
        (method == ZC_METHOD_LINES || request->grid.size > (int64_t)ZC_MAX_SWEEP))
        return false;
    return method == ZC_METHOD_LINES
               ? zc_counts_solids(request->sequence) && zc_is_cubic(request->room)
               : method <= ZC_METHOD_BRUTE;
}

static zc_u128 points_in(const zc_shape *shape, zc_range widths)
{
    static const uint32_t density[] = {[ZC_CUBES] = 52, [ZC_TETRAHEDRA] = 72, [ZC_OCTAHEDRA] = 162};
    const int64_t before = widths.first - 1;
    return (zc_u128)(widths.last * widths.last - before * before) * density[shape->id] / 10000;
}

static int64_t most_slices(const zc_shape *shape, int64_t width)
{
    return zc_small_sqrt(shape->id == ZC_OCTAHEDRA ? width * 7 / 4 : width) / 8;
}

static zc_range shell_after(const zc_shape *shape, zc_range before, int64_t last)
{
    const int64_t span =
        zc_max(shape->id == ZC_CUBES ? 65536 : 32768, 16 * zc_small_sqrt(before.last + 1));
    return (zc_range){before.last + 1, zc_min(last, before.last + span)};
}

static void plan_shells(zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    const int64_t last = plan->request.room.along[2] / shape->stretch / (scale + 1);
    for (zc_range shell = {0, 0}; shell.last < last;) {
        shell = shell_after(shape, shell, last);
        const int64_t cells = (shell.last - shell.first) / (shape->id == ZC_CUBES ? 2 : 1) + 1;
        zc_add_stage(plan, (zc_stage){&zc_shell_task, shape, {shell}, scale},
                     (zc_effort){points_in(shape, shell) + (uint64_t)(100 * cells),
                                 most_slices(shape, shell.last), cells});
    }
}

static void plan_lines(zc_plan *plan, const zc_shape *shape)
{
    const int64_t n = plan->request.room.along[2], last = n / shape->stretch;
    int64_t scales = 1;
    while (500 * (scales + 1) * (scales + 1) * (scales + 1) <= n)
        scales++;
    plan_shells(plan, shape, scales);
    zc_add_stage(plan, (zc_stage){&zc_symmetric_task, shape, {{1, last}}, scales},
                 (zc_effort){(zc_u128)last * 20, most_slices(shape, last)});
    for (int64_t t = 1; t <= scales; t++) {
        const zc_range widths = {1, last / t};
        const zc_u128 cost = points_in(shape, widths) * (shape->id == ZC_CUBES ? 50 : 75) /
                             (uint64_t)(zc_max(zc_small_sqrt(widths.last), 0) + 1);
        if (zc_is_scale(t))
            zc_add_stage(plan, (zc_stage){&zc_line_task, shape, {widths}, t},
                         (zc_effort){cost, most_slices(shape, widths.last)});
    }
}

static void plan_pointwise(zc_plan *plan, const zc_shape *shape)
{
    const zc_request *const request = &plan->request;
    const int64_t last =
        zc_min(request->room.along[2], request->room.along[0] * 7 / 4) / shape->stretch;
    for (zc_range shell = {0, 0}; shell.last < last;) {
        shell = shell_after(shape, shell, zc_min(last, 2 * shell.last + 1024));
        const zc_u128 placings =
            points_in(shape, shell) * (uint64_t)(2 * last) / (uint64_t)(shell.first + shell.last);
        zc_add_stage(plan, (zc_stage){&zc_pointwise_task, shape, {shell}},
                     (zc_effort){placings * (request->sequence->by_points ? 12 : 2),
                                 most_slices(shape, shell.last), zc_all_cells(plan)});
    }
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    if (plan->algorithm == &zc_lines)
        plan_lines(plan, shape);
    else if (plan->algorithm == &zc_pointwise)
        plan_pointwise(plan, shape);
    else if (plan->algorithm == &zc_shells)
        plan_shells(plan, shape, 0);
    else
        plan->algorithm->plan(plan, shape);
}

void zc_plan_as_version_1(zc_plan *plan, uint64_t parts)
{
    const zc_shape *shape;
    for (uint32_t i = 0; (shape = zc_nth_shape(&plan->request, i)); i++)
        plan_shape(plan, shape);
    zc_u128 total = 0;
    for (size_t i = 0; i < plan->stage_count; i++)
        total += plan->stages[i].effort.cost;
    const zc_u128 fair = total / 32 / parts;
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_effort *const effort = &plan->stages[i].effort;
        const int64_t usual = 2000000 + 1000 * effort->cells;
        const int64_t each = fair < (uint64_t)usual ? zc_max((int64_t)fair, usual / 12) : usual;
        const int64_t wanted = (int64_t)((effort->cost + (uint64_t)each / 2) / (uint64_t)each);
        const uint64_t tasks =
            (uint64_t)zc_max(1, zc_min(wanted, zc_min(effort->most_tasks, 4096)));
        zc_number_tasks(plan, &plan->stages[i], tasks, (uint64_t)(effort->cost / tasks) + 1);
    }
}
