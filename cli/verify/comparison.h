/* Holds a b-file against the true terms, and against the usual mistakes. */
#pragma once

#include "input/bfile.h"

enum { MOST_SHOWN = 10 };

/* The file's a(n) is the true a(n + shift) times 2^power, for shift and power from -1 to 1. */
typedef struct {
    uint64_t tested, failed;
} hypothesis;

typedef struct {
    const bfile_term *term;
    mpz_t expected;
} wrong_term;

typedef struct {
    hypothesis guesses[3][3]; /* [shift + 1][power + 1]; the middle one is that the file is right */
    wrong_term wrong[MOST_SHOWN]; /* the first, by index */
    size_t shown;
} comparison;

/* Terms before the sequence's first index are left untested. Clear the result even on failure. */
zc_status compare_terms(comparison *result, const bfile *file, zc_what what,
                        const zc_options *options, zc_error *error);

void comparison_clear(comparison *result);

/* A view of the term's value, which needs no clearing. */
static inline mpz_srcptr value_of(mpz_t view, const bfile_term *term)
{
    return mpz_roinit_n(view, term->limbs, term->size);
}

/* The first index that has a term: 0 for a shape, whose tables merely start at 1. */
uint64_t least_index(zc_what what);
