/* The method of Ionascu and Obando: planes, triangles, tetrahedra, cubes, the list without repeats,
 * and multiples. It uses no quaternions. With x = n - m, a class of least grid m adds
 *
 *     (x + 1)^3 alpha - 3 x (x + 1)^2 beta + 3 x^2 (x + 1) gamma.
 *
 * The k-values of an irreducible cube are pairwise coprime and divide its side, so the least has
 * k^4 <= side. Each cube is built from a diagonal with that k: k = 1 alone fails from side 5187.
 *
 * Time about O(n^2), and O(n^2 log n) for polygons. Memory O(n) on each thread.
 */
#pragma once

#include "count/core/algorithm.h"

extern const zc_algorithm zc_paper;
