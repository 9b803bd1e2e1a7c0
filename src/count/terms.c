#include "count/terms.h"

void zc_start_terms(zc_term_reader *reader, const zc_plan *plan, const zc_state *state)
{
    *reader = (zc_term_reader){plan->request.sequence,
                               zc_histogram_of(plan, state),
                               {&reader->histogram, zc_counts_once(&plan->request)},
                               zc_divisor_of(plan) * plan->request.sequence->divisor};
}

zc_wide zc_read_term(zc_term_reader *reader, uint64_t n)
{
    while ((uint64_t)reader->counts.n <= zc_size_at(reader->sequence, n))
        zc_next_count(&reader->counts);
    const zc_wide count = reader->counts.difference[0];
    if (reader->divisor == 1)
        return count;
    mp_limb_t limbs[ZC_WIDE_LIMBS];
    zc_wide_store(limbs, ZC_WIDE_LIMBS, count);
    mpn_divrem_1(limbs, 0, limbs, ZC_WIDE_LIMBS, reader->divisor);
    return zc_wide_load(limbs, ZC_WIDE_LIMBS);
}
