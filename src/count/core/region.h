/* Regions: the points of the chamber whose solid has its largest width in a range. */
#pragma once

#include "count/core/worker.h"

/* The vector walk takes a region up to this width, once stretched. */
#define ZC_MAX_WALK UINT64_C(1000000000)

/* Widths here are before the stretch. */
typedef struct {
    uint32_t summands;
    zc_range widths;
    zc_slice slice; /* deals out the values of C, in pairs */
    zc_runner *runner;
} zc_region;

static inline zc_region zc_region_of(const zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return (zc_region){stage->shape->summands, stage->widths, slice, worker->runner};
}

/* A slice's share of a range; it may be empty. What a stored task covers depends on this. */
static inline zc_range zc_slice_of(zc_range whole, zc_slice slice)
{
    const int64_t length = whole.last - whole.first + 1;
    return (zc_range){whole.first + length * slice.index / slice.count,
                      whole.first + length * (slice.index + 1) / slice.count - 1};
}

/* No solid that fits the room is wider than this, before the stretch. In a row of a cube's matrix
 * the sum of the 1, 2 or 3 largest sizes varies by a factor of at most sqrt 3 < 7 / 4. */
static inline int64_t zc_widest_in(zc_widths room, const zc_shape *shape)
{
    return zc_min(room.along[2], room.along[0] * 7 / 4) / shape->stretch;
}

/* Nor is one that fits the plan's room at a scale above this. */
static inline int64_t zc_widest_above(const zc_plan *plan, const zc_shape *shape, int64_t scale)
{
    return zc_widest_in(plan->request.room, shape) / (scale + 1);
}

/* The greatest |D| of a line with this C and A^2 + B^2 + C^2 + D^2 up to `norm`: its least point
 * has (2C + |D|)^2 + 2 C^2 + D^2. */
static inline int64_t zc_last_d(int64_t c, int64_t norm)
{
    const int64_t most = zc_min(c, zc_small_sqrt(norm / 2 - 2 * c * c) - c);
    return most - ((most + c) & 1);
}

/* About how many generic points have their largest width in the range. */
zc_u128 zc_points_in(const zc_shape *shape, zc_range widths);

/* Slices deal out pairs of values of C. This many of them still get several each. */
int64_t zc_most_slices(const zc_shape *shape, int64_t width);

/* A *shell* is a region whose cells fit the cache. This is the one that starts at width `first`,
 * which is 1 or follows a shell, and ends by `last`. */
zc_range zc_shell_from(const zc_shape *shape, int64_t first, int64_t last);

static inline int64_t zc_cells_in(const zc_shape *shape, zc_range widths)
{
    return (widths.last - widths.first) / zc_width_step(shape) + 1;
}

typedef struct {
    zc_quaternion q;
    zc_widths widths; /* before the stretch */
    uint32_t cubes;
} zc_symmetric_point;

typedef void (*zc_symmetric_fn)(const zc_symmetric_point *point, void *context);

/* The symmetric points of a region, which the vector loops leave out. False if it was stopped. */
bool zc_each_symmetric_point(const zc_region *region, zc_symmetric_fn visit, void *context);

/* Adds those to the worker's histogram, which has cells for the region. */
bool zc_add_symmetric_points(zc_worker *worker, const zc_shape *shape, const zc_region *region);
