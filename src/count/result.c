#include "count/result.h"

#include <stdlib.h>

#include "base/error.h"
#include "count/request.h"
#include "count/worker.h"

static void set_term(mpz_t term, zc_wide value, uint64_t divisor)
{
    zc_mpz_set_wide(term, value);
    if (divisor > 1)
        mpz_divexact_ui(term, term, divisor);
}

/* Terms `first` and up of a table, or the one term of a count. */
static zc_status each_term(const zc_computation *computation, uint64_t first, zc_term_fn on_term,
                           void *context, zc_error *error)
{
    const zc_job *const job = &computation->job;
    const zc_sequence *const sequence = computation->plan.sequence;
    mpz_t term;
    mpz_init(term);
    bool going = true;
    if (job->is_table) {
        const zc_histogram histogram = zc_histogram_of(&computation->plan, &computation->state);
        zc_terms terms = {&histogram};
        zc_wide value = zc_wide_from(0);
        for (uint64_t n = first; n <= job->last && going; n++) {
            while ((uint64_t)terms.n <= zc_grid_of(sequence, n))
                value = zc_next_term(&terms);
            set_term(term, value, sequence->divisor);
            going = on_term(n, term, context) == 0;
        }
    } else {
        set_term(term, zc_wide_load(computation->state.sum, ZC_WIDE_LIMBS),
                 (uint64_t)6 * sequence->divisor);
        going = on_term(job->box.n[0], term, context) == 0;
    }
    mpz_clear(term);
    return going ? ZC_OK : zc_cancelled(error);
}

int zc_keep_term(uint64_t n, mpz_srcptr value, void *result)
{
    (void)n;
    mpz_set(result, value);
    return 0;
}

static zc_status check(const zc_computation *computation, const zc_options *options,
                       zc_error *error)
{
    zc_job job;
    zc_options second = *options;
    second.check = false;
    zc_status status =
        zc_choose_check(&job, &second.method, &computation->job, computation->method, error);
    if (status != ZC_OK)
        return status;
    char *checkpoint = NULL;
    if (options->checkpoint && asprintf(&checkpoint, "%s.check", options->checkpoint) < 0)
        return zc_out_of_memory(error);
    second.checkpoint = checkpoint;

    mpz_t ours, theirs;
    mpz_inits(ours, theirs, NULL);
    each_term(computation, computation->job.last, zc_keep_term, ours, error);
    status = zc_run(&job, zc_keep_term, theirs, &second, error);
    if (status == ZC_OK && mpz_cmp(ours, theirs) != 0) {
        status = ZC_MISMATCH;
        if (error)
            gmp_snprintf(error->message, sizeof error->message,
                         "the check failed: %s gives %Zd but %s gives %Zd; trust neither",
                         zc_method_name(computation->method), ours, zc_method_name(second.method),
                         theirs);
    }
    mpz_clears(ours, theirs, NULL);
    free(checkpoint);
    return status;
}

zc_status zc_deliver(zc_computation *computation, zc_term_fn on_term, void *context,
                     const zc_options *options, zc_error *error)
{
    if (computation->job.is_table) {
        zc_histogram histogram = zc_histogram_of(&computation->plan, &computation->state);
        zc_histogram_scale(&histogram, computation->plan.scales);
    }
    const zc_status status = options->check ? check(computation, options, error) : ZC_OK;
    return status == ZC_OK ? each_term(computation, computation->job.first, on_term, context, error)
                           : status;
}
