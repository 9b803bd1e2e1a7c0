#include "text/rotations/rows.h"

#include <math.h>
#include <stdlib.h>

/* ---- Lines and cells ---- */

zc_line_kind zc_kind_of_line(const char *line)
{
    const char *const start = zc_past_spaces(line);
    if (zc_is_in(*start, "#%") || zc_starts(start, "//"))
        return ZC_COMMENT_LINE;
    if (zc_starts_number(start) || !zc_is_rule(line))
        return ZC_FILLED_LINE;
    if (!*start || strstr(line, "--") || strstr(line, "==") || zc_starts(start, "```"))
        return ZC_BLANK_LINE;
    return line[strspn(line, " \t,;|\"")] ? ZC_FILLED_LINE : ZC_EMPTY_ROW;
}

void zc_split_names(zc_cells *names, const char *line)
{
    if (zc_kind_of_line(line) == ZC_COMMENT_LINE)
        line += strspn(line, " #%/");
    const char delimiter = zc_delimiter_of(line);
    zc_split(names, line, delimiter);
    while (names->count > 0 && names->cell[names->count - 1].length == 0)
        names->count--;

    /* Between spaces, "angle (deg)" is one name. */
    size_t count = 0;
    for (size_t i = 0; i < names->count; i++) {
        const zc_span name = names->cell[i];
        if (delimiter == ZC_LOOSELY && count > 0 && zc_unit_in(name))
            names->cell[count - 1] = zc_between(names->cell[count - 1].start, zc_end_of(name));
        else
            names->cell[count++] = name;
    }
    names->count = count;
}

/* Each run of blanks between cells becomes a tab, since a comma there is a decimal one. */
static void make_tabs(char *line, size_t expected)
{
    size_t blanks = 0;
    for (const char *at = line; *at; at++)
        blanks += *at == ' ' || *at == '\t';
    const bool is_strict = blanks + 1 == expected;
    char *end = line;
    bool is_quoted = false;
    for (const char *at = line; *at; at++) {
        is_quoted = is_quoted != (*at == '"');
        if (is_quoted || (*at != ' ' && *at != '\t'))
            *end++ = *at;
        else if (zc_starts(at, " #"))
            break;
        else if (is_strict || (end > line && end[-1] != '\t'))
            *end++ = '\t';
    }
    end -= !is_strict && end > line && end[-1] == '\t';
    *end = '\0';
}

void zc_split_row(zc_cells *row, char *line, char delimiter, size_t expected)
{
    if (delimiter == ' ')
        make_tabs(line, expected);
    zc_split(row, line, (char)(delimiter == ' ' ? '\t' : delimiter));
    while (row->count > expected && row->cell[row->count - 1].length == 0)
        row->count--;
}

bool zc_is_missing(zc_span cell)
{
    return zc_is_among(cell, " nan -nan na n/a <na> none null missing ");
}

bool zc_has_hash_id(const char *line, const zc_columns *columns)
{
    if (*line != '#' || zc_is_in(line[1], "# \t") || zc_is_wanted(columns, 0))
        return false;
    zc_cells cells;
    zc_split(&cells, line, zc_delimiter_of(line));
    return cells.count >= columns->count;
}

/* ---- Numbers ---- */

static bool read_number(double *number, zc_rotation_rows *rows, zc_span cell, bool is_angle)
{
    zc_source *const source = rows->source;
    char *const start = source->line + (cell.start - source->line), *end = start;
    if (zc_starts_number(start) && (start[1 + zc_is_in(*start, "+-")] | 0x20) != 'x') {
        char *const comma = memchr(start, ',', (size_t)cell.length);
        if (comma)
            *comma = '.';
        *number = strtod(start, &end);
        if (comma)
            *comma = ',';
    }
    if (end == zc_end_of(cell))
        return true;
    const zc_span rest = zc_between(end, zc_end_of(cell));
    if (end > start && is_angle && zc_unit_in(rest)) {
        rows->columns.measure.unit |= zc_unit_in(rest);
        return true;
    }
    *number = NAN;
    if (!zc_is_missing(cell))
        zc_refuse(source, "'%.*s' is not a number", ZC_SHOWN(cell));
    return !source->stopped;
}

/* One cell, such as [1 -1 0]. */
static bool read_axis(double axis[3], zc_source *source, zc_span cell)
{
    char text[256];
    snprintf(text, sizeof text, "%.*s", cell.length, cell.start);
    zc_argument given = {.reals = {NAN}};
    zc_error cause;
    if (!zc_is_missing(cell) && zc_parse(&given, ZC_SPELT_DIRECTION, text, NULL, &cause) != ZC_OK)
        zc_refuse(source, "%s", cause.message);
    memcpy(axis, given.reals, 3 * sizeof *axis);
    return !source->stopped;
}

static bool read_cells(double *numbers, zc_rotation_rows *rows, const zc_span *cells)
{
    const zc_columns *const columns = &rows->columns;
    const size_t width = zc_width_of(columns->measure);
    const size_t first_angle = zc_first_angle(columns->measure);
    uint32_t empty = 0;
    bool has_nan = false;
    for (size_t i = 0; i < width; i++) {
        const zc_span cell = cells[columns->place[i]];
        if (cell.length == 0)
            empty |= 1U << i;
        else if (i < 3 && columns->place[0] == columns->place[1]
                     ? i == 0 && !read_axis(numbers, rows->source, cell)
                     : !read_number(&numbers[i], rows, cell, i >= first_angle))
            return false;
        else
            has_nan |= isnan(numbers[i]) != 0;
    }
    const bool lacks_grain = columns->measure.are_pairs && (empty == 007 || empty == 070);
    if (empty != 0 && empty != (1U << width) - 1 && !lacks_grain && !has_nan)
        zc_refuse(rows->source,
                  "a cell is empty, so a number is missing; write NaN for a row with no data");
    return !rows->source->stopped;
}

/* ---- Rows ---- */

/* Files that were joined repeat their header. */
static bool is_header_again(zc_rotation_rows *rows)
{
    zc_cells names;
    zc_columns again;
    const zc_columns *const first = &rows->columns;
    zc_split_names(&names, rows->source->line);
    size_t words = 0;
    for (size_t i = 0; i < names.count; i++)
        words += !zc_starts_number(names.cell[i].start);
    if (words < zc_width_of(first->measure) ||
        zc_columns_by_name(&again, &names, first->measure.form, NULL) != ZC_OK)
        return false;
    const bool agrees = again.count == first->count &&
                        memcmp(again.place, first->place, sizeof again.place) == 0 &&
                        (again.measure.unit & ~first->measure.unit) == 0;
    if (!agrees)
        zc_refuse(rows->source, "this header is not the one that the rows above have; give each "
                                "table a file of its own");
    return true;
}

static bool has_row(zc_rotation_rows *rows)
{
    const char *const line = rows->source->line, *const start = zc_past_spaces(line);
    const zc_line_kind kind = zc_kind_of_line(line);
    if (kind == ZC_BLANK_LINE) /* but blanks may be the delimiters of empty cells */
        return !*start && line[0] == rows->delimiter &&
               (size_t)(start - line) + 1 == rows->columns.count;
    if (kind == ZC_COMMENT_LINE)
        return !is_header_again(rows) && rows->has_hash_ids && zc_has_hash_id(line, &rows->columns);
    if (kind == ZC_EMPTY_ROW)
        return true;
    const bool is_row = zc_starts_number(start) || !is_header_again(rows);
    if (is_row && rows->has_hash_ids && !zc_is_in(*start, "\",;\t"))
        zc_refuse(rows->source, "the rows above start with #, so they may be comments or have that "
                                "in their ids; delete them, or the #");
    return is_row;
}

static bool read_row(double *numbers, zc_rotation_rows *rows)
{
    zc_source *const source = rows->source;
    if (zc_is_rule(source->line) && zc_kind_of_line(source->line) != ZC_FILLED_LINE)
        return true;
    const size_t has_index = rows->index != ZC_NO_INDEX, expected = rows->columns.count + has_index;
    zc_cells row;
    zc_split_row(&row, source->line, rows->delimiter, expected);
    uint64_t index;
    if (row.count < expected || row.count > expected + rows->unnamed)
        zc_refuse(source, "a row has %zu cell%s, but the table has %zu columns", row.count,
                  row.count == 1 ? "" : "s", expected);
    else if (zc_letter_at(row.cell->start) &&
             zc_is_among(*row.cell, " total total: totals sum mean average avg median std "))
        zc_refuse(source,
                  "'%.*s' sums up other rows, and is no rotation; delete it, or start it "
                  "with #",
                  ZC_SHOWN(*row.cell));
    else if (rows->index == ZC_COUNTING_INDEX &&
             !(zc_parse_count(&index, *row.cell) && index == rows->next_index++))
        zc_refuse(source, "the rows have a cell more than the header, and the first does not count "
                          "up as an index does; name every column");
    return !source->stopped && read_cells(numbers, rows, row.cell + has_index);
}

bool zc_next_rotation(zc_rotation_rows *rows, double numbers[ZC_WIDEST_ROTATION])
{
    for (size_t i = 0; i < ZC_WIDEST_ROTATION; i++)
        numbers[i] = NAN;
    if (rows->empty_rows > 0) {
        rows->empty_rows--;
        return true;
    }
    while (!rows->has_line && zc_next_line(rows->source))
        rows->has_line = has_row(rows);
    const bool is_read = rows->has_line && read_row(numbers, rows);
    rows->has_line = false;
    return is_read;
}
