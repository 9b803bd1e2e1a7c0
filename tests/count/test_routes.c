/* Every route against every other, on every kind of question. A new row of the table of routes, of
 * grids or of equivalences is compared without a new test. */
#include "support/counting.h"

enum { UNSPLIT = -1 };

static int digest_subtotal(const zc_subtotal *subtotal, void *context)
{
    uint64_t *const hash = context;
    *hash = (*hash * 31 + subtotal->orientation) * 31 + subtotal->side_squared;
    for (const char *letter = subtotal->csl; *letter; letter++)
        *hash = *hash * 31 + (uint8_t)*letter;
    return digest(subtotal->n, subtotal->value, hash);
}

static zc_status ask(uint64_t *hash, const zc_job *job, int32_t key, zc_options options)
{
    *hash = 0;
    return key == UNSPLIT ? zc_run(job, digest, hash, &options, NULL)
                          : zc_breakdown(job, (zc_key)key, digest_subtotal, hash, &options, NULL);
}

/* False if the question makes no sense. */
static bool compare_routes(const zc_job *job, int32_t key)
{
    uint64_t truth, hash;
    zc_request request = {*job, key == UNSPLIT ? ZC_TO_COUNT : ZC_TO_SPLIT,
                          key == UNSPLIT ? 0 : (zc_key)key};
    if (zc_read_request(&request, NULL) != ZC_OK)
        return false;
    assert_ok(ask(&truth, job, key, (zc_options){.method = ZC_METHOD_BRUTE}));
    uint32_t others = 0;
    for (zc_method method = ZC_METHOD_SWEEP; zc_method_name(method); method++) {
        const zc_status status = method == ZC_METHOD_BRUTE
                                     ? ZC_INVALID
                                     : ask(&hash, job, key, (zc_options){.method = method});
        if (status != ZC_INVALID && (status != ZC_OK || hash != truth))
            fail_msg("%s %s, side^2 %d, key %d", zc_name_of(&request, method, 1, 1).text,
                     zc_orientation_name(job->orientation), (int)job->side_squared, key);
        others += status == ZC_OK;
    }
    assert_true(others > 0);
    assert_ok(ask(&hash, job, key, (zc_options){.check = true}));
    assert_true(hash == truth);
    return true;
}

static zc_job random_job(zc_random *random, zc_within within, zc_up_to up_to)
{
    const uint64_t sizes[] = {1, 2, 9, 18, 25, 14};
    const uint64_t n = (uint64_t)random_between(random, 0, 11);
    zc_job job = {(zc_what)random_between(random, 0, ZC_CUBE_POINTS),
                  random_between(random, 0, 3) == 0,
                  cubic(n),
                  n / 2,
                  n,
                  within,
                  up_to};
    for (uint32_t i = 0; i < 2 && within == ZC_WITHIN_CUBE && !job.is_table; i++)
        job.box.n[i] = random_between(random, 0, 1) ? n : (uint64_t)random_between(random, 0, 11);
    if (random_between(random, 0, 1))
        job.orientation = (zc_orientation)random_between(random, ZC_ALIGNED, ZC_TILTED);
    if (random_between(random, 0, 3) == 0)
        job.side_squared = sizes[random_between(random, 0, ZC_LENGTH(sizes) - 1)];
    return job;
}

TEST(every_question_has_brute_force_and_a_check_and_one_answer)
{
    zc_random random = seeded(40);
    for (zc_within within = 0; zc_within_name(within); within++)
        for (zc_up_to up_to = 0; zc_up_to_name(up_to); up_to++)
            for (uint32_t compared = 0; compared < 60;) {
                const zc_job job = random_job(&random, within, up_to);
                compared +=
                    compare_routes(&job, (int32_t)zc_max(random_between(&random, -3, 2), UNSPLIT));
            }
}

TEST(so_has_every_sequence)
{
    for (zc_what what = ZC_CUBE_POINTS; zc_what_name(what); what++) {
        assert_true(
            compare_routes(&(zc_job){what, true, .first = zc_first_index(what), 9}, UNSPLIT));
        assert_true(compare_routes(&(zc_job){what, .box = cubic(10)}, UNSPLIT));
        compare_routes(&(zc_job){what, .box = cubic(8)}, ZC_BY_SIZE);
    }
}

/* A side has several labels from 13 on. */
TEST(brute_force_tells_the_classes_of_one_side_apart)
{
    assert_true(compare_routes(&(zc_job){ZC_SOLIDS, .box = cubic(24)}, ZC_BY_CLASS));
}

TEST(two_spellings_of_a_grid_are_one_job)
{
    const zc_job spellings[] = {{ZC_SQUARES, .box = {{9, 9, 0}}},
                                {ZC_SQUARES, .box = cubic(9), .within = ZC_WITHIN_SQUARE},
                                {ZC_SQUARES, .box = {{9, 9, 0}}, .within = ZC_WITHIN_SQUARE}};
    const char *const paths[] = {"test-routes.1", "test-routes.2", "test-routes.3"};
    for (uint32_t i = 0; i < 3; i++) {
        assert_ok(zc_run_part(&spellings[i], i + 1, 3, paths[i], NULL, NULL));
        for (zc_method method = 0; zc_method_name(method); method++)
            assert_int_equal(zc_method_limit(method, &spellings[i]),
                             zc_method_limit(method, spellings));
    }
    uint64_t hash = 0;
    assert_ok(zc_merge(paths, 3, digest, &hash, NULL, NULL));
    assert_true(hash == digest_of(&spellings[1], NULL));
    for (uint32_t i = 0; i < 3; i++)
        remove(paths[i]);
}

static int keep_first_estimate(const zc_progress *progress, void *fraction)
{
    *(double *)fraction = progress->fraction;
    return progress->fraction > 0;
}

TEST(the_longest_walks_soon_know_how_far_they_are)
{
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        double fraction = 0;
        const zc_options options = {
            .method = ZC_METHOD_WALK, .progress = keep_first_estimate, &fraction};
        const zc_job job = {shape, .box = cubic(ZC_MAX_LIST), .up_to = ZC_UP_TO_SYMMETRY};
        assert_int_equal(zc_run(&job, NULL, NULL, &options, NULL), ZC_CANCELLED);
        assert_true(fraction < 0.001);
    }
}

RUN_TESTS(CASE(every_question_has_brute_force_and_a_check_and_one_answer),
          CASE(so_has_every_sequence), CASE(brute_force_tells_the_classes_of_one_side_apart),
          CASE(two_spellings_of_a_grid_are_one_job),
          CASE(the_longest_walks_soon_know_how_far_they_are))
