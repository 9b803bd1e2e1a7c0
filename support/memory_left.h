/* The memory that this process can still get. */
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

/* Only its `addresses`, which are quicker to find. */
uint64_t zc_addresses_left(const char *root);
