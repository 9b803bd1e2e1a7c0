/* A board drawn in characters. board.c reads its marks, and layout.c decides where they lie. */
#pragma once

#include "text/figures/points.h"

/* Whether a line may stand above a board: it is empty, a comment or a title. */
bool zc_may_precede_board(const char *line, const zc_board *board);

/* Whether the text is a board from the current line on: it is said to be one, or has no digit, or
 * has only rows of 0 and 1 that cannot be points. */
bool zc_starts_board(zc_source *source, const zc_board *board);

/* Reads from the current line to the end. */
void zc_read_board(zc_gathering *gathering);
