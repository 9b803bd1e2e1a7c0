/* What some rows of three numbers mean: vertices, or a matrix.
 *
 * Three rows are a matrix if they have fractions or a factor, or are called one, or are orthogonal
 * and of one length with a negative entry. Otherwise rows are vertices.
 */
#pragma once

#include "input/labels.h"
#include "input/text_reader.h"

typedef struct {
    int64_t top[3], bottom[3];
    uint64_t line;
    bool after_gap; /* an empty line or a title */
} triple;

/* What stood around the rows. */
typedef struct {
    reading chosen, suggested;
    bool has_factor, transposed;
    int64_t factor_top, factor_bottom;
} setting;

typedef struct {
    const text_reader *reader;
    uint64_t line;
    bool is_matrix;
    bool could_be_matrix; /* three rows that nothing marks as points */
    zc_figure points;     /* as they were given */
    zc_matrix matrix;     /* a positive multiple of the one that was given */
} parsed_figure;

/* For 1 to 8 rows. */
exit_code interpret(parsed_figure *figure, const text_reader *reader, const triple *rows,
                    size_t count, const setting *around);

bool form_a_figure(const triple *rows, size_t count);

/* Says what the library found wrong with a figure, at its line. */
exit_code outcome_for(const parsed_figure *figure, zc_status status, const zc_error *error);
