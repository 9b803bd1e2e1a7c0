#include "text/span.h"

#include <strings.h>

#include "utf8.h"

int zc_shown_length(zc_span span)
{
    return (int)zc_fitting_length(span.start, span.length < 60 ? (size_t)span.length : 60);
}

int32_t zc_letter_at(const char *at)
{
    const zc_character c = zc_character_at(at);
    if (c.code < 0xc0)
        return zc_is_ascii_letter(*at);
    const bool is_subscript = c.code >= 0x2080 && c.code <= 0x209c;
    const bool is_symbol = c.code == 0xf7 ||
                           (c.code >= 0x2000 && c.code < 0x2c00 && !is_subscript) ||
                           c.code >= 0xfffd;
    return is_symbol ? 0 : (int32_t)c.length;
}

const char *zc_closing_quote(const char *quote)
{
    for (const char *at = quote + 1; *at; at += 1 + (*at == '\\' && at[1]))
        if (*at == *quote)
            return at;
    return NULL;
}

zc_span zc_trimmed(zc_span span, const char *unwanted)
{
    for (; span.length > 0 && zc_is_in(*span.start, unwanted); span.length--)
        span.start++;
    while (span.length > 0 && zc_is_in(span.start[span.length - 1], unwanted))
        span.length--;
    return span;
}

zc_span zc_next_word(const char **at, const char *separators)
{
    const char *const start = *at + strspn(*at, separators);
    *at = start + strcspn(start, separators);
    return zc_between(start, *at);
}

bool zc_is_among(zc_span word, const char *words)
{
    char padded[32] = " ";
    if (word.length == 0 || (size_t)word.length + 3 > sizeof padded)
        return false;
    for (int32_t i = 0; i < word.length; i++) {
        const char c = word.start[i];
        padded[i + 1] = (char)(c == ' ' ? '_' : zc_is_ascii_letter(c) ? c | 0x20 : c);
    }
    padded[word.length + 1] = ' ';
    return strstr(words, padded) != NULL;
}

bool zc_mentions(zc_span text, const char *word)
{
    const size_t length = strlen(word);
    for (size_t i = 0; i + length <= (size_t)text.length; i++)
        if (strncasecmp(text.start + i, word, length) == 0)
            return true;
    return false;
}

bool zc_is_label(zc_span word)
{
    const int32_t letter = word.length > 0 ? zc_letter_at(word.start) : 0;
    const char *at = word.start + letter;
    while (at < zc_end_of(word) && (zc_is_digit(*at) || *at == '\''))
        at++;
    return letter > 0 && (at == zc_end_of(word) || *at == '_' || zc_starts(at, "\xe2\x82"));
}

bool zc_stands_for_value(zc_span word)
{
    const zc_span rest = zc_trimmed(word, "0123456789");
    return (rest.length > 0 && zc_trimmed(rest, "0123456789OolI").length == 0) ||
           zc_is_among(word, " nan na n/a nat none null nil inf infinity missing nothing undefined "
                             "indeterminate np.nan np.inf ");
}

bool zc_parse_count(uint64_t *count, zc_span word)
{
    *count = 0;
    for (int32_t i = 0; i < word.length; i++) {
        if (i == 18 || !zc_is_digit(word.start[i]))
            return false;
        *count = 10 * *count + (uint64_t)(word.start[i] - '0');
    }
    return word.length > 0;
}
