/* Compiles every kernel for the instruction set of the file that includes this. */
#pragma once

#include "count/kernels/line_sums.h"
#include "count/kernels/polygons.h"
#include "count/kernels/solids.h"

const zc_kernels ZC_KERNELS = {.sweep = sweep_kernel,
                               .lines = lines_kernel,
                               .box = box_kernel,
                               .cubes = cubes_kernel,
                               .planes = planes_kernel,
                               .tally_row = tally_row_kernel,
                               .place_row = place_row_kernel};
