#include "verify/comparison.h"

#include <string.h>

typedef struct {
    zc_comparison *result;
    const zc_claims *claims;
    size_t next; /* the first term that a later true value can bear on */
    mpz_t doubled;
} pass;

uint64_t zc_least_index(zc_what what)
{
    return zc_sequence_of(what)->is_oeis ? zc_first_index(what) : 0;
}

static bool holds(pass *p, mpz_srcptr found, mpz_srcptr truth, uint32_t power)
{
    if (power == 1)
        return mpz_cmp(found, truth) == 0;
    mpz_mul_2exp(p->doubled, power == 0 ? found : truth, 1);
    return mpz_cmp(p->doubled, power == 0 ? truth : found) == 0;
}

/* True terms come in ascending order. */
static int take_truth(uint64_t n, mpz_srcptr truth, void *context)
{
    pass *const p = context;
    zc_comparison *const result = p->result;
    const zc_claim *const terms = p->claims->terms;
    while (p->next < p->claims->count && terms[p->next].n + UINT64_C(1) < n)
        p->next++;
    for (size_t i = p->next; i < p->claims->count && terms[i].n <= n + 1; i++) {
        mpz_t view;
        const uint64_t shift = n + 1 - terms[i].n;
        for (uint32_t power = 0; power < 3; power++) {
            const bool wrong = !holds(p, zc_value_of(view, &terms[i]), truth, power);
            result->guesses[shift][power].tested++;
            result->guesses[shift][power].failed += wrong;
            result->guesses[shift][power].evidence += !wrong && terms[i].size != 0;
            if (wrong && shift == 1 && power == 1 && result->shown < ZC_MOST_SHOWN) {
                result->wrong[result->shown].term = &terms[i];
                mpz_init_set(result->wrong[result->shown++].expected, truth);
            }
        }
    }
    return 0;
}

/* The indices of the claims that have a true term; with `margin` 1, each between its neighbours. */
typedef struct {
    const zc_claims *claims;
    uint64_t least, most, margin;
} wanted;

static uint64_t index_at(const void *context, size_t i)
{
    const wanted *const w = context;
    const size_t each = 1 + 2 * w->margin, claim = i / each;
    const int64_t n = (int64_t)w->claims->terms[claim].n, margin = (int64_t)w->margin;

    /* Neighbours that overlap those of the claim before would make the indices fall. */
    const int64_t least = claim > 0 ? (int64_t)w->claims->terms[claim - 1].n + margin : 0;
    const int64_t index =
        zc_max(zc_max(n - margin + (int64_t)(i % each), least), (int64_t)w->least);
    return (uint64_t)zc_min(index, (int64_t)w->most);
}

static zc_indices indices_of(const wanted *w)
{
    return (zc_indices){w->claims->count * (1 + 2 * w->margin), index_at, w};
}

zc_status zc_open_comparison(zc_comparison *it, const zc_claims *claims, const zc_job *job,
                             const zc_options *options, zc_error *error)
{
    const uint64_t first = zc_least_index(claims->what), n = claims->terms[claims->count - 1].n;
    const wanted indices = {claims, first, n > first ? n : first};
    *it = (zc_comparison){claims,
                          {{claims->what, true, .first = first, indices.most, job->within,
                            job->up_to, job->orientation, job->side_squared}}};
    it->table.job.first = claims->terms[0].n > first ? claims->terms[0].n - 1 : first;
    zc_status status = zc_open_request(&it->table, &it->options, options, error);
    if (status != ZC_OK)
        return status;

    /* A count goes further than a table, so its refusal is the one to give. */
    const zc_request last = zc_request_for_term(&it->table, indices.most);
    status = zc_forecast_job(&it->forecast, &last, &it->options, error);
    it->by_counts = status == ZC_OK && zc_counts_are_sooner(&it->forecast, &it->table,
                                                            indices_of(&indices), &it->options);
    return status != ZC_OK || it->by_counts
               ? status
               : zc_forecast_job(&it->forecast, &it->table, &it->options, error);
}

/* The table, with the term after its last if that is within the limits too. */
static zc_request extended(const zc_comparison *it)
{
    zc_request table = it->table;
    table.job.last++;
    if (zc_read_request(&table, NULL) != ZC_OK)
        return it->table;
    const zc_request next = it->by_counts ? zc_request_for_term(&table, table.job.last) : table;
    return zc_forecast_job(&(zc_forecast){0}, &next, &it->options, NULL) == ZC_OK ? table
                                                                                  : it->table;
}

void zc_comparison_clear(zc_comparison *it)
{
    while (it->shown > 0)
        mpz_clear(it->wrong[--it->shown].expected);
    memset(it->guesses, 0, sizeof it->guesses);
}

zc_status zc_compare_claims(zc_comparison *it, zc_error *error)
{
    const zc_request table = extended(it);
    wanted indices = {it->claims, zc_least_index(it->claims->what), table.job.last};
    pass p = {it, it->claims};
    mpz_init(p.doubled);
    zc_status status =
        it->by_counts
            ? zc_count_terms(&table, indices_of(&indices), take_truth, &p, &it->options, error)
            : zc_run_job(&table, &(zc_sink){take_truth, NULL, &p}, &it->options, error);

    /* Only a file that is wrong throughout is worth three counts a term, to look for a shift. */
    const zc_hypothesis as_given = it->guesses[1][1];
    if (status == ZC_OK && it->by_counts && 2 * as_given.failed > as_given.tested) {
        zc_comparison_clear(it);
        p.next = 0;
        indices.margin = 1;
        status = zc_count_terms(&table, indices_of(&indices), take_truth, &p, &it->options, error);
    }
    mpz_clear(p.doubled);
    return status;
}
