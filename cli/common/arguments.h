/* Arguments in the spellings of zc_parse. What is refused is said, under its `name`. */
#pragma once

#include "common/messages.h"

exit_code parse_argument(zc_argument *argument, zc_spelling spelling, const char *name,
                         const char *text);

/* 0 or more. One past 64 bits becomes UINT64_MAX, so that the limit that it breaks is named. */
exit_code parse_size(uint64_t *size, const char *name, const char *text);

/* Refuses what is outside least..most. */
exit_code parse_within(uint64_t *value, const char *name, const char *text, uint64_t least,
                       uint64_t most);

/* Fractions allowed; `end` may be NULL if the number must fill the text. */
bool parse_real(double *value, const char *text, const char **end);

/* N, AxBxC, or AxB for AxBx0. */
exit_code parse_grid(zc_box *box, const char *text);

/* Whether it names a shape, a sum or an OEIS sequence. */
bool find_what(zc_what *what, const char *text);
