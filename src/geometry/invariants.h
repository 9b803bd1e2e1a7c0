/* The paper's invariants of a cube, and its Ehrhart polynomial, in constant time.
 *
 * Let a class have W orientations, the largest width m, and the others m - p and m - q. Each
 * orientation has (p + 1)(q + 1) places in {0..m}^3, and a step along an axis loses one place along
 * that axis. Each width lies along a given axis in a third of the orientations, so
 *
 *     alpha = W (p + 1)(q + 1),   beta = W (2pq + p + q) / 3,   gamma = W pq / 3.
 *
 * If 3 does not divide W, a turn about a diagonal fixes the cube, and p = q = 0.
 */
#pragma once

#include "arith/wide.h"
#include "geometry/places.h"

typedef struct {
    zc_wide alpha, beta, gamma;
} zc_invariants;

/* For widths below 2^120. */
zc_invariants zc_invariants_of(zc_vector widths, uint32_t orientations);

/* The paper's formula: the figures of the class in the grid m + excess, if that is below 2^128. */
zc_u128 zc_paper_count(zc_invariants invariants, int64_t excess);

/* The images of the cube, pushed into the corner, under the symmetries of {0..m}^3. */
uint32_t zc_alpha0(const zc_frame *frame, zc_vector widths);

/* G: the sum over the edges of the gcd of their coordinates. */
zc_i128 zc_gcd_sum(const zc_frame *frame);

typedef struct {
    int64_t side, gcd_sum;
} zc_ehrhart;

/* In or on the cube scaled by t: (dt)^3 + G t (dt + 1) + 1, for dt below 2^31. */
static inline zc_u128 zc_lattice_points(zc_ehrhart cube, int64_t t)
{
    const uint64_t side = (uint64_t)(cube.side * t);
    return (zc_u128)(side * side) * side + ((uint64_t)(cube.gcd_sum * t) * (side + 1) + 1);
}
