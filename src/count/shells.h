/* Shells: the points of the chamber whose solid has its largest width in a range. */
#pragma once

#include "count/worker.h"

/* About how many generic points have their largest width, before the stretch, in the range. */
zc_u128 zc_points_in(const zc_shape *shape, zc_range widths);

/* Slices deal out pairs of values of C. This many of them still get several each. */
int64_t zc_most_slices(const zc_shape *shape, int64_t width);

/* The shell that starts at width `first`, which is 1 or follows a shell, and ends by `last`. */
zc_range zc_shell_from(const zc_shape *shape, int64_t first, int64_t last);

/* The generic points of a stage whose range is a shell. */
static inline zc_region zc_region_of(const zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return (zc_region){stage->shape->terms, stage->range, slice, worker->runner};
}

typedef struct {
    zc_quaternion q;
    zc_widths widths; /* before the stretch */
    uint32_t cubes;
} zc_symmetric_point;

typedef void (*zc_symmetric_fn)(const zc_symmetric_point *point, void *context);

/* The symmetric points that go with a region. Returns false if its runner stopped it. */
bool zc_each_symmetric_point(const zc_region *region, zc_symmetric_fn visit, void *context);
