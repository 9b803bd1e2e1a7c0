/* Memory and cores, as mock files of Linux and the real limits of the process give them. */
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "array.h"
#include "run/machine.h"
#include "support/counting.h"
#include "system_files.h"

static char root[32];

static void new_machine(void)
{
    snprintf(root, sizeof root, "test-machine-XXXXXX");
    assert_non_null(mkdtemp(root));
}

static void put(const char *name, const char *text)
{
    char path[200];
    snprintf(path, sizeof path, "%s/%s", root, name);
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
    FILE *const stream = fopen(path, "w");
    fputs(text, stream);
    fclose(stream);
}

static void assert_left(uint64_t at_ease, uint64_t at_most)
{
    assert_int_equal(zc_headroom_under(root).at_ease, at_ease);
    assert_int_equal(zc_headroom_under(root).at_most, at_most);
}

TEST(memory_in_groups_of_version_2)
{
    new_machine();
    assert_left(UINT64_MAX, UINT64_MAX);
    put("proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:   8000 kB\nSwapFree: 1000 kB\n");
    put("proc/self/cgroup", "0::/job/step\n");
    assert_left(8192000, 9216000);

    /* The limit is on a group above, and some of its use is only a cache. */
    put("sys/fs/cgroup/job/step/memory.max", "max\n");
    put("sys/fs/cgroup/job/memory.max", "500000\n");
    put("sys/fs/cgroup/job/memory.current", "300000\n");
    put("sys/fs/cgroup/job/memory.stat", "anon 1\ninactive_file 100000\nactive_file 50000\n");
    assert_left(350000, 1374000);
    put("sys/fs/cgroup/job/step/memory.swap.max", "7000\n");
    put("sys/fs/cgroup/job/step/memory.swap.current", "2000\n");
    assert_left(350000, 355000);
    put("sys/fs/cgroup/job/memory.high", "250000\n"); /* slows, but does not kill */
    assert_left(50000, 355000);
    put("sys/fs/cgroup/job/memory.current", "900000\n");
    assert_left(0, 5000);
}

TEST(memory_in_a_container_of_version_1)
{
    new_machine();
    put("proc/meminfo", "MemAvailable: 8000 kB\nSwapFree: 1000 kB\n");
    put("proc/self/cgroup", "5:cpu:/box\n4:hugetlb,memory:/box\n0::/\n");
    put("sys/fs/cgroup/memory/memory.limit_in_bytes", "70000\n");
    put("sys/fs/cgroup/memory/memory.usage_in_bytes", "20000\n");
    put("sys/fs/cgroup/memory/memory.stat", "active_file 9\ntotal_active_file 1000\n");
    put("sys/fs/cgroup/memory/memory.memsw.limit_in_bytes", "9223372036854771712\n");
    assert_left(51000, 1075000);
    put("sys/fs/cgroup/memory/memory.memsw.limit_in_bytes", "80000\n");
    put("sys/fs/cgroup/memory/memory.memsw.usage_in_bytes", "25000\n");
    assert_left(51000, 56000);
}

TEST(quotas_of_time)
{
    new_machine();
    put("proc/self/cgroup", "0::/job/step\n");
    put("sys/fs/cgroup/job/step/cpu.max", "max 100000\n");
    assert_int_equal(zc_cpu_quota(root), ZC_MAX_THREADS);
    put("sys/fs/cgroup/job/step/cpu.max", "400000 50000\n");
    assert_int_equal(zc_cpu_quota(root), 8);
    put("sys/fs/cgroup/job/cpu.max", "250000 100000\n");
    assert_int_equal(zc_cpu_quota(root), 3);

    put("proc/self/cgroup", "3:cpuset:/other\n2:cpu,cpuacct:/box\n");
    put("sys/fs/cgroup/cpu/other/cpu.cfs_quota_us", "1000\n");
    put("sys/fs/cgroup/cpu/other/cpu.cfs_period_us", "1000\n");
    put("sys/fs/cgroup/cpu/box/cpu.cfs_quota_us", "-1\n");
    put("sys/fs/cgroup/cpu/box/cpu.cfs_period_us", "100000\n");
    assert_int_equal(zc_cpu_quota(root), ZC_MAX_THREADS);
    put("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "20000\n");
    put("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
    assert_int_equal(zc_cpu_quota(root), 1);
}

TEST(a_refusal_names_the_need_and_the_threads_that_fit)
{
    const zc_footprint need = {{40000000, 400000000}, {10000000, 20000000}};
    const zc_headroom group = {0, 75000000, UINT64_MAX}, limit = {0, UINT64_MAX, 410000000};
    zc_error error;
    assert_ok(zc_check_footprint(need, 3, group, &error));
    assert_int_equal(zc_check_footprint(need, 4, group, &error), ZC_NO_MEMORY);
    assert_non_null(strstr(error.message, "needs 80 MB"));
    assert_non_null(strstr(error.message, "75 MB; 3 of its 4 threads"));
    assert_int_equal(zc_check_footprint(need, 1, limit, &error), ZC_NO_MEMORY);
    assert_non_null(strstr(error.message, "needs 420 MB"));
    assert_non_null(strstr(error.message, "ulimit"));
}

TEST(the_default_threads_fit_the_memory)
{
    const uint64_t left = zc_headroom_under("").at_ease;
    if (left == UINT64_MAX || zc_thread_count(5, 0, (zc_footprint){0}) == 1)
        skip();
    setenv("OMP_NUM_THREADS", "64", 1);
    assert_int_equal(zc_thread_count(0, 1e12, (zc_footprint){{0}, {1000}}), 64);
    assert_in_range(zc_thread_count(0, 1e12, (zc_footprint){{0}, {left / 16}}), 4, 12);
    assert_int_equal(zc_thread_count(0, 1e12, (zc_footprint){{2 * left}, {left / 16}}), 1);
    unsetenv("OMP_NUM_THREADS");
}

TEST(what_is_left_respects_the_limits_of_the_process)
{
    new_machine();
    put("proc/self/status", "VmSize:\t 3000 kB\nVmData:\t 1000 kB\n");
    const rlim_t vast = (rlim_t)1 << 50; /* a sanitizer goes on under it */
    const struct {
        uint8_t resource;
        uint64_t used;
    } limits[] = {{RLIMIT_AS, 3072000}, {RLIMIT_DATA, 1024000}};
    for (size_t i = 0; i < 2; i++) {
        struct rlimit before, now;
        getrlimit(limits[i].resource, &before);
        setrlimit(limits[i].resource, &(struct rlimit){vast, before.rlim_max});
        getrlimit(limits[i].resource, &now);
        const uint64_t left = zc_headroom_under(root).addresses;
        setrlimit(limits[i].resource, &before);
        if (now.rlim_cur != vast) /* an emulator keeps these limits for itself */
            skip();
        assert_int_equal(left, vast - limits[i].used);
    }
}

TEST(an_array_grows_into_what_is_left_and_no_further)
{
    const uint64_t mebibyte = 1 << 20, size = zc_number_in("/proc/self", "status", "VmSize:", 0);
    if (size == 0 || size >> 22) /* a sanitizer's allocator needs room of its own */
        skip();
    struct rlimit before;
    getrlimit(RLIMIT_AS, &before);
    setrlimit(RLIMIT_AS, &(struct rlimit){1024 * size + 200 * mebibyte, before.rlim_max});
    const bool limited = zc_memory_left() <= 200 * mebibyte;
    void *items = NULL;
    size_t capacity = 0;
    for (void *grown; limited && (grown = zc_grow(items, &capacity, capacity, 1));)
        items = grown;
    setrlimit(RLIMIT_AS, &before);
    free(items);
    if (!limited)
        skip();
    assert_in_range(capacity / mebibyte, 190, 199); /* doubling alone would stop at 128 */
}

RUN_TESTS(CASE(an_array_grows_into_what_is_left_and_no_further),
          CASE(memory_in_groups_of_version_2), CASE(memory_in_a_container_of_version_1),
          CASE(quotas_of_time), CASE(a_refusal_names_the_need_and_the_threads_that_fit),
          CASE(the_default_threads_fit_the_memory),
          CASE(what_is_left_respects_the_limits_of_the_process))
