/* The refusal of a job that needs more memory than is left. */
#pragma once

#include "memory_left.h"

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
