/* The grid and the view that suit a scene. */
#pragma once

#include "pictures/scene.h"

/* The least box that holds everything. */
grid bounds_of(const scene *s);

/* {0..m}^3 for a scene that suits one, and otherwise its bounds. */
grid grid_for(const scene *s);

/* A view from the front and above in which no face is seen edge on and vertices stand apart. */
camera camera_for(const scene *s, grid shown);
