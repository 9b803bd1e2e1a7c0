#include "count/terms.h"

#include "base/error.h"
#include "count/printing.h"

void zc_start_terms(zc_term_reader *reader, const zc_plan *plan, const zc_state *state)
{
    *reader = (zc_term_reader){
        plan->request.sequence, zc_histogram_of(plan, state), {&reader->histogram}};
}

zc_wide zc_read_term(zc_term_reader *reader, uint64_t n)
{
    while ((uint64_t)reader->counts.n <= zc_grid_of(reader->sequence, n))
        zc_next_count(&reader->counts);
    const zc_wide count = reader->counts.difference[0];
    if (reader->sequence->divisor == 1)
        return count;
    mp_limb_t limbs[ZC_WIDE_LIMBS];
    zc_wide_store(limbs, ZC_WIDE_LIMBS, count);
    mpn_divrem_1(limbs, 0, limbs, ZC_WIDE_LIMBS, reader->sequence->divisor);
    return zc_wide_load(limbs, ZC_WIDE_LIMBS);
}

void zc_read_count(mpz_t count, const zc_plan *plan, const zc_state *state)
{
    const uint64_t divisor = (uint64_t)6 * plan->request.sequence->divisor;
    zc_mpz_set_wide(count, zc_wide_load(state->sum, ZC_WIDE_LIMBS));
    mpz_tdiv_q_ui(count, count, divisor);
}

static zc_wide next_for_printing(void *reader, uint64_t n)
{
    return zc_read_term(reader, n);
}

zc_status zc_deliver(const zc_plan *plan, const zc_state *state, zc_term_fn on_term, void *context,
                     const zc_options *options, zc_error *error)
{
    const zc_job *const job = &plan->request.job;
    zc_term_reader reader;
    zc_start_terms(&reader, plan, state);
    if (job->is_table && on_term == zc_print_term) {
        const zc_status status = zc_print_terms(context, job->first, job->last, next_for_printing,
                                                &reader, options, error);
        if (status != ZC_NO_MEMORY) /* a term at a time is slower, but needs none */
            return status;
    }
    mpz_t term;
    mpz_init(term);
    bool going = true;
    if (!job->is_table) {
        zc_read_count(term, plan, state);
        going = on_term(job->box.n[0], term, context) == 0;
    }
    for (uint64_t n = job->first; job->is_table && n <= job->last && going; n++) {
        zc_mpz_set_wide(term, zc_read_term(&reader, n));
        going = on_term(n, term, context) == 0;
    }
    mpz_clear(term);
    return going ? ZC_OK : zc_cancelled(error);
}
