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
} shell;

INLINE lanes form_at(const zc_gauge *gauge, uint32_t k, const line *l, lanes a)
{
    return ZC_FORM_AT(gauge->forms[k], a, l->b, l->c, l->d);
}

INLINE lanes depth_at(const line *l, lanes a, const void *context)
{
    const zc_gauge *const gauge = ((const shell *)context)->gauge;
    lanes most = form_at(gauge, 0, l, a);
    UNROLLED
    for (uint32_t k = 1; k < gauge->count; k++)
        most = lanes_max(most, form_at(gauge, k, l, a));
    return most >> 2;
}

INLINE void tally_line(uint32_t summands, const line *l, lanes end, void *context)
{
    (void)summands;
    shell *const job = context;
    const zc_gauge *const gauge = job->gauge;
    lanes value[ZC_MOST_FORMS], fall[ZC_MOST_FORMS];
    UNROLLED
    for (uint32_t k = 0; k < gauge->count; k++) {
        value[k] = form_at(gauge, k, l, end);
        fall[k] = value[k] - form_at(gauge, k, l, end - l->step);
    }
    for (lanes left = end - l->first;; left -= l->step) {
        lanes most = value[0];
        UNROLLED
        for (uint32_t k = 0; k < gauge->count; k++) {
            most = lanes_max(most, value[k]);
            value[k] -= fall[k];
            fall[k] -= 2 * gauge->forms[k].aa * l->step * l->step;
        }
        const lanes cell = (most >> 2) - job->sink.first, dead = cell | left;
        if (signs(dead) == ALL_LANES)
            return;
        add_to_counts(&job->sink, cell, dead);
    }
}

/* `gauge` is a constant, so that each compiles to a loop of its own. */
INLINE bool tally_by(const zc_gauge *gauge, zc_tally *tally, const zc_region *region)
{
    int32_t waiting[COUNT_QUEUE];
    shell job = {count_sink_for(tally, waiting), gauge};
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
        return tally_by(&zc_gauges[0], tally, region);
    case 1:
        return tally_by(&zc_gauges[1], tally, region);
    case 2:
        return tally_by(&zc_gauges[2], tally, region);
    default:
        return tally_by(&zc_gauges[3], tally, region);
    }
}

const zc_stack_loops ZC_OWN(zc_stack_loops) = {tally_region};
