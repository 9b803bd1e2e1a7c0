/* The paper's constructions: from a plane to its triangles, their tetrahedra and their cubes. */
#pragma once

#include "geometry/shapes.h"

/* For a coprime normal, in any order and with any signs, of length d sqrt 3 < 2^56.
 *
 * s + i sqrt(3) r is the Eisenstein gcd of ac - i sqrt(3) bd and 2(a^2 + b^2). Of its six
 * associates this takes the one with r < s <= -r; but if b = c, the paper's r = -d, s = a. */
zc_basis zc_basis_of(zc_vector normal, int64_t d);

/* The cube of the tetrahedron with vertices O, P, Q and R. */
zc_frame zc_completion(zc_vector p, zc_vector q, zc_vector r);

/* The cube of the tetrahedron on triangle (m, n), whose apex is (P + Q + 2k normal) / 3 with
 * k = +-sqrt(m^2 - mn + n^2). False if that is not an integer point. */
bool zc_cube_on_triangle(zc_frame *frame, const zc_basis *basis, int64_t m, int64_t n, int64_t k);
