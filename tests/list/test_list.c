/* Listing and sampling. */
#include <string.h>

#include "support/testing.h"

typedef struct {
    zc_box box;
    zc_figure *figures;
    size_t count, capacity;
    uint32_t *hits;
} collection;

static int by_vertices(const void *a, const void *b)
{
    return memcmp(((const zc_figure *)a)->vertices, ((const zc_figure *)b)->vertices,
                  ((const zc_figure *)a)->vertex_count * sizeof(int64_t[3]));
}

/* It is regular, in the box, and has its vertices in the promised order. */
static int collect(const zc_figure *figure, void *context)
{
    collection *const c = context;
    zc_figure recognised = *figure;
    assert_ok(zc_recognise(&recognised, NULL));
    assert_int_equal(recognised.shape, figure->shape);
    assert_int_equal(by_vertices(&recognised, figure), 0);
    for (uint32_t i = 0; i < 3 * figure->vertex_count; i++)
        assert_in_range(figure->vertices[i / 3][i % 3], 0, c->box.n[i % 3]);
    c->figures = zc_grow(c->figures, &c->capacity, c->count, sizeof *figure);
    c->figures[c->count++] = *figure;
    return 0;
}

static collection list_all(zc_what shape, zc_box box, const zc_job *filter)
{
    const bool is_doubled = filter && filter->within == ZC_WITHIN_HEXAGON;
    collection c = {is_doubled ? cubic(2 * box.n[0]) : box, calloc(1, sizeof(zc_figure))};
    assert_ok(zc_list(JOB(shape, box, filter), collect, &c, NULL, NULL));
    qsort(c.figures, c.count, sizeof *c.figures, by_vertices);
    return c;
}

TEST(a_list_has_every_figure_once)
{
    zc_random random = seeded(15);
    for (uint32_t trial = 0; trial < 72; trial++) {
        const zc_what shape = (zc_what)(trial % 6);
        zc_box box;
        for (uint32_t i = 0; i < 3; i++)
            box.n[i] = (uint64_t)random_between(&random, 0, shape <= ZC_OCTAHEDRA ? 16 : 11);
        const collection c = list_all(shape, box, NULL);
        for (size_t i = 1; i < c.count; i++)
            assert_true(by_vertices(&c.figures[i - 1], &c.figures[i]) < 0);
        assert_int_equal(c.count, strtoull(count_by(shape, box, ZC_METHOD_BRUTE).digits, NULL, 10));
        free(c.figures);
    }
}

static int hit(const zc_figure *figure, void *context)
{
    collection *const c = context;
    const zc_figure *const found =
        bsearch(figure, c->figures, c->count, sizeof *figure, by_vertices);
    assert_non_null(found);
    c->hits[found - c->figures]++;
    return 0;
}

/* The statistic must be within four standard deviations of its mean, on either side. */
static void check_uniform(zc_what shape, zc_box box, const zc_job *filter)
{
    enum { EACH = 10 };
    collection c = list_all(shape, box, filter);
    c.hits = calloc(c.count + 1, sizeof *c.hits);
    assert_ok(zc_sample(JOB(shape, box, filter), EACH * c.count, 2026, hit, &c, NULL, NULL));
    double chi_squared = 0;
    for (size_t i = 0; i < c.count; i++)
        chi_squared += pow((double)c.hits[i] - (double)EACH, 2) / (double)EACH;
    const double freedom = (double)c.count - 1;
    assert_true(freedom > 100 && fabs(chi_squared - freedom) < 4 * sqrt(2 * freedom));
    free(c.figures);
    free(c.hits);
}

TEST(samples_are_uniform)
{
    check_uniform(ZC_CUBES, (zc_box){{5, 7, 7}}, NULL);
    check_uniform(ZC_TETRAHEDRA, cubic(5), NULL);
    check_uniform(ZC_OCTAHEDRA, cubic(6), NULL);
    check_uniform(ZC_TRIANGLES, (zc_box){{3, 4, 5}}, NULL);
    check_uniform(ZC_SQUARES, cubic(4), NULL);
    check_uniform(ZC_SQUARES, (zc_box){{9, 0, 9}}, NULL);
    check_uniform(ZC_HEXAGONS, cubic(6), NULL);
    check_uniform(ZC_TRIANGLES, (zc_box){{17, 1, 18}}, NULL); /* by ranks */
}

TEST(samples_with_a_filter_are_uniform)
{
    check_uniform(ZC_CUBES, cubic(6), &(zc_job){.orientation = ZC_ALIGNED});
    check_uniform(ZC_TETRAHEDRA, (zc_box){{7, 8, 9}}, &(zc_job){.orientation = ZC_OBLIQUE});
    check_uniform(ZC_OCTAHEDRA, cubic(12), &(zc_job){.orientation = ZC_TURNED});
    check_uniform(ZC_CUBES, cubic(16), &(zc_job){.side_squared = 81});
    check_uniform(ZC_TRIANGLES, (zc_box){{4, 5, 7}}, &(zc_job){.side_squared = 18});
    check_uniform(ZC_SQUARES, (zc_box){{6, 7, 5}}, &(zc_job){.orientation = ZC_TURNED, 25});
    check_uniform(ZC_SQUARES, (zc_box){{3, 4, 5}}, &(zc_job){.orientation = ZC_TURNED});

    /* Rare figures, and none. */
    collection c = {cubic(100000)};
    assert_ok(zc_sample(JOB(ZC_CUBES, c.box, &(zc_job){.orientation = ZC_TURNED}), 5, 1, collect,
                        &c, NULL, NULL));
    assert_int_equal(c.count, 5);
    for (size_t i = 0; i < c.count; i++) {
        const zc_report *report;
        zc_inspector *const inspector = zc_inspector_new();
        assert_ok(zc_inspect(&report, inspector, &c.figures[i], NULL, NULL));
        assert_true(report->cube->quaternion[1] > 0 && report->cube->quaternion[2] == 0);
        zc_inspector_free(inspector);
    }
    free(c.figures);
    assert_int_equal(zc_sample(JOB(ZC_CUBES, cubic(4), &(zc_job){.orientation = ZC_OBLIQUE}), 1, 1,
                               collect, NULL, NULL, NULL),
                     ZC_NO);
}

TEST(samples_of_other_grids_and_of_kinds_are_uniform)
{
    const zc_within tetrahedron = ZC_WITHIN_TETRAHEDRON;
    check_uniform(ZC_TRIANGLES, cubic(4), &(zc_job){.within = tetrahedron});
    check_uniform(ZC_SQUARES, cubic(8), &(zc_job){.within = ZC_WITHIN_SQUARE});
    check_uniform(ZC_SQUARES, cubic(12),
                  &(zc_job){.orientation = ZC_TILTED, 18, .within = tetrahedron});
    check_uniform(ZC_TRIANGLES, (zc_box){{4, 7, 9}}, &(zc_job){.up_to = ZC_UP_TO_TRANSLATION});
    check_uniform(ZC_SQUARES, cubic(20), &(zc_job){.up_to = ZC_UP_TO_SYMMETRY});
    check_uniform(ZC_TRIANGLES, cubic(7), &(zc_job){.within = ZC_WITHIN_TRIANGLE});
    check_uniform(ZC_HEXAGONS, cubic(6), &(zc_job){.within = ZC_WITHIN_HEXAGON});
    check_uniform(ZC_TRIANGLES, cubic(9),
                  &(zc_job){.within = ZC_WITHIN_HEXAGON, ZC_UP_TO_TRANSLATION});
    check_uniform(ZC_TRIANGLES, cubic(9),
                  &(zc_job){.within = ZC_WITHIN_HEXAGON, .side_squared = 14});
    check_uniform(ZC_CUBES, cubic(13), &(zc_job){.within = tetrahedron});

    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        collection c = {cubic(ZC_MAX_LIST)};
        const zc_job filter = {.within = tetrahedron};
        assert_ok(zc_sample(JOB(shape, c.box, &filter), 5, 1, collect, &c, NULL, NULL));
        assert_int_equal(c.count, 5);
        free(c.figures);
    }
    assert_int_equal(zc_sample(JOB(ZC_CUBES, cubic(5), &(zc_job){.within = tetrahedron}), 1, 1,
                               collect, NULL, NULL, NULL),
                     ZC_NO);
}

typedef struct {
    uint64_t rank;
    uint16_t *turn_of; /* for each rank: the draw that has it, from 1; or 0 */
    const zc_figure *drawn;
} ranking;

static int compare_with_draw(const zc_figure *figure, void *context)
{
    ranking *const r = context;
    const uint32_t turn = r->turn_of[r->rank++];
    if (turn > 0)
        assert_int_equal(by_vertices(figure, &r->drawn[turn - 1]), 0);
    return 0;
}

/* The ranks are uniform, so the draws are if each is the figure of its rank in the list. These
 * boxes have mirror images with unequal numbers of places. */
TEST(a_draw_by_rank_is_the_figure_of_that_rank)
{
    enum { DRAWS = 5000 };
    const zc_box boxes[] = {{{4, 65, 70}}, {{90, 5, 81}}, {{8, 129, 131}}};
    for (uint32_t trial = 0; trial < ZC_LENGTH(boxes); trial++) {
        const zc_what shape = trial < 2 ? ZC_TRIANGLES : ZC_HEXAGONS;
        collection drawn = {boxes[trial]};
        assert_ok(zc_sample(&(zc_job){shape, .box = drawn.box}, DRAWS, trial, collect, &drawn, NULL,
                            NULL));
        ranking r = {.drawn = drawn.figures};
        const uint64_t total =
            strtoull(count_by(shape, drawn.box, ZC_METHOD_AUTO).digits, NULL, 10);
        r.turn_of = calloc(total, sizeof *r.turn_of);
        zc_random random = zc_random_from(trial);
        for (uint32_t turn = 1; turn <= DRAWS; turn++)
            r.turn_of[zc_random_below(&random, total)] = (uint16_t)turn;
        assert_ok(zc_list(&(zc_job){shape, .box = drawn.box}, compare_with_draw, &r, NULL, NULL));
        assert_int_equal(r.rank, total);
        free(r.turn_of);
        free(drawn.figures);
    }
}

/* Rare large figures must not be missed: in a small grid the test above could not tell. */
static int add_width(const zc_figure *figure, void *context)
{
    int64_t low = INT64_MAX, high = 0;
    for (uint32_t k = 0; k < figure->vertex_count; k++) {
        low = zc_min(low, figure->vertices[k][0]);
        high = zc_max(high, figure->vertices[k][0]);
    }
    *(double *)context +=
        high - low <= 150 ? 1.0 / (301.0 - (double)(high - low)) * (151.0 - (double)(high - low))
                          : 0;
    return 0;
}

/* A figure of width w along x stays in the half box in 151 - w of its 301 - w places. */
TEST(samples_of_a_large_grid_have_the_right_sizes)
{
    enum { DRAWS = 4000 };
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        double in_half = 0;
        assert_ok(zc_sample(&(zc_job){shape, .box = cubic(300)}, DRAWS, 1, add_width, &in_half,
                            NULL, NULL));
        const double expected =
            strtod(count_by(shape, (zc_box){{150, 300, 300}}, ZC_METHOD_AUTO).digits, NULL) /
            strtod(count_by(shape, cubic(300), ZC_METHOD_AUTO).digits, NULL);
        assert_true(fabs(in_half / (double)DRAWS - expected) < 4 * 0.17 / sqrt((double)DRAWS));
    }
}

TEST(samples_work_at_the_limit_and_know_an_empty_grid)
{
    const uint64_t n = ZC_MAX_LIST;
    const zc_box boxes[] = {cubic(n), {{3, 4, n}}, {{n, 2, 50000}}};
    for (uint32_t trial = 0; trial < 18; trial++) {
        collection c = {boxes[trial / 6]};
        assert_ok(zc_sample(&(zc_job){(zc_what)(trial % 6), .box = c.box}, 20, trial, collect, &c,
                            NULL, NULL));
        assert_int_equal(c.count, 20);
        free(c.figures);
    }
    assert_int_equal(
        zc_sample(&(zc_job){ZC_HEXAGONS, .box = {{1, n, n}}}, 1, 0, collect, NULL, NULL, NULL),
        ZC_NO);
    assert_int_equal(zc_list(&(zc_job){ZC_CUBES, .box = cubic(n + 1)}, collect, NULL, NULL, NULL),
                     ZC_LIMIT);
}

RUN_TESTS(CASE(a_list_has_every_figure_once), CASE(samples_are_uniform),
          CASE(samples_with_a_filter_are_uniform),
          CASE(samples_of_other_grids_and_of_kinds_are_uniform),
          CASE(a_draw_by_rank_is_the_figure_of_that_rank),
          CASE(samples_of_a_large_grid_have_the_right_sizes),
          CASE(samples_work_at_the_limit_and_know_an_empty_grid))
