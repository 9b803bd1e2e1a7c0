/* zc_verify: a finding for each of the first faults, then a verdict. */

/* gmp.h declares gmp_vsnprintf only after these. */
#include <stdarg.h>
#include <stdio.h>

#include <inttypes.h>
#include <string.h>

#include "array.h"
#include "base/error.h"
#include "base/options.h"
#include "verify/comparison.h"

enum { NANOSECONDS_OF_A_MOMENT = 100000000 };

const char *zc_finding_name(zc_finding_kind kind)
{
    static const char *const names[] = {"wrong",   "early",   "repeat", "gap", "fall",
                                        "shifted", "doubled", "halved", "ok",  "failed"};
    return (size_t)kind < ZC_LENGTH(names) ? names[kind] : NULL;
}

typedef struct {
    const zc_claims *claims; /* sorted by index */
    zc_finding_fn on_finding;
    void *context;
    bool is_spot, cancelled;
    uint64_t faults[ZC_FINDING_FALL + 1]; /* of the indices */
    zc_error name, verdict;               /* the name is that of the sequence, with the filter */
} reporter;

static void report(reporter *r, zc_finding finding, const zc_claim *term, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gmp_vsnprintf(r->verdict.message, sizeof r->verdict.message, format, arguments);
    va_end(arguments);
    mpz_t view;
    finding.message = r->verdict.message;
    finding.what = r->claims->what;
    if (term) {
        finding.line = term->line;
        finding.n = term->n;
        finding.value = zc_value_of(view, term);
    }
    r->cancelled = r->cancelled || (r->on_finding && r->on_finding(&finding, r->context) != 0);
}

static bool is_shown(reporter *r, zc_finding_kind kind)
{
    return ++r->faults[kind] <= ZC_MOST_SHOWN;
}

static void check_index(reporter *r, const zc_claim *term, const zc_claim *before)
{
    const zc_what what = r->claims->what;
    const uint64_t n = term->n, last = before ? before->n : n;
    const bool repeats = before && n == last;
    if (n < zc_least_index(what) && is_shown(r, ZC_FINDING_EARLY))
        report(r, (zc_finding){ZC_FINDING_EARLY}, term,
               "%s has no a(%" PRIu64 "); it starts at n = %" PRIu64, zc_what_name(what), n,
               zc_least_index(what));
    if (repeats && is_shown(r, ZC_FINDING_REPEAT))
        report(r, (zc_finding){ZC_FINDING_REPEAT}, term,
               "n = %" PRIu64 " is repeated from line %" PRIu64, n, before->line);
    if (r->is_spot)
        return;
    if (term->falls && !repeats && is_shown(r, ZC_FINDING_FALL))
        report(r, (zc_finding){ZC_FINDING_FALL}, term,
               "n falls to %" PRIu64 "; the indices of a b-file must rise", n);
    if (n <= last + 1 || !is_shown(r, ZC_FINDING_GAP))
        return;
    if (n == last + 2)
        report(r, (zc_finding){ZC_FINDING_GAP}, term, "a gap: n = %" PRIu64 " is missing", n - 1);
    else
        report(r, (zc_finding){ZC_FINDING_GAP}, term,
               "a gap: n = %" PRIu64 " to %" PRIu64 " are missing", last + 1, n - 1);
}

static void check_indices(reporter *r)
{
    for (size_t i = 0; i < r->claims->count; i++)
        check_index(r, &r->claims->terms[i], i > 0 ? &r->claims->terms[i - 1] : NULL);
}

/* The simplest mistake that accounts for every term, but for zeros before the sequence's start. */
static void explain(reporter *r, const zc_comparison *result)
{
    static const uint8_t order[8][2] = {{2, 1}, {0, 1}, {1, 2}, {1, 0},
                                        {2, 2}, {2, 0}, {0, 2}, {0, 0}};
    static const char *const shifts[] = {"n-1", "n", "n+1"};
    static const char *const factors[] = {" / 2", "", " * 2"};
    static const char *const scalings[] = {"halved", "", "doubled"};
    uint64_t nonzero = 0;
    for (size_t i = 0; i < r->claims->count; i++)
        nonzero += r->claims->terms[i].size != 0;
    for (uint32_t i = 0; i < 8 && nonzero > 0; i++) {
        const int32_t shift = order[i][0], power = order[i][1];
        const zc_hypothesis guess = result->guesses[shift][power];
        if (guess.failed > 0 || guess.evidence < nonzero)
            continue;
        const zc_finding_kind scaled = power == 0 ? ZC_FINDING_HALVED : ZC_FINDING_DOUBLED;
        report(r,
               (zc_finding){shift == 1 ? scaled : ZC_FINDING_SHIFTED, .shift = shift - 1,
                            .power = power - 1},
               NULL, "the terms are right but %s%s%s: the file has a(n) = %s(%s)%s",
               shift != 1 ? "shifted by one index" : "", shift != 1 && power != 1 ? " and " : "",
               scalings[power], zc_what_name(r->claims->what), shifts[shift], factors[power]);
        return;
    }
}

static bool give_verdict(reporter *r, const zc_comparison *result)
{
    const zc_claims *const claims = r->claims;
    const char *const name = r->name.message;
    const uint64_t wrong = result->guesses[1][1].failed + r->faults[ZC_FINDING_EARLY];
    const bool each_once = r->faults[ZC_FINDING_GAP] + r->faults[ZC_FINDING_REPEAT] == 0;
    const bool right = wrong == 0 && each_once && r->faults[ZC_FINDING_FALL] == 0;
    zc_finding verdict = {right ? ZC_FINDING_OK : ZC_FINDING_FAILED, .terms = claims->count,
                          .wrong = wrong, .first = claims->terms[0].n,
                          .last = claims->terms[claims->count - 1].n};
    char note[128];
    const uint64_t offset = zc_least_index(claims->what);
    snprintf(note, sizeof note,
             "the file starts at n = %" PRIu64 ", after the offset %" PRIu64 " of %s",
             verdict.first, offset, zc_what_name(claims->what));
    if (right && !r->is_spot && result->table.sequence->is_oeis && verdict.first > offset)
        verdict.note = note;
    if (wrong > 0)
        explain(r, result);
    if (right)
        report(r, verdict, NULL, "ok: all %zu terms of %s are right, %sn = %" PRIu64 " to %" PRIu64,
               claims->count, name, r->is_spot ? "at spots from " : "", verdict.first,
               verdict.last);
    else if (wrong > 0)
        report(r, verdict, NULL, "failed: %" PRIu64 " of %zu terms of %s %s wrong", wrong,
               claims->count, name, wrong == 1 ? "is" : "are");
    else
        report(r, verdict, NULL, "failed: the %zu values of %s are right, but %s", claims->count,
               name, each_once ? "they are out of order" : "not each index comes once");
    return right;
}

static zc_status verify_sorted(reporter *r, const zc_job *job, const zc_options *options,
                               zc_error *error)
{
    zc_comparison result;
    zc_status status = zc_open_comparison(&result, r->claims, job, options, error);
    if (status != ZC_OK)
        return status;
    const zc_job *const asked =
        result.table.sequence->is_oeis ? &(zc_job){.orientation = job->orientation} : job;
    zc_describe(&r->name, "%s%s%s%s%s%s%s",
                asked->orientation ? zc_orientation_name(asked->orientation) : "",
                asked->orientation ? " " : "", zc_what_name(r->claims->what),
                asked->within ? " within a " : "",
                asked->within ? zc_within_name(asked->within) : "", asked->up_to ? " up to " : "",
                asked->up_to ? zc_up_to_name(asked->up_to) : "");
    const bool may_be_long = result.forecast.cost > NANOSECONDS_OF_A_MOMENT;
    if (may_be_long)
        check_indices(r);
    status = r->cancelled ? ZC_OK : zc_compare_claims(&result, error);
    for (size_t i = 0; i < result.shown && status == ZC_OK; i++) {
        const zc_wrong_term *const wrong = &result.wrong[i];
        mpz_t view;
        report(r, (zc_finding){ZC_FINDING_WRONG, .expected = wrong->expected}, wrong->term,
               "a(%" PRIu64 ") is %Zd but should be %Zd", wrong->term->n,
               zc_value_of(view, wrong->term), wrong->expected);
    }
    if (status == ZC_OK && !may_be_long)
        check_indices(r);
    if (status == ZC_OK && !give_verdict(r, &result))
        status = zc_fail(error, ZC_NO, "%s", r->verdict.message);
    zc_comparison_clear(&result);
    return r->cancelled ? zc_cancelled(error) : status;
}

static int by_index(const void *first, const void *second)
{
    const zc_claim *const a = first, *const b = second;
    return a->n != b->n ? (a->n > b->n) - (a->n < b->n) : (a->line > b->line) - (a->line < b->line);
}

zc_status zc_verify(const zc_claims *claims, const zc_job *job, bool spots,
                    zc_finding_fn on_finding, void *context, const zc_options *options,
                    zc_error *error)
{
    if (!zc_what_name(claims->what) || claims->count == 0)
        return zc_fail(error, ZC_INVALID, "there is no %s to verify",
                       claims->count ? "such sequence" : "term");
    if (options && options->checkpoint) /* it holds one job, and there may be many */
        return zc_fail(error, ZC_INVALID, "verify keeps no checkpoint");

    zc_claims sorted = *claims;
    bool rises = true;
    for (size_t i = 1; i < claims->count; i++)
        rises = rises && claims->terms[i - 1].n <= claims->terms[i].n;
    zc_claim *const copy = rises ? NULL : malloc(claims->count * sizeof *copy);
    if (!rises && !copy)
        return zc_out_of_memory(error);
    if (copy) {
        sorted.terms = memcpy(copy, claims->terms, claims->count * sizeof *copy);
        qsort(copy, claims->count, sizeof *copy, by_index);
    }
    const zc_status status = verify_sorted(&(reporter){&sorted, on_finding, context, spots},
                                           job ? job : &(zc_job){0}, options, error);
    free(copy);
    return status;
}
