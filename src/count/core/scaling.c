/* A scale is an odd number times a power of 2, and the two are applied in turn.
 *
 * The odd scales go down the histogram by thirds: the widths in (X / 3, X] read only widths up to
 * X / 3, which are still unscaled. The powers of 2 go up by halves: H(2m) takes from an H(m) that
 * is already finished. Within a third or a half, segments of widths are independent.
 */
#include "count/core/scaling.h"

#include <stdlib.h>

#include "arith/scales.h"
#include "base/error.h"
#include "base/tuning.h"
#include "geometry/chamber.h"
#include "run/loop.h"
#include "run/machine.h"

enum { NANOSECONDS_FOR_A_CELL = 20 };

typedef struct {
    const zc_histogram *histogram;
    const uint8_t *sieve; /* NULL for all scales */
    int64_t step;         /* 2 if the even widths are empty until the powers of 2 come */
    zc_range widths;      /* that are being written */
    int64_t segment;
} scaling;

static zc_range segment_of(const scaling *job, uint64_t index)
{
    const int64_t first = job->widths.first + (int64_t)index * job->segment;
    return (zc_range){first, zc_min(job->widths.last, first + job->segment - 1)};
}

static inline void add_scaled(const scaling *job, int64_t m, int64_t t)
{
    mp_limb_t *const limbs = job->histogram->limbs;
    if (job->histogram->cell_size == ZC_COUNT_CELL)
        limbs[m * t] += limbs[m];
    else
        zc_add_moments(limbs + m * t * ZC_PLAIN_CELL, zc_moments_in(limbs + m * ZC_PLAIN_CELL),
                       (uint64_t)t);
}

static inline bool is_scale(const scaling *job, int64_t t)
{
    return !job->sieve || zc_sieve_has(job->sieve, (uint64_t)t);
}

/* Each product m t in the segment, found from its lesser factor. */
static void add_odd_multiples(void *context, uint64_t index)
{
    const scaling job = *(const scaling *)context;
    const zc_range segment = segment_of(&job, index);
    const int64_t root = zc_max(zc_small_sqrt(segment.last), 2), before = segment.first - 1;
    for (int64_t t = 3; t <= root; t += 2)
        if (is_scale(&job, t))
            for (int64_t m = (before / t + 1) | (job.step - 1); m * t <= segment.last;
                 m += job.step)
                add_scaled(&job, m, t);
    for (int64_t m = 1; m * root < segment.last; m += job.step)
        for (int64_t t = (zc_max(root, before / m) + 1) | 1; m * t <= segment.last; t += 2)
            if (is_scale(&job, t))
                add_scaled(&job, m, t);
}

static void add_doubles(void *context, uint64_t index)
{
    const scaling job = *(const scaling *)context;
    const zc_range segment = segment_of(&job, index);
    for (int64_t m = (segment.first + 1) / 2; 2 * m <= segment.last; m++)
        add_scaled(&job, m, 2);
}

static bool each_segment(scaling *job, zc_range widths, void (*step)(void *, uint64_t),
                         uint32_t threads, zc_pace *pace)
{
    job->widths = widths;
    zc_loop loop;
    zc_loop_start(&loop, threads, (uint64_t)((widths.last - widths.first) / job->segment + 1), step,
                  job);
    return zc_loop_finish(&loop, pace);
}

static bool has_even_widths(const zc_histogram *histogram)
{
    for (int64_t m = 2; m < histogram->cells; m += 2)
        if (*zc_cell(histogram, m) != 0)
            return true;
    return false;
}

zc_status zc_apply_scales(const zc_histogram *histogram, zc_scales scales,
                          const zc_options *options, zc_error *error)
{
    if (scales == ZC_NO_SCALES)
        return ZC_OK;
    const int64_t n = histogram->cells - 1;
    uint8_t *const sieve = scales == ZC_ALL_SCALES ? NULL : zc_scale_sieve((uint64_t)n);
    if (!sieve && scales != ZC_ALL_SCALES)
        return zc_out_of_memory(error);

    /* A segment begins with 2 sqrt(n) divisions, and must be long beside them. */
    scaling job = {histogram, sieve, has_even_widths(histogram) ? 1 : 2,
                   .segment = zc_max(ZC_CELLS_SCALED_TOGETHER, 4 * zc_small_sqrt(n))};
    const uint32_t threads =
        zc_thread_count(options->threads, (double)(n * NANOSECONDS_FOR_A_CELL), (zc_footprint){0});
    zc_pace pace = zc_pace_start(options);
    pace.next_report = 1 / (double)ZC_REPORTS_A_SECOND; /* the run has only just reported */
    bool going = true;
    for (int64_t last = n; last >= 3 && going; last /= 3)
        going =
            each_segment(&job, (zc_range){last / 3 + 1, last}, add_odd_multiples, threads, &pace);
    for (int64_t first = 2; first <= n && going; first *= 2)
        going = each_segment(&job, (zc_range){first, zc_min(n, 2 * first - 1)}, add_doubles,
                             threads, &pace);
    free(sieve);
    return going ? ZC_OK : zc_cancelled(error);
}
