/* The fixed-width sums at the limits, on thin slices, against GMP. */
#include "arith/scales.h"
#include "count/methods/polygons/polygons.h"
#include "count/methods/shells/shells.h"
#include "geometry/invariants.h"
#include "support/counting.h"
#include "support/reference.h"

/* Sums what a task should: every point at every scale, in sixths, one multiplication at a time. */
typedef struct {
    const zc_plan *plan;
    const zc_shape *shape;
    const uint8_t *scales;
    mpz_t total, term, weight;
} exact_sum;

static void add_exactly(exact_sum *sum, zc_quaternion q, zc_widths w, uint32_t cubes)
{
    const zc_frame frame = zc_frame_of(q);
    for (int64_t t = 1; t * zc_largest(w) * sum->shape->stretch <= sum->plan->request.room.along[2];
         t++) {
        mpz_set_ui(sum->weight, 1);
        if (sum->plan->request.sequence->by_points) {
            const uint64_t side = (uint64_t)(zc_side_of(q) * t);
            mpz_ui_pow_ui(sum->weight, side, 3);
            mpz_add_ui(sum->weight, sum->weight,
                       (uint64_t)(zc_gcd_sum(&frame) * t) * (side + 1) + 1);
        }
        for (uint32_t order = 0; order < 6 && zc_sieve_has(sum->scales, (uint64_t)t); order++) {
            const zc_widths turned =
                zc_widths_times(zc_reordered(w, order), t * sum->shape->stretch);
            mpz_mul_ui(sum->term, sum->weight, (uint64_t)cubes * sum->shape->copies);
            for (uint32_t i = 0; i < 3; i++)
                mpz_mul_si(sum->term, sum->term,
                           zc_max(0, sum->plan->request.room.along[i] + 1 - turned.along[i]));
            mpz_add(sum->total, sum->total, sum->term);
        }
    }
}

static void add_generic(zc_quaternion q, zc_widths w, void *sum)
{
    add_exactly(sum, q, w, ZC_GENERIC_CUBES);
}

static void add_symmetric(const zc_symmetric_point *point, void *sum)
{
    add_exactly(sum, point->q, point->widths, point->cubes);
}

static void check_task(zc_kernel kernel, zc_what what, zc_box box, zc_range widths, int64_t pair)
{
    zc_computation run;
    open_job(&run, &(zc_job){what, false, box}, ZC_METHOD_SWEEP, kernel);
    zc_plan *const plan = &run.plan;
    assert_true(zc_prepare_plan(plan));
    zc_stage stage = plan->stages[0];
    stage.widths = widths;
    const zc_region region = pair_region(stage.shape->summands, widths, pair);
    uint8_t *const scales = zc_scale_sieve(box.n[2] / (uint64_t)widths.first + 1);
    exact_sum sum = {plan, stage.shape, scales};
    mpz_inits(sum.total, sum.term, sum.weight, NULL);
    search_region(&region, add_generic, &sum);
    assert_true(mpz_sgn(sum.total) > 0);
    zc_each_symmetric_point(&region, add_symmetric, &sum);
    zc_worker *const worker = zc_worker_new(plan, NULL);
    zc_ready_worker(worker, stage.task->algorithm);
    assert_ok(stage.task->run(worker, &stage, region.slice));
    assert_same(decimal_of_wide(worker->sixths), decimal_of(sum.total));
    zc_worker_free(worker);
    mpz_clears(sum.total, sum.term, sum.weight, NULL);
    free(scales);
    zc_computation_clear(&run);
}

TEST(thin_shells_at_the_limit_of_the_sweep)
{
    const zc_kernel kernel = kernel_under_test(state);
    for (zc_what what = ZC_CUBES; what <= ZC_OCTAHEDRA; what++) {
        const zc_shape *const shape = zc_shape_of(what);
        const int64_t last = (int64_t)ZC_MAX_TABLE / shape->stretch;
        const zc_range outermost = {last - 19999, last};
        check_task(kernel, what, cubic(ZC_MAX_TABLE), outermost, 1);
        check_task(kernel, what, cubic(ZC_MAX_TABLE), outermost,
                   outer_pair(shape->summands, last, 8));
        check_task(kernel, what, cubic(ZC_MAX_TABLE), (zc_range){60001, 60020}, 5);
    }
}

TEST(thin_shells_at_the_limits_of_boxes_and_cube_points)
{
    const zc_kernel kernel = kernel_under_test(state);
    const zc_box box = {{ZC_MAX_TABLE - 12345678, ZC_MAX_TABLE - 1, ZC_MAX_TABLE}};
    for (zc_what what = ZC_CUBES; what <= ZC_OCTAHEDRA; what++)
        check_task(kernel, what, box, (zc_range){3000001, 3010000}, 3);
    const zc_box nearly = {{ZC_MAX_CUBE_POINTS - 7, ZC_MAX_CUBE_POINTS - 1, ZC_MAX_CUBE_POINTS}};
    check_task(kernel, ZC_CUBE_POINTS, cubic(ZC_MAX_CUBE_POINTS), (zc_range){99990001, 100000000},
               4);
    check_task(kernel, ZC_CUBE_POINTS, nearly, (zc_range){2000001, 2000500}, 4);
}

TEST(lines_at_their_limit)
{
    for (uint32_t summands = 1; summands <= 3; summands++) {
        const int64_t stretch = summands == 1 ? 2 : 1, n = (int64_t)ZC_MAX_WALK;
        check_lines(summands, cubic(ZC_MAX_WALK), stretch, outer_pair(summands, n / stretch, 20));
        check_lines(summands, cubic(ZC_MAX_WALK), 1000, 3);
        check_lines(summands, cubic(ZC_MAX_WALK), 125 * stretch,
                    outer_pair(summands, n / stretch / 125, 30));
        const zc_box box = {{ZC_MAX_TABLE, ZC_MAX_TABLE - 7654321, ZC_MAX_TABLE - 12345678}};
        check_lines(summands, box, stretch, outer_pair(summands, 87654322 / stretch, 20));
        check_lines(summands, box, 200, 3);
    }
}

/* ---- Tallies and histograms ---- */

enum { CELLS = 9000 };

typedef struct {
    zc_tally_cell cells[CELLS + ZC_MAX_LANES];
    mp_limb_t limbs[CELLS * ZC_PLAIN_CELL];
    zc_histogram histogram;
    zc_tally tally;
} scratch;

static scratch *scratch_for(const zc_shape *shape, zc_range widths)
{
    scratch *const s = calloc(1, sizeof *s);
    s->histogram = (zc_histogram){s->limbs, ZC_PLAIN_CELL};
    s->tally = (zc_tally){s->cells, &s->histogram, .weight = 1};
    zc_tally_aim(&s->tally, shape, widths.first, widths.last);
    return s;
}

TEST(shell_boundaries_change_nothing)
{
    zc_random random = seeded(12);
    for (uint32_t trial = 0; trial < 12; trial++) {
        const zc_shape *const shape = zc_shape_of((zc_what)(trial % 3));
        const zc_range all = {1, random_between(&random, 1000, CELLS)};
        scratch *const whole = scratch_for(shape, all), *const split = scratch_for(shape, all);
        ZC_LOOPS(zc_shell_loops, zc_best_kernel())
            ->tally(&whole->tally, &(zc_region){shape->summands, all, ZC_WHOLE});
        for (zc_range shell = {0, 0}; shell.last < all.last;) {
            shell = (zc_range){shell.last + 1,
                               zc_min(all.last, shell.last + 2 * random_between(&random, 1, 700))};
            for (zc_slice slice = {0, random_between(&random, 1, 5)}; slice.index < slice.count;
                 slice.index++)
                ZC_LOOPS(zc_shell_loops, zc_best_kernel())
                    ->tally(&split->tally, &(zc_region){shape->summands, shell, slice});
        }
        zc_tally_drain(&whole->tally);
        zc_tally_drain(&split->tally);
        assert_true(!mpn_zero_p(whole->limbs, ZC_LENGTH(whole->limbs)));
        assert_memory_equal(whole->limbs, split->limbs, sizeof whole->limbs);
        free(whole);
        free(split);
    }
}

/* One polygon with p and q near 10^7, tallied more often than 64 bits could hold its pq. */
TEST(a_tally_is_drained_before_it_overflows)
{
    const zc_kernel kernel = kernel_under_test(state);
    enum { TIMES = 400000, WIDE = 10000000 };
    static zc_plane_batch plane = {ZC_GAUSSIAN, 1, {{WIDE}, {1}, {2}}};
    static int32_t ones[TIMES + ZC_MAX_LANES];
    for (uint32_t i = 0; i < TIMES; i++)
        ones[i] = 1;
    zc_histogram histogram = {calloc(WIDE + 1, ZC_PLAIN_CELL * sizeof(mp_limb_t)), ZC_PLAIN_CELL};
    zc_tally tally = {calloc(WIDE + 1 + ZC_MAX_LANES, sizeof(zc_tally_cell)), &histogram,
                      .weight = 1};
    zc_tally_aim(&tally, zc_shape_of(ZC_SQUARES), 0, WIDE);
    ZC_LOOPS(zc_polygon_loops, kernel)->tally_strand(&tally, &plane, (zc_strand){0, TIMES, ones});
    zc_tally_drain(&tally);
    const zc_moments moments = zc_moments_in(zc_cell(&histogram, WIDE));
    assert_true(moments.count == TIMES && moments.sum == (zc_u128)TIMES * (2 * WIDE - 3));
    assert_true(moments.product == (zc_u128)TIMES * (WIDE - 1) * (WIDE - 2));
    free(histogram.limbs);
    free(tally.cells);
}

TEST(terms_pass_2_to_the_128)
{
    enum { LAST = 3000 };
    const zc_widths widths = {{7, 1000, 400}};
    const zc_u128 weight = ((zc_u128)1 << 119) - 1;
    zc_histogram histogram = {calloc(LAST + 1, ZC_WEIGHTED_CELL * sizeof(mp_limb_t)),
                              ZC_WEIGHTED_CELL, 0, 1, LAST + 1};
    zc_histogram_add(&histogram, widths, weight);
    zc_readout counts = {&histogram};
    mpz_t expected;
    mpz_init(expected);
    for (int64_t n = 0; n <= LAST; n++) {
        zc_mpz_set_i128(expected, (zc_i128)weight);
        for (uint32_t i = 0; i < 3; i++)
            mpz_mul_si(expected, expected, zc_max(0, n + 1 - widths.along[i]));
        assert_same(decimal_of_wide(zc_next_count(&counts)), decimal_of(expected));
    }
    mpz_clear(expected);
    free(histogram.limbs);
}

/* The vector gcds guess in single precision, which cannot hold the largest diagonals. */
TEST(planes_at_the_limit_of_polygons)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(13);
    static zc_point_batch points = {ZC_BATCH};
    int32_t coprime[2] = {0, 0};
    for (uint32_t i = 0; i < ZC_BATCH;) {
        const zc_quaternion q = random_class(&random, 6000);
        const zc_frame frame = zc_frame_of(q);
        if (zc_side_of(q) < 8000000 || zc_side_of(q) > 12000000)
            continue;
        for (uint32_t k = 0; k < 7; k++)
            coprime[k / 3 > 0] +=
                zc_content(k < 3 ? frame.edge[k] : zc_diagonal(&frame, k - 3)) == 1;
        points.a[i] = (int32_t)q.a;
        points.b[i] = (int32_t)q.b;
        points.c[i] = (int32_t)q.c;
        points.d[i++] = (int32_t)q.d;
    }
    static zc_plane_batch planes;
    for (planes.ring = ZC_GAUSSIAN; planes.ring <= ZC_EISENSTEIN; planes.ring++) {
        ZC_LOOPS(zc_polygon_loops, kernel)->find_planes(&planes, &points, INT32_MAX);
        assert_int_equal(planes.count, coprime[planes.ring]);
    }
}

RUN_TESTS(KERNEL_CASES(thin_shells_at_the_limit_of_the_sweep),
          KERNEL_CASES(thin_shells_at_the_limits_of_boxes_and_cube_points),
          CASE(lines_at_their_limit), CASE(shell_boundaries_change_nothing),
          KERNEL_CASES(a_tally_is_drained_before_it_overflows), CASE(terms_pass_2_to_the_128),
          KERNEL_CASES(planes_at_the_limit_of_polygons))
