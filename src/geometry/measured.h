/* A measured rotation, in any of its forms, as a unit quaternion. */
#pragma once

#include "zcubes.h"

typedef struct {
    double x[4];
} zc_unit_quaternion;

/* What concerns them all: their form, and their unit. */
zc_status zc_check_measured(const zc_measurements *rotations, zc_error *error);

/* After that check. If there are several rotations, a refusal names the index. */
zc_status zc_read_measured(zc_unit_quaternion *q, const zc_measurements *rotations, size_t index,
                           zc_error *error);
