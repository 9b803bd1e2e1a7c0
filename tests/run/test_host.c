/* The library as a guest in another program. */
#include <dirent.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <flint/flint.h>

#include "run/machine.h"
#include "support/counting.h"

static const char cubes_at_100000[] = "224993560977484757407988";

static zc_options on_threads(uint32_t threads)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.threads = threads;
    return options;
}

TEST(a_child_counts_after_fork)
{
    const zc_options options = on_threads(3);
    assert_string_equal(count_with(ZC_CUBES, cubic(100000), &options).digits, cubes_at_100000);
    const pid_t child = fork();
    if (child == 0) {
        alarm(120);
        _exit(strcmp(count_with(ZC_CUBES, cubic(100000), &options).digits, cubes_at_100000) != 0);
    }
    int status = -1;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
}

TEST(it_goes_on_when_no_thread_can_be_made)
{
#if defined(__GLIBC__) && !defined(ZC_ASSERTIONS) /* the sanitizers make threads in their own way  \
                                                   */
    pthread_attr_t usual, impossible;
    pthread_getattr_default_np(&usual);
    pthread_attr_init(&impossible);
    pthread_attr_setstacksize(&impossible, (size_t)1 << 60);
    assert_int_equal(pthread_setattr_default_np(&impossible), 0);
    const zc_options options = on_threads(4);
    decimal *const terms = table_with(ZC_CUBES, 100000, &options);
    pthread_setattr_default_np(&usual);
    assert_string_equal(terms[100000].digits, cubes_at_100000);
    free(terms);
#else
    skip();
#endif
}

static pthread_t caller;
static bool cleaned_up_caller;

static void note_cleanup(void)
{
    cleaned_up_caller = pthread_equal(pthread_self(), caller);
}

TEST(the_hosts_flint_is_left_alone)
{
    caller = pthread_self();
    flint_register_cleanup_function(note_cleanup);
    for (uint32_t threads = 1; threads <= 2; threads++) {
        const zc_options options = on_threads(threads);
        free(table_with(ZC_SQUARES, 3000, &options));
    }
    assert_false(cleaned_up_caller);
    flint_cleanup();
    assert_true(cleaned_up_caller);
}

/* ---- Callbacks and signals ---- */

typedef struct {
    uint32_t reports, elsewhere;
    uint32_t others, others_hearing; /* threads beside the caller's: the most at once, and in all */
} watch;

/* Linux shows each thread's blocked signals. */
static void look_at_threads(watch *seen)
{
    DIR *const folder = opendir("/proc/self/task");
    uint32_t others = 0, hearing = 0;
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        char text[320];
        snprintf(text, sizeof text, "/proc/self/task/%s/status", entry->d_name);
        const int64_t id = strtol(entry->d_name, NULL, 10);
        FILE *const status = id > 0 && id != getpid() ? fopen(text, "r") : NULL;
        while (status && fgets(text, sizeof text, status))
            if (strncmp(text, "SigBlk:", 7) == 0) {
                others++;
                hearing += !(strtoull(text + 7, NULL, 16) >> (SIGINT - 1) & 1);
            }
        if (status)
            fclose(status);
    }
    if (folder)
        closedir(folder);
    seen->others = others > seen->others ? others : seen->others;
    seen->others_hearing += hearing;
}

static int watch_progress(const zc_progress *progress, void *context)
{
    (void)progress;
    watch *const seen = context;
    seen->elsewhere += !pthread_equal(pthread_self(), caller);
    look_at_threads(seen);
    return ++seen->reports == 4;
}

TEST(progress_comes_on_the_callers_thread_and_workers_take_no_signals)
{
    caller = pthread_self();
    watch before = {0}, seen = {0};
    look_at_threads(&before);
    zc_options options = on_threads(5);
    options.progress = watch_progress;
    options.progress_context = &seen;
    uint64_t hash = 0;
    assert_int_equal(
        zc_run(&(zc_job){ZC_CUBES, false, cubic(100000000)}, digest, &hash, &options, NULL),
        ZC_CANCELLED);
    assert_true(seen.reports == 4 && seen.elsewhere == 0);
    sigset_t mask;
    pthread_sigmask(SIG_SETMASK, NULL, &mask);
    assert_false(sigismember(&mask, SIGINT));
    if (access("/proc/self/task", R_OK) != 0 || zc_thread_count(5, 0, (zc_footprint){0}) == 1)
        skip();
    assert_true(seen.others >= before.others + 5);
    assert_true(seen.others_hearing <= 4 * before.others); /* an emulator has threads of its own */
}

/* ---- Saves that fail ---- */

typedef struct {
    uint32_t warnings, elsewhere;
    bool gone, comes_back;
} outage;

static int take_folder_away(const zc_progress *progress, void *context)
{
    (void)progress;
    outage *const folder = context;
    if (!folder->gone)
        folder->gone = rename("test-host-saves", "test-host-away") == 0;
    return 0;
}

static void note_warning(const zc_note *note, void *context)
{
    outage *const folder = context;
    folder->warnings += strstr(note->message, "test-host-saves/saved") != NULL;
    folder->elsewhere += !pthread_equal(pthread_self(), caller);
    if (folder->comes_back)
        rename("test-host-away", "test-host-saves");
}

TEST(a_failed_save_warns_and_loses_no_result)
{
    caller = pthread_self();
    const zc_job job = {ZC_CUBES, true, .last = 60000};
    const uint64_t expected = digest_of(&job, NULL);
    for (uint32_t trial = 0; trial < 4; trial++) {
        outage folder = {.comes_back = trial % 2};
        mkdir("test-host-saves", 0777);
        zc_options options = on_threads(1 + trial / 2);
        options.method = ZC_METHOD_SHIFTS;
        options.checkpoint = "test-host-saves/saved";
        options.checkpoint_interval = 1e-9;
        options.progress = take_folder_away;
        options.on_note = note_warning;
        options.progress_context = options.note_context = &folder;
        assert_true(digest_of(&job, &options) == expected);
        assert_int_equal(folder.warnings, folder.comes_back ? 1 : 2);
        assert_int_equal(folder.elsewhere, 0);

        /* Only a finished checkpoint merges. */
        rename("test-host-away", "test-host-saves");
        uint64_t hash = 0;
        assert_int_equal(zc_merge(&options.checkpoint, 1, digest, &hash, NULL, NULL),
                         folder.comes_back ? ZC_OK : ZC_BAD_FILE);
        unlink(options.checkpoint);
    }
}

/* Threads then wait for a save while the last task ends. */
TEST(saving_after_every_task_never_hangs)
{
    const zc_job job = {ZC_CUBES, true, .last = 5000};
    const uint64_t expected = digest_of(&job, NULL);
    zc_options options = on_threads(3);
    options.method = ZC_METHOD_SHIFTS;
    options.checkpoint = "test-host.checkpoint";
    options.checkpoint_interval = 1e-9;
    alarm(120);
    for (uint32_t trial = 0; trial < 30; trial++) {
        unlink(options.checkpoint);
        assert_true(digest_of(&job, &options) == expected);
    }
    alarm(0);
    unlink(options.checkpoint);
}

RUN_TESTS(CASE(a_child_counts_after_fork), CASE(it_goes_on_when_no_thread_can_be_made),
          CASE(the_hosts_flint_is_left_alone),
          CASE(progress_comes_on_the_callers_thread_and_workers_take_no_signals),
          CASE(a_failed_save_warns_and_loses_no_result), CASE(saving_after_every_task_never_hangs))
