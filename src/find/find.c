/* zc_find: the points take turns as the least vertex.
 *
 * A task is a run of such points. On threads, task t fills tray t of a ring, and the caller empties
 * the trays in order. A thread waits while its tray is full, so the memory is bounded.
 */
#include <stdlib.h>

#include "base/error.h"
#include "base/options.h"
#include "base/pace.h"
#include "find/corners.h"
#include "run/machine.h"
#include "run/threads.h"

enum { PAIRS_A_TASK = 1 << 17, TRAY_SIZE = 1 << 15, TRAYS_A_THREAD = 4, NANOSECONDS_A_PAIR = 3 };

typedef struct {
    zc_found *found; /* TRAY_SIZE of them, unless they are only counted */
    uint64_t count;
    bool is_ready, is_last; /* for the caller; of its task */
} tray;

typedef struct {
    zc_point_set set;
    const zc_shape *shape;
    zc_figure_fn on_figure; /* NULL for a count */
    void *context;
    uint64_t count;
    zc_pace pace;
    uint32_t task_size, tasks;

    tray *trays;
    uint32_t tray_count;
    pthread_mutex_t lock; /* guards the next three, and is_ready */
    uint32_t taken, delivered;
    zc_status failure;
    pthread_cond_t filled, emptied;
} search;

/* ---- The caller's side ---- */

static bool deliver(search *s, const zc_found *given)
{
    const uint32_t count = s->shape->vertex_count;
    zc_found found = *given;
    for (uint32_t k = 2; zc_is_solid(s->shape) && k < count; k++) {
        uint32_t at = k;
        for (; found.vertex[at - 1] > given->vertex[k]; at--)
            found.vertex[at] = found.vertex[at - 1];
        found.vertex[at] = given->vertex[k];
    }
    zc_figure figure = {s->shape->id, count};
    for (uint32_t k = 0; k < count; k++)
        for (uint32_t i = 0; i < 3; i++)
            figure.vertices[k][i] = s->set.points[found.vertex[k]].x[i];
    return s->on_figure(&figure, s->context) == 0 && zc_goes_on(&s->pace, 1);
}

/* A point's work goes by the number of points after it. */
static bool report(search *s, uint32_t task)
{
    const double left = 1 - (double)task / s->tasks;
    s->pace.fraction = 1 - left * left;
    return zc_report_pace(&s->pace, s->pace.fraction);
}

static bool do_task(const search *s, zc_finder *finder, uint32_t task, zc_found_fn take,
                    void *context)
{
    for (uint32_t i = task * s->task_size; i < (task + 1) * s->task_size && i < s->set.count; i++)
        if (!zc_find_at(finder, i, take, context))
            return false;
    return true;
}

static bool take_at_once(const zc_found *found, void *context)
{
    search *const s = context;
    if (!found)
        return zc_report_pace(&s->pace, s->pace.fraction);
    s->count++;
    return !s->on_figure || deliver(s, found);
}

static zc_status search_alone(search *s)
{
    zc_finder *const finder = zc_finder_new(&s->set, s->shape->id);
    zc_status status = finder ? ZC_OK : ZC_NO_MEMORY;
    for (uint32_t task = 0; task < s->tasks && status == ZC_OK; task++)
        if (!report(s, task) || !do_task(s, finder, task, take_at_once, s))
            status = ZC_CANCELLED;
    free(finder);
    return status;
}

/* ---- Threads ---- */

typedef struct {
    search *search;
    tray *tray;
    uint64_t count; /* apart from the tray, which shares its cache line with others */
} worker;

/* With the lock. */
static void fail(search *s, zc_status status)
{
    s->failure = s->failure == ZC_OK ? status : s->failure;
    pthread_cond_broadcast(&s->emptied);
}

static void hand_in(worker *w, bool is_last)
{
    *w->tray = (tray){w->tray->found, w->count, true, is_last};
    w->count = 0;
    pthread_cond_signal(&w->search->filled);
}

static bool put_on_tray(const zc_found *found, void *context)
{
    worker *const w = context;
    search *const s = w->search;
    if (found && s->on_figure)
        w->tray->found[w->count] = *found;
    w->count += found != NULL;
    const bool is_full = s->on_figure && w->count == TRAY_SIZE;
    if (found && !is_full)
        return true;
    pthread_mutex_lock(&s->lock);
    if (is_full)
        hand_in(w, false);
    while (w->tray->is_ready && s->failure == ZC_OK)
        pthread_cond_wait(&s->emptied, &s->lock);
    const bool goes_on = s->failure == ZC_OK;
    pthread_mutex_unlock(&s->lock);
    return goes_on;
}

static void work(void *context)
{
    search *const s = context;
    zc_finder *const finder = zc_finder_new(&s->set, s->shape->id);
    pthread_mutex_lock(&s->lock);
    if (!finder)
        fail(s, ZC_NO_MEMORY);
    while (s->failure == ZC_OK && s->taken < s->tasks) {
        if (s->taken - s->delivered == s->tray_count) {
            pthread_cond_wait(&s->emptied, &s->lock);
            continue;
        }
        const uint32_t task = s->taken++;
        worker w = {s, &s->trays[task % s->tray_count]};
        pthread_mutex_unlock(&s->lock);
        const bool is_done = do_task(s, finder, task, put_on_tray, &w);
        pthread_mutex_lock(&s->lock);
        if (is_done)
            hand_in(&w, true);
    }
    pthread_mutex_unlock(&s->lock);
    free(finder);
}

/* For 20 ms at most, so that progress goes on. */
static void wait_for_a_tray(search *s)
{
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += 20000000;
    until.tv_sec += until.tv_nsec / 1000000000;
    until.tv_nsec %= 1000000000;
    pthread_cond_timedwait(&s->filled, &s->lock, &until);
}

static zc_status empty_trays(search *s)
{
    pthread_mutex_lock(&s->lock);
    while (s->failure == ZC_OK && s->delivered < s->tasks) {
        tray *const next = &s->trays[s->delivered % s->tray_count];
        if (!next->is_ready)
            wait_for_a_tray(s);
        const tray taken = next->is_ready ? *next : (tray){0};
        pthread_mutex_unlock(&s->lock);
        bool goes_on = report(s, s->delivered);
        for (uint64_t i = 0; goes_on && s->on_figure && i < taken.count; i++)
            goes_on = deliver(s, &taken.found[i]);
        s->count += taken.count;
        pthread_mutex_lock(&s->lock);
        if (!goes_on)
            fail(s, ZC_CANCELLED);
        if (taken.is_ready) {
            next->is_ready = false;
            s->delivered += taken.is_last;
            pthread_cond_broadcast(&s->emptied);
        }
    }
    const zc_status status = s->failure;
    pthread_mutex_unlock(&s->lock);
    return status;
}

static zc_status search_on_threads(search *s, uint32_t threads, size_t tray_size)
{
    s->tray_count = TRAYS_A_THREAD * threads;
    s->trays = calloc(1, s->tray_count * (sizeof(tray) + tray_size * sizeof(zc_found)));
    if (!s->trays)
        return search_alone(s);
    for (uint32_t i = 0; i < s->tray_count; i++)
        s->trays[i].found = (zc_found *)(s->trays + s->tray_count) + i * tray_size;
    pthread_mutex_init(&s->lock, NULL);
    pthread_cond_init(&s->filled, NULL);
    pthread_cond_init(&s->emptied, NULL);
    zc_crew crew;
    zc_crew_start(&crew, threads, work, s);
    const zc_status status = crew.count > 0 ? empty_trays(s) : search_alone(s);
    zc_crew_join(&crew);
    pthread_cond_destroy(&s->emptied);
    pthread_cond_destroy(&s->filled);
    pthread_mutex_destroy(&s->lock);
    free(s->trays);
    return status;
}

/* ---- The calls ---- */

static zc_status run(search *s, uint32_t wanted_threads)
{
    const uint32_t count = s->set.count;
    s->task_size = 1 + 2 * PAIRS_A_TASK / (count + 1);
    s->tasks = (count + s->task_size - 1) / s->task_size;
    const size_t tray_size = s->on_figure ? TRAY_SIZE : 0;
    const uint64_t each = zc_finder_size(&s->set) + TRAYS_A_THREAD * tray_size * sizeof(zc_found);
    const uint32_t threads =
        zc_thread_count(wanted_threads, (double)NANOSECONDS_A_PAIR * count * count / 2,
                        (zc_footprint){.each_thread = {each, each}});
    const uint32_t useful = threads < s->tasks ? threads : s->tasks;
    return useful > 1 ? search_on_threads(s, useful, tray_size) : search_alone(s);
}

static zc_status find(search *s, zc_what shape, const zc_points *points, const zc_options *options,
                      zc_error *error)
{
    s->shape = zc_shape_of(shape == ZC_UNNAMED ? ZC_CUBES : shape);
    if (!s->shape)
        return zc_fail(error, ZC_INVALID, "only one of the six shapes can be found among points");
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    s->pace = zc_pace_start(&settings);
    if (status == ZC_OK)
        status = zc_point_set_init(&s->set, points, error);
    if (status == ZC_OK && shape == ZC_UNNAMED && zc_is_flat(&s->set))
        status = zc_fail(error, ZC_INVALID,
                         "the points lie in one plane, which holds no cube; name the shape, as in "
                         "'find squares' or 'find triangles'");
    if (status == ZC_OK)
        status = zc_explain(run(s, settings.threads), error);
    zc_point_set_clear(&s->set);
    return status;
}

zc_status zc_find(zc_what shape, const zc_points *points, zc_figure_fn on_figure, void *context,
                  const zc_options *options, zc_error *error)
{
    search s = {.on_figure = on_figure, .context = context};
    return find(&s, shape, points, options, error);
}

zc_status zc_find_count(uint64_t *count, zc_what shape, const zc_points *points,
                        const zc_options *options, zc_error *error)
{
    search s = {0};
    const zc_status status = find(&s, shape, points, options, error);
    *count = status == ZC_OK ? s.count : 0;
    return status;
}
