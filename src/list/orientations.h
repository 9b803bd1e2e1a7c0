/* The figures of a shape that fit a box, up to translation, in constant memory. */
#pragma once

#include "geometry/places.h"

/* A figure pushed into the corner. */
typedef struct {
    zc_figure figure;
    zc_widths widths;
} zc_cornered;

zc_cornered zc_cornered_of(const zc_shape *shape, const zc_frame *frame, uint32_t copy);

zc_figure zc_moved(const zc_figure *figure, const int64_t offset[3]);

/* Returns false to stop, as does the walk. */
typedef bool (*zc_cornered_fn)(const zc_cornered *cornered, void *context);

/* Is told how many figures the next orbit of polygons has in the box, and returns true to pass over
 * it. */
typedef bool (*zc_skip_fn)(zc_u128 figures, void *context);

/* By the side of the irreducible cube, then by class, size and orientation. `skip` may be NULL. */
bool zc_each_orientation(const zc_shape *shape, zc_widths room, zc_cornered_fn visit,
                         zc_skip_fn skip, void *context);

/* Refuses what is not a shape, and a box past the limit. */
zc_status zc_check_listing(zc_what shape, zc_box box, zc_error *error);
