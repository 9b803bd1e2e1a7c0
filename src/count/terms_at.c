#include "count/terms_at.h"

#include <stdlib.h>

#include "base/clock.h"
#include "base/error.h"
#include "base/pace.h"

bool zc_counts_are_sooner(zc_forecast *forecast, const zc_request *table, zc_indices indices,
                          const zc_options *options)
{
    zc_forecast whole = {0}, one;
    const bool has_table = zc_forecast_job(&whole, table, options, NULL) == ZC_OK;
    zc_u128 cost = 0;
    for (size_t i = indices.count; i-- > 0; cost += one.cost) {
        const zc_request term = zc_request_for_term(table, indices.at(indices.context, i));
        if (options->checkpoint || zc_forecast_job(&one, &term, options, NULL) != ZC_OK ||
            (has_table && cost + one.cost >= whole.cost))
            return false;
        if (i + 1 == indices.count)
            *forecast = one;
    }
    return indices.count > 0;
}

/* Makes one progress of the counts' own. */
typedef struct {
    const zc_options *options;
    double started;
    size_t done, terms;
} overall;

static int report(const zc_progress *of_one, void *context)
{
    const overall *const all = context;
    const zc_progress progress = zc_progress_between(
        0, ((double)all->done + of_one->fraction) / (double)all->terms, zc_now() - all->started);
    return all->options->progress(&progress, all->options->progress_context);
}

static bool repeats(zc_indices indices, size_t i)
{
    return i > 0 && indices.at(indices.context, i) == indices.at(indices.context, i - 1);
}

zc_status zc_count_terms(const zc_request *table, zc_indices indices, zc_term_fn on_term,
                         void *context, const zc_options *options, zc_error *error)
{
    overall all = {options, zc_now(), 0, indices.count};
    zc_options own = *options;
    own.progress = options->progress ? report : NULL;
    own.progress_context = &all;
    mpz_t *const terms = malloc(indices.count * sizeof *terms);
    zc_status status = terms ? ZC_OK : zc_out_of_memory(error);
    for (; all.done < all.terms && status == ZC_OK; all.done++) {
        const zc_request term = zc_request_for_term(table, indices.at(indices.context, all.done));
        mpz_init(terms[all.done]);
        if (!repeats(indices, all.done))
            status =
                zc_run_job(&term, &(zc_sink){zc_keep_term, NULL, terms[all.done]}, &own, error);
    }
    for (size_t i = 0; i < all.done; i++) {
        if (status == ZC_OK && !repeats(indices, i) &&
            on_term(indices.at(indices.context, i), terms[i], context) != 0)
            status = zc_cancelled(error);
        mpz_clear(terms[i]);
    }
    free(terms);
    return status;
}

/* ---- A table that is asked for ---- */

static uint64_t index_of_table(const void *job, size_t i)
{
    return ((const zc_job *)job)->first + i;
}

/* None unless it is the short end of a table, within the limit of a table. */
static zc_indices few_terms_of(const zc_request *request)
{
    const zc_job *const job = &request->job;
    const bool are_few = job->is_table && job->last - job->first < ZC_FEW_TERMS &&
                         job->first > job->last / 2 &&
                         zc_fastest(UINT32_MAX, request, ZC_KERNEL_AUTO);
    return (zc_indices){are_few ? job->last - job->first + 1 : 0, index_of_table, job};
}

zc_status zc_forecast_request(zc_forecast *forecast, const zc_request *request,
                              const zc_options *options, zc_error *error)
{
    return zc_counts_are_sooner(forecast, request, few_terms_of(request), options)
               ? ZC_OK
               : zc_forecast_job(forecast, request, options, error);
}

zc_status zc_run_request(const zc_request *request, zc_term_fn on_term, void *context,
                         const zc_options *options, zc_error *error)
{
    const zc_indices few = few_terms_of(request);
    return zc_counts_are_sooner(&(zc_forecast){0}, request, few, options)
               ? zc_count_terms(request, few, on_term, context, options, error)
               : zc_run_job(request, &(zc_sink){on_term, NULL, context}, options, error);
}
