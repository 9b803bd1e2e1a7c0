/* The counts up to symmetry and up to congruence, against the walk. */
#include "support/counting.h"

/* Every method with tasks, on every kernel. Returns how many methods took the job. */
static uint32_t compare_with_walk(const zc_job *job)
{
    const uint64_t truth = digest_by(job, ZC_METHOD_WALK, ZC_KERNEL_AUTO);
    uint32_t methods = 0;
    for (zc_method method = ZC_METHOD_SWEEP; zc_method_name(method); method++) {
        if (!has_lanes(method, job))
            continue;
        methods++;
        for (zc_kernel kernel = ZC_KERNEL_AUTO + 1; zc_kernel_name(kernel); kernel++) {
            zc_request request = {*job};
            assert_ok(zc_read_request(&request, NULL));
            if (zc_kernel_available(kernel) && digest_by(job, method, kernel) != truth)
                fail_msg("%s, on %s", zc_name_of(&request, method, 1, 1).text,
                         zc_kernel_name(kernel));
        }
    }
    return methods;
}

static zc_job classes(zc_what what, zc_box box, zc_within within)
{
    return (zc_job){what, .box = box, .within = within, .up_to = ZC_UP_TO_SYMMETRY};
}

static bool is_solid(zc_what shape)
{
    return zc_is_solid(zc_shape_of(shape));
}

TEST(every_small_grid_has_the_classes_of_the_walk)
{
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++)
        for (uint64_t n = 0; n <= 70; n++) {
            zc_job job = classes(shape, cubic(n), ZC_WITHIN_CUBE);
            assert_true(compare_with_walk(&job) >= (is_solid(shape) ? 3 : 1));
            job.within = ZC_WITHIN_TETRAHEDRON;
            assert_true(compare_with_walk(&job) >= (is_solid(shape) ? 2 : 1));
        }
}

TEST(so_has_every_term_of_a_table)
{
    for (zc_what what = ZC_CUBES; what < ZC_CUBE_POINTS; what++) {
        zc_job job = classes(what, cubic(0), ZC_WITHIN_CUBE);
        job.is_table = true;
        job.last = what < ZC_TRIANGLES || what == ZC_SOLIDS ? 1500 : 400;
        assert_true(compare_with_walk(&job) >= 1);
        job.within = ZC_WITHIN_TETRAHEDRON;
        assert_true(compare_with_walk(&job) >= 1);
    }
}

/* Here lines take several scales, and leave the rest to a sweep. */
TEST(so_have_larger_grids)
{
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        zc_job job = classes(shape, cubic(is_solid(shape) ? 5003 : 701), ZC_WITHIN_CUBE);
        assert_true(compare_with_walk(&job) >= 1);
        job.within = ZC_WITHIN_TETRAHEDRON;
        assert_true(compare_with_walk(&job) >= 1);
    }
}

TEST(a_class_counts_in_a_box_if_any_image_fits)
{
    zc_random random = seeded(291);
    for (uint32_t i = 0; i < 240; i++) {
        const zc_what shape = (zc_what)(i % ZC_SHAPE_COUNT);
        const int64_t most = is_solid(shape) ? 1200 : 250;
        const int64_t least = random_between(&random, 0, i % 5 ? most : 12);
        zc_job job = classes(shape, cubic((uint64_t)least), ZC_WITHIN_CUBE);
        for (uint32_t k = 1; k < 3; k++)
            job.box.n[(i / ZC_SHAPE_COUNT + k) % 3] +=
                (uint64_t)random_between(&random, 0, i % 5 ? least / 3 : 2 * most);
        assert_true(compare_with_walk(&job) >= (is_solid(shape) ? 2 : 1));
        job.up_to = ZC_UP_TO_TRANSLATION;
        assert_true(!is_solid(shape) || compare_with_walk(&job) >= 2);
    }
}

TEST(the_sizes_of_plane_squares_are_those_of_the_walk)
{
    for (uint64_t n = 0; n <= 150; n++) {
        const zc_job job = {n % 2 ? ZC_SQUARES : ZC_POLYGONS, .box = {{n + n % 7, 0, n}},
                            .up_to = ZC_UP_TO_CONGRUENCE};
        assert_true(n == 0 || compare_with_walk(&job) == 1);
    }
    assert_int_equal(compare_with_walk(&(zc_job){ZC_A108279, true, .first = 1, 3500}), 1);
}

RUN_TESTS(CASE(every_small_grid_has_the_classes_of_the_walk), CASE(so_has_every_term_of_a_table),
          CASE(so_have_larger_grids), CASE(a_class_counts_in_a_box_if_any_image_fits),
          CASE(the_sizes_of_plane_squares_are_those_of_the_walk))
