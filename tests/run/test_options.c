/* No call takes options or a filter that did not start from their initialiser. */
#include <string.h>

#include "support/testing.h"

static const zc_box box = {{3, 3, 3}};

static void assert_refused(zc_status status, const zc_error *error)
{
    assert_int_equal(status, ZC_INVALID);
    assert_non_null(strstr(error->message, "_INIT"));
}

static void try_calls_with_a_filter(const zc_filter *filter, const zc_options *options)
{
    const zc_job job = {ZC_CUBES, .box = box};
    zc_iterator *iterator;
    zc_error e;
    assert_refused(zc_run_filtered(&job, filter, NULL, NULL, options, &e), &e);
    assert_refused(zc_breakdown(ZC_CUBES, box, ZC_BY_SIZE, filter, NULL, NULL, options, &e), &e);
    assert_refused(zc_list_with(ZC_CUBES, box, filter, NULL, NULL, options, &e), &e);
    assert_refused(zc_iterator_new(&iterator, ZC_CUBES, box, filter, options, &e), &e);
}

TEST(options_without_a_size_are_refused)
{
    const zc_options *const options = &(zc_options){.check = true};
    const zc_job job = {ZC_CUBES, .box = box};
    const zc_sides sides = {1, 9};
    zc_method method;
    zc_error e;
    mpz_t value;
    mpz_init_set_ui(value, 1);
    zc_claims *const claims = zc_claims_new(ZC_CUBES);
    assert_ok(zc_claims_add(claims, 1, value, NULL));
    assert_refused(zc_verify(claims, NULL, NULL, options, &e), &e);
    assert_refused(zc_verify_spot(claims, NULL, NULL, options, &e), &e);
    assert_refused(zc_count(value, ZC_CUBES, 0, options, &e), &e);
    assert_refused(zc_count_box(value, ZC_CUBES, box, options, &e), &e);
    assert_refused(zc_table(ZC_CUBES, 1, 3, NULL, NULL, options, &e), &e);
    assert_refused(zc_validate(&job, options, &e), &e);
    assert_refused(zc_choose_method(&method, &job, options, &e), &e);
    assert_refused(zc_run(&job, NULL, NULL, options, &e), &e);
    assert_refused(zc_run_part(&job, 1, 1, "options.part", options, &e), &e);
    assert_ok(zc_run_part(&job, 1, 1, "options.part", NULL, NULL));
    assert_refused(zc_merge((const char *[]){"options.part"}, 1, NULL, NULL, options, &e), &e);
    assert_int_equal(remove("options.part"), 0);
    assert_refused(zc_sample_with(ZC_CUBES, box, 0, 0, NULL, NULL, options, &e), &e);
    assert_refused(zc_classes(sides, NULL, NULL, options, &e), &e);
    assert_refused(zc_planes(sides, NULL, NULL, options, &e), &e);
    assert_refused(zc_rotations(sides, NULL, NULL, NULL, NULL, options, &e), &e);
    try_calls_with_a_filter(NULL, options);
    zc_claims_free(claims);
    mpz_clear(value);
}

TEST(a_filter_without_a_size_is_refused)
{
    try_calls_with_a_filter(&(zc_filter){.orientation = ZC_ALIGNED}, NULL);
}

RUN_TESTS(CASE(options_without_a_size_are_refused), CASE(a_filter_without_a_size_is_refused))
