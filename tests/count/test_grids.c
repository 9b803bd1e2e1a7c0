/* The methods within the tetrahedron, and up to translation. */
#include "count/core/worker.h"
#include "count/methods/stack/stack.h"
#include "support/counting.h"

static const zc_job stacked = {.within = ZC_WITHIN_TETRAHEDRON};
static const zc_job once = {.up_to = ZC_UP_TO_TRANSLATION};
static const zc_job stacked_once = {.within = ZC_WITHIN_TETRAHEDRON, .up_to = ZC_UP_TO_TRANSLATION};

static zc_options options_of(zc_method method, zc_kernel kernel)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.method = method;
    options.kernel = kernel;
    return options;
}

static int keep(uint64_t n, mpz_srcptr value, void *terms)
{
    ((int64_t *)terms)[n] = small(value);
    return 0;
}

TEST(the_known_values)
{
    /* The first three are from the OEIS: A269747, A334581 and
     * A334891. The others are from separate programs of this project. */
    static const struct {
        zc_what what;
        const zc_job *filter;
        uint64_t first, last;
        int64_t terms[11];
    } known[] = {
        {ZC_TETRAHEDRA, &stacked, 0, 7, {0, 1, 5, 16, 39, 80, 155, 281}},
        {ZC_TRIANGLES, &stacked, 0, 7, {0, 4, 24, 84, 224, 516, 1068, 2016}},
        {ZC_SQUARES, &stacked, 0, 10, {0, 0, 3, 12, 36, 84, 174, 336, 612, 1044, 1701}},
        {ZC_CUBES, &stacked, 20, 20, {1079}},
        {ZC_TETRAHEDRA, &stacked, 20, 20, {21430}},
        {ZC_OCTAHEDRA, &stacked, 20, 20, {6023}},
        {ZC_TRIANGLES, &stacked, 20, 20, {236088}},
        {ZC_SQUARES, &stacked, 20, 20, {46152}},
        {ZC_HEXAGONS, &stacked, 20, 20, {21116}},
        {ZC_TRIANGLES, &stacked, 1000, 1000, {96396444265588}},
        {ZC_CUBES, &once, 1, 10, {1, 2, 3, 4, 9, 10, 17, 18, 19, 24}},
    };
    zc_options options = options_of(ZC_METHOD_AUTO, kernel_under_test(state));
    for (size_t i = 0; i < 2 * ZC_LENGTH(known); i++) {
        const uint64_t last = known[i / 2].last, first = i % 2 ? known[i / 2].first : last;
        const zc_job job = {known[i / 2].what, i % 2, cubic(last), first, last};
        int64_t terms[1001] = {0};
        options.check = last < 1000;
        assert_ok(zc_run(FILTERED(&job, known[i / 2].filter), keep, terms, &options, NULL));
        for (uint64_t n = first; n <= last; n++)
            assert_int_equal(terms[n], known[i / 2].terms[n - known[i / 2].first]);
    }
}

/* So a method that would count every figure of a cube instead is caught. */
TEST(every_method_agrees_with_the_paper_or_refuses)
{
    const zc_kernel kernel = kernel_under_test(state);
    const zc_job *const filters[] = {&stacked, &stacked_once, &once, &once};
    zc_random random = seeded(21);
    for (uint32_t trial = 0; trial < 8 * 4 * 2; trial++) {
        const uint32_t form = trial / 8 % 4;
        const int64_t most = trial < 8 * 4 ? 12 : 400;
        const uint64_t n = (uint64_t)random_between(&random, most > 40 ? 41 : 0, most);
        const zc_box box = {{n + 1, n / (uint64_t)random_between(&random, 1, 30), n}};
        const zc_job job = {(zc_what)(trial % 8), form < 3 && random_between(&random, 0, 2),
                            form < 3 ? cubic(n) : box, 0, n};
        uint64_t expected = 0;
        zc_options options = options_of(ZC_METHOD_PAPER, kernel);
        assert_ok(zc_run(FILTERED(&job, filters[form]), digest, &expected, &options, NULL));
        for (options.method = ZC_METHOD_SWEEP; zc_method_name(options.method); options.method++) {
            if (options.method == ZC_METHOD_PAPER)
                continue;
            uint64_t hash = 0;
            const zc_status status =
                zc_run(FILTERED(&job, filters[form]), digest, &hash, &options, NULL);
            if (options.method == ZC_METHOD_SWEEP ||
                (options.method == ZC_METHOD_BRUTE && most < 40))
                assert_ok(status);
            assert_true(status == ZC_OK ? hash == expected
                                        : status == ZC_INVALID || status == ZC_LIMIT);
        }
    }
}

/* Twice the depth, from its definition. */
static int64_t doubled_depth(const zc_shape *shape, uint32_t copy, zc_quaternion q)
{
    static const zc_vector normals[] = {{{1, 1, 1}}, {{1, -1, -1}}, {{-1, 1, -1}}, {{-1, -1, 1}}};
    const zc_frame frame = zc_frame_of(q);
    zc_vector vertices[8];
    zc_shape_vertices(vertices, shape, &frame, copy);
    int64_t sum = 0;
    for (size_t f = 0; f < ZC_LENGTH(normals); f++) {
        int64_t most = INT64_MIN;
        for (uint32_t k = 0; k < shape->vertex_count; k++)
            most = zc_max(most, (int64_t)zc_dot(normals[f], vertices[k]));
        sum += most;
    }
    return shape->id == ZC_CUBES ? 2 * sum : sum;
}

TEST(the_gauges_give_the_depths)
{
    zc_random random = seeded(22);
    for (uint32_t trial = 0; trial < 60000; trial++) {
        const zc_shape *const shape = zc_shape_of((zc_what)(trial % 3));
        const zc_quaternion q = random_class(&random, 3000);
        for (uint32_t copy = 0; copy < shape->copies; copy++) {
            const zc_gauge *const gauge = &zc_gauges[zc_gauge_number(shape, copy)];
            const int64_t depth = zc_depth_at(gauge, q), side = (int64_t)zc_side_of(q);
            assert_int_equal(2 * depth, doubled_depth(shape, copy, q));
            assert_in_range(depth, gauge->least * side, gauge->most * side);
        }
    }
}

/* A worker for the solids within the greatest tetrahedron. */
static zc_worker *open_stack(zc_computation *run, zc_kernel kernel)
{
    const zc_options options = options_of(ZC_METHOD_SWEEP, kernel);
    zc_request request = {{ZC_SOLIDS, .box = cubic(ZC_MAX_SWEEP), .within = ZC_WITHIN_TETRAHEDRON}};
    assert_ok(zc_read_request(&request, NULL));
    *run = (zc_computation){0};
    assert_ok(zc_computation_open(
        run, &(zc_assignment){&request, zc_methods_named(ZC_METHOD_SWEEP), 1, 1, ""}, &options,
        NULL));
    assert_ok(zc_computation_prepare(run, &(zc_budget){0}, &options, NULL));
    zc_worker *const worker = zc_worker_new(&run->plan, NULL);
    zc_ready_worker(worker, &zc_stack);
    return worker;
}

static void close_stack(zc_computation *run, zc_worker *worker)
{
    zc_worker_free(worker);
    zc_computation_clear(run);
}

TEST(shells_and_slices_add_up)
{
    enum { LAST = 2000, SPAN = 125 };
    zc_computation run;
    zc_worker *const worker = open_stack(&run, kernel_under_test(state));
    for (zc_what what = ZC_CUBES; what <= ZC_OCTAHEDRA; what++) {
        mp_limb_t whole[LAST + 1] = {0}, parts[LAST + 1] = {0};
        zc_stage stage = {zc_stack.tasks[0], zc_shape_of(what), {{1, LAST}}};
        assert_ok(zc_stack.tasks[0]->run(worker, &stage, ZC_WHOLE));
        zc_histogram_move(&(zc_histogram){whole, 1, 0, 1, LAST + 1}, &worker->histogram);
        for (int64_t i = 0; i < 3 * LAST / SPAN; i++) {
            stage.widths = (zc_range){i / 3 * SPAN + 1, i / 3 * SPAN + SPAN};
            assert_ok(zc_stack.tasks[0]->run(worker, &stage, (zc_slice){i % 3, 3}));
            zc_histogram_move(&(zc_histogram){parts, 1, 0, 1, LAST + 1}, &worker->histogram);
        }
        assert_true(whole[LAST - 1] + whole[LAST] > 0);
        assert_memory_equal(whole, parts, sizeof whole);
    }
    close_stack(&run, worker);
}

/* Takes the generic points of a line out of the histogram, and returns how many. */
static uint64_t take_out_line(zc_histogram *histogram, const zc_gauge *gauge, zc_quaternion q)
{
    const int64_t wall = q.b + q.c + zc_max(q.d, -q.d);
    q.a = wall;
    for (int64_t jump = 8192; jump >= 2; jump /= 2)
        if (zc_depth_at(gauge, (zc_quaternion){q.a + jump, q.b, q.c, q.d}) < histogram->first)
            q.a += jump;
    uint64_t points = 0;
    for (int64_t cell; (cell = zc_depth_at(gauge, q) - histogram->first) < histogram->cells;
         q.a += 2) {
        const bool is_inside = q.d >= 0 || (q.a > wall && q.b > q.c && q.c > -q.d);
        if (cell >= 0 && is_inside && zc_side_of(q) % 2 && zc_cubes_of(q) == ZC_GENERIC_CUBES) {
            *zc_cell(histogram, cell) -= 1;
            points++;
        }
    }
    return points;
}

TEST(a_shell_at_the_limit_has_its_points)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_computation run;
    zc_worker *const worker = open_stack(&run, kernel);
    const zc_region region = {3, {ZC_MAX_SWEEP - 30000, ZC_MAX_SWEEP}, {2, 1 << 20}};
    for (uint32_t number = 0; number < ZC_LENGTH(zc_gauges); number++) {
        zc_tally_aim(&worker->tally, zc_shape_of(ZC_CUBES), region.widths.first,
                     region.widths.last);
        worker->tally.weight = 1;
        assert_true(ZC_LOOPS(zc_stack_loops, kernel)->tally(&worker->tally, &region, number));
        zc_tally_drain(&worker->tally);
        uint64_t points = 0;
        for (int64_t c = 5; c <= 6; c++)
            for (int64_t b = c; b < 4500; b += 2)
                for (int64_t d = -c; d <= c; d += 2)
                    points += take_out_line(&worker->histogram, &zc_gauges[number],
                                            (zc_quaternion){0, b, c, d});
        assert_true(points > 1000);
        assert_true(mpn_zero_p(worker->histogram.limbs, worker->histogram.cells));
    }
    close_stack(&run, worker);
}

RUN_TESTS(KERNEL_CASES(the_known_values),
          KERNEL_CASES(every_method_agrees_with_the_paper_or_refuses),
          CASE(the_gauges_give_the_depths), KERNEL_CASES(shells_and_slices_add_up),
          KERNEL_CASES(a_shell_at_the_limit_has_its_points))
