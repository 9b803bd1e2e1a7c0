/* A job with its method, plan and state: what is computed, saved, merged and read out. */
#pragma once

#include "count/plan.h"
#include "run/store.h"

typedef struct {
    zc_job job;
    zc_method method;
    zc_plan plan;
    zc_state state;
} zc_computation;

/* For a job and a method that zc_choose_method accepted. Clear it even if this fails. */
zc_status zc_computation_init(zc_computation *computation, const zc_job *job, zc_method method,
                              uint32_t part, uint32_t parts, zc_kernel kernel, zc_error *error);

/* Harmless on a zeroed one. */
void zc_computation_clear(zc_computation *computation);

/* The job and method in a file's header. ZC_BAD_FILE if this release does not know them. */
zc_status zc_job_in(zc_job *job, zc_method *method, const zc_header *header, const char *path,
                    zc_error *error);

/* ZC_BAD_FILE, naming both jobs, unless the file is of this job, method and part. */
zc_status zc_check_same_job(const zc_computation *computation, const zc_header *header,
                            const char *path, zc_error *error);
