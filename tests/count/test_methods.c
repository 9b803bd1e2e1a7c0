/* The methods against each other, on seeded random input. */
#include "count/computation.h"
#include "count/worker.h"
#include "support/testing.h"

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
    zc_random random = zc_random_from(9);
    for (uint32_t trial = 0; trial < 140; trial++) {
        const zc_what what = kinds[trial % 7];
        const zc_box box = trial < 7 ? (zc_box){{2, 40, 37}} : random_box(&random, 18);
        const decimal truth = count_by(what, box, ZC_METHOD_BRUTE);
        for (uint32_t order = 0; order < 6; order++) {
            const zc_widths n = zc_reordered(zc_room_of(box), order);
            const zc_box turned = {
                {(uint64_t)n.along[0], (uint64_t)n.along[1], (uint64_t)n.along[2]}};
            assert_same(count_by(what, turned, ZC_METHOD_AUTO), truth);
        }
    }
}

TEST(larger_boxes_agree_with_the_paper)
{
    zc_random random = zc_random_from(10);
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
        decimal *const terms = table_with(shape, 2000, NULL);
        for (uint64_t n = 0; n <= 2000; n++)
            assert_same(count_by(shape, cubic(n), ZC_METHOD_LINES), terms[n]);
        free(terms);
    }
}

TEST(tables_agree_with_counts)
{
    zc_random random = zc_random_from(11);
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

/* Each kernel must leave the same sum, limb for limb, or checkpoints could not change kernels. */
TEST(all_kernels_leave_the_same_state)
{
    const zc_options options = ZC_OPTIONS_INIT;
    for (uint32_t trial = 0; trial < 24; trial++) {
        const zc_job job = {trial < 21 ? kinds[trial % 7] : kinds[trial % 3], trial < 7,
                            trial < 14 || trial >= 21 ? cubic(1201) : (zc_box){{900, 1201, 1000}},
                            1, 1201};
        zc_computation runs[4] = {{.method = ZC_METHOD_AUTO}};
        uint32_t count = 0;
        for (; nth_kernels(count); count++) {
            zc_computation *const run = &runs[count];
            assert_ok(zc_computation_init(run, &job, trial < 21 ? ZC_METHOD_SWEEP : ZC_METHOD_LINES,
                                          1, 1, ZC_KERNEL_AUTO, NULL));
            run->plan.kernels = nth_kernels(count);
            const zc_work work = zc_work_of(&run->plan);
            assert_ok(zc_run_tasks(&run->state, &work, &options, NULL));
            assert_memory_equal(run->state.sum, runs[0].state.sum,
                                run->state.identity.limbs * sizeof(mp_limb_t));
        }
        while (count > 0)
            zc_computation_clear(&runs[--count]);
    }
}

RUN_TESTS(CASE(boxes_agree_with_brute_force_in_any_order), CASE(larger_boxes_agree_with_the_paper),
          CASE(a_long_box_grows_linearly), CASE(lines_agree_with_the_sweep_on_every_n_to_2000),
          CASE(tables_agree_with_counts), CASE(all_kernels_leave_the_same_state))
