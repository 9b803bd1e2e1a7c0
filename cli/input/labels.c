#include "input/labels.h"

#include <string.h>
#include <strings.h>

const char *figure_field(const label_filter *filter, char *line)
{
    if (filter->csv_column == 0)
        return line;
    const char *start = line;
    bool quoted = false;
    size_t column = 1;
    for (char *at = line; *at; at++) {
        quoted ^= *at == '"';
        if (quoted || !strchr(",;\t", *at))
            continue;
        if (column++ == filter->csv_column) {
            *at = '\0';
            break;
        }
        start = at + 1;
    }
    return column < filter->csv_column || line[*line == '"'] == '#' ? line : start;
}

static bool mentions(const token *item, const char *word)
{
    const size_t length = strlen(word);
    for (size_t i = 0; i + length <= (size_t)item->length; i++)
        if (strncasecmp(item->text + i, word, length) == 0)
            return true;
    return false;
}

static void note_word(label_filter *filter, const token *item)
{
    static const char *const of_points[] = {"vertices", "points", "triangle", NULL};
    if (is_one_of(item, of_points))
        filter->by_label = READ_POINTS;
    else if (mentions(item, "matrix"))
        filter->by_label = READ_MATRIX;
}

/* ---- Titles ---- */

/* A line of data has three numbers in a row; one that has lost a number has more numbers than
 * words, or a label of one letter. */
static bool is_title(const token_list *tokens)
{
    size_t words = 0, numbers = 0, in_a_row = 0;
    int64_t depth = 0;
    for (const token *item = tokens->items; item->kind != TOKEN_END; item++) {
        const bool is_value =
            item->kind == TOKEN_NUMBER || (item->kind == TOKEN_BAD && item->length > 1);
        words += item->kind == TOKEN_WORD;
        numbers += is_value;
        in_a_row = item->kind == TOKEN_WORD ? 0 : in_a_row + is_value;
        depth += (item->kind == TOKEN_OPEN) - (item->kind == TOKEN_CLOSE);
        const bool is_factor = item->kind == TOKEN_NUMBER && item->bottom > 1 && item->top == 1;
        if (in_a_row >= 3 || is_factor)
            return false;
    }
    const token *const first = tokens->items;
    const bool starts_with_word = first->kind == TOKEN_WORD && first->length > 1;
    return depth == 0 && words > 0 &&
           (numbers == 0 || words >= numbers + (starts_with_word ? 0 : 2));
}

/* The column of a header that has this word, counted from 1; 0 if none has. With NULL, the last. */
static size_t column_of(const token_list *tokens, const char *word)
{
    size_t column = 0;
    for (const token *item = tokens->items; item->kind != TOKEN_END; item++) {
        column += item->kind == TOKEN_WORD;
        if (word && is_word(item, word))
            return column;
    }
    return word ? 0 : column;
}

static void note_coordinates(label_filter *filter, const token_list *tokens)
{
    const bool numbered = column_of(tokens, "x1") > 0;
    size_t column[MOST_COORDINATES] = {0}, found = 0;
    for (; found < (numbered ? MOST_COORDINATES : 3); found++) {
        const char name[] = {"xyz"[found % 3], (char)(numbered ? '1' + found / 3 : 0), '\0'};
        const size_t counted = column_of(tokens, name);
        if (counted == 0)
            break;
        column[found] = counted - 1;
    }
    if (found > 0 && found % 3 == 0 && (found > 6 || !numbered)) {
        filter->columns = column_of(tokens, NULL);
        filter->coordinates = found;
        memcpy(filter->column, column, sizeof column);
    }
}

size_t place_in_row(const label_filter *filter, size_t numbers, size_t i)
{
    if (numbers == filter->columns)
        return filter->column[i];
    if (numbers != filter->coordinates)
        return i;

    /* The other columns hold no numbers. */
    size_t before = 0;
    for (size_t j = 0; j < numbers; j++)
        before += filter->column[j] < filter->column[i];
    return before;
}

static void note_columns(label_filter *filter, const token_list *tokens)
{
    note_coordinates(filter, tokens);
    if (column_of(tokens, "alpha0") || column_of(tokens, "zeta"))
        filter->csv_column =
            column_of(tokens, filter->chosen == READ_MATRIX ? "matrix" : "vertices");
    if (filter->columns || filter->csv_column)
        filter->by_header = READ_POINTS;
}

bool take_title(label_filter *filter, const token_list *tokens)
{
    if (!is_title(tokens))
        return false;
    for (const token *item = tokens->items; item->kind != TOKEN_END; item++)
        note_word(filter, item);
    note_columns(filter, tokens);
    return true;
}

/* ---- Labels and keys ---- */

/* Whether the value after "key =" is one item that stands alone. */
static bool is_lone_value(const token *value)
{
    const token *const after = value + 1 + (value[1].kind == TOKEN_COMMA);
    return value->kind != TOKEN_OPEN && value->kind != TOKEN_END &&
           (after->kind == TOKEN_END || after->kind == TOKEN_CLOSE ||
            (after->kind == TOKEN_WORD && after[1].kind == TOKEN_IS));
}

static bool skips_value(label_filter *filter, const token *key)
{
    static const char *const of_one_value[] = {
        "side",           "m",     "n",     "d",      "r",     "s",    "k",     "shape",
        "scale",          "csl",   "angle", "alpha0", "alpha", "beta", "gamma", "side_squared",
        "lattice_points", "sigma", NULL};
    static const char *const of_a_list[] = {"k_values", "quaternion", "ehrhart", "axis",
                                            "zeta",     "eta",        "normal",  NULL};
    if (is_one_of(key, of_one_value) && is_lone_value(key + 2)) {
        filter->in_records = true;
        return true;
    }
    if (key[2].kind != TOKEN_OPEN)
        return false;
    const reading holds = is_word(key, "vertices") ? READ_POINTS
                          : is_word(key, "matrix") ? READ_MATRIX
                                                   : READ_EITHER;
    if (filter->in_records && filter->kept == READ_EITHER)
        filter->kept = filter->chosen != READ_EITHER ? filter->chosen : holds;
    if (filter->in_records && (holds != READ_EITHER ? holds != filter->kept : is_word(key, "cube")))
        return true;
    return is_one_of(key, of_a_list);
}

/* How many tokens from here are a label, with its value if that is no figure. */
static size_t label_length(label_filter *filter, const token *item, bool is_first)
{
    if (item->kind == TOKEN_WORD && item[1].kind == TOKEN_IS && skips_value(filter, item)) {
        filter->skipped_depth = item[2].kind == TOKEN_OPEN;
        return 3;
    }
    if (item->kind == TOKEN_WORD || item->kind == TOKEN_OPEN)
        note_word(filter, item);

    /* Out[3]=, "1: " and a bullet */
    if (item->kind == TOKEN_OPEN && item[1].kind == TOKEN_NUMBER && item[2].kind == TOKEN_CLOSE &&
        item[3].kind == TOKEN_IS)
        return 4;
    if ((item->kind == TOKEN_WORD || item->kind == TOKEN_NUMBER) && item[1].kind == TOKEN_IS)
        return 2;
    if (is_first && item->kind == TOKEN_BAD && strncmp(item->text, "- ", 2) == 0 &&
        item[1].kind == TOKEN_OPEN)
        return 1;
    return item->kind == TOKEN_IS;
}

/* The "3, 3," of Matrix(3, 3, [...]). */
static bool is_dimension(const token *item, const token *kept, size_t count)
{
    if (count < 2 || kept[count - 1].kind != TOKEN_OPEN || !is_word(&kept[count - 2], "matrix"))
        return false;
    return item->kind == TOKEN_NUMBER && item[2].kind == TOKEN_NUMBER && item[4].kind == TOKEN_OPEN;
}

void drop_labels(label_filter *filter, token_list *tokens)
{
    /* A record's vertices say more than its matrix, whichever comes first. */
    if (filter->kept == READ_EITHER && column_of(tokens, "alpha0") &&
        column_of(tokens, "vertices")) {
        filter->in_records = true;
        filter->kept = filter->chosen != READ_EITHER ? filter->chosen : READ_POINTS;
    }
    size_t kept = 0;
    for (size_t i = 0; i < tokens->count;) {
        const token *const item = &tokens->items[i];
        if (filter->skipped_depth > 0) {
            filter->skipped_depth += (item->kind == TOKEN_OPEN) - (item->kind == TOKEN_CLOSE);
            i++;
            continue;
        }
        const size_t length =
            is_dimension(item, tokens->items, kept) ? 4 : label_length(filter, item, i == 0);
        if (length == 0)
            tokens->items[kept++] = *item;
        i += length == 0 ? 1 : length;
    }
    cut_tokens(tokens, kept);
}
