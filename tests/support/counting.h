/* What the tests that look inside counting share. */
#pragma once

#include "count/computation.h"
#include "support/testing.h"

/* Plans a job as a new run would, and makes it ready for its tasks. Clear it afterwards. */
static inline void open_job(zc_computation *run, const zc_job *job, zc_method method,
                            zc_kernel kernel)
{
    const zc_options options = ZC_OPTIONS_INIT;
    zc_request request = {*job};
    assert_ok(zc_read_request(&request, NULL));
    *run = (zc_computation){0};
    assert_ok(zc_computation_open(
        run, &(zc_assignment){&request, zc_methods_named(method), 1, 1, ""}, &options, NULL));
    run->plan.kernel = kernel;
}

/* Leaves the sum of all its tasks in the state. */
static inline void run_job(zc_computation *run, const zc_job *job, zc_method method,
                           zc_kernel kernel)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.kernel = kernel;
    open_job(run, job, method, kernel);
    assert_ok(zc_computation_prepare(run, &(zc_budget){0}, &options, NULL));
    assert_ok(zc_computation_run(run, &options, NULL));
}

/* Whether the method takes the job at this size. */
static inline bool takes(zc_method method, const zc_job *job)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.method = method;
    return zc_validate(job, &options, NULL) == ZC_OK;
}

/* Whether the method does the job by vector loops, in tasks. */
static inline bool has_lanes(zc_method method, const zc_job *job)
{
    const zc_options options = {.method = method, .checkpoint = "unused"};
    return zc_validate(job, &options, NULL) == ZC_OK && zc_method_limit(method, job) > ZC_MAX_PAPER;
}

/* A running hash of the terms. */
static inline int digest(uint64_t n, mpz_srcptr value, void *context)
{
    uint64_t *const hash = context;
    *hash = *hash * 1000003 + n + mpz_fdiv_ui(value, UINT64_C(0xffffffffffffffc5));
    return 0;
}

static inline uint64_t digest_of(const zc_job *job, const zc_options *options)
{
    uint64_t hash = 0;
    assert_ok(zc_run(job, digest, &hash, options, NULL));
    return hash;
}

static inline uint64_t digest_by(const zc_job *job, zc_method method, zc_kernel kernel)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.method = method;
    options.kernel = kernel;
    return digest_of(job, &options);
}
