/* The generic points of the chamber, as lines along A with a lane for each D.
 *
 * Each width of a solid rises with A, and along the wall A = B + C + |D|. So a line ends where a
 * width passes its bound, that end gains no more than B does, and a line that is empty stays empty.
 * The largest width rises with B too: under one bound for all three, the end only retreats.
 *
 * 32 bits suffice. A live lane has a side d of at most 10^9, or a step more, so A^2 <= 4d is below
 * 2^32, twice an entry is at most 2d < 2^31, and a width is at most d sqrt 3.
 */
#pragma once

#include "count/core/region.h"
#include "count/lanes/lanes.h"

typedef struct {
    lanes b, c, d;
    lanes bc, bd, cd;
    lanes diagonal[3]; /* the matrix's, less floor(A^2 / 4) */
    lanes first;       /* the least A of a generic point */
    int32_t step;      /* of A in lane 0, to keep the side odd: 2 for odd points, else 4 */
} line;

INLINE line line_through(lanes b, lanes c, lanes d)
{
    const lanes bb = b * b, cc = c * c, dd = d * d, odd = c & 1;
    return (line){.b = b,
                  .c = c,
                  .d = d,
                  .bc = b * c,
                  .bd = b * d,
                  .cd = c * d,
                  .diagonal = {(bb - cc - dd + odd) >> 2, (cc - bb - dd + odd) >> 2,
                               (dd - bb - cc + odd) >> 2},
                  .step = c[0] % 2 ? 2 : 4};
}

/* entry[row][column], as zc_frame_of gives it. */
typedef struct {
    lanes entry[3][3];
} matrix;

INLINE matrix matrix_at(const line *l, lanes a)
{
    const lanes quarter = (lanes)((unsigned_lanes)(a * a) >> 2);
    const lanes ab = a * l->b, ac = a * l->c, ad = a * l->d;
    return (matrix){{{quarter + l->diagonal[0], (l->bc - ad) >> 1, (l->bd + ac) >> 1},
                     {(l->bc + ad) >> 1, quarter + l->diagonal[1], -((ab - l->cd) >> 1)},
                     {-((ac - l->bd) >> 1), (l->cd + ab) >> 1, quarter + l->diagonal[2]}}};
}

/* From the sizes in row 0, 1 or 2. In the chamber the diagonal entry is the largest of row 0, and
 * is no less than x in row 1. */
INLINE lanes row_width(uint32_t summands, uint32_t row, lanes diagonal, lanes x, lanes y)
{
    if (summands == 3)
        return diagonal + x + y;
    if (summands == 1)
        return row == 0 ? diagonal : lanes_max(diagonal, row == 1 ? y : lanes_max(x, y));
    if (row < 2)
        return diagonal + lanes_max(x, y);
    return lanes_max(x, y) + lanes_max(diagonal, lanes_min(x, y));
}

/* In the chamber only the entries with BC change sign. */
INLINE lane_widths widths_at(uint32_t summands, const line *l, lanes a)
{
    const matrix m = matrix_at(l, a);
    return (lane_widths){
        {row_width(summands, 0, m.entry[0][0], lanes_abs(m.entry[0][1]), m.entry[0][2]),
         row_width(summands, 1, m.entry[1][1], lanes_abs(m.entry[1][0]), -m.entry[1][2]),
         row_width(summands, 2, m.entry[2][2], -m.entry[2][0], m.entry[2][1])}};
}

INLINE line generic_line(int32_t b, int32_t c, lanes d)
{
    line l = line_through(all(b), all(c), d);

    /* Only an odd point can lie on the wall of A, and it is generic there if it meets no other. */
    const lanes may_touch = -d & (d - c) & (c % 2 && b > c ? -1 : 0);
    l.first = b + c + lanes_abs(d) + unless(may_touch, all(2));
    return l;
}

/* The greatest width that a point may have in each row. */
typedef struct {
    int32_t along[3];
    bool are_equal;
    int64_t norm; /* so that A^2 + B^2 + C^2 + D^2 is at most this */

    /* If set, along[0] bounds this in place of the widths. It must rise as a width does, and gets
     * the context of the walk. */
    lanes (*measure)(const line *l, lanes a, const void *context);
} bounds;

INLINE bounds bounds_of(uint32_t summands, zc_widths room, bool are_equal)
{
    const int64_t *const most = room.along;
    ZC_ASSERT(zc_greatest_side(summands, zc_largest(room)) <= (int64_t)ZC_MAX_WALK);
    return (bounds){{(int32_t)most[0], (int32_t)most[1], (int32_t)most[2]},
                    are_equal,
                    4 * zc_greatest_side(summands, zc_sorted(room).along[0])};
}

/* Negative where A is on the line and too wide. */
INLINE lanes past_bound(uint32_t summands, const line *l, lanes a, bounds most, const void *context)
{
    if (most.measure)
        return (most.along[0] - most.measure(l, a, context)) & ~(a - l->first);
    const lane_widths w = widths_at(summands, l, a);
    const lanes spare = most.are_equal
                            ? most.along[0] - largest(w)
                            : (most.along[0] - w.along[0]) | (most.along[1] - w.along[1]) |
                                  (most.along[2] - w.along[2]);
    return spare & ~(a - l->first);
}

/* The last A within the bound, or less than `first`, by bisection down from the greatest side. */
INLINE lanes find_end(uint32_t summands, const line *l, bounds most, const void *context)
{
    const int64_t norm = most.norm - 2 * (int64_t)l->c[0] * l->c[0];
    lanes top = {0};
    for (uint32_t i = 0; i < ZC_LANES; i++)
        top[i] = (int32_t)zc_small_sqrt(norm - (int64_t)l->d[i] * l->d[i]);
    lanes past = top - ((top - l->first) & (l->step - 1)) + l->step;
    const uint32_t bits = 64 - (uint32_t)__builtin_clzll((uint64_t)norm);
    for (int32_t jump = 1 << (bits + 1) / 2; jump >= l->step; jump /= 2)
        past -= jump & past_bound(summands, l, past - jump, most, context) >> 31;
    return past - l->step;
}

/* Gets the lines and their last A, which is less than `first` in dead lanes. */
typedef void (*line_fn)(uint32_t summands, const line *l, lanes end, void *context);

/* How many points those lines have, two lines to a word. */
INLINE words points_up_to(const line *l, lanes end)
{
    const lanes length = end - l->first, points = unless(length, (length >> l->step / 2) + 1);
    return half_of(points, 0) + half_of(points, 1);
}

/* The lines with these C and D, for every B. */
INLINE void walk_block(uint32_t summands, int32_t c, lanes d, bounds most, line_fn visit,
                       void *context)
{
    const line start = generic_line(c, c, d);
    lanes end = unless(c - d, find_end(summands, &start, most, context));
    for (int32_t b = c;; b += 2) {
        const line l = generic_line(b, c, d);
        for (lanes past; signs(past = past_bound(summands, &l, end, most, context)) != 0;)
            end -= l.step & past >> 31;
        if (b > c && signs(end - l.first) == ALL_LANES)
            return;

        /* On the wall B = C the generic points have 0 < D < C. */
        visit(summands, &l, b > c ? end : unless((d - 1) | (c - 1 - d), end), context);

        /* An even line's A changes its class modulo 4 with B. */
        end += most.are_equal ? l.step - 2 : 2;
    }
}

/* `summands` and `visit` are constants, so that each use compiles to a loop of its own. */
INLINE bool walk_lines_of(uint32_t summands, const zc_region *region, bounds most, line_fn visit,
                          void *context)
{
    const int64_t norm = most.norm;
    for (int64_t pair = region->slice.index; 24 * pair * pair <= norm;
         pair += region->slice.count) {
        for (int64_t c = 2 * pair + 1; c <= 2 * pair + 2; c++) {
            const int64_t last_d = zc_last_d(c, norm);
            for (int64_t d = zc_max(2 - c, -last_d); d <= last_d; d += 2 * (int64_t)ZC_LANES) {
                walk_block(summands, (int32_t)c, all(d) + 2 * lane_numbers(), most, visit, context);
                if (!zc_pulse(region->runner))
                    return false;
            }
        }
    }
    return true;
}

/* The lines of the region's slice, up to these widths. */
INLINE bool walk_lines_within(const zc_region *region, zc_widths room, bool is_cubic, line_fn visit,
                              void *context)
{
    const bounds most = bounds_of(region->summands, room, is_cubic);
    if (region->summands == 1)
        return walk_lines_of(1, region, most, visit, context);
    if (region->summands == 2)
        return walk_lines_of(2, region, most, visit, context);
    return walk_lines_of(3, region, most, visit, context);
}

INLINE zc_widths room_of(const zc_region *region)
{
    return (zc_widths){{region->widths.last, region->widths.last, region->widths.last}};
}

INLINE bool walk_lines(const zc_region *region, line_fn visit, void *context)
{
    return walk_lines_within(region, room_of(region), true, visit, context);
}

/* For a region of cubes. */
INLINE bool walk_cubes(const zc_region *region, line_fn visit, void *context)
{
    return walk_lines_of(3, region, bounds_of(3, room_of(region), true), visit, context);
}
