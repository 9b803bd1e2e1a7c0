/* What the making of a scene shares. */
#pragma once

#include "camera.h"

/* Around a triangle or hexagon, or the first three vertices of a tetrahedron; ZC_NO for other
 * figures. `given` is the recognised figure with its vertices in the user's order. Free its lines.
 */
zc_status zc_tile(zc_tiling *tiling, const zc_figure *figure, const zc_figure *given,
                  zc_inspector *inspector, zc_error *error);

/* A grid from the origin for bounds that suit one, and otherwise those bounds. */
zc_bounds zc_grid_for(zc_bounds box);

/* Face on to a flat grid. Otherwise a view from the front and above, in which no vertex is near
 * another or near an edge that does not end in it. */
void zc_choose_view(zc_scene *s);
