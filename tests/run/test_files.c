/* Checkpoints and parts, through the library. */
#include <string.h>
#include <unistd.h>

#include "count/methods/polygons/polygons.h"
#include "count/version_1.h"
#include "run/store.h"
#include "support/counting.h"

static const char checkpoint[] = "test-files.checkpoint";

TEST(parts_merge_to_the_whole_for_every_kind_of_job)
{
    const char *const paths[] = {"test-files.3", "test-files.1", "test-files.2"};
    for (uint32_t trial = 0; trial < 27; trial++) {
        const zc_what what = (zc_what)(trial / 3);
        const uint64_t n = what == ZC_CUBES ? 70000 : 2500;
        const zc_job job = {what, trial % 3 == 0,
                            trial % 3 == 1 ? cubic(n) : (zc_box){{900, 40, n}}, 5, n};
        const uint64_t expected = digest_of(&job, NULL);
        zc_options options = ZC_OPTIONS_INIT;
        assert_true(has_lanes(ZC_METHOD_AUTO, &job));
        for (; zc_method_name(options.method); options.method++) {
            if (!has_lanes(options.method, &job))
                continue;
            for (uint32_t i = 0; i < 3; i++) { /* as on different machines */
                options.kernel = i == 0 ? ZC_KERNEL_PORTABLE : ZC_KERNEL_AUTO;
                assert_ok(zc_run_part(&job, (i + 2) % 3 + 1, 3, paths[i], &options, NULL));
            }
            uint64_t hash = 0;
            assert_ok(zc_merge(paths, 3, digest, &hash, NULL, NULL));
            assert_true(hash == expected);
        }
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

static void try_all_damage(zc_method method, uint8_t version)
{
    const zc_job job = {ZC_CUBES, true, .first = 1, .last = 30};
    zc_options options = ZC_OPTIONS_INIT;
    options.checkpoint = checkpoint;
    options.method = method;
    unlink(checkpoint);
    uint64_t hash = digest_of(&job, &options);
    uint8_t bytes[2000] = {0};
    FILE *const stream = fopen(checkpoint, "r");
    const size_t size = fread(bytes, 1, sizeof bytes, stream);
    fclose(stream);
    assert_true(size < sizeof bytes && bytes[8] == version);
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

TEST(any_damage_is_noticed)
{
    try_all_damage(ZC_METHOD_SWEEP, ZC_PLAIN_FORMAT);
    try_all_damage(ZC_METHOD_SHIFTS, ZC_PACKED_FORMAT);
}

/* Saves the run, and returns what a checked run that resumes from it says. */
static zc_status check_saved(zc_computation *run, zc_error *error)
{
    const zc_job job = run->plan.request.job;
    assert_ok(zc_save(&run->state, checkpoint, NULL));
    zc_computation_clear(run);
    zc_options options = ZC_OPTIONS_INIT;
    options.checkpoint = checkpoint;
    options.check = true;
    uint64_t hash = 0;
    const zc_status status = zc_run(&job, digest, &hash, &options, error);
    assert_true(status == ZC_OK || hash == 0);
    const char *const suffixes[] = {"", ".check", ".check1", ".check2", ".check3", ".check4"};
    for (size_t i = 0; i < ZC_LENGTH(suffixes); i++) {
        char path[64];
        snprintf(path, sizeof path, "%s%s", checkpoint, suffixes[i]);
        unlink(path);
    }
    return status;
}

/* A sound file with a wrong sum, as faulty memory would leave. */
TEST(a_check_catches_a_wrong_sum)
{
    zc_computation run;
    zc_error error;
    run_job(&run, &(zc_job){ZC_CUBES, false, cubic(100)}, ZC_METHOD_SWEEP, zc_best_kernel());
    run.state.sum[0] += 6;
    assert_int_equal(check_saved(&run, &error), ZC_MISMATCH);
    assert_non_null(strstr(error.message, "sweep gives 242483635 but "));
    assert_non_null(strstr(error.message, " gives 242483634"));
}

/* Two faults that cancel at the last term: a pq too many at width 1, and 100 too few at 100. */
TEST(a_check_catches_a_table_that_is_wrong_only_before_its_end)
{
    zc_computation run;
    zc_error error;
    run_job(&run, &(zc_job){ZC_TETRAHEDRA, true, .first = 1, .last = 100}, ZC_METHOD_PAPER,
            zc_best_kernel());
    const zc_histogram histogram = zc_histogram_of(&run.plan, &run.state);
    zc_cell(&histogram, 1)[3] += 1;
    zc_cell(&histogram, 100)[3] -= 100;
    assert_int_equal(check_saved(&run, &error), ZC_MISMATCH);
    assert_non_null(strstr(error.message, "failed at n = "));
    assert_null(strstr(error.message, "n = 100"));
}

/* As a later release, with other costs, might have saved it. */
TEST(a_resumed_run_follows_the_plan_in_its_file)
{
    const zc_job job = {ZC_CUBES, false, cubic(3000)};
    zc_computation run;
    open_job(&run, &job, ZC_METHOD_SWEEP, zc_best_kernel());
    assert_int_equal(run.state.header.tasks, 1);
    run.state.header.plan[5] = run.state.header.tasks = run.state.header.share.end = 3;
    assert_ok(zc_state_allocate(&run.state, NULL));
    assert_ok(zc_save(&run.state, checkpoint, NULL));
    zc_computation_clear(&run);

    zc_options options = ZC_OPTIONS_INIT;
    options.checkpoint = checkpoint;
    assert_true(digest_of(&job, &options) == digest_of(&job, NULL));
    zc_header header;
    assert_ok(zc_read_header(&header, checkpoint, NULL));
    assert_true(header.tasks == 3 && header.tasks_left == 0);
    free(header.plan);
    unlink(checkpoint);
}

/* Sound files that both hold every task, as if a release had shared them out wrongly. */
TEST(merge_refuses_a_task_that_is_in_two_parts_or_in_none)
{
    const char *const paths[] = {"test-files.1", "test-files.2"};
    for (uint32_t doubled = 0; doubled < 2; doubled++) {
        zc_computation run;
        run_job(&run, &(zc_job){ZC_CUBES, false, cubic(100)}, ZC_METHOD_SWEEP, zc_best_kernel());
        zc_header *const header = &run.state.header;
        header->share.end = run.state.done[0] = (uint8_t)doubled;
        for (header->parts = 2; header->part <= 2; header->part++)
            assert_ok(zc_save(&run.state, paths[header->part - 1], NULL));
        zc_computation_clear(&run);
        uint64_t hash = 0;
        zc_error error;
        assert_int_equal(zc_merge(paths, 2, digest, &hash, NULL, &error), ZC_BAD_FILE);
        assert_non_null(strstr(error.message, doubled ? "another part's" : "none holds task 0"));
    }
    unlink(paths[0]);
    unlink(paths[1]);
}

static uint64_t mix(uint64_t hash, int64_t value)
{
    return hash * 1000003 + (uint64_t)value;
}

/* Stored files name tasks by number. The hash is that of release 1.0.0. */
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
        const zc_method method = (zc_method)(1 + trial / 36 % 4);
        zc_request request = {job};
        assert_ok(zc_read_request(&request, NULL));
        const zc_route *const route =
            zc_fastest(zc_methods_named(method), &request, ZC_KERNEL_AUTO);
        if (!route || !zc_version_1_takes(&request, method))
            continue;
        zc_plan plan = zc_plan_for(&request, route->algorithm, method);
        zc_plan_as_version_1(&plan, trial % 2 ? 16 : 1);
        for (size_t i = 0; i < plan.stage_count; i++) {
            const zc_stage *const s = &plan.stages[i];
            const bool by_strands = s->task == zc_polygons.tasks[2];
            hash = mix(mix(mix(hash, s->bounds.first), s->bounds.last), s->scale + by_strands);
            hash = mix(mix(hash, (int64_t)s->tasks), (int64_t)s->task_cost);
        }
        zc_plan_clear(&plan);
    }
    assert_int_equal(hash, UINT64_C(0x1a0fb92421657677));
}

RUN_TESTS(CASE(parts_merge_to_the_whole_for_every_kind_of_job), CASE(any_damage_is_noticed),
          CASE(a_check_catches_a_wrong_sum),
          CASE(a_check_catches_a_table_that_is_wrong_only_before_its_end),
          CASE(a_resumed_run_follows_the_plan_in_its_file),
          CASE(merge_refuses_a_task_that_is_in_two_parts_or_in_none),
          CASE(the_plans_of_version_1_are_unchanged))
