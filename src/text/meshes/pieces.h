/* From the joined vertices of a mesh to figures on the lattice. */
#pragma once

#include "text/meshes/mesh.h"

/* Hands over the figures in the order of their first vertices, and empties the mesh. */
void zc_end_mesh(zc_mesh *mesh);
