/* Ehrhart: the method `lines` for one count of cube-points, in a cubic grid or a box.
 *
 * At the scale t, a cube of side s = t d has s^3 + t G (s + 1) + 1 lattice points, where G is the
 * sum of its edges' gcds. The gcd of an edge is the sum of Phi(e) over the Gaussian integers e of
 * odd norm, up to units, that divide both of
 *
 *     A + Bi and C - Di,      A + Ci and D - Bi,      or A + Di and B - Ci.
 *
 * On a line the second number is fixed, and the first is a multiple of e on one arithmetic
 * progression of A, if at all. So
 *
 *     count = 24 sum over t and the lines, of the sum over A of places (s^3 + 3t (s + 1) + 1)
 *           + 24 sum over t, e != 1, the edges and the lines whose second number e divides, of
 *                t Phi(e) times the sum over the progression of places (s + 1),
 *
 * and the symmetric points one by one. On a piece those are sums of polynomials, of degree 12 and
 * 8. In a box it is the mean over the six orders of the sides. The large scales go to pointwise.
 *
 * Time O(s^1.5 log s), where s is the shortest side. Memory s / 4 bytes.
 */
#pragma once

#include "count/core/region.h"
#include "count/lanes/dispatch.h"

extern const zc_algorithm zc_ehrhart_lines;

/* ---- The loops ---- */

typedef struct {
    zc_widths room; /* up to ZC_MAX_CUBE_POINTS; row i of a cube lies along room.along[i] */
    int64_t scale;
    zc_range norms;               /* of e: 1 alone, for the first sum, or from 2 on */
    zc_slice divisors, multiples; /* of the e, which suits large ones, and of the sheets of each */
    zc_runner *runner;
} zc_divisor_range;

typedef struct {
    /* Adds those terms of the formula, without the 24. False if it was stopped. */
    bool (*sum)(zc_wide *points, const zc_divisor_range *range);
} zc_ehrhart_loops;

ZC_DECLARE_LOOPS(zc_ehrhart_loops);
