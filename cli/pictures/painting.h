/* A scene as a gnuplot script. */
#pragma once

#include "pictures/gnuplot.h"
#include "pictures/palette.h"

/* On a page that is cut to fit the grid and its labels. */
exit_code paint_scene(output *out, picture *p, const zc_scene *s);
