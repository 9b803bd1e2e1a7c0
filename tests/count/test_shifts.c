/* Shifts against the sweep, and its two-word cells at the limit against GMP. */
#include "arith/scales.h"
#include "count/methods/shifts/block.h"
#include "count/methods/shifts/shifts.h"
#include "count/methods/shifts/window.h"
#include "support/counting.h"
#include "support/reference.h"

static void compare_tables(zc_what shape, uint64_t n, zc_kernel kernel)
{
    const zc_job job = {shape, true, .last = n};
    assert_true(digest_by(&job, ZC_METHOD_SHIFTS, kernel) ==
                digest_by(&job, ZC_METHOD_SWEEP, ZC_KERNEL_AUTO));
}

TEST(every_n_to_2000)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.method = ZC_METHOD_SHIFTS;
    options.kernel = kernel_under_test(state);
    options.threads = 1;
    const uint64_t step = options.kernel == zc_best_kernel() ? 1 : 13;
    for (zc_what shape = ZC_CUBES; shape <= ZC_OCTAHEDRA; shape++) {
        decimal *const terms = table_by(shape, 2000, ZC_METHOD_SWEEP);
        for (uint64_t n = 0; n <= 2000; n += step)
            assert_same(count_with(shape, cubic(n), &options), terms[n]);
        free(terms);
        for (uint64_t n = 0; n < 4; n++)
            compare_tables(shape, n, options.kernel);
        compare_tables(shape, 2000, options.kernel);
    }
}

TEST(seeded_tables)
{
    const zc_kernel kernel = kernel_under_test(state);
    zc_random random = zc_random_from(18 + kernel);
    for (int64_t most = kernel < zc_best_kernel() ? 20000 : 100000; most > 100; most /= 4)
        for (zc_what shape = ZC_CUBES; shape <= ZC_OCTAHEDRA; shape++)
            compare_tables(shape, (uint64_t)random_between(&random, most / 2, most), kernel);
    compare_tables(ZC_SOLIDS, 5000, kernel);
}

/* Six times the places of the generic points with these offsets. */
static decimal run_block(zc_what what, uint64_t n, zc_range offsets, uint64_t capacity,
                         zc_kernel kernel)
{
    zc_computation run;
    open_job(&run, &(zc_job){what, false, cubic(n)}, ZC_METHOD_SHIFTS, kernel);
    assert_true(zc_prepare_plan(&run.plan));
    zc_worker *const worker = zc_worker_new(&run.plan, NULL);
    zc_ready_worker(worker, &zc_shifts);
    for (uint32_t odd = 0; odd < 2; odd++)
        assert_ok(
            zc_run_block(worker, &(zc_stage){.shape = zc_shape_of(what)}, offsets, odd, capacity));
    const decimal sixths = decimal_of_wide(worker->sixths);
    zc_worker_free(worker);
    zc_computation_clear(&run);
    return sixths;
}

/* As if the cells were so small that the guard trips all the time, and the lines must be split. */
TEST(a_small_capacity_changes_nothing)
{
    const zc_range offsets = {-100, 3000};
    for (zc_what shape = ZC_CUBES; shape <= ZC_OCTAHEDRA; shape++)
        assert_same(
            run_block(shape, 400000, offsets, 64, zc_best_kernel()),
            run_block(shape, 400000, offsets, zc_window_capacity(400000), zc_best_kernel()));
}

TEST(a_full_cell_fits_its_words)
{
    for (int64_t m = 1; m <= (int64_t)ZC_MAX_TABLE; m += m / 9 + 1) {
        const zc_u128 points = zc_window_capacity(m),
                      gap = (uint64_t)((double)m * (1 - 1 / sqrt(3)));
        assert_true(points >> 20 == 0 && points * 2 * gap >> 44 == 0 &&
                    points * gap * gap >> 64 == 0);
    }
    assert_int_equal(zc_window_capacity(ZC_MAX_TABLE), 9976);
}

/* ---- One offset at the limit, point by point ---- */

typedef struct {
    const zc_shape *shape;
    int64_t offset;
    bool late;
    const uint8_t *scales;
    place_sum sum;
} one_offset;

/* The table of forms.h, and its u - A. */
static int64_t j_of(zc_what shape, bool late, int64_t b, int64_t c, int64_t d, int64_t *shift)
{
    if (shape == ZC_CUBES) {
        const int64_t other = late ? c : d, v = late ? b - c - d : b + c - d;
        *shift = b + other;
        return 3 * (b * b + other * other) - v * v;
    }
    *shift = shape == ZC_OCTAHEDRA ? 0 : late ? b : c;
    if (shape == ZC_OCTAHEDRA)
        return c * c + d * d - b * b;
    return late ? 2 * b * b - llabs(2 * c * c - (c + d) * (c + d))
                : 2 * (c * c + d * d) - (b + d) * (b + d);
}

static int64_t width_by_form(zc_what shape, bool late, zc_quaternion q)
{
    int64_t shift;
    const int64_t j = j_of(shape, late, q.b, q.c, q.d, &shift);
    return ((q.a + shift) * (q.a + shift) - j) / 4;
}

/* Where both forms are the widest, the point is the early one's. */
static void add_if_at_offset(zc_quaternion q, zc_widths w, void *context)
{
    one_offset *const job = context;
    const int64_t m = zc_largest(w);
    if (width_by_form(job->shape->id, job->late, q) != m ||
        (job->late && width_by_form(job->shape->id, false, q) == m))
        return;
    for (int64_t t = 1; t * m * job->shape->stretch <= (int64_t)ZC_MAX_TABLE; t++) {
        job->sum.factor = t * job->shape->stretch;
        if (zc_sieve_has(job->scales, (uint64_t)t))
            add_places_in_room(q, w, &job->sum);
    }
}

/* The line with this C and D at the offset, if there is one. `b` is near it, from the last D. */
static void add_line(one_offset *job, bool late, int64_t *b, int64_t c, int64_t d)
{
    const zc_what shape = job->shape->id;
    int64_t shift;
    job->late = late;
    const int64_t sign = shape == ZC_CUBES || late ? 1 : -1;
    while (*b > c && sign * ((j_of(shape, late, *b - 2, c, d, &shift) >> 2) - job->offset) >= 0)
        *b -= 2;
    while (sign * ((j_of(shape, late, *b, c, d, &shift) >> 2) - job->offset) < 0)
        *b += 2;
    const zc_region region = {job->shape->summands,
                              {1, (int64_t)ZC_MAX_TABLE / job->shape->stretch}};
    if (j_of(shape, late, *b, c, d, &shift) >> 2 == job->offset)
        search_line(&region, (zc_quaternion){*b + c + llabs(d), *b, c, d}, add_if_at_offset, job);
}

TEST(an_offset_at_the_limit)
{
    const int64_t offsets[] = {20000003, 15000003, -4000010};
    for (zc_what shape = ZC_CUBES; shape <= ZC_OCTAHEDRA; shape++) {
        uint8_t *const scales = zc_scale_sieve(100);
        one_offset job = {
            zc_shape_of(shape), offsets[shape], 0, scales, {sides_of(cubic(ZC_MAX_TABLE))}};
        mpz_inits(job.sum.total, job.sum.part, NULL);
        for (uint32_t late = 0; late < (shape == ZC_OCTAHEDRA ? 1U : 2U); late++)
            for (int64_t c = 1; 10 * c * c <= 4 * (int64_t)ZC_MAX_TABLE * 5 / 4; c++)
                for (int64_t b = c, d = late || shape == ZC_OCTAHEDRA ? 2 - c : 2 - c % 2; d <= c;
                     d += 2)
                    add_line(&job, late, &b, c, d);
        settle(&job.sum);
        assert_true(mpz_sizeinbase(job.sum.total, 2) > 90);
        mpz_mul_ui(job.sum.total, job.sum.total,
                   (uint64_t)6 * ZC_GENERIC_CUBES * job.shape->copies);
        const uint64_t capacity = zc_window_capacity((int64_t)ZC_MAX_TABLE / job.shape->stretch);
        for (zc_kernel kernel = zc_best_kernel(); kernel <= ZC_KERNEL_PORTABLE; kernel++)
            assert_same(run_block(shape, ZC_MAX_TABLE, (zc_range){job.offset, job.offset}, capacity,
                                  kernel),
                        decimal_of(job.sum.total));
        mpz_clears(job.sum.total, job.sum.part, NULL);
        free(scales);
    }
}

RUN_TESTS(KERNEL_CASES(every_n_to_2000), KERNEL_CASES(seeded_tables),
          CASE(a_small_capacity_changes_nothing), CASE(a_full_cell_fits_its_words),
          CASE(an_offset_at_the_limit))
