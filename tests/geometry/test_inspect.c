/* Recognising figures, their lattice points, and products of matrices. */
#include <string.h>

#include "geometry/symmetry.h"
#include "support/testing.h"

/* On a frame, moved and shuffled. */
static zc_figure scrambled(zc_random *random, zc_what shape, const zc_frame *frame)
{
    zc_vector vertices[8];
    zc_shape_vertices(vertices, zc_shape_of(shape), frame, 0);
    zc_figure figure = {.vertex_count = zc_shape_of(shape)->vertex_count};
    const zc_vector offset = {
        {random_between(random, -99, 99), 7, random_between(random, -99, 99)}};
    for (uint32_t k = 0; k < figure.vertex_count; k++) {
        const int64_t other = random_between(random, k, figure.vertex_count - 1);
        zc_vector_store(figure.vertices[k], zc_add(vertices[other], offset));
        vertices[other] = vertices[k];
    }
    return figure;
}

/* In the coordinates x of the frame, scaled by side^2 = s. */
static bool is_inside(zc_what shape, zc_vector x, zc_i128 s)
{
    const zc_i128 sum = x.x[0] + x.x[1] + x.x[2];
    bool inside = shape != ZC_TETRAHEDRA || sum <= 2 * s;
    for (uint32_t j = 0; j < 3; j++)
        inside = inside && (shape == ZC_CUBES ? x.x[j] >= 0 && x.x[j] <= s : sum >= 2 * x.x[j]);
    return shape == ZC_OCTAHEDRA ? zc_abs(x.x[0]) + zc_abs(x.x[1]) + zc_abs(x.x[2]) <= s : inside;
}

static int64_t points_by_search(zc_what shape, const zc_frame *frame, int64_t side)
{
    int64_t count = 0;
    const int64_t reach = side * 7 / 4;
    for (zc_vector p = {{-reach}}; p.x[0] <= reach; p.x[0]++)
        for (p.x[1] = -reach; p.x[1] <= reach; p.x[1]++)
            for (p.x[2] = -reach; p.x[2] <= reach; p.x[2]++) {
                const zc_vector x = {{zc_dot(p, frame->edge[0]), zc_dot(p, frame->edge[1]),
                                      zc_dot(p, frame->edge[2])}};
                count += is_inside(shape, x, (zc_i128)side * side);
            }
    return count;
}

TEST(solids_give_their_class_scale_and_points)
{
    zc_random random = seeded(6);
    zc_inspector *const inspector = zc_inspector_new();
    for (uint32_t trial = 0, searched = 0; trial < 600; trial++) {
        const zc_quaternion q = random_class(&random, trial % 4 ? 12 : 10000000);
        const int64_t scale = random_between(&random, 1, 3), side = (int64_t)zc_side_of(q) * scale;
        const zc_frame base = zc_frame_of(q), scaled = zc_frame_times(&base, scale);
        const zc_frame frame = zc_image_of_frame(trial % ZC_SYMMETRIES, &scaled);
        const zc_what shape = (zc_what)(trial % 3);
        const zc_figure figure = scrambled(&random, shape, &frame);
        const zc_report *report;
        assert_ok(zc_inspect(&report, inspector, &figure, NULL, NULL));
        assert_int_equal(report->figure.shape, shape);
        assert_int_equal(report->scale, scale);
        assert_int_equal(small(report->cube->side), side);
        assert_memory_equal(report->cube->quaternion, &q, sizeof q);
        if (side < 24 && searched++ < 120)
            assert_int_equal(small(report->lattice_points), points_by_search(shape, &frame, side));
    }
    zc_inspector_free(inspector);
}

/* The lengths of the tetrahedron's edges, each in the lattice of its own line. */
static int64_t lattice_length_of_edges(const zc_frame *frame)
{
    zc_i128 length = 0;
    for (uint32_t i = 0; i < 3; i++) {
        const zc_vector u = frame->edge[i], v = frame->edge[(i + 1) % 3];
        length += zc_content(zc_add(u, v)) + zc_content(zc_subtract(u, v));
    }
    return (int64_t)length;
}

/* A cube is its tetrahedron and four corners, and an octahedron is those corners twice. By
 * inclusion and exclusion, the linear coefficients of their Ehrhart polynomials have
 * octahedron + 2 tetrahedron = the lattice length of the tetrahedron's edges. */
TEST(the_points_of_large_solids_add_up_to_their_cube)
{
    zc_random random = seeded(7);
    zc_inspector *const inspector = zc_inspector_new();
    mpz_t sum;
    mpz_init(sum);
    for (uint32_t trial = 0; trial < 100; trial++) {
        const zc_frame frame = zc_frame_of(random_class(&random, 10000000));

        /* For L(t) = a t^3 + b t^2 + c t + 1: 6c = 18 L(1) - 9 L(2) + 2 L(3) - 11. */
        const int64_t weights[] = {18, -9, 2};
        mpz_set_si(sum, -33);
        for (uint32_t k = 0; k < 6; k++) {
            const zc_frame scaled = zc_frame_times(&frame, k / 2 + 1);
            const zc_figure figure =
                scrambled(&random, k % 2 ? ZC_OCTAHEDRA : ZC_TETRAHEDRA, &scaled);
            const zc_report *report;
            assert_ok(zc_inspect(&report, inspector, &figure, NULL, NULL));
            mpz_t weight;
            mpz_init_set_si(weight, weights[k / 2] * (k % 2 ? 1 : 2));
            mpz_addmul(sum, weight, report->lattice_points);
            mpz_clear(weight);
        }
        assert_int_equal(small(sum), 6 * lattice_length_of_edges(&frame));
    }
    mpz_clear(sum);
    zc_inspector_free(inspector);
}

static int keep_triangle(const zc_construction *made, void *context)
{
    zc_figure *const figure = context;
    figure->vertex_count = 3;
    for (uint32_t i = 0; i < 9; i++)
        figure->vertices[i / 3][i % 3] = small(made->vertices[i / 3][i % 3]);
    return 0;
}

static int check_triangle(const zc_figure *figure, void *inspector)
{
    const zc_report *report;
    zc_figure rebuilt = {0};
    assert_ok(zc_inspect(&report, inspector, figure, NULL, NULL));
    assert_ok(zc_construct(ZC_TRIANGLES, report->basis.normal, report->m, report->n, keep_triangle,
                           &rebuilt, NULL));
    assert_ok(zc_recognise(&rebuilt, NULL));
    for (uint32_t i = 0; i < 9; i++)
        assert_int_equal(rebuilt.vertices[i / 3][i % 3],
                         figure->vertices[i / 3][i % 3] - figure->vertices[0][i % 3]);
    return 0;
}

TEST(a_triangle_is_rebuilt_from_its_plane_and_multiplier)
{
    zc_inspector *const inspector = zc_inspector_new();
    assert_ok(zc_sample(&(zc_job){ZC_TRIANGLES, .box = cubic(10000000)}, 300, 1, check_triangle,
                        inspector, NULL, NULL));
    assert_ok(
        zc_list(&(zc_job){ZC_TRIANGLES, .box = cubic(4)}, check_triangle, inspector, NULL, NULL));
    zc_inspector_free(inspector);
}

static void check_refusal(zc_figure figure, zc_status status, const char *words)
{
    zc_error error;
    assert_int_equal(zc_recognise(&figure, &error), status);
    if (!strstr(error.message, words))
        fail_msg("'%s' lacks '%s'", error.message, words);
}

TEST(what_is_not_regular_says_why)
{
    check_refusal((zc_figure){0, 3, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}}, ZC_NO,
                  "edge from [0,1,0] to [1,0,0] has squared length 2");
    check_refusal((zc_figure){0, 4, {{0, 0, 0}, {2, 1, 0}, {1, 2, 0}, {3, 3, 0}}}, ZC_NO,
                  "square: the diagonal");
    check_refusal((zc_figure){0, 5, {{0, 0, 0}, {1}, {2}, {3}, {4}}}, ZC_NO, "has 5");
    check_refusal((zc_figure){0, 3, {{1, 1, 1}, {0, 0, 0}, {1, 1, 1}}}, ZC_INVALID,
                  "[1,1,1] is repeated");
    check_refusal((zc_figure){0, 3, {{ZC_MAX_COORDINATE + 1}, {0}, {1}}}, ZC_LIMIT, "10^15");

    /* An antiprism that has a hexagon's distances from every vertex. */
    check_refusal(
        (zc_figure){0, 6, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 2, 2}, {2, 1, 2}, {2, 2, 1}}},
        ZC_NO, "wrong vertices");
}

static const zc_matrix t3 = {{{1, -2, 2}, {2, -1, -2}, {-2, -2, -1}}},
                       t5 = {{{4, 0, 3}, {3, 0, -4}, {0, -5, 0}}};

TEST(the_papers_matrices_have_their_classes)
{
    const struct {
        zc_matrix matrix;
        const char *label;
    } cases[] = {{t3, "3"},
                 {t5, "5"},
                 {{{{-2, -3, 6}, {3, -6, -2}, {-6, -2, -3}}}, "7"},
                 {{{{-7, -4, 4}, {4, 1, 8}, {-4, 8, 1}}}, "9"},
                 {{{{2, -9, -6}, {9, -2, 6}, {-6, -6, 7}}}, "11"},
                 {{{{-4, -12, -3}, {12, -3, -4}, {3, -4, 12}}}, "13b"},
                 {{{{0, -13, 0}, {12, 0, 5}, {-5, 0, 12}}}, "13a"},
                 {{{{12, -8, -9}, {12, 9, 8}, {1, -12, 12}}}, "17b"},
                 {{{{15, 0, 8}, {8, 0, -15}, {0, -17, 0}}}, "17a"},
                 {{{{6, -18, 1}, {17, 6, 6}, {-6, -1, 18}}}, "19a"},
                 {{{{15, -6, -10}, {10, 15, 6}, {6, -10, 15}}}, "19b"}};
    zc_inspector *const inspector = zc_inspector_new();
    const zc_report *report;
    for (size_t i = 0; i < ZC_LENGTH(cases); i++) {
        assert_ok(zc_inspect(&report, inspector, NULL, &cases[i].matrix, NULL));
        assert_string_equal(report->cube->csl, cases[i].label);
    }
    zc_error error;
    const zc_matrix misprinted = {{{-7, -4, 2}, {4, 1, 8}, {-4, 8, 1}}};
    assert_int_equal(zc_inspect(&report, inspector, NULL, &misprinted, &error), ZC_NO);
    assert_non_null(strstr(error.message, "rows 1 and 2 are not orthogonal"));
    const zc_cube *product;
    assert_ok(zc_compose(&product, inspector, &t3, &t5, NULL));
    assert_string_equal(product->csl, "15");
    zc_inspector_free(inspector);
}

static zc_matrix turn_of(int64_t x, int64_t y)
{
    const int64_t a = x * x - y * y, b = 2 * x * y;
    return (zc_matrix){{{a, -b, 0}, {b, a, 0}, {0, 0, x * x + y * y}}};
}

TEST(pythagorean_triples_multiply_as_gaussian_integers)
{
    zc_random random = seeded(8);
    zc_inspector *const inspector = zc_inspector_new();
    mpz_t left, right;
    mpz_inits(left, right, NULL);
    for (uint32_t trial = 0; trial < 200; trial++) {
        int64_t v[4];
        for (uint32_t i = 0; i < 4; i++)
            v[i] = random_between(&random, 1, trial % 2 ? 20 : 20000000);
        const zc_matrix first = turn_of(v[0], v[1]), second = turn_of(v[2], v[3]);
        const zc_cube *product;
        assert_ok(zc_compose(&product, inspector, &first, &second, NULL));
        const zc_i128 x = v[0] * v[2] - v[1] * v[3], y = v[0] * v[3] + v[1] * v[2];
        const zc_i128 common = zc_gcd(x * x - y * y, 2 * x * y);
        zc_mpz_set_i128(left, (x * x + y * y) / common);
        zc_mpz_set_i128(right, 2 * x * y / common);
        assert_same(decimal_of(product->side), decimal_of(left));
        assert_same(decimal_of(product->matrix[1][0]), decimal_of(right));
        assert_true(product->axis[0] == 1 && product->axis[1] == 0);
    }
    mpz_clears(left, right, NULL);
    zc_inspector_free(inspector);
}

RUN_TESTS(CASE(solids_give_their_class_scale_and_points),
          CASE(the_points_of_large_solids_add_up_to_their_cube),
          CASE(a_triangle_is_rebuilt_from_its_plane_and_multiplier),
          CASE(what_is_not_regular_says_why), CASE(the_papers_matrices_have_their_classes),
          CASE(pythagorean_triples_multiply_as_gaussian_integers))
