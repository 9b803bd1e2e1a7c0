#include "count/few_terms.h"

#include "base/clock.h"
#include "base/error.h"
#include "count/computation.h"
#include "count/terms.h"

/* More than a table at its limit is worth. */
enum { MOST_TERMS = 64 };

const zc_method_row *zc_row_for_few_terms(const zc_request *table, const zc_method_row *table_row,
                                          const zc_options *options)
{
    const zc_job *const job = &table->job;
    if (!job->is_table || job->last - job->first >= MOST_TERMS ||
        options->method != ZC_METHOD_AUTO || options->checkpoint || options->check)
        return NULL;
    const zc_request last = zc_request_for_term(table, job->last);
    const zc_method_row *row;
    if (zc_choose_row(&row, &last, ZC_METHOD_AUTO, options->kernel, NULL) != ZC_OK)
        return NULL;
    const zc_u128 by_counts =
        (job->last - job->first + 1) * zc_cost_by(row, &last, options->kernel);
    return by_counts < zc_cost_by(table_row, table, options->kernel) ? row : NULL;
}

/* Makes one progress of the counts' own. */
typedef struct {
    const zc_options *options;
    double started;
    uint64_t done, terms;
} overall;

static int report(const zc_progress *of_one, void *context)
{
    const overall *const all = context;
    const double fraction = ((double)all->done + of_one->fraction) / (double)all->terms;
    const double seconds = zc_now() - all->started;
    const zc_progress progress = {fraction, seconds,
                                  fraction > 0 ? seconds * (1 - fraction) / fraction : -1};
    return all->options->progress(&progress, all->options->progress_context);
}

static zc_status count_term(mpz_t term, const zc_request *request, const zc_method_row *row,
                            const zc_options *options, zc_error *error)
{
    zc_computation count = {0};
    zc_status status =
        zc_computation_open(&count, &(zc_order){request, row, 0, 1, 1, ""}, options, error);
    zc_budget budget = {0};
    if (status == ZC_OK)
        status = zc_computation_prepare(&count, &budget, options, error);
    if (status == ZC_OK)
        status = zc_check_budget(&budget, error);
    if (status == ZC_OK)
        status = zc_computation_run(&count, options, error);
    if (status == ZC_OK)
        zc_read_count(term, &count.plan, &count.state);
    zc_computation_clear(&count);
    return status;
}

zc_status zc_count_few_terms(const zc_request *table, const zc_method_row *row, zc_term_fn on_term,
                             void *context, const zc_options *options, zc_error *error)
{
    const uint64_t first = table->job.first;
    overall all = {options, zc_now(), 0, table->job.last - first + 1};
    zc_options own = *options;
    own.progress = options->progress ? report : NULL;
    own.progress_context = &all;
    mpz_t terms[MOST_TERMS];
    zc_status status = ZC_OK;
    for (; all.done < all.terms && status == ZC_OK; all.done++) {
        const zc_request request = zc_request_for_term(table, first + all.done);
        mpz_init(terms[all.done]);
        status = count_term(terms[all.done], &request, row, &own, error);
    }
    for (uint64_t i = 0; i < all.done; i++) {
        if (status == ZC_OK && on_term(first + i, terms[i], context) != 0)
            status = zc_cancelled(error);
        mpz_clear(terms[i]);
    }
    return status;
}
