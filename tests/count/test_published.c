/* Known counts: those that others published, and larger ones from programs of our own. */
#include "support/known.h"

static void check_table(zc_what shape, uint64_t last, const zc_options *options)
{
    decimal *const terms = table_with(shape, last, options);
    uint64_t n = 0;
    for (data_file file = open_data(DATA "counts.tsv"); next_row(&file);)
        if (++n <= last) {
            assert_string_equal(terms[n].digits, file.field[1 + shape]);
            if (options->method == ZC_METHOD_AUTO || n % 10 == 0)
                assert_string_equal(count_with(shape, cubic(n), options).digits,
                                    file.field[1 + shape]);
        }
    assert_int_equal(n, 100);
    assert_string_equal(terms[0].digits, "0");
    free(terms);
}

TEST(the_published_hundred_on_any_threads)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_options options;
    for (uint32_t i = 0; nth_setting(&options, kernel, i); i++)
        for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++)
            check_table(shape, 100, &options);
}

TEST(the_published_terms_by_every_method)
{
    zc_options options = ZC_OPTIONS_INIT;
    for (options.method = ZC_METHOD_SWEEP; zc_method_name(options.method); options.method++)
        for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
            const uint64_t limit = zc_method_limit(options.method, &(zc_job){shape, true});
            if (limit > 0)
                check_table(shape, limit < 100 ? 16 : 100, &options);
        }
}

TEST(the_published_cube_points)
{
    const zc_kernel kernel = kernel_under_test(state);
    assert_int_equal(check_values(DATA "cube-points.tsv", 0, 50, ZC_METHOD_SWEEP, kernel), 6);
    assert_int_equal(check_values(DATA "cube-points.tsv", 0, 50, ZC_METHOD_LINES, kernel), 6);
}

TEST(our_own_larger_values)
{
    const zc_kernel kernel = native_kernel_under_test(state);
    assert_int_equal(check_values(DATA "our-own.tsv", 0, 10000, ZC_METHOD_SWEEP, kernel), 9);
}

RUN_TESTS(KERNEL_CASES(the_published_hundred_on_any_threads),
          CASE(the_published_terms_by_every_method), KERNEL_CASES(the_published_cube_points),
          KERNEL_CASES(our_own_larger_values))
