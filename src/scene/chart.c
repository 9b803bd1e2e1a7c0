/* The curves of a chart: which they are, and which of their terms show. */
#include <math.h>
#include <stdlib.h>

#include "array.h"
#include "base/error.h"
#include "base/options.h"
#include "count/job.h"
#include "scene/palette.h"

enum { MOST_MARKED = 40 };

const char *zc_scale_name(zc_scale scale)
{
    static const char *const names[] = {"linear", "log", "n5"};
    return (size_t)scale < ZC_LENGTH(names) ? names[scale] : NULL;
}

typedef struct {
    const zc_chart *chart;
    zc_curve curve;
    size_t curves, points; /* so far */
    bool has_figures;      /* some term was not 0 */
} drafting;

/* The ratio to n^5 settles early, so it too is shown against log n. */
static double share_of_page(const zc_chart *chart, double from, double to)
{
    return chart->scale == ZC_SCALE_LINEAR ? (to - from) / (double)chart->last
                                           : log(to / from) / log((double)chart->last);
}

static int add_term(uint64_t n, mpz_srcptr value, void *context)
{
    drafting *const d = context;
    zc_curve *const curve = &d->curve;
    const double x = (double)n, y = mpz_get_d(value);
    d->has_figures = d->has_figures || y > 0;
    if (n < curve->first || (d->chart->scale == ZC_SCALE_LOG && y == 0))
        return 0;
    if (curve->count == 0 || n == d->chart->last ||
        share_of_page(d->chart, (double)curve->n[curve->count - 1], x) * (ZC_CURVE_POINTS - 3) >=
            1) {
        curve->n[curve->count] = n;
        curve->y[curve->count] = d->chart->scale == ZC_SCALE_N5 ? y / pow(x, 5) : y;
        mpz_set(curve->value[curve->count++], value);
        d->points++;
    }
    return 0;
}

static size_t sequence_count(const zc_chart *chart)
{
    return chart->count > 0 ? chart->count : 1;
}

static zc_job job_of(const zc_chart *chart, size_t index)
{
    const zc_what what = chart->count > 0 ? chart->sequences[index] : ZC_CUBES;
    return (zc_job){what, true, .first = zc_first_index(what), .last = chart->last};
}

/* So that the last sequence is not refused after the first has been counted. */
static zc_status check_chart(const zc_chart *chart, const zc_options *options, zc_error *error)
{
    if (!zc_scale_name(chart->scale))
        return zc_fail(error, ZC_INVALID, "there is no scale of that number");
    if (chart->is_split && chart->key != ZC_BY_ORIENTATION)
        return zc_fail(error, ZC_INVALID, "a chart can be split only by orientation");
    zc_options settled;
    zc_status status = ZC_OK;
    for (size_t i = 0; i < sequence_count(chart) && status == ZC_OK; i++) {
        zc_request request = {job_of(chart, i), chart->is_split ? ZC_TO_SPLIT : ZC_TO_COUNT};
        status = zc_open_request(&request, &settled, chart->filter, options, error);
        if (status == ZC_OK)
            status = zc_validate_filtered(&request.job, chart->filter, options, error);
    }
    if (status == ZC_OK && settled.checkpoint && chart->count > 1)
        return zc_fail(error, ZC_INVALID,
                       "a checkpoint keeps the work of one curve, and this chart has several");
    return status;
}

/* Its words and its look, once it has its terms. */
static void describe_curve(drafting *d, const zc_filter *filter)
{
    zc_curve *const curve = &d->curve;
    snprintf(curve->name, sizeof curve->name, "%s%s%s%s", zc_what_name(curve->what),
             curve->orientation ? ", " : "",
             curve->orientation ? zc_orientation_name(curve->orientation) : "",
             curve->count > 0 ? "" : " (none)");
    snprintf(curve->y_label, sizeof curve->y_label, "count%s%s%s%s%s",
             d->chart->scale == ZC_SCALE_N5 ? " / n^5" : "", filter->within ? " within the " : "",
             filter->within ? zc_within_name(filter->within) : "", filter->up_to ? " up to " : "",
             filter->up_to ? zc_up_to_name(filter->up_to) : "");
    curve->colour = palette(d->curves++);
    curve->has_marks = d->chart->last <= MOST_MARKED;
}

static zc_status find_curve(drafting *d, size_t index, const zc_filter *filter,
                            const zc_options *options, zc_error *error)
{
    const zc_job job = job_of(d->chart, index);
    zc_curve *const curve = &d->curve;
    curve->what = job.what;
    curve->orientation = filter->orientation;
    curve->count = 0;
    curve->constant = 0;
    const zc_status status = zc_run_filtered(&job, filter, add_term, d, options, error);
    describe_curve(d, filter);

    /* In the end nearly all are oblique. Only solids have a constant, and only in a cube. */
    if (status != ZC_OK || d->chart->scale != ZC_SCALE_N5 || filter->within || filter->up_to ||
        !zc_takes(filter->orientation, ZC_OBLIQUE) || !zc_counts_solids(zc_sequence_of(job.what)))
        return status;
    zc_approximation constant = {0};
    const zc_status estimated = zc_estimate(&constant, job.what, NULL, error);
    curve->constant = constant.value;
    return estimated;
}

/* Of the orientations, only the last is counted by a method. */
static zc_status give_curves(drafting *d, size_t index, zc_curve_fn on_curve, void *context,
                             const zc_options *options, zc_error *error)
{
    zc_request request = {job_of(d->chart, index)};
    zc_status status = zc_read_request(&request, d->chart->filter, NULL, error);
    const zc_options axial = {sizeof axial, .progress = options->progress,
                              options->progress_context};
    zc_filter filter = request.filter;
    const zc_orientation wanted = filter.orientation;
    const uint32_t curves = !d->chart->is_split ? 1 : wanted == ZC_TILTED ? 2 : wanted ? 1 : 3;
    for (uint32_t left = curves; left-- > 0 && status == ZC_OK;) {
        filter.orientation = curves > 1 ? (zc_orientation)(ZC_OBLIQUE - left) : wanted;
        status = find_curve(d, index, &filter, left > 0 ? &axial : options, error);
        if (status == ZC_OK && on_curve(&d->curve, context) != 0)
            status = zc_cancelled(error);
    }
    return status;
}

zc_status zc_plot(const zc_chart *chart, zc_curve_fn on_curve, void *context,
                  const zc_options *options, zc_error *error)
{
    zc_status status = check_chart(chart, options, error);
    drafting *const d = status == ZC_OK ? calloc(1, sizeof *d) : NULL;
    if (!d)
        return status == ZC_OK ? zc_out_of_memory(error) : status;
    d->chart = chart;
    for (size_t i = 0; i < ZC_CURVE_POINTS; i++)
        mpz_init(d->curve.value[i]);

    /* Divided by n^5, the first few terms would dwarf the rest. */
    d->curve.first =
        chart->scale == ZC_SCALE_N5 && chart->last >= 100 ? 10 : chart->scale != ZC_SCALE_LINEAR;

    zc_options all;
    zc_read_options(&all, options, NULL);
    for (size_t i = 0; i < sequence_count(chart) && status == ZC_OK; i++)
        status = give_curves(d, i, on_curve, context, &all, error);
    if (status == ZC_OK && d->points == 0 && chart->last == 0)
        status = zc_fail(error, ZC_INVALID, "there is nothing to plot: n must be at least 1");
    else if (status == ZC_OK && chart->count == 0 && !d->has_figures)
        status = zc_fail(error, ZC_INVALID, "there are no such cubes in that grid; name the shape");
    else if (status == ZC_OK && d->points == 0)
        zc_warn(&all, "there is nothing to plot on this scale: give a larger n");
    for (size_t i = 0; i < ZC_CURVE_POINTS; i++)
        mpz_clear(d->curve.value[i]);
    free(d);
    return status;
}
