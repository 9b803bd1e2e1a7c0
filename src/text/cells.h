/* The lines of a table, as CSV, Markdown, LaTeX and data frames have them. */
#pragma once

#include "text/source.h"
#include "text/span.h"

enum { ZC_MOST_CELLS = 128 };

/* In place of one delimiter: any run of spaces and of the others. */
#define ZC_LOOSELY ' '

/* Trimmed, and without their quotes. */
typedef struct {
    zc_span cell[ZC_MOST_CELLS];
    size_t count; /* 0 if there are too many */
} zc_cells;

/* A delimiter inside quotes or brackets is none. Markdown's outer bars, LaTeX's ending of a row and
 * a comment after a space are left out. */
void zc_split(zc_cells *cells, const char *line, char delimiter);

/* The likeliest of the delimiters that the line has outside quotes, or ZC_LOOSELY. */
char zc_delimiter_of(const char *line);

/* Empty, or only rules and delimiters. */
bool zc_is_rule(const char *line);

/* As zc_line_ahead, for the next line that is no rule; `*ruled` says whether one was drawn. */
const char *zc_row_ahead(zc_source *source, bool *ruled);

/* Whether a header calls a column by a name that data frames give their index, or by none. */
bool zc_names_an_index(zc_span name);

/* What Julia, MATLAB, pandas and R print around an array: "4x3 Matrix{Int64}:", "[,1] [,2]".
 * Returns what follows the size, or NULL for any other line. */
const char *zc_past_banner(const char *line);

static inline bool zc_is_banner(const char *line)
{
    return zc_past_banner(line) != NULL;
}

/* Past ">>> ", "sage: " and their like. */
const char *zc_past_prompt(const char *line);
