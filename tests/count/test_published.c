/* The published counts. */
#include "support/published.h"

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

TEST(the_first_hundred_with_every_kernel_and_thread_count)
{
    zc_options options;
    for (uint32_t i = 0; nth_setting(&options, i); i++)
        for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++)
            check_table(shape, 100, &options);
}

TEST(the_first_terms_by_the_paper_and_by_brute_force)
{
    zc_options options = ZC_OPTIONS_INIT;
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        options.method = ZC_METHOD_PAPER;
        check_table(shape, 100, &options);
        options.method = ZC_METHOD_BRUTE;
        check_table(shape, 16, &options);
    }
}

TEST(the_larger_values)
{
    assert_int_equal(check_large_values(0, 10000, ZC_METHOD_SWEEP), 15);
}

RUN_TESTS(CASE(the_first_hundred_with_every_kernel_and_thread_count),
          CASE(the_first_terms_by_the_paper_and_by_brute_force), CASE(the_larger_values))
