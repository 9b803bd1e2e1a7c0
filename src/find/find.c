/* zc_find: the points take turns as the least vertex, and a task is a run of them.
 *
 * A thread keeps a tally of its own, unless the order matters: in a list, and where only the first
 * figure of a kind counts. Then it posts its figures. Its tasks ascend, so it may drop those
 * whose like it has met; the caller's thread, which meets them all in order, drops the rest.
 */
#include <stdlib.h>

#include "base/error.h"
#include "base/options.h"
#include "find/tally.h"
#include "find/through.h"
#include "run/runner.h"

enum { PAIRS_A_TASK = 1 << 17, FIGURES_A_PARCEL = 1 << 15, NANOSECONDS_A_PAIR = 3 };

typedef struct {
    size_t count;
    zc_found found[FIGURES_A_PARCEL];
} parcel;

typedef struct {
    zc_figure_fn on_figure; /* NULL for a count */
    void *context;
    zc_kinds met;
    zc_tally tally;
    bool lost_a_tally;
} results;

typedef struct {
    zc_question question;
    const zc_recipe *recipe;
    bool is_ordered, takes_first;
    uint32_t task_size;
    results *results;
} search;

/* ---- On each thread ---- */

typedef struct {
    search search; /* a copy, which is nearer */
    zc_runner *runner;
    zc_finder *finder;
    zc_kinds met;
    zc_tally tally;
    uint64_t task;
    parcel *parcel; /* NULL while it would be empty */
    bool has_memory;
} worker;

static bool post(worker *w)
{
    parcel *const full = w->parcel;
    w->parcel = NULL;
    return !full || zc_post(w->runner, w->task, full);
}

static bool pack(worker *w, const zc_found *found)
{
    if (!w->parcel) {
        w->parcel = malloc(sizeof *w->parcel);
        if (!w->parcel)
            return w->has_memory = false;
        w->parcel->count = 0;
    }
    w->parcel->found[w->parcel->count++] = *found;
    return w->parcel->count < FIGURES_A_PARCEL || post(w);
}

/* The corner says all that a filter asks, so the other vertices are looked up last. */
static bool take_corner(const zc_corner *corner, void *context)
{
    worker *const w = context;
    if (!corner)
        return zc_pulse(w->runner);
    const zc_question *const q = &w->search.question;
    const zc_job *const job = &q->request.job;
    if ((job->side_squared && job->side_squared != zc_size_of_corner(corner, &q->set)) ||
        (job->orientation &&
         !zc_takes(job->orientation, zc_orientation_at(corner, &q->set, q->shape))))
        return true;
    zc_kind *const kind = w->search.takes_first ? zc_kind_of(&w->met, corner) : NULL;
    zc_found found;
    if ((kind && kind->count > 0) ||
        !zc_complete(&found, corner, &q->set, w->search.recipe, q->shape->vertex_count))
        return true;
    if (!w->search.is_ordered)
        return w->has_memory = zc_tally_add(&w->tally, corner);
    w->has_memory = !kind || zc_add_to_kind(&w->met, kind, corner, 1);
    return w->has_memory && pack(w, &found);
}

static zc_status compute(void *context, uint64_t task)
{
    worker *const w = context;
    const zc_question *const q = &w->search.question;
    const uint64_t first = task * w->search.task_size, end = first + w->search.task_size;
    w->task = task;
    zc_status status = ZC_OK;
    if (q->through_count > 0)
        status = zc_find_through(w->finder, q, take_corner, w);
    else
        for (uint64_t i = first; i < end && i < q->set.count && status == ZC_OK; i++)
            status = zc_find_at(w->finder, (uint32_t)i, take_corner, w) ? ZC_OK : ZC_CANCELLED;
    if (status == ZC_OK && !post(w))
        status = ZC_CANCELLED;
    return w->has_memory ? status : ZC_NO_MEMORY;
}

static void free_worker(void *context)
{
    worker *const w = context;
    results *const all = w->search.results;
    zc_take_stripe(w->runner, 0);
    if (w->has_memory && !w->search.is_ordered && !all->lost_a_tally)
        all->lost_a_tally = !zc_tally_merge(&all->tally, &w->tally);
    zc_release_stripe(w->runner, 0);
    free(w->finder);
    free(w->met.entries);
    free(w->tally.kinds.entries);
    free(w->parcel);
    free(w);
}

/* Images take long to compare, so a thread only drops translates. */
static void *new_worker(const void *plan, zc_runner *runner, const zc_state *state)
{
    (void)state;
    const search *const s = plan;
    const zc_question *const q = &s->question;
    worker *const w = malloc(sizeof *w);
    if (!w)
        return NULL;
    *w = (worker){*s, runner, zc_finder_new(&q->set, q->shape->id)};
    const zc_likeness likeness = q->request.grid.up_to->joins_sizes ? ZC_SAME_SIZE : ZC_SAME_EDGES;
    w->has_memory = w->finder && zc_kinds_init(&w->met, &q->set, q->shape, likeness) &&
                    zc_tally_init(&w->tally, q);
    if (w->has_memory)
        return w;
    free_worker(w);
    return NULL;
}

/* A point's work goes by the number of points after it. */
static uint64_t cost(const void *plan, uint64_t task)
{
    const search *const s = plan;
    return 1 + (s->question.set.count - task * s->task_size) * s->task_size * NANOSECONDS_A_PAIR;
}

/* ---- On the caller's thread ---- */

static bool give_figure(const search *s, const zc_found *given)
{
    const zc_shape *const shape = s->question.shape;
    const uint32_t count = shape->vertex_count;
    zc_found found = *given;
    for (uint32_t k = 2; zc_is_solid(shape) && k < count; k++) {
        uint32_t at = k;
        for (; found.vertex[at - 1] > given->vertex[k]; at--)
            found.vertex[at] = found.vertex[at - 1];
        found.vertex[at] = given->vertex[k];
    }
    zc_figure figure = {shape->id, count};
    for (uint32_t k = 0; k < count; k++)
        for (uint32_t i = 0; i < 3; i++)
            figure.vertices[k][i] = s->question.set.points[found.vertex[k]].x[i];
    return s->results->on_figure(&figure, s->results->context) == 0;
}

static zc_corner corner_of(const zc_found *found, const zc_shape *shape)
{
    const uint32_t *const at = found->vertex, last = at[shape->vertex_count - 1];
    return zc_is_solid(shape) ? (zc_corner){at[0], {at[1], at[2], at[3]}}
                              : (zc_corner){at[0], {at[1], last, last}};
}

static zc_status deliver(const void *plan, const void *given)
{
    const search *const s = plan;
    const parcel *const p = given;
    results *const all = s->results;
    for (const zc_found *found = p->found; found < p->found + p->count; found++) {
        if (s->takes_first) {
            const zc_corner corner = corner_of(found, s->question.shape);
            zc_kind *const kind = zc_kind_of(&all->met, &corner);
            if (kind->count > 0)
                continue;
            if (!zc_add_to_kind(&all->met, kind, &corner, 1) ||
                (!all->on_figure && !zc_tally_add(&all->tally, &corner)))
                return ZC_NO_MEMORY;
        }
        if (all->on_figure && !give_figure(s, found))
            return ZC_CANCELLED;
    }
    return ZC_OK;
}

static zc_status run(search *s, const zc_options *options, zc_error *error)
{
    const zc_question *const q = &s->question;
    const zc_equivalence *const up_to = q->request.grid.up_to;
    const zc_likeness likeness = up_to->joins_sizes    ? ZC_SAME_SIZE
                                 : up_to->joins_images ? ZC_SAME_IMAGES
                                                       : ZC_SAME_EDGES;
    if (!zc_kinds_init(&s->results->met, &q->set, q->shape, likeness) ||
        !zc_tally_init(&s->results->tally, q))
        return zc_out_of_memory(error);
    s->recipe = zc_nth_recipe(q->shape->id);
    s->takes_first = up_to->joins_places;
    s->is_ordered = s->takes_first || s->results->on_figure;
    s->task_size = 1 + 2 * PAIRS_A_TASK / (q->set.count + 1);

    const uint64_t tasks =
        q->through_count > 0 ? 1 : (q->set.count + s->task_size - 1) / s->task_size;
    const uint64_t each = zc_finder_size(&q->set) +
                          (s->is_ordered ? ZC_WAITING_PARCELS_A_THREAD + 1 : 0) * sizeof(parcel);
    const zc_work work = {s,
                          cost,
                          new_worker,
                          free_worker,
                          {.each_thread = {each, each}},
                          compute,
                          .deliver = s->is_ordered ? deliver : NULL};
    zc_state state = {{.tasks = tasks, .limbs = 1, .share = {0, tasks, 1}}};
    zc_status status = zc_state_allocate(&state, error);
    if (status == ZC_OK)
        status = zc_run_tasks(&state, &work, options, error);
    zc_state_clear(&state);
    return status == ZC_OK && s->results->lost_a_tally ? zc_out_of_memory(error) : status;
}

static zc_status find(search *s, const zc_points *points, const zc_points *through,
                      zc_subtotal_fn on_subtotal, const zc_options *given, zc_error *error)
{
    results *const all = s->results;
    zc_options options;
    zc_status status = zc_read_options(&options, given, error);
    options.checkpoint = NULL;
    zc_pace pace = zc_pace_start(&options);
    if (status == ZC_OK)
        status = zc_read_question(&s->question, points, through, error);
    if (status == ZC_OK)
        status = run(s, &options, error);
    if (status == ZC_OK && on_subtotal)
        status = zc_give_tally(&all->tally, &s->question, on_subtotal, all->context, &pace, error);
    free(all->met.entries);
    free(all->tally.kinds.entries);
    zc_point_set_clear(&s->question.set);
    return status;
}

zc_status zc_find(const zc_job *job, const zc_points *points, const zc_points *through,
                  zc_figure_fn on_figure, void *context, const zc_options *options, zc_error *error)
{
    search s = {{{*job, ZC_TO_LIST}}, .results = &(results){on_figure, context}};
    return find(&s, points, through, NULL, options, error);
}

zc_status zc_find_count(const zc_job *job, const zc_points *points, const zc_points *through,
                        const zc_key *key, zc_subtotal_fn on_subtotal, void *context,
                        const zc_options *options, zc_error *error)
{
    search s = {{{*job, key ? ZC_TO_SPLIT : ZC_TO_COUNT, key ? *key : 0}},
                .results = &(results){NULL, context}};
    return find(&s, points, through, on_subtotal, options, error);
}
