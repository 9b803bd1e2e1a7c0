/* Rotations by axis and angle; tests/cli/test_rotations.py has a search over matrices. */
#include <string.h>

#include "geometry/coincidence.h"
#include "geometry/label_sweep.h"
#include "support/testing.h"

/* Every class of the sides, each by another of its equivalents, with the rank from a sorted list.
 */
static void add_classes(zc_turn_list *turns, int64_t side, size_t step)
{
    zc_rotation_list list = {0};
    assert_true(zc_list_rotations(&list, side));
    for (size_t i = 0; i < list.count; i += step) {
        zc_turn equivalents[ZC_EQUIVALENTS];
        zc_equivalents(equivalents, list.rotations[i].q);
        equivalents[i % ZC_EQUIVALENTS].rank = (uint32_t)i + 1;
        assert_true(zc_add_turn(turns, equivalents[i % ZC_EQUIVALENTS]));
    }
    zc_rotation_list_clear(&list);
}

TEST(the_sweep_ranks_as_sorting_does)
{
    zc_turn_list wanted = {0};
    for (int64_t side = 25; side < 2000; side += 2)
        add_classes(&wanted, side, 1);
    const int64_t large[] = {11025, 59049, 99225, 99991, 127449}; /* squares, mostly */
    for (size_t i = 0; i < ZC_LENGTH(large); i++)
        add_classes(&wanted, large[i], 3);
    zc_turn *const turns = calloc(wanted.count, sizeof *turns);
    for (size_t i = 0; i < wanted.count; i++) {
        turns[i] = wanted.turns[i];
        turns[i].rank = 0;
    }
    zc_pace pace = {0};
    assert_true(zc_sweep_labels(turns, wanted.count, (zc_stretch){&pace, 0, 1}));
    for (size_t i = 0; i < wanted.count; i++)
        assert_int_equal(turns[i].rank, wanted.turns[i].rank);
    free(turns);
    free(wanted.turns);
}

typedef struct {
    zc_axis_angle *items;
    size_t count, capacity;
} collection;

static int collect(const zc_axis_angle *rotation, void *context)
{
    collection *const all = context;
    all->items = zc_grow(all->items, &all->capacity, all->count, sizeof *rotation);
    all->items[all->count++] = *rotation;
    return 0;
}

static collection rotations_of(uint64_t first, uint64_t last, const int64_t *axis)
{
    collection all = {0};
    assert_ok(zc_rotations((zc_sides){first, last}, axis, NULL, collect, &all, NULL, NULL));
    return all;
}

TEST(the_inspector_agrees_with_matrix_and_label)
{
    static const struct {
        uint64_t first, last;
        int64_t axis[3];
    } cases[] = {{1, 1500, {1, 0, 0}},          {1, 1500, {1, -1, 0}},
                 {20, 1500, {-2, 2, 2}},        {1, 9000, {3, 5, -7}},
                 {131000, 131200, {0, 1, 1}},   {1, 40000, {101, 57, 3}},
                 {9999985, 10000000, {1, 1, 0}}};
    zc_inspector *const inspector = zc_inspector_new();
    for (size_t c = 0; c < ZC_LENGTH(cases); c++) {
        const collection all = rotations_of(cases[c].first, cases[c].last, cases[c].axis);
        const zc_vector axis = zc_vector_from(cases[c].axis);
        assert_true(all.count > 0);
        for (const zc_axis_angle *r = all.items; r < all.items + all.count; r++) {
            const zc_report *report;
            assert_ok(zc_inspect(&report, inspector, NULL, &r->matrix, NULL));
            assert_string_equal(report->cube->csl, r->csl);
            assert_int_equal(small(report->cube->side), r->sigma);
            int64_t trace = 0;
            for (uint32_t i = 0; i < 3; i++) {
                assert_true(r->axis[i] * zc_content(axis) == axis.x[i]);
                assert_true(zc_dot(zc_vector_from(r->matrix.entry[i]), axis) ==
                            axis.x[i] * r->sigma);
                trace += r->matrix.entry[i][i];
            }
            assert_true(fabs((double)trace / (double)r->sigma - 1 -
                             2 * cos(r->angle * M_PI / 180)) < 1e-13);
            assert_true(r == all.items || r[-1].sigma < r->sigma ||
                        (r[-1].sigma == r->sigma && r[-1].angle < r->angle));
        }
        free(all.items);
    }
    zc_inspector_free(inspector);
}

TEST(an_angle_finds_the_first_in_the_list)
{
    zc_random random = {7};
    const int64_t axes[][3] = {{1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {3, -2, 1}};
    for (size_t a = 0; a < ZC_LENGTH(axes); a++) {
        const collection all = rotations_of(1, 6000, axes[a]);
        for (uint32_t trial = 0; trial < 200; trial++) {
            const double unit = pow(10, trial % 7);
            const double angle =
                all.items[random_between(&random, 0, (int64_t)all.count - 1)].angle;
            const double digits = trial % 2 ? round(angle * unit) : floor(angle * unit);
            const zc_axis_angle *first = all.items;
            while (round(first->angle * unit) != digits && floor(first->angle * unit) != digits)
                first++;
            zc_axis_angle found;
            const zc_status status =
                zc_find_rotation(&found, axes[a], (zc_angle){digits / unit, trial % 7}, NULL, NULL);
            assert_int_equal(status, (double)first->sigma <= fmax(29, 10 * unit) ? ZC_OK : ZC_NO);
            if (status != ZC_OK)
                continue;
            assert_int_equal(found.sigma, first->sigma);
            assert_true(round(found.angle * unit) == digits || floor(found.angle * unit) == digits);
        }
        free(all.items);
    }
}

typedef struct {
    uint32_t reports, cancel_at;
    double fraction;
} watcher;

static int watch(const zc_progress *progress, void *context)
{
    watcher *const seen = context;
    assert_true(progress->fraction >= seen->fraction && progress->fraction <= 1);
    seen->fraction = progress->fraction;
    return ++seen->reports == seen->cancel_at;
}

static int pass_cube(__attribute__((unused)) const zc_cube *cube,
                     __attribute__((unused)) void *context)
{
    return 0;
}

static int pass_plane(__attribute__((unused)) const zc_plane *plane,
                      __attribute__((unused)) void *context)
{
    return 0;
}

static int pass_rotation(__attribute__((unused)) const zc_axis_angle *rotation,
                         __attribute__((unused)) void *context)
{
    return 0;
}

TEST(progress_rises_and_cancels)
{
    const zc_sides all = {1, ZC_MAX_LISTED_SIDE};
    for (uint32_t call = 0; call < 4; call++) {
        watcher seen = {.cancel_at = 3};
        zc_options options = ZC_OPTIONS_INIT;
        options.progress = watch;
        options.progress_context = &seen;
        const zc_status status = call == 0 ? zc_classes(all, pass_cube, NULL, &options, NULL)
                                 : call == 1
                                     ? zc_planes(all, pass_plane, NULL, &options, NULL)
                                     : zc_rotations(all, call == 2 ? NULL : (int64_t[]){1, 1, 0},
                                                    NULL, pass_rotation, NULL, &options, NULL);
        assert_int_equal(status, ZC_CANCELLED);
        assert_int_equal(seen.reports, 3);
        assert_true(seen.fraction > 0);
    }
}

TEST(refusals)
{
    const char *const labels[] = {"",    "b",    "13c", "3a",
                                  "14a", "13b2", "-3",  "13zzzzzzzzzzzzzzzzzzzz"};
    for (size_t i = 0; i < ZC_LENGTH(labels); i++)
        assert_int_equal(zc_classes((zc_sides){.label = labels[i]}, NULL, NULL, NULL, NULL),
                         ZC_INVALID);
    zc_axis_angle found;
    const double angles[] = {0, -1, 180.001, NAN, INFINITY};
    for (size_t i = 0; i < ZC_LENGTH(angles); i++)
        assert_int_equal(
            zc_find_rotation(&found, (int64_t[]){1, 0, 0}, (zc_angle){angles[i], 3}, NULL, NULL),
            ZC_INVALID);
    assert_int_equal(
        zc_find_rotation(&found, (int64_t[]){INT64_MIN, 1, 0}, (zc_angle){60}, NULL, NULL),
        ZC_LIMIT);
    assert_int_equal(
        zc_find_rotation(&found, (int64_t[]){ZC_MAX_COORDINATE, 1, 0}, (zc_angle){60}, NULL, NULL),
        ZC_NO);
    assert_ok(zc_rotations((zc_sides){UINT64_MAX, 9}, (int64_t[]){1, 0, 0}, NULL, NULL, NULL, NULL,
                           NULL));
}

RUN_TESTS(CASE(the_sweep_ranks_as_sorting_does), CASE(the_inspector_agrees_with_matrix_and_label),
          CASE(an_angle_finds_the_first_in_the_list), CASE(progress_rises_and_cancels),
          CASE(refusals))
