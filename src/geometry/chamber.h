/* The chamber: one quaternion for each class of cubes.
 *
 * Its points are the integers (A, B, C, D), all even or all odd, with an odd side
 * (A^2 + B^2 + C^2 + D^2) / 4 and
 *
 *     A >= B + C + |D|,   B >= C >= |D|,   every inequality strict when D < 0.
 *
 * That is a chamber of the Weyl group of F4 together with its mirror image in D = 0. A point on two
 * or more of the walls B = C, C = D, D = 0, A = B + C + D is *symmetric*; there are O(n) of those
 * up to side n. Any other is *generic*, and stands for 24 cubes up to translation. Points with a
 * common odd factor g are included: they are cubes scaled by g^2.
 */
#pragma once

#include "geometry/shapes.h"

enum { ZC_GENERIC_CUBES = 24 };

typedef struct {
    int64_t a, b, c, d;
} zc_quaternion;

zc_i128 zc_side_of(zc_quaternion q);

/* The Euler-Rodrigues matrix of q / 2. */
zc_frame zc_frame_of(zc_quaternion q);

/* zc_solid_widths of a point of the chamber with a side below 2^40, without making its frame. */
static inline zc_widths zc_chamber_widths(uint32_t summands, zc_quaternion q)
{
    const int64_t a = q.a, b = q.b, c = q.c, d = q.d;
    const int64_t base = (a * a - b * b - c * c - d * d) / 2; /* the rest is twice the entries */
    return (zc_widths){{zc_row_width(summands, base + b * b, b * c - a * d, b * d + a * c) >> 1,
                        zc_row_width(summands, b * c + a * d, base + c * c, c * d - a * b) >> 1,
                        zc_row_width(summands, b * d - a * c, c * d + a * b, base + d * d) >> 1}};
}

/* Whether the cube is irreducible. */
bool zc_is_primitive(zc_quaternion q);

/* Whether a point of the chamber with D >= 0 is on no wall, so that -D is another class. */
static inline bool zc_has_mirror(zc_quaternion q)
{
    return q.a > q.b + q.c + q.d && q.b > q.c && q.c > q.d && q.d > 0;
}

/* The cubes, up to translation, that a point of the chamber stands for. */
uint32_t zc_cubes_of(zc_quaternion q);

/* The point of an irreducible cube of this side, below 2^110. */
zc_quaternion zc_chamber_point(const zc_frame *frame, zc_i128 side);

/* The points start + k step for k < count, each standing for `cubes` cubes. */
typedef struct {
    zc_quaternion start, step;
    int64_t count;
    uint32_t cubes;
} zc_chamber_run;

static inline zc_quaternion zc_run_point(const zc_chamber_run *run, int64_t k)
{
    return (zc_quaternion){run->start.a + k * run->step.a, run->start.b + k * run->step.b,
                           run->start.c + k * run->step.c, run->start.d + k * run->step.d};
}

/* Takes the first point off a run that has one. */
static inline zc_quaternion zc_take_point(zc_chamber_run *run)
{
    const zc_quaternion first = run->start;
    run->start = zc_run_point(run, 1);
    run->count--;
    return first;
}

/* first..last, inclusive. */
typedef struct {
    int64_t first, last;
} zc_range;

/* One of `count` interleaved shares of some work, which are about equal. */
typedef struct {
    int64_t index, count;
} zc_slice;

#define ZC_WHOLE ((zc_slice){0, 1})

/* The *axial* points are the symmetric ones with C = D = 0. */
typedef enum {
    ZC_AXIAL_POINTS,
    ZC_SYMMETRIC_POINTS,
    ZC_GENERIC_POINTS,
    ZC_ALL_POINTS
} zc_point_kinds;

/* The points with a side in a range, below 2^40, as a cursor over runs.
 *
 * First come the O(sqrt last) runs of symmetric points, along which no width of any solid falls.
 * Then come the generic ones, by C, B, A and D, in time O(last^1.5) even for a thin range. That is
 * the order of zc_list, and the slices are those of stored tasks, so neither may change. */
typedef struct {
    zc_point_kinds points;
    zc_range sides;
    zc_slice slice;
    uint32_t families_begun;
    int64_t start, starts; /* which run of the family, of how many */
    int64_t pair, pairs;   /* which B of this C */
    zc_quaternion at;
    zc_chamber_run held; /* the second run of one A */
} zc_run_walk;

zc_run_walk zc_start_runs(zc_point_kinds points, zc_range sides, zc_slice slice);

/* False after the last. A run may be empty, so that no call takes longer than O(sqrt last). */
bool zc_next_run(zc_chamber_run *run, zc_run_walk *walk);
