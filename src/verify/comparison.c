#include "verify/comparison.h"

#include <math.h>

typedef struct {
    zc_comparison *result;
    const zc_claims *claims;
    size_t next; /* the first term that a later true value can bear on */
    mpz_t doubled;
} pass;

uint64_t zc_least_index(zc_what what)
{
    return zc_what_name(what)[0] == 'A' ? zc_first_index(what) : 0;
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

/* Whether the terms are so few that to count each, which needs no histogram, takes at most a few
 * times as long as their table. */
static bool is_sparse(const zc_claims *claims)
{
    const double last = (double)claims->terms[claims->count - 1].n;
    double cost = 0;
    for (size_t i = 0; i < claims->count; i++)
        cost += 100 * pow((double)claims->terms[i].n, 1.5);
    return last > (double)ZC_MAX_TABLE || cost < last * last;
}

/* Term by term; with `margin` 1, the neighbours of each too. */
static zc_status by_counts(pass *p, zc_what what, uint64_t margin, const zc_options *options,
                           zc_error *error)
{
    zc_status status = ZC_OK;
    uint64_t n = zc_least_index(what);
    for (size_t i = 0; i < p->claims->count && status == ZC_OK; i++) {
        const uint64_t index = p->claims->terms[i].n;
        for (n = n + margin < index ? index - margin : n; n <= index + margin && status == ZC_OK;
             n++) {
            const zc_job job = {.what = what, .box = {{n, n, n}}};
            status = zc_run(&job, take_truth, p, options, error);
            status = status == ZC_LIMIT && n > index ? ZC_OK : status;
        }
    }
    return status;
}

static zc_status by_table(pass *p, zc_what what, const zc_options *options, zc_error *error)
{
    const uint64_t last = p->claims->terms[p->claims->count - 1].n, first = zc_least_index(what);
    const zc_status status = zc_table(what, first, last + 1, take_truth, p, options, error);
    return status == ZC_LIMIT ? zc_table(what, first, last, take_truth, p, options, error) : status;
}

zc_status zc_validate_claims(const zc_claims *claims, const zc_options *options, zc_error *error)
{
    const uint64_t n = claims->terms[claims->count - 1].n, first = zc_least_index(claims->what);
    const zc_job job = {claims->what, !is_sparse(claims), {{n, n, n}}, first, n};
    return n < first ? ZC_OK : zc_validate(&job, options, error);
}

zc_status zc_compare_claims(zc_comparison *result, const zc_claims *claims,
                            const zc_options *options, zc_error *error)
{
    *result = (zc_comparison){0};
    const zc_what what = claims->what;
    pass p = {result, claims};
    mpz_init(p.doubled);
    const bool sparse = is_sparse(claims);
    zc_status status =
        sparse ? by_counts(&p, what, 0, options, error) : by_table(&p, what, options, error);

    /* Only a file that is wrong throughout is worth three counts a term, to look for a shift. */
    const zc_hypothesis as_given = result->guesses[1][1];
    if (status == ZC_OK && sparse && 2 * as_given.failed > as_given.tested) {
        zc_comparison_clear(result);
        p.next = 0;
        status = by_counts(&p, what, 1, options, error);
    }
    mpz_clear(p.doubled);
    return status;
}

void zc_comparison_clear(zc_comparison *result)
{
    for (size_t i = 0; i < result->shown; i++)
        mpz_clear(result->wrong[i].expected);
    *result = (zc_comparison){0};
}
