/* An orthographic view of a grid, with equal scales on the three axes, and marks made through it.
 *
 * gnuplot cannot sort translucent faces by depth together with lines and labels, so the scene is
 * projected here and drawn flat.
 */
#pragma once

#include <stdbool.h>
#include <stdio.h>

#include "pictures/space.h"

typedef struct {
    int64_t low[3], high[3];
} grid;

/* A point is taken from the grid's low corner. On the page the grid's longest side is 1 long. */
typedef struct {
    grid shown;
    point right, up, toward;
    double scale;
    FILE *script;
    const point *labelled; /* places on the page that the numbers of the axes keep away from */
    size_t labelled_count;
} camera;

/* Degrees. At azimuth 0 the x axis points at the viewer. */
camera camera_on(grid shown, double azimuth, double elevation);

static inline point place_of(const camera *view, const int64_t p[3])
{
    return point_from(p, view->shown.low);
}

/* Across, up, and towards the viewer. */
static inline point on_page(const camera *view, point p)
{
    return times((point){{dot(p, view->right), dot(p, view->up), dot(p, view->toward)}},
                 view->scale);
}

/* A line of a data block; `colour` is its third column. */
void put_segment(const camera *view, point from, point to, uint32_t colour);

/* Text beside a point, in the direction `away` on the page. The text is ours, never the user's. */
void put_label(const camera *view, point at, point away, double distance, const char *text,
               const char *style);

/* The three far walls as a data block $grid, and the numbers and names of the axes. */
void draw_grid(const camera *view);

/* Sets the ranges of the page to hold the grid and its labels. */
void frame_grid(const camera *view, bool vertex_labels);
