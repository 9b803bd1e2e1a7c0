/* Terms in lines of fields. Titles and a header may come before the first term, but not after. */
#include "text/cells.h"
#include "text/terms/formats.h"

enum { MOST_FIELDS = 24 };

static const char separators[] = " \t,;:=|&$\\";

typedef struct {
    zc_span field[MOST_FIELDS + 3]; /* empty after the last */
    uint32_t count;
} fields;

/* A comma is a separator unless the field is quoted, or `commas_group` digits. */
static zc_span next_field(const char **at, bool commas_group)
{
    const char *start = *at + strspn(*at, separators);
    const bool has_quote = *start == '"' || *start == '\'';
    const bool quoted = has_quote && strpbrk(start + 1, "\"'");
    start += has_quote;
    const size_t length = strcspn(start, quoted         ? "\"'"
                                         : commas_group ? " \t;:=|&$\\"
                                                        : separators);
    *at = start + length + (quoted && start[length]);
    return zc_trimmed(zc_between(start, start + length), " ,");
}

/* Commas group digits in a line whose first separator is none. Empty fields are left out. */
static void split(fields *f, const char *line, bool is_header)
{
    bool commas_group = false;
    for (f->count = 0; f->count < MOST_FIELDS && line[strspn(line, separators)];) {
        const zc_span field = next_field(&line, commas_group);
        commas_group = f->count == 0 ? !is_header && *line != ',' : commas_group;
        f->field[f->count] = field;
        f->count += field.length > 0;
    }
    for (uint32_t i = 0; i < 3; i++)
        f->field[f->count + i] = (zc_span){""};
}

static bool is_number(zc_span field)
{
    return field.length > 0 && zc_starts_number(field.start);
}

static zc_span whole(const char *line)
{
    return zc_trimmed(zc_between(line, strchr(line, '\0')), " \t");
}

/* ---- Equations ---- */

/* Past "a(1) =", "a[1] :=" or "a_{1} &=", with the index; NULL if none of them starts here. */
static const char *past_left_side(zc_span *index, const char *at)
{
    const char *const name = at;
    while (zc_letter_at(at) || (at > name && zc_is_digit(*at)))
        at += zc_is_digit(*at) ? 1 : zc_letter_at(at);
    const char *const open = zc_past_spaces(at);
    if (at == name || !zc_is_in(*open, "([_"))
        return NULL;
    const char *const start = zc_past_spaces(open + 1 + (*open == '_' && open[1] == '{'));
    *index = zc_between(start, start + strcspn(start, " \t)]}=:&"));
    const char *const sign = zc_end_of(*index) + strspn(zc_end_of(*index), " \t)]}&:");
    const bool has_sign = *sign == '=' || sign[-1] == ':' || zc_starts(sign - 2, ": ");
    return has_sign && !zc_is_among(*index, " n k ") ? zc_past_spaces(sign + (*sign == '=')) : NULL;
}

static void take_equations(zc_collector *c, const char *at)
{
    for (zc_span index; *(at += strspn(at, " \t,;.:$\\")) && !c->source->stopped;) {
        const char *const start = past_left_side(&index, at);
        if (!start) {
            zc_complain(c, c->source->line_number, whole(at), "is not of the form a(n) = v");
            return;
        }
        for (at = start;
             *at && !(zc_is_in(*at, " \t,;:$\\") && !(*at == ',' && zc_is_digit(at[1])));)
            at++;
        zc_collect_pair(c, index, zc_between(start, at));
    }
}

/* ---- Titles and headers ---- */

static void note_header(zc_collector *c, zc_term_rows *rows, const char *line)
{
    fields f;
    split(&f, line, true);
    uint32_t index = f.count, value = f.count, rank = 0;
    for (uint32_t i = 0; i < f.count; i++) {
        if (is_number(f.field[i]))
            return;
        if (zc_names_the_index(f.field[i]) && (index == f.count || f.field[index].length > 1))
            index = i;
        if (zc_names_the_value(c, f.field[i]) > rank)
            rank = zc_names_the_value(c, f.field[value = i]);
    }
    if (f.count == 2 && zc_is_label(f.field[0]) && zc_is_label(f.field[1]) && index == f.count)
        index = 0; /* V1 V2 */
    const char *const gap = zc_end_of(f.field[0]);
    if (f.count == 2 && index == f.count && gap[0] == ',' && gap[1] != ' ' &&
        zc_names_the_value(c, f.field[0]) && !zc_is_among(f.field[0], " term terms "))
        zc_complain(c, c->source->line_number, f.field[0], "heads values, and no column is 'n'");
    if (index == f.count || f.count < 2 || (rank == 0 && f.count > 2 && (index > 0 || f.count > 4)))
        return;
    zc_leave_out(c, whole(line), "a header");
    rows->columns = f.count;
    rows->index_column = index;
    rows->value_column = rank > 0 && value != index ? value : index == 0;
}

static bool is_heading(zc_span word)
{
    return zc_is_among(word, " table page sheet figure version part run section ");
}

/* For a line whose first field is no number. Only what the first term is can tell some titles. */
static bool is_spoilt_term(zc_term_rows *rows, const fields *f, const char *line, uint64_t number)
{
    const zc_span first = f->field[0];
    const uint32_t count = f->count;
    const bool is_odd = first.length == 1 || zc_stands_for_value(first) ||
                        !(zc_letter_at(first.start) || zc_is_in(*first.start, "%/"));
    const bool is_short = count == 2 || (count == 3 && is_number(f->field[2]));
    if (count <= 3 && (rows->columns > 0 || (is_odd && is_short && *first.start != '%')) &&
        (is_number(f->field[1]) || is_number(f->field[2])) && !zc_is_among(first, " n "))
        return true;
    if (zc_stands_for_value(first) && first.length > 1 &&
        (count == 1 || zc_stands_for_value(f->field[1])))
        return true;
    uint32_t numbers = 0;
    for (uint32_t i = 0; i < count; i++)
        numbers += is_number(f->field[i]);
    if (is_odd && count <= 5 && numbers >= 2 && !zc_is_among(first, " n % // "))
        return true;
    uint64_t index = UINT64_MAX;
    const bool ends_in_pair =
        count >= 3 && is_number(f->field[count - 1]) && zc_parse_count(&index, f->field[count - 2]);
    if (ends_in_pair && count == 3 && index <= 1)
        return true;
    if (ends_in_pair ||
        (count == 2 && is_number(f->field[1]) && !is_heading(first) && !strpbrk(line, ":="))) {
        rows->doubtful_line = number;
        rows->doubtful_index = ends_in_pair ? index : UINT64_MAX;
        snprintf(rows->doubtful, sizeof rows->doubtful, "%.*s", ZC_SHOWN(whole(line)));
    }
    return false;
}

static const char spoilt[] = "looks like a term, but cannot be read; start a comment with #";

void zc_check_titles(zc_collector *c, const zc_term_rows *rows, uint64_t first)
{
    if (rows->doubtful_line > 0 &&
        (rows->doubtful_index == UINT64_MAX || rows->doubtful_index + 1 == first))
        zc_complain(c, rows->doubtful_line, whole(rows->doubtful), spoilt);
}

/* ---- Rows ---- */

static void take_pair(zc_collector *c, zc_term_rows *rows, const fields *f)
{
    if (rows->row_fields == 0) {
        rows->row_fields = f->count;
        rows->is_indexed = rows->columns > 0 && f->count == rows->columns + 1 &&
                           is_number(f->field[rows->columns]);
    }
    const bool is_indexed = rows->is_indexed;
    const bool is_full =
        f->count == rows->columns + is_indexed && (rows->columns > 2 || is_indexed);
    if (rows->columns > 0 && is_full) {
        zc_collect_pair(c, f->field[rows->index_column + is_indexed],
                        f->field[rows->value_column + is_indexed]);
        return;
    }
    const bool swapped = rows->columns == 2 && rows->value_column < rows->index_column;
    const bool needs_more = rows->columns > 0 && rows->row_fields > 2 &&
                            (is_indexed || rows->index_column + rows->value_column > 1);
    const zc_span extra = f->field[2];
    if (needs_more && f->count < rows->row_fields)
        zc_complain(c, c->source->line_number, f->field[0], "starts a row that lacks a value");
    else if (extra.length > 0 && is_number(f->field[0]) && is_number(f->field[1]) &&
             (rows->columns < 3 || is_number(extra)))
        zc_complain(c, c->source->line_number, extra, "is a third value; a line is 'n a(n)'");
    else
        zc_collect_pair(c, f->field[swapped && f->count > 1], f->field[!swapped || f->count == 1]);
    if (extra.length > 0)
        zc_leave_out(c, zc_between(extra.start, zc_end_of(f->field[f->count - 1])), "a remark");
}

static bool is_last_row(zc_source *source)
{
    bool ruled;
    return !zc_row_ahead(source, &ruled);
}

static zc_row_format format_of(const zc_term_rows *rows, zc_source *source, const fields *f,
                               const char *line)
{
    if (rows->columns > 0)
        return ZC_PAIRS;
    if (f->count == 1)
        return strchr(line, ',') ? ZC_LIST : ZC_ONE_A_LINE;
    const bool has_many = f->count > 3 && is_number(f->field[2]) && is_number(f->field[3]);
    return has_many || (f->count == 3 && strchr(line, ',') && is_last_row(source)) ? ZC_LIST
                                                                                   : ZC_PAIRS;
}

static void take_values(zc_collector *c, zc_term_rows *rows, const char *line)
{
    zc_claim claim = {0};
    if (rows->has_ended)
        zc_complain(c, c->source->line_number, whole(line),
                    "follows dots, which stand for values that are left out");
    else if (rows->format == ZC_LIST)
        zc_collect_list(c, line);
    else if (zc_parse_value(c, &claim, zc_trimmed(whole(line), " \t\",;|")))
        zc_collect(c, claim, true);
    rows->has_ended = strstr(line, "..") || strstr(line, "\xe2\x80\xa6");
}

/* Past "A098928:" or "a(n) =" before a list, or R's [1] before one; NULL if there is none. */
static char *past_list_label(zc_collector *c, char *line, bool is_first)
{
    char *const after = line + strspn(line, "[0123456789");
    if (*line == '[' && *after == ']')
        return !is_first || strchr(zc_trimmed(whole(after + 1), " ").start, ' ') ? after + 1 : NULL;
    char *const sign = line + strcspn(line, ":=");
    if (!is_first || !*sign || !zc_letter_at(line) || sign > line + 12 ||
        zc_is_among(zc_trimmed(zc_between(line, sign), " "), " n "))
        return NULL;
    fields f;
    split(&f, sign + 1, true);
    bool are_numbers = f.count >= 4;
    for (uint32_t i = 0; i < 4 && are_numbers; i++)
        are_numbers = zc_trimmed(f.field[i], "0123456789.").length == 0;
    if (are_numbers)
        zc_leave_out(c, zc_between(line, sign), "a label");
    return are_numbers ? sign + 1 : NULL;
}

/* Blanks brackets, R's [1,] and the names in "n = 1, value = 0". */
static void blank_wrapping(zc_collector *c, char *line)
{
    const char *const after = zc_past_digits(line + 1);
    if (*line == '[' && zc_starts(after, ",]"))
        memset(line, ' ', (size_t)(after + 2 - line));
    const bool has_names = *line == 'n' && *zc_past_spaces(line + 1) == '=' && !strstr(line, "..");
    for (char *at = line; has_names && (at = strchr(at, '=')) != NULL; at++) {
        char *name = at;
        while (name > line && !zc_is_digit(name[-1]) && name[-1] != '=')
            name--;
        zc_leave_out(c, zc_between(name, at), "a name");
        memset(name, ' ', (size_t)(at - name));
    }
    for (char *at = line; (at = strpbrk(at, "{}[]()`")) != NULL;)
        *at = ' ';
}

/* pandas heads two unnamed columns with 0 and 1, after an index. */
static bool is_numbered_header(zc_term_rows *rows, zc_source *source, const char *line)
{
    fields f;
    bool ruled;
    split(&f, line, true);
    if (strcmp(line, ",0") == 0) /* of a series */
        return true;
    const bool is_candidate =
        f.count == 2 && zc_is_among(f.field[0], " 0 ") && zc_is_among(f.field[1], " 1 ");
    const char *const below = is_candidate ? zc_row_ahead(source, &ruled) : NULL;
    if (below)
        split(&f, below, true);
    if (below && f.count == 3)
        *rows = (zc_term_rows){.columns = 2, .value_column = 1};
    return below && f.count == 3;
}

void zc_read_term_line(zc_collector *c, zc_term_rows *rows, char *line)
{
    const bool is_first = rows->format == ZC_NO_ROWS && c->claims.count == 0;
    zc_span index;
    if (past_left_side(&index, line + (*line == '$')) &&
        (!is_first || strpbrk(index.start, "0123456789"))) {
        rows->format = is_first ? ZC_PAIRS : rows->format;
        take_equations(c, line);
        return;
    }
    const char *const list = past_list_label(c, line, is_first);
    rows->format = list && is_first ? ZC_LIST : rows->format;
    if (rows->format >= ZC_ONE_A_LINE) {
        take_values(c, rows, list ? list : line);
        return;
    }
    if (is_first && rows->columns == 0 && is_numbered_header(rows, c->source, line))
        return;
    const uint32_t columns = rows->columns;
    if (is_first)
        note_header(c, rows, line);
    blank_wrapping(c, line);
    fields f;
    split(&f, line, false);
    if (f.count == 0 || rows->columns != columns)
        return;
    const bool has_index =
        rows->columns > 2 &&
        is_number(f.field[rows->index_column < f.count ? rows->index_column : 0]);
    if (is_first && !is_number(f.field[0]) && !has_index) {
        if (is_spoilt_term(rows, &f, line, c->source->line_number))
            zc_complain(c, c->source->line_number, whole(line), spoilt);
        zc_leave_out(c, whole(line), "a title");
        return;
    }
    rows->format = is_first ? format_of(rows, c->source, &f, line) : rows->format;
    if (rows->format >= ZC_ONE_A_LINE)
        take_values(c, rows, line);
    else
        take_pair(c, rows, &f);
}
