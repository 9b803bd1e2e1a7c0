#include "count/core/region.h"

#include "base/tuning.h"

zc_u128 zc_points_in(const zc_shape *shape, zc_range widths)
{
    /* Up to width w there are about this many ten-thousandths of w^2, for each solid. */
    static const uint32_t density[] = {[1] = 162, [2] = 72, [3] = 52};
    const int64_t before = widths.first - 1;
    return (zc_u128)(widths.last * widths.last - before * before) * density[shape->summands] /
           10000;
}

int64_t zc_most_slices(const zc_shape *shape, int64_t width)
{
    return zc_small_sqrt(zc_greatest_side(shape->summands, width)) / 8;
}

zc_range zc_shell_from(const zc_shape *shape, int64_t first, int64_t last)
{
    const int64_t span = zc_max(ZC_CELLS_OF_A_SHELL * (int64_t)zc_width_step(shape),
                                ZC_ROOTS_IN_A_SHELL * zc_small_sqrt(first));
    return (zc_range){first, zc_min(last, first + span - 1)};
}

static zc_symmetric_point point_of(uint32_t summands, const zc_chamber_run *run, int64_t k)
{
    const zc_quaternion q = zc_run_point(run, k);
    return (zc_symmetric_point){q, zc_chamber_widths(summands, q), run->cubes};
}

static void visit_run(const zc_region *region, const zc_chamber_run *run, zc_symmetric_fn visit,
                      void *context)
{
    int64_t low = 0;
    for (int64_t high = run->count; low < high && region->widths.first > 1;) {
        const int64_t middle = (low + high) / 2;
        if (zc_largest(point_of(region->summands, run, middle).widths) < region->widths.first)
            low = middle + 1;
        else
            high = middle;
    }
    for (int64_t k = low; k < run->count; k++) {
        const zc_symmetric_point point = point_of(region->summands, run, k);
        if (zc_largest(point.widths) > region->widths.last)
            break;
        visit(&point, context);
    }
}

bool zc_each_symmetric_point(const zc_region *region, zc_symmetric_fn visit, void *context)
{
    const zc_range sides = {1, zc_greatest_side(region->summands, region->widths.last)};
    zc_run_walk walk = zc_start_runs(ZC_SYMMETRIC_POINTS, sides, region->slice);
    for (zc_chamber_run run; zc_next_run(&run, &walk);) {
        visit_run(region, &run, visit, context);
        if (run.count > 0 && !zc_pulse(region->runner))
            return false;
    }
    return true;
}

typedef struct {
    zc_worker *worker;
    const zc_shape *shape;
} filling;

static void add_to_histogram(const zc_symmetric_point *point, void *context)
{
    const filling *const job = context;
    zc_histogram_add(&job->worker->histogram, zc_widths_times(point->widths, job->shape->stretch),
                     zc_solids_of(job->worker, job->shape, point->cubes));
}

bool zc_add_symmetric_points(zc_worker *worker, const zc_shape *shape, const zc_region *region)
{
    filling job = {worker, shape};
    return zc_each_symmetric_point(region, add_to_histogram, &job);
}
