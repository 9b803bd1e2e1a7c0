/* Which vertices of a mesh are in one figure. */
#pragma once

#include "text/meshes/mesh.h"

uint32_t zc_root_of(zc_mesh *mesh, uint32_t vertex);

/* False if they were in one figure already. */
bool zc_join_vertices(zc_mesh *mesh, uint32_t a, uint32_t b);

/* Adds the vertex, with half-integers rounded up, unless its position is there. False if that would
 * make more than 8. */
bool zc_include_position(zc_figure *figure, const zc_mesh_vertex *vertex);
