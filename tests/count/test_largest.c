/* The checks that take seconds each. */
#include "support/counting.h"
#include "support/known.h"
#include "support/reference.h"

TEST(our_own_largest_values)
{
    const zc_kernel kernel = native_kernel_under_test(state);
    assert_int_equal(check_values(DATA "our-own.tsv", 100000, 100000, ZC_METHOD_SWEEP, kernel), 1);
    assert_int_equal(check_values(DATA "our-own.tsv", 100000, 1000000, ZC_METHOD_LINES, kernel), 2);
}

TEST(lines_agree_with_shifts_on_random_n_to_a_million)
{
    zc_random random = seeded(14);
    for (zc_what shape = ZC_CUBES; shape <= ZC_OCTAHEDRA; shape++) {
        decimal *const terms = table_by(shape, 1000000, ZC_METHOD_SHIFTS);
        for (int64_t most = 1000000; most > 2000; most = most * 2 / 5) {
            const uint64_t n = (uint64_t)random_between(&random, most / 2, most);
            assert_same(count_by(shape, cubic(n), ZC_METHOD_LINES), terms[n]);
        }
        if (shape == ZC_CUBES)
            assert_string_equal(terms[1000000].digits, "22497807073324792018664856328");
        free(terms);
    }
}

TEST(sheets_agree_with_shifts_in_few_terms_and_in_parts)
{
    enum { N = 349810, PARTS = 3 };
    const zc_job table = {ZC_A098928, true, .first = N - 1, .last = N};
    assert_true(digest_by(&table, ZC_METHOD_SHEETS, ZC_KERNEL_AUTO) ==
                digest_by(&table, ZC_METHOD_SHIFTS, ZC_KERNEL_AUTO));

    const zc_job count = {ZC_CUBES, false, cubic(N)};
    const char *const paths[PARTS] = {"sheets-1.part", "sheets-2.part", "sheets-3.part"};
    zc_options options = ZC_OPTIONS_INIT;
    options.method = ZC_METHOD_SHEETS;
    for (uint32_t i = 0; i < PARTS; i++)
        assert_ok(zc_run_part(&count, i + 1, PARTS, paths[i], &options, NULL));
    uint64_t merged = 0;
    assert_ok(zc_merge(paths, PARTS, digest, &merged, NULL, NULL));
    assert_true(merged == digest_by(&count, ZC_METHOD_SHIFTS, ZC_KERNEL_AUTO));
    for (uint32_t i = 0; i < PARTS; i++)
        remove(paths[i]);
}

TEST(sheets_agree_with_the_sweep_to_2000)
{
    check_sheets_up_to(2000, native_kernel_under_test(state));
}

TEST(sheets_agree_with_lines_on_random_n)
{
    zc_random random = seeded(22);
    for (uint32_t trial = 0; trial < 12; trial++) {
        const zc_what what = (zc_what)(trial % 3);
        const int64_t most = 800000 >> 2 * (trial / 3);
        const uint64_t n = (uint64_t)random_between(&random, most / 4, most);
        const decimal expected = count_by(what, cubic(n), ZC_METHOD_LINES);
        for (zc_kernel kernel = zc_best_kernel(); kernel <= ZC_KERNEL_PORTABLE; kernel++)
            assert_same(count_by_sheets(what, n, kernel), expected);
    }
}

/* That record was also computed by shifts. Here the trees have outgrown the cache. */
TEST(sheets_give_the_record_at_10_to_the_8)
{
    assert_string_equal(count_by(ZC_CUBES, cubic(100000000), ZC_METHOD_SHEETS).digits,
                        "224976366858400881807970519081575311384");
}

/* The longest lines of all, where the floating-point estimate is at its worst. */
TEST(the_longest_lines_at_the_limit)
{
    check_lines(3, cubic(ZC_MAX_WALK), 1, 0);
}

TEST(the_papers_method_is_right_past_side_5187)
{
    assert_same(count_by(ZC_CUBES, cubic(10000), ZC_METHOD_PAPER),
                count_by(ZC_CUBES, cubic(10000), ZC_METHOD_SWEEP));
    assert_same(count_by(ZC_TETRAHEDRA, cubic(7500), ZC_METHOD_PAPER),
                count_by(ZC_TETRAHEDRA, cubic(7500), ZC_METHOD_SWEEP));
}

TEST(a_table_of_cube_points_passes_2_to_the_128)
{
    decimal *const terms = table_with(ZC_CUBE_POINTS, 180000, NULL);
    assert_same(terms[180000], count_with(ZC_CUBE_POINTS, cubic(180000), NULL));
    assert_true(strtod(terms[180000].digits, NULL) > 0x1p128);
    free(terms);
}

RUN_TESTS(KERNEL_CASES(our_own_largest_values),
          CASE(lines_agree_with_shifts_on_random_n_to_a_million),
          CASE(sheets_agree_with_shifts_in_few_terms_and_in_parts),
          KERNEL_CASES(sheets_agree_with_the_sweep_to_2000),
          CASE(sheets_agree_with_lines_on_random_n), CASE(sheets_give_the_record_at_10_to_the_8),
          CASE(the_longest_lines_at_the_limit), CASE(the_papers_method_is_right_past_side_5187),
          CASE(a_table_of_cube_points_passes_2_to_the_128))
