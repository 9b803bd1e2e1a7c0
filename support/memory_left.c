#include "memory_left.h"

#include <sys/resource.h>

#include "system_files.h"

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static uint64_t less(uint64_t a, uint64_t b)
{
    return a == UINT64_MAX ? a : a - least(a, b);
}

enum { RAM, UNTHROTTLED, SWAP, RAM_AND_SWAP, RESOURCES };

/* The first three are of version 2. */
static const struct {
    uint32_t resource;
    const char *limit, *usage, *caches[4]; /* which end with NULL */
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
    for (size_t i = 0; i < sizeof group_limits / sizeof *group_limits; i++) {
        const uint64_t limit = zc_number_in(folder, group_limits[i].limit, "", UINT64_MAX);
        if (limit >> 62) /* version 1 writes "no limit" as nearly 2^63 */
            continue;
        const char *const *const caches = group_limits[i].caches;
        uint64_t used = zc_number_in(folder, group_limits[i].usage, "", 0);
        for (size_t k = 0; caches[k]; k++)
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

uint64_t zc_addresses_left(const char *root)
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
                         zc_addresses_left(root)};
}

uint64_t zc_memory_left(void)
{
    const zc_headroom left = zc_headroom_under("");
    return least(left.at_most, left.addresses);
}
