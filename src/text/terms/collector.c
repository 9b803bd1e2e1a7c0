#include "text/terms/collector.h"

#include <inttypes.h>
#include <strings.h>

#include "whole_number.h"

void zc_complain(zc_collector *c, uint64_t line, zc_span text, const char *fault)
{
    if (c->fault_count++ >= ZC_MOST_FAULTS)
        return;
    c->faults[c->fault_count - 1].line = line;
    snprintf(c->faults[c->fault_count - 1].message, sizeof c->faults->message, "'%.*s' %s",
             ZC_SHOWN(text), fault);
}

/* Not the digits of a name, such as A098928 but unlike x1000, nor a hyphen. */
static bool has_arithmetic(zc_span text)
{
    bool in_name = false;
    for (const char *at = text.start; at < zc_end_of(text); at++) {
        const bool is_hyphen = *at == '-' && at > text.start && zc_is_ascii_letter(at[-1]) &&
                               zc_is_ascii_letter(at[1]);
        if ((zc_is_digit(*at) && !in_name) || (zc_is_in(*at, "+-*/^!") && !is_hyphen))
            return true;
        in_name = zc_is_digit(*at) || (zc_is_ascii_letter(*at) && !zc_is_in(*at, "xX"));
    }
    return false;
}

void zc_leave_out(zc_collector *c, zc_span text, const char *role)
{
    if (has_arithmetic(text))
        zc_keep_left_out(c, text, role);
}

void zc_keep_left_out(zc_collector *c, zc_span text, const char *role)
{
    if (c->passed_count == ZC_MOST_FAULTS)
        return;
    text = zc_trimmed(text, " \t");
    char *const kept = c->passed[c->passed_count].text;
    snprintf(kept, sizeof c->passed->text, "%.*s", ZC_SHOWN(text));
    for (uint32_t i = 0; i < c->passed_count; i++)
        if (strcmp(c->passed[i].text, kept) == 0)
            return;
    c->passed[c->passed_count].line = c->source->line_number;
    c->passed[c->passed_count++].role = role;
}

static const char *parse_whole(zc_collector *c, zc_span text)
{
    const bool has_suffix = text.length > 1 && zc_end_of(text)[-1] == 'L'; /* as R writes */
    const zc_number_kind kind =
        zc_parse_whole(c->number, text.start, (size_t)text.length - has_suffix);
    if (kind == ZC_IS_NOT_A_NUMBER)
        return "is not a number";
    zc_note_point(&c->points, zc_point_in(text), mpz_get_si(c->number), c->source->line_number);
    return kind == ZC_IS_NOT_WHOLE ? "is not a whole number" : NULL;
}

bool zc_parse_index(zc_collector *c, zc_claim *claim, zc_span text)
{
    const char *fault = parse_whole(c, text);
    fault = fault ? fault : zc_set_index(claim, c->number);
    if (fault)
        zc_complain(c, c->source->line_number, text, fault);
    return !fault;
}

bool zc_parse_value(zc_collector *c, zc_claim *claim, zc_span text)
{
    const char *fault = parse_whole(c, text);
    const bool has_exponent = memchr(text.start, 'e', (size_t)text.length) ||
                              memchr(text.start, 'E', (size_t)text.length);
    if (has_exponent &&
        zc_parse_whole(c->number, text.start, (size_t)text.length) != ZC_IS_NOT_A_NUMBER)
        fault = "has an exponent, so it may be rounded; write all its digits";
    fault = fault ? fault : zc_set_value(claim, c->number);
    claim->line = c->source->line_number;
    if (fault)
        zc_complain(c, claim->line, text, fault);
    return !fault;
}

void zc_collect(zc_collector *c, zc_claim claim, bool is_counted)
{
    if (c->claims.count > 0 && is_counted != c->are_counted)
        zc_refuse_at(c->source, claim.line, "some terms have an index and some have none");
    c->are_counted = is_counted;
    claim.n = is_counted ? (uint32_t)c->claims.count : claim.n;
    zc_error error;
    const zc_status status = zc_append_claim(&c->claims, &claim, &error);
    if (status != ZC_OK)
        zc_stop(c->source, status, claim.line, "%s", error.message);
}

void zc_collect_pair(zc_collector *c, zc_span index, zc_span value)
{
    zc_claim claim = {0};
    if (!zc_parse_index(c, &claim, index))
        return;
    if (value.length == 0)
        zc_complain(c, c->source->line_number, index, "stands alone; a line is 'n a(n)'");
    else if (zc_parse_value(c, &claim, value))
        zc_collect(c, claim, false);
}

void zc_check_term_count(zc_source *source)
{
    uint64_t numbers = 0;
    const char *at = strlen(source->line) > 2 * ZC_MAX_TERMS ? source->line : "";
    for (; *at; at++)
        numbers += zc_is_digit(*at) && !zc_is_digit(at[1]);
    if (numbers > ZC_MAX_TERMS)
        zc_stop(source, ZC_LIMIT, source->line_number, "the terms pass the limit of 10^8 + 2");
}

/* Where a space follows the commas between values, one without a space groups digits. */
static zc_span next_value(zc_collector *c, const char **at, bool commas_may_group)
{
    const char *const start = *at;
    const char *end = start;
    while (commas_may_group && end < start + 120 &&
           (zc_is_digit(*end) || (*end == ',' && zc_is_digit(end[1]))))
        end++;
    const bool is_grouped = (!*end || zc_is_in(*end, " \t,;")) && end > start &&
                            !parse_whole(c, zc_between(start, end));
    *at = is_grouped ? end : start + strcspn(start, " \t;,");
    return zc_between(start, *at);
}

void zc_collect_list(zc_collector *c, const char *list)
{
    zc_check_term_count(c->source);
    const bool is_spaced = strstr(list, ", ") || !strchr(list, ',');
    const char *at = zc_past_spaces(list);
    for (at = zc_past_spaces(at + (*at == ',')); *at && !c->source->stopped;) {
        const zc_span word = next_value(c, &at, is_spaced);
        at = zc_past_spaces(at);
        const bool is_last = at[strspn(at, " \t,;")] == '\0';
        at = is_last ? strchr(at, '\0') : zc_past_spaces(at + zc_is_in(*at, ",;"));
        zc_span value = zc_trimmed(word, "\"");
        while (is_last && value.length > 0 && zc_is_in(zc_end_of(value)[-1], ".\xe2\x80\xa6"))
            value.length--; /* a full stop, or dots */
        zc_claim claim = {0};
        if (word.length == 0 && !is_last)
            zc_complain(c, c->source->line_number, (zc_span){",", 1}, "has no value before it");
        else if ((value.length > 0 || !is_last) && zc_parse_value(c, &claim, value))
            zc_collect(c, claim, true);
    }
}

bool zc_find_sequence(zc_what *what, const char *text)
{
    for (; (text = strpbrk(text, "AaBb")) != NULL; text++)
        for (uint32_t i = 0; zc_past_digits(text + 1) == text + 7 && zc_what_name((zc_what)i); i++)
            if (strncmp(zc_what_name((zc_what)i) + 1, text + 1, 6) == 0) {
                *what = (zc_what)i;
                return true;
            }
    return false;
}

bool zc_begin_entry(zc_collector *c, uint64_t number)
{
    char name[24];
    snprintf(name, sizeof name, "A%06" PRIu64, number);
    zc_what what = ZC_CUBES;
    const bool is_ours = zc_find_sequence(&what, name);
    const uint32_t rank = 1U + is_ours + (is_ours && c->wanted && *c->wanted == what);
    if (rank <= c->entry_rank) {
        c->entries += rank == c->entry_rank;
        return false;
    }
    if (c->entry_rank == 0 && c->claims.count > 0)
        zc_refuse(c->source, "an entry of the OEIS follows other terms");
    c->entry_rank = rank;
    c->entries = 1;
    c->claims.count = c->fault_count = 0;
    c->has_offset = false;
    c->is_named = is_ours;
    c->named = what;
    return true;
}

bool zc_names_the_index(zc_span name)
{
    return zc_is_among(name, " n index ");
}

uint32_t zc_names_the_value(const zc_collector *c, zc_span name)
{
    for (uint32_t i = 0; zc_what_name((zc_what)i); i++) {
        const char *const own = zc_what_name((zc_what)i);
        if (strlen(own) == (size_t)name.length && strncasecmp(own, name.start, strlen(own)) == 0)
            return c->wanted && *c->wanted == (zc_what)i ? 2 : 1;
    }
    return zc_is_among(
        name,
        " value values val a a(n) a_n a[n] an f(n) term terms count counts data sequence seq ");
}
