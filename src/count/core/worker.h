/* What a thread keeps while it does the tasks of a plan.
 *
 * A task leaves its figures in `histogram` if the plan has one, and otherwise six times its share
 * of the count in `sixths`.
 */
#pragma once

#include "count/core/algorithm.h"
#include "count/core/tally.h"
#include "run/runner.h"

struct zc_worker {
    const zc_plan *plan;
    zc_runner *runner;
    zc_wide sixths;
    zc_histogram histogram; /* starts at width 0, in steps of 1, unless the task aims it */
    zc_tally tally;
    void *scratch;      /* of the present task's algorithm */
    const void *tables; /* likewise */
    void *scratches[ZC_MOST_ALGORITHMS];
    zc_block memory;    /* of the histogram, the tally and those */
    zc_histogram whole; /* the table's, for a method that adds in place */
};

/* For a prepared plan. NULL if memory ran out. */
zc_worker *zc_worker_new(const zc_plan *plan, zc_runner *runner);
void zc_worker_free(zc_worker *worker);

/* Before each task of that algorithm. */
void zc_ready_worker(zc_worker *worker, const zc_algorithm *algorithm);

/* zc_places_in_all_orders, where a figure that fits, or a class, may count only once. */
static inline zc_u128 zc_sixths_in_room(const zc_request *request, zc_widths widths)
{
    if (!zc_counts_once(request))
        return zc_places_in_all_orders(request->room, widths);
    if (request->grid.up_to->joins_images)
        return zc_fits(request->room, zc_sorted(widths)) ? 6 : 0;
    uint32_t fitting = 0;
    for (uint32_t order = 0; order < 6; order++)
        fitting += zc_fits(request->room, zc_reordered(widths, order));
    return fitting;
}

/* Adds `weight` figures that spread evenly over the six orders of these widths, if any fits. */
static inline void zc_add_figures(zc_worker *worker, zc_widths widths, zc_u128 weight)
{
    const zc_request *const request = &worker->plan->request;
    if (!worker->plan->has_histogram)
        worker->sixths = zc_wide_add(worker->sixths,
                                     zc_wide_product(zc_sixths_in_room(request, widths), weight));
    else if (zc_largest(widths) <= request->room.along[2])
        zc_histogram_add(&worker->histogram, widths, weight);
}

static inline void zc_add_sixths(zc_worker *worker, zc_wide sixths, uint64_t weight)
{
    worker->sixths = zc_wide_add(worker->sixths, zc_wide_times(sixths, weight));
}

/* What a point of the chamber counts for, if it stands for so many cubes. */
static inline uint32_t zc_solids_of(const zc_worker *worker, const zc_shape *shape, uint32_t cubes)
{
    return (uint32_t)zc_counted_apart(&worker->plan->request.grid, cubes * shape->copies);
}

static inline zc_status zc_status_of(bool finished)
{
    return finished ? ZC_OK : ZC_CANCELLED;
}

/* The memory for a share of a prepared plan. */
zc_footprint zc_footprint_of(const zc_plan *plan, zc_share share);

/* That share as work for the runner. */
zc_work zc_work_of(const zc_plan *plan, zc_share share);
