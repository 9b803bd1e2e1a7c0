#include "verify/comparison.h"

#include "count/terms_at.h"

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

typedef struct {
    zc_request table; /* up to the last claim */
    zc_options options;
    wanted indices;
    bool by_counts, has_no_method;
} route;

/* Where there is no method to tell the costs, terms this far apart are counted one by one. */
enum { SPARSE = 1000 };

static zc_indices indices_of(const wanted *w)
{
    return (zc_indices){w->claims->count * (1 + 2 * w->margin), index_at, w};
}

static zc_status find_route(route *r, const zc_claims *claims, const zc_options *options,
                            zc_error *error)
{
    const uint64_t first = zc_least_index(claims->what), n = claims->terms[claims->count - 1].n;
    const uint64_t last = n > first ? n : first;
    *r = (route){{{claims->what, true, .first = first, .last = last}},
                 .indices = {claims, first, last}};
    zc_request spot = {{claims->what, .box = {{last, last, last}}}};
    zc_status status = zc_open_request(&spot, &r->options, NULL, options, error);
    if (status == ZC_OK && !zc_is_plain(&spot)) {
        r->has_no_method = true;
        r->by_counts =
            claims->count < last / SPARSE || zc_validate(&r->table.job, options, NULL) != ZC_OK;
        return zc_validate(&spot.job, options, error);
    }
    if (status == ZC_OK)
        status = zc_read_request(&r->table, NULL, &r->options, error);
    zc_forecast forecast;
    r->by_counts = status == ZC_OK &&
                   zc_counts_are_sooner(&forecast, &r->table, indices_of(&r->indices), &r->options);
    if (status != ZC_OK || r->by_counts)
        return status;

    /* A count goes further than a table, so its refusal is the one to give. */
    const zc_request term = zc_request_for_term(&r->table, last);
    return zc_forecast_job(&forecast, &term, &r->options, error);
}

/* Whether the term after the last is within the limits too. */
static bool reaches_further(const route *r)
{
    zc_job job = r->table.job;
    job.is_table = !r->by_counts;
    job.box.n[0] = job.box.n[1] = job.box.n[2] = ++job.last;
    return zc_validate(&job, &r->options, NULL) == ZC_OK;
}

static zc_status count_each(const route *r, pass *p, zc_error *error)
{
    const zc_indices indices = indices_of(&r->indices);
    if (!r->has_no_method)
        return zc_count_terms(&r->table, indices, take_truth, p, &r->options, error);
    zc_status status = ZC_OK;
    for (size_t i = 0; i < indices.count && status == ZC_OK; i++) {
        const uint64_t n = index_at(&r->indices, i);
        if (i == 0 || n != index_at(&r->indices, i - 1))
            status = zc_run(&(zc_job){r->table.job.what, .box = {{n, n, n}}}, take_truth, p,
                            &r->options, error);
    }
    return status;
}

zc_status zc_validate_claims(const zc_claims *claims, const zc_options *options, zc_error *error)
{
    return find_route(&(route){0}, claims, options, error);
}

zc_status zc_compare_claims(zc_comparison *result, const zc_claims *claims,
                            const zc_options *options, zc_error *error)
{
    *result = (zc_comparison){0};
    route r;
    zc_status status = find_route(&r, claims, options, error);
    if (status != ZC_OK)
        return status;
    pass p = {result, claims};
    mpz_init(p.doubled);
    r.indices.most += reaches_further(&r);
    status = r.by_counts ? count_each(&r, &p, error)
                         : zc_table(claims->what, r.indices.least, r.indices.most, take_truth, &p,
                                    options, error);

    /* Only a file that is wrong throughout is worth three counts a term, to look for a shift. */
    const zc_hypothesis as_given = result->guesses[1][1];
    if (status == ZC_OK && r.by_counts && 2 * as_given.failed > as_given.tested) {
        zc_comparison_clear(result);
        p.next = 0;
        r.indices.margin = 1;
        status = count_each(&r, &p, error);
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
