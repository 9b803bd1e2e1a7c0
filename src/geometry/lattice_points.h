/* Ehrhart polynomials: the integer points in or on t times a figure, in time O(log side). Each call
 * adds its terms, from the highest power down to t, to those that it is given. */
#pragma once

#include "geometry/recognise.h"

void zc_add_polygon_terms(mpq_t terms[2], const zc_recognition *polygon);

/* Of a tetrahedron or an octahedron. `side` is that of its cube. */
void zc_add_deltahedron_terms(mpq_t terms[3], const zc_recognition *solid, const mpz_t side);
