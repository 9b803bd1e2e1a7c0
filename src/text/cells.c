#include "text/cells.h"

#include "array.h"

static const char loose_delimiters[] = " \t,;|&";

static const char *end_of_row(const char *line)
{
    const char *end = strchr(line, '\0');
    const char *const ending = strstr(line, "\\\\");
    if (ending && !strpbrk(ending, "&,;0123456789"))
        end = ending;
    return zc_end_of(zc_trimmed(zc_between(line, end), " "));
}

/* `*ends_row` says whether a comment ends the cell. */
static const char *end_of_cell(const char *at, const char *end, char delimiter, bool *ends_row)
{
    const char *const start = zc_past_spaces(at);
    const char *quote = start < end && *start == '"' && !(delimiter == '\t' && *at == '\t')
                            ? zc_closing_quote(start)
                            : NULL;
    while (quote && quote[1] == '"')
        quote = zc_closing_quote(quote + 1);
    int32_t depth = 0;
    for (at = quote && quote < end ? quote : at; at < end; at++) {
        if (zc_is_digit(*at))
            continue;
        *ends_row = zc_starts(at, " #") || zc_starts(at, " // ") || zc_starts(at, " % ");
        *ends_row = *ends_row && (delimiter == ZC_LOOSELY || at[2] != delimiter); /* "Row #,x,y" */
        const bool delimits =
            delimiter == ZC_LOOSELY ? zc_is_in(*at, loose_delimiters) : *at == delimiter;
        if (*ends_row || (delimits && depth <= 0))
            break;
        depth += zc_is_in(*at, "([{") - zc_is_in(*at, ")]}");
    }
    return at;
}

void zc_split(zc_cells *cells, const char *line, char delimiter)
{
    const char *at = line, *end = end_of_row(line);
    if (delimiter == '|' && *zc_past_spaces(line) == '|') {
        at = zc_past_spaces(line) + 1;
        end -= end > at && end[-1] == '|';
    }
    bool ends_row = false;
    for (cells->count = 0; at <= end && !ends_row; at++) {
        const char *const start = at;
        at = end_of_cell(at, end, delimiter, &ends_row);
        if (delimiter == ZC_LOOSELY && at == start)
            continue;
        if (cells->count == ZC_MOST_CELLS) {
            cells->count = 0;
            return;
        }
        cells->cell[cells->count++] = zc_trimmed(zc_between(start, at), " \t\"'$");
    }
}

char zc_delimiter_of(const char *line)
{
    static const char delimiters[] = "&|\t;, ";
    const char *best = strchr(delimiters, ZC_LOOSELY);
    bool is_quoted = false;
    for (const char *at = line; *at; at++) {
        const char *const found = is_quoted ? NULL : strchr(delimiters, *at);
        is_quoted = is_quoted != (*at == '"');
        best = found && found < best ? found : best;
    }
    return *best;
}

bool zc_is_rule(const char *line)
{
    const size_t length = strspn(line, " \t,;|&:=+-_*~\"`");
    const zc_span drawn = zc_trimmed(zc_between(line, line + length), " \t");
    return line[length] == '\0' && !(drawn.length == 1 && zc_is_in(*drawn.start, "+-*"));
}

const char *zc_row_ahead(zc_source *source, bool *ruled)
{
    *ruled = false;
    size_t place = 0;
    for (uint32_t i = 0; i < 4; i++) {
        const char *const line = zc_line_ahead(source, &place);
        const char *const start = line ? zc_past_spaces(line) : NULL;
        if (!line || !(zc_is_rule(line) || (*start == '\\' && !strchr(line, '&'))))
            return line;
        *ruled = *ruled || strstr(line, "--");
    }
    return NULL;
}

bool zc_names_an_index(zc_span name)
{
    return name.length == 0 || zc_mentions(name, "unnamed") ||
           zc_is_among(name,
                       " # {} id idx index level_0 row no no. nr nr. number name label vertex "
                       "point corner ");
}

/* Past 4x3, 4 * 3, 4-element or "4 rows x 3 columns"; NULL if none of them starts here. */
static const char *past_size(const char *at)
{
    const char *const after = zc_past_digits(at), *const sign = zc_past_spaces(after);
    if (after == at)
        return NULL;
    if (zc_starts(after, "-element") || (zc_starts(after, " rows ") && strstr(after, " columns")))
        return after[0] == '-' ? after + 8 : strstr(after, " columns");
    const char *const second = zc_is_in(*sign, "x*") ? zc_past_spaces(sign + 1) : "";
    return zc_is_digit(*second) ? zc_past_digits(second) : NULL;
}

const char *zc_past_banner(const char *line)
{
    const char *at = zc_past_spaces(line);
    if (zc_starts(at, "[,"))
        return at[strspn(at, "[],0123456789 \t")] == '\0' &&
                       zc_end_of(zc_trimmed(zc_rest(at), " \t"))[-1] == ']'
                   ? ""
                   : NULL;
    const char *name_end = at;
    while (zc_is_ascii_letter(*name_end) || (name_end > at && zc_is_in(*name_end, "_0123456789")))
        name_end++;
    const bool is_named = name_end > at && *zc_past_spaces(name_end) == '=';
    const char *rest =
        past_size(is_named ? zc_past_spaces(zc_past_spaces(name_end) + 1) : at + (*at == '['));
    if (!rest ||
        !(zc_is_ascii_letter(*zc_past_spaces(rest)) || (is_named && !*zc_past_spaces(rest))))
        return NULL;
    const char *const words = rest;
    bool has_number = false;
    zc_span last = {""};
    for (zc_span word; (word = zc_next_word(&rest, " \t,;([{")).length > 0; last = word)
        has_number = has_number || zc_starts_number(word.start);
    return !has_number || zc_end_of(last)[-1] == ':' ? words : NULL;
}

const char *zc_past_prompt(const char *line)
{
    static const char *const prompts[] = {">>>",   ">> ",    "> ",   "? ",
                                          "sage:", "julia>", "gp >", "octave>"};
    const char *const at = zc_past_spaces(line);
    for (size_t i = 0; i < ZC_LENGTH(prompts); i++)
        if (zc_starts(at, prompts[i]))
            return at + strlen(prompts[i]);
    const bool is_maxima = zc_starts(at, "(%o") || zc_starts(at, "(%i");
    return is_maxima && *zc_past_digits(at + 3) == ')' ? zc_past_digits(at + 3) + 1 : line;
}
