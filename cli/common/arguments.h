/* The kinds of argument: numbers, grids, sides and what to count. `name` is for the message. */
#pragma once

#include "common/messages.h"

/* 0 or more. One past 64 bits becomes UINT64_MAX, so that the limit that it breaks is named. */
exit_code parse_size(uint64_t *size, const char *name, const char *text);

/* Refuses what is outside least..most. */
exit_code parse_within(uint64_t *value, const char *name, const char *text, uint64_t least,
                       uint64_t most);

/* Of either sign, and clamped in the same way as a size. */
exit_code parse_coordinate(int64_t *coordinate, const char *name, const char *text);

/* Fractions allowed; `end` may be NULL if the number must fill the text. */
bool parse_real(double *value, const char *text, const char **end);

/* N, AxBxC, or AxB for AxBx0. */
exit_code parse_grid(zc_box *box, const char *text);

/* The label, if the text is one with letters, such as 13b or Sigma13b; otherwise NULL. */
const char *label_in(const char *text);

/* D, FROM..TO or a label, which then points into the text. */
exit_code parse_sides(zc_sides *sides, const char *text);

/* Whether it names a shape, a sum or an OEIS sequence. */
bool find_what(zc_what *what, const char *text);

/* Those names, as a word list. */
const char *what_name(uint32_t index);
