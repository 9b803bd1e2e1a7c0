/* The constants of growth, against exact counts, which share no code with them. */
#include "estimate/rules.h"
#include "support/testing.h"

static double estimate_of(zc_what what, const char *n, zc_status expected)
{
    zc_approximation estimate = {0};
    mpz_t index;
    mpz_init_set_str(index, n, 10);
    assert_int_equal(zc_estimate(&estimate, what, index, NULL), expected);
    mpz_clear(index);
    return estimate.value;
}

TEST(the_rules_are_exact_for_polynomials)
{
    const zc_rule rules[] = {zc_gauss_rule(13), zc_fejer_rule(26)};
    for (uint32_t r = 0; r < 2; r++)
        for (uint32_t degree = 0; degree < 26; degree++) {
            double sum = 0;
            for (uint32_t i = 0; i < rules[r].count; i++)
                sum += rules[r].weight[i] * pow(rules[r].node[i], degree);
            assert_true(fabs(sum * (degree + 1) - 1) < 1e-14);
        }
}

/* The records at 10^7 and 10^8. With the term in 1/n taken out, about ten digits must agree. */
TEST(the_records_tend_to_the_constants)
{
    static const double records[3][2] = {
        {2249765217553988415883658364876996.0, 224976366858400881807970519081575311384.0},
        {6007671804144683237136081817327448.0, 600766864707990355135731458725938474312.0},
        {1835076068398509662118646190587800.0, 183507535198085463233718743848535628554.0}};
    for (zc_what shape = ZC_CUBES; shape <= ZC_OCTAHEDRA; shape++) {
        zc_approximation constant;
        assert_ok(zc_estimate(&constant, shape, NULL, NULL));
        const double limit =
            (10 * records[shape][1] / pow(1e8 + 1, 5) - records[shape][0] / pow(1e7 + 1, 5)) / 9;
        assert_true(fabs(limit / constant.value - 1) < 2e-10);
    }
}

TEST(sums_and_sequences_keep_their_indexing)
{
    const zc_what whats[] = {ZC_A098928, ZC_A103158, ZC_A338791};
    for (size_t i = 0; i < ZC_LENGTH(whats); i++) {
        const double count = strtod(count_by(whats[i], cubic(20000), ZC_METHOD_AUTO).digits, NULL);

        /* The next index would be off by 5 / n. */
        assert_true(fabs(count / estimate_of(whats[i], "20000", ZC_OK) - 1) < 3.0 / 20000);
    }
}

/* The records at 10^5 and 10^6. Over N^5 they are about a ln N + b, so their slope is a.
 * The triangles take the same integral as the hexagons, and are a transcript of the manual. */
TEST(the_records_of_polygons_have_the_constant_for_their_slope)
{
    static const double records[2][2] = {
        {14544569766417267915529116.0, 1733923385456349712027871294556.0},
        {2840786779150691241817984.0, 342764833617117857091146065444.0}};
    const double low = 1e5 + 1, high = 1e6 + 1;
    for (zc_what shape = ZC_SQUARES; shape <= ZC_HEXAGONS; shape++) {
        const double *const counts = records[shape - ZC_SQUARES];
        zc_approximation a;
        assert_ok(zc_estimate(&a, shape, NULL, NULL));
        const double slope = (counts[1] / pow(high, 5) - counts[0] / pow(low, 5)) / log(high / low);
        assert_true(fabs(slope / a.value - 1) < 1e-4);
        assert_true(fabs(estimate_of(shape, "1000000", ZC_OK) / counts[1] - 1) < 1e-3);
    }
}

TEST(polygons_are_within_a_thousandth_at_every_size)
{
    const zc_what whats[] = {ZC_A103501, ZC_SQUARES, ZC_A338323};
    const char *const sizes[] = {"4", "1000", "3001", "12000"};
    for (size_t i = 0; i < ZC_LENGTH(whats); i++)
        for (size_t k = 0; k < ZC_LENGTH(sizes); k++) {
            const zc_box box = cubic(strtoull(sizes[k], NULL, 10));
            const double count = strtod(count_by(whats[i], box, ZC_METHOD_AUTO).digits, NULL);
            assert_true(fabs(estimate_of(whats[i], sizes[k], ZC_OK) / count - 1) < 1e-3);
        }
    assert_true(estimate_of(ZC_A334881, "0", ZC_OK) == 0);
}

TEST(what_has_no_estimate_is_refused)
{
    estimate_of(ZC_CUBE_POINTS, "5", ZC_INVALID);
    for (zc_what what = ZC_A000537; what < 99; what++)
        estimate_of(what, "5", ZC_INVALID);
    estimate_of(ZC_CUBES, "-1", ZC_INVALID);
    estimate_of(ZC_A098928, "0", ZC_INVALID);
    estimate_of(ZC_CUBES, "1000000000000000000000000000000000000000000000000000000000001",
                ZC_LIMIT);
}

RUN_TESTS(CASE(polygons_are_within_a_thousandth_at_every_size),
          CASE(the_records_of_polygons_have_the_constant_for_their_slope),
          CASE(the_rules_are_exact_for_polynomials), CASE(the_records_tend_to_the_constants),
          CASE(sums_and_sequences_keep_their_indexing), CASE(what_has_no_estimate_is_refused))
