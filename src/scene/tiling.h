/* A hexagon of the triangular lattice that zeta and eta span in a figure's plane. */
#pragma once

#include "zcubes.h"

/* Around a triangle or hexagon, or the first three vertices of a tetrahedron; ZC_NO for other
 * figures. `given` is the recognised figure with its vertices in the user's order. Free its lines.
 */
zc_status zc_tile(zc_tiling *tiling, const zc_figure *figure, const zc_figure *given,
                  zc_inspector *inspector, zc_error *error);
