/* Geometry on the page, in the pixels of an SVG, with y upwards. A point's depth is ignored. */
#pragma once

#include <stdbool.h>

#include "scene/space.h"

/* In print these sizes of text are 9 and 7.2 points. */
enum { TEXT_SIZE = 15, LEAST_TEXT_SIZE = 12 };

#define PIXELS_TO_INCH 120.0
#define PIXELS_TO_MM (PIXELS_TO_INCH / 25.4)

typedef struct {
    point from, to;
} segment;

typedef struct {
    double left, right, bottom, top;
} area;

static inline point flat(point p)
{
    return (point){{p.x[0], p.x[1], 0}};
}

static inline double apart(point a, point b)
{
    return length(flat(minus(a, b)));
}

static inline area area_at(point p)
{
    return (area){p.x[0], p.x[0], p.x[1], p.x[1]};
}

static inline area padded(area a, double margin)
{
    return (area){a.left - margin, a.right + margin, a.bottom - margin, a.top + margin};
}

static inline area scaled(area a, double factor)
{
    return (area){a.left * factor, a.right * factor, a.bottom * factor, a.top * factor};
}

static inline double width_of(area a)
{
    return a.right - a.left;
}

static inline double height_of(area a)
{
    return a.top - a.bottom;
}

static inline area joined(area a, area b)
{
    return (area){fmin(a.left, b.left), fmax(a.right, b.right), fmin(a.bottom, b.bottom),
                  fmax(a.top, b.top)};
}

static inline bool areas_meet(area a, area b)
{
    return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

static inline point middle_of(area a)
{
    return (point){{(a.left + a.right) / 2, (a.bottom + a.top) / 2, 0}};
}

static inline double distance_to_area(point p, area a)
{
    return hypot(fmax(fmax(a.left - p.x[0], p.x[0] - a.right), 0),
                 fmax(fmax(a.bottom - p.x[1], p.x[1] - a.top), 0));
}

/* The one measure here that heeds depth. */
static inline double distance_in_space(point p, segment s)
{
    const point along = minus(s.to, s.from), offset = minus(p, s.from);
    const double share = dot(offset, along) / (dot(along, along) + 1e-300);
    return length(minus(offset, times(along, fmax(0, fmin(share, 1)))));
}

static inline double distance_to_segment(point p, segment s)
{
    return distance_in_space(flat(p), (segment){flat(s.from), flat(s.to)});
}

/* Positive to the left of the segment's line. */
static inline double side_of(point p, segment s)
{
    return cross(minus(s.to, s.from), minus(p, s.from)).x[2];
}

static inline bool segments_cross(segment a, segment b)
{
    return side_of(a.from, b) * side_of(a.to, b) < 0 && side_of(b.from, a) * side_of(b.to, a) < 0;
}

static inline bool segment_meets_area(segment s, area a)
{
    const point along = minus(s.to, s.from), middle = times(plus(s.from, s.to), 0.5);
    const double across = fabs(along.x[0]) / 2, up = fabs(along.x[1]) / 2;
    const area around = {middle.x[0] - across, middle.x[0] + across, middle.x[1] - up,
                         middle.x[1] + up};
    return areas_meet(around, a) &&
           fabs(side_of(middle_of(a), s)) <= across * (a.top - a.bottom) + up * (a.right - a.left);
}
