/* From a finished computation to the caller's terms. */
#pragma once

#include "count/computation.h"

/* Once, when the state holds every task: checks the result if options->check, then hands it out. */
zc_status zc_deliver(zc_computation *computation, zc_term_fn on_term, void *context,
                     const zc_options *options, zc_error *error);

/* A zc_term_fn that copies the value to the mpz_t `result`. */
int zc_keep_term(uint64_t n, mpz_srcptr value, void *result);
