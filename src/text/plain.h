/* Typographic signs, spaces, quotes and rules in their ASCII forms. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { ZC_INVISIBLE = -2 };

/* The ASCII character that stands for this one, or ZC_INVISIBLE, or else the same code. */
int32_t zc_plain_form(int32_t code);

/* Whether a line has only tabs and printable ASCII. */
bool zc_is_plain(const char *line);

/* In place. Returns the first byte that is not UTF-8, or NULL; such bytes stay. */
const char *zc_make_plain(char *line);
