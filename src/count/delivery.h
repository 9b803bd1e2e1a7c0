/* From a finished sum to the caller. */
#pragma once

#include "count/terms.h"

/* Hands the job's terms to the caller. */
zc_status zc_deliver(const zc_plan *plan, const zc_state *state, zc_term_fn on_term, void *context,
                     const zc_options *options, zc_error *error);
