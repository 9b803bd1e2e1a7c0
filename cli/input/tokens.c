#include "input/tokens.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "common/numbers.h"

bool is_word(const token *item, const char *word)
{
    return item->kind == TOKEN_WORD && strlen(word) == (size_t)item->length &&
           strncasecmp(item->text, word, (size_t)item->length) == 0;
}

bool is_one_of(const token *item, const char *const *words)
{
    while (*words && !is_word(item, *words))
        words++;
    return *words != NULL;
}

static bool is_digit(char c)
{
    return isdigit((unsigned char)c) != 0;
}

static bool is_letter(char c)
{
    return isalpha((unsigned char)c) || (unsigned char)c >= 0x80;
}

static bool starts(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *past_spaces(const char *at)
{
    return at + strspn(at, " \t");
}

/* Past `closer`, or at the end if there is none. */
static const char *past(const char *at, const char *closer)
{
    const char *const found = strstr(at, closer);
    return found ? found + strlen(closer) : at + strlen(at);
}

/* ---- Numbers ---- */

static bool starts_number(const char *at)
{
    at += *at == '-' || *at == '+';
    return is_digit(at[*at == '.']);
}

/* All that hangs together, so that 3x, 5% or 2024-01-02 is one bad value and not a good one. */
static const char *past_number(const char *at)
{
    for (at += *at != '\0'; is_digit(*at) || is_letter(*at) || (*at && strchr("._^%", *at)) ||
                            (*at && strchr("+-:", *at) && is_digit(at[1]));)
        at++;
    return at;
}

typedef struct {
    const char *start, *end;
} span;

static span number_at(const char *at)
{
    at = past_spaces(at);
    return (span){at, starts_number(at) ? past_number(at) : at};
}

static void set_value(token *item, span top, span bottom, bool negated)
{
    mpq_t value;
    mpq_init(value);
    number_kind kind = parse_number(mpq_numref(value), top.start, (size_t)(top.end - top.start));
    if (kind == WHOLE && bottom.start)
        kind = parse_number(mpq_denref(value), bottom.start, (size_t)(bottom.end - bottom.start));
    if (kind == WHOLE && mpz_sgn(mpq_denref(value)) == 0)
        kind = NOT_A_NUMBER;
    if (kind == WHOLE && bottom.start)
        mpq_canonicalize(value);
    if (kind != WHOLE)
        item->fault = kind == NOT_WHOLE ? "is not a whole number" : "is not a number";
    else if (mpz_cmpabs_ui(mpq_numref(value), ZC_MAX_COORDINATE) > 0 ||
             mpz_cmp_ui(mpq_denref(value), ZC_MAX_COORDINATE) > 0)
        item->fault = "is past the limit of 10^15 for a coordinate";
    item->kind = item->fault ? TOKEN_BAD : TOKEN_NUMBER;
    item->top = item->fault ? 0 : mpz_get_si(mpq_numref(value)) * (negated ? -1 : 1);
    item->bottom = item->fault ? 1 : mpz_get_si(mpq_denref(value));
    mpq_clear(value);
}

static const char *scan_number(token *item, const char *at)
{
    const span top = number_at(at);
    const char *const slash = past_spaces(top.end);
    const span bottom = *slash == '/' ? number_at(slash + 1 + starts(top.end, "//")) : (span){0};
    const bool is_fraction = bottom.end != bottom.start;
    set_value(item, top, is_fraction ? bottom : (span){0}, false);
    return is_fraction ? bottom.end : top.end;
}

/* \frac{a}{b} or Fraction(a, b), perhaps after a minus sign. NULL if it is neither. */
static const char *scan_written_fraction(token *item, const char *at)
{
    static const char *const forms[][3] = {{"\\frac{", "}{", "}"},  {"\\dfrac{", "}{", "}"},
                                           {"\\tfrac{", "}{", "}"}, {"Fraction(", ",", ")"},
                                           {"Rational(", ",", ")"}, {"Rational[", ",", "]"}};
    const bool negated = *at == '-';
    at = negated ? past_spaces(at + 1) : at;
    for (size_t i = 0; i < ZC_LENGTH(forms); i++) {
        if (!starts(at, forms[i][0]))
            continue;
        const span top = number_at(at + strlen(forms[i][0]));
        const char *const middle = past_spaces(top.end);
        const span bottom =
            number_at(starts(middle, forms[i][1]) ? middle + strlen(forms[i][1]) : top.end);
        set_value(item, top, bottom, negated);
        return past(bottom.end, forms[i][2]);
    }
    return NULL;
}

/* ---- The rest. These leave the kind as TOKEN_END for what means nothing. ---- */

/* With any subscript, as in T_{13}. */
static const char *scan_word(token *item, const char *at)
{
    item->kind = TOKEN_WORD;
    for (at++; is_letter(*at) || is_digit(*at) || *at == '_' ||
               ((*at == '-' || *at == '.') && is_letter(at[1]));)
        at = starts(at, "_{") ? past(at, "}") : at + 1;
    return at;
}

static const char *scan_latex(token *item, const char *at)
{
    if (starts(at, "\\\\")) {
        item->kind = TOKEN_SEMICOLON;
        return at + 2;
    }
    if (starts(at, "\\begin{") || starts(at, "\\end{")) {
        item->kind = at[1] == 'b' ? TOKEN_OPEN : TOKEN_CLOSE;
        const bool has_columns = starts(at, "\\begin{array}{") || starts(at, "\\begin{tabular}{");
        return past(has_columns ? past(at, "}") : at, "}");
    }
    if (starts(at, "\\cdot") || starts(at, "\\times"))
        item->kind = TOKEN_TIMES;
    if (at[1] && strchr(",;:![]()", at[1])) /* spacing, and the bounds of a formula */
        return at + 2;
    for (at++; isalpha((unsigned char)*at);)
        at++;
    return at;
}

static token_kind kind_of_sign(char c)
{
    static const struct {
        const char *signs;
        token_kind kind;
    } table[] = {{"([{<", TOKEN_OPEN},     {")]}>", TOKEN_CLOSE},  {",&", TOKEN_COMMA},
                 {"|", TOKEN_BAR},         {";", TOKEN_SEMICOLON}, {"=:", TOKEN_IS},
                 {"*", TOKEN_TIMES},       {"/", TOKEN_OVER},      {"~", TOKEN_TRANSPOSE},
                 {" \t\"'`$._", TOKEN_END}};
    for (size_t i = 0; i < ZC_LENGTH(table); i++)
        if (strchr(table[i].signs, c))
            return table[i].kind;
    return TOKEN_BAD;
}

static const char *scan(token *item, const char *at)
{
    const char *const after_fraction =
        strchr("-\\FR", *at) ? scan_written_fraction(item, at) : NULL;
    if (after_fraction)
        return after_fraction;
    if (starts_number(at))
        return scan_number(item, at);
    if (starts(at, "/*") || starts(at, "(*"))
        return past(at + 2, *at == '/' ? "*/" : "*)");
    if (starts(at, "--") || starts(at, ">>>")) /* a rule, or Python's prompt */
        return at + strspn(at, "->");
    if (starts(at, "^T") || starts(at, "^{T}") || starts(at, "^\\top") || starts(at, ".T")) {
        item->kind = TOKEN_TRANSPOSE;
        return at + (at[1] == 'T' ? 2 : at[1] == '{' ? 4 : 5);
    }
    if (starts(at, "_{"))
        return past(at, "}");
    if (*at == '\\')
        return scan_latex(item, at);
    if (is_letter(*at) || *at == '%')
        return scan_word(item, at);
    item->kind = kind_of_sign(*at);
    item->fault = "is not understood here";
    return at + 1 + starts(at, ":=");
}

/* PARI's "%1 = " is a label, and its comments start a line with two backslashes. */
static bool starts_comment(const char *at, bool is_first)
{
    if (*at == '%')
        return !is_digit(at[1]);
    return *at == '#' || starts(at, "//") ||
           (is_first && starts(at, "\\\\") && is_letter(*past_spaces(at + 2)));
}

void cut_tokens(token_list *tokens, size_t count)
{
    tokens->count = count;
    for (size_t i = 0; i < LOOKAHEAD; i++)
        tokens->items[count + i] = (token){TOKEN_END, .text = ""};
}

bool tokenise(token_list *tokens, const char *line)
{
    for (size_t count = 0;;) {
        token *const items =
            zc_grow(tokens->items, &tokens->capacity, count + LOOKAHEAD, sizeof *items);
        if (!items)
            return false;
        tokens->items = items;
        if (*line == '\0' || starts_comment(line, count == 0)) {
            tokens->has_comment = *line != '\0';
            cut_tokens(tokens, count);
            return true;
        }
        items[count] = (token){TOKEN_END, .text = line};
        line = scan(&items[count], line);
        items[count].length = (int32_t)(line - items[count].text);
        count += items[count].kind != TOKEN_END;
    }
}
