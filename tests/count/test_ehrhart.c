/* Cube-points by lines: against the sweep, and against GMP at the limit. */
#include "base/tuning.h"
#include "count/methods/ehrhart/ehrhart.h"
#include "count/methods/ehrhart/gaussian.h"
#include "count/methods/ehrhart/weighted_sums.h"
#include "geometry/invariants.h"
#include "support/counting.h"
#include "support/reference.h"

static const int64_t limit = (int64_t)ZC_MAX_CUBE_POINTS;

static void compare_with_sweep(zc_box box, zc_kernel kernel)
{
    const zc_job job = {ZC_CUBE_POINTS, .box = box};
    if (digest_by(&job, ZC_METHOD_LINES, kernel) !=
        digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO))
        fail_msg("%d x %d x %d", (int)box.n[0], (int)box.n[1], (int)box.n[2]);
}

TEST(lines_agree_with_the_sweep)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = seeded(51);
    for (uint64_t n = 0; n <= 200; n++)
        compare_with_sweep(cubic(n), kernel);
    for (uint32_t trial = 0; trial < 60; trial++) {
        zc_box box;
        for (uint32_t i = 0; i < 3; i++)
            box.n[i] = (uint64_t)random_between(&random, 0, trial < 50 ? 300 : 3000);
        box.n[1] = trial % 3 ? box.n[1] : box.n[0];
        box.n[2] = trial % 7 ? box.n[2] : ZC_MAX_CUBE_POINTS;
        compare_with_sweep(box, kernel);
    }
    compare_with_sweep(cubic(7001), kernel);
}

TEST(so_do_they_at_several_scales)
{
    compare_with_sweep(cubic(41234), ZC_KERNEL_AUTO);
}

static bool divides(int64_t x, int64_t y, int64_t u, int64_t v)
{
    return (u * x + v * y) % (x * x + y * y) == 0 && (v * x - u * y) % (x * x + y * y) == 0;
}

/* A residue is a unit if some multiple of it is 1; the residues are u < modulus, v < content. */
TEST(the_multiples_and_the_units_of_a_divisor)
{
    for (int32_t x = 1; x <= 15; x++)
        for (int32_t y = (x + 1) % 2; y <= 12; y += 2) {
            const zc_divisibility e = zc_divisibility_by(x, y);
            const int32_t norm = x * x + y * y;
            assert_int_equal(e.content * e.modulus, norm);
            assert_true(divides(x, y, e.modulus, 0) && divides(x, y, e.root, e.content));
            int32_t units = 0;
            for (int32_t i = 0; i < norm; i++)
                for (int32_t j = 0; j < norm; j++) {
                    const int32_t a = i / e.content, b = i % e.content;
                    const int32_t c = j / e.content, d = j % e.content;
                    units += divides(x, y, a * c - b * d - 1, a * d + b * c);
                }
            assert_int_equal(zc_gaussian_phi(norm, e.content), units);
        }
}

/* ---- At the limit ---- */

typedef struct {
    zc_widths room;
    int64_t scale;
    mpz_t total;
} exact_sum;

static void add_weighted(exact_sum *sum, zc_widths widths, zc_u128 weight)
{
    const zc_widths scaled = zc_widths_times(widths, sum->scale);
    mpz_t places, points;
    mpz_inits(places, points, NULL);
    zc_mpz_set_i128(places, zc_fits(sum->room, scaled) ? (zc_i128)zc_places(sum->room, scaled) : 0);
    zc_mpz_set_i128(points, (zc_i128)weight);
    mpz_addmul(sum->total, places, points);
    mpz_clears(places, points, NULL);
}

static void add_cube(zc_quaternion q, zc_widths widths, void *context)
{
    exact_sum *const sum = context;
    const zc_frame frame = zc_frame_of(q);
    const zc_ehrhart cube = {(int64_t)zc_side_of(q), (int64_t)zc_gcd_sum(&frame)};
    add_weighted(sum, widths, zc_lattice_points(cube, sum->scale));
}

/* Every kernel's sum over these ranges of norms. Clears the exact sum. */
static void check_sum(exact_sum *sum, const zc_range *norms, size_t count, zc_slice multiples)
{
    assert_true(mpz_sgn(sum->total) > 0);
    for (zc_kernel kernel = ZC_KERNEL_AVX512; kernel <= ZC_KERNEL_PORTABLE; kernel++) {
        if (!zc_kernel_available(kernel))
            continue;
        zc_wide points = zc_wide_from(0);
        for (size_t i = 0; i < 3 * count; i++) {
            const zc_divisor_range range = {
                sum->room, sum->scale, norms[i / 3], {(int64_t)i % 3, 3}, multiples};
            assert_true(ZC_LOOPS(zc_ehrhart_loops, kernel)->sum(&points, &range));
        }
        assert_same(decimal_of_wide(points), decimal_of(sum->total));
    }
    mpz_clear(sum->total);
}

static const zc_widths rooms[] = {{{100000000, 100000000, 100000000}},
                                  {{92345678, 100000000, 87654321}}};

TEST(a_whole_scale_at_the_limit)
{
    assert_true(zc_largest(rooms[0]) == limit);
    for (size_t i = 0; i < ZC_LENGTH(rooms); i++) {
        exact_sum sum = {rooms[i], 20011};
        mpz_init(sum.total);
        for (int64_t pair = 0; pair < 40; pair++) {
            const zc_region region = pair_region(3, (zc_range){1, limit / sum.scale}, pair);
            search_region(&region, add_cube, &sum);
        }
        check_sum(&sum, (zc_range[]){{1, 1}, {2, 100}, {101, limit}}, 3, ZC_WHOLE);
    }
}

static bool is_generic(zc_quaternion q)
{
    const int64_t size = zc_max(q.d, -q.d), wall = q.b + q.c + size;
    const int walls = (q.b == q.c) + (q.c == size) + (q.d == 0) + (q.a == wall);
    return q.a >= wall && q.b >= q.c && q.c >= size && walls <= (q.d >= 0) &&
           ((q.a ^ q.b) | (q.b ^ q.c) | (q.c ^ q.d)) % 2 == 0 &&
           (q.a * q.a + q.b * q.b + q.c * q.c + q.d * q.d) % 8 == 4;
}

/* The slice of the divisor 1 that has the lines with C + D = 2u, for nearly the last u. */
TEST(the_divisor_1_at_the_limit)
{
    exact_sum sum = {rooms[0], 1};
    mpz_init(sum.total);
    int64_t u = 1;
    while (largest_at(3, (zc_quaternion){3 * u, u, u, u}) <= limit)
        u++;
    u -= 5;
    for (int64_t c = u; c < u + 100; c++)
        for (int64_t b = c; b < c + 100; b += 2)
            for (zc_quaternion q = {b + 2 * u, b, c, 2 * u - c}; largest_at(3, q) <= limit;
                 q.a += 2) {
                assert_true(c < u + 99 && b < c + 98);
                const zc_ehrhart coprime = {(int64_t)zc_side_of(q), 3};
                if (is_generic(q))
                    add_weighted(&sum, zc_chamber_widths(3, q), zc_lattice_points(coprime, 1));
            }
    check_sum(&sum, &(zc_range){1, 1}, 1, (zc_slice){u - 2, 1 << 20});
}

/* The points at which x + yi divides the first number f and the second number s of an edge. */
static void add_multiples(exact_sum *sum, int64_t x, int64_t y, int64_t phi)
{
    const int64_t reach = zc_small_sqrt(4 * limit / (x * x + y * y)), span = 2 * reach + 1;
    for (int64_t i = 0; i < span * span; i++)
        for (int64_t j = 0; j < span * span; j++) {
            const int64_t a = i / span - reach, b = i % span - reach;
            const int64_t c = j / span - reach, d = j % span - reach;
            const int64_t f[] = {a * x - b * y, a * y + b * x},
                          s[] = {c * x - d * y, c * y + d * x};
            const zc_quaternion points[] = {
                {f[0], f[1], s[0], -s[1]}, {f[0], -s[1], f[1], s[0]}, {f[0], s[0], -s[1], f[1]}};
            for (size_t k = 0; k < 3; k++)
                if (is_generic(points[k]))
                    add_weighted(sum, zc_chamber_widths(3, points[k]),
                                 (zc_u128)phi * (zc_u128)(zc_side_of(points[k]) + 1));
        }
}

TEST(a_large_divisor_at_the_limit)
{
    enum { PRIME = 1000033 }; /* 913^2 + 408^2 */
    for (size_t i = 0; i < ZC_LENGTH(rooms); i++) {
        exact_sum sum = {rooms[i], 1};
        mpz_init(sum.total);
        add_multiples(&sum, 913, 408, PRIME - 1);
        add_multiples(&sum, 408, 913, PRIME - 1);
        check_sum(&sum, &(zc_range){PRIME, PRIME}, 1, ZC_WHOLE);
    }
}

/* It stays prime, so it divides the numbers of all three edges, at its multiples of any point. */
static const int64_t inert = 283;

static void add_inert_multiple(zc_quaternion q, zc_widths widths, void *sum)
{
    const int64_t norm = inert * inert;
    add_weighted(sum, zc_widths_times(widths, norm),
                 (zc_u128)(3 * (norm - 1)) * (zc_u128)(norm * (int64_t)zc_side_of(q) + 1));
}

TEST(a_divisor_that_goes_by_pieces_at_the_limit)
{
    for (size_t i = 0; i < ZC_LENGTH(rooms); i++) {
        const int64_t span = inert * ZC_ROOT_FOR_A_SPARSE_MODULUS;
        assert_true(span * span <= zc_sorted(rooms[i]).along[0]);
        exact_sum sum = {rooms[i], 1};
        mpz_init(sum.total);
        for (int64_t pair = 0; pair < 20; pair++) {
            const zc_region region = pair_region(3, (zc_range){1, limit / inert / inert}, pair);
            search_region(&region, add_inert_multiple, &sum);
        }
        check_sum(&sum, &(zc_range){inert * inert, inert * inert}, 1, ZC_WHOLE);
    }
}

static int64_t factor_at(const weighted_piece *p, uint32_t i, uint32_t lane, int64_t u)
{
    return p->a[i][lane] + (i == SIDE ? u : -u) * (p->b[i][lane] + p->c[lane] * u);
}

/* Its factors stay between 0 and the limit up to u = h + 1. */
static void set_piece(weighted_piece *p, uint32_t lane, int32_t h, zc_random *random)
{
    const int32_t x = h + 1;
    p->l[lane] = 2 * h + 1;
    p->big_h[lane] = h * x;
    p->c[lane] = (int32_t)random_between(random, 0, limit / 8 / x / x);
    for (uint32_t i = 0; i < FACTORS; i++) {
        p->a[i][lane] = (int32_t)random_between(random, limit / 2, limit * 3 / 4);
        p->b[i][lane] = (int32_t)random_between(random, 0, limit / 8 / x);
        p->last[i][lane] = (int32_t)factor_at(p, i, lane, x);
    }
}

/* Full batches of pieces that are as long as any, which no task of a quick test can reach. */
TEST(the_longest_pieces)
{
    zc_random random = seeded(52);
    static weighted_piece pieces[BATCH_VECTORS];
    for (uint32_t is_whole = 0; is_whole < 2; is_whole++) {
        weighted_piece p = {.weight = all(is_whole ? 1 : limit)};
        mpz_t total, term;
        mpz_inits(total, term, NULL);
        for (uint32_t lane = 0; lane < ZC_LANES; lane++) {
            const int32_t h = lane ? 5000 / (int32_t)lane : 1;
            set_piece(&p, lane, h, &random);
            for (int64_t u = -h; u <= h + 1; u++) {
                const zc_ehrhart coprime = {factor_at(&p, SIDE, lane, u) - 1, 3};
                zc_mpz_set_i128(term, is_whole ? (zc_i128)zc_lattice_points(coprime, 1)
                                               : (zc_i128)(coprime.side + 1) * limit);
                for (uint32_t i = 0; i < 3; i++)
                    mpz_mul_si(term, term, factor_at(&p, i, lane, u));
                mpz_addmul_ui(total, term, BATCH_VECTORS);
            }
        }
        for (uint32_t i = 0; i < BATCH_VECTORS; i++)
            pieces[i] = p;
        assert_same(decimal_of_wide(is_whole ? sum_of_pieces(pieces, BATCH_VECTORS, true, 1)
                                             : sum_of_pieces(pieces, BATCH_VECTORS, false, 1)),
                    decimal_of(total));
        mpz_clears(total, term, NULL);
    }
}

TEST(a_number_comes_back_from_every_count_of_residues)
{
    zc_random random = seeded(53);
    mpz_t number, multiple;
    mpz_inits(number, multiple, NULL);
    for (uint32_t trial = 0; trial < 100; trial++) {
        zc_residues residues = {.primes = trial % (ZC_MOST_PRIMES + 1)};
        mpz_set_ui(number, (uint64_t)random_between(&random, 0, 1 << 6));
        for (uint32_t i = 0; i < 4 + residues.primes; i++) {
            mpz_mul_2exp(number, number, 25);
            mpz_add_ui(number, number, (uint64_t)random_between(&random, 0, 1 << 25));
        }
        mpz_mul_ui(multiple, number, ZC_DENOMINATOR);
        residues.estimate = mpz_get_d(multiple) * (1 + 0x1p-46);
        residues.low = mpz_get_ui(multiple);
        for (uint32_t i = 0; i < residues.primes; i++)
            residues.modulo[i] = -(int64_t)mpz_cdiv_ui(multiple, zc_moduli[i].prime);
        assert_same(decimal_of_wide(zc_from_residues(&residues)), decimal_of(number));
    }
    mpz_clears(number, multiple, NULL);
}

RUN_TESTS(KERNEL_CASES(lines_agree_with_the_sweep), CASE(so_do_they_at_several_scales),
          CASE(the_multiples_and_the_units_of_a_divisor), CASE(a_whole_scale_at_the_limit),
          CASE(the_divisor_1_at_the_limit), CASE(a_large_divisor_at_the_limit),
          CASE(a_divisor_that_goes_by_pieces_at_the_limit), CASE(the_longest_pieces),
          CASE(a_number_comes_back_from_every_count_of_residues))
