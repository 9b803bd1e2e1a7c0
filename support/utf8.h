/* UTF-8, which the C library's iconv decodes. The locale has no part in it. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { ZC_NOT_UTF8 = -1 };

typedef struct {
    int32_t code;  /* or ZC_NOT_UTF8 */
    size_t length; /* in bytes; 1 for a byte that starts no character */
} zc_character;

zc_character zc_wide_character_at(const char *text);

/* The first character of a text that ends in a zero byte. */
static inline zc_character zc_character_at(const char *text)
{
    return (uint8_t)*text < 0x80 ? (zc_character){*text, 1} : zc_wide_character_at(text);
}

/* The bytes of as many whole characters from the start of `text` as fit in `most`. */
size_t zc_fitting_length(const char *text, size_t most);
