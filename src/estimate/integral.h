/* The mean over all rotations that gives the growth of a count. */
#pragma once

#include "estimate/rules.h"
#include "geometry/shapes.h"

/* The copies times the mean, with `rule` along each coordinate of each smooth cell. */
double zc_mean_places(const zc_shape *shape, const zc_rule *rule);
