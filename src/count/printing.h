/* A table as text, on threads. */
#pragma once

#include "arith/wide.h"

/* Is called for n = first, first + 1, ... on the caller's thread. */
typedef zc_wide (*zc_term_source)(void *source, uint64_t n);

/* What zc_print_term would give for each term, in long pieces. ZC_NO_MEMORY comes before any. */
zc_status zc_print_terms(const zc_printer *printer, uint64_t first, uint64_t last,
                         zc_term_source term_at, void *source, const zc_options *options,
                         zc_error *error);
