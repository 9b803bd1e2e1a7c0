/* Among all the points of a grid, find answers and refuses as count does. */
#include <string.h>

#include "grid/grid.h"
#include "support/testing.h"

typedef struct {
    char text[1 << 14];
    size_t length;
    uint64_t total;
} answer;

static int note_subtotal(const zc_subtotal *row, void *context)
{
    answer *const a = context;
    a->length += (size_t)gmp_snprintf(a->text + a->length, sizeof a->text - a->length,
                                      "%d %lu %s %Zd\n", row->orientation,
                                      (unsigned long)row->side_squared, row->csl, row->value);
    assert_true(a->length < sizeof a->text);
    a->total += mpz_get_ui(row->value);
    return 0;
}

static int note_term(uint64_t n, mpz_srcptr value, void *context)
{
    (void)n;
    return note_subtotal(&(zc_subtotal){.value = value}, context);
}

typedef struct {
    uint64_t count, hash;
} digest;

static int add_to_digest(const zc_figure *figure, void *context)
{
    digest *const d = context;
    for (uint32_t i = 0; i < 3 * figure->vertex_count; i++)
        d->hash = d->hash * 1000003 + (uint64_t)figure->vertices[i / 3][i % 3];
    d->count++;
    return 0;
}

static void fill(zc_points *points, const zc_job *job, int64_t shift)
{
    const zc_grid grid = zc_grid_of(job->within, job->up_to, job->box);
    for (int64_t x = 0; x <= grid.sides.along[0]; x++)
        for (int64_t y = 0; y <= grid.sides.along[1]; y++)
            for (int64_t z = 0; z <= grid.sides.along[2]; z++)
                if (grid.kind->measure->holds(&grid, (zc_vector){{x, y, z}}))
                    memcpy(points->at[points->count++], (int64_t[]){x + shift, y - shift, z},
                           sizeof *points->at);
}

/* Some have points enough for several tasks. */
static zc_job random_job(zc_random *random)
{
    zc_job job = {(zc_what)random_between(random, 0, 5),
                  .within = (zc_within)zc_max(random_between(random, -2, ZC_WITHIN_HEXAGON), 0),
                  .up_to = (zc_up_to)random_between(random, 0, ZC_UP_TO_CONGRUENCE),
                  .orientation = (zc_orientation)zc_max(random_between(random, -4, ZC_TILTED), 0)};
    job.box = cubic((uint64_t)random_between(random, 0, job.within == ZC_WITHIN_SQUARE ? 26 : 13));
    for (uint32_t i = 0; i < 3 && job.within == ZC_WITHIN_CUBE; i++)
        job.box.n[i] = (uint64_t)random_between(random, i == 0 ? 0 : 4, 10);
    if (random_between(random, 0, 3) == 0)
        job.side_squared = (uint64_t[]){2, 8, 9, 14, 18, 25}[random_between(random, 0, 5)];
    return job;
}

TEST(find_agrees_with_count)
{
    static int64_t at[11 * 11 * 11][3];
    zc_random random = seeded(30);
    uint32_t answered[ZC_WITHIN_HEXAGON + 1] = {0}, refused = 0;
    for (uint32_t trial = 0; trial < 1000; trial++) {
        const zc_job job = random_job(&random);
        zc_job among = job;
        among.within = ZC_WITHIN_CUBE;
        zc_points points = {0, at};
        fill(&points, &job, random_between(&random, 0, ZC_MAX_FIND_COORDINATE - 100));
        const zc_key key = (zc_key)(trial % 4);
        const bool is_split = zc_key_name(key);
        const zc_options one = {.threads = 1}, several = {.threads = 3};
        answer counted = {0}, found = {0};
        zc_error said = {0}, echoed = {0};
        const zc_status status = is_split
                                     ? zc_breakdown(&job, key, note_subtotal, &counted, &one, &said)
                                     : zc_run(&job, note_term, &counted, &one, &said);
        assert_int_equal(zc_find_count(&among, &points, NULL, is_split ? &key : NULL, note_subtotal,
                                       &found, trial % 3 ? &several : &one, &echoed),
                         status);
        assert_string_equal(found.text, counted.text);
        assert_string_equal(echoed.message, said.message);
        refused += status != ZC_OK;
        answered[job.within] += counted.total > 0;
        if (status != ZC_OK || is_split)
            continue;
        digest alone = {0}, together = {0};
        assert_ok(zc_find(&among, &points, NULL, add_to_digest, &alone, &one, NULL));
        assert_ok(zc_find(&among, &points, NULL, add_to_digest, &together, &several, NULL));
        assert_int_equal(alone.count, counted.total);
        assert_int_equal(together.hash, alone.hash);
    }
    for (zc_within within = 0; within <= ZC_WITHIN_HEXAGON; within++)
        assert_true(answered[within] >= 5);
    assert_true(refused > 0);
}

RUN_TESTS(CASE(find_agrees_with_count))
