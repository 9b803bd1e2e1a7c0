/* The iterator, the order of a list and of a seed's draws, and their progress. */
#include <string.h>

#include "support/testing.h"

typedef struct {
    uint64_t hash, count;
} digest;

static void mix(digest *sum, const int64_t *coordinates, uint32_t vertex_count)
{
    for (uint32_t i = 0; i < 3 * vertex_count; i++)
        sum->hash = sum->hash * 1000003 + (uint64_t)coordinates[i];
    sum->count++;
}

static int mix_figure(const zc_figure *figure, void *context)
{
    int64_t coordinates[24];
    memcpy(coordinates, figure->vertices, sizeof coordinates);
    mix(context, coordinates, figure->vertex_count);
    return 0;
}

/* By turns as figures and as vertices, in batches of random sizes. */
static digest iterate(zc_what shape, zc_box box, const zc_job *filter, zc_random *random)
{
    enum { MOST = 40 };
    digest sum = {0};
    zc_iterator *it;
    assert_ok(zc_iterator_new(&it, JOB(shape, box, filter), NULL, NULL));
    const uint32_t vertex_count = zc_iterator_vertex_count(it);
    zc_figure figures[MOST];
    int64_t coordinates[MOST * 24];
    for (size_t count = 0, capacity = 0; count == capacity;) {
        capacity = (size_t)random_between(random, 0, MOST);
        assert_ok(zc_next_figures(figures, &count, capacity, it, NULL));
        for (size_t i = 0; i < count; i++)
            mix_figure(&figures[i], &sum);
        assert_ok(zc_next_vertices(coordinates, &count, capacity, it, NULL));
        for (size_t i = 0; i < count; i++)
            mix(&sum, coordinates + i * 3 * vertex_count, vertex_count);
    }
    zc_iterator_free(it);
    return sum;
}

TEST(batches_have_the_figures_of_the_list)
{
    zc_random random = seeded(14);
    for (uint32_t trial = 0; trial < 60; trial++) {
        const zc_what shape = (zc_what)(trial % 6);
        const zc_job filter = {.side_squared = trial % 5 ? 0 : 18};
        zc_box box;
        for (uint32_t i = 0; i < 3; i++)
            box.n[i] = (uint64_t)random_between(&random, 0, 12);
        digest listed = {0};
        assert_ok(zc_list(JOB(shape, box, &filter), mix_figure, &listed, NULL, NULL));
        const digest batched = iterate(shape, box, &filter, &random);
        assert_int_equal(batched.count, listed.count);
        assert_int_equal(batched.hash, listed.hash);
    }
}

/* The hashes are those of release 1.1.0, in boxes where its draws had no bias. */
TEST(the_order_and_the_draws_never_change)
{
    digest listed = {0}, drawn = {0};
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        assert_ok(
            zc_list(&(zc_job){shape, .box = {{17, 14, 20}}}, mix_figure, &listed, NULL, NULL));
        assert_ok(
            zc_sample(&(zc_job){shape, .box = cubic(1000)}, 50, 7, mix_figure, &drawn, NULL, NULL));
    }
    for (uint64_t seed = 0; seed < 30; seed++)
        assert_ok(zc_sample(&(zc_job){ZC_TRIANGLES, .box = {{810, 5, 810}}}, 1 + seed, seed,
                            mix_figure, &drawn, NULL, NULL));
    assert_ok(zc_sample(&(zc_job){ZC_HEXAGONS, .box = {{9000, 200, 9000}}}, 30, 1, mix_figure,
                        &drawn, NULL, NULL));
    assert_int_equal(listed.hash, UINT64_C(0xd1620f16bdce5f1c));
    assert_int_equal(drawn.hash, UINT64_C(0x7e22892f0621b119));
}

static int expect_triangle(const zc_figure *figure, void *context)
{
    (void)context;
    zc_figure copy = *figure;
    assert_ok(zc_recognise(&copy, NULL));
    assert_int_equal(copy.shape, ZC_TRIANGLES);
    return 0;
}

TEST(every_draw_in_an_uneven_flat_box_is_a_figure)
{
    assert_ok(zc_sample(&(zc_job){ZC_TRIANGLES, .box = {{5, 81, 1000}}}, 34, 33, expect_triangle,
                        NULL, NULL, NULL));
}

static int stop_at_second_call(const zc_progress *progress, void *calls)
{
    assert_true(progress->fraction >= 0 && progress->fraction <= 1);
    return ++*(uint32_t *)calls == 2;
}

TEST(the_progress_cancels_lists_and_samples)
{
    uint32_t calls[4] = {0};
    zc_options options = ZC_OPTIONS_INIT;
    options.progress = stop_at_second_call;
    digest sum = {0};
    const uint64_t n = ZC_MAX_LIST;
    const zc_box flat[] = {{{3000, n, n}}, {{5000, n, n}}}; /* by rank, and by rejection */
    for (uint32_t i = 0; i < 2; i++) {
        options.progress_context = &calls[i];
        assert_int_equal(zc_sample(&(zc_job){ZC_TRIANGLES, .box = flat[i]}, 2, 0, mix_figure, &sum,
                                   &options, NULL),
                         ZC_CANCELLED);
    }
    options.progress_context = &calls[2];
    assert_int_equal(
        zc_list(&(zc_job){ZC_CUBES, .box = cubic(n)}, mix_figure, &sum, &options, NULL),
        ZC_CANCELLED);

    options.progress_context = &calls[3];
    zc_iterator *it;
    zc_figure figures[16];
    size_t count = 0;
    assert_ok(zc_iterator_new(&it, &(zc_job){ZC_SQUARES, .box = cubic(n)}, &options, NULL));
    while (zc_next_figures(figures, &count, ZC_LENGTH(figures), it, NULL) == ZC_OK)
        assert_int_equal(count, ZC_LENGTH(figures));
    assert_int_equal(zc_next_figures(figures, &count, 1, it, NULL), ZC_CANCELLED);
    assert_int_equal(count, 0);
    zc_iterator_free(it);

    options.check = true;
    assert_int_equal(zc_iterator_new(&it, &(zc_job){ZC_CUBES, .box = cubic(1)}, &options, NULL),
                     ZC_INVALID);
    assert_null(it);
}

RUN_TESTS(CASE(batches_have_the_figures_of_the_list), CASE(the_order_and_the_draws_never_change),
          CASE(every_draw_in_an_uneven_flat_box_is_a_figure),
          CASE(the_progress_cancels_lists_and_samples))
