/* The grid behind the figures: three ruled walls, dot paper, or a stack of balls. */
#pragma once

#include "picture/labels.h"
#include "scene/palette.h"

typedef struct {
    FILE *script;
    point origin; /* of the panel, on the page */
} pen;

static inline bool is_dot_paper(const camera *view)
{
    return traits_of(view->paper).is_flat;
}

/* Between neighbouring points, at the scale 1. */
static inline double step_on(const camera *view)
{
    return sqrt((double)traits_of(view->paper).step_squared);
}

/* A board always shows them. A grid that is too fine for that has only its outline. */
bool zc_shows_pegs(const camera *view, const zc_scene *s);

/* Between lines or dots, the same along every axis. */
int64_t zc_ruling_step(const camera *view);

/* Its coordinates, of which squared paper has two, in up to 64 bytes. */
void zc_write_place(char *text, const camera *view, const int64_t at[3]);

/* Stands the numbers and names of the axes, if the page asks for them. */
void zc_label_axes(lettering *page, const camera *view, const zc_scene *s);

/* These write lines of a data block. Its third column is the colour of a segment or the size of a
 * dot; a ball has its radius, and then its colour. */
void zc_put_segment(const pen *at, point from, point to, uint32_t colour);
void zc_put_rulings(const pen *at, const camera *view, const zc_scene *s);
void zc_put_dots(const pen *at, const camera *view, const zc_scene *s);
void zc_put_balls(const pen *at, const camera *view, const zc_scene *s);
