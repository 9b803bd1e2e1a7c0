#include "text/tokens.h"

#include "array.h"
#include "text/scan.h"
#include "utf8.h"

static const char not_understood[] = "is not understood here";

/* ---- Strings ---- */

/* Only numbers, separators and balanced brackets, as in a CSV cell that holds a whole figure. */
static bool holds_numbers(zc_span inside)
{
    int32_t depth = 0;
    bool has_digit = false;
    for (const char *at = inside.start; at < zc_end_of(inside) && depth >= 0; at++) {
        if (!zc_is_digit(*at) && !zc_is_in(*at, "+-.,;/eE \t()[]{}\xc2\xb1"))
            return false;
        has_digit = has_digit || zc_is_digit(*at);
        depth += zc_is_in(*at, "([{") - zc_is_in(*at, ")]}");
    }
    return has_digit && depth == 0 && !zc_is_ascii_letter(*inside.start);
}

/* "1,000" and "1,000,000" are grouped, "0,5" has a decimal comma, and "1,100,200" is a point. */
static bool parse_with_commas(zc_token *token, zc_span inside)
{
    char plain[48];
    const char *const comma = memchr(inside.start, ',', (size_t)inside.length);
    if (!comma || (size_t)inside.length >= sizeof plain)
        return false;
    snprintf(plain, sizeof plain, "%.*s", inside.length, inside.start);
    const bool is_single = strrchr(plain, ',') == strchr(plain, ',');
    if (!is_single && !strstr(plain, ",0"))
        return false;
    const zc_span text = {plain, inside.length};
    if (plain[*plain == '-'] != '0' && !zc_parse_number(&token->number, text))
        return true;
    plain[comma - inside.start] = '.';
    return !zc_parse_number(&token->number, text);
}

static const char *scan_string(zc_lexer *lexer, zc_token *token, const char *at)
{
    bool *const lacks_quote = &lexer->lacks_quote[*at == '"'];
    const char *const end = *lacks_quote ? NULL : zc_closing_quote(at);
    *lacks_quote = !end;
    if (!end)
        return at + 1;
    const zc_span inside = zc_trimmed(zc_between(at + 1, end), " \t");
    const char *const after = zc_past_spaces(end + 1);
    const bool is_key = *after == ':' || *after == '=' || zc_starts(after, "->");
    token->text = inside;
    token->quoted = true;
    if (is_key || inside.length == 0 ||
        !(zc_starts_number(inside.start) || zc_is_in(*inside.start, "([{\xc2"))) {
        token->kind = ZC_TOKEN_WORD;
    } else if (parse_with_commas(token, inside)) {
        token->kind = ZC_TOKEN_NUMBER;
    } else if (!zc_starts_number(inside.start) ||
               zc_scan_number(token, inside.start) != zc_end_of(inside)) {
        zc_set_number(token, "is not a number");
        if (!holds_numbers(inside))
            return end + 1;
        *token = (zc_token){.kind = ZC_TOKEN_OPEN, .bracket = '"', .spaced = true};
        lexer->quote_end = end;
        return at + 1;
    }
    return end + 1;
}

/* ---- Comments ---- */

/* Mathematica's //Transpose acts on what stands before it, and //MatrixForm= ends a label. */
static const char *scan_postfix(zc_token *token, const char *at)
{
    const char *const name = zc_past_spaces(at + 2);
    if (!zc_is_ascii_letter(*name))
        return NULL;
    zc_token word = {0};
    const char *const end = zc_scan_word(&word, name);
    const zc_span text = zc_between(name, end);
    if (*end == '=' && zc_mentions(text, "form"))
        return end;
    if (*name > 'Z' || !zc_is_among(text, " transpose inverse reverse minus ") ||
        (*zc_past_spaces(end) && !zc_is_in(*zc_past_spaces(end), "/;")))
        return NULL;
    token->kind = ZC_TOKEN_METHOD;
    token->text = text;
    return end;
}

/* PARI's "%1 = " is a label, and its comments start a line with two backslashes. */
static bool starts_comment(const zc_lexer *lexer, const char *at)
{
    if (*at == '%')
        return !zc_is_digit(at[1]) || lexer->last == ZC_TOKEN_CLOSE;
    return *at == '#' || zc_starts(at, "//") ||
           (lexer->last == ZC_TOKEN_END && zc_starts(at, "\\\\") &&
            zc_letter_at(zc_past_spaces(at + 2)));
}

/* After a value, // and % may be Python's or Mathematica's operators. */
static const char *scan_comment(zc_lexer *lexer, zc_token *token, const char *at)
{
    const bool after_bracket = lexer->last == ZC_TOKEN_CLOSE || lexer->last == ZC_TOKEN_METHOD ||
                               lexer->last == ZC_TOKEN_TRANSPOSE;
    const zc_span text = zc_between(at, at + strcspn(at, "#"));
    const char *const rest = zc_past_spaces(at + 1 + (*at == '/'));
    const bool is_number = zc_starts_number(rest + (*rest == '(')) &&
                           rest + strspn(rest, "0123456789.e+-*/()[]{},; \t") == zc_end_of(text);
    const zc_span word = zc_trimmed(zc_between(rest, zc_end_of(text)), " \t;");
    const bool is_function =
        *at == '/' && *rest >= 'A' && *rest <= 'Z' && !memchr(word.start, ' ', (size_t)word.length);
    if (*at != '#' && after_bracket && (is_number || is_function))
        zc_set_number(token, "may be an operator or a comment; give the result, or comment with #");
    else if (*at != '#' && (after_bracket || lexer->last == ZC_TOKEN_NUMBER))
        zc_pass_text(lexer, ZC_PASS_REMARK, text);
    lexer->has_comment = true;
    return strchr(at, '\0');
}

static const char *past_open_comment(zc_lexer *lexer, const char *at)
{
    const char *const end = strstr(at, lexer->comment_end);
    lexer->has_comment = true;
    lexer->comment_end = end ? NULL : lexer->comment_end;
    lexer->source->in_comment = !end;
    return end ? end + 2 : strchr(at, '\0');
}

/* ---- Signs ---- */

static const char *scan_compound(zc_token *token, const char *at)
{
    /* The longer forms come first. */
    static const struct {
        const char *text;
        zc_token_kind kind;
        int8_t either_sign;
    } table[] = {{"\xc2\xb1", ZC_TOKEN_SIGN, 1},
                 {"+/-", ZC_TOKEN_SIGN, 1},
                 {"+-", ZC_TOKEN_SIGN, 1},
                 {"\\[PlusMinus]", ZC_TOKEN_SIGN, 1},
                 {"\xe2\x88\x93", ZC_TOKEN_SIGN, -1},
                 {"-/+", ZC_TOKEN_SIGN, -1},
                 {"-+", ZC_TOKEN_SIGN, -1},
                 {"{-}", ZC_TOKEN_SIGN},
                 {"^{\\mathsf{T}}", ZC_TOKEN_TRANSPOSE},
                 {"^{\\mathrm{T}}", ZC_TOKEN_TRANSPOSE},
                 {"^{\\top}", ZC_TOKEN_TRANSPOSE},
                 {"^\\top", ZC_TOKEN_TRANSPOSE},
                 {"^\\intercal", ZC_TOKEN_TRANSPOSE},
                 {"^{T}", ZC_TOKEN_TRANSPOSE},
                 {"^{t}", ZC_TOKEN_TRANSPOSE},
                 {"^%T", ZC_TOKEN_TRANSPOSE},
                 {"^T", ZC_TOKEN_TRANSPOSE},
                 {"^t", ZC_TOKEN_TRANSPOSE},
                 {".'", ZC_TOKEN_TRANSPOSE},
                 {"...", ZC_TOKEN_DOTS},
                 {"..", ZC_TOKEN_DOTS},
                 {"\xe2\x80\xa6", ZC_TOKEN_DOTS},
                 {"\xe2\x8b\xae", ZC_TOKEN_DOTS},
                 {"./", ZC_TOKEN_OVER},
                 {":=", ZC_TOKEN_IS},
                 {"=>", ZC_TOKEN_IS},
                 {"->", ZC_TOKEN_IS},
                 {"<- ", ZC_TOKEN_IS},
                 {"\xe2\x86\x92", ZC_TOKEN_COMMA},
                 {"-- ", ZC_TOKEN_COMMA},
                 {"<|", ZC_TOKEN_OPEN},
                 {"|>", ZC_TOKEN_CLOSE}};
    for (size_t i = 0; i < ZC_LENGTH(table); i++) {
        if (!zc_starts(at, table[i].text))
            continue;
        zc_set_sign(token, table[i].either_sign ? 1 : -1, table[i].either_sign);
        token->kind = table[i].kind;
        token->bracket = '|';
        return at + strlen(table[i].text);
    }
    return NULL;
}

/* Markdown's *stress* and **stress** come in pairs. Any other star multiplies, or is a power. */
static const char *scan_star(zc_lexer *lexer, zc_token *token, const char *at)
{
    const bool is_double = at[1] == '*';
    const char *const end = at + 1 + is_double;
    const bool may_open = is_double ? token->spaced || (lexer->last != ZC_TOKEN_NUMBER &&
                                                        lexer->last != ZC_TOKEN_CLOSE)
                                    : lexer->last == ZC_TOKEN_END && zc_letter_at(end);
    const bool is_stress = lexer->is_stressed
                               ? !token->spaced && (is_double || !zc_starts_number(end))
                               : may_open && *end != ' ' && strstr(end, is_double ? "**" : "*");
    lexer->is_stressed = lexer->is_stressed != is_stress;
    if (!is_stress)
        token->kind = is_double ? ZC_TOKEN_BAD : ZC_TOKEN_TIMES;
    return end;
}

/* Maple and Mathematica multiply with a dot, which has spaces on both sides or on neither. */
static bool is_product(const zc_lexer *lexer, const zc_token *dot, const char *at)
{
    const char *const next = zc_past_spaces(at + 1);
    if (dot->spaced != (next > at + 1) || lexer->last == ZC_TOKEN_END)
        return false;
    return zc_is_in(*next, "[{<") ||
           (lexer->last == ZC_TOKEN_CLOSE && (*next == '(' || zc_letter_at(next)));
}

static const char *scan_sign(const zc_lexer *lexer, zc_token *token, const char *at)
{
    static const struct {
        const char *signs;
        zc_token_kind kind;
    } table[] = {{",&", ZC_TOKEN_COMMA},    {"([{<", ZC_TOKEN_OPEN}, {")]}>", ZC_TOKEN_CLOSE},
                 {";", ZC_TOKEN_SEMICOLON}, {"|", ZC_TOKEN_BAR},     {"=:", ZC_TOKEN_IS},
                 {"+-", ZC_TOKEN_SIGN},     {"/", ZC_TOKEN_OVER},    {"`$._~", ZC_TOKEN_END}};
    zc_set_sign(token, *at == '-' ? -1 : 1, 0);
    token->kind = ZC_TOKEN_BAD;
    for (size_t i = 0; i < ZC_LENGTH(table) && token->kind == ZC_TOKEN_BAD; i++)
        if (zc_is_in(*at, table[i].signs))
            token->kind = table[i].kind;
    token->bracket = *at;
    if (token->kind == ZC_TOKEN_CLOSE)
        token->bracket = (char)(*at == ')' ? '(' : *at - 2);
    if (*at == '~' && lexer->last == ZC_TOKEN_CLOSE)
        token->kind = ZC_TOKEN_TRANSPOSE;
    if (*at == '.' && is_product(lexer, token, at))
        token->kind = ZC_TOKEN_BAD;
    token->spaced = token->spaced || *at == '~' || *at == '$';
    return at + zc_character_at(at).length;
}

/* ---- Tokens ---- */

static const char *scan_rare(zc_lexer *lexer, zc_token *token, const char *at)
{
    const bool hangs_on_bracket =
        !token->spaced && (lexer->last == ZC_TOKEN_CLOSE || lexer->last == ZC_TOKEN_TRANSPOSE);
    const char *end = zc_starts(at, "//") && !lexer->quote_end ? scan_postfix(token, at)
                                                               : scan_compound(token, at);
    if (end)
        return end;
    if (!lexer->quote_end && starts_comment(lexer, at))
        return scan_comment(lexer, token, at);
    if (zc_starts(at, "/*") || zc_starts(at, "(*")) {
        lexer->comment_end = *at == '/' ? "*/" : "*)";
        token->spaced = true;
        return past_open_comment(lexer, at + 2);
    }
    if (hangs_on_bracket && *at == '\'') {
        token->kind = ZC_TOKEN_TRANSPOSE;
        return at + 1;
    }
    if (hangs_on_bracket && *at == '.' && zc_is_ascii_letter(at[1])) {
        for (end = at + 1; zc_is_ascii_letter(*end) || *end == '_';)
            end++;
        *token = (zc_token){.text = zc_between(at + 1, end), .kind = ZC_TOKEN_METHOD};
        return end;
    }
    if (zc_starts(at, "_{"))
        return zc_past_group(at + 1);
    if (*at == '"' || *at == '\'')
        return scan_string(lexer, token, at);
    if (*at == '\\')
        return zc_scan_latex(token, at);
    if (*at == '%')
        return zc_scan_word(token, at);
    return *at == '*' ? scan_star(lexer, token, at) : scan_sign(lexer, token, at);
}

static const char *scan(zc_lexer *lexer, zc_token *token, const char *at)
{
    if (lexer->quote_end && at >= lexer->quote_end) {
        lexer->quote_end = NULL;
        token->kind = ZC_TOKEN_CLOSE;
        token->bracket = '"';
        return at + 1;
    }
    if (zc_is_in(*at, ",[])}"))
        return scan_sign(lexer, token, at);
    if (zc_starts_number(at))
        return zc_scan_number(token, at);
    return zc_letter_at(at) ? zc_scan_word(token, at) : scan_rare(lexer, token, at);
}

static void fill(zc_lexer *lexer)
{
    bool spaced = false;
    while (lexer->at && lexer->count < ZC_WINDOW) {
        const char *const start = zc_past_spaces(lexer->at);
        if (*start == '\0') {
            lexer->at = NULL;
            break;
        }
        zc_token *const token = &lexer->window[lexer->count];
        *token = (zc_token){.spaced = spaced || start > lexer->at};
        lexer->at = scan(lexer, token, start);
        spaced = token->kind == ZC_TOKEN_END && token->spaced;
        if (token->kind == ZC_TOKEN_END) {
            zc_pass_text(lexer, ZC_PASS_MARKUP, zc_between(start, lexer->at));
            continue;
        }
        if (!token->text.start)
            token->text = zc_between(start, lexer->at);
        lexer->last = token->kind;
        lexer->count++;
    }
    for (size_t i = 0; i <= ZC_LOOKAHEAD; i++)
        lexer->window[lexer->count + i] = (zc_token){.text = {""}};
}

void zc_lex(zc_lexer *lexer, const char *text)
{
    lexer->start = text;
    lexer->comment_end_at_start = lexer->comment_end;
    lexer->has_comment = lexer->has_moved = lexer->lacks_quote[0] = lexer->lacks_quote[1] = false;
    lexer->at = lexer->comment_end ? past_open_comment(lexer, text) : text;
    lexer->quote_end = NULL;
    lexer->is_stressed = false;
    lexer->last = ZC_TOKEN_END;
    lexer->next = lexer->count = 0;
    fill(lexer);
}

void zc_lex_again(zc_lexer *lexer)
{
    lexer->next = 0;
    if (lexer->has_moved) {
        lexer->comment_end = lexer->comment_end_at_start;
        zc_lex(lexer, lexer->start);
    }
}

void zc_advance(zc_lexer *lexer, size_t count)
{
    lexer->next = lexer->next + count < lexer->count ? lexer->next + count : lexer->count;
    if (!lexer->at || lexer->next + ZC_LOOKAHEAD < lexer->count)
        return;
    lexer->count -= lexer->next;
    memmove(lexer->window, zc_token_at(lexer), lexer->count * sizeof *lexer->window);
    lexer->next = 0;
    lexer->has_moved = true;
    fill(lexer);
}

void zc_pass_tokens(zc_lexer *lexer, zc_pass_reason reason, size_t count)
{
    zc_pass_text(lexer, reason, zc_token_at(lexer)->text);
    zc_advance(lexer, count);
}

bool zc_reach_token(zc_lexer *lexer)
{
    while (zc_token_at(lexer)->kind == ZC_TOKEN_END && zc_next_line(lexer->source))
        zc_lex(lexer, lexer->source->line);
    return zc_token_at(lexer)->kind != ZC_TOKEN_END && !lexer->source->stopped;
}

bool zc_take_token(zc_lexer *lexer, zc_token_kind kind)
{
    const bool found = zc_reach_token(lexer) && zc_token_at(lexer)->kind == kind;
    zc_advance(lexer, found);
    return found;
}

void zc_skip_value(zc_lexer *lexer)
{
    const uint64_t line = lexer->source->line_number;
    for (size_t depth = 0; zc_may_nest(lexer->source, depth);) {
        if (!zc_reach_token(lexer)) {
            zc_refuse_unclosed(lexer->source, line);
            return;
        }
        const zc_token_kind kind = zc_token_at(lexer)->kind;
        if (depth == 0 && (kind == ZC_TOKEN_CLOSE || kind == ZC_TOKEN_COMMA))
            return;
        depth = depth + (kind == ZC_TOKEN_OPEN) - (kind == ZC_TOKEN_CLOSE);
        zc_advance(lexer, 1);
        const zc_token *const next = zc_token_at(lexer);
        const bool hangs = kind == ZC_TOKEN_SIGN || (next->kind == ZC_TOKEN_OPEN && !next->spaced);
        if (depth == 0 && !hangs)
            return;
    }
}

void zc_refuse_token(zc_lexer *lexer)
{
    const zc_token *const token = zc_token_at(lexer);
    const char *fault = token->fault ? token->fault : not_understood;
    if (token->kind == ZC_TOKEN_WORD)
        fault = zc_mentions(token->text, "sqrt") ? "makes a root, which " ZC_NOT_WHOLE
                                                 : "is not a number";
    if (token->kind == ZC_TOKEN_WORD && zc_stands_for_value(token->text))
        fault = "is not a number, so this is not a row of coordinates";
    else if (token->kind == ZC_TOKEN_DOTS)
        fault = "stands for values that are left out; give them all";
    else if (token->kind == ZC_TOKEN_CLOSE)
        fault = "closes no bracket";
    if (token->kind == ZC_TOKEN_END)
        zc_refuse(lexer->source, "the line ends where a value should stand");
    else
        zc_refuse(lexer->source, "'%.*s' %s", ZC_SHOWN(token->text), fault);
}

bool zc_may_nest(zc_source *source, size_t depth)
{
    if (depth > ZC_MAX_NESTING)
        zc_stop(source, ZC_LIMIT, source->line_number,
                "brackets are nested deeper than the limit of %d", ZC_MAX_NESTING);
    return !source->stopped;
}

void zc_refuse_unclosed(zc_source *source, uint64_t line)
{
    zc_refuse_at(source, line, "a bracket is never closed");
}
