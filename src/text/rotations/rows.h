/* The rows of a table of measured rotations, as numbers. */
#pragma once

#include "text/rotations/columns.h"

/* What R and pandas put before a row, with no name above it. */
typedef enum {
    ZC_NO_INDEX,
    ZC_ANY_INDEX,
    ZC_COUNTING_INDEX /* which only its counting up tells from a column too many */
} zc_index_kind;

/* Start from {source}, and call zc_find_table. */
typedef struct {
    zc_source *source;
    zc_columns columns;
    char delimiter; /* ' ' for any run of blanks */
    size_t unnamed; /* columns after the last that has a name */
    zc_index_kind index;
    uint64_t next_index;
    uint64_t empty_rows; /* that came before the current line, and are still to be given */
    bool has_hash_ids; /* as the first row shows; otherwise a row that starts with # is left out */
    bool has_line;     /* the current one is still to be read */
} zc_rotation_rows;

/* Reads up to the first row with data. False if the source is stopped. */
bool zc_find_table(zc_rotation_rows *rows, zc_rotation_form form);

/* NaNs for a row with no data. False at the end, or once the source is stopped. The thread's locale
 * must be C. A degree sign is added to the unit of the columns. */
bool zc_next_rotation(zc_rotation_rows *rows, double numbers[ZC_WIDEST_ROTATION]);

/* ---- For header.c ---- */

typedef enum {
    ZC_BLANK_LINE, /* or a rule */
    ZC_EMPTY_ROW,  /* of delimiters alone */
    ZC_COMMENT_LINE,
    ZC_FILLED_LINE
} zc_line_kind;

zc_line_kind zc_kind_of_line(const char *line);

/* The cells of a header, which may be a comment. */
void zc_split_names(zc_cells *names, const char *line);

/* In place. `expected` cells may be set apart by single spaces, with some of them empty. Empty
 * cells at the end are left out, down to that number. */
void zc_split_row(zc_cells *row, char *line, char delimiter, size_t expected);

/* NaN, NA and the like. */
bool zc_is_missing(zc_span cell);

/* Whether a line that starts as a comment does is a row, with an id such as #12. */
bool zc_has_hash_id(const char *line, const zc_columns *columns);
