/* Prints the least n at which lines count the solids faster than the sweep.
 *
 * It times the library, because there a count is far shorter than the start of a process.
 */
#include <inttypes.h>
#include <math.h>
#include <time.h>

#include "zcubes.h"

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double seconds(mpz_t count, uint64_t n, zc_method method)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.threads = 1;
    options.method = method;
    const double start = now();
    zc_count(count, ZC_SOLIDS, n, &options, NULL);
    return now() - start;
}

static bool lines_win(mpz_t count, uint64_t n)
{
    double by_lines = INFINITY, by_sweep = INFINITY;
    for (uint32_t round = 0; round < 50; round++) {
        by_lines = fmin(by_lines, seconds(count, n, ZC_METHOD_LINES));
        by_sweep = fmin(by_sweep, seconds(count, n, ZC_METHOD_SWEEP));
    }
    return by_lines < by_sweep;
}

int main(void)
{
    mpz_t count;
    mpz_init(count);
    uint64_t n = 100;
    while (!lines_win(count, n) || !lines_win(count, n + n / 8))
        n += n / 8;
    printf("%" PRIu64 "\n", n);
    mpz_clear(count);
    return 0;
}
