/* The faces of a figure. */
#pragma once

#include "zcubes.h"

/* Indices of vertices. On a solid they go anticlockwise, seen from outside. */
typedef struct {
    uint32_t count, vertex[6];
} face;

typedef struct {
    uint32_t count;
    face faces[8];
} face_list;

static inline bool is_solid(const zc_figure *figure)
{
    return figure->shape <= ZC_OCTAHEDRA;
}

/* For a figure in the order of zc_recognise. */
face_list faces_of(const zc_figure *figure);

/* One of the two tetrahedra in a cube. */
zc_figure tetrahedron_in(const zc_figure *cube, uint32_t which);
