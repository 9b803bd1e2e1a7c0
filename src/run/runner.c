/* With several threads, the caller's thread only attends to the run: it reports, saves and
 * delivers. With one, it does the tasks too, and attends between them.
 *
 * A parcel of task t waits in slot t of a ring, and no task starts before its slot is free. */
#include "run/runner.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "base/clock.h"
#include "base/error.h"
#include "base/options.h"
#include "base/pace.h"
#include "base/tuning.h"
#include "run/machine.h"
#include "run/store.h"
#include "run/threads.h"

struct zc_runner {
    zc_state *state;
    const zc_work *work;
    const zc_options *options;
    bool alone; /* the caller's thread does the tasks */
    atomic_bool giving_up;
    pthread_mutex_t stripes[ZC_STRIPES];

    /* The caller's thread's own */
    double started, next_report, total_cost, resumed_cost;
    bool last_save_failed;

    pthread_mutex_t lock; /* guards the state and all below */
    pthread_cond_t wake_caller, wake_workers;
    zc_status status;
    uint64_t next_task, unsaved_tasks;
    uint32_t tasks_under_way, threads_ended;
    double done_cost, next_save;
    bool spoilt;  /* the sum holds part of a task, and must not be saved */
    void **slots; /* NULL unless threads post */
    uint64_t slot_count, delivered_tasks;
};

/* ---- Under the lock ---- */

static void stop(zc_runner *runner, zc_status cause)
{
    if (runner->status == ZC_OK)
        runner->status = cause;
    if (!runner->work->adds_in_place || !runner->options->checkpoint || runner->spoilt)
        atomic_store(&runner->giving_up, true);
    pthread_cond_broadcast(&runner->wake_workers);
}

static bool save_is_due(const zc_runner *runner)
{
    return runner->options->checkpoint && runner->status == ZC_OK && runner->unsaved_tasks > 0 &&
           runner->state->header.tasks_left > 0 && zc_now() >= runner->next_save;
}

/* False if there is none left, or the run is stopping. */
static bool take_task(zc_runner *runner, uint64_t *task)
{
    const zc_share share = runner->state->header.share;
    while (!runner->alone && runner->work->adds_in_place && save_is_due(runner)) {
        pthread_cond_signal(&runner->wake_caller);
        pthread_cond_wait(&runner->wake_workers, &runner->lock);
    }
    while (runner->slots && runner->status == ZC_OK && runner->next_task < share.end &&
           runner->next_task - runner->delivered_tasks == runner->slot_count)
        pthread_cond_wait(&runner->wake_workers, &runner->lock);
    while (runner->status == ZC_OK && runner->next_task < share.end) {
        *task = runner->next_task;
        runner->next_task += share.step;
        if (!zc_is_done(runner->state, *task)) {
            runner->tasks_under_way++;
            return true;
        }
    }
    return false;
}

static void end_task(zc_runner *runner, void *worker, uint64_t task, zc_status status)
{
    zc_state *const state = runner->state;
    runner->tasks_under_way--;
    if (status != ZC_OK) {
        runner->spoilt = runner->work->adds_in_place;
        stop(runner, status);
        return;
    }
    if (runner->work->commit)
        runner->work->commit(state, worker);
    state->done[task / 8] |= (uint8_t)(1U << task % 8);
    state->header.tasks_left--;
    runner->unsaved_tasks++;
    runner->done_cost += (double)runner->work->cost(runner->work->plan, task);
    if (save_is_due(runner) || (runner->slots && task == runner->delivered_tasks))
        pthread_cond_signal(&runner->wake_caller);
    if (state->header.tasks_left == 0) /* some may be waiting for a save that will not come */
        pthread_cond_broadcast(&runner->wake_workers);
}

/* ---- On the caller's thread, which lets go of the lock for a callback ---- */

static void report(zc_runner *runner)
{
    const double time = zc_now();
    if (time < runner->next_report)
        return;
    runner->next_report = time + 1 / (double)ZC_REPORTS_A_SECOND;
    if (!runner->options->progress || runner->status != ZC_OK)
        return;
    const zc_progress progress =
        zc_progress_between(runner->resumed_cost / runner->total_cost,
                            runner->done_cost / runner->total_cost, time - runner->started);
    pthread_mutex_unlock(&runner->lock);
    const bool cancelled =
        runner->options->progress(&progress, runner->options->progress_context) != 0;
    pthread_mutex_lock(&runner->lock);
    if (cancelled)
        stop(runner, ZC_CANCELLED);
}

static void schedule_save(zc_runner *runner, double last_took)
{
    const double given = runner->options->checkpoint_interval;
    runner->next_save =
        zc_now() + (given > 0 ? given : fmax((double)ZC_SECONDS_BETWEEN_SAVES, 100 * last_took));
}

static void save_on_the_way(zc_runner *runner)
{
    zc_error failure;
    const double before = zc_now();
    const bool failed = zc_save(runner->state, runner->options->checkpoint, &failure) != ZC_OK;
    runner->unsaved_tasks = 0;
    schedule_save(runner, zc_now() - before);
    pthread_cond_broadcast(&runner->wake_workers);
    if (failed && !runner->last_save_failed) {
        pthread_mutex_unlock(&runner->lock);
        zc_warn(runner->options, "%s; the run goes on, and will try again", failure.message);
        pthread_mutex_lock(&runner->lock);
    }
    runner->last_save_failed = failed;
}

static void deliver(zc_runner *runner, void *parcel)
{
    pthread_mutex_unlock(&runner->lock);
    const zc_status status = runner->work->deliver(runner->work->plan, parcel);
    free(parcel);
    pthread_mutex_lock(&runner->lock);
    if (status != ZC_OK)
        stop(runner, status);
}

/* Empties the next slot, or goes on from a task that has no more. False if neither can be done. */
static bool deliver_next(zc_runner *runner)
{
    const uint64_t task = runner->delivered_tasks;
    if (!runner->slots || runner->status != ZC_OK || task == runner->next_task)
        return false;
    void **const slot = &runner->slots[task % runner->slot_count], *const parcel = *slot;
    if (!parcel && !zc_is_done(runner->state, task))
        return false;
    *slot = NULL;
    runner->delivered_tasks += zc_is_done(runner->state, task);
    pthread_cond_broadcast(&runner->wake_workers);
    if (parcel)
        deliver(runner, parcel);
    return true;
}

static void attend(zc_runner *runner)
{
    report(runner);
    if (save_is_due(runner) && (!runner->work->adds_in_place || runner->tasks_under_way == 0))
        save_on_the_way(runner);
}

/* Until a worker calls, or the next report. The clock of a condition is the calendar's. */
static void wait_for_news(zc_runner *runner)
{
    const int64_t second = 1000000000;
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    const int64_t nanoseconds =
        until.tv_nsec + (int64_t)(fmax(runner->next_report - zc_now(), 0) * (double)second);
    until = (struct timespec){until.tv_sec + nanoseconds / second, nanoseconds % second};
    pthread_cond_timedwait(&runner->wake_caller, &runner->lock, &until);
}

/* ---- On each working thread ---- */

bool zc_pulse(zc_runner *runner)
{
    if (!runner)
        return true;
    if (runner->alone && runner->options->progress) {
        pthread_mutex_lock(&runner->lock);
        report(runner);
        pthread_mutex_unlock(&runner->lock);
    }
    return !atomic_load_explicit(&runner->giving_up, memory_order_relaxed);
}

bool zc_post(zc_runner *runner, uint64_t task, void *parcel)
{
    pthread_mutex_lock(&runner->lock);
    void **const slot = runner->slots ? &runner->slots[task % runner->slot_count] : NULL;
    while (slot && *slot && runner->status == ZC_OK)
        pthread_cond_wait(&runner->wake_workers, &runner->lock);
    if (runner->status != ZC_OK)
        free(parcel);
    else if (slot)
        *slot = parcel;
    else
        deliver(runner, parcel);
    if (task == runner->delivered_tasks)
        pthread_cond_signal(&runner->wake_caller);
    pthread_mutex_unlock(&runner->lock);
    return zc_pulse(runner);
}

void zc_take_stripe(zc_runner *runner, uint64_t key)
{
    if (runner)
        pthread_mutex_lock(&runner->stripes[key % ZC_STRIPES]);
}

void zc_release_stripe(zc_runner *runner, uint64_t key)
{
    if (runner)
        pthread_mutex_unlock(&runner->stripes[key % ZC_STRIPES]);
}

/* A thread that gets no memory leaves the tasks to the others. */
static void do_tasks(void *context)
{
    zc_runner *const runner = context;
    const zc_work *const work = runner->work;
    void *const worker = work->new_worker(work->plan, runner, runner->state);
    pthread_mutex_lock(&runner->lock);
    for (uint64_t task; worker && take_task(runner, &task);) {
        pthread_mutex_unlock(&runner->lock);
        const zc_status status = work->compute(worker, task);
        pthread_mutex_lock(&runner->lock);
        end_task(runner, worker, task, status);
        if (runner->alone)
            attend(runner);
    }
    runner->threads_ended++;
    pthread_cond_signal(&runner->wake_caller);
    pthread_mutex_unlock(&runner->lock);
    if (worker)
        work->free_worker(worker);
}

/* ---- The whole run ---- */

static void take_stock(zc_runner *runner)
{
    const zc_share share = runner->state->header.share;
    for (uint64_t task = share.first; task < share.end; task += share.step) {
        const double cost = (double)runner->work->cost(runner->work->plan, task);
        runner->total_cost += cost;
        runner->done_cost += zc_is_done(runner->state, task) ? cost : 0;
    }
    runner->resumed_cost = runner->done_cost;
}

static void run_threads(zc_runner *runner)
{
    const zc_header *const header = &runner->state->header;
    zc_footprint need = runner->work->need;
    need.shared.reserved = 0; /* the sum is allocated, though not yet touched */
    uint64_t threads =
        zc_thread_count(runner->options->threads, runner->total_cost - runner->done_cost, need);
    threads = threads < header->tasks_left ? threads : header->tasks_left;
    if (runner->work->deliver && threads > 1) {
        runner->slots = calloc(ZC_WAITING_PARCELS_A_THREAD * threads, sizeof *runner->slots);
        threads = runner->slots ? threads : 0;
        runner->slot_count = ZC_WAITING_PARCELS_A_THREAD * threads;
    }

    zc_crew crew;
    pthread_mutex_lock(&runner->lock);
    report(runner);
    zc_crew_start(&crew, threads > 1 ? (uint32_t)threads : 0, do_tasks, runner);
    for (bool is_busy; (is_busy = deliver_next(runner)) || runner->threads_ended < crew.count;) {
        if (!is_busy)
            wait_for_news(runner);
        attend(runner);
    }
    pthread_mutex_unlock(&runner->lock);
    zc_crew_join(&crew);
    for (uint64_t i = 0; i < runner->slot_count; i++)
        free(runner->slots[i]);
    free(runner->slots);
    runner->slots = NULL;

    runner->alone = true;
    if (header->tasks_left > 0 && runner->status == ZC_OK)
        do_tasks(runner);
    if (header->tasks_left > 0 && runner->status == ZC_OK)
        runner->status = ZC_NO_MEMORY;
}

static zc_status conclude(const zc_runner *runner, zc_error *error)
{
    const zc_options *const options = runner->options;
    zc_error failure;
    if (options->checkpoint && !runner->spoilt &&
        zc_save(runner->state, options->checkpoint, &failure) != ZC_OK) {
        if (runner->status != ZC_OK)
            return zc_fail(error, ZC_IO, "%s", failure.message);
        zc_warn(options, "%s; the result is whole, but the checkpoint lacks the last of the work",
                failure.message);
    }
    if (runner->status == ZC_NO_MEMORY)
        return zc_fail(error, ZC_NO_MEMORY,
                       "memory ran out during the run; free some, or use fewer threads");
    return runner->status == ZC_CANCELLED ? zc_cancelled(error) : ZC_OK;
}

zc_status zc_run_tasks(zc_state *state, const zc_work *work, const zc_options *options,
                       zc_error *error)
{
    if (state->header.tasks_left == 0)
        return ZC_OK;
    zc_runner runner = {.state = state,
                        .work = work,
                        .options = options,
                        .started = zc_now(),
                        .next_task = state->header.share.first};
    take_stock(&runner);
    schedule_save(&runner, 0);
    pthread_mutex_init(&runner.lock, NULL);
    pthread_cond_init(&runner.wake_caller, NULL);
    pthread_cond_init(&runner.wake_workers, NULL);
    for (uint32_t i = 0; i < ZC_STRIPES; i++)
        pthread_mutex_init(&runner.stripes[i], NULL);

    run_threads(&runner);

    for (uint32_t i = 0; i < ZC_STRIPES; i++)
        pthread_mutex_destroy(&runner.stripes[i]);
    pthread_cond_destroy(&runner.wake_workers);
    pthread_cond_destroy(&runner.wake_caller);
    pthread_mutex_destroy(&runner.lock);
    return conclude(&runner, error);
}
