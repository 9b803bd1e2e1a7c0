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
    zc_curve curves[ZC_OBLIQUE + 1]; /* of one sequence, by orientation */
    size_t given, points;            /* so far */
} drafting;

/* The ratio to n^5 settles early, so it too is shown against log n. */
static double share_of_page(const zc_chart *chart, double from, double to)
{
    return chart->scale == ZC_SCALE_LINEAR ? (to - from) / (double)chart->job.last
                                           : log(to / from) / log((double)chart->job.last);
}

static int add_subtotal(const zc_subtotal *term, void *context)
{
    drafting *const d = context;
    zc_curve *const curve = &d->curves[term->orientation];
    const double x = (double)term->n, y = mpz_get_d(term->value);
    if (term->n < curve->first || (d->chart->scale == ZC_SCALE_LOG && y == 0))
        return 0;
    if (curve->count == 0 || term->n == d->chart->job.last ||
        share_of_page(d->chart, (double)curve->n[curve->count - 1], x) * (ZC_CURVE_POINTS - 3) >=
            1) {
        curve->n[curve->count] = term->n;
        curve->y[curve->count] = d->chart->scale == ZC_SCALE_N5 ? y / pow(x, 5) : y;
        mpz_set(curve->value[curve->count++], term->value);
        d->points++;
    }
    return 0;
}

static int add_term(uint64_t n, mpz_srcptr value, void *context)
{
    return add_subtotal(&(zc_subtotal){.value = value, n}, context);
}

static size_t sequence_count(const zc_chart *chart)
{
    return chart->count > 0 ? chart->count : 1;
}

static zc_status open_table(zc_request *table, zc_options *settled, const zc_chart *chart,
                            size_t index, const zc_options *options, zc_error *error)
{
    *table = (zc_request){chart->job, chart->is_split ? ZC_TO_SPLIT : ZC_TO_COUNT, chart->key};
    table->job.what = chart->count > 0 ? chart->sequences[index] : ZC_UNNAMED;
    table->job.is_table = true;
    table->job.first = zc_first_index(table->job.what);
    return zc_open_request(table, settled, options, error);
}

/* So that the last sequence is not refused after the first has been counted. */
static zc_status check_chart(const zc_chart *chart, const zc_options *options, zc_error *error)
{
    if (!zc_scale_name(chart->scale))
        return zc_fail(error, ZC_INVALID, "there is no scale of that number");
    if (chart->job.last == 0)
        return zc_fail(error, ZC_INVALID, "there is nothing to plot: n must be at least 1");
    if (options && options->checkpoint && chart->count > 1)
        return zc_fail(error, ZC_INVALID,
                       "a checkpoint keeps the work of one curve, and this chart has several");
    zc_status status = ZC_OK;
    for (size_t i = 0; i < sequence_count(chart) && status == ZC_OK; i++) {
        zc_request table;
        zc_options settled;
        status = open_table(&table, &settled, chart, i, options, error);
        if (status == ZC_OK)
            status = zc_forecast_job(&(zc_forecast){0}, &table, &settled, error);
    }
    return status;
}

/* Its words and its look, once it has its terms. */
static zc_status describe_curve(drafting *d, zc_curve *curve, const zc_request *table,
                                zc_error *error)
{
    const zc_job *const job = &table->job;
    curve->what = job->what;
    snprintf(curve->name, sizeof curve->name, "%s%s%s%s", zc_what_name(curve->what),
             curve->orientation ? ", " : "",
             curve->orientation ? zc_orientation_name(curve->orientation) : "",
             curve->count > 0 ? "" : " (none)");
    snprintf(curve->y_label, sizeof curve->y_label, "count%s%s%s%s%s",
             d->chart->scale == ZC_SCALE_N5 ? " / n^5" : "", job->within ? " within the " : "",
             job->within ? zc_within_name(job->within) : "", job->up_to ? " up to " : "",
             job->up_to ? zc_up_to_name(job->up_to) : "");
    curve->colour = palette(d->given++);
    curve->has_marks = job->last <= MOST_MARKED;

    /* In the end nearly all are oblique. Only solids have a constant, and only in a cube. */
    zc_approximation constant = {0};
    const bool has_constant = d->chart->scale == ZC_SCALE_N5 && !job->within && !job->up_to &&
                              zc_takes(curve->orientation, ZC_OBLIQUE) &&
                              zc_counts_solids(table->sequence);
    const zc_status status = has_constant ? zc_estimate(&constant, job->what, NULL, error) : ZC_OK;
    curve->constant = constant.value;
    return status;
}

static zc_status give_curves(drafting *d, size_t index, zc_curve_fn on_curve, void *context,
                             const zc_options *options, zc_error *error)
{
    zc_request table;
    zc_options settled;
    zc_status status = open_table(&table, &settled, d->chart, index, options, error);
    const bool is_split = table.purpose == ZC_TO_SPLIT;
    for (zc_orientation o = 0; o <= ZC_OBLIQUE; o++) {
        d->curves[o].orientation = is_split ? o : table.job.orientation;
        d->curves[o].count = 0;
    }
    if (status == ZC_OK)
        status = zc_run_job(&table, &(zc_sink){is_split ? NULL : add_term, add_subtotal, d},
                            &settled, error);
    for (zc_orientation o = 0; o <= ZC_OBLIQUE && status == ZC_OK; o++) {
        if (is_split ? o == 0 || !zc_takes(table.job.orientation, o) : o > 0)
            continue;
        status = describe_curve(d, &d->curves[o], &table, error);
        if (status == ZC_OK && on_curve(&d->curves[o], context) != 0)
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
    for (zc_curve *curve = d->curves; curve <= &d->curves[ZC_OBLIQUE]; curve++) {
        for (size_t i = 0; i < ZC_CURVE_POINTS; i++)
            mpz_init(curve->value[i]);

        /* Divided by n^5, the first few terms would dwarf the rest. */
        curve->first = chart->scale == ZC_SCALE_N5 && chart->job.last >= 100
                           ? 10
                           : chart->scale != ZC_SCALE_LINEAR;
    }
    for (size_t i = 0; i < sequence_count(chart) && status == ZC_OK; i++)
        status = give_curves(d, i, on_curve, context, options, error);
    if (status == ZC_OK && d->points == 0)
        zc_warn(options, "there is nothing to plot on this scale: give a larger n");
    for (zc_curve *curve = d->curves; curve <= &d->curves[ZC_OBLIQUE]; curve++)
        for (size_t i = 0; i < ZC_CURVE_POINTS; i++)
            mpz_clear(curve->value[i]);
    free(d);
    return status;
}
