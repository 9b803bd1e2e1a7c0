/* From the rows and columns in which a board is drawn to the lattice that it means. */
#pragma once

#include "text/source.h"

/* A place is a character that is not blank: a peg, or an empty place such as a dot. */
typedef struct {
    uint64_t line;
    int64_t height;      /* the rows and empty lines above it */
    int64_t first, last; /* the columns of its places */
} zc_board_row;

typedef struct {
    zc_board_row *rows; /* that have a place, from the top */
    size_t count, capacity;
    int64_t step;        /* the greatest divisor of the distances between places within rows */
    int64_t most_places; /* in a row */
    bool has_cells;      /* as a spreadsheet has, where no gap only separates */
} zc_sketch;

/* Moves each peg from (column, index of its row, 0) to its coordinates, and sets their layout; or
 * refuses a board that has two readings. */
void zc_place_pegs(zc_points *pegs, const zc_sketch *sketch, const zc_board *board,
                   zc_source *source);
