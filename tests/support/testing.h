/* What the tests of the library share. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "arith/random.h"
#include "arith/wide.h"
#include "array.h"
#include "geometry/chamber.h"

#define TEST(name) static void name(__attribute__((unused)) void **state)
#define CASE cmocka_unit_test
#define RUN_TESTS(...)                                                                             \
    int main(void)                                                                                 \
    {                                                                                              \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        int failures = cmocka_run_group_tests(tests, NULL, NULL);                                  \
        while (failures == 0 && start_another_round())                                             \
            failures = cmocka_run_group_tests(tests, NULL, NULL);                                  \
        return failures;                                                                           \
    }

/* The generator of a property test. With ZCUBES_EFFORT=k, a program that has one runs k times, each
 * with other seeds. */
zc_random seeded(uint64_t seed);
bool start_another_round(void);

#define assert_ok(status) assert_int_equal(status, ZC_OK)

/* A number in decimal, so that a failure shows both values. */
typedef struct {
    char digits[96];
} decimal;

decimal decimal_of(mpz_srcptr value);
decimal decimal_of_wide(zc_wide value);

#define assert_same(a, b) assert_string_equal((a).digits, (b).digits)

decimal count_with(zc_what what, zc_box box, const zc_options *options);
decimal count_by(zc_what what, zc_box box, zc_method method);

/* Terms 0..last; free() it. */
decimal *table_with(zc_what what, uint64_t last, const zc_options *options);
decimal *table_by(zc_what what, uint64_t last, zc_method method);

static inline zc_box cubic(uint64_t n)
{
    return (zc_box){{n, n, n}};
}

/* The count of something in a box, with the grid and the filter of another job, or of NULL. */
static inline zc_job job_like(zc_what what, zc_box box, const zc_job *filter)
{
    zc_job job = filter ? *filter : (zc_job){0};
    job.what = what;
    job.box = box;
    return job;
}

#define JOB(...) ((zc_job[]){job_like(__VA_ARGS__)})

/* A count or table, with those of another job. */
static inline zc_job job_filtered(const zc_job *job, const zc_job *filter)
{
    return (zc_job){job->what,     job->is_table,       job->box,
                    job->first,    job->last,           filter->within,
                    filter->up_to, filter->orientation, filter->side_squared};
}

#define FILTERED(...) ((zc_job[]){job_filtered(__VA_ARGS__)})

static inline zc_widths sides_of(zc_box box)
{
    return (zc_widths){{(int64_t)box.n[0], (int64_t)box.n[1], (int64_t)box.n[2]}};
}

/* From least to most, inclusive. */
int64_t random_between(zc_random *random, int64_t least, int64_t most);

/* The fields of a data file's next row, past comments and the header; 0 at the end. */
typedef struct {
    FILE *stream;
    char line[256];
    const char *field[8];
} data_file;

data_file open_data(const char *name);
size_t next_row(data_file *file);

/* A test for each kernel. It begins with kernel_under_test, which skips it if that kernel can
 * neither run here nor be emulated. A long one begins with native_kernel_under_test. */
#define KERNEL_CASE(name, kernel)                                                                  \
    {                                                                                              \
#name " with " #kernel, name, NULL, NULL, &(zc_kernel)                                     \
        {                                                                                          \
            ZC_KERNEL_##kernel                                                                     \
        }                                                                                          \
    }
#define KERNEL_CASES(name)                                                                         \
    KERNEL_CASE(name, AVX512), KERNEL_CASE(name, AVX2), KERNEL_CASE(name, PORTABLE)

zc_kernel kernel_under_test(void **state);
zc_kernel native_kernel_under_test(void **state);

/* A primitive point of the chamber with coordinates up to about `size`, often on a wall. */
zc_quaternion random_class(zc_random *random, int64_t size);

int64_t small(mpz_srcptr value);
