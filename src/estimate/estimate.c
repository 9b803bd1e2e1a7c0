/* The growth of the counts in {0..n}^3, with N = n + 1: about c N^5 solids, and
 * N^5 (a ln N + b) polygons. Integrals give c and a. The few smallest planes decide b, so it comes
 * from an exact count. */
#include <inttypes.h>
#include <stdlib.h>

#include "base/error.h"
#include "estimate/integral.h"
#include "request/sequences.h"

/* The digits of a result, and the nodes along each coordinate that give them. */
typedef struct {
    uint32_t digits, gauss_nodes, fejer_nodes;
    double agreement; /* of the two rules, relative */
} precision;

static const precision OF_AN_INTEGRAL = {13, 20, 26, 5e-14}, OF_POLYGONS = {4, 6, 8, 2e-5};

/* The term that gives b. It takes milliseconds, and b is then right to 1 part in 10^5 of the count
 * at any greater n. */
enum { COUNTED_TERM = 3000 };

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

static zc_status find_constant(double *constant, const zc_sequence *sequence, precision wanted,
                               zc_error *error)
{
    const double first = constant_by(sequence, zc_gauss_rule(wanted.gauss_nodes));
    const double second = constant_by(sequence, zc_fejer_rule(wanted.fejer_nodes));
    if (!(fabs(first - second) <= first * wanted.agreement))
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

/* The N of term n. */
static double points_of(const zc_sequence *sequence, double n)
{
    return n + 1 - sequence->lag;
}

/* Up to COUNTED_TERM, where the formula is not yet close, this is the count itself. */
static zc_status grow_polygons(double *value, double a, zc_what what, double n, zc_error *error)
{
    const zc_sequence *const sequence = zc_sequence_of(what);
    mpz_t count;
    mpz_init(count);
    const zc_status status = zc_count(count, what, (uint64_t)fmin(n, COUNTED_TERM), NULL, error);
    *value = mpz_get_d(count);
    mpz_clear(count);
    if (n > (double)COUNTED_TERM) {
        const double counted = points_of(sequence, COUNTED_TERM), points = points_of(sequence, n);
        const double b = *value / pow(counted, 5) - a * log(counted);
        *value = pow(points, 5) * (a * log(points) + b);
    }
    return status;
}

static zc_approximation rounded(double value, uint32_t digits)
{
    char text[32];
    snprintf(text, sizeof text, "%.*e", (int)digits - 1, value);
    return (zc_approximation){strtod(text, NULL), digits};
}

zc_status zc_estimate(zc_approximation *estimate, zc_what what, mpz_srcptr n, zc_error *error)
{
    const zc_sequence *sequence;
    zc_status status = find_sequence(&sequence, what, error);
    if (status == ZC_OK && n)
        status = check_index(sequence, n, error);
    if (status != ZC_OK)
        return status;
    const bool of_polygons = n && !zc_counts_solids(sequence);
    precision wanted = of_polygons ? OF_POLYGONS : OF_AN_INTEGRAL;
    double value = 0;
    status = find_constant(&value, sequence, wanted, error);
    if (status == ZC_OK && of_polygons) {
        status = grow_polygons(&value, value, what, mpz_get_d(n), error);

        /* A small count has no decimals. */
        wanted.digits = (uint32_t)fmin(wanted.digits, 1 + log10(fmax(value, 1)));
    } else if (n) {
        value *= pow(points_of(sequence, mpz_get_d(n)), 5);
    }
    *estimate = rounded(value, wanted.digits);
    return status;
}
