/* Filters and breakdowns, against a tally of the listed figures by their definitions. */
#include <string.h>

#include "support/testing.h"

typedef struct {
    zc_orientation orientation;
    uint64_t side_squared;
    char csl[24];
    uint64_t figures;
} line;

typedef struct {
    line *lines;
    size_t count, capacity;
    zc_inspector *inspector;
    zc_figure last; /* moved to the origin */
} lines;

static void append(lines *to, line added)
{
    to->lines = zc_grow(to->lines, &to->capacity, to->count, sizeof added);
    to->lines[to->count++] = added;
}

static bool is_axial(int64_t x, int64_t y, int64_t z)
{
    return (x != 0) + (y != 0) + (z != 0) == 1;
}

static zc_orientation orientation_in(const zc_report *report)
{
    const int64_t(*const v)[3] = report->figure.vertices, *const normal = report->basis.normal;
    uint32_t axial = report->cube ? 0 : is_axial(normal[0], normal[1], normal[2]);
    for (uint32_t j = 0; report->cube && j < 3; j++)
        axial += is_axial(small(report->cube->matrix[0][j]), small(report->cube->matrix[1][j]),
                          small(report->cube->matrix[2][j]));
    for (uint32_t k = 1; !report->cube && k < 3; k++)
        axial += is_axial(v[k][0] - v[k - 1][0], v[k][1] - v[k - 1][1], v[k][2] - v[k - 1][2]);
    return axial == 3 ? ZC_ALIGNED : axial == 1 ? ZC_TURNED : ZC_OBLIQUE;
}

/* A line for each run of translates, with what zc_inspect says of the first. */
static int tally_figure(const zc_figure *figure, void *context)
{
    lines *const tally = context;
    zc_figure moved = {figure->shape, figure->vertex_count};
    for (uint32_t i = 0; i < 3 * figure->vertex_count; i++)
        moved.vertices[i / 3][i % 3] = figure->vertices[i / 3][i % 3] - figure->vertices[0][i % 3];
    if (memcmp(moved.vertices, tally->last.vertices, sizeof moved.vertices) != 0) {
        const zc_report *report;
        assert_ok(zc_inspect(&report, tally->inspector, figure, NULL, NULL));
        line found = {orientation_in(report), (uint64_t)small(report->side_squared)};
        if (report->cube)
            memcpy(found.csl, report->cube->csl, sizeof found.csl);
        append(tally, found);
        tally->last = moved;
    }
    tally->lines[tally->count - 1].figures++;
    return 0;
}

static lines tally_of(zc_what first, zc_what last, zc_box box)
{
    lines tally = {.inspector = zc_inspector_new()};
    for (zc_what shape = first; shape <= last; shape++)
        assert_ok(zc_list(&(zc_job){shape, .box = box}, tally_figure, &tally, NULL, NULL));
    zc_inspector_free(tally.inspector);
    return tally;
}

static bool has(const line *found, zc_orientation orientation, uint64_t size, const char *csl)
{
    return (!orientation || found->orientation == orientation) &&
           (!size || found->side_squared == size) && (!*csl || strcmp(found->csl, csl) == 0);
}

/* The figures that pass the filter and have the subtotal's key. */
static uint64_t tallied(const lines *tally, const zc_job *filter, const line *subtotal)
{
    uint64_t sum = 0;
    for (const line *at = tally->lines; at && at < tally->lines + tally->count; at++)
        if (has(at, filter->orientation, filter->side_squared, "") &&
            has(at, subtotal->orientation, subtotal->side_squared, subtotal->csl))
            sum += at->figures;
    return sum;
}

static int keep_subtotal(const zc_subtotal *subtotal, void *context)
{
    line kept = {subtotal->orientation, subtotal->side_squared, "",
                 (uint64_t)small(subtotal->value)};
    memcpy(kept.csl, subtotal->csl, sizeof kept.csl);
    append(context, kept);
    return 0;
}

static int keep_term(uint64_t n, mpz_srcptr value, void *context)
{
    (void)n;
    *(decimal *)context = decimal_of(value);
    return 0;
}

static decimal filtered(zc_what what, zc_box box, zc_orientation orientation, uint64_t size)
{
    decimal count;
    const zc_job filter = {.orientation = orientation, size};
    assert_ok(zc_run(JOB(what, box, &filter), keep_term, &count, NULL, NULL));
    return count;
}

static void check_breakdown(zc_what what, zc_box box, zc_key key, const zc_job *filter,
                            const lines *tally)
{
    lines subtotals = {0};
    assert_ok(zc_breakdown(JOB(what, box, filter), key, keep_subtotal, &subtotals, NULL, NULL));
    uint64_t sum = 0;
    for (size_t i = 0; i < subtotals.count; i++) {
        const line *const subtotal = &subtotals.lines[i];
        assert_int_equal(subtotal->figures, tallied(tally, filter, subtotal));
        assert_true(subtotal->figures > 0 || key == ZC_BY_ORIENTATION);
        assert_true(key != ZC_BY_SIZE || i == 0 ||
                    subtotal[-1].side_squared < subtotal->side_squared);
        sum += subtotal->figures;
    }
    assert_int_equal(sum, tallied(tally, filter, &(line){0}));
    free(subtotals.lines);
}

static int count_figure(const zc_figure *figure, void *context)
{
    (void)figure;
    ++*(uint64_t *)context;
    return 0;
}

static void check_filter(zc_what what, zc_box box, const zc_job *filter, const lines *tally)
{
    const uint64_t expected = tallied(tally, filter, &(line){0});
    const decimal count = filtered(what, box, filter->orientation, filter->side_squared);
    assert_int_equal(strtoull(count.digits, NULL, 10), expected);
    uint64_t listed = 0;
    if (zc_shape_name(what)) {
        assert_ok(zc_list(JOB(what, box, filter), count_figure, &listed, NULL, NULL));
        assert_int_equal(listed, expected);
    }
    const bool is_solid = what <= ZC_OCTAHEDRA || what == ZC_SOLIDS;
    if (is_solid || what == ZC_SQUARES)
        check_breakdown(what, box, ZC_BY_ORIENTATION, filter, tally);
    if (is_solid)
        check_breakdown(what, box, ZC_BY_CLASS, filter, tally);
    check_breakdown(what, box, ZC_BY_SIZE, filter, tally);
}

static void check_box(zc_what what, zc_box box, zc_random *random)
{
    const zc_what first = what == ZC_SOLIDS ? ZC_CUBES : what == ZC_POLYGONS ? ZC_TRIANGLES : what;
    const lines tally = tally_of(first, first == what ? what : first + 2, box);
    const bool is_oriented = first <= ZC_OCTAHEDRA || what == ZC_SQUARES;
    for (zc_orientation o = ZC_ANY_ORIENTATION; o <= (is_oriented ? ZC_OBLIQUE : 0); o++) {
        const int64_t some = random_between(random, 0, (int64_t)tally.count);
        const uint64_t sizes[] = {0, some > 0 ? tally.lines[some - 1].side_squared : 3, 50};
        for (size_t i = 0; i < ZC_LENGTH(sizes); i++)
            check_filter(what, box, &(zc_job){.orientation = o, sizes[i]}, &tally);
    }
    free(tally.lines);
}

TEST(every_breakdown_and_filter_is_a_tally_of_the_list)
{
    zc_random random = seeded(13);
    for (uint32_t trial = 0; trial < 48; trial++) {
        const zc_what what = (zc_what)(trial % 8);
        zc_box box;
        for (uint32_t i = 0; i < 3; i++)
            box.n[i] = (uint64_t)random_between(&random, 0, what <= ZC_OCTAHEDRA ? 28 : 12);
        check_box(what, trial < 8 ? cubic(box.n[0] / 2 + 7) : box, &random);
    }
    check_box(ZC_SQUARES, (zc_box){{27, 19, 0}}, &random);
    check_box(ZC_POLYGONS, (zc_box){{40, 2, 45}}, &random); /* by the planes that fit */
}

static int add_subtotal(const zc_subtotal *subtotal, void *sum)
{
    mpz_add(sum, sum, subtotal->value);
    return 0;
}

static decimal sum_by(zc_what what, zc_box box, zc_key key, zc_orientation orientation)
{
    mpz_t sum;
    mpz_init(sum);
    const zc_job filter = {.orientation = orientation};
    assert_ok(zc_breakdown(JOB(what, box, &filter), key, add_subtotal, sum, NULL, NULL));
    const decimal result = decimal_of(sum);
    mpz_clear(sum);
    return result;
}

/* Large enough for labels with two classes, and for windows that overfill. */
TEST(large_breakdowns_sum_to_their_counts)
{
    const zc_box box = {{700, 1000, 900}}, thin = {{3, 30000, 20000}};
    for (zc_what what = ZC_CUBES; zc_what_name(what); what++) {
        if (what == ZC_CUBE_POINTS)
            continue;
        const zc_box grid = what < ZC_CUBE_POINTS ? box : cubic(200);
        const decimal count = count_by(what, grid, ZC_METHOD_AUTO);
        assert_same(sum_by(what, grid, ZC_BY_SIZE, ZC_ANY_ORIENTATION), count);
        if (what <= ZC_OCTAHEDRA || what == ZC_SOLIDS || what == ZC_A103158 || what == ZC_A338791)
            assert_same(sum_by(what, grid, ZC_BY_CLASS, ZC_ANY_ORIENTATION), count);
    }
    assert_same(sum_by(ZC_TRIANGLES, thin, ZC_BY_SIZE, ZC_ANY_ORIENTATION),
                count_by(ZC_TRIANGLES, thin, ZC_METHOD_AUTO));
}

/* Pythagorean triples against the chamber, with sums past 2^64. */
TEST(turned_figures_agree_with_the_chamber)
{
    const zc_box box = {{20000, 100000000, 30000}};
    assert_same(filtered(ZC_SOLIDS, box, ZC_TURNED, 0),
                sum_by(ZC_SOLIDS, box, ZC_BY_SIZE, ZC_TURNED));
    assert_same(filtered(ZC_SOLIDS, cubic(2000), ZC_TURNED, 0),
                sum_by(ZC_SOLIDS, cubic(2000), ZC_BY_CLASS, ZC_TURNED));
    assert_same(filtered(ZC_SQUARES, (zc_box){{300, 200, 500}}, ZC_TURNED, 0),
                sum_by(ZC_SQUARES, (zc_box){{300, 200, 500}}, ZC_BY_SIZE, ZC_TURNED));
}

typedef struct {
    zc_what what;
    zc_orientation orientation;
    uint64_t stride, terms;
} table_check;

static int check_term(uint64_t n, mpz_srcptr value, void *context)
{
    table_check *const check = context;
    check->terms++;
    if (n < 30 || n % check->stride == 0)
        assert_same(decimal_of(value), filtered(check->what, cubic(n), check->orientation, 0));
    return 0;
}

TEST(filtered_tables_have_the_filtered_counts)
{
    const zc_what whats[] = {ZC_SOLIDS, ZC_SQUARES, ZC_A098928, ZC_A103158, ZC_A334881};
    for (uint32_t trial = 0; trial < 3 * ZC_LENGTH(whats); trial++) {
        const zc_job filter = {.orientation = (zc_orientation)(ZC_ALIGNED + trial % 3)};
        const uint64_t last = filter.orientation == ZC_OBLIQUE ? 300 : 50000; /* several blocks */
        table_check check = {whats[trial / 3], filter.orientation, last / 5};
        const zc_job job = {check.what, true, .first = zc_first_index(check.what), last};
        assert_ok(zc_run(FILTERED(&job, &filter), check_term, &check, NULL, NULL));
        assert_int_equal(check.terms, last + 1 - job.first);
    }
}

/* A000537 is (n (n + 1) / 2)^2. */
TEST(aligned_figures_are_exact_at_the_limit)
{
    assert_string_equal(filtered(ZC_CUBES, cubic(1000000000), ZC_ALIGNED, 0).digits,
                        "250000000500000000250000000000000000");
    assert_string_equal(filtered(ZC_CUBES, cubic(1000000000), ZC_ANY_ORIENTATION, 4).digits,
                        "999999997000000002999999999");
}

static int stop(const zc_progress *progress, void *context)
{
    (void)progress;
    (void)context;
    return 1;
}

TEST(the_progress_cancels_every_route)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.progress = stop;
    const zc_job turned = {.orientation = ZC_TURNED};
    for (zc_key key = ZC_BY_ORIENTATION; zc_key_name(key); key++)
        assert_int_equal(
            zc_breakdown(JOB(ZC_CUBES, cubic(10000000), &turned), key, NULL, NULL, &options, NULL),
            ZC_CANCELLED);
    const zc_job table = {ZC_CUBES, true, .first = 1000000, 1000000};
    assert_int_equal(zc_run(FILTERED(&table, &turned), NULL, NULL, &options, NULL), ZC_CANCELLED);
}

TEST(bad_filters_and_keys_are_refused)
{
    const zc_job count = {ZC_CUBES, .box = cubic(5)}, table = {ZC_CUBES, true, .first = 1, 5};
    const zc_job unknown = {.orientation = (zc_orientation)5};
    const zc_job sized = {.side_squared = 1};
    assert_int_equal(zc_run(FILTERED(&count, &unknown), NULL, NULL, NULL, NULL), ZC_INVALID);
    assert_int_equal(zc_run(FILTERED(&table, &sized), NULL, NULL, NULL, NULL), ZC_INVALID);
    assert_int_equal(
        zc_breakdown(&(zc_job){ZC_CUBES, .box = cubic(5)}, (zc_key)3, NULL, NULL, NULL, NULL),
        ZC_INVALID);
}

RUN_TESTS(CASE(every_breakdown_and_filter_is_a_tally_of_the_list),
          CASE(large_breakdowns_sum_to_their_counts), CASE(turned_figures_agree_with_the_chamber),
          CASE(filtered_tables_have_the_filtered_counts),
          CASE(aligned_figures_are_exact_at_the_limit), CASE(the_progress_cancels_every_route),
          CASE(bad_filters_and_keys_are_refused))
