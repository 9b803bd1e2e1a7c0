/* Runs numbered tasks on threads, with progress, cancelling, parts and checkpoints. */
#pragma once

#include "run/state.h"

typedef struct zc_runner zc_runner;

/* A task calls this every millisecond or so, and gives up on false. NULL never stops. */
bool zc_pulse(zc_runner *runner);

typedef struct {
    const void *plan;

    /* Roughly nanoseconds. An integer, so that every machine divides the parts alike. */
    uint64_t (*cost)(const void *plan, uint64_t task);

    /* Parts take neighbouring tasks if this is set, and take turns otherwise. */
    bool contiguous_parts;

    /* A thread's own memory; NULL if that ran out. */
    void *(*new_worker)(const void *plan, zc_runner *runner);
    void (*free_worker)(void *worker);

    /* Leaves the result in the worker. Returns ZC_OK, ZC_CANCELLED or ZC_NO_MEMORY. */
    zc_status (*compute)(void *worker, uint64_t task);

    /* Moves that result to the state's sum. One thread at a time. */
    void (*commit)(zc_state *state, void *worker);
} zc_work;

/* Does the tasks of the state's part that are not done yet. With options->checkpoint it saves at
 * the start, at intervals, and at the end, also when it is cancelled. */
zc_status zc_run_tasks(zc_state *state, const zc_work *work, const zc_options *options,
                       zc_error *error);
