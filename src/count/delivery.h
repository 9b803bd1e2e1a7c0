/* From a finished sum to the caller. */
#pragma once

#include "count/core/algorithm.h"

/* Hands over the plan's terms from `first` on. A histogram has had its scales. */
zc_status zc_deliver(const zc_plan *plan, const zc_state *state, uint64_t first,
                     const zc_sink *sink, const zc_options *options, zc_error *error);
