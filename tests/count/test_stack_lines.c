/* Solids within the tetrahedron by lines: against the sweep, and against GMP at the limit. */
#include "arith/scales.h"
#include "count/methods/stack_lines/stack_lines.h"
#include "support/counting.h"
#include "support/reference.h"

static zc_job stacked(zc_what what, uint64_t n, bool counts_once)
{
    return (zc_job){what, .box = cubic(n), .within = ZC_WITHIN_TETRAHEDRON,
                    .up_to = counts_once ? ZC_UP_TO_TRANSLATION : 0};
}

static void compare_with_sweep(const zc_job *job, zc_kernel kernel)
{
    if (digest_by(job, ZC_METHOD_LINES, kernel) != digest_by(job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO))
        fail_msg("%s at %d, up to %d", zc_what_name(job->what), (int)job->box.n[0], job->up_to);
}

TEST(lines_agree_with_the_sweep)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(50);
    for (uint64_t n = 0; n <= 200; n++)
        for (uint32_t i = 0; i < 6; i++) {
            const zc_job job = stacked((zc_what)(i / 2), n, i % 2);
            compare_with_sweep(&job, kernel);
        }
    for (uint32_t i = 0; i < 18; i++) {
        const uint64_t n = (uint64_t)random_between(&random, 200, i < 12 ? 9000 : 60000);
        const zc_job job = stacked((zc_what)(i / 2 % 3), n, i % 2);
        compare_with_sweep(&job, kernel);
    }
}

typedef struct {
    zc_stacking stacking;
    place_sum sixths;
    uint64_t points;
} exact_sum;

/* False if the line's first point is too deep. */
static bool add_line(exact_sum *sum, zc_quaternion q)
{
    const zc_gauge *const gauge = &zc_gauges[sum->stacking.gauge];
    const int64_t size = zc_max(q.d, -q.d), wall = q.b + q.c + size;
    for (q.a = wall;; q.a += 2) {
        const int64_t depth = zc_depth_at(gauge, q);
        if (depth * sum->stacking.scale > sum->stacking.n)
            return q.a > wall;
        const int walls = (q.b == q.c) + (q.c == size) + (q.d == 0) + (q.a == wall);
        if ((q.a * q.a + q.b * q.b + q.c * q.c + q.d * q.d) % 8 == 4 && walls <= (q.d >= 0)) {
            add_places_in_room(q, (zc_widths){{depth, depth, depth}}, &sum->sixths);
            sum->points++;
        }
    }
}

/* One pair of values of C, on every kernel. */
static void check_pair(zc_stacking stacking, int64_t pair)
{
    const int64_t n = stacking.n;
    exact_sum sum = {stacking, {{{n, n + 1, n + 2}}, stacking.scale}};
    mpz_inits(sum.sixths.total, sum.sixths.part, NULL);
    for (int64_t c = 2 * pair + 1; c <= 2 * pair + 2; c++)
        for (int64_t d = -c; d <= c; d += 2)
            for (int64_t b = c; add_line(&sum, (zc_quaternion){0, b, c, d});)
                b += 2;
    settle(&sum.sixths);
    assert_true(sum.points > 100);
    const zc_region region = pair_region(3, (zc_range){1, n / stacking.scale}, pair);
    for (zc_kernel kernel = ZC_KERNEL_AVX512; kernel <= ZC_KERNEL_PORTABLE; kernel++)
        for (uint32_t once = 0; once < 2 && zc_kernel_available(kernel); once++) {
            zc_wide sixths = zc_wide_from(0);
            stacking.counts_once = once;
            assert_true(ZC_LOOPS(zc_stack_line_loops, kernel)->sum(&sixths, &region, &stacking));
            assert_same(decimal_of_wide(sixths),
                        once ? decimal_of_wide(zc_wide_from(6 * (zc_u128)sum.points))
                             : decimal_of(sum.sixths.total));
        }
    mpz_clears(sum.sixths.total, sum.sixths.part, NULL);
}

/* The last pair of values of C that has a line with D = 0 up to this depth. */
static int64_t last_pair(const zc_gauge *gauge, int64_t depth)
{
    int64_t c = 2;
    while (zc_depth_at(gauge, (zc_quaternion){2 * c, c, c, 0}) <= depth)
        c += 2;
    return c / 2 - 2;
}

TEST(single_tasks_at_the_limit)
{
    const int64_t n = (int64_t)ZC_MAX_STACK;
    for (uint32_t gauge = 0; gauge < ZC_LENGTH(zc_gauges); gauge++) {
        check_pair((zc_stacking){gauge, n, 1}, last_pair(&zc_gauges[gauge], n) - 20);
        check_pair((zc_stacking){gauge, n, 127}, last_pair(&zc_gauges[gauge], n / 127) - 30);
        check_pair((zc_stacking){gauge, n, 1001}, 3);
    }
}

/* They have the longest pieces and the greatest sums. */
TEST(the_longest_lines_at_the_limit)
{
    for (uint32_t gauge = 0; gauge < ZC_LENGTH(zc_gauges); gauge++)
        check_pair((zc_stacking){gauge, (int64_t)ZC_MAX_STACK, 101}, 0);
}

TEST(a_shell_of_the_large_scales_at_the_limit)
{
    const int64_t n = (int64_t)ZC_MAX_STACK;
    const zc_job job = stacked(ZC_OCTAHEDRA, ZC_MAX_STACK, false);
    zc_computation run;
    open_job(&run, &job, ZC_METHOD_LINES, zc_best_kernel());
    assert_true(zc_prepare_plan(&run.plan));
    for (size_t i = 0; i < run.plan.stage_count; i++)
        assert_true(run.plan.stages[i].task != &zc_stack_task ||
                    run.plan.stages[i].widths.last <= (int64_t)ZC_MAX_SWEEP);

    /* The depth 2 has one octahedron, and the depth 3 none. */
    const zc_stage stage = {&zc_stack_task, zc_shape_of(ZC_OCTAHEDRA), {{1, 3}}, n / 2 - 5000};
    place_sum sum = {{{n, n + 1, n + 2}}};
    mpz_inits(sum.total, sum.part, NULL);
    for (sum.factor = stage.scale + 1; sum.factor <= n / 2; sum.factor++)
        if (zc_is_scale(sum.factor))
            add_places_in_room((zc_quaternion){0}, (zc_widths){{2, 2, 2}}, &sum);
    settle(&sum);
    zc_worker *const worker = zc_worker_new(&run.plan, NULL);
    zc_ready_worker(worker, &zc_stack);
    assert_ok(stage.task->run(worker, &stage, ZC_WHOLE));
    assert_same(decimal_of_wide(worker->sixths), decimal_of(sum.total));
    zc_worker_free(worker);
    mpz_clears(sum.total, sum.part, NULL);
    zc_computation_clear(&run);
}

RUN_TESTS(KERNEL_CASES(lines_agree_with_the_sweep), CASE(single_tasks_at_the_limit),
          CASE(the_longest_lines_at_the_limit), CASE(a_shell_of_the_large_scales_at_the_limit))
