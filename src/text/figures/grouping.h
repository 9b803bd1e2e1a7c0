/* Groups rows into figures, and hands those to the caller.
 *
 * A figure is the rows in one bracket, or on one line, or on lines of their own. Those last are
 * *loose*, and are split at empty lines unless together they form a regular figure.
 */
#pragma once

#include "text/figures/points.h"
#include "text/separators.h"

/* A number of a row. */
typedef struct {
    zc_number number;
    uint64_t line;
    bool starts_row, after_hole;
    zc_holding held;
    uint8_t slot;            /* 1 + its zc_coordinate_slot, if a key named it or its row */
    bool is_implied;         /* a zero that was left out */
    char name[ZC_NAME_SIZE]; /* of the point that it starts */
} zc_cell;

enum { ZC_MOST_PENDING = 40 };

/* Start from {source, the user's choice, on_figure, context}. */
typedef struct {
    zc_source *source;
    zc_reading chosen;
    zc_given_figure_fn on_figure;
    void *context;
    zc_gathering *gathering; /* takes every row instead, if the text is one list of points */

    uint64_t figures, rows;       /* so far */
    zc_hint by_header;            /* for every figure after it */
    zc_hint by_label;             /* for the next figure */
    bool has_header, is_in_plane; /* which names x and y, but no z */
    zc_point_doubt points;
    zc_dash dash; /* for the next row, as are the factor and the gap */
    zc_cell factor;
    bool after_gap;
    uint64_t announced;    /* the points of the first figure, if a line before it counts them */
    uint64_t announced_on; /* that line */
    int64_t environments;  /* of LaTeX, in which a line's end does not end a figure */

    zc_row pending[ZC_MOST_PENDING];
    size_t count;
    bool in_blocks, line_went_on;
    uint64_t rows_before_line, written_on_line; /* a row with a plus-minus is written once */
} zc_grouping;

void zc_add_loose(zc_grouping *grouping, const zc_cell *cells, size_t count);
void zc_add_figure(zc_grouping *grouping, const zc_cell *cells, size_t count, bool transposed,
                   bool are_columns);

/* After a comma the figure `goes_on`. */
void zc_end_line(zc_grouping *grouping, bool goes_on);

/* Ends the loose rows, if there are enough for a figure. */
void zc_end_block(zc_grouping *grouping);
void zc_end_text(zc_grouping *grouping);

/* Notes a word that calls the next figure points or a matrix. */
void zc_note_label(zc_grouping *grouping, zc_span word);

/* For a figure that needs no grouping: says what is wrong with it, or hands it over. */
void zc_add_vertices(zc_grouping *grouping, const zc_figure *vertices, uint64_t line);
