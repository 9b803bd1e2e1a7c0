/* What stands above the first row of rotations: titles, comments, a header and its units. */
#include <stdlib.h>
#include <strings.h>

#include "array.h"
#include "text/rotations/rows.h"
#include "text/separators.h"

enum { MOST_TITLES = 30 }; /* that are looked past, for a header below a line that seems a row */

/* The line that is the header, unless a better one follows. */
typedef struct {
    char *text; /* NULL if there is none */
    uint64_t line;
    bool is_comment;
    bool has_names; /* of a rotation, even if they leave a doubt */
    zc_unit unit;   /* from a row of units */
    bool is_numbered;
} candidate;

static bool shows_map(const zc_source *source)
{
    static const char *const marks[] = {"Channel Text File", "TEM_PIXperUM", "x-star",
                                        "XSTEP:", "NCOLS_ODD"};
    const char *const start = source->line + strspn(source->line, "# \t");
    const char *const ending = strrchr(source->name, '.');
    bool is_map = ending && (strcasecmp(ending, ".ang") == 0 || strcasecmp(ending, ".ctf") == 0);
    for (size_t i = 0; i < ZC_LENGTH(marks); i++)
        is_map = is_map || zc_starts(start, marks[i]);
    return is_map;
}

static bool has_names(const char *line)
{
    zc_cells names;
    zc_columns columns;
    zc_split_names(&names, line);
    return zc_columns_by_name(&columns, &names, ZC_AS_NAMED, NULL) != ZC_NO;
}

/* That of a row which has a unit under each angle. */
static zc_unit unit_of_row(const char *line, const candidate *header, zc_rotation_form form)
{
    zc_cells cells, names;
    zc_columns columns;
    zc_split_names(&names, header->text);
    zc_split(&cells, line, zc_delimiter_of(line));
    if (zc_columns_by_name(&columns, &names, form, NULL) != ZC_OK)
        return ZC_UNSTATED;
    zc_unit unit = ZC_UNSTATED;
    for (size_t i = zc_first_angle(columns.measure); i < zc_width_of(columns.measure); i++) {
        if (columns.place[i] >= cells.count || !zc_unit_in(cells.cell[columns.place[i]]))
            return ZC_UNSTATED;
        unit |= zc_unit_in(cells.cell[columns.place[i]]);
    }
    return unit;
}

/* Whether it is 0, 1, 2, as pandas calls columns that have no names. It may as well be a row,
 * unless it has an index's name, or the next row shows that numbers are written otherwise. */
static bool is_numbered(zc_source *source)
{
    zc_cells names, below = {.count = 0};
    zc_split_names(&names, source->line);
    const size_t first = names.count > 0 && zc_names_an_index(*names.cell);
    uint64_t number;
    for (size_t i = first; i < names.count; i++)
        if (!zc_parse_count(&number, names.cell[i]) || number != i - first)
            return false;
    bool ruled;
    const char *const row = names.count >= first + 3 ? zc_row_ahead(source, &ruled) : NULL;
    if (!row)
        return false;
    zc_split(&below, row, zc_delimiter_of(row));
    const bool has_decimals = strchr(row, '.') || (strchr(row, ',') && zc_delimiter_of(row) != ',');
    if (!first && below.count == names.count && !has_decimals)
        zc_refuse(source, "this may be a rotation, or the numbers of the columns; name the columns "
                          "in its place or above it");
    else if (!first)
        zc_say(source, ZC_OK, source->line_number, "this is taken for the numbers of the columns");
    return true;
}

/* Where no header says what the columns are. A row with a slip in it is still a row. */
static bool seems_row(zc_source *source)
{
    zc_cells cells;
    zc_split(&cells, source->line, ZC_LOOSELY);
    size_t values = 0;
    for (size_t i = 0; i < cells.count; i++)
        values += zc_starts_number(cells.cell[i].start) || zc_is_missing(cells.cell[i]);
    if (cells.count > 0 && (values < 2 || 2 * values <= cells.count))
        return false;
    size_t place = 0;
    const char *line = "";
    for (size_t i = 0; i < MOST_TITLES && line && values < cells.count; i++)
        if ((line = zc_line_ahead(source, &place)) != NULL && has_names(line))
            return false;
    return true;
}

static void propose(candidate *header, zc_source *source, bool is_comment, bool is_named)
{
    free(header->text);
    *header = (candidate){strdup(source->line), source->line_number, is_comment, is_named};
    if (!header->text)
        zc_stop_for_memory(source);
}

/* Blanks alone, if they are just the delimiters of a row. */
static bool are_empty_cells(const char *line, const candidate *header)
{
    zc_cells names = {.count = 0};
    if (header->text)
        zc_split_names(&names, header->text);
    const size_t length = strlen(line);
    return length > 1 && !*zc_past_spaces(line) &&
           (header->text ? length + 1 == names.count : strspn(line, "\t") == length);
}

static bool has_hash_id(const char *line, const candidate *header, zc_rotation_form form)
{
    zc_cells names;
    zc_columns columns;
    zc_split_names(&names, header->text);
    return zc_columns_by_name(&columns, &names, form, NULL) == ZC_OK &&
           zc_has_hash_id(line, &columns);
}

/* Returns whether the current line is the first row. */
static bool take_line(zc_rotation_rows *rows, candidate *header, zc_rotation_form form)
{
    zc_source *const source = rows->source;
    const zc_line_kind kind = zc_kind_of_line(source->line);
    if (shows_map(source))
        zc_refuse_at(source, 0, "%s: " ZC_MAP_REFUSAL, source->name);
    if (kind == ZC_BLANK_LINE || kind == ZC_EMPTY_ROW) {
        rows->empty_rows += kind == ZC_EMPTY_ROW || are_empty_cells(source->line, header);
        return false;
    }
    const bool is_comment = kind == ZC_COMMENT_LINE, is_named = has_names(source->line);
    if (is_comment && header->has_names && !header->is_comment)
        return rows->has_hash_ids = has_hash_id(source->line, header, form);
    if (is_comment && !is_named && header->text && (header->has_names || !header->is_comment))
        return false;
    bool has_numbers = false;
    if (!is_comment && !is_named) {
        const zc_unit unit =
            header->has_names ? unit_of_row(source->line, header, form) : ZC_UNSTATED;
        header->unit |= unit;
        if (unit != ZC_UNSTATED)
            return false;
        if (header->has_names || header->is_numbered)
            return true;
        has_numbers = is_numbered(source);
        if (!has_numbers && seems_row(source))
            return true;
    }
    rows->empty_rows = is_comment && !is_named ? rows->empty_rows : 0;
    propose(header, source, is_comment, is_named);
    header->is_numbered = has_numbers;
    return false;
}

/* ---- The first row shows how the rows lie under the header ---- */

/* A copy of the current line, cut up. Free the text. */
typedef struct {
    char *text;
    zc_cells cells;
} trial;

static bool try_split(trial *row, zc_source *source, char delimiter, size_t expected)
{
    free(row->text);
    row->cells.count = 0;
    row->text = strdup(source->line);
    if (!row->text)
        zc_stop_for_memory(source);
    else
        zc_split_row(&row->cells, row->text, delimiter, expected);
    return row->cells.count == expected;
}

/* In 26,5 73,4 63,4 the commas are no delimiters, and in 26, 73, 63 the spaces are none. */
static char delimiter_of_row(const char *line)
{
    const char delimiter = zc_delimiter_of(line);
    if (delimiter != ',')
        return delimiter;
    bool has_gap = false;
    const char *at = line;
    for (zc_span word; (word = zc_next_word(&at, " ")).length > 0;) {
        const char *const comma = memchr(word.start, ',', (size_t)word.length);
        if (comma && comma != zc_decimal_comma(word))
            return ',';
        has_gap = has_gap || *zc_past_spaces(at);
    }
    return has_gap ? ' ' : ',';
}

static zc_index_kind index_kind(zc_rotation_rows *rows, const candidate *header, zc_span first)
{
    const bool is_number = zc_parse_count(&rows->next_index, first);
    if (*rows->source->line == '"' && *header->text == '"')
        return ZC_ANY_INDEX;
    if (*header->text == ' ' && *rows->source->line != ' ' && zc_letter_at(first.start))
        return ZC_ANY_INDEX;
    return is_number && rows->next_index <= 1 ? ZC_COUNTING_INDEX : ZC_NO_INDEX;
}

/* Whether the row has a cell under each of that many names, perhaps after an index. */
static bool fits(zc_rotation_rows *rows, trial *row, const candidate *header, size_t count)
{
    const char delimiters[] = {rows->delimiter,
                               (char)(rows->delimiter == '\t' ? ' ' : rows->delimiter)};
    for (size_t i = 0; i < ZC_LENGTH(delimiters); i++) {
        const bool is_plain = try_split(row, rows->source, delimiters[i], count);

        /* With an index, pandas starts the header with its delimiter. */
        const bool may_be_indexed = !is_plain || (delimiters[i] == ' ' && *header->text == ' ' &&
                                                  !strstr(header->text, "  "));
        rows->index = may_be_indexed && try_split(row, rows->source, delimiters[i], count + 1)
                          ? index_kind(rows, header, *row->cells.cell)
                          : ZC_NO_INDEX;
        if (is_plain || rows->index != ZC_NO_INDEX) {
            rows->delimiter = delimiters[i];
            return true;
        }
    }
    return false;
}

static void note_ignored(zc_source *source, uint64_t line, const zc_columns *columns,
                         const zc_cells *names)
{
    char list[200] = "";
    for (size_t i = 0; i < names->count; i++)
        if (!zc_is_wanted(columns, i) && !zc_names_an_index(names->cell[i]))
            snprintf(list + strlen(list), sizeof list - strlen(list), "%s%.*s", *list ? ", " : "",
                     ZC_SHOWN(names->cell[i]));
    if (*list)
        zc_say(source, ZC_OK, line, "these columns are ignored: %s", list);
}

/* A sentence such as "Euler angles: phi1 Phi phi2" gives only the order of the columns. */
static void close_up(zc_columns *columns)
{
    const zc_columns spread = *columns;
    columns->count = zc_width_of(spread.measure);
    for (size_t i = 0; i < columns->count; i++) {
        columns->place[i] = 0;
        for (size_t j = 0; j < columns->count; j++)
            columns->place[i] += spread.place[j] < spread.place[i];
    }
}

static void take_names(zc_rotation_rows *rows, trial *row, const candidate *header,
                       zc_rotation_form form)
{
    zc_cells names;
    zc_error cause;
    zc_columns *const columns = &rows->columns;
    zc_split_names(&names, header->text);
    if (zc_columns_by_name(columns, &names, form, &cause) != ZC_OK)
        zc_refuse_at(rows->source, header->line, "%s", cause.message);
    else if (fits(rows, row, header, names.count))
        note_ignored(rows->source, header->line, columns, &names);
    else if (header->is_comment &&
             try_split(row, rows->source, rows->delimiter, zc_width_of(columns->measure)))
        close_up(columns);
    columns->measure.unit |= header->unit;

    /* A spreadsheet ends its header with empty cells, if there are remarks beside the table. */
    zc_split(&names, header->text, rows->delimiter);
    if (!header->is_comment && rows->delimiter != ' ' && names.count > columns->count)
        rows->unnamed = names.count - columns->count;
}

static void take_places(zc_rotation_rows *rows, trial *row, const candidate *header,
                        zc_rotation_form form)
{
    zc_source *const source = rows->source;
    zc_cells names = {.count = 0};
    if (header->text)
        zc_split_names(&names, header->text);
    const bool is_header = names.count > 1 && fits(rows, row, header, names.count);
    for (size_t i = 0; is_header && !header->is_comment && i < names.count; i++) {
        uint64_t number;
        const zc_span name = names.cell[i];
        if (zc_starts_number(name.start) &&
            (i == 0 || zc_delimiter_of(header->text) != ZC_LOOSELY) &&
            !(zc_parse_count(&number, name) && number + zc_names_an_index(*names.cell) == i))
            zc_refuse_at(source, header->line, "this is neither a header nor a row of numbers");
    }
    if (!is_header) {
        rows->empty_rows *= !header->text || header->is_comment; /* else they set off a title */
        try_split(row, source, rows->delimiter, 0);
    }
    if (!is_header && header->text && !header->is_comment && strpbrk(header->text, "0123456789"))
        zc_say(source, ZC_OK, header->line, "'%.*s' is taken for a title, and is ignored",
               ZC_SHOWN(zc_rest(header->text)));
    zc_error cause;
    if (zc_columns_by_place(&rows->columns, is_header ? &names : &row->cells, is_header, form,
                            &cause) != ZC_OK)
        zc_refuse_at(source, is_header ? header->line : source->line_number, "%s", cause.message);
}

bool zc_find_table(zc_rotation_rows *rows, zc_rotation_form form)
{
    zc_source *const source = rows->source;
    candidate header = {NULL};
    trial row = {NULL};
    while (!rows->has_line && zc_next_line(source))
        rows->has_line = take_line(rows, &header, form);
    if (rows->has_line) {
        rows->delimiter = delimiter_of_row(source->line);
        (header.has_names ? take_names : take_places)(rows, &row, &header, form);
    } else if (rows->empty_rows > 0 && header.has_names) {
        rows->columns.measure.form = ZC_AS_EULER; /* any will do for rows with no data */
    } else {
        zc_refuse_at(source, 0, "%s has no rotations; it needs a row of numbers for each",
                     source->name);
    }
    free(header.text);
    free(row.text);
    return !source->stopped;
}
