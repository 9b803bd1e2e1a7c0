/* The captions under the boards of a worksheet, and the key above them. */
#pragma once

#include "picture/labels.h"

#define CAPTION_LEADING 16.0
enum { MOST_CAPTION_LINES = 4 };

/* All captions of a sheet are broken alike: not at all if they fit, or else after each part. */
typedef struct {
    bool is_broken;
    double width, height; /* of the largest */
} caption_block;

caption_block zc_measure_captions(const zc_scene *s, double room);

/* The lines of board `index` at the foot of its cell. Returns their number. */
size_t zc_stand_caption(label lines[MOST_CAPTION_LINES], const zc_scene *s, size_t index,
                        caption_block block, area cell);

/* The key of a sheet of this width, as lines above its top left corner 0, 0. Returns their number,
 * which is past MOST_CAPTION_LINES if there is no room. */
size_t zc_stand_key(label lines[MOST_CAPTION_LINES], const zc_scene *s, double width);
