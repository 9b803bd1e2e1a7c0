#include "count/plan.h"

#include "arith/scales.h"
#include "array.h"

/* A task should be short, for the balance of threads and parts, but long beside the moving of its
 * histogram; and a large job should not have so many that their list matters. */
enum { LEAST_TASK_COST = 2000000, COST_PER_CELL = 1000, TASKS_OF_LARGE_STAGE = 4096 };

void zc_plan_stage(zc_plan *plan, zc_stage stage, zc_u128 cost, int64_t most_tasks)
{
    zc_stage *const stages =
        zc_grow(plan->stages, &plan->stage_capacity, plan->stage_count, sizeof *stages);
    if (!stages) {
        plan->failed = true;
        return;
    }
    const int64_t task_cost = LEAST_TASK_COST + COST_PER_CELL * stage.cells;
    const int64_t tasks = zc_min((int64_t)(cost / (uint64_t)task_cost), TASKS_OF_LARGE_STAGE);
    stage.first_task = plan->tasks;
    stage.tasks = (uint64_t)zc_max(1, zc_min(tasks, most_tasks));
    stage.task_cost = (uint64_t)(cost / stage.tasks) + 1;
    plan->tasks += stage.tasks;
    plan->cells = zc_max(plan->cells, stage.cells);
    plan->stages = stages;
    stages[plan->stage_count++] = stage;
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
