/* What may stand around figures: titles, and the marks that begin the lines of a list. */
#pragma once

#include "text/figures/rows.h"
#include "text/tokens.h"

/* Whether the lexer's line is prose that does not look like data. It leaves the lexer anywhere.
 * So many numbers in a row are a point. */
bool zc_is_title(zc_lexer *lexer, size_t least_width);

/* Past a bullet, the number of an item, or R's [1,]. `*ordinal` is the number of the last item. */
char *zc_past_marks(char *line, zc_dash *dash, uint64_t *ordinal);
