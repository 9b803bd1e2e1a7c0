/* The grid behind the figures: three ruled walls, or dot paper if it is flat. */
#pragma once

#include "pictures/labels.h"
#include "pictures/palette.h"

/* Stands the numbers and names of the axes. */
void label_axes(lettering *page, const camera *view);

/* Writes the data block $grid, and returns the style in which to plot it. */
const char *put_grid(FILE *script, const camera *view);

/* A line of a data block, between two points of the page; `colour` is its third column. */
void put_segment(FILE *script, point from, point to, uint32_t colour);
