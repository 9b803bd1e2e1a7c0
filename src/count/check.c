#include "count/check.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "arith/random.h"
#include "array.h"
#include "base/error.h"
#include "base/options.h"
#include "base/tuning.h"

/* ---- Opening ---- */

/* The count that checks term n. Its work is saved if a second method can do that. */
static zc_request count_for(const zc_request *request, uint64_t n, zc_methods others,
                            const zc_options *options)
{
    zc_request count = *request;
    count.is_kept = options->checkpoint != NULL;
    if (request->job.is_table)
        count = zc_request_for_term(&count, n);
    count.is_kept = count.is_kept && zc_fastest(others, &count, options->kernel);
    return count;
}

zc_status zc_add_cost_of_check(zc_u128 *cost, const zc_request *request, zc_methods others,
                               const zc_options *options, zc_error *error)
{
    const zc_request last = count_for(request, zc_last_term(request), others, options);
    const zc_route *const second = zc_fastest(others, &last, options->kernel);
    if (!second)
        return zc_refuse_check(others, &last, error);
    *cost += zc_cost_by(second, &last, options->kernel) * (request->job.is_table ? 2 : 1);
    return ZC_OK;
}

static void warn_if_long(const zc_computation *checked, const zc_computation *second,
                         const zc_options *options)
{
    const zc_u128 cost = zc_cost_by(second->route, &second->request, options->kernel);
    const zc_u128 times =
        cost / (zc_cost_by(checked->route, &checked->request, options->kernel) + ZC_COST_OF_A_JOB);
    if (times >= ZC_TIMES_OF_A_LONG_CHECK && cost / 1000000000 >= ZC_SECONDS_OF_A_LONG_CHECK)
        zc_warn(options, "the check, by %s, takes about %" PRIu64 " times as long as the count",
                zc_method_name(second->route->method), (uint64_t)times);
}

zc_status zc_check_open(zc_check *check, const zc_computation *checked, const zc_options *options,
                        zc_error *error)
{
    const zc_request *const request = &checked->request;
    const uint64_t last = zc_last_term(request);
    zc_methods others = ~zc_methods_named(checked->route->method);
    others &= checked->plan.algorithm ? ~zc_methods_named(checked->plan.method) : UINT32_MAX;
    zc_status status = zc_add_cost_of_check(&(zc_u128){0}, request, others, options, error);
    zc_random random = zc_random_from(last);
    for (uint32_t i = 0; i < ZC_CHECKED_TERMS && status == ZC_OK; i++) {
        const uint64_t most = request->job.is_table ? (last << i) / 16 : 0;
        if (i + 1 < ZC_CHECKED_TERMS && most == 0)
            continue;
        const uint64_t n = i + 1 < ZC_CHECKED_TERMS
                               ? most - (uint64_t)zc_random_below(&random, (most + 1) / 2)
                               : last;
        const zc_request count = count_for(request, n, others, options);
        status = zc_computation_open(&check->counts[check->count++],
                                     &(zc_assignment){&count, others, 1, 1, zc_check_suffixes[i]},
                                     options, error);
    }
    if (status == ZC_OK)
        warn_if_long(checked, &check->counts[check->count - 1], options);
    return status;
}

/* ---- Comparing. A term is a row with no key. ---- */

typedef struct {
    zc_check *check;
    const zc_computation *checked;
    size_t matched;
    zc_status fault;
    zc_error *error;
} comparison;

static int hold_row(const zc_subtotal *row, void *context)
{
    comparison *const it = context;
    zc_check *const check = it->check;
    zc_checked_row *const rows =
        zc_grow(check->rows, &check->row_capacity, check->row_count, sizeof *rows);
    if (!rows) {
        it->fault = ZC_NO_MEMORY;
        return 1;
    }
    check->rows = rows;
    rows[check->row_count].keys = *row;
    mpz_init_set(rows[check->row_count++].value, row->value);
    return 0;
}

static int hold_term(uint64_t n, mpz_srcptr value, void *context)
{
    return hold_row(&(zc_subtotal){.value = value, n}, context);
}

static const zc_computation *second_for(const zc_check *check, uint64_t n)
{
    for (uint32_t i = 0; i < check->count; i++)
        if (zc_last_term(&check->counts[i].request) == n)
            return &check->counts[i];
    return NULL;
}

static bool have_one_key(const zc_subtotal *a, const zc_subtotal *b)
{
    return a->n == b->n && a->orientation == b->orientation && a->side_squared == b->side_squared &&
           strcmp(a->csl, b->csl) == 0;
}

static int match_row(const zc_subtotal *row, void *context)
{
    comparison *const it = context;
    const zc_computation *const second = second_for(it->check, row->n);
    if (!second)
        return 0;
    const zc_checked_row *const held =
        it->matched < it->check->row_count ? &it->check->rows[it->matched] : NULL;
    if (!held || !have_one_key(row, &held->keys)) {
        it->fault = ZC_MISMATCH;
        return 1;
    }
    it->matched++;
    if (mpz_cmp(row->value, held->value) == 0)
        return 0;
    char where[48] = "";
    if (it->checked->request.job.is_table)
        snprintf(where, sizeof where, " at n = %" PRIu64, row->n);
    gmp_snprintf(it->error->message, sizeof it->error->message,
                 "the check failed%s: %s gives %Zd but %s gives %Zd; trust neither", where,
                 zc_method_name(it->checked->route->method), row->value,
                 zc_method_name(second->route->method), held->value);
    it->fault = ZC_MISMATCH;
    return 1;
}

static int match_term(uint64_t n, mpz_srcptr value, void *context)
{
    return match_row(&(zc_subtotal){.value = value, n}, context);
}

zc_status zc_check_run(zc_check *check, const zc_computation *checked, const zc_options *options,
                       zc_error *error)
{
    zc_error mismatch = {"the check failed: the two methods give other subtotals; trust neither"};
    comparison it = {check, checked, .error = &mismatch};
    const bool is_split = checked->request.purpose == ZC_TO_SPLIT;
    const zc_sink hold = {is_split ? NULL : hold_term, hold_row, &it};
    const zc_sink match = {is_split ? NULL : match_term, match_row, &it};
    zc_status status = ZC_OK;
    for (uint32_t i = 0; i < check->count && status == ZC_OK; i++) {
        status = zc_computation_run(&check->counts[i], options, error);
        if (status == ZC_OK)
            status = zc_computation_finish(&check->counts[i], options, error);
        if (status == ZC_OK)
            status = zc_computation_give(&check->counts[i], 0, &hold, options, error);
    }
    if (status == ZC_OK)
        status = zc_computation_give(checked, 0, &match, options, error);
    if (it.fault == ZC_MISMATCH || (status == ZC_OK && it.matched < check->row_count))
        return zc_fail(error, ZC_MISMATCH, "%s", mismatch.message);

    /* The earlier terms' checkpoints go once all have agreed. */
    for (uint32_t i = 0; i + 1 < check->count && status == ZC_OK; i++)
        if (check->counts[i].checkpoint)
            unlink(check->counts[i].checkpoint);
    return it.fault == ZC_OK ? status : zc_explain(it.fault, error);
}

zc_status zc_check_give(const zc_check *check, const zc_sink *sink, zc_error *error)
{
    for (size_t i = 0; i < check->row_count; i++) {
        zc_subtotal row = check->rows[i].keys;
        row.value = check->rows[i].value;
        if (!zc_give(sink, &row))
            return zc_cancelled(error);
    }
    return ZC_OK;
}

void zc_check_clear(zc_check *check)
{
    while (check->count > 0)
        zc_computation_clear(&check->counts[--check->count]);
    while (check->row_count > 0)
        mpz_clear(check->rows[--check->row_count].value);
    free(check->rows);
}
