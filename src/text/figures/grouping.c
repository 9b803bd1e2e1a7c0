#include "text/figures/grouping.h"

#include <inttypes.h>

#include "base/error.h"

enum { MOST_LOOSE = ZC_MOST_PENDING - 8, MOST_IN_ROW = 32 };

/* ---- From rows to figures ---- */

static void hand_over(zc_grouping *g, const zc_row *rows, size_t count, zc_setting setting)
{
    zc_given_figure given;
    g->figures++;
    if (!zc_check_points(&g->points, g->source) ||
        !zc_interpret(&given, g->source, rows, count, setting) ||
        g->on_figure(&given, g->context) == 0)
        return;
    g->source->status = zc_cancelled(g->source->error);
    g->source->stopped = true;
}

void zc_add_vertices(zc_grouping *g, const zc_figure *vertices, uint64_t line)
{
    zc_row rows[8];
    for (uint32_t k = 0; k < vertices->vertex_count; k++) {
        const int64_t *const v = vertices->vertices[k];
        rows[k] =
            (zc_row){{zc_whole(v[0]), zc_whole(v[1]), zc_whole(v[2])}, .width = 3, .line = line};
    }
    hand_over(g, rows, vertices->vertex_count, (zc_setting){g->chosen, ZC_CALLED_POINTS});
}

static void emit(zc_grouping *g, size_t count, zc_setting setting)
{
    if (count == 0)
        return;
    if (g->figures == 0 && g->announced > 0 && g->announced != count)
        zc_refuse_at(g->source, g->pending->line,
                     "%zu points start here, but the number before them is %" PRIu64, count,
                     g->announced);
    setting.chosen = g->chosen;
    setting.hint = g->by_label != ZC_NO_HINT ? g->by_label : g->by_header;
    hand_over(g, g->pending, count, setting);
    g->count -= count;
    memmove(g->pending, g->pending + count, g->count * sizeof *g->pending);
    g->by_label = ZC_NO_HINT;
}

/* The rows before the first gap that has three or more on each side; 0 if there is no such gap. */
static size_t first_block(const zc_grouping *g, size_t count)
{
    for (size_t i = 3; i + 3 <= count; i++)
        if (g->pending[i].after_gap)
            return i;
    return 0;
}

/* The first `count` pending rows, which no bracket groups. */
static void emit_loose(zc_grouping *g, size_t count)
{
    while (count > 0) {
        size_t block = first_block(g, count);
        if (block > 0 && !g->in_blocks && g->chosen != ZC_READ_MATRIX &&
            zc_form_a_figure(g->pending, count))
            block = 0;
        g->in_blocks = g->in_blocks || block > 0;
        emit(g, block ? block : count, (zc_setting){0});
        count -= block ? block : count;
    }
}

/* The last `count` pending rows are a figure, and end the loose ones before them. */
static void emit_last(zc_grouping *g, size_t count, zc_setting setting)
{
    const zc_hint label = g->by_label;
    count = count < g->count ? count : g->count;
    emit_loose(g, g->count - count);
    g->by_label = label;
    emit(g, count, setting);
    g->written_on_line = 0;
    g->rows_before_line = g->rows;
}

/* ---- From cells to rows ---- */

static bool make_room(zc_grouping *g)
{
    if (g->count < MOST_LOOSE)
        return true;
    const size_t block = first_block(g, g->count);
    g->in_blocks = true;
    emit(g, block ? block : g->count, (zc_setting){0});
    g->source->stopped = g->source->stopped || !block; /* the rest of so long a list is no use */
    return !g->source->stopped;
}

/* Appends the row with its signs chosen: by bit i for entry i, or by bit 0 for all where a
 * minus-plus ties them, and by bit 3 for the whole row. One that is there already is left out. */
static void add_with_signs(zc_grouping *g, zc_row row, uint32_t choice, size_t first)
{
    bool are_tied = false;
    for (uint32_t i = 0; i < row.width; i++)
        are_tied = are_tied || row.entry[i].either_sign < 0;
    for (uint32_t i = 0; i < row.width; i++) {
        zc_number *const entry = &row.entry[i];
        const bool flips = entry->either_sign != 0 &&
                           (choice >> (are_tied ? 0 : i) & 1) != (entry->either_sign < 0);
        entry->top *= flips != (entry->flips_with_row && choice >> 3) ? -1 : 1;
    }
    for (const zc_row *other = &g->pending[first]; other < &g->pending[g->count]; other++)
        if (other->entry[0].top == row.entry[0].top && other->entry[1].top == row.entry[1].top &&
            other->entry[2].top == row.entry[2].top)
            return;
    row.after_gap = row.after_gap && choice == 0;
    row.name[0] = '\0';
    g->pending[g->count++] = row;
}

static void expand_signs(zc_grouping *g)
{
    const size_t first = --g->count;
    zc_row row = g->pending[first];
    if (row.width > 3) {
        zc_refuse_at(g->source, row.line, "a point with a plus-minus sign has 2 or 3 coordinates");
        return;
    }
    if (row.width == 2)
        row.entry[2] = zc_whole(0);
    for (uint32_t choice = 0; choice < 16; choice++)
        add_with_signs(g, row, choice, first);
    g->rows += g->count - first - 1;

    /* Enough for a figure, which it may be on its own. */
    if (g->count - first >= 4)
        g->pending[first].after_gap = g->after_gap = true;
}

static void add_row(zc_grouping *g, const zc_cell *cells, uint32_t width)
{
    if (!make_room(g))
        return;
    zc_row *const row = &g->pending[g->count++];
    row->width = width;
    row->line = cells->line;
    row->factor = g->factor.number;
    row->dash = g->dash;
    row->held = cells->held;
    row->after_gap = g->after_gap;
    row->has_hole = false;
    memcpy(row->name, cells->name, sizeof row->name);
    if (g->is_in_plane && width > 2)
        zc_refuse_at(g->source, row->line, "the header names x and y, but this point has more");
    bool has_signs = false, all_have_points = row->held != ZC_BARE;
    for (uint32_t i = 0; i < width; i++) {
        row->entry[i] = cells[i].number;
        row->has_hole = row->has_hole || cells[i].after_hole;
        all_have_points = all_have_points && cells[i].number.point != ZC_POINT_ABSENT;
        if (cells[i].number.point != ZC_POINT_ABSENT)
            zc_note_point(&g->points, (zc_point_use)cells[i].number.point,
                          (int64_t)cells[i].number.top, row->line);
        has_signs = has_signs || cells[i].number.either_sign || cells[i].number.flips_with_row;
    }
    g->points.is_settled = g->points.is_settled || all_have_points; /* as a program prints them */
    g->factor.number.bottom = 0;
    g->dash = ZC_NO_DASH;
    g->after_gap = false;
    g->rows++;
    g->written_on_line++;
    if (has_signs)
        expand_signs(g);
    for (size_t i = 0; g->gathering && i < g->count; i++)
        zc_gather_row(g->gathering, &g->pending[i]);
    g->count = g->gathering ? 0 : g->count;
}

static void refuse_factor(zc_grouping *g)
{
    if (g->factor.number.bottom != 0)
        zc_refuse_at(g->source, g->factor.line, "a factor, such as 1/7, stands before no rows");
}

/* A fraction on its own, "1e3 *", or 1/7 before whole rows, is the factor of what follows. */
static bool take_factor(zc_grouping *g, const zc_cell *cells, size_t width)
{
    const zc_number *const first = &cells->number;
    const bool is_fraction = width % 3 == 1 && first->bottom > 1 && (width == 1 || first->top == 1);
    if (!(is_fraction || first->is_common) || first->either_sign)
        return false;
    refuse_factor(g);
    emit_loose(g, g->count % 3 == 0 || first->is_common ? g->count : 0);
    g->factor = *cells;
    return true;
}

/* Nine or more numbers in a row are a figure. */
static void add_rows(zc_grouping *g, const zc_cell *cells, size_t count, zc_setting setting)
{
    for (size_t start = 0, end = 0; start < count && !g->source->stopped; start = end) {
        for (end = start + 1; end < count && !cells[end].starts_row;)
            end++;
        start += take_factor(g, cells + start, end - start);
        const size_t width = end - start;
        if (g->gathering && (width == 1 || width > 4))
            zc_refuse_point(g->source, cells[start].line, width);
        if (width > MOST_IN_ROW)
            zc_refuse_at(g->source, cells[start].line,
                         "a row has more than %d numbers; a vertex has 3", MOST_IN_ROW);
        if (width == 0 || !zc_check_width(g->source, cells[start].line, width))
            continue;
        const uint64_t before = g->rows;
        for (size_t i = start; i < end; i += width < 9 ? width : 3)
            add_row(g, cells + i, width < 9 ? (uint32_t)width : 3);
        if (width >= 9)
            emit_last(g, (size_t)(g->rows - before), setting);
    }
}

void zc_add_loose(zc_grouping *g, const zc_cell *cells, size_t count)
{
    add_rows(g, cells, count, (zc_setting){0});
}

/* The cells are two or three rows, of all x, all y and all z. */
static void gather_columns(zc_grouping *g, const zc_cell *cells, size_t count)
{
    size_t length = 1;
    while (length < count && !cells[length].starts_row)
        length++;
    const size_t height = count / length;
    bool is_sound = count % length == 0 && (height == 2 || height == 3);
    for (size_t i = 1; i < count; i++)
        is_sound = is_sound && cells[i].starts_row == (i % length == 0);
    if (!is_sound)
        zc_refuse_at(g->source, cells->line, "points in columns take 2 or 3 rows of one length");
    for (size_t k = 0; k < length && !g->source->stopped; k++) {
        zc_cell point[3];
        for (size_t i = 0; i < height; i++)
            point[i] = cells[i * length + k];
        point->name[0] = '\0';
        add_row(g, point, (uint32_t)height);
    }
}

void zc_add_figure(zc_grouping *g, const zc_cell *cells, size_t count, bool transposed,
                   bool are_columns)
{
    const zc_hint label = g->by_label;
    emit_loose(g, g->count);
    g->by_label = label;
    const zc_setting setting = {.transposed = transposed, .are_columns = are_columns};
    if (g->gathering && transposed)
        gather_columns(g, cells, count);
    else
        add_rows(g, cells, count, setting);
    refuse_factor(g);
    emit_last(g, g->count, setting);
}

void zc_end_line(zc_grouping *g, bool goes_on)
{
    const bool several_here = g->written_on_line >= 3;
    const size_t here = g->rows - g->rows_before_line < g->count
                            ? (size_t)(g->rows - g->rows_before_line)
                            : g->count;
    if (several_here && goes_on)
        return;
    if (several_here && g->environments > 0 && here > 0)
        g->pending[g->count - here].after_gap = g->after_gap = true;
    else if (several_here)
        emit_last(g, g->line_went_on && g->count - here < 3 ? g->count : here, (zc_setting){0});
    g->line_went_on = goes_on;
    g->written_on_line = 0;
    g->rows_before_line = g->rows;
    g->dash = ZC_NO_DASH;
}

void zc_end_block(zc_grouping *g)
{
    emit_loose(g, g->count >= 3 ? g->count : 0);
}

void zc_end_text(zc_grouping *g)
{
    refuse_factor(g);
    emit_loose(g, g->count);
    if (!g->gathering)
        return;
    zc_check_points(&g->points, g->source);
    zc_end_gathering(g->gathering, g->has_header || g->announced_on > 0);
    const size_t count = g->gathering->points.count;
    if (g->announced_on > 0 && g->announced != count)
        zc_refuse_at(g->source, g->announced_on,
                     "this counts %" PRIu64 " points, but the text has %zu", g->announced, count);
}

void zc_note_label(zc_grouping *g, zc_span word)
{
    if (zc_is_among(word, " vertices vertex points point corners triangle polygon "))
        g->by_label = ZC_CALLED_POINTS;
    else if (zc_mentions(word, "matrix"))
        g->by_label = ZC_CALLED_MATRIX;
}
