/* Sheets against plain lines, and at their limit against sums point by point. */
#include "count/methods/sheets/sheets.h"
#include "support/counting.h"
#include "support/reference.h"

typedef struct {
    zc_computation run;
    const zc_powers *powers;
    zc_worker *worker;
} bench;

static void set_up(bench *b, int64_t n, zc_kernel kernel)
{
    open_job(&b->run, &(zc_job){ZC_CUBES, false, cubic((uint64_t)n)}, ZC_METHOD_SHEETS, kernel);
    assert_true(zc_sheets.prepare(&b->run.plan));
    b->powers = ((const zc_line_tables *)b->run.plan.data)->more;
    b->worker = zc_worker_new(&b->run.plan, NULL);
}

static void take_down(bench *b)
{
    zc_worker_free(b->worker);
    zc_computation_clear(&b->run);
}

static void add_scale(bench *b, int64_t scale, int64_t slices)
{
    for (zc_border border = ZC_ENDS; border < ZC_BORDERS; border++)
        for (zc_slice slice = {0, slices}; slice.index < slices; slice.index++)
            assert_ok(zc_sheets.tasks[ZC_SHEETS_BORDERS + border](
                b->worker, &(zc_stage){ZC_SHEETS_BORDERS + border, .scale = scale}, slice));
}

/* all(t) - all(2t) is what lines give for the odd scale t. */
static void check_scale(int64_t n, int64_t scale, int64_t slices, zc_kernel kernel)
{
    bench b;
    set_up(&b, n, kernel);
    add_scale(&b, scale, slices);
    add_scale(&b, 2 * scale, slices);
    zc_wide places = zc_wide_from(0);
    ZC_LOOPS(zc_line_loops, zc_best_kernel())
        ->sum(&places, &(zc_region){3, {1, n / scale}, ZC_WHOLE}, b.run.plan.request.room, scale);
    assert_same(decimal_of_wide(b.worker->sixths),
                decimal_of_wide(zc_wide_times(places, UINT64_C(6) * ZC_GENERIC_CUBES)));
    take_down(&b);
}

TEST(sheets_agree_with_lines_at_each_scale)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(21);
    for (int64_t n = 1; n <= 300; n++)
        check_scale(n, 1, n % 3 + 1, kernel);
    for (uint32_t trial = 0; trial < 12; trial++) {
        const int64_t scale = 2 * random_between(&random, 0, INT64_C(1) << trial) + 1;
        check_scale(scale * random_between(&random, 300, 20000) + trial, scale,
                    random_between(&random, 1, 20), kernel);
    }
    check_scale((int64_t)ZC_MAX_COUNT, 30001, 5, kernel);
}

/* ---- At the limit ---- */

/* The places, if the entry that has the crease kept the sign of one side. */
static zc_i128 places_as_if(zc_quaternion q, bool inner)
{
    zc_widths w = zc_chamber_widths(3, q);
    const int64_t past_crease = q.a * llabs(q.d) - q.b * q.c;
    if (inner == (past_crease > 0))
        w.along[q.d <= 0] -= llabs(past_crease);
    const zc_i128 points = (zc_i128)ZC_MAX_COUNT + 1;
    return (points - w.along[0]) * (points - w.along[1]) * (points - w.along[2]);
}

static bool fits(zc_quaternion q)
{
    return largest_at(3, q) <= (int64_t)ZC_MAX_COUNT;
}

static zc_i128 point_by_point(const zc_segment *s, zc_border border)
{
    zc_i128 total = 0;
    for (int64_t line = s->first; line < s->end; line++) {
        zc_quaternion q = {s->a + 2 * (line + s->wall), s->b + 2 * line, s->c, s->d};
        for (; border == ZC_ENDS && fits(q); q.a += 2)
            total += places_as_if(q, line >= s->inner);
        for (; border == ZC_CREASES && q.a * llabs(q.d) <= q.b * q.c; q.a += 2)
            total += places_as_if(q, true) - places_as_if(q, false);
    }
    return total;
}

/* The last segment of a batch, which follows all its points. */
static void check_segment(const bench *b, zc_border border, int64_t slice)
{
    const int64_t n = (int64_t)ZC_MAX_COUNT;
    zc_batch batch = {border, n, 1, zc_levels_of(border, n, (zc_slice){slice, 10000}), 0, 0};
    assert_true(zc_fill_batch(&batch) && batch.by_level.count > 1 && batch.points.count > 0);
    const zc_ranked last = batch.by_level.entries[batch.by_level.count - 1];
    zc_wide places[2] = {{0}};
    for (uint32_t i = 0; i < 2; i++, batch.by_level.count--)
        assert_true(ZC_LOOPS(zc_sheet_loops, zc_best_kernel())
                        ->sum(&places[i], &batch, b->powers, b->worker->scratch, NULL));
    const zc_i128 expected = point_by_point(&batch.segments[last.item], border);
    const zc_wide found = zc_wide_subtract(places[0], places[1]);
    assert_true(expected != 0 && (zc_i128)found.low == expected &&
                (zc_i128)found.high == -(expected < 0));
    zc_batch_clear(&batch);
}

TEST(segments_at_the_limit)
{
    bench b;
    set_up(&b, (int64_t)ZC_MAX_COUNT, zc_best_kernel());
    for (int64_t slice = 2222; slice < 9500; slice += 1201) {
        check_segment(&b, ZC_ENDS, slice);
        check_segment(&b, ZC_CREASES, slice);
    }
    take_down(&b);
}

RUN_TESTS(KERNEL_CASES(sheets_agree_with_lines_at_each_scale), CASE(segments_at_the_limit))
