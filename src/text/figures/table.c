#include "text/figures/table.h"

#include "text/figures/parser/fields.h"
#include "text/figures/parser/notation.h"

/* ---- Headers ---- */

static bool name_coordinates(zc_table_state *table, const zc_cells *names)
{
    size_t place[ZC_SLOTS] = {0};
    uint32_t set = 0;
    for (size_t i = 0; i < names->count; i++) {
        const int32_t slot = zc_coordinate_slot(names->cell[i]);
        if ((slot >= 0 && set >> slot & 1 && (set & 7) != 7) ||
            zc_is_among(names->cell[i], " and or by vs of the then "))
            return false;
        if (slot >= 0 && !(set >> slot & 1)) {
            set |= 1U << slot;
            place[slot] = i;
        } else if (zc_is_among(names->cell[i],
                               " figure shape object solid cube group figure_id ")) {
            table->group_column = i + 1;
        }
    }
    uint8_t order[ZC_SLOTS];
    table->wanted = zc_order_slots(order, &table->width, set);
    for (size_t i = 0; i < table->wanted; i++)
        table->column[i] = place[order[i]];

    /* x1, x2, x3 is what data frames call any columns. */
    table->is_named = (set & 0x12) != 0;
    return table->wanted > 0;
}

static bool name_figure(zc_table_state *table, const zc_cells *names, zc_reading chosen)
{
    zc_rank best = ZC_RANK_COORDINATE;
    for (size_t i = 0; i < names->count; i++) {
        const bool is_cube = zc_is_among(names->cell[i], " a_cube ");
        const zc_rank rank = is_cube ? ZC_RANK_SECOND : zc_rank_of(names->cell[i], chosen);
        if (rank > best) {
            best = rank;
            table->column[0] = i;
            table->is_named = !zc_mentions(names->cell[i], "matrix");
        }
    }
    table->wanted = 1;
    table->width = 0;
    return best > ZC_RANK_COORDINATE && table->delimiter != ZC_LOOSELY;
}

/* Columns such as 0, 1, 2 or V1, V2, V3 or a, b, c, in their order. */
static bool name_by_place(zc_table_state *table, const zc_cells *names, bool is_indented)
{
    bool are_numbered = true;
    table->wanted = table->group_column = 0;
    for (size_t i = 0; i < names->count; i++) {
        const zc_span name = names->cell[i];
        if (zc_names_an_index(name))
            continue;
        const int32_t axis = zc_coordinate_slot(name);
        if (axis >= 0 && axis < 3 && (size_t)axis != table->wanted)
            return false;
        are_numbered = are_numbered && zc_is_digit(zc_end_of(name)[-1]);
        if (table->wanted == ZC_SLOTS ||
            (table->delimiter == ZC_LOOSELY && !are_numbered && !zc_is_label(name)))
            return false;
        table->column[table->wanted++] = i;
    }
    table->width = (uint32_t)table->wanted;
    table->is_named = false;
    table->may_be_indexed =
        table->may_be_indexed && (is_indented || are_numbered || table->wanted > 2);
    return table->wanted >= 2 && (table->wanted < names->count || table->may_be_indexed);
}

/* A list of points need not be regular, so only the names can show that a column is no coordinate.
 * Those of three differ in one rising character: a, b, c or V1, V2, V3 or x_mm, y_mm, z_mm. Two may
 * have any, but none that falls so; and beside them 'row' may be the third. */
static bool are_alike(const zc_table_state *table, const zc_cells *names)
{
    for (size_t i = 1; i < table->wanted; i++) {
        const zc_span a = names->cell[table->column[i - 1]], b = names->cell[table->column[i]];
        int32_t differences = a.length == b.length ? 0 : 2, rise = 0;
        for (int32_t j = 0; j < a.length && differences < 2; j++) {
            differences += a.start[j] != b.start[j];
            rise += b.start[j] - a.start[j];
        }
        if (differences == 1 ? rise != 1 : table->wanted > 2 || zc_is_among(*names->cell, " row "))
            return false;
    }
    return true;
}

static size_t cells_below(zc_source *source, char delimiter)
{
    bool ruled;
    const char *const row = zc_row_ahead(source, &ruled);
    zc_cells below = {.count = 0};
    if (row && *zc_past_spaces(row) != '#')
        zc_split(&below, row, delimiter);
    for (size_t i = 0; i < below.count; i++)
        if (zc_starts_number(below.cell[i].start))
            return below.count;
    return 0;
}

bool zc_take_commented_header(zc_table_state *table, zc_source *source, const zc_grouping *grouping)
{
    if (*source->line != '#' || !zc_take_header(table, source->line + 1, grouping) ||
        !table->is_named || table->width == 0 ||
        cells_below(source, table->delimiter) != table->columns)
        return false;
    *source->line = ' ';
    return true;
}

bool zc_heads_columns(zc_source *source)
{
    const char delimiter = zc_delimiter_of(source->line);
    zc_cells names;
    zc_split(&names, source->line, delimiter);
    size_t words = 0;
    bool is_title = delimiter == ZC_LOOSELY && (uint8_t)(*zc_past_spaces(source->line) - 'a') >= 26;
    for (size_t i = 0; i < names.count; i++) {
        words += names.cell[i].length > 0 && zc_letter_at(names.cell[i].start);
        is_title = is_title && zc_coordinate_slot(names.cell[i]) < 0;
    }
    return words >= 2 && !is_title && (words >= 3 || zc_is_label(names.cell[names.count - 1])) &&
           cells_below(source, delimiter) == names.count;
}

bool zc_take_header(zc_table_state *table, const char *line, const zc_grouping *grouping)
{
    const char delimiters[] = {zc_delimiter_of(line), ZC_LOOSELY};
    for (uint32_t attempt = 0; attempt < 4; attempt++) {
        if (attempt % 2 == 1 && zc_is_in(*line, ",;\t&") && *line == *delimiters)
            continue; /* splitting loosely would lose the index's empty name */
        zc_cells names;
        zc_table_state trial = {.delimiter = delimiters[attempt % 2]};
        zc_split(&names, line + (attempt == 1 && *line == '('), trial.delimiter);
        trial.columns = names.count;
        trial.may_be_indexed = trial.delimiter == ZC_LOOSELY || *line == '"';
        if (attempt < 2
                ? name_coordinates(&trial, &names) || name_figure(&trial, &names, grouping->chosen)
                : name_by_place(&trial, &names, *line == ' ' && trial.delimiter == *delimiters) &&
                      (!grouping->gathering || are_alike(&trial, &names))) {
            *table = trial;
            return true;
        }
    }
    return false;
}

/* What zc_split left out at the end of the line. */
static void pass_remark(zc_lexer *lexer, const zc_cells *row)
{
    const char *const rest = row->count ? zc_past_spaces(zc_end_of(row->cell[row->count - 1])) : "";
    if (zc_is_in(*rest, "/%"))
        zc_pass_text(lexer, ZC_PASS_REMARK, zc_rest(rest));
}

/* As in "z value" or "height_z". */
static bool mentions_z(zc_span name)
{
    for (const char *at = name.start; at < zc_end_of(name); at++)
        if ((*at | 0x20) == 'z' && (at == name.start || !zc_is_ascii_letter(at[-1])) &&
            !zc_letter_at(at + 1))
            return true;
    return false;
}

void zc_pass_header(const zc_table_state *table, zc_notation *n)
{
    const char *const line = n->lexer.source->line;
    zc_cells names;
    zc_split(&names, line + (table->delimiter == ZC_LOOSELY && *line == '('), table->delimiter);
    for (size_t i = 0; i < names.count; i++) {
        const zc_span plain = zc_trimmed(names.cell[i], "*`()");
        const zc_span name = plain.length > 0 ? plain : names.cell[i];
        zc_pass_reason reason = i + 1 == table->group_column ? ZC_PASS_NAME : ZC_PASS_COLUMN;
        for (size_t j = 0; j < table->wanted; j++)
            if (table->column[j] == i)
                reason = zc_is_label(name) || zc_past_digits(name.start) == zc_end_of(name)
                             ? ZC_PASS_NAME
                             : ZC_PASS_TITLE;
        if (table->is_named && table->width == 2 && reason == ZC_PASS_COLUMN && mentions_z(name))
            zc_refuse(n->lexer.source, "the column '%.*s' may be z; call it z, or something else",
                      ZC_SHOWN(name));
        const bool is_known = zc_is_known_key(n, name) || zc_names_an_index(name) ||
                              zc_rank_of(name, ZC_READ_EITHER) >= ZC_RANK_SECOND;
        zc_pass_text(&n->lexer, is_known ? ZC_PASS_FACT : reason, names.cell[i]);
    }
    pass_remark(&n->lexer, &names);
}

bool zc_is_numbered_header(zc_source *source)
{
    const char *const line = source->line;
    const char *const digits = line + strspn(line, " \t,;|&\"{}idnex");
    if ((*digits != '0' && *digits != '1') ||
        digits[1 + strspn(digits + 1, " \t,;|&\"")] != *digits + 1)
        return false;
    const char delimiter = zc_delimiter_of(line);
    zc_cells names, below;
    zc_split(&names, line, delimiter);
    const size_t first = names.count > 0 && zc_names_an_index(names.cell[0]);
    const uint64_t base = (uint64_t)(*digits - '0');
    for (size_t i = first; i < names.count; i++) {
        uint64_t number;
        if (!zc_parse_count(&number, names.cell[i]) || number != base + i - first)
            return false;
    }
    bool ruled;
    const char *const row = names.count >= first + 2 ? zc_row_ahead(source, &ruled) : NULL;
    if (!row)
        return false;
    zc_split(&below, row, delimiter);
    if (first > 0)
        return below.count == names.count && below.cell[0].length > 0;
    const bool names_index = *line == ' ' && below.count == 1 && zc_names_an_index(below.cell[0]);
    return names.count > 8 || names_index || (ruled && delimiter == '|') ||
           (below.count == names.count + 1 && delimiter == ZC_LOOSELY);
}

/* ---- Rows ---- */

static bool is_in_order(const zc_table_state *table)
{
    for (size_t i = 1; i < table->wanted; i++)
        if (table->column[i] < table->column[i - 1])
            return false;
    return true;
}

static bool is_value(zc_span cell)
{
    for (int32_t i = 0; i < cell.length && !zc_letter_at(cell.start); i++)
        if (zc_is_digit(cell.start[i]))
            return true;
    return false;
}

static zc_row_form form_of(const zc_table_state *table, const zc_cells *row, bool is_delimited)
{
    size_t last = 0, count = row->count;
    for (size_t i = 0; i < table->wanted; i++)
        last = table->column[i] > last ? table->column[i] : last;
    while (count > table->columns && row->cell[count - 1].length == 0)
        count--;
    if (count == table->columns)
        return ZC_FORM_FULL;
    if (count == table->columns + 1 && table->may_be_indexed &&
        (last + 1 < table->columns || is_value(row->cell[count - 1])))
        return ZC_FORM_INDEXED;

    /* Empty cells at the end may be left out. */
    if (count < table->columns && count > last && (is_delimited || last + 1 == table->wanted))
        return ZC_FORM_FULL;
    return count == table->wanted && table->width > 0 ? ZC_FORM_BARE : ZC_FORM_UNKNOWN;
}

static size_t place_of(const zc_table_state *table, zc_row_form form, size_t i)
{
    if (form != ZC_FORM_BARE)
        return table->column[i] + (form == ZC_FORM_INDEXED);
    size_t before = 0;
    for (size_t j = 0; j < table->wanted; j++)
        before += table->column[j] < table->column[i];
    return before;
}

/* Ends the cell with a zero byte, in place. */
static const char *cut_out(zc_source *source, zc_span cell)
{
    source->line[zc_end_of(cell) - source->line] = '\0';
    return cell.start;
}

static void note_group(zc_table_state *table, zc_grouping *grouping, zc_span name)
{
    char group[sizeof table->group] = "";
    snprintf(group, sizeof group, "%.*s", name.length, name.start);
    grouping->after_gap = grouping->after_gap || strcmp(group, table->group) != 0;
    memcpy(table->group, group, sizeof group);
}

static void read_cells(const zc_table_state *table, zc_notation *n, const zc_span *wanted,
                       zc_span name)
{
    zc_source *const source = n->lexer.source;
    zc_cell cells[ZC_SLOTS];
    for (size_t i = 0; i < table->wanted; i++)
        if (wanted[i].length == 0)
            zc_refuse(source, "a cell is empty, so a %s is missing",
                      table->width ? "coordinate" : "figure");
    if (table->width > 0)
        zc_mend_commas(source, wanted, table->wanted, table->delimiter);
    for (size_t i = 0; i < table->wanted && table->width > 0 && !source->stopped; i++) {
        cells[i] = (zc_cell){.line = source->line_number, .starts_row = i % table->width == 0};
        zc_read_entry(n, &cells[i].number, cut_out(source, wanted[i]));
    }
    if (source->stopped)
        return;
    if (table->width == 0) {
        zc_lex(&n->lexer, cut_out(source, *wanted));
        zc_read_statement(n);
    } else {
        zc_set_name(cells->name, table->wanted == table->width ? name : zc_rest(""));
        zc_add_loose(&n->grouping, cells, table->wanted);
        zc_end_line(&n->grouping, false);
    }
}

/* A line that does not fit is left to the notation, unless that could take the wrong numbers. */
static bool refuse_misfit(const zc_table_state *table, zc_source *source, const zc_cells *row)
{
    size_t values = 0;
    for (size_t i = 0; i < row->count; i++)
        values += is_value(row->cell[i]);
    const bool has_brackets = strpbrk(source->line, "([{") != NULL;
    if (values == 0 || table->width == 0 ||
        (is_in_order(table) &&
         (has_brackets || table->form == ZC_FORM_UNKNOWN || table->wanted == table->columns) &&
         table->form != ZC_FORM_INDEXED))
        return false;
    zc_refuse(source,
              "a row has %zu cells under a header of %zu, so a coordinate is extra or missing",
              row->count, table->columns);
    return true;
}

static zc_row_form split_row(const zc_table_state *table, zc_cells *row, const char *line)
{
    zc_split(row, line, table->delimiter);
    if (table->delimiter == ZC_LOOSELY || row->count > 1)
        return form_of(table, row, table->delimiter != ZC_LOOSELY);
    zc_split(row, line, ZC_LOOSELY);
    return form_of(table, row, false);
}

/* As against another header, or points in brackets under a header of coordinates. */
static bool are_data(const zc_table_state *table, const zc_span *wanted)
{
    if (table->width == 0)
        return wanted->length == 0 || zc_is_in(*wanted->start, "([{<") ||
               (table->form != ZC_FORM_UNKNOWN &&
                zc_rank_of(*wanted, ZC_READ_EITHER) == ZC_RANK_OTHER);
    bool has_value = false;
    for (size_t i = 0; i < table->wanted; i++) {
        if (wanted[i].length > 0 && zc_is_in(*wanted[i].start, "([{<=:"))
            return false;
        has_value = has_value || is_value(wanted[i]) || (wanted[i].length == 0 && table->is_named);
    }
    return has_value;
}

static void pass_unused(const zc_table_state *table, zc_lexer *lexer, const zc_cells *row,
                        const zc_span *wanted)
{
    for (const zc_span *cell = row->cell; cell < row->cell + row->count; cell++) {
        bool is_unused = table->width > 0 && memchr(cell->start, ' ', (size_t)cell->length) != NULL;
        for (size_t i = 0; i < table->wanted && is_unused; i++)
            is_unused = wanted[i].start != cell->start;
        if (is_unused)
            zc_pass_text(lexer, ZC_PASS_CELL, *cell);
    }
    pass_remark(lexer, row);
}

bool zc_take_row(zc_table_state *table, zc_notation *n)
{
    zc_source *const source = n->lexer.source;
    const char *line = zc_past_spaces(source->line);
    if (table->columns == 0 || zc_is_in(*line, "#%") || zc_starts(line, "//"))
        return false;
    zc_cells row;
    row.cell[0] = (zc_span){""};
    zc_row_form form = split_row(table, &row, source->line);
    if (row.count == 1 &&
        (!is_in_order(table) || (table->is_named && table->width == 2 && table->columns > 2)) &&
        zc_is_in(*line, "([")) {
        zc_split(&row, line + 1, ZC_LOOSELY);
        for (size_t i = 0; i < row.count; i++)
            row.cell[i] = zc_trimmed(row.cell[i], ")]");
        form = form_of(table, &row, false);
    }
    const bool is_labelled = form == ZC_FORM_INDEXED && zc_letter_at(row.cell->start);
    if (form == ZC_FORM_UNKNOWN ||
        (table->form != ZC_FORM_UNKNOWN && form != table->form && !is_labelled))
        return refuse_misfit(table, source, &row);
    zc_span wanted[ZC_SLOTS] = {{""}};
    for (size_t i = 0; i < table->wanted; i++)
        wanted[i] = row.cell[place_of(table, form, i)];
    if (!are_data(table, wanted))
        return false;
    table->form = is_labelled ? table->form : form;
    if (table->group_column > 0 && form != ZC_FORM_BARE &&
        table->group_column <= row.count - (form == ZC_FORM_INDEXED))
        note_group(table, &n->grouping, row.cell[table->group_column - (form == ZC_FORM_FULL)]);
    pass_unused(table, &n->lexer, &row, wanted);
    n->lexer.in_cell = true;
    const bool has_name = zc_letter_at(row.cell->start) && table->group_column != 1;
    read_cells(table, n, wanted, has_name ? row.cell[0] : zc_rest(""));
    n->lexer.in_cell = false;
    return true;
}
