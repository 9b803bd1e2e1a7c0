/* The counts up to symmetry and up to congruence, against the walk. */
#include "arith/two_squares.h"
#include "count/methods/lines/lines.h"
#include "count/methods/marks/marks.h"
#include "support/counting.h"
#include "support/reference.h"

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
            assert_true(compare_with_walk(&job) >= (is_solid(shape) ? 3 : 2));
            job.within = ZC_WITHIN_TETRAHEDRON;
            assert_true(compare_with_walk(&job) >= 2);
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
        assert_true(compare_with_walk(&job) >= 2);
        job.within = ZC_WITHIN_TETRAHEDRON;
        assert_true(compare_with_walk(&job) >= 2);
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
        assert_true(compare_with_walk(&job) >= (is_solid(shape) || least > 0 ? 2 : 1));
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

TEST(parts_merge_into_the_whole)
{
    const zc_job jobs[] = {classes(ZC_SOLIDS, (zc_box){{3000, 3300, 3100}}, ZC_WITHIN_CUBE),
                           classes(ZC_POLYGONS, (zc_box){{500, 550, 600}}, ZC_WITHIN_CUBE),
                           {ZC_SOLIDS, true, .last = 30000, .up_to = ZC_UP_TO_SYMMETRY},
                           {ZC_POLYGONS, true, .last = 900, .up_to = ZC_UP_TO_SYMMETRY},
                           {ZC_A108279, true, .first = 1, 6000}};
    const char *const paths[] = {"test-symmetry.1", "test-symmetry.2", "test-symmetry.3"};
    for (const zc_job *job = jobs; job < jobs + ZC_LENGTH(jobs); job++) {
        for (uint32_t i = 0; i < 3; i++)
            assert_ok(zc_run_part(job, i + 1, 3, paths[i], NULL, NULL));
        uint64_t hash = 0;
        assert_ok(zc_merge(paths, 3, digest, &hash, NULL, NULL));
        assert_true(hash == digest_of(job, NULL));
        for (uint32_t i = 0; i < 3; i++)
            remove(paths[i]);
    }
}

/* ---- Single tasks at the limits ---- */

static bool has_fitting_image(uint32_t summands, zc_quaternion q, zc_widths room)
{
    const zc_frame frame = zc_frame_of(q);
    return zc_fits(room, zc_sorted(zc_solid_widths(summands, &frame)));
}

static uint64_t generic_points_with(int64_t c, uint32_t summands, zc_widths room)
{
    uint64_t points = 0;
    for (int64_t d = -c; d <= c; d += 2) {
        const int64_t size = zc_max(d, -d);
        for (int64_t b = c;
             has_fitting_image(summands, (zc_quaternion){b + c + size, b, c, d}, room); b += 2)
            for (zc_quaternion q = {b + c + size, b, c, d}; has_fitting_image(summands, q, room);
                 q.a += 2) {
                const int walls = (b == c) + (c == size) + (d == 0) + (q.a == b + c + size);
                points += zc_side_of(q) % 2 == 1 && walls <= (d >= 0);
            }
    }
    return points;
}

TEST(lines_have_their_lengths_at_the_limits)
{
    const int64_t n = (int64_t)ZC_MAX_WALK, s = (int64_t)ZC_MAX_TABLE;
    const zc_widths rooms[] = {{{n, n, n}}, {{s - s / 6, s - s / 9, s}}};
    for (uint32_t i = 0; i < 6; i++) {
        const uint32_t summands = 1 + i / 2;
        const zc_widths room = zc_room_before(rooms[i % 2], summands == 1 ? 2 : 1);
        int64_t pair = 0;
        while (has_fitting_image(summands, (zc_quaternion){4 * pair, 2 * pair, 2 * pair, 0}, room))
            pair++;
        pair -= 20;
        const uint64_t points = generic_points_with(2 * pair + 1, summands, room) +
                                generic_points_with(2 * pair + 2, summands, room);
        assert_true(points > 100);
        const zc_region region = pair_region(summands, (zc_range){1, room.along[2]}, pair);
        for (zc_kernel kernel = ZC_KERNEL_AUTO + 1; kernel <= ZC_KERNEL_PORTABLE; kernel++) {
            if (!zc_kernel_available(kernel))
                continue;
            zc_wide sum = zc_wide_from(0);
            assert_true(ZC_LOOPS(zc_line_loops, kernel)->count(&sum, &region, room, 1, true));
            assert_true(sum.low == points && sum.high == 0);
        }
    }
}

/* How many of size, 4 size, 16 size, ... have a square of at most the width n. */
static uint64_t doublings_of(int64_t size, int64_t n)
{
    zc_square_pair pairs[ZC_MAX_SQUARE_PAIRS];
    const zc_factors factors = zc_factor((uint64_t)size);
    int64_t least = INT64_MAX;
    for (uint32_t i = zc_two_squares(pairs, &factors, NULL); i-- > 0;)
        least = zc_min(least, (int64_t)(pairs[i].small + pairs[i].large));
    uint64_t doublings = 0;
    for (; least <= n; least *= 2)
        doublings++;
    return doublings;
}

TEST(marks_agree_with_factoring_at_the_limit)
{
    const int64_t n = (int64_t)ZC_MAX_SWEEP;
    const zc_job job = {ZC_SQUARES, .box = {{n, n, 0}}, .up_to = ZC_UP_TO_CONGRUENCE};
    zc_computation run;
    open_job(&run, &job, ZC_METHOD_SWEEP, ZC_KERNEL_PORTABLE);
    assert_true(zc_prepare_plan(&run.plan));
    zc_worker *const worker = zc_worker_new(&run.plan, NULL);
    const zc_stage stage = {.squared_lengths = {n * n / 10 * 7, n * n / 10 * 7 + 2000}};
    uint64_t marked = 0, expected = 0;
    for (const zc_task *const *task = zc_marks.tasks; *task; task++) {
        zc_ready_worker(worker, &zc_marks);
        assert_ok((*task)->run(worker, &stage, ZC_WHOLE));
        marked += (uint64_t)worker->sixths.low / 6;
    }
    for (int64_t size = stage.squared_lengths.first; size <= stage.squared_lengths.last; size++)
        expected += size % 4 != 0 ? doublings_of(size, n) : 0;
    assert_true(expected > 50);
    assert_int_equal(marked, expected);
    zc_worker_free(worker);
    zc_computation_clear(&run);
}

RUN_TESTS(CASE(every_small_grid_has_the_classes_of_the_walk), CASE(so_has_every_term_of_a_table),
          CASE(so_have_larger_grids), CASE(a_class_counts_in_a_box_if_any_image_fits),
          CASE(the_sizes_of_plane_squares_are_those_of_the_walk), CASE(parts_merge_into_the_whole),
          CASE(lines_have_their_lengths_at_the_limits),
          CASE(marks_agree_with_factoring_at_the_limit))
