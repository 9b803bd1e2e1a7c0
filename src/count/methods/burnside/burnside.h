/* Burnside: polygons up to symmetry, from their count up to translation.
 *
 * The reflection in a point joins a polygon's copies. Past the unit cube a plane has 24 images, and
 * then each multiplier is a class; or it has 12 and a mirror, which joins the multipliers (m, n)
 * and (n, m), and fixes only the multiples of (1, 0) and (1, 1). So by Burnside's lemma
 *
 *     24 classes = sum over the planes and their multipliers of images(plane)
 *                + 12 for each fixed multiplier of a plane with a mirror,
 *
 * where a polygon is taken if any of its images fits. The first sum is made by the stages that
 * count up to translation; the planes of the unit cube have a closed form there.
 *
 * Time and memory are those of that count: only O(n) planes have a mirror.
 */
#pragma once

#include "count/core/algorithm.h"

extern const zc_algorithm zc_burnside_by_sweep, zc_burnside_by_strands;
