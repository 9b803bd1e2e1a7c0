/* Filling in a zc_cube. */
#pragma once

#include "geometry/coincidence.h"

void zc_cube_init(zc_cube *cube);
void zc_cube_clear(zc_cube *cube);

typedef struct {
    zc_frame frame;
    zc_i128 side;            /* below 2^110 */
    const zc_vector *origin; /* where the edges start; NULL to push the cube into the corner */
} zc_placed_cube;

/* `labels` keeps the rotations of the last side, for the next call. False if memory ran out. */
bool zc_describe_cube(zc_cube *cube, const zc_placed_cube *placed, zc_rotation_list *labels);
