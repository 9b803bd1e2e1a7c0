/* Formulas: the counts that need no chamber.
 *
 * A flat grid has a closed form, which its descriptor names. Time O(1) for a term.
 *
 * The *axial* figures, aligned or turned, have a direction along an axis; axial.c lists them. One
 * count takes time O(n) and constant memory, and a table O(n log n) and 3 bytes a term.
 */
#pragma once

#include "count/core/algorithm.h"

extern const zc_algorithm zc_closed_form, zc_axial;

/* The terms of a table by zc_axial, as they are asked for. */
typedef struct zc_axial_terms zc_axial_terms;

/* NULL if memory ran out; free() it. */
zc_axial_terms *zc_axial_terms_new(const zc_request *request, zc_pace *pace);

/* For an n that is not below the last one. False if it was cancelled. */
bool zc_axial_term(mpz_t value, zc_axial_terms *table, uint64_t n);
