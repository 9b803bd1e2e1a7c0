#include "run/runner.h"

#include <stdatomic.h>
#include <time.h>

#include "arith/integer.h"
#include "base/error.h"
#include "run/store.h"
#include "run/threads.h"

static const double report_interval = 0.05, default_save_interval = 60;

/* Less work than this does not repay starting a thread. */
static const double cost_per_thread = 1e6;

/* The tasks first, first + step, ... below end. */
typedef struct {
    uint64_t first, end, step;
} share;

struct zc_runner {
    zc_state *state;
    const zc_work *work;
    const zc_options *options;
    zc_error *error;
    share tasks;
    atomic_uint_fast64_t next_task;
    atomic_bool stopping;
    _Atomic double next_report;

    zc_lock lock; /* guards the state and all below */
    zc_status status;
    double started, next_save;
    double total_cost, resumed_cost, done_cost;
};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static share share_of(const zc_work *work, const zc_identity *identity)
{
    if (!work->contiguous_parts || identity->parts == 1)
        return (share){identity->part - 1, identity->tasks, identity->parts};
    zc_u128 total = 0, before = 0;
    for (uint64_t task = 0; task < identity->tasks; task++)
        total += work->cost(work->plan, task);

    /* A task belongs to the part that its middle falls in. */
    share mine = {0, 0, 1};
    for (uint64_t task = 0; task < identity->tasks; task++) {
        const uint64_t cost = work->cost(work->plan, task);
        const zc_u128 part = 1 + (before + cost / 2) * identity->parts / (total + 1);
        mine.first += part < identity->part;
        mine.end += part <= identity->part;
        before += cost;
    }
    return mine;
}

/* ---- Under the lock ---- */

static void stop(zc_runner *runner, zc_status cause)
{
    if (runner->status == ZC_OK)
        runner->status = cause;
    atomic_store(&runner->stopping, true);
}

static void report(zc_runner *runner)
{
    const double time = now();
    if (time < atomic_load(&runner->next_report) || runner->status != ZC_OK)
        return;
    atomic_store(&runner->next_report, time + report_interval);
    const double seconds = time - runner->started, left = runner->total_cost - runner->done_cost;
    const double new_cost = runner->done_cost - runner->resumed_cost;
    const zc_progress progress = {runner->done_cost / runner->total_cost, seconds,
                                  new_cost > 0 ? seconds * left / new_cost : -1};
    if (runner->options->progress(&progress, runner->options->progress_context) != 0)
        stop(runner, ZC_CANCELLED);
}

static void save(zc_runner *runner)
{
    const zc_options *const options = runner->options;
    if (!options->checkpoint || runner->status == ZC_IO)
        return;
    const double before = now();
    if (zc_save(runner->state, options->checkpoint, runner->error) != ZC_OK) {
        runner->status = ZC_IO; /* outranks a cancelling, whose work it has lost */
        stop(runner, ZC_IO);
    }
    const double after = now();
    runner->next_save = after + (options->checkpoint_interval > 0
                                     ? options->checkpoint_interval
                                     : fmax(default_save_interval, 100 * (after - before)));
}

static void finish(zc_runner *runner, void *worker, uint64_t task)
{
    zc_state *const state = runner->state;
    runner->work->commit(state, worker);
    state->done[task / 8] |= (uint8_t)(1U << task % 8);
    state->tasks_left--;
    runner->done_cost += (double)runner->work->cost(runner->work->plan, task);
    if (state->tasks_left > 0 && now() >= runner->next_save)
        save(runner);
}

/* ---- On each thread ---- */

bool zc_pulse(zc_runner *runner)
{
    if (!runner)
        return true;
    if (runner->options->progress && now() >= atomic_load(&runner->next_report)) {
        zc_lock_take(&runner->lock);
        report(runner);
        zc_lock_release(&runner->lock);
    }
    return !atomic_load(&runner->stopping);
}

static void take_tasks(void *context)
{
    zc_runner *const runner = context;
    const zc_work *const work = runner->work;
    void *const worker = work->new_worker(work->plan, runner);
    zc_status status = worker ? ZC_OK : ZC_NO_MEMORY;
    while (status == ZC_OK && zc_pulse(runner)) {
        const uint64_t task = atomic_fetch_add(&runner->next_task, runner->tasks.step);
        if (task >= runner->tasks.end)
            break;
        zc_lock_take(&runner->lock);
        const bool done = zc_is_done(runner->state, task);
        zc_lock_release(&runner->lock);
        if (done)
            continue;
        status = work->compute(worker, task);
        if (status == ZC_OK) {
            zc_lock_take(&runner->lock);
            finish(runner, worker, task);
            zc_lock_release(&runner->lock);
        }
    }
    if (status != ZC_OK) {
        zc_lock_take(&runner->lock);
        stop(runner, status);
        zc_lock_release(&runner->lock);
    }
    if (worker)
        work->free_worker(worker);
}

/* ---- The whole run ---- */

static void take_stock(zc_runner *runner)
{
    const share tasks = runner->tasks;
    runner->state->tasks_left = 0;
    for (uint64_t task = tasks.first; task < tasks.end; task += tasks.step) {
        const double cost = (double)runner->work->cost(runner->work->plan, task);
        runner->total_cost += cost;
        if (zc_is_done(runner->state, task))
            runner->done_cost += cost;
        else
            runner->state->tasks_left++;
    }
    runner->resumed_cost = runner->done_cost;
}

static uint32_t thread_count(const zc_runner *runner)
{
    const uint32_t wanted = runner->options->threads;
    const double repaid = 1 + (runner->total_cost - runner->done_cost) / cost_per_thread;
    const double most = fmin((double)runner->state->tasks_left, ZC_MAX_THREADS);
    return (uint32_t)fmin(most, wanted ? wanted : fmin(zc_default_threads(), repaid));
}

zc_status zc_run_tasks(zc_state *state, const zc_work *work, const zc_options *options,
                       zc_error *error)
{
    const share tasks = share_of(work, &state->identity);
    zc_runner runner = {.state = state,
                        .work = work,
                        .options = options,
                        .error = error,
                        .tasks = tasks,
                        .next_task = tasks.first,
                        .started = now(),
                        .next_save = INFINITY};
    take_stock(&runner);

    /* A checkpoint that cannot be written should fail now, not after the first interval. */
    save(&runner);
    if (runner.status == ZC_OK && state->tasks_left > 0) {
        zc_lock_init(&runner.lock);
        zc_on_threads(thread_count(&runner), take_tasks, &runner);
        zc_lock_clear(&runner.lock);
        save(&runner);
    }
    if (runner.status == ZC_NO_MEMORY)
        return zc_fail(error, ZC_NO_MEMORY, "out of memory; fewer threads need less");
    return runner.status == ZC_CANCELLED ? zc_cancelled(error) : runner.status;
}
