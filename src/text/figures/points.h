/* Gathers rows as the points of one list, where a text is not read for figures. */
#pragma once

#include "text/figures/rows.h"

/* Start from {source, board}. */
typedef struct {
    zc_source *source;
    zc_board board;
    zc_points points;
    size_t capacity, name_capacity, line_capacity;

    zc_row first;         /* which the others must be like */
    uint32_t bits_seen;   /* bit x + 2y + 4z, for each bare row of 0 and 1 */
    uint64_t repeat_line; /* of the first such row that was there before */
    bool has_other_row;
    bool has_plain_row; /* that no dash comes before */
    zc_row dashed;      /* the row with the most doubtful dash */
} zc_gathering;

/* Whether a text may have so many points; if not, the source is stopped. */
bool zc_check_point_count(zc_source *source, uint64_t line, uint64_t count);

void zc_gather_row(zc_gathering *gathering, const zc_row *row);
void zc_gather_point(zc_gathering *gathering, const int64_t at[3], const char *name, uint64_t line);

/* Refuses a row of so many numbers. */
void zc_refuse_point(zc_source *source, uint64_t line, size_t width);

/* The rows `are_called_points` by a header or their number. */
void zc_end_gathering(zc_gathering *gathering, bool are_called_points);
