/* Removes from a line what describes figures: titles, headers, labels, and the other fields of the
 * records that zcubes prints. What is left is numbers and punctuation. */
#pragma once

#include "input/tokens.h"

typedef enum { READ_EITHER, READ_POINTS, READ_MATRIX } reading;

enum { MOST_COORDINATES = 24 };

/* Start from {the user's choice}. */
typedef struct {
    reading chosen;
    reading by_header; /* what a header says of every figure after it */
    reading by_label;  /* what a word says of the next one; the parser resets it */
    size_t csv_column; /* of the figure, counted from 1; 0 if lines are not records */

    /* Of a header that names x, y and z, or x1, y1, z1, x2 and so on; 0 columns if there is none */
    size_t columns, coordinates;
    size_t column[MOST_COORDINATES]; /* of each coordinate, counted from 0 */

    bool in_records; /* then vertices and matrix are one figure, and only `kept` is read */
    reading kept;
    int64_t skipped_depth; /* brackets still open in a value that is being skipped */
} label_filter;

/* Cuts a line of CSV records down to the figure's field, in place. */
const char *figure_field(const label_filter *filter, char *line);

/* Whether the line is a title or a header, which it then takes note of. Only outside brackets. */
bool take_title(label_filter *filter, const token_list *tokens);

/* Where coordinate i stands in a row of this many numbers. */
size_t place_in_row(const label_filter *filter, size_t numbers, size_t i);

void drop_labels(label_filter *filter, token_list *tokens);
