/* The result of a count or a table. */
#pragma once

#include "common/progress.h"
#include "output/records.h"

typedef struct {
    zc_printer printer; /* first, so that a writer is the context of zc_print_term too */
    output *out;
    output_format format;
    const zc_job *job;
    progress_meter *meter; /* is cleared before the first term */
    bool started;
} term_writer;

/* Sets the writer up, and returns the function that takes it as its context. */
zc_term_fn start_terms(term_writer *writer, output *out, output_format format, const zc_job *job,
                       progress_meter *meter);

typedef struct {
    record_writer record;
    const zc_job *job;
    progress_meter *meter; /* is cleared before each line */
    zc_key key;
} subtotal_writer;

/* A line for each subtotal of a count. A table has a line for each term, and a column for each of
 * its subtotals. */
int write_subtotal(const zc_subtotal *subtotal, void *context);
