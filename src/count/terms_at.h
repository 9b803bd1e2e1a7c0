/* The terms at some indices: by one table, or by a count each. */
#pragma once

#include "count/job.h"

/* They rise, and may repeat. */
typedef struct {
    size_t count;
    uint64_t (*at)(const void *context, size_t i);
    const void *context;
} zc_indices;

/* Whether counts are sooner than `table`, which has all the indices, or the only way; `forecast` is
 * then that of the last. A checkpoint holds one job, and so keeps a table whole. */
bool zc_counts_are_sooner(zc_forecast *forecast, const zc_request *table, zc_indices indices,
                          const zc_options *options);

/* Counts each term once, with one progress for all, and then hands them to the caller. */
zc_status zc_count_terms(const zc_request *table, zc_indices indices, zc_term_fn on_term,
                         void *context, const zc_options *options, zc_error *error);

/* zc_run, for a request that is open. */
zc_status zc_run_request(const zc_request *request, zc_term_fn on_term, void *context,
                         const zc_options *options, zc_error *error);

/* What that would start with, or its refusal. */
zc_status zc_forecast_request(zc_forecast *forecast, const zc_request *request,
                              const zc_options *options, zc_error *error);
