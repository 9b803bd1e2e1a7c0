/* Pieces of a line, and tests of characters that do not depend on the locale. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const char *start;
    int32_t length;
} zc_span;

/* For "%.*s" in a message: at most 60 bytes, of whole characters. */
#define ZC_SHOWN(span) zc_shown_length(span), (span).start
int zc_shown_length(zc_span span);

static inline zc_span zc_between(const char *start, const char *end)
{
    return (zc_span){start, (int32_t)(end - start)};
}

/* From there to the end of the line. */
static inline zc_span zc_rest(const char *start)
{
    return zc_between(start, strchr(start, '\0'));
}

static inline const char *zc_end_of(zc_span span)
{
    return span.start + span.length;
}

static inline bool zc_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool zc_is_ascii_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static inline bool zc_is_in(char c, const char *set)
{
    while (*set && *set != c)
        set++;
    return *set != '\0';
}

static inline bool zc_starts(const char *text, const char *prefix)
{
    for (; *prefix && *text == *prefix; text++)
        prefix++;
    return *prefix == '\0';
}

static inline const char *zc_past_spaces(const char *at)
{
    while (*at == ' ' || *at == '\t')
        at++;
    return at;
}

static inline const char *zc_past_digits(const char *at)
{
    while (zc_is_digit(*at))
        at++;
    return at;
}

static inline bool zc_starts_number(const char *at)
{
    at += *at == '-' || *at == '+';
    return zc_is_digit(at[*at == '.']);
}

/* The bytes of the letter of any script that starts here; 0 for a sign or a symbol. */
int32_t zc_letter_at(const char *at);

/* Where the string that opens at `quote` closes on this line, or NULL. */
const char *zc_closing_quote(const char *quote);

zc_span zc_trimmed(zc_span span, const char *unwanted);

/* The next run of characters that are not `separators`; empty at the end of the line. */
zc_span zc_next_word(const char **at, const char *separators);

/* In any letter case. `words` are in lower case, with a space on each side: " one two ". */
bool zc_is_among(zc_span word, const char *words);
bool zc_mentions(zc_span text, const char *word);

/* One letter, with perhaps a number, a subscript or primes: A, P4, v_1, B'. */
bool zc_is_label(zc_span word);

/* What stands where a value is missing, or is a number typed with the letters O, l or I. */
bool zc_stands_for_value(zc_span word);

/* Up to 18 digits and nothing else. */
bool zc_parse_count(uint64_t *count, zc_span word);
