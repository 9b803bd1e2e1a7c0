/* Holds terms against the true terms, and against the usual mistakes. */
#pragma once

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
    zc_hypothesis guesses[3]
                         [3]; /* [shift + 1][power + 1]; the middle one is that the file is right */
    zc_wrong_term wrong[ZC_MOST_SHOWN]; /* the first, by index */
    size_t shown;
} zc_comparison;

/* These take terms that are sorted by index. This says what would be refused at once. */
zc_status zc_validate_claims(const zc_claims *claims, const zc_options *options, zc_error *error);

/* Terms before the sequence's first index are left untested. Clear the result even on failure. */
zc_status zc_compare_claims(zc_comparison *result, const zc_claims *claims,
                            const zc_options *options, zc_error *error);

void zc_comparison_clear(zc_comparison *result);

/* The first index that has a term: 0 for a shape, whose tables merely start at 1. */
uint64_t zc_least_index(zc_what what);
