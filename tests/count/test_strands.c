/* Polygons by lines and strands: against the sweep, and at the limit against GMP. */
#include "count/methods/polygons/polygons.h"
#include "count/methods/strands/strands.h"
#include "geometry/polygon_planes.h"
#include "grid/placing.h"
#include "support/counting.h"

static zc_job random_job(zc_random *random, zc_what shape, int64_t most)
{
    zc_job job = {shape, .box = cubic((uint64_t)random_between(random, most / 3, most)),
                  .within = random_between(random, 0, 2) ? ZC_WITHIN_CUBE : ZC_WITHIN_TETRAHEDRON,
                  .up_to = (zc_up_to)random_between(random, ZC_UP_TO_NOTHING, ZC_UP_TO_SYMMETRY)};
    for (uint32_t i = 0; i < 3 && job.within == ZC_WITHIN_CUBE; i++)
        if (random_between(random, 0, 2))
            job.box.n[i] =
                (uint64_t)random_between(random, 1, most >> random_between(random, 0, 3));
    return job;
}

TEST(every_small_grid_agrees_with_the_sweep)
{
    const zc_kernel kernel = native_kernel_under_test(state);
    for (zc_what shape = ZC_TRIANGLES; shape <= ZC_HEXAGONS; shape++)
        for (uint32_t way = 0; way < 6; way++) {
            zc_job job = {shape, .within = way % 2 ? ZC_WITHIN_TETRAHEDRON : ZC_WITHIN_CUBE,
                          .up_to = (zc_up_to)(way / 2)};
            for (uint64_t n = 0; n <= 100; n++) {
                job.box = cubic(n);
                assert_true(digest_by(&job, ZC_METHOD_LINES, kernel) ==
                            digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO));
            }
        }
}

TEST(random_boxes_agree_with_the_sweep)
{
    const zc_kernel kernel = native_kernel_under_test(state);
    zc_random random = seeded(51);
    for (uint32_t trial = 0; trial < 45; trial++) {
        const zc_job job = random_job(&random, ZC_TRIANGLES + trial % 3, trial < 6 ? 3000 : 500);
        assert_true(digest_by(&job, ZC_METHOD_LINES, kernel) ==
                    digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO));
    }
}

static decimal sum_of_stage(zc_plan *plan, const zc_stage *stage, int64_t slices)
{
    zc_worker *const worker = zc_worker_new(plan, NULL);
    zc_ready_worker(worker, &zc_strands);
    for (int64_t i = 0; i < slices; i++)
        assert_ok(stage->task->run(worker, stage, (zc_slice){i, slices}));
    mpz_t sum;
    mpz_init(sum);
    zc_mpz_set_wide(sum, worker->sixths);
    zc_worker_free(worker);
    decimal text;
    gmp_snprintf(text.digits, sizeof text.digits, "%Zd", sum);
    mpz_clear(sum);
    return text;
}

/* With no hole there are only strands, and with a large one mostly lines. */
TEST(the_hole_and_the_slices_change_nothing)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(52);
    for (uint32_t trial = 0; trial < 18; trial++) {
        const zc_job job = random_job(&random, ZC_TRIANGLES + trial % 3, 150);
        zc_computation run;
        open_job(&run, &job, ZC_METHOD_LINES, ZC_KERNEL_PORTABLE);
        assert_true(zc_prepare_plan(&run.plan));
        zc_stage stage = {&zc_strand_norms_task, zc_shape_of(job.what), {{1, 200}}};
        const decimal by_strands = sum_of_stage(&run.plan, &stage, 1);
        run.plan.kernel = kernel;
        stage.task = trial % 2 ? &zc_strand_norms_task : &zc_strand_share_task;
        stage.scale = random_between(&random, 1, 60);
        assert_same(sum_of_stage(&run.plan, &stage, random_between(&random, 1, 7)), by_strands);
        zc_computation_clear(&run);
    }
}

/* Some parts hold a negative sum. */
static void check_parts(zc_job job)
{
    enum { PARTS = 40 };
    char names[PARTS][32];
    const char *paths[PARTS];
    for (uint32_t i = 0; i < PARTS; i++) {
        snprintf(names[i], sizeof names[i], "strands-%u.part", i);
        paths[i] = names[i];
        assert_ok(zc_run_part(&job, i + 1, PARTS, paths[i],
                              &(zc_options){.method = ZC_METHOD_LINES}, NULL));
    }
    uint64_t merged = 0;
    assert_ok(zc_merge(paths, PARTS, digest, &merged, NULL, NULL));
    assert_true(merged == digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO));
    for (uint32_t i = 0; i < PARTS; i++)
        remove(paths[i]);
}

TEST(many_parts_add_up)
{
    check_parts((zc_job){ZC_POLYGONS, .box = cubic(1500)});
    check_parts((zc_job){ZC_POLYGONS, .box = {{700, 900, 800}}, .up_to = ZC_UP_TO_SYMMETRY});
}

/* ---- At the limit ---- */

typedef struct {
    zc_request request;
    zc_view view;
    int64_t reach;
    mpz_t expected, term;
    int32_t queue[ZC_BYTES_OF_A_QUEUE / sizeof(int32_t)];
} trial_at_limit;

static trial_at_limit *start_trial(zc_job job)
{
    trial_at_limit *const it = calloc(1, sizeof *it);
    it->request.job = job;
    assert_ok(zc_read_request(&it->request, NULL));
    it->view = (zc_view){zc_shape_of(job.what),
                         sides_of(job.box),
                         zc_has_depths(&it->request),
                         it->request.grid.up_to,
                         NULL,
                         it->queue};
    it->reach = zc_sqrt(zc_reach_in(&it->request, it->view.shape));
    mpz_inits(it->expected, it->term, NULL);
    return it;
}

static void end_trial(trial_at_limit *it)
{
    mpz_clears(it->expected, it->term, NULL);
    free(it);
}

/* Adds the places of z w for each axis of q, from the vertices. */
static void add_point(trial_at_limit *it, zc_quaternion q, zc_quadratic z)
{
    const zc_shape *const shape = it->view.shape;
    const bool by_depth = it->view.by_depth;
    const zc_frame cube = zc_frame_of(q);
    if (by_depth && shape->id == ZC_SQUARES)
        z = zc_quadratic_product(shape->ring, z, (zc_quadratic){1, 1});
    for (uint32_t axis = 0; axis < zc_axis_count(shape->ring); axis++) {
        const zc_polygon_plane plane = zc_plane_of_cube(shape->ring, &cube, 0, axis);
        const zc_frame pair = zc_plane_multiple(shape->ring, &plane, (int64_t)z.x, (int64_t)z.y);
        for (uint32_t copy = 0; copy < (by_depth ? shape->copies : 1); copy++) {
            zc_placed placed;
            if (!zc_first_place(&placed, &it->request.grid, shape, &pair, copy))
                continue;
            zc_mpz_set_i128(it->term, (zc_i128)zc_place_count(&placed));
            mpz_addmul_ui(it->expected, it->term, (by_depth ? 6UL : 1) * zc_cubes_of(q));
            if (it->view.up_to->joins_images)
                break;
        }
    }
}

static const zc_track_loops *loops_for(const trial_at_limit *it, zc_kernel kernel)
{
    return ZC_LOOPS(zc_strand_loops, kernel)
        ->of[it->view.shape->id - ZC_TRIANGLES][it->view.by_depth];
}

static void assert_sum(trial_at_limit *it, zc_wide places)
{
    zc_mpz_set_wide(it->term, places);
    assert_true(mpz_sgn(it->expected) > 0 && mpz_cmp(it->term, it->expected) == 0);
}

static void check_strands(trial_at_limit *it, const zc_multiples *multiples, zc_run_walk points)
{
    for (zc_kernel kernel = ZC_KERNEL_AVX512; kernel <= ZC_KERNEL_PORTABLE; kernel++) {
        zc_wide places = zc_wide_from(0);
        if (zc_kernel_available(kernel)) {
            assert_true(loops_for(it, kernel)->sum_strands(&places, &it->view, multiples, points));
            assert_sum(it, places);
        }
    }
}

enum { TRIALS = 18 };

static trial_at_limit *nth_trial(uint32_t i)
{
    const uint64_t n = ZC_MAX_POLYGONS;
    const zc_box box = {{n, n / 5 * 3, n - 1}};
    const zc_job ways[TRIALS / 3] = {
        {.box = cubic(n)},
        {.box = cubic(n), .within = ZC_WITHIN_TETRAHEDRON},
        {.box = box},
        {.box = box, .up_to = ZC_UP_TO_TRANSLATION},
        {.box = cubic(n), .within = ZC_WITHIN_TETRAHEDRON, .up_to = ZC_UP_TO_TRANSLATION},
        {.box = cubic(n), .within = ZC_WITHIN_TETRAHEDRON, .up_to = ZC_UP_TO_SYMMETRY}};
    zc_job job = ways[i / 3];
    job.what = ZC_TRIANGLES + i % 3;
    return start_trial(job);
}

/* The lines of one pair of C, and a factor that leaves cubes up to about this side. */
static void check_lines(trial_at_limit *it, zc_random *random, int64_t side, int64_t pair)
{
    const zc_quadratic z = {it->reach / side, random_between(random, 0, it->reach / side)};
    const int64_t last_side =
        it->reach / zc_small_sqrt(zc_norm(it->view.shape->ring, (int64_t)z.x, (int64_t)z.y)) + 1;
    for (int64_t c = 2 * pair + 1; c <= 2 * pair + 2; c++)
        for (int64_t d = 2 - c; d <= c; d += 2)
            for (int64_t b = c; b * b <= 2 * last_side; b += 2)
                for (zc_quaternion q = {b + c + zc_max(d, -d), b, c, d}; zc_side_of(q) <= last_side;
                     q.a += 2) {
                    const int walls =
                        (b == c) + (c == d) + (d == 0) + (q.a == b + c + zc_max(d, -d));
                    if (zc_side_of(q) % 2 == 1 && walls <= (d >= 0))
                        add_point(it, q, z);
                }
    for (zc_kernel kernel = ZC_KERNEL_AVX512; kernel <= ZC_KERNEL_PORTABLE; kernel++) {
        zc_wide places = zc_wide_from(0);
        if (zc_kernel_available(kernel)) {
            assert_true(
                loops_for(it, kernel)
                    ->sum_lines(&places, &it->view, z, last_side, (zc_slice){pair, 1 << 20}));
            assert_sum(it, places);
        }
    }
}

TEST(lines_at_the_limit)
{
    zc_random random = seeded(53);
    for (uint32_t i = 0; i < TRIALS; i++) {
        trial_at_limit *const it = nth_trial(i);
        check_lines(it, &random, 20000, random_between(&random, 0, 2));
        end_trial(it);
    }
}

TEST(strands_at_the_limit)
{
    zc_random random = seeded(54);
    for (uint32_t i = 0; i < TRIALS; i++) {
        trial_at_limit *const it = nth_trial(i);
        const zc_ring ring = it->view.shape->ring;
        const zc_quadratic factor = {random_between(&random, 5000, 9000),
                                     random_between(&random, 0, 9000)};
        const int64_t size = zc_small_sqrt(zc_norm(ring, (int64_t)factor.x, (int64_t)factor.y));
        const int64_t block = random_between(&random, 0, 3);
        const zc_multiples multiples = {
            factor, 2000, (int32_t)(it->reach / size + 1), {block, 1 << 20}};
        const zc_run_walk points = zc_start_runs(ZC_ALL_POINTS, (zc_range){13, 15}, ZC_WHOLE);
        zc_run_walk walk = points;
        for (zc_chamber_run run; zc_next_run(&run, &walk);)
            while (run.count > 0) {
                const zc_quaternion q = zc_take_point(&run);
                for (int64_t n = block * ZC_MAX_LANES; n < (block + 1) * ZC_MAX_LANES; n++)
                    for (int64_t m = 1; m * 13 <= multiples.reach; m++)
                        if (zc_norm(ring, m, n) > multiples.hole)
                            add_point(it, q,
                                      zc_quadratic_product(ring, factor, (zc_quadratic){m, n}));
            }
        check_strands(it, &multiples, points);
        end_trial(it);
    }
}

/* In the four planes of the unit cube a triangle is m + n wide along each axis. So strand n has
 * 1^3 + 2^3 + ... + (N - n)^3 places in the grid N. */
TEST(the_longest_strands_at_the_limit)
{
    trial_at_limit *const it = nth_trial(0);
    for (uint64_t n = 0; n < ZC_MAX_LANES; n++) {
        mpz_set_ui(it->term, (ZC_MAX_POLYGONS - n) * (ZC_MAX_POLYGONS - n + 1));
        mpz_addmul(it->expected, it->term, it->term);
    }
    check_strands(it, &(zc_multiples){{1, 0}, 0, (int32_t)it->reach, {0, 1 << 30}},
                  zc_start_runs(ZC_SYMMETRIC_POINTS, (zc_range){1, 1}, ZC_WHOLE));
    end_trial(it);
}

RUN_TESTS(KERNEL_CASES(every_small_grid_agrees_with_the_sweep),
          KERNEL_CASES(random_boxes_agree_with_the_sweep),
          KERNEL_CASES(the_hole_and_the_slices_change_nothing), CASE(many_parts_add_up),
          CASE(lines_at_the_limit), CASE(strands_at_the_limit),
          CASE(the_longest_strands_at_the_limit))
