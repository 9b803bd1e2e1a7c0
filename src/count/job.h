/* One job, from its route to its terms. */
#pragma once

#include "count/routes.h"

/* Reads the options, with a kernel for ZC_KERNEL_AUTO, and then the request. */
zc_status zc_open_request(zc_request *request, zc_options *options, const zc_options *given,
                          zc_error *error);

/* What a job would start with, and roughly its nanoseconds, with those of its check. */
typedef struct {
    zc_method method;
    zc_u128 cost;
} zc_forecast;

/* Makes the refusals that need no file and no memory. */
zc_status zc_forecast_job(zc_forecast *forecast, const zc_request *request,
                          const zc_options *options, zc_error *error);

zc_status zc_run_job(const zc_request *request, const zc_sink *sink, const zc_options *options,
                     zc_error *error);

/* A zc_term_fn whose context is an mpz_t. */
int zc_keep_term(uint64_t n, mpz_srcptr value, void *result);
