#include "count/plan.h"

#include "arith/scales.h"
#include "array.h"

enum { TASKS_OF_LARGE_STAGE = 4096, TASKS_OF_A_PART = 32 };

void zc_plan_stage(zc_plan *plan, zc_stage stage, zc_u128 cost, int64_t most_tasks)
{
    zc_stage *const stages =
        zc_grow(plan->stages, &plan->stage_capacity, plan->stage_count, sizeof *stages);
    if (!stages) {
        plan->failed = true;
        return;
    }
    stage.cost = cost;
    stage.most_tasks = zc_min(most_tasks, TASKS_OF_LARGE_STAGE);
    plan->cells = zc_max(plan->cells, stage.cells);
    plan->stages = stages;
    stages[plan->stage_count++] = stage;
}

/* A task should last a few milliseconds, and be long beside the moving of its histogram. But parts
 * come out equal only if each has many tasks, which is worth a twentieth of their time. */
void zc_divide_stages(zc_plan *plan, uint32_t parts)
{
    zc_u128 total = 0;
    for (size_t i = 0; i < plan->stage_count; i++)
        total += plan->stages[i].cost;
    const zc_u128 fair = total / TASKS_OF_A_PART / parts;
    for (size_t i = 0; i < plan->stage_count; i++) {
        zc_stage *const stage = &plan->stages[i];
        const int64_t usual = 2000000 + 1000 * stage->cells;
        const int64_t cost = fair < (uint64_t)usual ? zc_max((int64_t)fair, usual / 12) : usual;
        const int64_t tasks = (int64_t)((stage->cost + (uint64_t)cost / 2) / (uint64_t)cost);
        stage->first_task = plan->tasks;
        stage->tasks = (uint64_t)zc_max(1, zc_min(tasks, stage->most_tasks));
        stage->task_cost = (uint64_t)(stage->cost / stage->tasks) + 1;
        plan->tasks += stage->tasks;
    }
}

void zc_plan_scale_sieve(zc_plan *plan, int64_t last)
{
    if (!plan->scale_sieve)
        plan->scale_sieve = zc_scale_sieve((uint64_t)last + 1);
    plan->failed = plan->failed || !plan->scale_sieve;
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

void zc_plan_clear(zc_plan *plan)
{
    free(plan->stages);
    free(plan->scale_sieve);
    free(plan->odd_moebius);
    *plan = (zc_plan){0};
}
