/* The count by size, in time proportional to the orbits and in constant memory.
 *
 * The values of side^2 are taken a window at a time. Every orbit in the window adds its figures to
 * a hash table, which is then sorted and handed out. Sizes may be dense or very sparse, so a window
 * that leaves the table nearly empty is followed by a wider one, and one that overfills it is
 * halved and done again.
 *
 * A side up to 10^7 has fewer than 2^28 cubes, each with at most 2 copies and 2^90 places, so the
 * sixths of one size fit 128 bits.
 */
#include <stdlib.h>
#include <string.h>

#include "count/methods/walk/walk.h"

enum { FIRST_WINDOW = 1024, MOST_BINS = 1 << 16 };

typedef struct {
    zc_u128 sixths;
    int64_t size; /* 0 in a free bin */
} bin;

typedef struct {
    zc_orbit_walk walk;
    bin *bins;
    size_t capacity, used; /* the capacity is a power of two */
} window;

/* False once the table is overfull. */
static inline bool add(window *job, int64_t size, zc_u128 sixths)
{
    size_t at = (size_t)((uint64_t)size * UINT64_C(0x9e3779b97f4a7c15) >> 40) & (job->capacity - 1);
    while (job->bins[at].size != size && job->bins[at].size != 0)
        at = (at + 1) & (job->capacity - 1);
    job->used += job->bins[at].size == 0;
    job->bins[at].size = size;
    job->bins[at].sixths += sixths;
    return 2 * job->used <= job->capacity;
}

static bool fill_window(window *job, zc_range sizes)
{
    zc_orbit_walk *const walk = &job->walk;
    memset(job->bins, 0, job->capacity * sizeof *job->bins);
    job->used = 0;
    for (uint32_t i = 0; zc_nth_shape(walk->request, i); i++)
        for (zc_start_orbits(walk, zc_nth_shape(walk->request, i), sizes); zc_next_orbit(walk);)
            if (!add(job, zc_size_of(&walk->orbit), walk->sixths))
                return false;
    return !walk->pace->cancelled;
}

static int by_size(const void *a, const void *b)
{
    return zc_compare(((const bin *)a)->size, ((const bin *)b)->size);
}

static bool give_window(window *job, const zc_sink *sink)
{
    for (size_t from = 0, to = 0; to < job->used; from++)
        if (job->bins[from].size != 0)
            job->bins[to++] = job->bins[from];
    qsort(job->bins, job->used, sizeof *job->bins, by_size);
    mpz_t value;
    mpz_init(value);
    bool going = true;
    for (size_t i = 0; i < job->used && going; i++) {
        zc_set_sixths(value, job->walk.request, zc_wide_from(job->bins[i].sixths));
        const zc_subtotal subtotal = {.side_squared = (uint64_t)job->bins[i].size,
                                      .value = value,
                                      zc_last_term(job->walk.request)};
        going = zc_give(sink, &subtotal);
    }
    mpz_clear(value);
    return going;
}

static bool give_sizes(window *job, zc_range sizes, const zc_sink *sink)
{
    for (int64_t first = sizes.first, width = FIRST_WINDOW; first <= sizes.last;) {
        job->walk.pace->fraction = (double)(first - sizes.first) / (double)sizes.last;
        if (fill_window(job, (zc_range){first, first + width - 1})) {
            if (!give_window(job, sink))
                return false;
            first += width;
            width *= 5 * job->used < job->capacity ? 2 : 1;
        } else if (job->walk.pace->cancelled) {
            return false;
        } else {
            width /= 2;
        }
    }
    return true;
}

zc_status zc_subtotals_by_size(const zc_request *request, zc_pace *pace, const zc_sink *sink)
{
    window job = {{request, pace}, .capacity = 2};
    const zc_range sizes = zc_all_wanted_sizes(request);
    while (job.capacity < MOST_BINS && (int64_t)job.capacity / 2 <= sizes.last - sizes.first)
        job.capacity *= 2;
    job.bins = malloc(job.capacity * sizeof *job.bins);
    zc_status status = job.bins && zc_open_orbits(&job.walk) ? ZC_OK : ZC_NO_MEMORY;
    if (status == ZC_OK && !give_sizes(&job, sizes, sink))
        status = ZC_CANCELLED;
    zc_close_orbits(&job.walk);
    free(job.bins);
    return status;
}
