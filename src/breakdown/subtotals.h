/* The counts that need no method. Those with a status return ZC_OK, ZC_CANCELLED or
 * ZC_NO_MEMORY. */
#pragma once

#include "arith/wide.h"
#include "base/pace.h"
#include "walk/wanted.h"

/* The term that a number of figures makes, given in sixths. */
static inline void zc_set_subtotal(mpz_t value, const zc_request *request, zc_wide sixths)
{
    zc_mpz_set_wide(value, sixths);
    mpz_divexact_ui(value, value, 6UL * request->sequence->divisor);
}

zc_status zc_subtotals_by_size(const zc_request *request, zc_pace *pace, zc_subtotal_fn on_subtotal,
                               void *context);
zc_status zc_subtotals_by_class(const zc_request *request, zc_pace *pace,
                                zc_subtotal_fn on_subtotal, void *context);

/* The terms of a count or table up to symmetry or congruence, by a walk over the orbits. A table
 * takes 8 bytes a term. Also fails as zc_check_memory does. */
zc_status zc_count_kinds(const zc_request *request, zc_pace *pace, zc_term_fn on_term,
                         void *context, zc_error *error);

/* The figures of one orientation, or of any, in a plane grid; not up to congruence. Time O(1). */
void zc_count_in_plane(mpz_t value, const zc_request *request, zc_orientation wanted);

/* The *axial* figures have a direction along an axis. Below, `wanted` is ZC_ALIGNED, ZC_TURNED, or
 * ZC_ANY_ORIENTATION for both. */

/* Their count, in time O(n) and constant memory. False if it was cancelled. */
bool zc_count_axial(mpz_t value, const zc_request *request, zc_pace *pace, zc_orientation wanted);

/* Their counts in the grids 0, 1, ..., in time O(n log n) and 3 bytes a term. */
typedef struct zc_axial_table zc_axial_table;

/* free() it. */
zc_status zc_axial_table_new(zc_axial_table **table, const zc_request *request, zc_pace *pace,
                             zc_orientation wanted, zc_error *error);

/* The term of a grid that is not below the last one asked for. False if it was cancelled. */
bool zc_axial_term(mpz_t value, zc_axial_table *table, int64_t grid);
