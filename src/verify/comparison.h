/* Holds terms against the true terms, and against the usual mistakes. */
#pragma once

#include "count/terms_at.h"
#include "verify/claims.h"

enum { ZC_MOST_SHOWN = 10 };

/* The given a(n) is the true a(n + shift) times 2^power, for shift and power from -1 to 1. */
typedef struct {
    uint64_t tested, failed;
    uint64_t evidence; /* the terms that it gives, other than 0, which any factor gives */
} zc_hypothesis;

typedef struct {
    const zc_claim *term;
    mpz_t expected;
} zc_wrong_term;

typedef struct {
    const zc_claims *claims;
    zc_request table; /* from just before the first claim to the last */
    zc_options options;
    bool by_counts;       /* which are sooner than that table */
    zc_forecast forecast; /* of the table, or of the last count */

    /* [shift + 1][power + 1]; the middle one is that the file is right */
    zc_hypothesis guesses[3][3];
    zc_wrong_term wrong[ZC_MOST_SHOWN]; /* the first, by index */
    size_t shown;
} zc_comparison;

/* For terms that are sorted by index, as zc_verify takes the job. It makes every refusal. */
zc_status zc_open_comparison(zc_comparison *it, const zc_claims *claims, const zc_job *job,
                             const zc_options *options, zc_error *error);

/* Terms before the sequence's first index are left untested. Clear it even on failure. */
zc_status zc_compare_claims(zc_comparison *it, zc_error *error);

void zc_comparison_clear(zc_comparison *it);

/* The first index that has a term: 0 for a shape, whose tables merely start at 1. */
uint64_t zc_least_index(zc_what what);
