/* The memory that this process can still get, and the refusal of a job that needs more. */
#pragma once

#include "zcubes.h"

/* In bytes; vast where the system does not say. Caches of files count as free. */
typedef struct {
    uint64_t at_ease;   /* without swapping or being throttled */
    uint64_t at_most;   /* before the process is killed */
    uint64_t addresses; /* under RLIMIT_AS and RLIMIT_DATA, which count untouched pages too */
} zc_headroom;

/* From Linux's files under `root`, which is "" outside tests. */
zc_headroom zc_headroom_under(const char *root);

typedef struct {
    uint64_t touched, reserved; /* the second includes the first */
} zc_bytes;

typedef struct {
    zc_bytes shared, each_thread;
} zc_footprint;

/* What is left for this need on so many threads. Of a small need only the addresses are asked. */
zc_headroom zc_headroom_for(zc_footprint need, uint32_t threads);

/* How many threads fit beside what they share; 0 if not even one does. */
uint64_t zc_threads_within(zc_footprint need, zc_bytes room);

/* ZC_NO_MEMORY, with the need and the threads that would fit, unless so many threads do. */
zc_status zc_check_footprint(zc_footprint need, uint32_t threads, zc_headroom left,
                             zc_error *error);

/* The same for one thread that is about to allocate and fill so many bytes. */
zc_status zc_check_memory(uint64_t bytes, zc_error *error);
