/* A job cut into numbered tasks.
 *
 * A method lists *stages*, and a stage is cut into tasks of about equal cost, its *slices*. Stages
 * are plain numbers: a checkpoint stores them, and a resumed run does what the file says. The parts
 * of a job are planned apart, so a plan depends only on the job, the method and the number of
 * parts.
 */
#pragma once

#include "count/core/histogram.h"
#include "geometry/chamber.h"
#include "request/request.h"
#include "run/state.h"

typedef struct zc_algorithm zc_algorithm;
typedef struct zc_task zc_task;

/* What it takes to do a stage, from which its tasks are cut. */
typedef struct {
    zc_u128 cost;       /* roughly nanoseconds */
    int64_t most_tasks; /* more would not share the work evenly */
    int64_t cells;      /* of the histogram that each task hands over */
    int64_t usual_cost; /* of a task, if that should be longer than most */
} zc_effort;

typedef struct {
    const zc_task *task; /* names the algorithm, and its function that does a slice */
    const zc_shape *shape;

    /* What the stage covers, under the name that its method uses. */
    union {
        zc_range bounds, widths, sides, squared_lengths, offsets;
    };
    int64_t scale; /* for a method that takes the scales apart */

    uint64_t tasks;
    uint64_t task_cost; /* roughly nanoseconds */
    uint64_t first_task;
    zc_effort effort; /* until it is cut */
} zc_stage;

/* What the tasks of one algorithm need. */
typedef struct {
    const zc_algorithm *algorithm;
    void *tables; /* which all threads read; free() releases them */

    /* On each thread */
    int64_t cells;  /* of its histogram */
    bool tally;     /* with as many cells */
    size_t scratch; /* bytes of the algorithm's own, zeroed at the start */
    size_t more;    /* bytes that it allocates as it goes */
    size_t spare;   /* bytes that it reserves beyond those, and seldom touches */
} zc_needs;

enum { ZC_MOST_ALGORITHMS = 6 }; /* in one plan */

typedef struct {
    zc_request request;
    const zc_algorithm *algorithm; /* that made it */
    zc_method method;              /* as its files name it */
    bool has_histogram;            /* for its sum, which is otherwise six times one count */

    /* Its sum has cells only for the widths that can occur, and its files are of version 3. That
     * holds for a table that is added in place, unless its plan is from an older file. */
    bool is_packed;

    zc_stage *stages;
    size_t stage_count, stage_capacity;
    uint64_t tasks;
    bool failed; /* memory ran out while it was made */

    /* Set for a run on this machine. No task's result depends on these. */
    zc_kernel kernel; /* never ZC_KERNEL_AUTO */
    int64_t cache_size;
    zc_needs needs[ZC_MOST_ALGORITHMS]; /* of each algorithm that a stage names */
    uint32_t algorithms;
    int8_t *odd_moebius; /* for one_count.h, if any of them uses that */
} zc_plan;

/* ---- Making a plan ---- */

/* With no stages yet. */
zc_plan zc_plan_for(const zc_request *request, const zc_algorithm *algorithm, zc_method method);

void zc_add_stage(zc_plan *plan, zc_stage stage, zc_effort effort);

/* The cells for a task that may meet any width: all of the histogram's, if there is one. */
static inline int64_t zc_all_cells(const zc_plan *plan)
{
    return plan->has_histogram ? plan->request.room.along[2] + 1 : 0;
}

/* Cuts the stages into tasks, once every stage is there. */
void zc_cut_stages(zc_plan *plan, uint64_t parts);

/* Gives the next numbers to the stage's tasks. */
void zc_number_tasks(zc_plan *plan, zc_stage *stage, uint64_t tasks, uint64_t task_cost);

/* The tasks of a part: its turn among all, or a run of `neighbours` with its share of the cost. */
zc_share zc_share_of(const zc_plan *plan, bool neighbours, uint64_t part, uint64_t parts);

/* ---- Using it ---- */

/* Asks each algorithm that a stage names for its needs. False if memory ran out. */
bool zc_prepare_plan(zc_plan *plan);

/* For an algorithm that a stage names. */
const zc_needs *zc_needs_of(const zc_plan *plan, const zc_algorithm *algorithm);

const zc_stage *zc_stage_of(const zc_plan *plan, uint64_t task);

static inline size_t zc_cell_size(const zc_plan *plan)
{
    return zc_cell_size_for(&plan->request);
}

/* The finished sum is this many times the figures. */
uint32_t zc_divisor_of(const zc_plan *plan);

bool zc_adds_in_place(const zc_plan *plan);

uint64_t zc_sum_limbs(const zc_plan *plan);

/* As the tasks add to it, at the start of the sum; `state` may be NULL. */
zc_histogram zc_histogram_of_tasks(const zc_plan *plan, const zc_state *state);

/* With a cell for every width, as it is once it has been spread out. */
zc_histogram zc_histogram_of(const zc_plan *plan, const zc_state *state);

/* Harmless on a zeroed plan. */
void zc_plan_clear(zc_plan *plan);
