#include "base/headroom.h"

#include <inttypes.h>
#include <sys/resource.h>

#include "array.h"
#include "base/error.h"
#include "base/system_files.h"
#include "base/tuning.h"

enum { MEGABYTE = 1000000 };

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static uint64_t less(uint64_t a, uint64_t b)
{
    return a == UINT64_MAX ? a : a - least(a, b);
}

/* ---- What is left ---- */

enum { RAM, UNTHROTTLED, SWAP, RAM_AND_SWAP, RESOURCES };

/* The first three are of version 2. */
static const struct {
    uint32_t resource;
    const char *limit, *usage, *caches[3];
} group_limits[] = {
    {RAM, "memory.max", "memory.current", {"inactive_file ", "active_file ", "slab_reclaimable "}},
    {UNTHROTTLED, "memory.high", "memory.current", {"inactive_file "}},
    {SWAP, "memory.swap.max", "memory.swap.current"},
    {RAM,
     "memory.limit_in_bytes",
     "memory.usage_in_bytes",
     {"total_inactive_file ", "total_active_file "}},
    {RAM_AND_SWAP,
     "memory.memsw.limit_in_bytes",
     "memory.memsw.usage_in_bytes",
     {"total_inactive_file ", "total_active_file "}},
};

static void bound_by_group(const char *folder, void *resources)
{
    for (size_t i = 0; i < ZC_LENGTH(group_limits); i++) {
        const uint64_t limit = zc_number_in(folder, group_limits[i].limit, "", UINT64_MAX);
        if (limit >> 62) /* version 1 writes "no limit" as nearly 2^63 */
            continue;
        const char *const *const caches = group_limits[i].caches;
        uint64_t used = zc_number_in(folder, group_limits[i].usage, "", 0);
        for (size_t k = 0; k < ZC_LENGTH(group_limits[i].caches) && caches[k]; k++)
            used = less(used, zc_number_in(folder, "memory.stat", caches[k], 0));
        uint64_t *const left = (uint64_t *)resources + group_limits[i].resource;
        *left = least(*left, less(limit, used));
    }
}

static uint64_t left_under_limit(const char *root, uint8_t resource, const char *usage)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return UINT64_MAX;
    return less(limit.rlim_cur, 1024 * zc_number_in(root, "proc/self/status", usage, 0));
}

static uint64_t addresses_left(const char *root)
{
    return least(left_under_limit(root, RLIMIT_AS, "VmSize:"),
                 left_under_limit(root, RLIMIT_DATA, "VmData:"));
}

zc_headroom zc_headroom_under(const char *root)
{
    const uint64_t kilobytes = zc_number_in(root, "proc/meminfo", "MemAvailable:", UINT64_MAX);
    uint64_t left[RESOURCES] = {[RAM] = kilobytes == UINT64_MAX ? UINT64_MAX : 1024 * kilobytes,
                                [UNTHROTTLED] = UINT64_MAX,
                                [SWAP] = 1024 * zc_number_in(root, "proc/meminfo", "SwapFree:", 0),
                                [RAM_AND_SWAP] = UINT64_MAX};
    zc_each_control_group(root, "memory", bound_by_group, left);
    const uint64_t at_most =
        least(left[RAM] + least(left[SWAP], UINT64_MAX - left[RAM]), left[RAM_AND_SWAP]);
    return (zc_headroom){least(least(left[RAM], left[UNTHROTTLED]), at_most), at_most,
                         addresses_left(root)};
}

uint64_t zc_memory_left(void)
{
    const zc_headroom left = zc_headroom_under("");
    return least(left.at_most, left.addresses);
}

/* ---- What fits ---- */

static zc_bytes total(zc_footprint need, uint32_t threads)
{
    return (zc_bytes){need.shared.touched + threads * need.each_thread.touched,
                      need.shared.reserved + threads * need.each_thread.reserved};
}

zc_headroom zc_headroom_for(zc_footprint need, uint32_t threads)
{
    return total(need, threads).touched > ZC_NEGLIGIBLE_MEMORY
               ? zc_headroom_under("")
               : (zc_headroom){UINT64_MAX, UINT64_MAX, addresses_left("")};
}

static uint64_t times_within(uint64_t room, uint64_t shared, uint64_t each)
{
    return room < shared ? 0 : each == 0 ? UINT64_MAX : (room - shared) / each;
}

uint64_t zc_threads_within(zc_footprint need, zc_bytes room)
{
    return least(times_within(room.touched, need.shared.touched, need.each_thread.touched),
                 times_within(room.reserved, need.shared.reserved, need.each_thread.reserved));
}

zc_status zc_check_footprint(zc_footprint need, uint32_t threads, zc_headroom left, zc_error *error)
{
    const uint64_t fitting = zc_threads_within(need, (zc_bytes){left.at_most, left.addresses});
    if (fitting >= threads)
        return ZC_OK;
    const zc_bytes all = total(need, threads);
    const bool by_limit = all.reserved > left.addresses;
    char advice[96] = "";
    if (threads > 1 && fitting > 0)
        snprintf(advice, sizeof advice, "; %" PRIu64 " of its %" PRIu32 " threads would fit",
                 fitting, threads);
    else if (threads > 1)
        snprintf(advice, sizeof advice, "; not even one of its %" PRIu32 " threads would fit",
                 threads);
    return zc_fail(error, ZC_NO_MEMORY,
                   "not enough memory: this job needs %" PRIu64 " MB, and %s %" PRIu64 " MB%s",
                   ((by_limit ? all.reserved : all.touched) + MEGABYTE - 1) / MEGABYTE,
                   by_limit ? "the limits of the process (ulimit -v, -d) leave"
                            : "the machine or its control group has only",
                   (by_limit ? left.addresses : left.at_most) / MEGABYTE, advice);
}

zc_status zc_check_memory(uint64_t bytes, zc_error *error)
{
    const zc_footprint need = {{bytes, bytes}};
    return zc_check_footprint(need, 1, zc_headroom_for(need, 1), error);
}
