/* How well `auto` chooses. For counts, tables and boxes of each solid, it prints the lines
 *
 *     (time by auto) / (least time by any method)   job   n   what   each method's microseconds
 *
 * Usage: choice [KERNEL]. It times the library, because a small job is far shorter than the start
 * of a process.
 */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "zcubes.h"

static int ignore(uint64_t n, mpz_srcptr value, void *context)
{
    (void)n, (void)value, (void)context;
    return 0;
}

static double seconds_for(const zc_job *job, const zc_options *options)
{
    double least = INFINITY, spent = 0;
    for (uint32_t round = 0; round < 2 || (round < 20 && spent < 0.03); round++) {
        const clock_t start = clock();
        if (zc_run(job, ignore, NULL, options, NULL) != ZC_OK)
            abort();
        const double took = (double)(clock() - start) / CLOCKS_PER_SEC;
        least = fmin(least, took);
        spent += took;
    }
    return least;
}

static void compare(const char *name, const zc_job *job, zc_options options)
{
    const double by_auto = seconds_for(job, &options);
    double least = INFINITY;
    char times[200] = "";
    for (options.method = ZC_METHOD_SWEEP; zc_method_name(options.method); options.method++) {
        if (zc_method_limit(options.method, job) <= ZC_MAX_PAPER) /* those are never the fastest */
            continue;
        const double seconds = seconds_for(job, &options);
        least = fmin(least, seconds);
        snprintf(times + strlen(times), sizeof times - strlen(times), " %s %.0f",
                 zc_method_name(options.method), 1e6 * seconds);
    }
    printf("%.2f %s %" PRIu64 " %s%s\n", by_auto / least, name, job->last, zc_what_name(job->what),
           times);
}

int main(int argc, char **argv)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.threads = 1;
    for (zc_kernel kernel = ZC_KERNEL_AUTO; argc == 2 && zc_kernel_name(kernel); kernel++)
        if (strcmp(argv[1], zc_kernel_name(kernel)) == 0 && zc_kernel_available(kernel))
            options.kernel = kernel;
    for (zc_what what = ZC_CUBES; what <= ZC_OCTAHEDRA; what++)
        for (uint64_t n = 2000; n < 100000; n = n * 5 / 2) {
            compare("count", &(zc_job){what, false, {{n, n, n}}, n, n}, options);
            compare("table", &(zc_job){what, true, {{n, n, n}}, n - ZC_FEW_TERMS, n}, options);
            compare("box", &(zc_job){what, false, {{n - n / 10, n, n + n / 10}}, n, n}, options);
        }
    return 0;
}
