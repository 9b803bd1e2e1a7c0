#include "run/budget.h"

#include "run/machine.h"

void zc_add_run(zc_budget *budget, zc_footprint need, uint32_t wanted, uint64_t tasks)
{
    zc_footprint *const all = &budget->need;
    all->shared.touched += need.shared.touched;
    all->shared.reserved += need.shared.reserved;
    const uint32_t least = zc_thread_count(wanted, 0, need);
    const uint32_t threads = tasks < least ? (uint32_t)tasks : least;
    if (threads * need.each_thread.reserved > budget->threads * all->each_thread.reserved) {
        all->each_thread = need.each_thread;
        budget->threads = threads;
    }
}

zc_status zc_check_budget(const zc_budget *budget, zc_error *error)
{
    const uint32_t threads = budget->threads > 0 ? budget->threads : 1;
    return zc_check_footprint(budget->need, threads, zc_headroom_for(budget->need, threads), error);
}
