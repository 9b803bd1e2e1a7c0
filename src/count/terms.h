/* Reading the terms out of a finished sum. */
#pragma once

#include "count/core/plan.h"

/* For a histogram that has had its scales. */
typedef struct {
    const zc_sequence *sequence;
    zc_histogram histogram;
    zc_readout counts;
    uint32_t divisor;
} zc_term_reader;

void zc_start_terms(zc_term_reader *reader, const zc_plan *plan, const zc_state *state);

/* Term n, for an n that is no less than at the last call. */
zc_wide zc_read_term(zc_term_reader *reader, uint64_t n);
