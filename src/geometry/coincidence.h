/* The coincidence rotations of the cubic lattice with index Sigma = side, and their labels.
 *
 * One rotation stands for a point of the chamber with D >= 0, and so for one class of cubes or for
 * a class and its transpose.
 */
#pragma once

#include "geometry/chamber.h"

typedef struct {
    zc_quaternion q;
    zc_i128 closeness; /* 8 side cos^2(angle / 2), for the least angle among equivalent rotations */
    int64_t axis[3];   /* of that rotation, coprime and descending */
} zc_rotation;

/* For a primitive point of the chamber; the sign of D is dropped. */
zc_rotation zc_rotation_of(zc_quaternion q);

double zc_degrees_of(const zc_rotation *rotation);

/* All the rotations of one side, by rising angle and then by the shorter axis. Start from {0}. */
typedef struct {
    int64_t side;
    zc_rotation *rotations;
    size_t count, capacity;
} zc_rotation_list;

/* For an odd side up to 10^7, in time and memory O(side) unless the list has it already. False if
 * memory ran out. */
bool zc_list_rotations(zc_rotation_list *list, int64_t side);

void zc_rotation_list_clear(zc_rotation_list *list);

/* The side, and unless the list has only this rotation its letters: a..z, aa, ab, ... */
void zc_write_label(char *label, size_t size, const zc_rotation_list *list,
                    const zc_rotation *rotation);
