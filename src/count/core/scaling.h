/* Adding a histogram to itself at every scale.
 *
 * A figure of largest width m, enlarged t times, has the width t m, and its moments are multiplied
 * by 1, t and t^2. So the finished histogram is a Dirichlet convolution:
 *
 *     H(w) = sum over the scales t that divide w of (1, t, t^2) h(w / t).
 *
 * Time O(n log n), on threads; n / 8 bytes beside the histogram.
 */
#pragma once

#include "count/core/histogram.h"

/* The multiples that a histogram's figures stand for. */
typedef enum { ZC_NO_SCALES, ZC_ODD_SQUAREFREE_SCALES, ZC_ALL_SCALES } zc_scales;

/* In place, for plain cells or those of one limb, from width 0 in steps of 1. */
zc_status zc_apply_scales(const zc_histogram *histogram, zc_scales scales,
                          const zc_options *options, zc_error *error);
