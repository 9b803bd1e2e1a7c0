#include "count/remainder.h"

#include <stdlib.h>

/* Whether the figures of an axial orientation must be counted. */
static bool needs(const zc_request *request, zc_orientation orientation)
{
    return zc_has_several_subtotals(request) || !zc_takes(request->job.orientation, orientation);
}

size_t zc_remainder_bytes(const zc_request *request)
{
    return request->job.is_table ? 2 * zc_axial.bytes_of_table(request) : 0;
}

bool zc_remainder_start(zc_remainder *it, const zc_request *request, const zc_sink *sink,
                        const zc_options *options)
{
    *it = (zc_remainder){request, sink, zc_pace_start(options)};
    mpz_inits(it->values[ZC_ALIGNED], it->values[ZC_TURNED], it->values[ZC_OBLIQUE], NULL);
    if (request->job.is_table) /* its progress ends at the first term */
        it->pace.progress = NULL;
    for (zc_orientation o = ZC_ALIGNED; o <= ZC_TURNED; o++) {
        it->parts[o] = zc_request_for_orientation(request, o);
        if (request->job.is_table && needs(request, o) &&
            !(it->tables[o] = zc_axial_terms_new(&it->parts[o], &it->pace)))
            return false;
    }
    return true;
}

static bool count_axial(zc_remainder *it, zc_orientation o, uint64_t n)
{
    if (it->tables[o])
        return zc_axial_term(it->values[o], it->tables[o], n);
    return zc_axial.count(it->values[o], &it->parts[o], &it->pace) == ZC_OK;
}

int zc_give_remainder(uint64_t n, mpz_srcptr all, void *remainder)
{
    zc_remainder *const it = remainder;
    const zc_request *const request = it->request;
    mpz_set(it->values[ZC_OBLIQUE], all);
    for (zc_orientation o = ZC_ALIGNED; o <= ZC_TURNED; o++) {
        if (needs(request, o) && !count_axial(it, o, n))
            return 1;
        mpz_sub(it->values[ZC_OBLIQUE], it->values[ZC_OBLIQUE], it->values[o]);
    }
    const zc_orientation first = zc_has_several_subtotals(request) ? ZC_ALIGNED : ZC_OBLIQUE;
    for (zc_orientation o = first; o <= ZC_OBLIQUE; o++) {
        const zc_subtotal row = {o, .value = it->values[o], n, o == ZC_OBLIQUE};
        if (zc_takes(request->job.orientation, o) && !zc_give(it->sink, &row))
            return 1;
    }
    return 0;
}

void zc_remainder_clear(zc_remainder *it)
{
    mpz_clears(it->values[ZC_ALIGNED], it->values[ZC_TURNED], it->values[ZC_OBLIQUE], NULL);
    free(it->tables[ZC_ALIGNED]);
    free(it->tables[ZC_TURNED]);
}
