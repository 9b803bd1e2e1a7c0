/* The figures among points and through points, against the list of a grid. */
#include <string.h>

#include "support/testing.h"

enum { GRID = 6, SIDE = GRID + 1, MOST = 20000 };

typedef struct {
    zc_figure figures[MOST];
    size_t count;
} collection;

static collection listed, expected, found;

static int keep(const zc_figure *figure, void *context)
{
    collection *const kept = context;
    assert_true(kept->count < MOST);
    zc_figure *const copy = memset(&kept->figures[kept->count++], 0, sizeof *copy);
    copy->shape = figure->shape;
    copy->vertex_count = figure->vertex_count;
    memcpy(copy->vertices, figure->vertices, figure->vertex_count * sizeof *copy->vertices);
    return 0;
}

static int by_bytes(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(zc_figure));
}

static void assert_found_is_expected(void)
{
    assert_int_equal(found.count, expected.count);
    qsort(found.figures, found.count, sizeof(zc_figure), by_bytes);
    qsort(expected.figures, expected.count, sizeof(zc_figure), by_bytes);
    assert_memory_equal(found.figures, expected.figures, found.count * sizeof(zc_figure));
    found.count = expected.count = 0;
}

static int keep_total(const zc_subtotal *total, void *count)
{
    *(uint64_t *)count = mpz_get_ui(total->value);
    return 0;
}

static zc_status count_among(uint64_t *count, zc_what shape, const zc_points *points,
                             const zc_options *options)
{
    return zc_find_count(&(zc_job){shape}, points, NULL, NULL, keep_total, count, options, NULL);
}

static void list(zc_what shape)
{
    listed.count = 0;
    assert_ok(zc_list(&(zc_job){shape, .box = cubic(GRID)}, keep, &listed, NULL, NULL));
}

/* The vertices of a figure of the grid that are among the chosen points. */
static uint32_t chosen_in(const zc_figure *figure, bool chosen[SIDE][SIDE][SIDE])
{
    uint32_t count = 0;
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        count += chosen[figure->vertices[k][0]][figure->vertices[k][1]][figure->vertices[k][2]];
    return count;
}

static void stretch(int64_t (*points)[3], size_t count, int64_t scale, int64_t shift)
{
    for (size_t i = 0; i < 3 * count; i++)
        points[i / 3][i % 3] = scale * points[i / 3][i % 3] + shift;
}

static void scatter(const zc_points *points, bool chosen[SIDE][SIDE][SIDE], bool is_level,
                    zc_random *random)
{
    for (size_t k = 0; k < points->count; k++) {
        int64_t *const at = points->at[k];
        for (uint32_t i = 0; i < 3; i++)
            at[i] = is_level && i == 2 ? 1 : random_between(random, 0, GRID);
        chosen[at[0]][at[1]][at[2]] = true;
    }
}

TEST(find_is_the_list_filtered)
{
    static int64_t at[1200][3];
    zc_random random = seeded(22);
    for (zc_what shape = 0; zc_shape_name(shape); shape++) {
        list(shape);
        for (uint32_t trial = 0; trial < 12; trial++) {
            const bool is_level = trial % 4 == 3;
            const int64_t scale = (int64_t[]){1, 1 << 28, 333333333}[trial % 3];
            const zc_points points = {(size_t)random_between(&random, 0, is_level ? 120 : 1200),
                                      at};
            bool chosen[SIDE][SIDE][SIDE] = {0};
            scatter(&points, chosen, is_level, &random);
            for (const zc_figure *f = listed.figures; f < listed.figures + listed.count; f++)
                if (chosen_in(f, chosen) == f->vertex_count) {
                    zc_figure moved = *f;
                    stretch(moved.vertices, 8, scale, -ZC_MAX_FIND_COORDINATE);
                    keep(&moved, &expected);
                }
            stretch(at, points.count, scale, -ZC_MAX_FIND_COORDINATE);
            uint64_t count;
            assert_ok(count_among(&count, shape, &points, NULL));
            assert_int_equal(count, expected.count);
            assert_ok(zc_find(&(zc_job){shape}, &points, NULL, keep, &found, NULL, NULL));
            assert_found_is_expected();
        }
    }
}

/* Mostly vertices of one figure, so that there is something to find. */
TEST(find_through_is_the_list_filtered)
{
    static int64_t at[1000][3];
    zc_random random = seeded(24);
    for (zc_what shape = 0; zc_shape_name(shape); shape++) {
        list(shape);
        size_t total = 0;
        for (uint32_t trial = 0; trial < 120; trial++) {
            bool chosen[SIDE][SIDE][SIDE] = {0}, given[SIDE][SIDE][SIDE] = {0};
            const zc_points points = {trial % 5 == 0 ? 100 : 1000, at},
                            through = {1 + trial % 4, at};
            scatter(&points, chosen, trial % 5 == 0, &random);
            const zc_figure *const model =
                &listed.figures[random_between(&random, 0, (int64_t)listed.count - 1)];
            for (size_t k = 0; k < through.count && trial % 5 != 0; k++)
                memcpy(at[k], model->vertices[random_between(&random, 0, model->vertex_count - 1)],
                       sizeof *at);
            memset(chosen, 0, sizeof chosen);
            uint32_t distinct = 0;
            for (size_t k = 0; k < points.count; k++) {
                distinct += k < through.count && !chosen[at[k][0]][at[k][1]][at[k][2]];
                chosen[at[k][0]][at[k][1]][at[k][2]] = true;
                given[at[k][0]][at[k][1]][at[k][2]] |= k < through.count;
            }
            const int64_t scale = trial % 3 == 0 ? 333333333 : 1;
            for (const zc_figure *f = listed.figures; f < listed.figures + listed.count; f++)
                if (chosen_in(f, given) == distinct && chosen_in(f, chosen) == f->vertex_count) {
                    zc_figure moved = *f;
                    stretch(moved.vertices, 8, scale, -ZC_MAX_FIND_COORDINATE);
                    keep(&moved, &expected);
                }
            stretch(at, points.count, scale, -ZC_MAX_FIND_COORDINATE);
            assert_ok(zc_find(&(zc_job){shape}, &points, &through, keep, &found, NULL, NULL));
            total += found.count;
            assert_found_is_expected();
        }
        assert_true(total > 100);
    }
}

typedef struct {
    uint64_t count, hash, stop_at;
} digest;

static int add_to_digest(const zc_figure *figure, void *context)
{
    digest *const d = context;
    for (uint32_t i = 0; i < 3 * figure->vertex_count; i++)
        d->hash = d->hash * 1000003 + (uint64_t)figure->vertices[i / 3][i % 3];
    return ++d->count == d->stop_at;
}

static int stop(const zc_progress *progress, void *context)
{
    (void)context;
    return progress->fraction >= 0;
}

/* The first tasks of the plane have more figures than a thread may hold. */
TEST(threads_change_nothing_and_can_be_stopped)
{
    static int64_t at[1600][3];
    const zc_box boxes[] = {{{39, 39, 0}}, {{9, 9, 9}}};
    for (const zc_box *box = boxes; box < boxes + 2; box++) {
        zc_points points = {0, at};
        for (uint64_t x = 0; x <= box->n[0]; x++)
            for (uint64_t y = 0; y <= box->n[1]; y++)
                for (uint64_t z = 0; z <= box->n[2]; z++)
                    memcpy(at[points.count++], (uint64_t[]){x, y, z}, sizeof *at);
        const uint64_t total = strtoull(count_with(ZC_SQUARES, *box, NULL).digits, NULL, 10);
        digest first = {0};
        zc_options options = ZC_OPTIONS_INIT;
        for (options.threads = 1; options.threads < 6; options.threads += 2) {
            digest d = {0}, cut = {.stop_at = total / 3};
            uint64_t count;
            options.progress = NULL;
            assert_ok(
                zc_find(&(zc_job){ZC_SQUARES}, &points, NULL, add_to_digest, &d, &options, NULL));
            assert_ok(count_among(&count, ZC_SQUARES, &points, &options));
            first = options.threads == 1 ? d : first;
            assert_true(d.count == total && count == total && d.hash == first.hash);
            assert_int_equal(
                zc_find(&(zc_job){ZC_SQUARES}, &points, NULL, add_to_digest, &cut, &options, NULL),
                ZC_CANCELLED);
            assert_int_equal(cut.count, cut.stop_at);
            options.progress = stop;
            assert_int_equal(count_among(&count, ZC_SQUARES, &points, &options), ZC_CANCELLED);
        }
    }
}

/* Each is regular and has the points. Those that leave the grid are not kept. */
static int keep_inside(const zc_figure *figure, void *context)
{
    const zc_points *const points = context;
    zc_figure again = *figure;
    assert_ok(zc_recognise(&again, NULL));
    assert_int_equal(again.shape, figure->shape);
    size_t met = 0;
    for (size_t i = 0; i < points->count * again.vertex_count; i++)
        met += !memcmp(points->at[i % points->count], again.vertices[i / points->count],
                       sizeof *points->at);
    assert_int_equal(met, points->count);
    again = *figure;
    stretch(again.vertices, 8, 1, GRID - ZC_MAX_COORDINATE / 2);
    for (uint32_t i = 0; i < 3 * again.vertex_count; i++)
        if ((uint64_t)again.vertices[i / 3][i % 3] > GRID)
            return 0;
    return keep(&again, &found);
}

TEST(through_is_the_list_filtered)
{
    zc_random random = seeded(23);
    for (zc_what shape = 0; zc_shape_name(shape); shape++) {
        list(shape);
        for (uint32_t trial = 0; trial < 300; trial++) {
            const zc_figure *const model =
                &listed.figures[random_between(&random, 0, (int64_t)listed.count - 1)];
            int64_t at[4][3];
            const zc_points points = {trial % 9 == 0 ? 4U : trial % 3 == 0 ? 3U : 2U, at};
            bool chosen[SIDE][SIDE][SIDE] = {0};
            uint32_t distinct = 0;
            for (size_t k = 0; k < points.count; k++) {
                memcpy(at[k], model->vertices[random_between(&random, 0, model->vertex_count - 1)],
                       sizeof *at);
                at[k][0] = trial % 7 == 0 ? random_between(&random, 0, GRID) : at[k][0];
                distinct += !chosen[at[k][0]][at[k][1]][at[k][2]];
                chosen[at[k][0]][at[k][1]][at[k][2]] = true;
            }
            for (size_t i = 0; distinct > 1 && i < listed.count; i++)
                if (chosen_in(&listed.figures[i], chosen) == distinct)
                    keep(&listed.figures[i], &expected);
            stretch(at, points.count, 1, ZC_MAX_COORDINATE / 2 - GRID);
            const zc_status status = zc_construct_through(
                shape, &points, ZC_WITHIN_CUBE, keep_inside, &(zc_points){points.count, at}, NULL);
            assert_true(distinct < 2 ? status == ZC_INVALID
                                     : status == ZC_OK || (status == ZC_NO && found.count == 0));
            assert_found_is_expected();
        }
    }
}

TEST(limits)
{
    uint64_t count;
    int64_t at[][3] = {{0, 0, 0}, {0, -1000000001, 0}, {1000000, 0, 0}};
    assert_int_equal(count_among(&count, ZC_CUBES, &(zc_points){2, at}, NULL), ZC_LIMIT);
    assert_int_equal(count_among(&count, ZC_SOLIDS, &(zc_points){1, at}, NULL), ZC_INVALID);
    assert_int_equal(count_among(&count, ZC_CUBES, &(zc_points){ZC_MAX_POINTS + 1}, NULL),
                     ZC_LIMIT);
    assert_int_equal(zc_find(&(zc_job){.within = ZC_WITHIN_SQUARE}, &(zc_points){1, at}, NULL, keep,
                             &found, NULL, NULL),
                     ZC_INVALID);
    for (size_t given = 2; given <= 3; given++)
        assert_int_equal(zc_construct_through(ZC_CUBES, &(zc_points){given, at}, ZC_WITHIN_CUBE,
                                              NULL, NULL, NULL),
                         given == 2 ? ZC_LIMIT : ZC_NO);
}

RUN_TESTS(CASE(find_is_the_list_filtered), CASE(find_through_is_the_list_filtered),
          CASE(threads_change_nothing_and_can_be_stopped), CASE(through_is_the_list_filtered),
          CASE(limits))
