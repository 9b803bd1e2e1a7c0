/* The corners, edges and points of a grid that is no box. */
#pragma once

#include "grid/grid.h"

/* Both also give the scene its pegs, if its paper can show them all. False without memory. */
bool zc_outline_grid(zc_scene *s, const zc_grid *grid);

/* Of the points of s->grid with this sum of coordinates, of which there is at least one. */
bool zc_outline_section(zc_scene *s, int64_t sum);
