/* What a method's folder offers to the table of methods. */
#pragma once

#include "count/core/plan.h"
#include "count/core/scaling.h"

typedef struct zc_worker zc_worker;

/* Does one slice of a stage. Returns ZC_OK, ZC_CANCELLED or ZC_NO_MEMORY. */
typedef zc_status (*zc_task_fn)(zc_worker *worker, const zc_stage *stage, zc_slice slice);

/* What a request may ask beyond every figure of a box. */
enum { ZC_KNOWS_TETRAHEDRON = 1, ZC_KNOWS_TRANSLATION = 2 };

struct zc_algorithm {
    zc_method method;
    uint32_t knows; /* it is offered no request that needs another of those */

    /* The longest side at which it takes this shape of such a request; 0 if it takes none. */
    uint64_t (*limit)(const zc_request *request, const zc_shape *shape);

    /* Roughly the nanoseconds that one shape takes on one thread. */
    zc_u128 (*cost)(const zc_request *request, const zc_shape *shape, zc_kernel kernel);

    /* Adds the stages for one shape. */
    void (*plan)(zc_plan *plan, const zc_shape *shape);

    /* Sets plan->needs and plan->data for the plan's stages, which may have come from a file. False
     * if memory ran out. NULL for a method that needs only zc_all_cells. */
    bool (*prepare)(zc_plan *plan);

    /* Free plan->data, and whatever a worker's scratch points to; NULL if there is nothing. */
    void (*release)(void *data);
    void (*release_scratch)(void *scratch);

    /* Indexed by zc_stage.task. Files store those numbers, so a kind keeps its meaning for good,
     * and a new meaning takes a new kind. */
    const zc_task_fn *tasks;
    size_t task_kinds;

    /* For a table: */
    zc_scales scales;        /* what finishes its histogram, after the last task */
    bool neighbouring_parts; /* a part takes a run of tasks, and so meets only some widths */
    bool adds_in_place;      /* tasks write to the whole histogram, under its stripes */
};
