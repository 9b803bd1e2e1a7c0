/* Points of space in floating point, for drawing. */
#pragma once

#include <math.h>
#include <stdint.h>

typedef struct {
    double x[3];
} point;

/* The difference is taken exactly, so a small figure far from the origin keeps its shape. */
static inline point point_from(const int64_t p[3], const int64_t origin[3])
{
    return (point){
        {(double)(p[0] - origin[0]), (double)(p[1] - origin[1]), (double)(p[2] - origin[2])}};
}

static inline point plus(point a, point b)
{
    return (point){{a.x[0] + b.x[0], a.x[1] + b.x[1], a.x[2] + b.x[2]}};
}

static inline point times(point a, double factor)
{
    return (point){{a.x[0] * factor, a.x[1] * factor, a.x[2] * factor}};
}

static inline point minus(point a, point b)
{
    return plus(a, times(b, -1));
}

static inline double dot(point a, point b)
{
    return a.x[0] * b.x[0] + a.x[1] * b.x[1] + a.x[2] * b.x[2];
}

static inline point cross(point a, point b)
{
    return (point){{a.x[1] * b.x[2] - a.x[2] * b.x[1], a.x[2] * b.x[0] - a.x[0] * b.x[2],
                    a.x[0] * b.x[1] - a.x[1] * b.x[0]}};
}

static inline double length(point a)
{
    return sqrt(dot(a, a));
}

/* 0 stays 0. */
static inline point unit(point a)
{
    return times(a, 1 / fmax(length(a), 1e-300));
}
