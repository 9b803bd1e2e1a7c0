/* Colours, as 0xRRGGBB. */
#pragma once

#include "scene/camera.h"

enum {
    PALETTE_SIZE = 8,
    BLACK = 0x000000,
    DARK_GREY = 0x333333,
    GREY = 0x808080,
    LIGHT_GREY = 0xb8b8b8,
    PALE = 0xdadada
};

/* Okabe and Ito's, which readers with weak colour vision can tell apart, with a darker yellow. */
static const uint32_t palette_colours[PALETTE_SIZE] = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                                       0xe69f00, 0x56b4e9, 0x8c7a00, 0x555555};

static inline uint32_t palette(size_t i)
{
    return palette_colours[i % PALETTE_SIZE];
}

static inline bool is_bare(const zc_scene *s, size_t index)
{
    return s->bare_cubes && s->figures[index].shape == ZC_CUBES;
}

/* A place in the palette, or PALETTE_SIZE for a bare cube. */
static inline size_t style_of(const zc_scene *s, size_t index)
{
    return is_bare(s, index) ? PALETTE_SIZE : (index - s->bare_cubes) % PALETTE_SIZE;
}

static inline uint32_t colour_of_style(size_t style)
{
    return style == PALETTE_SIZE ? DARK_GREY : palette(style);
}
