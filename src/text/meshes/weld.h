/* Faces that have their own copies of the vertices, joined into the regular figures that they
 * close.
 *
 * Programs mostly write a solid's faces in a run, which tells it from the solids that it touches or
 * overlaps. Each face that is left bounds at most four solids, so sorting those brings the faces of
 * each together. But the squares of a grid close cubes too, by chance; so a mesh is refused if
 * such a solid touches a face that is left over. Last, runs of triangles become polygons.
 *
 * In a file by zcubes a figure is a run of just the faces that it writes for it. Its polygons
 * are wound by the order of their vertices, so those on the faces of a solid never make such a run.
 */
#pragma once

#include "text/meshes/mesh.h"

void zc_weld(zc_mesh *mesh);
