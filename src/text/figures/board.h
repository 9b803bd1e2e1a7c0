/* A board drawn in characters. It has no digit, so it is never mistaken for coordinates. */
#pragma once

#include "text/figures/points.h"

/* Whether the text is a board from the current line on. */
bool zc_starts_board(zc_source *source);

/* Reads from the current line to the end. The bottom left is (0, 0). */
void zc_read_board(zc_gathering *gathering);
