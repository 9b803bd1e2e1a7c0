/* The methods against each other, on seeded random input. */
#include "support/counting.h"

static const zc_what kinds[] = {ZC_CUBES,   ZC_TETRAHEDRA, ZC_OCTAHEDRA,  ZC_TRIANGLES,
                                ZC_SQUARES, ZC_HEXAGONS,   ZC_CUBE_POINTS};

/* Now and then flat or thin. */
static zc_box random_box(zc_random *random, int64_t most)
{
    const int64_t shortest = random_between(random, 0, 2) ? most : most / 17 + 1;
    return (zc_box){{(uint64_t)random_between(random, 0, shortest),
                     (uint64_t)random_between(random, 1, most),
                     (uint64_t)random_between(random, 0, most)}};
}

TEST(boxes_agree_with_brute_force_in_any_order)
{
    zc_random random = seeded(9);
    for (uint32_t trial = 0; trial < 140; trial++) {
        const zc_what what = kinds[trial % 7];
        const zc_box box = trial < 7 ? (zc_box){{2, 40, 37}} : random_box(&random, 18);
        const decimal truth = count_by(what, box, ZC_METHOD_BRUTE);
        for (uint32_t order = 0; order < 6; order++) {
            const zc_widths n = zc_reordered(sides_of(box), order);
            const zc_box turned = {
                {(uint64_t)n.along[0], (uint64_t)n.along[1], (uint64_t)n.along[2]}};
            assert_same(count_by(what, turned, ZC_METHOD_AUTO), truth);
        }
    }
}

TEST(larger_boxes_agree_with_the_paper)
{
    zc_random random = seeded(10);
    for (uint32_t trial = 0; trial < 70; trial++) {
        const zc_box box = random_box(&random, 500);
        assert_same(count_by(kinds[trial % 7], box, ZC_METHOD_AUTO),
                    count_by(kinds[trial % 7], box, ZC_METHOD_PAPER));
    }
}

/* Once the long side holds every figure, each further step adds the same number. */
TEST(a_long_box_grows_linearly)
{
    for (size_t i = 0; i < ZC_LENGTH(kinds); i++) {
        uint64_t counts[3];
        const uint64_t lengths[] = {20, 21, 10000000};
        for (uint32_t k = 0; k < 3; k++)
            counts[k] = strtoull(count_by(kinds[i], (zc_box){{3, 4, lengths[k]}},
                                          k < 2 ? ZC_METHOD_BRUTE : ZC_METHOD_AUTO)
                                     .digits,
                                 NULL, 10);
        assert_int_equal(counts[2],
                         counts[0] + (counts[1] - counts[0]) * (lengths[2] - lengths[0]));
    }
}

TEST(lines_agree_with_the_sweep_on_every_n_to_2000)
{
    for (zc_what shape = ZC_CUBES; shape <= ZC_OCTAHEDRA; shape++) {
        decimal *const terms = table_by(shape, 2000, ZC_METHOD_SWEEP);
        for (uint64_t n = 0; n <= 2000; n++)
            assert_same(count_by(shape, cubic(n), ZC_METHOD_LINES), terms[n]);
        free(terms);
    }
}

TEST(tables_agree_with_counts)
{
    zc_random random = seeded(11);
    for (zc_what what = ZC_CUBES; what <= ZC_CUBE_POINTS; what++) {
        decimal *const terms = table_with(what, 1500, NULL);
        for (uint32_t trial = 0; trial < 6; trial++) {
            const uint64_t n = trial ? (uint64_t)random_between(&random, 1, 1500) : 1500;
            assert_same(count_by(what, cubic(n), trial == 1 ? ZC_METHOD_PAPER : ZC_METHOD_SWEEP),
                        terms[n]);
        }
        free(terms);
    }
}

/* A job of each kind: a table, a count or a box, of each thing that can be counted. */
enum { SAMPLE_JOBS = 3 * ZC_LENGTH(kinds) };

static zc_job sample_job(uint32_t index, zc_random *random, int64_t most)
{
    const uint64_t n = (uint64_t)random_between(random, most / 2, most);
    const zc_box box = {{n - n / 4, n, (uint64_t)random_between(random, most / 2, most)}};
    return (zc_job){kinds[index / 3], index % 3 == 0, index % 3 == 1 ? cubic(n) : box, 0, n};
}

static int note_fraction(const zc_progress *progress, void *last)
{
    assert_true(*(double *)last <= progress->fraction && progress->fraction <= 1);
    *(double *)last = progress->fraction;
    return 0;
}

TEST(a_table_of_few_terms_is_done_as_counts)
{
    zc_method method;
    zc_job job = {ZC_CUBES, true, .first = ZC_MAX_TABLE - 3, .last = ZC_MAX_TABLE};
    assert_ok(zc_choose_method(&method, &job, NULL, NULL));
    assert_int_equal(method, ZC_METHOD_SHEETS);
    job.first -= 100;
    assert_ok(zc_choose_method(&method, &job, NULL, NULL));
    assert_int_equal(method, ZC_METHOD_SHIFTS);

    uint32_t by_counts = 0;
    for (job.what = ZC_CUBES; zc_what_name(job.what); job.what++) {
        if (zc_method_limit(ZC_METHOD_SWEEP, &job) == 0)
            continue;
        double fraction = 0;
        zc_options options = ZC_OPTIONS_INIT;
        options.progress = note_fraction;
        options.progress_context = &fraction;
        job.first = job.last = zc_method_limit(ZC_METHOD_SHIFTS, &job) ? 20000 : 200;
        assert_ok(zc_choose_method(&method, &job, &options, NULL));
        by_counts += method == ZC_METHOD_LINES;
        assert_true(digest_of(&job, &options) == digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO));
    }
    if (by_counts == 0)
        skip(); /* lines are slow with this processor's kernel */
}

/* So a new row of the table of methods is compared without a new test. */
TEST(all_methods_that_take_a_job_agree)
{
    zc_random random = seeded(15);
    for (uint32_t trial = 0; trial < 2 * SAMPLE_JOBS; trial++) {
        const zc_job job = sample_job(trial / 2, &random, trial % 2 ? 14 : 700);
        const uint64_t expected = digest_of(&job, NULL);
        uint32_t methods = 0;
        for (zc_method method = ZC_METHOD_SWEEP; zc_method_name(method); method++)
            if (takes(method, &job)) {
                assert_true(digest_by(&job, method, ZC_KERNEL_AUTO) == expected);
                methods++;
            }
        assert_true(methods >= 2);
    }
}

TEST(a_method_takes_a_job_up_to_the_limit_that_it_states)
{
    for (zc_what what = ZC_CUBES; zc_what_name(what); what++)
        for (zc_method method = ZC_METHOD_AUTO; zc_method_name(method); method++)
            for (uint32_t form = 0; form < 3; form++) {
                const uint64_t limit =
                    zc_method_limit(method, &(zc_job){what, form == 0, {{form, 1, 1}}, 1, 1});
                for (uint64_t n = limit; n <= limit + 1 && n > 0; n++) {
                    const zc_job job = {what, form == 0, {{form == 2 ? 1 : n, n, n}}, 1, n};
                    assert_int_equal(takes(method, &job), n == limit);
                }
            }
    assert_int_equal(zc_method_limit(ZC_METHOD_AUTO, &(zc_job){ZC_CUBES}), 10000000000);
    assert_int_equal(zc_method_limit(ZC_METHOD_SHEETS, &(zc_job){ZC_SQUARES}), 0);
}

/* With sides that are equal, near, and too long to matter. */
TEST(lines_agree_with_the_sweep_in_boxes)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(16);
    for (uint32_t trial = 0; trial < 90; trial++) {
        const int64_t s = random_between(&random, 1, trial % 5 ? 300 : 4000);
        zc_job job = {(zc_what)(trial % 3)};
        for (uint32_t i = 0; i < 3; i++)
            job.box.n[i] =
                (uint64_t)(s + random_between(&random, 0, 2) * random_between(&random, 0, s));
        assert_true(digest_by(&job, ZC_METHOD_LINES, kernel) ==
                    digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO));
    }
}

/* Each kernel must leave the same sum, limb for limb, or checkpoints could not change kernels. */
TEST(it_leaves_the_state_that_the_portable_kernel_does)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(17);
    for (uint32_t trial = 0; trial < SAMPLE_JOBS; trial++) {
        const zc_job job = sample_job(trial, &random, 1500);
        uint32_t compared = 0;
        for (zc_method method = ZC_METHOD_SWEEP; zc_method_name(method); method++) {
            if (!has_lanes(method, &job))
                continue;
            compared++;
            zc_computation ours, portable;
            run_job(&ours, &job, method, kernel);
            run_job(&portable, &job, method, ZC_KERNEL_PORTABLE);
            assert_memory_equal(ours.state.sum, portable.state.sum,
                                ours.state.header.limbs * sizeof(mp_limb_t));
            zc_computation_clear(&ours);
            zc_computation_clear(&portable);
        }
        assert_true(compared > 0);
    }
}

TEST(the_method_that_is_chosen_takes_the_job)
{
    for (uint64_t terms = 1; terms < 200; terms *= 3) {
        const zc_job job = {ZC_CUBES, true, .first = 100001 - terms, .last = 100000};
        zc_method method = ZC_METHOD_AUTO;
        assert_ok(zc_choose_method(&method, &job, NULL, NULL));
        assert_true(digest_by(&job, method, ZC_KERNEL_AUTO) ==
                    digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO));
    }
}

RUN_TESTS(CASE(the_method_that_is_chosen_takes_the_job),
          CASE(boxes_agree_with_brute_force_in_any_order), CASE(larger_boxes_agree_with_the_paper),
          CASE(a_long_box_grows_linearly), CASE(lines_agree_with_the_sweep_on_every_n_to_2000),
          CASE(tables_agree_with_counts), CASE(a_table_of_few_terms_is_done_as_counts),
          CASE(all_methods_that_take_a_job_agree),
          CASE(a_method_takes_a_job_up_to_the_limit_that_it_states),
          KERNEL_CASES(lines_agree_with_the_sweep_in_boxes),
          KERNEL_CASE(it_leaves_the_state_that_the_portable_kernel_does, AVX512),
          KERNEL_CASE(it_leaves_the_state_that_the_portable_kernel_does, AVX2))
