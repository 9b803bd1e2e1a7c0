/* Sheets against the sweep and plain lines, and at their limit against GMP. */
#include <string.h>

#include "arith/scales.h"
#include "count/methods/sheets/sheets.h"
#include "support/counting.h"
#include "support/reference.h"

typedef struct {
    zc_computation run;
    const zc_shape *shape;
    zc_worker *worker;
} bench;

static void set_up(bench *b, zc_what what, int64_t n, zc_kernel kernel)
{
    open_job(&b->run, &(zc_job){what, false, cubic((uint64_t)n)}, ZC_METHOD_SHEETS, kernel);
    assert_true(zc_prepare_plan(&b->run.plan));
    b->shape = zc_shape_of(what);
    b->worker = zc_worker_new(&b->run.plan, NULL);
    zc_ready_worker(b->worker, &zc_sheets);
}

static void take_down(bench *b)
{
    zc_worker_free(b->worker);
    zc_computation_clear(&b->run);
}

TEST(sheets_agree_with_the_sweep)
{
    check_sheets_up_to(64, kernel_under_test(state));
}

/* ---- Stages ---- */

static void add_stage(const bench *b, zc_stage stage, int64_t slices)
{
    for (zc_slice slice = {0, slices}; slice.index < slices; slice.index++)
        assert_ok(stage.task->run(b->worker, &stage, slice));
}

static decimal by_lines(const bench *b, zc_range scales)
{
    const zc_widths room = b->run.plan.request.room;
    zc_wide places = zc_wide_from(0);
    for (int64_t t = scales.first; t <= scales.last; t++) {
        const int64_t factor = t * b->shape->stretch;
        const zc_region region = {b->shape->summands, {1, room.along[0] / factor}, ZC_WHOLE};
        if (zc_is_scale(t))
            ZC_LOOPS(zc_line_loops, zc_best_kernel())->sum(&places, &region, room, factor);
    }
    return decimal_of_wide(
        zc_wide_times(places, UINT64_C(6) * ZC_GENERIC_CUBES * b->shape->copies));
}

/* Many scales at once, in any number of slices. */
TEST(stages_agree_with_lines)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(21);
    for (uint32_t trial = 0; trial < 12; trial++) {
        const int64_t last = random_between(&random, 1, 2 << trial / 2);
        bench b;
        set_up(&b, (zc_what)(trial % 3), random_between(&random, 300, 20000), kernel);
        for (uint32_t family = 0; family < ZC_FAMILIES; family++)
            add_stage(&b, (zc_stage){&zc_family_tasks[family], b.shape, {{1, 2 * last}}, last},
                      random_between(&random, 1, 20));
        assert_same(decimal_of_wide(b.worker->sixths), by_lines(&b, (zc_range){1, last}));
        take_down(&b);
    }
}

/* all(t) - all(2t) is what lines give for the odd scale t. One slice overfills its batch. */
TEST(the_stages_of_release_1_1_agree_with_lines)
{
    const int64_t cases[][3] = {{100000, 1, 1}, {1000000000, 30001, 5}};
    for (size_t i = 0; i < ZC_LENGTH(cases); i++) {
        const int64_t t = cases[i][1];
        bench b;
        set_up(&b, ZC_CUBES, cases[i][0], zc_best_kernel());
        for (uint32_t k = 0; k < 4; k++)
            add_stage(&b, (zc_stage){&zc_one_scale_tasks[k % 2], b.shape, .scale = t << k / 2},
                      cases[i][2]);
        assert_same(decimal_of_wide(b.worker->sixths), by_lines(&b, (zc_range){t, t}));
        take_down(&b);
    }
}

/* ---- One sheet at the limit ---- */

static const int64_t limit = (int64_t)ZC_MAX_COUNT;

static zc_widths widths_at(const zc_shape *shape, zc_quaternion q, int64_t steps)
{
    q.a += 2 * steps;
    return zc_widths_times(zc_chamber_widths(shape->summands, q), shape->stretch);
}

/* The signs of the entries, and the order of their sizes in each row; 0 if it does not fit. */
static uint32_t cell_at(const zc_shape *shape, int64_t n, zc_quaternion q, int64_t steps)
{
    if (zc_largest(widths_at(shape, q, steps)) > n)
        return 0;
    q.a += 2 * steps;
    const zc_frame frame = zc_frame_of(q);
    uint32_t cell = 1;
    for (uint32_t i = 0; i < 9; i++) {
        const int64_t own = (int64_t)frame.edge[i % 3].x[i / 3];
        const int64_t next = (int64_t)frame.edge[(i + 1) % 3].x[i / 3];
        cell = 4 * cell + (own > 0 ? 2U : 0) + (llabs(own) > llabs(next) ? 1U : 0);
    }
    return cell;
}

/* In one cell the places have the degree 6, so seven of them give the sum, by Newton's formula. */
static void add_cell(mpz_t total, const zc_shape *shape, int64_t n, zc_quaternion q, int64_t count)
{
    zc_i128 differences[7];
    for (int64_t k = 0; k < 7; k++)
        differences[k] = (zc_i128)zc_places((zc_widths){{n, n, n}}, widths_at(shape, q, k));
    mpz_t term;
    mpz_init(term);
    for (uint32_t j = 0; j < 7 && j < count; j++) {
        zc_mpz_set_i128(term, differences[0]);
        for (uint64_t k = 0; k <= j; k++) {
            mpz_mul_ui(term, term, (uint64_t)count - k);
            mpz_divexact_ui(term, term, k + 1);
        }
        mpz_add(total, total, term);
        for (uint32_t k = 0; k + j < 6; k++)
            differences[k] = differences[k + 1] - differences[k];
    }
    mpz_clear(term);
}

/* With its corner, if it is open. */
static decimal cell_by_cell(const zc_shape *shape, int64_t n, zc_sheet s)
{
    mpz_t total;
    mpz_init(total);
    int64_t lengths[16] = {0}; /* of the cells on the line before */
    for (int64_t b = s.c + (s.d > 0 ? 0 : 2), wall = b + llabs(s.d);; b += 2) {
        zc_quaternion q = {b + wall, b, s.c, s.d};
        if (cell_at(shape, n, q, 0) == 0)
            break;
        for (uint32_t cell, i = 0; (cell = cell_at(shape, n, q, 0)) != 0; q.a += 2 * lengths[i++]) {
            int64_t last = zc_max(0, lengths[i] - 5), jump = 4;
            if (cell_at(shape, n, q, last) != cell || cell_at(shape, n, q, last + 8) == cell) {
                last = 0;
                jump = 1 << 17;
            }
            for (; jump > 0; jump /= 2)
                last += cell_at(shape, n, q, last + jump) == cell ? jump : 0;
            add_cell(total, shape, n, q, lengths[i] = last + 1);
        }
    }
    const decimal result = decimal_of(total);
    mpz_clear(total);
    return result;
}

/* From a batch that reaches down from the curve's level. The other sheets get no places. */
static void add_curve(zc_wide *places, const bench *b, const zc_sheet_curve *curve, zc_sheet s)
{
    zc_batch batch = zc_batch_for(b->worker, b->shape, curve->family, 1);
    const int64_t level = zc_level_of(curve, s, batch.places);
    batch.levels = (zc_range){zc_max(level - 20000, level < 0 ? INT64_MIN : 0), level};
    zc_find_segments(&batch, 1);
    for (size_t i = 0; i < batch.count; i++) {
        zc_segment *const segment = &batch.segments[i];
        if (segment->c != s.c || segment->d != s.d ||
            batch.levels.first + batch.keys[i].rank != level)
            segment->factor = (int32_t)(segment->polynomial = 0);
    }
    batch.total = *places; /* without the corners */
    zc_sum_batch(&batch);
    *places = batch.total;
}

static void check_sheet(zc_what what, int64_t n, uint32_t sector, int64_t c, int64_t d)
{
    bench b;
    set_up(&b, what, n, zc_best_kernel());
    const zc_sheet s = {c, d, n / b.shape->stretch};
    const decimal expected = cell_by_cell(b.shape, n, s);
    assert_string_not_equal(expected.digits, "0");
    for (zc_kernel kernel = ZC_KERNEL_AVX512; kernel <= ZC_KERNEL_PORTABLE; kernel++) {
        if (!zc_kernel_available(kernel))
            continue;
        b.run.plan.kernel = kernel;
        zc_wide places = zc_wide_from(0);
        for (const zc_sheet_curve *const *curve = zc_nth_sector(b.shape, sector)->curves + 1;
             *curve; curve++)
            add_curve(&places, &b, *curve, s);
        assert_same(decimal_of_wide(places), expected);
    }
    take_down(&b);
}

/* The first has the largest sums, with places past 2^128. The others have several cells. */
TEST(sheets_at_the_limit)
{
    check_sheet(ZC_TETRAHEDRA, limit, 1, 7, 1);
    check_sheet(ZC_TETRAHEDRA, limit, 0, 30011, -9001);
    check_sheet(ZC_CUBES, limit, 1, 45002, 12346);
    check_sheet(ZC_OCTAHEDRA, limit, 0, 30012, -14002);
}

/* Their nodes have fewer words. The first octahedra have too many places to take modulo 2^64. */
TEST(sheets_at_the_limit_of_narrow_passes)
{
    const int64_t widest = ZC_WIDEST_OF_A_NARROW_PASS;
    check_sheet(ZC_TETRAHEDRA, widest, 1, 7, 1);
    check_sheet(ZC_TETRAHEDRA, widest, 0, 3477, -1043);
    check_sheet(ZC_CUBES, widest, 1, 7, 5);
    check_sheet(ZC_CUBES, widest, 1, 5212, 1430);
    check_sheet(ZC_OCTAHEDRA, 2 * widest, 1, 8, 2);
    check_sheet(ZC_OCTAHEDRA, 2 * widest, 0, 4916, -2294);
}

/* Past 2^32 the sum of their cubes passes 2^128. */
TEST(the_sums_of_the_scales_at_the_limit)
{
    int8_t *const moebius = zc_odd_moebius(ZC_MAX_COUNT);
    zc_power_sums sums = zc_scale_power_sums(ZC_MAX_COUNT - 20, moebius);
    for (uint64_t t = ZC_MAX_COUNT - 19; t <= ZC_MAX_COUNT; t++) {
        zc_wide power = zc_wide_from(zc_is_scale((int64_t)t));
        for (uint32_t j = 0; j < 4; j++, power = zc_wide_times(power, t))
            sums.of_power[j] = zc_wide_add(sums.of_power[j], power);
    }
    const zc_power_sums closed = zc_scale_power_sums(ZC_MAX_COUNT, moebius);
    assert_memory_equal(&closed, &sums, sizeof sums);

    /* Their density is 8 / pi^2. */
    const double cubes = strtod(decimal_of_wide(sums.of_power[3]).digits, NULL);
    assert_true(fabs(cubes / pow((double)limit, 4) * M_PI * M_PI / 2 - 1) < 1e-4);
    free(moebius);
}

/* ---- The check ---- */

static void count_warning(const zc_note *note, void *warnings)
{
    *(uint32_t *)warnings += strstr(note->message, "times as long") != NULL;
}

static int stop(const zc_progress *progress, void *context)
{
    (void)progress;
    (void)context;
    return 1;
}

TEST(a_check_that_is_far_longer_than_its_count_is_announced)
{
    for (uint64_t n = 1000; n <= 1000000000; n *= 1000000) {
        uint32_t warnings = 0;
        zc_options options = ZC_OPTIONS_INIT;
        options.check = true;
        options.progress = stop;
        options.on_note = count_warning;
        options.note_context = &warnings;
        zc_run(&(zc_job){ZC_CUBES, false, cubic(n)}, digest, &(uint64_t){0}, &options, NULL);
        assert_int_equal(warnings, n > 1000);
    }
}

RUN_TESTS(KERNEL_CASES(sheets_agree_with_the_sweep), KERNEL_CASES(stages_agree_with_lines),
          CASE(the_stages_of_release_1_1_agree_with_lines), CASE(sheets_at_the_limit),
          CASE(sheets_at_the_limit_of_narrow_passes), CASE(the_sums_of_the_scales_at_the_limit),
          CASE(a_check_that_is_far_longer_than_its_count_is_announced))
