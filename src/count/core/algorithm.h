/* What a method's folder offers to the table of routes.
 *
 * An algorithm either *plans* a request as numbered tasks, and so has threads, parts and
 * checkpoints, or *answers* it on the caller's thread.
 */
#pragma once

#include "base/pace.h"
#include "count/core/plan.h"
#include "count/core/scaling.h"

typedef struct zc_worker zc_worker;

/* A kind of task. A plan may have those of several algorithms. */
struct zc_task {
    const zc_algorithm *algorithm;

    /* Does one slice of a stage. Returns ZC_OK, ZC_CANCELLED or ZC_NO_MEMORY. */
    zc_status (*run)(zc_worker *worker, const zc_stage *stage, zc_slice slice);
};

/* Where an answer goes: as terms, or if the request is to split, as subtotals. */
typedef struct {
    zc_term_fn on_term;
    zc_subtotal_fn on_subtotal;
    void *context;
} zc_sink;

/* False if the caller asks to stop. */
static inline bool zc_give(const zc_sink *sink, const zc_subtotal *row)
{
    return (sink->on_term ? sink->on_term(row->n, row->value, sink->context)
                          : sink->on_subtotal(row, sink->context)) == 0;
}

/* The same for a term, which is also the one subtotal of a request for one orientation. */
static inline bool zc_give_term(const zc_sink *sink, const zc_request *request, uint64_t n,
                                mpz_srcptr value)
{
    return zc_give(sink, &(zc_subtotal){request->job.orientation, .value = value, n, true});
}

struct zc_algorithm {
    /* Roughly the nanoseconds that one shape takes on one thread. */
    zc_u128 (*cost)(const zc_request *request, const zc_shape *shape, zc_kernel kernel);

    /* ---- To answer. These return ZC_OK, ZC_CANCELLED or ZC_NO_MEMORY. ---- */

    /* Sets one count. By orientation, or for a table, it is called for each number. */
    zc_status (*count)(mpz_t value, const zc_request *request, zc_pace *pace);

    /* Gives all the terms of a table; NULL if a count for each will do. */
    zc_status (*table)(const zc_request *request, zc_pace *pace, const zc_sink *sink);

    /* The bytes that `table` allocates. */
    size_t (*bytes_of_table)(const zc_request *request);

    /* Gives the subtotals by size or by class. */
    zc_status (*split)(const zc_request *request, zc_pace *pace, const zc_sink *sink);

    /* ---- To plan ---- */

    /* Adds the stages for one shape. */
    void (*plan)(zc_plan *plan, const zc_shape *shape);

    /* Every kind of task that its plans have had, up to a NULL. Files store a place in this list,
     * so a kind keeps its place and its meaning for good. */
    const zc_task *const *tasks;

    uint32_t divisor; /* unless 0, its sum is this many times the count */

    /* In a cubic room, even one count within the tetrahedron or up to translation fills a
     * histogram, as every table does. */
    bool counts_by_histogram;

    /* For a histogram: */
    zc_scales scales;        /* what finishes it, after the last task */
    bool neighbouring_parts; /* a part takes a run of tasks, and so meets only some widths */
    bool adds_in_place;      /* tasks write to the whole of it, under its stripes */

    /* ---- For its own kinds of task, in whichever plan ---- */

    /* Says what the plan's stages of those kinds need, and makes their tables. The stages may have
     * come from a file. False if memory ran out. NULL if they need nothing. */
    bool (*prepare)(zc_needs *needs, zc_plan *plan);

    /* Frees whatever its scratch in a worker points to; NULL if there is nothing. */
    void (*release_scratch)(void *scratch);
};

/* A `prepare` for tasks that may meet any width, and need no more. */
bool zc_need_all_cells(zc_needs *needs, zc_plan *plan);

/* The term that a number of figures makes, given in sixths. */
static inline void zc_set_sixths(mpz_t value, const zc_request *request, zc_wide sixths)
{
    zc_mpz_set_wide(value, sixths);
    mpz_divexact_ui(value, value, 6UL * request->sequence->divisor);
}
