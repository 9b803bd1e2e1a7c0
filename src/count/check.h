/* Checking a result by a second method.
 *
 * A table is checked at its last term, and at a seeded term below 1/2, 1/4, 1/8 and 1/16 of that.
 * No method is faster than n, so those four together cost less than the last one.
 */
#pragma once

#include "checkpoint_files.h"
#include "count/computation.h"

typedef struct {
    zc_subtotal keys;
    mpz_t value;
} zc_checked_row;

typedef struct {
    zc_computation counts[ZC_CHECKED_TERMS]; /* by rising n */
    uint32_t count;
    zc_checked_row *rows; /* that they gave */
    size_t row_count, row_capacity;
} zc_check;

/* ZC_LIMIT if none of the other methods takes the job's last term. */
zc_status zc_add_cost_of_check(zc_u128 *cost, const zc_request *request, zc_methods others,
                               const zc_options *options, zc_error *error);

/* Opens the counts, and so refuses what it would later, before any work is done. It warns of a
 * check that is far longer than the count. The check starts zeroed, and is cleared even if this
 * fails. */
zc_status zc_check_open(zc_check *check, const zc_computation *checked, const zc_options *options,
                        zc_error *error);

/* ZC_MISMATCH if they differ from the finished computation. */
zc_status zc_check_run(zc_check *check, const zc_computation *checked, const zc_options *options,
                       zc_error *error);

/* Gives what both found, and so spares one count a second run. */
zc_status zc_check_give(const zc_check *check, const zc_sink *sink, zc_error *error);

void zc_check_clear(zc_check *check);
