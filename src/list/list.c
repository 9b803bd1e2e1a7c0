/* Every figure of a shape in a grid: each figure of each orbit in each of its places. The callbacks
 * and the batches take them from one iterator. */
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/options.h"
#include "list/listing.h"

enum { FIGURES_BETWEEN_PACES = 256 };

struct zc_iterator {
    zc_placed placed;
    uint64_t listed;
    uint32_t next, count;
    zc_placed of_orbit[ZC_MOST_OF_AN_ORBIT];
    zc_listing listing;
    zc_orbit_walk orbits;

    /* Runs ahead to find the total for the progress, so that the first figure need not wait. */
    zc_orbit_walk scout;
    double total;
    bool knows_total;
};

zc_status zc_read_listing(zc_listing *listing, zc_purpose purpose, const zc_job *job,
                          const zc_options *options, zc_error *error)
{
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    *listing = (zc_listing){{*job, purpose}, .pace = zc_pace_start(&settings)};
    if (status == ZC_OK)
        status = zc_read_request(&listing->request, error);
    if (status != ZC_OK)
        return status;
    listing->shape = zc_nth_shape(&listing->request, 0);
    if (settings.method || settings.check || settings.checkpoint || settings.like)
        return zc_fail(error, ZC_INVALID, "listing takes no method, check or checkpoint");
    return zc_check_limit((uint64_t)listing->request.grid.size, ZC_MAX_LIST, "listing", error);
}

static zc_status start(zc_iterator *it, const zc_job *job, const zc_options *options,
                       zc_error *error)
{
    const zc_status status = zc_read_listing(&it->listing, ZC_TO_LIST, job, options, error);
    if (status != ZC_OK)
        return status;

    it->orbits =
        (zc_orbit_walk){&it->listing.request, &it->listing.pace, zc_lists_in_order(&it->listing)};
    if (!zc_open_orbits(&it->orbits))
        return zc_out_of_memory(error);
    zc_start_orbits(&it->orbits, it->listing.shape, ZC_ANY_SIZE);
    it->scout = it->orbits;
    return ZC_OK;
}

static bool keep_pace(zc_iterator *it)
{
    if (!it->listing.pace.progress)
        return true;
    if (it->listing.request.grid.up_to->joins_places) /* the scout would never get ahead */
        it->listing.pace.fraction = zc_share_walked(&it->orbits);
    else if (it->knows_total)
        it->listing.pace.fraction = (double)it->listed / fmax(it->total, 1);
    else if (zc_next_orbit(&it->scout))
        it->total += (double)it->scout.sixths / 6;
    else
        it->knows_total = true;
    return zc_goes_on(&it->listing.pace, FIGURES_BETWEEN_PACES);
}

static bool next_of_orbit(zc_iterator *it)
{
    while (it->next == it->count) {
        if (!zc_next_orbit(&it->orbits))
            return false;
        it->count = zc_place_orbit(it->of_orbit, &it->listing.request.grid, &it->orbits.orbit);
        it->next = 0;
    }
    it->placed = it->of_orbit[it->next++];
    return true;
}

/* Makes it->placed the next figure. False after the last, or once the pace is cancelled. */
static inline bool advance(zc_iterator *it)
{
    if (it->listed++ % FIGURES_BETWEEN_PACES == 0 && !keep_pace(it))
        return false;
    return zc_next_place(&it->placed) || next_of_orbit(it);
}

static zc_status status_of(const zc_iterator *it, zc_error *error)
{
    return it->listing.pace.cancelled ? zc_cancelled(error) : ZC_OK;
}

zc_status zc_list(const zc_job *job, zc_figure_fn on_figure, void *context,
                  const zc_options *options, zc_error *error)
{
    zc_iterator it = {0};
    const zc_status status = start(&it, job, options, error);
    if (status != ZC_OK)
        return status;
    while (advance(&it))
        if (on_figure(&it.placed.figure, context) != 0) {
            it.listing.pace.cancelled = true;
            break;
        }
    zc_close_orbits(&it.orbits);
    return status_of(&it, error);
}

zc_status zc_iterator_new(zc_iterator **iterator, const zc_job *job, const zc_options *options,
                          zc_error *error)
{
    *iterator = calloc(1, sizeof **iterator);
    if (!*iterator)
        return zc_out_of_memory(error);
    const zc_status status = start(*iterator, job, options, error);
    if (status != ZC_OK) {
        free(*iterator);
        *iterator = NULL;
    }
    return status;
}

void zc_iterator_free(zc_iterator *iterator)
{
    if (iterator)
        zc_close_orbits(&iterator->orbits);
    free(iterator);
}

uint32_t zc_iterator_vertex_count(const zc_iterator *iterator)
{
    return iterator->listing.shape->vertex_count;
}

/* Copies `size` bytes at `part`, within it->placed.figure, for each figure. */
static inline zc_status fill(char *batch, size_t *count, size_t capacity, zc_iterator *it,
                             const void *part, size_t size, zc_error *error)
{
    size_t filled = 0;
    if (!it->listing.pace.cancelled)
        for (; filled < capacity && advance(it); filled++)
            memcpy(batch + filled * size, part, size);
    *count = filled;
    return status_of(it, error);
}

zc_status zc_next_figures(zc_figure *figures, size_t *count, size_t capacity, zc_iterator *iterator,
                          zc_error *error)
{
    return fill((char *)figures, count, capacity, iterator, &iterator->placed.figure,
                sizeof *figures, error);
}

zc_status zc_next_vertices(int64_t *coordinates, size_t *count, size_t capacity,
                           zc_iterator *iterator, zc_error *error)
{
    return fill((char *)coordinates, count, capacity, iterator, iterator->placed.figure.vertices,
                zc_iterator_vertex_count(iterator) * sizeof(int64_t[3]), error);
}
