#include "count/core/plan.h"

#include "array.h"
#include "base/tuning.h"
#include "count/core/algorithm.h"

zc_plan zc_plan_for(const zc_request *request, const zc_algorithm *algorithm, zc_method method)
{
    const bool is_plain = !zc_has_depths(request) && !zc_counts_once(request);
    return (zc_plan){*request, algorithm, method,
                     request->job.is_table || (algorithm->counts_by_histogram && !is_plain &&
                                               zc_is_cubic(request->room))};
}

void zc_add_stage(zc_plan *plan, zc_stage stage, zc_effort effort)
{
    zc_stage *const stages =
        zc_grow(plan->stages, &plan->stage_capacity, plan->stage_count, sizeof *stages);
    plan->failed = plan->failed || !stages;
    if (!stages)
        return;
    stage.effort = effort;
    plan->stages = stages;
    stages[plan->stage_count++] = stage;
}

void zc_number_tasks(zc_plan *plan, zc_stage *stage, uint64_t tasks, uint64_t task_cost)
{
    stage->first_task = plan->tasks;
    stage->tasks = tasks;
    stage->task_cost = task_cost;
    plan->tasks += tasks;
}

void zc_cut_stages(zc_plan *plan, uint64_t parts)
{
    zc_u128 total = 0;
    for (size_t i = 0; i < plan->stage_count; i++)
        total += plan->stages[i].effort.cost;
    const int64_t fair = (int64_t)(total / ZC_TASKS_OF_A_PART / parts);
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_effort effort = plan->stages[i].effort;
        const int64_t usual =
            zc_max(effort.usual_cost, ZC_TASK_COST + ZC_TASK_COST_OF_A_CELL * effort.cells);
        const uint64_t cost = (uint64_t)zc_max(zc_min(fair, usual), usual / ZC_FINEST_CUT);
        const int64_t most = zc_min(effort.most_tasks, ZC_MOST_TASKS_OF_A_STAGE);
        const uint64_t tasks =
            (uint64_t)zc_max(1, zc_min((int64_t)((effort.cost + cost / 2) / cost), most));
        zc_number_tasks(plan, &plan->stages[i], tasks, (uint64_t)(effort.cost / tasks) + 1);
    }
}

zc_share zc_share_of(const zc_plan *plan, bool neighbours, uint64_t part, uint64_t parts)
{
    if (!neighbours || parts == 1)
        return (zc_share){part - 1, plan->tasks, parts};
    zc_u128 total = 0, before = 0;
    for (size_t i = 0; i < plan->stage_count; i++)
        total += (zc_u128)plan->stages[i].tasks * plan->stages[i].task_cost;

    /* A task belongs to the part that its middle falls in. */
    zc_share share = {0, 0, 1};
    for (uint64_t task = 0; task < plan->tasks; task++) {
        const uint64_t cost = zc_stage_of(plan, task)->task_cost;
        const zc_u128 owner = 1 + (before + cost / 2) * parts / (total + 1);
        share.first += owner < part;
        share.end += owner <= part;
        before += cost;
    }
    return share;
}

const zc_needs *zc_needs_of(const zc_plan *plan, const zc_algorithm *algorithm)
{
    const zc_needs *needs = plan->needs;
    while (needs < plan->needs + plan->algorithms && needs->algorithm != algorithm)
        needs++;
    return needs;
}

bool zc_prepare_plan(zc_plan *plan)
{
    for (size_t i = 0; i < plan->stage_count; i++) {
        const zc_algorithm *const algorithm = plan->stages[i].task->algorithm;
        if (zc_needs_of(plan, algorithm) < plan->needs + plan->algorithms)
            continue;
        ZC_ASSERT(plan->algorithms < ZC_MOST_ALGORITHMS);
        zc_needs *const needs = &plan->needs[plan->algorithms++];
        *needs = (zc_needs){algorithm};
        if (algorithm->prepare && !algorithm->prepare(needs, plan))
            return false;
    }
    return true;
}

bool zc_need_all_cells(zc_needs *needs, zc_plan *plan)
{
    needs->cells = zc_all_cells(plan);
    return true;
}

const zc_stage *zc_stage_of(const zc_plan *plan, uint64_t task)
{
    size_t low = 0, high = plan->stage_count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (plan->stages[middle].first_task <= task)
            low = middle;
        else
            high = middle;
    }
    return &plan->stages[low];
}

uint32_t zc_divisor_of(const zc_plan *plan)
{
    return plan->algorithm->divisor ? plan->algorithm->divisor : 1;
}

bool zc_adds_in_place(const zc_plan *plan)
{
    return plan->has_histogram && plan->algorithm->adds_in_place;
}

uint64_t zc_sum_limbs(const zc_plan *plan)
{
    return plan->has_histogram ? (uint64_t)zc_all_cells(plan) * zc_cell_size(plan) : ZC_WIDE_LIMBS;
}

zc_histogram zc_histogram_of_tasks(const zc_plan *plan, const zc_state *state)
{
    zc_histogram histogram = zc_histogram_of(plan, state ? state : &(zc_state){0});
    const zc_shape *const shape = zc_nth_shape(&plan->request, 0);
    if (plan->is_packed && !zc_nth_shape(&plan->request, 1) &&
        zc_width_step(shape) * shape->stretch > 1)
        zc_histogram_aim(&histogram, shape, 1, (histogram.cells - 1) / shape->stretch);
    return histogram;
}

zc_histogram zc_histogram_of(const zc_plan *plan, const zc_state *state)
{
    return (zc_histogram){state->sum, zc_cell_size(plan), 0, 1, zc_all_cells(plan)};
}

void zc_plan_clear(zc_plan *plan)
{
    for (uint32_t i = 0; i < plan->algorithms; i++)
        free(plan->needs[i].tables);
    free(plan->odd_moebius);
    free(plan->stages);
    *plan = (zc_plan){0};
}
