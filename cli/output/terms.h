/* The result of a count or a table. */
#pragma once

#include "common/progress.h"
#include "output/records.h"

typedef struct {
    output *out;
    output_format format;
    const zc_job *job;
    progress_meter *meter; /* is cleared before the first term */
    bool started;
} term_writer;

/* A zc_term_fn for a term_writer. */
int write_term(uint64_t n, mpz_srcptr value, void *context);
