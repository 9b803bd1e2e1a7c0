/* The 48 symmetries of the grid, and what they do to a cube. */
#pragma once

#include "geometry/vector.h"

/* Symmetry g + 24 is minus symmetry g, so the first 24 suffice for a cube or a plane, which
 * reflection in a point only translates. */
enum { ZC_SYMMETRIES = 48, ZC_ORIENTATIONS = 24 };

zc_vector zc_apply_symmetry(uint32_t g, zc_vector v);

/* The image under g, with its edges positive and ascending: equal for cubes that are translates. */
zc_frame zc_image_of_frame(uint32_t g, const zc_frame *frame);

int zc_frame_compare(const zc_frame *a, const zc_frame *b);

/* Fills `images` with the distinct images, ascending, and returns how many. */
uint32_t zc_frame_orbit(zc_frame images[ZC_ORIENTATIONS], const zc_frame *frame);

/* Sets `least` to the first of those, the same for a whole class, and returns their number. */
uint32_t zc_least_image(zc_frame *least, const zc_frame *frame);

/* The sizes of the coordinates, ascending: the same for all images of a vector. */
zc_vector zc_sorted_sizes(zc_vector v);

/* How many planes through the origin are images of the one with this normal: 3, 4, 6, 12 or 24. */
uint32_t zc_plane_orbit_size(zc_vector normal);
