/* What this process may use: cores and cache. */
#pragma once

#include "base/headroom.h"

/* How many threads to use for work that takes `nanoseconds` on one. `wanted` is the caller's
 * choice. If that is 0, the answer is what the cores, the work and the memory allow. The shared
 * part of `need` is what has yet to be touched or reserved. */
uint32_t zc_thread_count(uint32_t wanted, double nanoseconds, zc_footprint need);

/* The cores' worth of time that the control groups allow, rounded up, from Linux's files under
 * `root`, which is "" outside tests. ZC_MAX_THREADS if that is less. */
uint32_t zc_cpu_quota(const char *root);

/* Of the second level, in bytes; a usual size if the system does not say. */
int64_t zc_cache_size(void);
