/* The chamber holds each class once, with the right number of cubes. */
#include "arith/factor.h"
#include "geometry/symmetry.h"
#include "support/testing.h"

enum { LAST_SIDE = 1501 };

static void add_cubes(uint64_t *cubes, zc_run_walk walk)
{
    for (zc_chamber_run run; zc_next_run(&run, &walk);)
        while (run.count > 0) {
            const zc_quaternion q = zc_take_point(&run);
            assert_int_equal(zc_cubes_of(q), run.cubes);
            cubes[zc_side_of(q)] += zc_is_primitive(q) ? run.cubes : 0;
        }
}

TEST(a_side_has_dedekinds_psi_cubes_however_it_is_sliced)
{
    uint64_t cubes[LAST_SIDE + 1] = {0};
    const zc_range ranges[] = {{1, 1}, {2, 100}, {101, 101}, {102, 1000}, {1001, LAST_SIDE}};
    for (size_t i = 0; i < ZC_LENGTH(ranges); i++)
        for (zc_slice slice = {0, 7}; slice.index < slice.count; slice.index++)
            add_cubes(cubes, zc_start_runs(ZC_ALL_POINTS, ranges[i], slice));
    for (uint64_t d = 1; d <= LAST_SIDE; d++) {
        uint64_t psi = d % 2 ? d : 0;
        const zc_factors factors = zc_factor(d);
        for (uint32_t i = 0; i < factors.count; i++)
            psi += psi / factors.prime[i];
        assert_int_equal(cubes[d], psi);
    }
}

TEST(every_image_of_a_cube_folds_to_its_point)
{
    zc_random random = seeded(4);
    for (uint32_t trial = 0; trial < 300; trial++) {
        const zc_quaternion q = random_class(&random, trial % 2 ? 40 : INT64_C(1) << 50);
        const zc_frame frame = zc_frame_of(q);
        zc_frame images[ZC_ORIENTATIONS], least;
        const uint32_t count = zc_frame_orbit(images, &frame);
        assert_int_equal(count, zc_cubes_of(q));
        assert_int_equal(zc_least_image(&least, &frame), count);
        assert_int_equal(zc_frame_compare(&least, &images[0]), 0);
        for (uint32_t i = 0; i < count; i++) {
            const zc_quaternion back = zc_chamber_point(&images[i], zc_side_of(q));
            assert_memory_equal(&back, &q, sizeof q);
        }
    }
}

RUN_TESTS(CASE(a_side_has_dedekinds_psi_cubes_however_it_is_sliced),
          CASE(every_image_of_a_cube_folds_to_its_point))
