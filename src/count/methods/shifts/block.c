/* A block has far more events than a thread may hold, so it goes through the values of u in
 * *slabs*. Each group of lines remembers when its next event is due, and is searched again only
 * then. Within a slab the tiles run band by band, and the window slides up the histogram behind
 * them.
 */
#include "count/methods/shifts/block.h"

#include <string.h>

#include "array.h"
#include "count/core/region.h"
#include "count/methods/shifts/loops.h"
#include "count/methods/shifts/window.h"

/* What grows as it is needed, and is kept from task to task. It heads the worker's scratch. */
typedef struct {
    _Alignas(64) zc_changes changes;
    zc_tile tile;
    zc_event_search search;
    zc_sorted_events sorted;
    zc_line_group *groups; /* those with events still to be found */
    size_t group_count, group_capacity;
} stock;

/* The rest of the scratch. All of it is zero between tasks. */
typedef struct {
    int64_t strips, bands, window_cells;
    size_t differences, window, bucket_ends, census, alive, end; /* where each starts, in bytes */
} layout;

typedef struct {
    zc_worker *worker;
    const zc_shift_loops *loops;
    stock *own;
    zc_window window;
    layout where;
    bool odd;
    uint64_t guard, most_lines;
    zc_difference_row *differences;
    int32_t *alive; /* pieces, in each strip */
} block;

static size_t after(size_t start, int64_t count, size_t size)
{
    return (start + (size_t)count * size + 63) / 64 * 64;
}

static layout layout_of(const zc_shape *shape, int64_t widest, int64_t offsets)
{
    const int64_t end_u = zc_small_sqrt(8 * widest) + 2 * (int64_t)ZC_BAND;
    layout where = {.strips = 2 * ((offsets - 1) / ZC_STRIP / 2 + 1), .bands = end_u / ZC_BAND};

    /* Over a band, floor(u^2 / 4) rises by less than ZC_BAND end_u / 2. */
    where.window_cells = where.strips / 2 * ZC_STRIP + ZC_BAND * end_u / 4 + 8;
    where.differences = after(0, 1, sizeof(stock));
    where.window = after(where.differences, where.strips * zc_rows_of(shape->summands),
                         sizeof(zc_difference_row));
    where.bucket_ends = after(where.window, 4 * where.window_cells, sizeof(uint64_t));
    where.census = after(where.bucket_ends, where.strips * where.bands, sizeof(uint32_t));
    where.alive = after(where.census, offsets + 1, sizeof(uint32_t));
    where.end = after(where.alive, where.strips, sizeof(int32_t));
    return where;
}

size_t zc_block_scratch(const zc_shape *shape, int64_t widest, int64_t offsets)
{
    return layout_of(shape, widest, offsets).end;
}

void zc_release_block_scratch(void *scratch)
{
    stock *const own = scratch;
    zc_block_free(own->search.buckets.memory);
    free(own->sorted.events);
    free(own->groups);
}

static void *part_of(const block *job, size_t start)
{
    return (char *)job->own + start;
}

/* ---- Finding the events of a slab ---- */

/* Searches a new group, and keeps it if it has more to give. */
static bool add_group(block *job, zc_line_group group)
{
    stock *const own = job->own;
    if (!job->loops->find_events(&own->search, &group))
        return false;
    if (group.next_u == ZC_NEVER)
        return true;
    zc_line_group *const groups =
        zc_grow(own->groups, &own->group_capacity, own->group_count, sizeof group);
    if (!groups)
        return false;
    own->groups = groups;
    groups[own->group_count++] = group;
    return true;
}

/* The first slab looks at every group of the slice. */
static zc_status search_all_groups(block *job, zc_slice slice)
{
    const uint32_t summands = job->window.shape->summands;
    const int64_t norm = 4 * zc_greatest_side(summands, job->window.widest);
    int64_t number = 0;
    job->own->group_count = 0;
    for (int64_t c = job->odd ? 1 : 2; 6 * c * c <= norm; c += 2) {
        const int64_t last_d = zc_last_d(c, norm);
        for (uint32_t late = 0; late < (summands > 1 ? 2U : 1U); late++) {
            const int64_t first_d = summands > 1 && !late ? 2 - c % 2 : zc_max(2 - c, -last_d);
            for (int64_t d = first_d; d <= last_d; d += 2 * (int64_t)job->loops->lanes)
                if (number++ % slice.count == slice.index &&
                    !add_group(job, (zc_line_group){(int16_t)c, (int16_t)d, late}))
                    return ZC_NO_MEMORY;
        }
        if (!zc_pulse(job->worker->runner))
            return ZC_CANCELLED;
    }
    return ZC_OK;
}

static zc_status search_due_groups(block *job)
{
    stock *const own = job->own;
    size_t kept = 0;
    for (size_t i = 0; i < own->group_count; i++) {
        zc_line_group *const group = &own->groups[kept];
        *group = own->groups[i];
        if (group->next_u < own->search.end_u && !job->loops->find_events(&own->search, group))
            return ZC_NO_MEMORY;
        kept += group->next_u != ZC_NEVER;
        if (i % 1024 == 0 && !zc_pulse(job->worker->runner))
            return ZC_CANCELLED;
    }
    own->group_count = kept;
    return ZC_OK;
}

/* ---- Running the tiles ---- */

static int64_t width_at(const block *job, int64_t u, int64_t strip)
{
    return u * u / 4 - job->own->search.last_offset + strip / 2 * 2 * ZC_STRIP + strip % 2;
}

/* The first u of a band at which a strip has points. Even points have odd widths. */
static int64_t first_u_of(const block *job, int64_t band, int64_t strip)
{
    const int64_t u = band * ZC_BAND;
    if (job->odd)
        return u + (job->window.shape->summands != 2);
    return width_at(job, u, strip) % 2 != 0 ? u : u + 2;
}

static bool run_tile(block *job, int64_t band, int64_t strip)
{
    zc_buckets *const buckets = &job->own->search.buckets;
    zc_sorted_events *const sorted = &job->own->sorted;
    zc_window *const window = &job->window;
    if (!zc_sort_bucket(sorted, buckets, (size_t)(band * job->where.strips + strip)))
        return false;
    zc_tile *const tile = &job->own->tile;
    const int64_t rows = zc_rows_of(tile->summands);
    tile->first_offset = (int32_t)-width_at(job, 0, strip);
    tile->differences = job->differences + strip * rows;

    /* Each shift fetches a chunk of the next tile of this parity, and a share of its rows. */
    const int64_t next = strip + 2 < job->where.strips ? strip + 2 : strip;
    uint32_t coming = buckets->ends[band * job->where.strips + next];
    zc_coming_data soon = {.rows = (const char *)(job->differences + next * rows),
                           .row_bytes =
                               rows * (int64_t)sizeof(zc_difference_row) * tile->step / ZC_BAND};
    int32_t alive = job->alive[strip];
    for (int64_t u = first_u_of(job, band, strip); u < (band + 1) * ZC_BAND; u += tile->step) {
        const int64_t width = width_at(job, u, strip);
        const size_t pair = (size_t)u % ZC_BAND / 2;
        tile->lag = (int32_t)u & tile->step;
        if (width > window->widest)
            alive = 0;
        else if (sorted->counts[pair] > 0)
            alive += job->loops->apply_events(tile, (int32_t)u - tile->lag,
                                              sorted->events + pair * sorted->room,
                                              (int32_t)sorted->counts[pair]);
        if (alive == 0)
            continue;
        const int64_t parity = width & 1, index = (width - window->first_width) >> 1;
        ZC_ASSERT(index >= 0 && index + ZC_STRIP <= job->where.window_cells);
        window->used[parity] = zc_max(window->used[parity], index + ZC_STRIP);
        soon.chunk = zc_chunk_of(buckets, coming);
        coming = zc_end_before(buckets, coming);
        __builtin_prefetch(buckets->links + (coming - (coming > 0)) / ZC_EVENTS_OF_A_CHUNK);
        soon.cells = (width_at(job, u + tile->step, strip) - width) / 2;
        const uint64_t seen = job->loops->shift(tile, window->sums[parity] + index,
                                                window->products[parity] + index, &soon);
        soon.rows += soon.row_bytes;
        if (seen >> ZC_SHIFTS_COUNT_BIT >= job->guard)
            zc_empty_cells(window, width, ZC_STRIP);
    }
    job->alive[strip] = alive;
    return true;
}

static zc_status run_slab(block *job)
{
    zc_event_search *const search = &job->own->search;
    if (!zc_file_events(&search->buckets, &search->found))
        return ZC_NO_MEMORY;
    const int64_t end_band = zc_min(search->end_u / ZC_BAND, job->where.bands);
    for (int64_t band = search->first_u / ZC_BAND; band < end_band; band++) {
        zc_slide_window(&job->window, width_at(job, band * ZC_BAND, 0) & ~1);
        for (int64_t strip = 0; strip < job->where.strips; strip++) {
            const bool has_events = search->buckets.ends[band * job->where.strips + strip] != 0;
            if ((has_events || job->alive[strip] > 0) && !run_tile(job, band, strip))
                return ZC_NO_MEMORY;
        }
        if (!zc_pulse(job->worker->runner))
            return ZC_CANCELLED;
    }
    search->buckets.used = 0;
    return ZC_OK;
}

/* ---- The whole block ---- */

/* The u at which a slab that starts here has about its share of events. */
static int32_t end_of_slab(const block *job, int64_t u)
{
    const int64_t events_of_a_band = job->where.strips * ZC_STRIP * ZC_BAND *
                                     zc_shift_tuning[job->window.shape->id].events / 1000;
    const int64_t bands = zc_max(1, ZC_EVENTS_OF_A_SLAB / events_of_a_band);
    return (int32_t)zc_min(ZC_NEVER + 1, (u / ZC_BAND + bands) * ZC_BAND);
}

static uint64_t most_lines_at_an_offset(const zc_event_search *search)
{
    uint32_t most = 0;
    for (int32_t i = 0; i <= search->last_offset - search->first_offset; i++)
        most = search->census[i] > most ? search->census[i] : most;
    return most;
}

/* Each C and D has at most one line of each form at an offset. */
static bool needs_a_census(const block *job)
{
    const int64_t norm = 4 * zc_greatest_side(job->window.shape->summands, job->window.widest);
    uint64_t lines = 0;
    for (int64_t c = job->odd ? 1 : 2; 6 * c * c <= norm; c += 2)
        lines += 2 * (uint64_t)(zc_last_d(c, norm) + 1);
    return lines > job->most_lines;
}

static void clean_scratch(const block *job)
{
    memset(part_of(job, job->where.differences), 0, job->where.window - job->where.differences);
    memset(part_of(job, job->where.bucket_ends), 0, job->where.end - job->where.bucket_ends);
    job->own->search.found.count = 0;
    job->own->search.buckets.used = 0;
}

/* Sets `too_many` instead, and adds nothing, if the slice has too many lines at some offset. */
static zc_status run_slice(block *job, zc_slice slice, bool *too_many)
{
    zc_event_search *const search = &job->own->search;

    /* A point has u^2 >= 8 k, and u^2 >= -4 k: the first slab is counted from there. */
    search->first_u = 0;
    search->end_u =
        end_of_slab(job, zc_small_sqrt(zc_max(INT64_C(8) * search->first_offset,
                                              zc_max(INT64_C(-4) * search->last_offset, 0))));
    search->census = needs_a_census(job) ? (uint32_t *)part_of(job, job->where.census) + 1 : NULL;
    zc_status status = search_all_groups(job, slice);
    *too_many = search->census && most_lines_at_an_offset(search) > job->most_lines;
    search->census = NULL;
    job->window.first_width = width_at(job, 0, 0) & ~1;
    while (status == ZC_OK && !*too_many) {
        status = run_slab(job);
        search->first_u = search->end_u;
        search->end_u = end_of_slab(job, search->first_u);
        if (status != ZC_OK || width_at(job, search->first_u, 0) > job->window.widest)
            break;
        status = search_due_groups(job);
    }
    zc_slide_window(&job->window, job->window.first_width + 2 * job->where.window_cells);
    clean_scratch(job);
    return status;
}

zc_status zc_run_block(zc_worker *worker, const zc_stage *stage, zc_range offsets, bool odd,
                       uint64_t capacity)
{
    const zc_shape *const shape = stage->shape;
    const int64_t widest = zc_widest_above(worker->plan, shape, stage->scale);
    ZC_ASSERT(widest <= (int64_t)ZC_MAX_TABLE && capacity <= zc_window_capacity(widest));
    block job = {.worker = worker,
                 .loops = ZC_LOOPS(zc_shift_loops, worker->plan->kernel),
                 .own = worker->scratch,
                 .window = {worker, shape, stage->scale, widest},
                 .where = layout_of(shape, widest, offsets.last - offsets.first + 1),
                 .odd = odd,
                 .guard = UINT64_C(1) << (62 - __builtin_clzll(capacity))};
    job.most_lines = capacity - job.guard;
    job.differences = part_of(&job, job.where.differences);
    job.alive = part_of(&job, job.where.alive);
    uint64_t *const cells = part_of(&job, job.where.window);
    for (int64_t parity = 0; parity < 2; parity++) {
        job.window.sums[parity] = cells + 2 * parity * job.where.window_cells;
        job.window.products[parity] = job.window.sums[parity] + job.where.window_cells;
    }
    zc_event_search *const search = &job.own->search;
    job.own->tile.summands = search->summands = shape->summands;
    job.own->tile.changes = &job.own->changes;
    job.own->tile.step = odd ? 2 : 4;
    search->widest = (int32_t)widest;
    search->first_offset = (int32_t)offsets.first;
    search->last_offset = (int32_t)offsets.last;
    search->strips = (int32_t)job.where.strips;
    search->buckets.ends = part_of(&job, job.where.bucket_ends);
    search->buckets.grid = widest * shape->stretch;

    /* A slice with too many lines is halved, depth first. That ends, since a single group has at
     * most one line in each lane at an offset. */
    for (zc_slice slice = ZC_WHOLE;;) {
        bool too_many;
        const zc_status status = run_slice(&job, slice, &too_many);
        if (status != ZC_OK)
            return status;
        if (too_many) {
            slice.count *= 2;
            continue;
        }
        for (; slice.count > 1 && slice.index >= slice.count / 2; slice.count /= 2)
            slice.index -= slice.count / 2;
        if (slice.count == 1)
            return ZC_OK;
        slice.index += slice.count / 2;
    }
}
