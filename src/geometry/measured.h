/* A measured rotation, in any of its forms, as a unit quaternion. */
#pragma once

#include "zcubes.h"

typedef struct {
    double x[4];
} zc_unit_quaternion;

enum { ZC_WIDEST_ROTATION = 9 };

/* What the numbers of a row are. */
typedef struct {
    zc_rotation_form form;
    zc_unit unit;
    bool are_pairs; /* of Euler angles */
} zc_measure;

/* How many numbers a row has, and the place from which they are angles. */
size_t zc_width_of(zc_measure measure);
size_t zc_first_angle(zc_measure measure);

/* What the angles so far show of their unit. Start from {0}. */
typedef struct {
    bool has_fraction, has_large;
} zc_unit_doubt;

void zc_weigh_angles(zc_unit_doubt *doubt, zc_measure measure, const double *row);
zc_status zc_check_unit(zc_unit_doubt doubt, zc_measure measure, zc_error *error);

/* No instrument gives an angle of two turns, but some mark missing data so. */
zc_status zc_check_turns(zc_measure measure, const double *row, zc_error *error);

/* A row with a NaN gives one in q->x[0]. */
zc_status zc_read_measured(zc_unit_quaternion *q, zc_measure measure, const double *row,
                           zc_error *error);
