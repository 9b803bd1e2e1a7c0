/* The growth of the counts in {0..n}^3, with N = n + 1: about c N^5 solids, and a N^5 ln N
 * polygons. */
#include <inttypes.h>

#include "base/error.h"
#include "estimate/integral.h"
#include "request/sequences.h"

/* Along each coordinate. The first rule gives the result, to about 10^-15 of it. */
enum { GAUSS_NODES = 20, FEJER_NODES = 26 };

static bool has_estimate(const zc_sequence *sequence)
{
    return !sequence->by_points && !sequence->within && !sequence->up_to && !sequence->orientation;
}

static zc_status find_sequence(const zc_sequence **sequence, zc_what what, zc_error *error)
{
    *sequence = zc_sequence_of(what);
    if (!*sequence)
        return zc_fail(error, ZC_INVALID, "there is no shape or sequence number %d", (int)what);
    if (!has_estimate(*sequence))
        return zc_fail(error, ZC_INVALID,
                       "there is no estimate for %s, which is no count of all the figures in a "
                       "cubic grid; name a shape, solids or polygons",
                       (*sequence)->name);
    return ZC_OK;
}

/* Clausen's function: minus the integral of ln(2 sin(t / 2)) from 0, with that of ln t taken out.
 */
static double clausen(double angle, const zc_rule *rule)
{
    double mean = 0;
    for (uint32_t i = 0; i < rule->count; i++) {
        const double half = angle * rule->node[i] / 2;
        mean += rule->weight[i] * log(sin(half) / half);
    }
    return angle * (1 - log(angle) - mean);
}

/* The factor before the mean; see docs/mathematics.md. */
static double density_of(const zc_shape *shape, const zc_rule *rule)
{
    if (zc_is_solid(shape))
        return 1;
    return shape->ring == ZC_GAUSSIAN ? 3 * M_PI / (4 * clausen(M_PI / 2, rule))
                                      : 4 * M_PI / (15 * clausen(2 * M_PI / 3, rule));
}

static double constant_by(const zc_sequence *sequence, zc_rule rule)
{
    double sum = 0;
    for (uint32_t i = 0; i < sequence->shapes; i++) {
        const zc_shape *const shape = zc_shape_of((zc_what)(sequence->first_shape + i));
        sum += density_of(shape, &rule) * zc_mean_places(shape, &rule);
    }
    return sum / sequence->divisor;
}

zc_status zc_growth_constant(double *constant, zc_what what, zc_error *error)
{
    const zc_sequence *sequence;
    const zc_status status = find_sequence(&sequence, what, error);
    if (status != ZC_OK)
        return status;
    const double first = constant_by(sequence, zc_gauss_rule(GAUSS_NODES));
    const double second = constant_by(sequence, zc_fejer_rule(FEJER_NODES));
    if (!(fabs(first - second) <= first * pow(10, -ZC_ESTIMATE_DIGITS) / 2))
        return zc_fail(error, ZC_MISMATCH,
                       "the rule of Gauss gives %.16g but that of Fejer %.16g; trust neither",
                       first, second);
    *constant = first;
    return ZC_OK;
}

static zc_status check_index(const zc_sequence *sequence, mpz_srcptr n, zc_error *error)
{
    const uint32_t first = sequence->is_oeis ? sequence->first_index : 0;
    if (mpz_cmp_ui(n, first) < 0)
        return zc_fail(error, ZC_INVALID, "the estimate for %s starts at n = %" PRIu32,
                       sequence->name, first);
    mpz_t limit;
    mpz_init(limit);
    mpz_ui_pow_ui(limit, 10, ZC_MAX_ESTIMATE_POWER);
    const bool too_large = mpz_cmp(n, limit) > 0;
    mpz_clear(limit);
    return too_large ? zc_fail(error, ZC_LIMIT, "too large: the limit for an estimate is 10^%d",
                               ZC_MAX_ESTIMATE_POWER)
                     : ZC_OK;
}

zc_status zc_estimate(double *estimate, zc_what what, mpz_srcptr n, zc_error *error)
{
    const zc_sequence *sequence;
    double constant = 0;
    zc_status status = find_sequence(&sequence, what, error);
    if (status == ZC_OK)
        status = check_index(sequence, n, error);
    if (status == ZC_OK)
        status = zc_growth_constant(&constant, what, error);
    if (status != ZC_OK)
        return status;
    mpz_t power;
    mpz_init(power);
    mpz_add_ui(power, n, 1);
    mpz_sub_ui(power, power, sequence->lag);
    if (!zc_counts_solids(sequence))
        constant *= log(fmax(mpz_get_d(power), 1));
    mpz_pow_ui(power, power, 5);
    *estimate = constant * mpz_get_d(power);
    mpz_clear(power);
    return ZC_OK;
}

const char *zc_estimate_note(zc_what what)
{
    const zc_sequence *sequence;
    if (find_sequence(&sequence, what, NULL) != ZC_OK || zc_counts_solids(sequence))
        return NULL;
    return "for polygons, a (N + 1)^5 ln(N + 1) is the leading term only, and is not proved; it is "
           "4 to 7% off the count at N = 10^3, and 2 to 4% at 10^6";
}
