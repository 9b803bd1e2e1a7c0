/* The methods within the tetrahedron, and up to translation. */
#include "count/core/worker.h"
#include "count/methods/stack/stack.h"
#include "count/methods/stack_lines/hinges.h"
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

static const zc_vector normals[] = {{{1, 1, 1}}, {{1, -1, -1}}, {{-1, 1, -1}}, {{-1, -1, 1}}};

/* Twice the depth, from its definition. */
static int64_t doubled_depth(const zc_shape *shape, uint32_t copy, zc_quaternion q)
{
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

/* ---- The proof of the gauges ----
 *
 * A half of the chamber is the sums of four rays, with weights x_i >= 0. A quadratic form whose
 * coefficients in the x_i are at most another's is therefore at most that other on the whole half.
 */

enum { COEFFICIENTS = 10 };

/* Of x_0^2, x_0 x_1, x_0 x_2, x_0 x_3, x_1^2, and so on */
typedef struct {
    int64_t of[COEFFICIENTS];
} in_rays;

static const uint8_t rays_of[COEFFICIENTS][2] = {{0, 0}, {0, 1}, {0, 2}, {0, 3}, {1, 1},
                                                 {1, 2}, {1, 3}, {2, 2}, {2, 3}, {3, 3}};

/* Ray i, or the sum of two rays; doubled, so that it has a frame. */
static zc_quaternion point_for(uint32_t coefficient, int64_t half)
{
    const int64_t rays[4][4] = {{2, 0, 0, 0}, {2, 2, 0, 0}, {4, 2, 2, 0}, {6, 2, 2, 2 * half}};
    const int64_t *const x = rays[rays_of[coefficient][0]], *const y =
                                                                rays[rays_of[coefficient][1]];
    return x == y ? (zc_quaternion){x[0], x[1], x[2], x[3]}
                  : (zc_quaternion){x[0] + y[0], x[1] + y[1], x[2] + y[2], x[3] + y[3]};
}

/* From a form's values at those points. */
static in_rays from_values(in_rays form)
{
    static const uint8_t square_of[] = {0, 4, 7, 9};
    for (uint32_t i = 0; i < COEFFICIENTS; i++)
        if (rays_of[i][0] != rays_of[i][1])
            form.of[i] -= form.of[square_of[rays_of[i][0]]] + form.of[square_of[rays_of[i][1]]];
    return form;
}

static in_rays from_form(zc_depth_form form, int64_t half)
{
    in_rays values;
    for (uint32_t i = 0; i < COEFFICIENTS; i++) {
        const zc_quaternion q = point_for(i, half);
        values.of[i] = ZC_FORM_AT(form, q.a, q.b, q.c, q.d);
    }
    return from_values(values);
}

/* What one vertex adds to four times the depth, if it is the greatest for a normal. */
static in_rays from_vertex(const zc_shape *shape, uint32_t copy, uint32_t vertex, uint32_t normal,
                           int64_t half)
{
    in_rays values;
    for (uint32_t i = 0; i < COEFFICIENTS; i++) {
        const zc_frame frame = zc_frame_of(point_for(i, half));
        zc_vector vertices[8];
        zc_shape_vertices(vertices, shape, &frame, copy);
        values.of[i] =
            (shape->id == ZC_CUBES ? 4 : 2) * (int64_t)zc_dot(normals[normal], vertices[vertex]);
    }
    return from_values(values);
}

static in_rays sum_of(in_rays a, in_rays b)
{
    for (uint32_t i = 0; i < COEFFICIENTS; i++)
        a.of[i] += b.of[i];
    return a;
}

static bool is_at_most(in_rays a, in_rays b)
{
    for (uint32_t i = 0; i < COEFFICIENTS; i++)
        if (a.of[i] > b.of[i])
            return false;
    return true;
}

/* The greatest of these forms is the gauge: none passes it, and each of its forms is among them. */
static void prove_greatest(const zc_gauge *gauge, const in_rays *forms, size_t count, int64_t half)
{
    in_rays listed[ZC_MOST_FORMS];
    for (uint32_t k = 0; k < gauge->count; k++)
        listed[k] = from_form(gauge->forms[k], half);
    uint32_t found = 0;
    for (size_t i = 0; i < count; i++) {
        bool is_covered = false;
        for (uint32_t k = 0; k < gauge->count; k++) {
            is_covered = is_covered || is_at_most(forms[i], listed[k]);
            found |= (uint32_t)(is_at_most(forms[i], listed[k]) && is_at_most(listed[k], forms[i]))
                     << k;
        }
        assert_true(is_covered);
    }
    assert_int_equal(found, (1U << gauge->count) - 1);
}

static void prove_gauge(const zc_shape *shape, uint32_t copy, int64_t half)
{
    static in_rays choices[8 * 8 * 8 * 8];
    choices[0] = (in_rays){{0}};
    size_t count = 1;
    for (uint32_t normal = 0; normal < 4; normal++, count *= shape->vertex_count)
        for (uint32_t vertex = shape->vertex_count; vertex-- > 0;) {
            const in_rays part = from_vertex(shape, copy, vertex, normal, half);
            for (size_t i = 0; i < count; i++)
                choices[vertex * count + i] = sum_of(choices[i], part);
        }
    const zc_gauge *const gauge = &zc_gauges[zc_gauge_number(shape, copy)];
    prove_greatest(gauge, choices, count, half);

    /* With no negative coefficient, a depth never falls along a ray. */
    const int32_t most = gauge->most;
    const in_rays bound =
        from_form((zc_depth_form){.aa = most, .bb = most, .cc = most, .dd = most}, half);
    for (uint32_t k = 0; k < gauge->count; k++) {
        const in_rays form = from_form(gauge->forms[k], half);
        assert_true(is_at_most((in_rays){{0}}, form) && is_at_most(form, bound));
    }
}

TEST(the_gauges_are_proved)
{
    for (zc_what what = ZC_CUBES; what <= ZC_OCTAHEDRA; what++)
        for (uint32_t copy = 0; copy < zc_shape_of(what)->copies; copy++)
            for (int64_t half = -1; half <= 1; half += 2)
                prove_gauge(zc_shape_of(what), copy, half);
}

/* The base plus the positive hinges is the greatest of the base plus any hinges. */
TEST(the_hinges_are_proved)
{
    for (uint32_t i = 0; i < 2 * ZC_LENGTH(zc_gauges); i++) {
        const zc_hinged_gauge *const hinged = &zc_hinged_gauges[i / 2];
        const int64_t half = i % 2 ? 1 : -1;
        in_rays sums[1 << ZC_MOST_HINGES] = {from_form(hinged->base, half)};
        for (uint32_t k = 0; k < hinged->count; k++) {
            const in_rays hinge = from_form(hinged->hinges[k], half);
            for (uint32_t j = 0; j < 1U << k; j++)
                sums[(1U << k) + j] = sum_of(sums[j], hinge);

            /* The first four coefficients make its slope along A. */
            assert_in_range(hinged->hinges[k].aa, 0, 1);
            for (uint32_t j = 0; j < 4 && hinged->hinges[k].aa; j++)
                assert_true(hinge.of[j] >= 0);
        }
        prove_greatest(&zc_gauges[i / 2], sums, 1U << hinged->count, half);
    }
}

/* ---- The sweep's tasks ---- */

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
          CASE(the_gauges_give_the_depths), CASE(the_gauges_are_proved),
          CASE(the_hinges_are_proved), KERNEL_CASES(shells_and_slices_add_up),
          KERNEL_CASES(a_shell_at_the_limit_has_its_points))
