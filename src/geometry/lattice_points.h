/* The integer points in or on a regular tetrahedron or octahedron, in time O(log side). */
#pragma once

#include "geometry/recognise.h"

/* `side` is that of the solid's cube. */
void zc_points_in_deltahedron(mpz_t points, const zc_recognition *solid, const mpz_t side);
