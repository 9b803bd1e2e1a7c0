/* One task of shifts: a block of offsets, for all u. */
#pragma once

#include "count/core/worker.h"

/* The worker's scratch for blocks of up to this many offsets. */
size_t zc_block_scratch(const zc_shape *shape, int64_t widest, int64_t offsets);

void zc_release_block_scratch(void *scratch);

/* Adds the generic points with these offsets, odd or even, to the result of a task of the stage.
 * `capacity` is at most zc_window_capacity, and at least 64. */
zc_status zc_run_block(zc_worker *worker, const zc_stage *stage, zc_range offsets, bool odd,
                       uint64_t capacity);
