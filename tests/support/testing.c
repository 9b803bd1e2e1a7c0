#include "support/testing.h"

#include <string.h>

decimal decimal_of(mpz_srcptr value)
{
    decimal text;
    gmp_snprintf(text.digits, sizeof text.digits, "%Zd", value);
    return text;
}

decimal decimal_of_wide(zc_wide value)
{
    mpz_t number;
    mpz_init(number);
    zc_mpz_set_wide(number, value);
    const decimal text = decimal_of(number);
    mpz_clear(number);
    return text;
}

decimal count_with(zc_what what, zc_box box, const zc_options *options)
{
    mpz_t count;
    mpz_init(count);
    assert_ok(zc_count_box(count, what, box, options, NULL));
    const decimal text = decimal_of(count);
    mpz_clear(count);
    return text;
}

decimal count_by(zc_what what, zc_box box, zc_method method)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.method = method;
    options.threads = 1;
    return count_with(what, box, &options);
}

static int keep(uint64_t n, mpz_srcptr value, void *terms)
{
    ((decimal *)terms)[n] = decimal_of(value);
    return 0;
}

decimal *table_with(zc_what what, uint64_t last, const zc_options *options)
{
    decimal *const terms = calloc(last + 1, sizeof *terms);
    assert_ok(zc_table(what, 0, last, keep, terms, options, NULL));
    return terms;
}

decimal *table_by(zc_what what, uint64_t last, zc_method method)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.method = method;
    return table_with(what, last, &options);
}

int64_t random_between(zc_random *random, int64_t least, int64_t most)
{
    return least + (int64_t)zc_random_below(random, (zc_u128)(most - least) + 1);
}

data_file open_data(const char *name)
{
    data_file file = {fopen(name, "r")};
    assert_non_null(file.stream);
    assert_true(next_row(&file) > 0);
    return file;
}

size_t next_row(data_file *file)
{
    do {
        if (!fgets(file->line, sizeof file->line, file->stream)) {
            fclose(file->stream);
            return 0;
        }
    } while (file->line[0] == '#');
    size_t count = 0;
    for (const char *field = strtok(file->line, "\t\n"); field; field = strtok(NULL, "\t\n"))
        file->field[count++] = field;
    return count;
}

zc_kernel kernel_under_test(void **state)
{
    const zc_kernel kernel = *(zc_kernel *)*state;
    if (!zc_kernel_available(kernel))
        skip();
    return kernel;
}

zc_kernel native_kernel_under_test(void **state)
{
    if (kernel_under_test(state) < zc_best_kernel())
        skip();
    return kernel_under_test(state);
}

zc_quaternion random_class(zc_random *random, int64_t size)
{
    for (;;) {
        int64_t gaps[4];
        for (uint32_t i = 0; i < 4; i++)
            gaps[i] = random_between(random, 0, 3) ? random_between(random, 0, size / 8) : 0;
        const int64_t d = gaps[0], c = d + 2 * gaps[1], b = c + 2 * gaps[2];
        const zc_quaternion q = {b + c + d + 2 * gaps[3], b, c, d};
        if (zc_side_of(q) % 2 == 1 && zc_is_primitive(q))
            return q;
    }
}

int64_t small(mpz_srcptr value)
{
    assert_true(mpz_fits_slong_p(value));
    return mpz_get_si(value);
}

static uint64_t round_number;
static bool has_seeds;

zc_random seeded(uint64_t seed)
{
    has_seeds = true;
    return zc_random_from(seed + (round_number << 32));
}

bool start_another_round(void)
{
    const char *const effort = getenv("ZCUBES_EFFORT");
    return has_seeds && effort && ++round_number < strtoull(effort, NULL, 10);
}
