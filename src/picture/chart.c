#include "picture/chart.h"

#include <inttypes.h>
#include <string.h>

#include "array.h"
#include "picture/text.h"
#include "picture/ticks.h"

/* In pixels. A line of the legend is a sample of its curve, and then its name. */
static const area plotted = {0, 560, 0, 380};
static const double legend_gap = 26, sample_length = 40, legend_leading = 22;

/* ---- The axes ---- */

static ticks x_ticks(const chart *c)
{
    const double last = fmax((double)c->last, 2);
    return c->scale == ZC_SCALE_LINEAR ? zc_linear_ticks(last, 1, false)
                                       : zc_log_ticks((double)c->curves[0].first, last, false);
}

static ticks y_ticks(const chart *c)
{
    double low = HUGE_VAL, high = 0;
    for (const zc_curve *k = c->curves; k < c->curves + c->count; k++) {
        high = fmax(high, k->constant);
        for (size_t i = 0; i < k->count; i++) {
            low = fmin(low, k->y[i]);
            high = fmax(high, k->y[i]);
        }
    }
    if (c->scale == ZC_SCALE_LOG)
        return high > 0 ? zc_log_ticks(low, fmax(high, 2 * low), true) : zc_log_ticks(1, 10, true);
    return zc_linear_ticks(high > 0 ? high : 1, c->scale == ZC_SCALE_LINEAR ? 1 : 0, true);
}

static double width_of_text(const char *text)
{
    return zc_text_width(text, text + strlen(text)) * (double)TEXT_SIZE;
}

/* A power is set smaller, and its marks take no room. */
static double widest_tick(const ticks *t)
{
    double widest = 0;
    for (size_t i = 0; i < t->count; i++)
        widest = fmax(widest, width_of_text(t->text[i]) -
                                  (strchr(t->text[i], '^') ? width_of_text("^{}") : 0));
    return widest;
}

static void put_axis(FILE *script, char name, const ticks *t, bool is_log)
{
    if (is_log)
        fprintf(script, "set logscale %c\n", name);

    /* gnuplot's rounding would lose a tick at the very end. */
    fprintf(script, "set %crange [%.12g:%.12g]\nset %ctics nomirror out (", name,
            t->low * (1 - 1e-6), t->high * (1 + 1e-6), name);
    for (size_t i = 0; i < t->count; i++)
        fprintf(script, "%s'%s' %.12g", i ? ", " : "", t->text[i], t->at[i]);
    fputs(")\n", script);
}

/* ---- The curves and their legend ---- */

typedef struct {
    char text[64], style[80];
    uint32_t colour;
} legend_line;

/* Of the curve, or of its constant. Eight colours and five dashes make forty pairs. */
static legend_line legend_of(const chart *c, size_t index, bool of_constant)
{
    static const char *const dashes[] = {"solid", "(12,6)", "(3,5)", "(14,5,3,5)", "(6,4)"};
    const zc_curve *const k = &c->curves[index];
    legend_line line = {.colour = k->colour};
    snprintf(line.style, sizeof line.style, "lw %s dt %s lc rgb '#%06" PRIx32 "'",
             of_constant ? "0.8" : "2.2", dashes[of_constant ? 0 : index % ZC_LENGTH(dashes)],
             line.colour);
    if (of_constant)
        snprintf(line.text, sizeof line.text, "c = %.6g", k->constant);
    else
        snprintf(line.text, sizeof line.text, "%s", k->name);
    return line;
}

/* Writes it unless `script` is NULL. Returns the area that it takes. */
static area put_legend(FILE *script, const chart *c)
{
    const double left = plotted.right + legend_gap, text_left = left + sample_length + 8;
    area taken = {left, left, plotted.top, plotted.top};
    for (size_t i = 0; i < 2 * c->count; i++) {
        if (i % 2 == 1 && c->curves[i / 2].constant == 0)
            continue;
        const legend_line line = legend_of(c, i / 2, i % 2);
        const double y = (taken.bottom - legend_leading / 2) / plotted.top;
        taken.right = fmax(taken.right, text_left + width_of_text(line.text));
        taken.bottom -= legend_leading;
        if (script)
            fprintf(script,
                    "set arrow from graph %.4f,%.4f rto graph %.4f,0 nohead %s\n"
                    "set label '%s' at graph %.4f,%.4f left noenhanced\n",
                    left / plotted.right, y, sample_length / plotted.right, line.style, line.text,
                    text_left / plotted.right, y);
    }
    return taken;
}

static void put_curves(FILE *script, const chart *c)
{
    for (size_t i = 0; i < c->count; i++) {
        fprintf(script, "$curve%zu << END\n", i);
        for (size_t k = 0; k < c->curves[i].count; k++)
            fprintf(script, "%" PRIu64 " %.9g\n", c->curves[i].n[k], c->curves[i].y[k]);
        fputs("END\n", script);
    }
    const char *before = "plot ";
    for (size_t i = 0; i < c->count; i++) {
        if (c->curves[i].constant > 0) {
            fprintf(script, "%s%.12g with lines %s", before, c->curves[i].constant,
                    legend_of(c, i, true).style);
            before = ", \\\n     ";
        }
        if (c->curves[i].count > 0) {
            fprintf(script, "%s$curve%zu using 1:2 with %s %s", before, i,
                    c->curves[i].has_marks ? "linespoints pt 7 ps 0.7" : "lines",
                    legend_of(c, i, false).style);
            before = ", \\\n     ";
        }
    }
    fputs(*before == 'p' ? "plot NaN\n" : "\n", script);
}

zc_status zc_paint_chart(picture *p, const chart *c)
{
    const ticks x = x_ticks(c), y = y_ticks(c);
    const area names = {-widest_tick(&y) - 56, 0, -68, 0};
    page_setup sheet = {.drawing = padded(joined(joined(plotted, names), put_legend(NULL, c)), 16),
                        .plotted = plotted,
                        .zoom = 1};
    zc_status status =
        zc_wrap_title(&sheet.title, p, sheet.drawing.right - sheet.drawing.left, true);
    if (status == ZC_OK)
        status = zc_begin_picture(&sheet, p);
    if (status != ZC_OK)
        return status;
    FILE *const script = sheet.script.stream;
    zc_begin_page(&sheet);
    put_axis(script, 'x', &x, c->scale != ZC_SCALE_LINEAR);
    put_axis(script, 'y', &y, c->scale == ZC_SCALE_LOG);
    fprintf(script,
            "set label 'n' at graph 0.5,%.4f center\n"
            "set label '%s' at graph %.4f,0.5 center rotate by 90\n"
            "unset key\nset samples 2\nset border 3 back lc rgb '#444444'\n"
            "set grid lt 1 lw 0.7 lc rgb '#e0e0e0'\n",
            (names.bottom + 8) / plotted.top, c->curves[0].y_label,
            (names.left + 10) / plotted.right);
    put_legend(script, c);
    put_curves(script, c);
    return zc_end_picture(&sheet, p);
}
