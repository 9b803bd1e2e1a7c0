/* Whether some points are a regular figure, or a matrix that of a cube, and if not, why. */
#pragma once

#include "geometry/shapes.h"

typedef struct {
    const zc_shape *shape;
    zc_vector vertices[8]; /* in the order of the shape's table, from the least */
    zc_i128 side_squared;
} zc_recognition;

zc_status zc_match_figure(zc_recognition *match, const zc_figure *figure, zc_error *error);

/* The columns, and the length of each. */
zc_status zc_match_matrix(zc_frame *frame, int64_t *side, const zc_matrix *matrix, zc_error *error);
