#include "run/machine.h"

#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "array.h"
#include "base/tuning.h"
#include "zcubes.h"

enum { PATH_ROOM = 4096 };

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

/* The number after `key` at the start of a line, or `otherwise`. */
static uint64_t number_in(const char *folder, const char *name, const char *key, uint64_t otherwise)
{
    char text[2 * PATH_ROOM];
    snprintf(text, sizeof text, "%s/%s", folder, name);
    FILE *const stream = fopen(text, "re");
    if (!stream)
        return otherwise;
    bool found = false;
    while (!found && fgets(text, sizeof text, stream))
        found = strncmp(text, key, strlen(key)) == 0;
    fclose(stream);
    if (!found)
        return otherwise;
    char *end;
    const uint64_t number = strtoull(text + strlen(key), &end, 10);
    return end == text + strlen(key) ? otherwise : number;
}

/* Versions 2 and 1 of control groups. */
static const struct hierarchy {
    const char *controller, *mount, *limit, *usage, *reclaimable;
} hierarchies[] = {
    {"::", "", "memory.max", "memory.current", "inactive_file "},
    {"::", "", "memory.high", "memory.current", "inactive_file "},
    {":memory:", "/memory", "memory.limit_in_bytes", "memory.usage_in_bytes",
     "total_inactive_file "},
};

/* A group is bound by its own limit and by that of each group above it. */
static uint64_t left_in_group(const char *root, const struct hierarchy *files, const char *group)
{
    char folder[PATH_ROOM];
    snprintf(folder, sizeof folder, "%s/sys/fs/cgroup%s", root, files->mount);
    const size_t top = strlen(folder);
    snprintf(folder + top, sizeof folder - top, "%.*s", (int)strcspn(group, "\n"), group);
    for (uint64_t left = UINT64_MAX;;) {
        const uint64_t limit = number_in(folder, files->limit, "", UINT64_MAX);
        if (limit != UINT64_MAX) {
            uint64_t used = number_in(folder, files->usage, "", 0);
            used -= least(used, number_in(folder, "memory.stat", files->reclaimable, 0));
            left = least(left, limit - least(limit, used));
        }
        char *const last_slash = strrchr(folder + top, '/');
        if (!last_slash)
            return left;
        *last_slash = '\0';
    }
}

uint64_t zc_available_memory(const char *root)
{
    const uint64_t kilobytes = number_in(root, "proc/meminfo", "MemAvailable:", UINT64_MAX);
    uint64_t available = kilobytes == UINT64_MAX ? UINT64_MAX : 1024 * kilobytes;
    char line[PATH_ROOM];
    snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *const groups = fopen(line, "re");
    if (!groups)
        return available;
    while (fgets(line, sizeof line, groups))
        for (size_t i = 0; i < ZC_LENGTH(hierarchies); i++) {
            const char *const controller = hierarchies[i].controller;
            const char *const found = strstr(line, controller);
            if (found)
                available = least(available,
                                  left_in_group(root, &hierarchies[i], found + strlen(controller)));
        }
    fclose(groups);
    return available;
}

uint64_t zc_memory_left(void)
{
    return zc_available_memory("");
}

/* Batch systems set OMP_NUM_THREADS to a job's share of the machine. */
static double cores(void)
{
    const char *const setting = getenv("OMP_NUM_THREADS");
    const int64_t given = setting ? strtoll(setting, NULL, 10) : 0;
    if (given > 0)
        return (double)given;
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return (double)sysconf(_SC_NPROCESSORS_ONLN);
}

uint32_t zc_thread_count(uint32_t wanted, double nanoseconds, uint64_t shared_bytes,
                         uint64_t own_bytes)
{
#ifdef ZC_ONE_THREAD
    wanted = 1;
#endif
    if (wanted > 0)
        return wanted;
    const double repaid = 1 + nanoseconds / (double)ZC_WORK_FOR_A_THREAD;
    double threads = repaid < 2 ? 1 : fmin(fmin(repaid, cores()), ZC_MAX_THREADS);
    if (threads >= 2 && threads * (double)own_bytes > (double)ZC_NEGLIGIBLE_MEMORY) {
        const double left = (double)zc_available_memory("") - (double)shared_bytes;
        threads = fmin(threads, left * (double)ZC_PERCENT_OF_MEMORY / 100 / (double)own_bytes);
    }
    return (uint32_t)fmax(threads, 1);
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
