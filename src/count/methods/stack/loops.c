/* Tallies the depths of the generic points of a shell: each line is followed down from its end.
 *
 * 32 bits suffice: a live lane has a side of at most 10^7, or a step more, and a form is at most 24
 * times that.
 */
#include "count/lanes/count_sink.h"
#include "count/lanes/walk.h"
#include "count/methods/stack/stack.h"

typedef struct {
    count_sink sink;
    const zc_gauge *gauge;
    uint32_t gauges; /* the depth is the least by so many, from that one on */
} shell;

INLINE lanes form_at(const zc_gauge *gauge, uint32_t k, const line *l, lanes a)
{
    return ZC_FORM_AT(gauge->forms[k], a, l->b, l->c, l->d);
}

INLINE lanes depth_by(const zc_gauge *gauge, const line *l, lanes a)
{
    lanes most = form_at(gauge, 0, l, a);
    UNROLLED
    for (uint32_t k = 1; k < gauge->count; k++)
        most = lanes_max(most, form_at(gauge, k, l, a));
    return most >> 2;
}

INLINE lanes depth_at(const line *l, lanes a, const void *context)
{
    const shell *const job = context;
    const lanes depth = depth_by(job->gauge, l, a);
    return job->gauges > 1 ? lanes_min(depth, depth_by(job->gauge + 1, l, a)) : depth;
}

/* The forms of a gauge on a line, and what each loses in a step down. */
typedef struct {
    lanes value[ZC_MOST_FORMS], fall[ZC_MOST_FORMS];
} falling_forms;

INLINE void start_forms(falling_forms *at, const zc_gauge *gauge, const line *l, lanes a)
{
    UNROLLED
    for (uint32_t k = 0; k < gauge->count; k++) {
        at->value[k] = form_at(gauge, k, l, a);
        at->fall[k] = at->value[k] - form_at(gauge, k, l, a - l->step);
    }
}

/* Returns the depth, and steps down. */
INLINE lanes take_depth(falling_forms *at, const zc_gauge *gauge, const line *l)
{
    lanes most = at->value[0];
    UNROLLED
    for (uint32_t k = 0; k < gauge->count; k++) {
        most = lanes_max(most, at->value[k]);
        at->value[k] -= at->fall[k];
        at->fall[k] -= 2 * gauge->forms[k].aa * l->step * l->step;
    }
    return most >> 2;
}

INLINE void tally_line(uint32_t summands, const line *l, lanes end, void *context)
{
    (void)summands;
    shell *const job = context;
    falling_forms one, other;
    start_forms(&one, job->gauge, l, end);
    start_forms(&other, job->gauge + job->gauges - 1, l, end);
    for (lanes left = end - l->first;; left -= l->step) {
        lanes depth = take_depth(&one, job->gauge, l);
        if (job->gauges > 1)
            depth = lanes_min(depth, take_depth(&other, job->gauge + 1, l));
        const lanes cell = depth - job->sink.first, dead = cell | left;
        if (signs(dead) == ALL_LANES)
            return;
        add_to_counts(&job->sink, cell, dead);
    }
}

/* `number` is a constant, so that each compiles to a loop of its own. */
INLINE bool tally_by(uint32_t number, zc_tally *tally, const zc_region *region)
{
    const zc_range gauges = zc_gauges_of(number);
    const zc_gauge *const gauge = &zc_gauges[gauges.first];
    int32_t waiting[COUNT_QUEUE];
    shell job = {count_sink_for(tally, waiting), gauge, (uint32_t)(gauges.last - gauges.first + 1)};
    const bounds most = {{tally->last}, false, 4 * (int64_t)(tally->last / gauge->least), depth_at};
    const bool finished = walk_lines_of(region->summands, region, most, tally_line, &job);
    empty_count_sink(&job.sink);
    return finished;
}

static bool tally_region(zc_tally *tally, const zc_region *region, uint32_t gauge)
{
    ZC_ASSERT(tally->last <= (int64_t)ZC_MAX_SWEEP);
    switch (gauge) {
    case 0:
        return tally_by(0, tally, region);
    case 1:
        return tally_by(1, tally, region);
    case 2:
        return tally_by(2, tally, region);
    case 3:
        return tally_by(3, tally, region);
    default:
        return tally_by(ZC_EITHER_TETRAHEDRON, tally, region);
    }
}

const zc_stack_loops ZC_OWN(zc_stack_loops) = {tally_region};
