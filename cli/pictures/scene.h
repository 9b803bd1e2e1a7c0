/* Figures in their grid, as a gnuplot script. */
#pragma once

#include "pictures/tessellation.h"

typedef struct {
    zc_figure *figures;
    size_t count, capacity;
    tessellation *patches;
    size_t patch_count;
    bool labels;
    bool bare_cubes; /* edges only, to show what is inside */
} scene;

exit_code draw_scene(const scene *s, const camera *view);
