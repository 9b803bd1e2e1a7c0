#include "count/answer.h"

#include "base/error.h"

/* A count for each term, and if they are split, for each orientation. */
static zc_status give_counts(const zc_algorithm *algorithm, const zc_request *request,
                             zc_pace *pace, const zc_sink *sink)
{
    const zc_orientation wanted = request->job.orientation;
    const bool is_split = zc_has_several_subtotals(request);
    const zc_orientation first = !is_split ? wanted : wanted ? ZC_TURNED : ZC_ALIGNED;
    const zc_orientation last = is_split ? ZC_OBLIQUE : wanted;
    mpz_t value;
    mpz_init(value);
    zc_status status = ZC_OK;
    for (uint64_t n = zc_first_term(request); n <= zc_last_term(request) && status == ZC_OK; n++) {
        zc_request part = request->job.is_table ? zc_request_for_term(request, n) : *request;
        part.purpose = ZC_TO_COUNT;
        for (zc_orientation o = first; o <= last && status == ZC_OK; o++) {
            part.job.orientation = o;
            status = algorithm->count(value, &part, pace);
            if (status == ZC_OK && !zc_give(sink, &(zc_subtotal){o, .value = value, n, o == last}))
                status = ZC_CANCELLED;
        }
    }
    mpz_clear(value);
    return status;
}

zc_status zc_answer(const zc_algorithm *algorithm, const zc_request *request, const zc_sink *sink,
                    const zc_options *options, zc_error *error)
{
    zc_pace pace = zc_pace_start(options);
    if (request->purpose == ZC_TO_SPLIT && request->key != ZC_BY_ORIENTATION)
        return zc_explain(algorithm->split(request, &pace, sink), error);
    if (request->job.is_table && algorithm->table)
        return zc_explain(algorithm->table(request, &pace, sink), error);
    return zc_explain(give_counts(algorithm, request, &pace, sink), error);
}
