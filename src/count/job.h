/* One job, from its plan to its terms. Here the request is plain, and the options are settled. */
#pragma once

#include "count/methods.h"

/* zc_settle_options and zc_read_request. */
zc_status zc_open_request(zc_request *request, zc_options *options, const zc_filter *filter,
                          const zc_options *given, zc_error *error);

/* What a job would start with, and roughly its nanoseconds, with those of its check. */
typedef struct {
    zc_method method;
    zc_u128 cost;
} zc_forecast;

/* Makes the refusals that need no file and no memory. */
zc_status zc_forecast_job(zc_forecast *forecast, const zc_request *request,
                          const zc_options *options, zc_error *error);

zc_status zc_run_job(const zc_request *request, zc_term_fn on_term, void *context,
                     const zc_options *options, zc_error *error);

/* A zc_term_fn whose context is an mpz_t. */
int zc_keep_term(uint64_t n, mpz_srcptr value, void *result);
