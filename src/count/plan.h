/* A job cut into numbered tasks.
 *
 * Checkpoints and parts store tasks by number. So a plan depends on nothing but the job, the method
 * and the number of parts, it is made with integers only, and a change to any plan, costs included,
 * needs a new file format version beside the old one.
 */
#pragma once

#include "count/kernels/kernels.h"
#include "count/sequences.h"

typedef struct zc_worker zc_worker;
typedef struct zc_stage zc_stage;

/* Returns ZC_OK, ZC_CANCELLED or ZC_NO_MEMORY. */
typedef zc_status (*zc_task_fn)(zc_worker *worker, const zc_stage *stage, zc_slice slice);

/* Tasks that are slices of the same work. */
struct zc_stage {
    zc_task_fn run;
    const zc_shape *shape;
    zc_range range; /* of widths or of sides */
    int64_t scale;  /* for lines, and the sweep that follows them */
    bool by_rows;   /* polygons: the slices share out multipliers, not planes */
    int64_t cells;  /* of the histogram that a task fills */

    zc_u128 cost; /* roughly nanoseconds */
    int64_t most_tasks;
    uint64_t first_task, tasks, task_cost;
};

typedef struct {
    const zc_sequence *sequence;
    bool is_table;
    zc_widths room; /* sorted */

    /* Of this machine, so they must change no task's result */
    const zc_kernels *kernels;
    int64_t cache_size;

    zc_stage *stages;
    size_t stage_count, stage_capacity;
    uint64_t tasks;
    bool contiguous_parts;
    bool failed; /* memory ran out while it was made */

    /* What a worker needs */
    int64_t cells, scratch_size;
    bool needs_tally;

    zc_scales scales; /* still to be applied to a table's histogram */
    uint8_t *scale_sieve;
    int8_t *odd_moebius;
} zc_plan;

/* Adds a stage that costs about `cost` nanoseconds, as at most `most_tasks` tasks. */
void zc_plan_stage(zc_plan *plan, zc_stage stage, zc_u128 cost, int64_t most_tasks);

/* Numbers the tasks, once every stage is there. */
void zc_divide_stages(zc_plan *plan, uint32_t parts);

/* The cells for a stage whose tasks may reach any width. */
static inline int64_t zc_all_cells(const zc_plan *plan)
{
    return plan->is_table ? plan->room.along[2] + 1 : 0;
}

/* Makes plan->scale_sieve, unless it exists: the shapes of a sequence ask for the same `last`. */
void zc_plan_scale_sieve(zc_plan *plan, int64_t last);

const zc_stage *zc_stage_of(const zc_plan *plan, uint64_t task);

void zc_plan_clear(zc_plan *plan);

static inline size_t zc_cell_size(const zc_plan *plan)
{
    return plan->sequence->by_points ? ZC_WEIGHTED_CELL : ZC_PLAIN_CELL;
}

/* Each method adds the stages for one shape. */
void zc_plan_sweep(zc_plan *plan, const zc_shape *shape);
void zc_plan_lines(zc_plan *plan, const zc_shape *shape);
void zc_plan_direct(zc_plan *plan, const zc_shape *shape);
void zc_plan_polygons(zc_plan *plan, const zc_shape *shape);
void zc_plan_paper(zc_plan *plan, const zc_shape *shape);
void zc_plan_brute(zc_plan *plan, const zc_shape *shape);

/* The part of a count by sweep that has scales above `scale`. */
void zc_plan_sweep_above(zc_plan *plan, const zc_shape *shape, int64_t scale);
