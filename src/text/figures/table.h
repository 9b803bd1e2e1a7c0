/* A table whose header names its columns: x, y and z; or x1, y1, z1, x2 and so on; or vertices or
 * matrix; or only an index beside columns that are numbered. */
#pragma once

#include "text/cells.h"
#include "text/figures/parser/stack.h"

/* The first row shows how the rows lie under the header, and the others must follow it. */
typedef enum {
    ZC_FORM_UNKNOWN,
    ZC_FORM_FULL,
    ZC_FORM_INDEXED, /* with an index first that has no name, as R and pandas print */
    ZC_FORM_BARE     /* only the coordinates */
} zc_row_form;

/* Start from {0}, which is no table. */
typedef struct {
    size_t columns, wanted;
    size_t column[ZC_SLOTS]; /* of each wanted cell, from 0 */
    uint32_t width;          /* the coordinates of a vertex; 0 if one cell has the whole figure */
    char delimiter;
    bool is_named, may_be_indexed;
    zc_row_form form;

    size_t group_column; /* from 1, of a column that says which figure a row belongs to */
    char group[32];
} zc_table_state;

/* Whether a line that is no data is such a header, which then replaces the table. */
bool zc_take_header(zc_table_state *table, const char *line, const zc_grouping *grouping);

/* The same for "# x y", as NumPy writes a header, if the row below has as many cells. */
bool zc_take_commented_header(zc_table_state *table, zc_source *source,
                              const zc_grouping *grouping);

/* Whether the current line has a word over each of the three or more cells of the row below. */
bool zc_heads_columns(zc_source *source);

/* Passes over the current line, which is the table's header. */
void zc_pass_header(const zc_table_state *table, zc_notation *notation);

/* Whether the current line is pandas' header 0, 1, 2, going by the line after it. */
bool zc_is_numbered_header(zc_source *source);

/* Reads the current line as a row of the table; false if it is to be read as if there were none. */
bool zc_take_row(zc_table_state *table, zc_notation *notation);
