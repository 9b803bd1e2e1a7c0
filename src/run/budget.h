/* The memory of a call whose runs go one after another: each keeps its sum, and frees its threads.
 */
#pragma once

#include "base/headroom.h"

/* Starts zeroed. */
typedef struct {
    zc_footprint need; /* all the sums, and a thread of the run whose threads take most */
    uint32_t threads;  /* of that run */
} zc_budget;

/* `wanted` is the caller's choice of threads. If that is 0 the run can make do with one. */
void zc_add_run(zc_budget *budget, zc_footprint need, uint32_t wanted, uint64_t tasks);

/* ZC_NO_MEMORY if it does not fit. */
zc_status zc_check_budget(const zc_budget *budget, zc_error *error);
