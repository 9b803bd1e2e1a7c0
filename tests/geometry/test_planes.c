/* The paper's planes, and the figures constructed on them. */
#include "support/testing.h"

typedef struct {
    zc_plane planes[400];
    size_t count;
} found_planes;

static int keep_plane(const zc_plane *plane, void *context)
{
    found_planes *const found = context;
    found->planes[found->count++ % ZC_LENGTH(found->planes)] = *plane;
    return 0;
}

static found_planes planes_of(uint64_t d)
{
    found_planes found = {.count = 0};
    assert_ok(zc_planes((zc_sides){d, d}, keep_plane, &found, NULL, NULL));
    return found;
}

TEST(the_sieve_agrees_with_search)
{
    for (int64_t d = 1; d <= 201; d++) {
        const found_planes found = planes_of((uint64_t)d);
        size_t at = 0;
        for (int64_t a = 1; a <= d; a++)
            for (int64_t b = a; a * a + 2 * b * b <= 3 * d * d; b++) {
                const int64_t c = zc_exact_sqrt(3 * d * d - a * a - b * b);
                const zc_plane plane = {(uint64_t)d, (uint64_t)a, (uint64_t)b, (uint64_t)c};
                if (c > 0 && zc_gcd(zc_gcd(a, b), c) == 1)
                    assert_memory_equal(&found.planes[at++], &plane, sizeof plane);
            }
        assert_int_equal(at, found.count);
    }
}

static int check_count(const zc_side_count *count, void *checked)
{
    assert_int_equal(small(count->planes), planes_of(count->side).count);
    if (count->side == 2011)
        assert_true(small(count->planes) == 336 && small(count->lambda) == 16080 &&
                    small(count->gamma2) == 2);
    ++*(uint32_t *)checked;
    return 0;
}

TEST(the_formula_counts_the_sieve)
{
    uint32_t checked = 0;
    const zc_sides all[] = {{0, 1000}, {4, 4}, {2010, 2012}, {26947, 26947}, {255255, 255255}};
    for (size_t i = 0; i < ZC_LENGTH(all); i++)
        assert_ok(zc_side_counts(all[i], check_count, &checked, NULL, NULL));
    assert_int_equal(checked, 504);
    assert_int_equal(zc_side_counts((zc_sides){1, ZC_MAX_COUNTED_SIDE + 1}, NULL, NULL, NULL, NULL),
                     ZC_LIMIT);
}

typedef struct {
    int64_t m, n;
    uint32_t made;
} request;

static void add_square_distance(mpz_t sum, const mpz_t *p, const mpz_t *q)
{
    mpz_t step;
    mpz_init(step);
    for (uint32_t i = 0; i < 3; i++) {
        mpz_sub(step, p[i], q[i]);
        mpz_addmul(sum, step, step);
    }
    mpz_clear(step);
}

/* Every edge has the squared length 2 d^2 (m^2 - mn + n^2), and the basis is the paper's. */
static int check_construction(const zc_construction *made, void *context)
{
    request *const wanted = context;
    const zc_basis *const basis = &made->basis;
    const zc_vector normal = zc_vector_from(basis->normal);
    const zc_i128 q = normal.x[0] * normal.x[0] + normal.x[1] * normal.x[1];
    assert_true((zc_i128)basis->s * basis->s + 3 * (zc_i128)basis->r * basis->r == 2 * q);
    assert_true(basis->zeta[2] == basis->r && 2 * basis->eta[2] == basis->r + basis->s);
    assert_true(zc_dot(normal, zc_vector_from(basis->zeta)) == 0 &&
                zc_dot(normal, zc_vector_from(basis->eta)) == 0);

    mpz_t expected, found;
    mpz_inits(expected, found, NULL);
    zc_mpz_set_i128(expected, 2 * ((zc_i128)wanted->m * (wanted->m - wanted->n) +
                                   (zc_i128)wanted->n * wanted->n));
    mpz_mul_si(expected, expected, basis->d);
    mpz_mul_si(expected, expected, basis->d);
    for (uint32_t i = 0; i < made->vertex_count; i++)
        for (uint32_t j = 0; j < i; j++) {
            mpz_set_ui(found, 0);
            add_square_distance(found, made->vertices[i], made->vertices[j]);
            assert_same(decimal_of(found), decimal_of(expected));
        }
    mpz_clears(expected, found, NULL);
    wanted->made++;
    return 0;
}

TEST(constructions_are_regular_up_to_the_limit)
{
    zc_random random = seeded(5);
    for (uint32_t trial = 0; trial < 2000; trial++) {
        /* A cube's diagonal is a normal, with signs and often with a common factor. */
        const int64_t size = trial % 2 ? 30 : 15000000;
        const zc_frame frame = zc_frame_of(random_class(&random, size));
        int64_t normal[3];
        zc_vector_store(normal, zc_diagonal(&frame, trial / 2 % 4));
        const int64_t x = random_between(&random, 1, size),
                      y = random_between(&random, -size, size);
        request any = {x, y}, square = {x * x - y * y, 2 * x * y - y * y};
        assert_ok(zc_construct(ZC_TRIANGLES, normal, any.m, any.n, check_construction, &any, NULL));
        assert_ok(zc_construct(ZC_TETRAHEDRA, normal, square.m, square.n, check_construction,
                               &square, NULL));
        assert_int_equal(any.made, 1);
        assert_int_equal(square.made, (x * x - x * y + y * y) % 3 == 0 ? 2 : 1);
    }
}

static int keep_basis(const zc_construction *made, void *basis)
{
    *(zc_basis *)basis = made->basis;
    return 0;
}

TEST(the_papers_example_and_the_refusals)
{
    zc_basis basis;
    const zc_basis expected = {{139, 2461, 2461},  2011, -2011, 139, {0, 2011, -2011},
                               {-2461, 1075, -936}};
    assert_ok(zc_construct(ZC_TRIANGLES, expected.normal, 1, 0, keep_basis, &basis, NULL));
    assert_memory_equal(&basis, &expected, sizeof basis);
    assert_int_equal(zc_construct(ZC_CUBES, expected.normal, 2, 1, keep_basis, &basis, NULL),
                     ZC_NO);
    assert_int_equal(
        zc_construct(ZC_TRIANGLES, (int64_t[]){1, 2, 3}, 1, 0, keep_basis, &basis, NULL), ZC_NO);
    assert_int_equal(
        zc_construct(ZC_TRIANGLES, (int64_t[]){0, 0, 0}, 1, 0, keep_basis, &basis, NULL),
        ZC_INVALID);
    assert_int_equal(
        zc_construct(ZC_TRIANGLES, expected.normal, INT64_MIN, 0, keep_basis, &basis, NULL),
        ZC_LIMIT);
}

RUN_TESTS(CASE(the_sieve_agrees_with_search), CASE(the_formula_counts_the_sieve),
          CASE(constructions_are_regular_up_to_the_limit),
          CASE(the_papers_example_and_the_refusals))
