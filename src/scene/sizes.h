/* The side, area or volume of what is drawn, for the dimension 1, 2 or 3. Each call gives the
 * square of that, which is rational, or returns false if there is no such thing. */
#pragma once

#include "zcubes.h"

/* Of a figure that has been recognised. A solid has no area. */
bool zc_size_of_figure(mpq_t square, const zc_figure *figure, uint32_t dimension);

/* A path has a side if its steps are equal, and an area if it bounds a plane polygon without
 * meeting itself. Time O(points^2). */
bool zc_size_of_path(mpq_t square, const zc_points *path, uint32_t dimension);
