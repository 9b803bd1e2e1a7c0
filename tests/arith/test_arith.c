/* The fixed-width arithmetic, against GMP and against direct search. */
#include "arith/quadratic.h"
#include "arith/scales.h"
#include "arith/two_squares.h"
#include "support/testing.h"

/* Often all ones or all zeros in a half, where carries go wrong. */
static zc_u128 random_limbs(zc_random *random)
{
    zc_u128 value = 0;
    for (uint32_t half = 0; half < 2; half++) {
        const uint64_t choices[] = {0, UINT64_MAX, zc_random_next(random)};
        value = value << 64 | choices[random_between(random, 0, 2)];
    }
    return value;
}

TEST(wide_integers_agree_with_gmp)
{
    zc_random random = seeded(1);
    mpz_t expected, other;
    mpz_inits(expected, other, NULL);
    for (uint32_t trial = 0; trial < 5000; trial++) {
        const zc_u128 a = random_limbs(&random), b = random_limbs(&random);
        const zc_wide c = {random_limbs(&random), random_limbs(&random)};
        const uint64_t factor = (uint64_t)random_limbs(&random);
        zc_mpz_set_wide(expected, zc_wide_from(a));
        zc_mpz_set_wide(other, zc_wide_from(b));
        mpz_mul(expected, expected, other);
        zc_mpz_set_wide(other, c);
        mpz_add(expected, expected, other);
        mpz_submul_ui(expected, other, factor);
        mpz_fdiv_r_2exp(expected, expected, 256);
        const zc_wide found =
            zc_wide_subtract(zc_wide_add(zc_wide_product(a, b), c), zc_wide_times(c, factor));
        assert_same(decimal_of_wide(found), decimal_of(expected));
    }
    mpz_clears(expected, other, NULL);
}

TEST(square_roots_are_exact_beside_squares)
{
    zc_random random = seeded(2);
    for (uint32_t trial = 0; trial < 2000; trial++) {
        const int64_t root =
            random_between(&random, 2, INT64_C(1) << random_between(&random, 2, 61));
        const zc_i128 square = (zc_i128)root * root;
        assert_int_equal(zc_exact_sqrt(square), root);
        assert_int_equal(zc_sqrt(square - 1), root - 1);
        assert_int_equal(zc_exact_sqrt(square + 1), -1);
    }
}

TEST(quadratic_gcd_finds_a_planted_factor)
{
    zc_random random = seeded(3);
    for (uint32_t trial = 0; trial < 2000; trial++) {
        const zc_ring ring = trial % 2 ? ZC_EISENSTEIN : ZC_GAUSSIAN;
        const int64_t size = INT64_C(1) << random_between(&random, 1, 55);
        const zc_quadratic factor = {random_between(&random, 1, size),
                                     random_between(&random, -size, size)};
        const zc_quadratic a = {random_between(&random, 1, size),
                                random_between(&random, -size, size)};
        const zc_quadratic coprime = {a.x + 1, a.y};
        const zc_quadratic gcd = zc_quadratic_gcd(ring, zc_quadratic_product(ring, factor, a),
                                                  zc_quadratic_product(ring, factor, coprime));
        const zc_quadratic unit = zc_quadratic_divide(ring, gcd, factor);
        assert_int_equal(zc_norm(ring, (int64_t)unit.x, (int64_t)unit.y), 1);
    }
}

TEST(two_squares_agree_with_search)
{
    for (int64_t n = 1; n < 6000; n++) {
        zc_square_pair pairs[ZC_MAX_SQUARE_PAIRS];
        const zc_factors factors = zc_factor((uint64_t)n);
        const uint32_t count = zc_two_squares(pairs, &factors, NULL);
        uint32_t found = 0;
        for (int64_t x = 0; 2 * x * x <= n; x++)
            if (zc_exact_sqrt(n - x * x) >= 0) {
                assert_true(found < count);
                assert_int_equal(pairs[found].small, x);
                assert_int_equal(pairs[found++].large, zc_exact_sqrt(n - x * x));
            }
        assert_int_equal(found, count);
    }
}

TEST(sums_over_scales_agree_with_the_sieve)
{
    enum { LAST = 3000000 };
    uint8_t *const sieve = zc_scale_sieve(LAST);
    int8_t *const moebius = zc_odd_moebius(LAST);
    assert_true(zc_sieve_has(sieve, 8) && zc_sieve_has(sieve, 60) && !zc_sieve_has(sieve, 18));
    zc_power_sums direct = {{{0}}};
    for (uint64_t t = 1; t <= LAST; t++) {
        zc_u128 power = zc_sieve_has(sieve, t);
        for (uint32_t j = 0; j < 4; j++, power *= t)
            direct.of_power[j].low += power;
        if (t < 300 || t % 100000 == 0) {
            const zc_power_sums closed = zc_scale_power_sums(t, moebius);
            assert_memory_equal(&closed, &direct, sizeof direct);
        }
    }
    free(sieve);
    free(moebius);
}

TEST(the_random_stream_is_splitmix64)
{
    /* The reference implementation's first outputs from state 0. */
    zc_random random = {0};
    assert_true(zc_random_next(&random) == UINT64_C(0xe220a8397b1dcdaf));
    assert_true(zc_random_next(&random) == UINT64_C(0x6e789e6aa1b965f4));
}

RUN_TESTS(CASE(wide_integers_agree_with_gmp), CASE(square_roots_are_exact_beside_squares),
          CASE(quadratic_gcd_finds_a_planted_factor), CASE(two_squares_agree_with_search),
          CASE(sums_over_scales_agree_with_the_sieve), CASE(the_random_stream_is_splitmix64))
