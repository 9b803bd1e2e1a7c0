/* Numbers and words. */
#include "text/scan.h"

/* All that hangs together, so that 3x, 5% or 2024-01-02 is one bad value and not a good one. */
static const char *past_number(const char *at)
{
    for (at++;;) {
        at = zc_past_digits(at);
        const int32_t letter = zc_letter_at(at);
        if (letter > 0)
            at += letter;
        else if (zc_is_in(*at, "._^%") || zc_starts(at, "*^") ||
                 (zc_is_in(*at, "+-:'`") && zc_is_digit(at[1])) || zc_starts(at, "`*^"))
            at++;
        else
            return at;
    }
}

/* Crystallographers put a minus sign over each digit. */
static bool parse_overlined(zc_number *number, zc_span text)
{
    *number = zc_whole(0);
    if (text.length % 3 != 0 || text.length > 45)
        return false;
    for (const char *at = text.start; at < zc_end_of(text); at += 3) {
        if (!zc_is_digit(*at) || !(zc_starts(at + 1, "\u0305") || zc_starts(at + 1, "\u0304")))
            return false;
        number->top = 10 * number->top - (*at - '0');
    }
    return true;
}

static const char *parse(zc_number *number, zc_span text)
{
    const char *const fault = zc_parse_number(number, text);
    return fault && parse_overlined(number, text) ? NULL : fault;
}

/* Maple's 1..3 or 1 .. 3; NULL if this is none. */
static const char *scan_range(zc_token *token, const char *at)
{
    if (*at != '1' || !zc_starts(zc_past_spaces(at + 1), ".."))
        return NULL;
    const char *const last = zc_past_spaces(zc_past_spaces(at + 1) + 2);
    if (zc_parse_number(&token->number, zc_between(last, zc_past_digits(last))))
        return NULL;
    token->kind = ZC_TOKEN_RANGE;
    return zc_past_digits(last);
}

const char *zc_scan_number(zc_token *token, const char *at)
{
    const char *end = scan_range(token, at);
    if (end)
        return end;
    end = past_number(at);
    zc_set_number(token, parse(&token->number, zc_between(at, end)));
    const char *const slash = zc_past_spaces(end);
    const char *const below = *slash == '/' ? zc_past_spaces(slash + 1 + zc_starts(end, "//")) : "";
    if (!zc_starts_number(below))
        return end;
    zc_number bottom;
    end = past_number(below);
    const char *const fault = token->fault ? token->fault : parse(&bottom, zc_between(below, end));
    zc_set_number(token, fault ? fault : zc_scale_number(&token->number, bottom, true));
    return end;
}

const char *zc_past_group(const char *at)
{
    /* The bound keeps the time linear where many braces are never closed. */
    int32_t depth = 0;
    for (const char *end = at; *at == '{' && *end && end < at + 1000; end++) {
        depth += (*end == '{') - (*end == '}');
        if (depth == 0)
            return end + 1;
    }
    return at;
}

/* With a subscript, as in T_{13}; a module, as in np.array; or a type, as in Matrix{Int64}. */
const char *zc_scan_word(zc_token *token, const char *at)
{
    token->kind = ZC_TOKEN_WORD;
    if ((*at | 0x20) == 'n' && at[1] == '/' && (at[2] | 0x20) == 'a')
        return at + 3;
    for (at += *at == '%' ? 1 : zc_letter_at(at);;) {
        const int32_t letter = zc_letter_at(at);
        const bool is_group = *at == '{' && (at[-1] == '_' || (at[1] >= 'A' && at[1] <= 'Z'));
        if (letter > 0)
            at += letter;
        else if (is_group && zc_past_group(at) != at)
            at = zc_past_group(at);
        else if (zc_is_digit(*at) || *at == '_' || *at == '\'' ||
                 (zc_is_in(*at, "-.") && zc_letter_at(at + 1)))
            at++;
        else
            return at;
    }
}
