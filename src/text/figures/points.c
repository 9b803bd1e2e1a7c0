#include "text/figures/points.h"

#include "array.h"

bool zc_check_point_count(zc_source *source, uint64_t line, uint64_t count)
{
    if (count > ZC_MAX_POINTS)
        zc_stop(source, ZC_LIMIT, line, "the points pass the limit of %d", ZC_MAX_POINTS);
    return !source->stopped;
}

void zc_gather_point(zc_gathering *g, const int64_t at[3], const char *name, uint64_t line)
{
    zc_points *const points = &g->points;
    if (!zc_check_point_count(g->source, line, points->count + 1))
        return;
    void *const places = zc_grow(points->at, &g->capacity, points->count, sizeof *points->at);
    points->at = places ? places : points->at;
    void *const names =
        zc_grow(points->names, &g->name_capacity, points->count, sizeof *points->names);
    points->names = names ? names : points->names;
    void *const lines = zc_grow(points->lines, &g->line_capacity, points->count, sizeof line);
    points->lines = lines ? lines : points->lines;
    if (!places || !names || !lines) {
        zc_stop_for_memory(g->source);
        return;
    }
    memcpy(points->at[points->count], at, sizeof *points->at);
    points->lines[points->count] = line;
    zc_set_name(points->names[points->count++], zc_rest(name));
}

void zc_refuse_point(zc_source *source, uint64_t line, size_t width)
{
    zc_refuse_at(source, line, "a row has %zu number%s, and a point has 2 or 3%s", width,
                 width == 1 ? "" : "s",
                 width == 1 ? "; on a board, a digit is a peg only by --pegs"
                            : "; put each in brackets, or on a line of its own");
}

/* Four numbers are an index and a point, if the indices count up. */
static bool check_row(const zc_gathering *g, const zc_row *row)
{
    const zc_row *const first = &g->first;
    const bool is_numbered = row->width == 4 && row->held == ZC_BARE && zc_is_whole(row->entry) &&
                             first->entry->top >= 0 &&
                             row->entry->top == first->entry->top + (zc_i128)g->points.count;
    if (row->width > 3 && !is_numbered)
        zc_refuse_point(g->source, first->width == 4 ? first->line : row->line, row->width);
    else if (row->width != first->width || (row->width == 2 && row->has_hole))
        zc_refuse_at(g->source, row->line,
                     "a coordinate is extra or missing: all points have 2, or all have 3");
    else if (zc_axis_named_by(row) >= 0)
        zc_refuse_at(g->source, row->line, ZC_AXES_OR_POINTS);
    else if (row->factor.bottom != 0)
        zc_refuse_at(g->source, row->line, "a factor stands before points; multiply it out");
    return !g->source->stopped;
}

void zc_gather_row(zc_gathering *g, const zc_row *row)
{
    if (g->first.width == 0)
        g->first = *row;
    if (!check_row(g, row))
        return;
    g->has_plain_row = g->has_plain_row || row->dash == ZC_NO_DASH;
    if (row->dash > g->dashed.dash)
        g->dashed = *row;
    int64_t at[3] = {0};
    for (uint32_t skipped = row->width == 4, i = skipped; i < row->width; i++)
        if (zc_check_whole(g->source, row->line, &row->entry[i]))
            at[i - skipped] = (int64_t)row->entry[i].top;
    zc_gather_point(g, at, row->name, row->line);
    g->has_other_row = g->has_other_row || row->held != ZC_BARE || *row->name || row->width > 3 ||
                       ((at[0] | at[1] | at[2]) & ~INT64_C(1)) != 0;
    const uint32_t bit = g->has_other_row ? 0 : 1U << (at[0] + 2 * at[1] + 4 * at[2]);
    g->repeat_line = !g->repeat_line && g->bits_seen & bit ? row->line : g->repeat_line;
    g->bits_seen |= bit;
}

void zc_end_gathering(zc_gathering *g, bool are_called_points)
{
    const zc_layout chosen = g->board.layout;
    if (g->first.width > 0 && chosen != ZC_LAYOUT_POINTS && (chosen || g->board.pegs))
        zc_refuse_at(g->source, 0, "%s has coordinates, and is no board", g->source->name);
    if (g->repeat_line > 0 && !g->has_other_row && !are_called_points && !chosen)
        zc_refuse_at(g->source, g->repeat_line,
                     "this row of 0 and 1 is repeated, so the rows may be points or a board; say "
                     "which with --layout points, --layout flat or --layout layers");
    if (g->first.width == 4 && g->points.count < 4) /* fewer may be rows of all x, y and z */
        zc_refuse_point(g->source, g->first.line, 4);
    else if (g->first.width == 4)
        zc_say(g->source, ZC_OK, g->first.line,
               "the first of the four numbers of each row is taken for its index");
    if (g->has_plain_row)
        zc_check_lone_dash(g->source, &g->dashed);
}

void zc_points_clear(zc_points *points)
{
    free(points->at);
    free(points->names);
    free(points->lines);
    *points = (zc_points){0};
}
