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

/* By the side of the irreducible cube, then by class, size and orientation. */
bool zc_each_orientation(const zc_shape *shape, zc_widths room, zc_cornered_fn visit,
                         void *context);

/* Refuses what is not a shape, and a box past the limit. */
zc_status zc_check_listing(zc_what shape, zc_box box, zc_error *error);
