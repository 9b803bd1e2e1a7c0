/* The class that a measured rotation is near. */
#include <string.h>

#include "support/testing.h"

static const zc_sides USUAL = {1, ZC_USUAL_SIGMA};

typedef struct {
    double axis[3], degrees;
} measured;

static int keep_match(const zc_match *match, void *next)
{
    *(*(zc_match **)next)++ = *match;
    return 0;
}

static zc_status match_all(zc_match *matches, const zc_sides *sides, size_t side_count,
                           const zc_measurements *rotations, zc_error *error)
{
    return zc_nearest(rotations, &(zc_criterion){sides, side_count}, keep_match, &matches, NULL,
                      error);
}

static zc_status nearest(zc_match *match, zc_sides sides, const measured *turn)
{
    const double numbers[] = {turn->axis[0], turn->axis[1], turn->axis[2], turn->degrees};
    return match_all(match, &sides, 1, &(zc_measurements){ZC_AS_AXIS_ANGLE, numbers, 1}, NULL);
}

typedef struct {
    measured rotation;
    double matrix[3][3];
    zc_match best; /* so far; its sigma is 0 for none */
} search;

/* Rodrigues's formula. */
static void fill_matrix(search *s)
{
    const double *const v = s->rotation.axis, angle = s->rotation.degrees * M_PI / 180;
    const double length = sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    for (uint32_t i = 0; i < 3; i++)
        for (uint32_t j = 0; j < 3; j++)
            s->matrix[i][j] =
                (1 - cos(angle)) * v[i] * v[j] / (length * length) +
                (i == j ? cos(angle)
                        : (j == (i + 1) % 3 ? -1 : 1) * sin(angle) * v[3 - i - j] / length);
}

/* The 48 symmetries of the grid, as a permutation and signs. */
static uint32_t moved(uint32_t g, uint32_t i)
{
    return (g / 8 + (g < 24 ? i : 3 - i)) % 3;
}

static int32_t sign(uint32_t g, uint32_t i)
{
    return g >> i & 1 ? -1 : 1;
}

static int32_t determinant(uint32_t g)
{
    return (g < 24 ? 1 : -1) * sign(g, 0) * sign(g, 1) * sign(g, 2);
}

/* Of the measurement's inverse times an image of the class's matrix. */
static double trace_with(const search *s, const zc_axis_angle *exact, uint32_t g, uint32_t h,
                         bool inverse)
{
    double trace = 0;
    for (uint32_t i = 0; i < 3; i++)
        for (uint32_t j = 0; j < 3; j++)
            trace += (inverse ? s->matrix[j][i] : s->matrix[i][j]) * sign(g, i) * sign(h, j) *
                     (double)exact->matrix.entry[moved(g, i)][moved(h, j)];
    return trace / (double)exact->sigma;
}

static void try_every_image(search *s, const zc_axis_angle *exact)
{
    double trace = -1;
    for (uint32_t g = 0; g < 48; g++)
        for (uint32_t h = 0; h < 48; h++)
            if (determinant(g) == 1 && determinant(h) == 1)
                trace = fmax(trace, fmax(trace_with(s, exact, g, h, false),
                                         trace_with(s, exact, g, h, true)));
    zc_match match = {exact->sigma, "", acos(fmin((trace - 1) / 2, 1)) * 180 / M_PI,
                      15 / sqrt((double)exact->sigma)};
    memcpy(match.csl, exact->csl, sizeof match.csl);
    if (match.deviation <= match.limit &&
        (!s->best.sigma || (match.sigma == s->best.sigma && match.deviation < s->best.deviation)))
        s->best = match;
}

typedef struct {
    zc_axis_angle at[64];
    size_t count;
} class_list;

static int keep_first_of_class(const zc_axis_angle *rotation, void *context)
{
    class_list *const classes = context;
    for (size_t i = 0; i < classes->count; i++)
        if (strcmp(classes->at[i].csl, rotation->csl) == 0)
            return 0;
    assert_true(classes->count < ZC_LENGTH(classes->at));
    classes->at[classes->count++] = *rotation;
    return 0;
}

TEST(it_agrees_with_a_search_of_all_images)
{
    zc_random random = seeded(18);
    const zc_sides ranges[] = {USUAL, {4, 49}, {.label = "3"}, {.label = "13b"}};
    for (size_t r = 0; r < ZC_LENGTH(ranges); r++) {
        class_list classes = {0};
        assert_ok(zc_rotations(ranges[r], NULL, NULL, keep_first_of_class, &classes, NULL, NULL));
        uint32_t matches = 0;
        const uint32_t trials = ranges[r].label ? 1000 : 200;
        for (uint32_t trial = 0; trial < trials; trial++) {
            search s = {.rotation.degrees = (double)random_between(&random, -400000, 400000) / 997};
            for (uint32_t i = 0; i < 3; i++)
                s.rotation.axis[i] = (double)random_between(&random, -1000, 1000) / 7;
            fill_matrix(&s);
            for (size_t i = 0; i < classes.count; i++)
                try_every_image(&s, &classes.at[i]);
            zc_match found;
            assert_int_equal(nearest(&found, ranges[r], &s.rotation), s.best.sigma ? ZC_OK : ZC_NO);
            if (!s.best.sigma)
                continue;
            matches++;
            assert_string_equal(found.csl, s.best.csl);
            assert_int_equal(found.sigma, s.best.sigma);
            assert_true(fabs(found.deviation - s.best.deviation) < 1e-5);
            assert_true(fabs(found.limit - s.best.limit) < 1e-12);
        }
        assert_in_range(matches, 1, trials - 1);
    }
}

static int find_again(const zc_axis_angle *exact, void *context)
{
    (void)context;
    const measured rotation = {
        {(double)exact->axis[2], (double)-exact->axis[0], (double)exact->axis[1]}, exact->angle};
    zc_match found;
    assert_ok(nearest(&found, (zc_sides){exact->sigma, exact->sigma}, &rotation));
    assert_string_equal(found.csl, exact->csl);
    assert_true(found.deviation < 1e-10);
    return 0;
}

TEST(every_name_of_a_class_is_that_class)
{
    assert_ok(zc_rotations((zc_sides){1, 199}, NULL, NULL, find_again, NULL, NULL, NULL));
}

TEST(known_boundaries)
{
    const struct {
        measured rotation;
        const char *csl;
        double deviation;
    } known[] = {{{{1, 1, 1}, 59.4}, "3", 0.6},
                 {{{1, 1, 0}, 38.90}, "9", 0.04},
                 {{{20, 19, 19}, 59.1}, "3", 1.65},
                 {{{1, 0, 0}, 0}, "1", 0},
                 {{{1, 0, 0}, 15}, "1", 15},
                 {{{1e308, 1e308, -1e308}, 60}, "3", 0},
                 {{{5e-324, 5e-324, 5e-324}, 60 + 360e12}, "3", 0}};
    for (size_t i = 0; i < ZC_LENGTH(known); i++) {
        zc_match found;
        assert_ok(nearest(&found, USUAL, &known[i].rotation));
        assert_string_equal(found.csl, known[i].csl);
        assert_true(fabs(found.deviation - known[i].deviation) < 0.005);
    }
}

TEST(what_is_no_rotation_or_no_side_is_refused)
{
    zc_match found;
    const measured twin = {{1, 1, 1}, 60};
    const measured bad[] = {{{0, 0, 0}, 60}, {{1, 1, INFINITY}, 60}, {{1, 1, 1}, -INFINITY}};
    for (size_t i = 0; i < ZC_LENGTH(bad); i++)
        assert_int_equal(nearest(&found, USUAL, &bad[i]), ZC_INVALID);
    assert_int_equal(nearest(&found, (zc_sides){.label = "13c"}, &twin), ZC_INVALID);
    assert_int_equal(nearest(&found, (zc_sides){1, UINT64_MAX}, &twin), ZC_LIMIT);
    assert_int_equal(nearest(&found, (zc_sides){4, 4}, &twin), ZC_NO);
}

/* Bunge's matrix, from its three turns. */
static void euler_matrix(double m[9], const double degrees[3])
{
    double c[3], s[3];
    for (uint32_t i = 0; i < 3; i++) {
        c[i] = cos(degrees[i] * M_PI / 180);
        s[i] = sin(degrees[i] * M_PI / 180);
    }
    const double rows[3][3] = {
        {c[0] * c[2] - s[0] * s[2] * c[1], s[0] * c[2] + c[0] * s[2] * c[1], s[2] * s[1]},
        {-c[0] * s[2] - s[0] * c[2] * c[1], -s[0] * s[2] + c[0] * c[2] * c[1], c[2] * s[1]},
        {s[0] * s[1], -c[0] * s[1], c[1]}};
    memcpy(m, rows, sizeof rows);
}

enum { MANY = 1200 };

static void assert_same_match(const zc_match *a, const zc_match *b)
{
    assert_int_equal(a->sigma, b->sigma);
    assert_string_equal(a->csl, b->csl);
    assert_true(a->sigma ? fabs(a->deviation - b->deviation) < 1e-9 : isnan(a->deviation));
}

TEST(every_form_and_any_order_of_sides_give_the_same)
{
    zc_random random = seeded(19);
    static double matrices[MANY * 9], angles[MANY * 3];
    static zc_match single[MANY], by_matrix[MANY], by_angles[MANY];
    for (size_t k = 0; k < MANY; k++) {
        search s = {.rotation.degrees = (double)random_between(&random, 0, 360)};
        for (size_t i = 0; i < 3; i++) {
            s.rotation.axis[i] = (double)random_between(&random, -1000, 1000) + 0.5;
            angles[3 * k + i] = (double)random_between(&random, -400000, 400000) / 997;
        }
        nearest(&single[k], (zc_sides){1, 99}, &s.rotation);
        fill_matrix(&s);

        /* Stretching along the axes leaves the nearest rotation as it is. */
        for (size_t i = 0; i < 9; i++)
            matrices[9 * k + i] = s.matrix[i / 3][i % 3] * (0.991 + 0.009 * (double)(i % 3));
    }
    const zc_sides pieces[] = {{.label = "13b"}, {40, 99}, {.label = "21a"}, {1, 41}};
    const zc_measurements as_matrices = {ZC_AS_MATRIX, matrices, MANY},
                          as_angles = {ZC_AS_EULER, angles, MANY};
    assert_ok(match_all(by_matrix, pieces, 4, &as_matrices, NULL));
    for (size_t k = 0; k < MANY; k++) {
        assert_same_match(&by_matrix[k], &single[k]);
        euler_matrix(matrices + 9 * k, angles + 3 * k);
    }
    assert_ok(match_all(by_matrix, &USUAL, 1, &as_matrices, NULL));
    assert_ok(match_all(by_angles, &USUAL, 1, &as_angles, NULL));
    for (size_t k = 0; k < MANY; k++)
        assert_same_match(&by_angles[k], &by_matrix[k]);
    for (size_t i = 0; i < ZC_LENGTH(angles); i++)
        angles[i] *= M_PI / 180;
    const zc_measurements in_radians = {ZC_AS_EULER, angles, MANY, ZC_RADIANS};
    assert_ok(match_all(by_angles, NULL, 0, &in_radians, NULL));
    for (size_t k = 0; k < MANY; k++)
        assert_same_match(&by_angles[k], &by_matrix[k]);
}

/* Bunge's matrices take the sample's axes to a grain's, so the misorientation is B A^T. */
TEST(two_grains_are_the_product_of_their_matrices)
{
    zc_random random = seeded(20);
    static double angles[MANY * 6], matrices[MANY * 9];
    static zc_match by_pairs[MANY], by_matrix[MANY];
    for (size_t i = 0; i < ZC_LENGTH(angles); i++)
        angles[i] = (double)random_between(&random, 0, 360000) / 1000;
    for (size_t k = 0; k < MANY; k++) {
        double a[9], b[9];
        euler_matrix(a, angles + 6 * k);
        euler_matrix(b, angles + 6 * k + 3);
        for (size_t i = 0; i < 9; i++)
            matrices[9 * k + i] = b[i / 3 * 3] * a[i % 3 * 3] +
                                  b[i / 3 * 3 + 1] * a[i % 3 * 3 + 1] +
                                  b[i / 3 * 3 + 2] * a[i % 3 * 3 + 2];
    }
    const zc_measurements pairs = {ZC_AS_EULER, angles, MANY, .are_pairs = true};
    assert_ok(match_all(by_pairs, NULL, 0, &pairs, NULL));
    assert_ok(
        match_all(by_matrix, NULL, 0, &(zc_measurements){ZC_AS_MATRIX, matrices, MANY}, NULL));
    size_t matched = 0;
    for (size_t k = 0; k < MANY; k++) {
        assert_same_match(&by_pairs[k], &by_matrix[k]);
        matched += by_pairs[k].sigma > 0;
    }
    assert_in_range(matched, MANY / 20, MANY / 5);
}

TEST(a_nan_is_a_row_with_no_data)
{
    zc_match found[3];
    const double rows[] = {45, 70.53, 45, 45, NAN, 45, 10, 20, 30};
    assert_ok(match_all(found, NULL, 0, &(zc_measurements){ZC_AS_EULER, rows, 3}, NULL));
    for (size_t i = 0; i < 3; i++) {
        assert_int_equal(found[i].sigma, i == 0 ? 3 : 0);
        assert_int_equal(found[i].has_data, i != 1);
    }
}

TEST(a_bad_matrix_is_named_with_its_fault)
{
    const struct {
        double pair[18];
        const char *words;
    } cases[] = {
        {{1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, -1}, "index 1, the matrix is a refl"},
        {{1, 0, 0, 0, 1.1, 0, 0, 0, 1}, "row 2 has the length 1.1"},
        {{1, 0, 0, 0, 1, 0, 0.6, 0, 0.8}, "rows 1 and 3"},
        {{1, 0, 0, 0, 1, 0, 0, 0, INFINITY}, "finite"}};
    for (size_t i = 0; i < ZC_LENGTH(cases); i++) {
        zc_match found[2];
        zc_error error;
        const zc_measurements given = {ZC_AS_MATRIX, cases[i].pair, 2};
        assert_int_equal(match_all(found, &USUAL, 1, &given, &error), ZC_INVALID);
        assert_non_null(strstr(error.message, cases[i].words));
    }
}

RUN_TESTS(CASE(two_grains_are_the_product_of_their_matrices), CASE(a_nan_is_a_row_with_no_data),
          CASE(every_form_and_any_order_of_sides_give_the_same),
          CASE(a_bad_matrix_is_named_with_its_fault), CASE(it_agrees_with_a_search_of_all_images),
          CASE(every_name_of_a_class_is_that_class), CASE(known_boundaries),
          CASE(what_is_no_rotation_or_no_side_is_refused))
