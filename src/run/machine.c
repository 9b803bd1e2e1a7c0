#include "run/machine.h"

#include <inttypes.h>
#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/tuning.h"
#include "system_files.h"

/* Version 2 has "QUOTA PERIOD" in one file, and version 1 a file for each. */
static void bound_by_quota(const char *folder, void *context)
{
    uint64_t quota = zc_number_in(folder, "cpu.max", "", 0), period = 0;
    if (quota > 0) {
        char key[24];
        snprintf(key, sizeof key, "%" PRIu64 " ", quota);
        period = zc_number_in(folder, "cpu.max", key, 0);
    } else if ((quota = zc_number_in(folder, "cpu.cfs_quota_us", "", 0)) > 0) {
        period = zc_number_in(folder, "cpu.cfs_period_us", "", 0);
    }
    uint32_t *const cores = context;
    if (period > 0 && (quota - 1) / period < *cores)
        *cores = (uint32_t)((quota - 1) / period + 1);
}

uint32_t zc_cpu_quota(const char *root)
{
    uint32_t cores = ZC_MAX_THREADS;
    zc_each_control_group(root, "cpu", bound_by_quota, &cores);
    return cores;
}

static double allowed_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return (double)sysconf(_SC_NPROCESSORS_ONLN);
}

/* Batch systems set OMP_NUM_THREADS to a job's share of the machine. */
static double cores(void)
{
    const char *const setting = getenv("OMP_NUM_THREADS");
    const int64_t given = setting ? strtoll(setting, NULL, 10) : 0;
    return given > 0 ? (double)given : fmin(allowed_cores(), zc_cpu_quota(""));
}

/* What the threads may take of `left`, together with what they share. */
static uint64_t share_of(uint64_t left, uint64_t shared)
{
    return left < shared ? left : shared + (left - shared) / 100 * ZC_PERCENT_OF_MEMORY;
}

uint32_t zc_thread_count(uint32_t wanted, double nanoseconds, zc_footprint need)
{
    if (wanted > 0)
        return wanted;
    const double repaid = 1 + nanoseconds / (double)ZC_WORK_FOR_A_THREAD;
    const double threads = repaid < 2 ? 1 : fmin(fmin(repaid, cores()), ZC_MAX_THREADS);
    if (threads < 2)
        return 1;
    const zc_headroom left = zc_headroom_for(need, (uint32_t)threads);
    const zc_bytes room = {share_of(left.at_ease, need.shared.touched),
                           share_of(left.addresses, need.shared.reserved)};
    return (uint32_t)fmax(fmin(threads, (double)zc_threads_within(need, room)), 1);
}

int64_t zc_cache_size(void)
{
#ifdef _SC_LEVEL2_CACHE_SIZE
    const int64_t size = sysconf(_SC_LEVEL2_CACHE_SIZE);
    if (size > 0)
        return size;
#endif
    return 1 << 20;
}
