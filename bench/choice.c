/* How well `auto` chooses. For counts, tables and boxes of each solid, it prints the lines
 *
 *     (time by auto's method) / (least time by any)   job   n   what   each method's microseconds
 *
 * Usage: choice [KERNEL [LAST]]. It times the library, because a small job is far shorter than the
 * start of a process.
 */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "zcubes.h"

enum { MOST_METHODS = 16, HOPELESS = 2, LARGEST_BOX = 100000 };

static int ignore(uint64_t n, mpz_srcptr value, void *context)
{
    (void)n, (void)value, (void)context;
    return 0;
}

static double seconds_for(const zc_job *job, const zc_options *options)
{
    const clock_t start = clock();
    if (zc_run(job, ignore, NULL, options, NULL) != ZC_OK)
        abort();
    return (double)(clock() - start + 1) / CLOCKS_PER_SEC;
}

/* One kind of job at rising sizes. A method that is far behind, and falling back, drops out. */
typedef struct {
    const char *name;
    double behind[MOST_METHODS];
    bool is_out[MOST_METHODS];
} race;

static void compare(race *r, const zc_job *job, zc_options options)
{
    zc_method chosen, methods[MOST_METHODS];
    if (zc_choose_method(&chosen, job, &options, NULL) != ZC_OK)
        abort();
    uint32_t count = 0;
    for (zc_method m = ZC_METHOD_SWEEP; zc_method_name(m); m++)
        if (m == chosen || (!r->is_out[m] && zc_method_limit(m, job) > ZC_MAX_PAPER))
            methods[count++] = m;

    /* They take turns. One that is left alone need not run. */
    double seconds[MOST_METHODS] = {0}, least = INFINITY, spent = 0;
    for (uint32_t round = 0; count > 1 && round < 20 && spent < (round < 3 ? 1 : 0.05); round++)
        for (uint32_t i = 0; i < count; i++) {
            options.method = methods[i];
            const double took = seconds_for(job, &options);
            seconds[methods[i]] = round ? fmin(seconds[methods[i]], took) : took;
            least = fmin(least, took);
            spent += took;
        }
    printf("%.2f %s %" PRIu64 " %s", count > 1 ? seconds[chosen] / least : 1, r->name, job->last,
           zc_what_name(job->what));
    for (uint32_t i = 0; i < count && count > 1; i++) {
        const zc_method m = methods[i];
        const double behind = seconds[m] / least;
        r->is_out[m] = least > 0.01 && behind > (double)HOPELESS && behind > r->behind[m];
        r->behind[m] = behind;
        printf(" %s %.0f", zc_method_name(m), 1e6 * seconds[m]);
    }
    printf("\n");
    fflush(stdout);
}

int main(int argc, char **argv)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.threads = 1;
    for (zc_kernel kernel = ZC_KERNEL_AUTO; argc > 1 && zc_kernel_name(kernel); kernel++)
        if (strcmp(argv[1], zc_kernel_name(kernel)) == 0 && zc_kernel_available(kernel))
            options.kernel = kernel;
    const double last = argc > 2 ? strtod(argv[2], NULL) : 1e7;
    for (zc_what what = ZC_CUBES; what <= ZC_OCTAHEDRA; what++) {
        race counts = {"count"}, tables = {"table"}, boxes = {"box"};
        for (uint32_t step = 6; round(pow(10, step / 3.0)) <= last; step++) {
            const uint64_t n = (uint64_t)round(pow(10, step / 3.0));
            compare(&counts, &(zc_job){what, false, {{n, n, n}}, n, n}, options);
            compare(&tables, &(zc_job){what, true, {{n, n, n}}, n - ZC_FEW_TERMS, n}, options);
            if (n <= LARGEST_BOX)
                compare(&boxes, &(zc_job){what, false, {{n - n / 10, n, n + n / 10}}, n, n},
                        options);
        }
    }
    return 0;
}
