#include "count/check.h"

#include <inttypes.h>
#include <unistd.h>

#include "arith/random.h"
#include "base/options.h"
#include "base/tuning.h"
#include "count/terms.h"

static zc_request last_term_of(const zc_request *request)
{
    return request->job.is_table ? zc_request_for_term(request, request->job.last) : *request;
}

zc_status zc_add_cost_of_check(zc_u128 *cost, const zc_request *request, zc_methods others,
                               const zc_options *options, zc_error *error)
{
    const zc_request last = last_term_of(request);
    const zc_algorithm *const second = zc_fastest(others, &last, options->kernel);
    if (!second)
        return zc_refuse_check(others, &last, error);
    *cost += zc_cost_by(second, &last, options->kernel) * (request->job.is_table ? 2 : 1);
    return ZC_OK;
}

static zc_status open_count(zc_check *check, const zc_request *count, const char *suffix,
                            zc_methods others, const zc_options *options, zc_error *error)
{
    return zc_computation_open(&check->counts[check->count++],
                               &(zc_assignment){count, others, 1, 1, suffix}, options, error);
}

static void warn_if_long(const zc_plan *checked, const zc_check *check, const zc_options *options)
{
    const zc_plan *const second = &check->counts[check->count - 1].plan;
    const zc_u128 cost = zc_cost_by(second->algorithm, &second->request, options->kernel);
    const zc_u128 times =
        cost / (zc_cost_by(checked->algorithm, &checked->request, options->kernel) + 1);
    if (times >= ZC_TIMES_OF_A_LONG_CHECK && cost / 1000000000 >= ZC_SECONDS_OF_A_LONG_CHECK)
        zc_warn(options, "the check, by %s, takes about %" PRIu64 " times as long as the count",
                zc_method_name(second->algorithm->method), (uint64_t)times);
}

zc_status zc_check_open(zc_check *check, const zc_plan *checked, const zc_options *options,
                        zc_error *error)
{
    const zc_request *const request = &checked->asked;
    const zc_methods others =
        ~(zc_methods_named(checked->method) | zc_methods_named(checked->algorithm->method));
    zc_status status = zc_add_cost_of_check(&(zc_u128){0}, request, others, options, error);
    zc_random random = zc_random_from(request->job.last);
    for (uint32_t i = 0; i + 1 < ZC_CHECKED_TERMS && request->job.is_table && status == ZC_OK;
         i++) {
        const uint64_t most = (request->job.last << i) / 16;
        if (most == 0)
            continue;
        const zc_request earlier =
            zc_request_for_term(request, most - (uint64_t)zc_random_below(&random, (most + 1) / 2));
        status = open_count(check, &earlier, zc_check_suffixes[i], others, options, error);
    }
    const zc_request last = last_term_of(request);
    if (status == ZC_OK)
        status = open_count(check, &last, zc_check_suffixes[ZC_CHECKED_TERMS - 1], others, options,
                            error);
    if (status == ZC_OK)
        warn_if_long(checked, check, options);
    return status;
}

static zc_status compare(const zc_computation *checked, zc_term_reader *reader,
                         const zc_computation *second, zc_error *error)
{
    const uint64_t n = second->plan.request.job.box.n[0];
    char where[48] = "";
    mpz_t ours, theirs;
    mpz_inits(ours, theirs, NULL);
    zc_read_count(theirs, &second->plan, &second->state);
    if (checked->plan.request.job.is_table) {
        zc_mpz_set_wide(ours, zc_read_term(reader, n));
        snprintf(where, sizeof where, " at n = %" PRIu64, n);
    } else {
        zc_read_count(ours, &checked->plan, &checked->state);
    }
    const bool agree = mpz_cmp(ours, theirs) == 0;
    if (!agree && error)
        gmp_snprintf(error->message, sizeof error->message,
                     "the check failed%s: %s gives %Zd but %s gives %Zd; trust neither", where,
                     zc_method_name(checked->plan.algorithm->method), ours,
                     zc_method_name(second->plan.algorithm->method), theirs);
    mpz_clears(ours, theirs, NULL);
    return agree ? ZC_OK : ZC_MISMATCH;
}

zc_status zc_check_run(zc_check *check, const zc_computation *checked, const zc_options *options,
                       zc_error *error)
{
    zc_term_reader reader;
    zc_start_terms(&reader, &checked->plan, &checked->state);
    zc_status status = ZC_OK;
    for (uint32_t i = 0; i < check->count && status == ZC_OK; i++) {
        status = zc_computation_run(&check->counts[i], options, error);
        if (status == ZC_OK)
            status = zc_computation_finish(&check->counts[i], options, error);
        if (status == ZC_OK)
            status = compare(checked, &reader, &check->counts[i], error);
    }
    /* The earlier terms' checkpoints go once all have agreed. */
    for (uint32_t i = 0; i + 1 < check->count && status == ZC_OK && options->checkpoint; i++)
        unlink(check->counts[i].checkpoint);
    return status;
}

void zc_check_clear(zc_check *check)
{
    while (check->count > 0)
        zc_computation_clear(&check->counts[--check->count]);
}
