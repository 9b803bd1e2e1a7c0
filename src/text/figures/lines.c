#include "text/figures/lines.h"

#include "text/figures/keys.h"
#include "text/figures/parser/words.h"

/* ---- Titles ---- */

typedef struct {
    size_t words, values, in_a_row, misspelt, least_width;
    int64_t depth;

    /* Of the last bracket */
    bool has_comma, has_value, has_prose, is_assigned;
} tally;

static bool is_value(const zc_token *token)
{
    if (token->kind == ZC_TOKEN_WORD)
        return (zc_stands_for_value(token->text) && !zc_is_label(token->text)) ||
               zc_is_among(token->text, " sqrt \\sqrt pi \\pi ");
    return token->kind == ZC_TOKEN_NUMBER || (token->kind == ZC_TOKEN_BAD && token->fault);
}

/* Returns whether the token shows the line to be data. */
static bool count_token(tally *t, const zc_token *token)
{
    if (is_value(token)) {
        t->values++;
        t->has_value = true;
        const bool is_factor = token->number.bottom > 1 && token->number.top == 1;
        return ++t->in_a_row >= t->least_width || (token->kind == ZC_TOKEN_NUMBER && is_factor);
    }
    if (token->kind == ZC_TOKEN_WORD && zc_call_of(token) == ZC_NO_CALL) {
        t->words++;
        t->in_a_row = 0;
        t->misspelt += zc_stands_for_value(token->text);
        t->has_prose = t->has_prose || !zc_is_label(token->text);
        return token[1].kind == ZC_TOKEN_IS && token[2].kind == ZC_TOKEN_NUMBER &&
               zc_coordinate_slot(token->text) >= 0;
    }
    t->has_comma = t->has_comma || token->kind == ZC_TOKEN_COMMA;
    t->depth += (token->kind == ZC_TOKEN_OPEN) - (token->kind == ZC_TOKEN_CLOSE);
    if (token->kind == ZC_TOKEN_OPEN)
        t->has_comma = t->has_value = t->has_prose = false;
    return token->kind == ZC_TOKEN_CLOSE && t->has_comma && !t->has_prose &&
           (t->has_value || t->is_assigned);
}

/* Data has a point's numbers in a row, or a point in brackets. A row that has lost a number has
 * more numbers than words, or a label of one letter. */
bool zc_is_title(zc_lexer *lexer, size_t least_width)
{
    const zc_token first = *zc_token_at(lexer);
    tally t = {.least_width = least_width,
               .is_assigned = zc_is_label(first.text) && zc_token_at(lexer)[1].kind == ZC_TOKEN_IS};
    for (const zc_token *token; (token = zc_token_at(lexer))->kind != ZC_TOKEN_END;
         zc_advance(lexer, 1)) {
        const bool separates = token->kind == ZC_TOKEN_COMMA || token->kind == ZC_TOKEN_IS;
        if (count_token(&t, token) || token->kind == ZC_TOKEN_BREAK || t.depth > ZC_MAX_NESTING ||
            (first.kind == ZC_TOKEN_OPEN && t.depth > 0 && separates))
            return false;
    }
    const bool starts_with_word = first.kind == ZC_TOKEN_WORD && first.text.length > 1;
    const bool is_misspelt = t.misspelt == t.words && t.words + t.values > 1;
    return t.depth == 0 && t.words > 0 && !is_misspelt &&
           (t.values == 0 || t.words >= t.values + (starts_with_word ? 0 : 2));
}

/* ---- Marks ---- */

/* Whether "1. " is the number of an item, and not the first coordinate as NumPy prints it. */
static bool is_item_number(const char *rest)
{
    if (!zc_starts_number(rest))
        return true;
    size_t count = 0;
    for (const char *at = rest; count < 30; count++) {
        const zc_span word = zc_next_word(&at, " \t,;");
        if (word.length == 0)
            break;
        if (count == 0 && (zc_end_of(word)[-1] == '.' || *at == ','))
            return zc_end_of(word)[-1] != '.';
        if (!zc_starts_number(word.start))
            return true;
    }
    return count % 3 == 0;
}

/* The length of 1. or 1) or (1) or [1] or [1,] or [[1]], or of a 1 before a bracket; or 0. */
static size_t number_length(const char *line, uint64_t *ordinal)
{
    const size_t opened = zc_starts(line, "[[") ? 2 : zc_is_in(*line, "([");
    const char *const after = zc_past_digits(line + opened);
    uint64_t number;
    if (!zc_parse_count(&number, zc_between(line + opened, after)))
        return 0;
    const char *const end = after + strspn(after, opened ? ",)]" : ".)");
    const char *const rest = zc_past_spaces(end);
    const zc_span closer = zc_between(after, end);
    const bool is_next = number <= 1 || number == *ordinal + 1;
    bool is_mark = rest > end && *rest;
    if (opened == 2)
        is_mark = zc_is_among(closer, " ]] ") && !*rest;
    else if (opened == 1)
        is_mark = is_mark && (zc_is_among(closer, " ,] ) ") ||
                              (zc_is_among(closer, " ] ") && is_next && !zc_is_in(*rest, "[=:")));
    else if (closer.length == 0)
        is_mark = is_mark && is_next && zc_is_in(*rest, "([{<");
    else
        is_mark = is_mark && closer.length == 1 && (*after == ')' || is_item_number(rest));
    *ordinal = is_mark ? number : *ordinal;
    return is_mark ? (size_t)(rest - line) : 0;
}

/* "Vertex 2" before a bracket. */
static size_t named_number_length(const char *line, uint64_t *ordinal)
{
    const char *at = line;
    while (zc_is_ascii_letter(*at))
        at++;
    const bool is_named =
        zc_is_among(zc_between(line, at), " vertex point corner figure cube ") && *at == ' ';
    const size_t length = is_named ? number_length(at + 1, ordinal) : 0;
    return length > 0 && zc_is_digit(at[1]) ? (size_t)(at + 1 - line) + length : 0;
}

char *zc_past_marks(char *line, zc_dash *dash, uint64_t *ordinal)
{
    line += strspn(line, " \t");

    /* A spreadsheet quotes a line that it took for one cell. */
    const size_t length = (size_t)zc_trimmed(zc_rest(line), " \t,;").length;
    if (length > 2 && zc_is_in(*line, "\"'") && zc_closing_quote(line) == line + length - 1) {
        line[length - 1] = '\0';
        line++;
    }
    *dash = ZC_NO_DASH;
    if (zc_is_in(*line, "-*+") && zc_is_in(line[1], " \t")) {
        const char *const rest = zc_past_spaces(line + 1);
        const bool is_zero = *rest == '0' && zc_is_in(rest[1], " \t,;");
        const bool may_be_sign =
            *line == '-' && (zc_is_digit(*rest) || zc_is_in(*rest, ".\\([{<")) && !is_zero;
        *dash = may_be_sign ? ZC_DOUBTFUL_DASH : ZC_HARMLESS_DASH;
        return line + (rest - line);
    }
    if (zc_is_ascii_letter(*line) && line[1] == ')')
        return line + 2;
    return line + (zc_is_ascii_letter(*line) ? named_number_length(line, ordinal)
                                             : number_length(line, ordinal));
}
