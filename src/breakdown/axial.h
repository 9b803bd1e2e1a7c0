/* The *axial* figures, which have a direction along an axis: the aligned and the turned ones. */
#pragma once

#include "breakdown/query.h"

/* Below, `wanted` is ZC_ALIGNED, ZC_TURNED, or ZC_ANY_ORIENTATION for both. */

/* Their count, in time O(n) and constant memory. False if it was cancelled. */
bool zc_count_axial(mpz_t value, zc_query *query, zc_orientation wanted);

/* Their counts in the grids 0, 1, ..., in time O(n log n) and 2 bytes a term. */
typedef struct zc_axial_table zc_axial_table;

/* NULL if memory ran out; free() it. */
zc_axial_table *zc_axial_table_new(zc_query *query, zc_orientation wanted, zc_error *error);

/* The term of a grid that is not below the last one asked for. False if it was cancelled. */
bool zc_axial_term(mpz_t value, zc_axial_table *table, int64_t grid);
