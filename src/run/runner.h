/* Runs numbered tasks on threads, with progress, cancelling and checkpoints. */
#pragma once

#include "base/headroom.h"
#include "run/state.h"

typedef struct zc_runner zc_runner;

/* A task calls this every millisecond or so, and gives up on false. NULL never stops. */
bool zc_pulse(zc_runner *runner);

/* For tasks that add in place: no two threads are between these calls with the same key. */
void zc_take_stripe(zc_runner *runner, uint64_t key);
void zc_release_stripe(zc_runner *runner, uint64_t key);

/* Passes some of a task's results, in a block from malloc, to the work's `deliver`; the runner
 * frees it. Waits while the task's last parcel has not been taken. False if the task should give
 * up. */
bool zc_post(zc_runner *runner, uint64_t task, void *parcel);

/* So with its own, a thread has at most one more than this. */
enum { ZC_WAITING_PARCELS_A_THREAD = 4 };

typedef struct {
    const void *plan;

    /* Roughly nanoseconds. */
    uint64_t (*cost)(const void *plan, uint64_t task);

    /* A thread's own memory; NULL if that ran out. */
    void *(*new_worker)(const void *plan, zc_runner *runner, const zc_state *state);
    void (*free_worker)(void *worker);

    /* The state's sum, and a worker with all that its tasks allocate. */
    zc_footprint need;

    /* Leaves the result in the worker. Returns ZC_OK, ZC_CANCELLED or ZC_NO_MEMORY. */
    zc_status (*compute)(void *worker, uint64_t task);

    /* Moves that result to the state's sum. One thread at a time. NULL if there is no sum. */
    void (*commit)(zc_state *state, void *worker);

    /* Set if a result is too large for a worker, so that `compute` adds it to the sum as it goes.
     * A save then waits until no task is under way. */
    bool adds_in_place;

    /* For tasks that post: takes their parcels on the caller's thread, in the order of the
     * tasks. Returns as `compute` does. The share is then all the tasks, with no checkpoint. */
    zc_status (*deliver)(const void *plan, const void *parcel);
} zc_work;

/* Does the tasks of the state's share that are not done yet. With options->checkpoint it saves at
 * intervals and at the end, also when it is cancelled. A save that fails is a warning, unless
 * cancelled work is lost by it. The options' callbacks run on this thread. */
zc_status zc_run_tasks(zc_state *state, const zc_work *work, const zc_options *options,
                       zc_error *error);
