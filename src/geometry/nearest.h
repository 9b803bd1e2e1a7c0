/* The coincidence classes that measured rotations are near. */
#pragma once

#include "base/pace.h"
#include "geometry/coincidence.h"
#include "geometry/measured.h"

/* Start from {criterion, pace}, and clear `classes` afterwards. */
typedef struct {
    zc_criterion criterion;
    zc_pace pace; /* its fraction is where the next rotations start */
    zc_rotation_list classes;
} zc_matcher;

/* As zc_nearest. With these rotations the work reaches the fraction `end`. The criterion is checked
 * even if there are none. */
zc_status zc_match_all(zc_match *matches, zc_matcher *matcher, const zc_unit_quaternion *rotations,
                       size_t count, double end, zc_error *error);

/* ZC_NO, with what was tried for one rotation. */
zc_status zc_no_match(const zc_criterion *criterion, zc_error *error);
