/* Checkpoints and parts, through the library. */
#include <string.h>
#include <unistd.h>

#include "count/request.h"
#include "count/result.h"
#include "count/worker.h"
#include "support/testing.h"

static const char checkpoint[] = "test-files.checkpoint";

/* A running hash of the terms. */
static int digest(uint64_t n, mpz_srcptr value, void *context)
{
    uint64_t *const hash = context;
    *hash = *hash * 1000003 + n + mpz_fdiv_ui(value, UINT64_C(0xffffffffffffffc5));
    return 0;
}

static uint64_t digest_of(const zc_job *job, const zc_options *options)
{
    uint64_t hash = 0;
    assert_ok(zc_run(job, digest, &hash, options, NULL));
    return hash;
}

TEST(parts_merge_to_the_whole_for_every_kind_of_job)
{
    const char *const paths[] = {"test-files.3", "test-files.1", "test-files.2"};
    for (uint32_t trial = 0; trial < 27; trial++) {
        const zc_what what = (zc_what)(trial / 3);
        const uint64_t n = what == ZC_CUBES ? 70000 : 2500;
        const zc_job job = {what, trial % 3 == 0,
                            trial % 3 == 1 ? cubic(n) : (zc_box){{900, 40, n}}, 5, n};
        for (uint32_t i = 0; i < 3; i++)
            assert_ok(zc_run_part(&job, (i + 2) % 3 + 1, 3, paths[i], NULL, NULL));
        uint64_t hash = 0;
        assert_ok(zc_merge(paths, 3, digest, &hash, NULL, NULL));
        assert_true(hash == digest_of(&job, NULL));
    }
    for (uint32_t i = 0; i < 3; i++)
        unlink(paths[i]);
}

static void write_bytes(const uint8_t *bytes, size_t size)
{
    FILE *const stream = fopen(checkpoint, "w");
    assert_int_equal(fwrite(bytes, 1, size, stream), size);
    fclose(stream);
}

TEST(any_damage_is_noticed)
{
    const zc_job job = {ZC_CUBES, true, .first = 1, .last = 30};
    zc_options options = ZC_OPTIONS_INIT;
    options.checkpoint = checkpoint;
    unlink(checkpoint);
    uint64_t hash = digest_of(&job, &options);
    uint8_t bytes[2000] = {0};
    FILE *const stream = fopen(checkpoint, "r");
    const size_t size = fread(bytes, 1, sizeof bytes, stream);
    fclose(stream);
    for (size_t i = 0; i < size; i++) {
        bytes[i] ^= (uint8_t)(1U << i % 8);
        write_bytes(bytes, size);
        assert_int_equal(zc_run(&job, digest, &hash, &options, NULL), ZC_BAD_FILE);
        bytes[i] ^= (uint8_t)(1U << i % 8);
        write_bytes(bytes, i);
        assert_int_equal(zc_run(&job, digest, &hash, &options, NULL), ZC_BAD_FILE);
    }
    write_bytes(bytes, size + 1);
    assert_int_equal(zc_run(&job, digest, &hash, &options, NULL), ZC_BAD_FILE);
    write_bytes(bytes, size);
    assert_true(digest_of(&job, &options) == hash);
    unlink(checkpoint);
}

/* A sound file with a wrong sum, as faulty memory would leave. */
TEST(a_check_catches_a_wrong_sum)
{
    const zc_job job = {ZC_CUBES, false, cubic(100)};
    zc_options options = ZC_OPTIONS_INIT;
    zc_computation run;
    assert_ok(zc_computation_init(&run, &job, ZC_METHOD_SWEEP, 1, 1, ZC_KERNEL_AUTO, NULL));
    const zc_work work = zc_work_of(&run.plan);
    assert_ok(zc_run_tasks(&run.state, &work, &options, NULL));
    run.state.sum[0] += 6;
    options.check = true;
    uint64_t hash = 0;
    zc_error error;
    assert_int_equal(zc_deliver(&run, digest, &hash, &options, &error), ZC_MISMATCH);
    assert_non_null(strstr(error.message, "sweep gives 242483635 but lines gives 242483634"));
    assert_int_equal(hash, 0);
    zc_computation_clear(&run);
}

static uint64_t mix(uint64_t hash, int64_t value)
{
    return hash * 1000003 + (uint64_t)value;
}

/* Stored files name tasks by number. If this fails, the change needs a new format version. */
TEST(the_plans_of_version_1_are_unchanged)
{
    uint64_t hash = 0;
    const uint64_t sizes[] = {0, 7, 40, 1000, 54321, 1000000, 10000000, 100000000, 1000000000};
    for (uint32_t trial = 0; trial < 9 * 4 * 4 * 9; trial++) {
        const uint64_t n = sizes[trial % 9], form = trial / 9 % 4;
        const zc_job job = {(zc_what)(trial / 144),
                            form == 0,
                            {{form < 2    ? n
                              : form == 2 ? n / 2
                                          : n / 1000,
                              n, n}},
                            0,
                            n};
        zc_method method = (zc_method)(1 + trial / 36 % 4);
        zc_plan plan;
        if (zc_choose_method(&method, &job, NULL) != ZC_OK)
            continue;
        assert_ok(zc_make_plan(&plan, &job, method, ZC_KERNEL_AUTO, NULL));
        zc_divide_stages(&plan, trial % 2 ? 16 : 1);
        for (size_t i = 0; i < plan.stage_count; i++) {
            const zc_stage *const s = &plan.stages[i];
            hash = mix(mix(mix(hash, s->range.first), s->range.last), s->scale + s->by_rows);
            hash = mix(mix(hash, (int64_t)s->tasks), (int64_t)s->task_cost);
        }
        zc_plan_clear(&plan);
    }
    assert_int_equal(hash, UINT64_C(0x1a0fb92421657677));
}

RUN_TESTS(CASE(parts_merge_to_the_whole_for_every_kind_of_job), CASE(any_damage_is_noticed),
          CASE(a_check_catches_a_wrong_sum), CASE(the_plans_of_version_1_are_unchanged))
