#include "geometry/chamber.h"

#include <stdlib.h>

#include "array.h"

zc_i128 zc_side_of(zc_quaternion q)
{
    return ((zc_i128)q.a * q.a + (zc_i128)q.b * q.b + (zc_i128)q.c * q.c + (zc_i128)q.d * q.d) / 4;
}

zc_frame zc_frame_of(zc_quaternion q)
{
    const zc_i128 a = q.a, b = q.b, c = q.c, d = q.d;
    const zc_i128 aa = a * a, bb = b * b, cc = c * c, dd = d * d;
    return (zc_frame){{{{(aa + bb - cc - dd) / 4, (b * c + a * d) / 2, (b * d - a * c) / 2}},
                       {{(b * c - a * d) / 2, (aa - bb + cc - dd) / 4, (c * d + a * b) / 2}},
                       {{(b * d + a * c) / 2, (c * d - a * b) / 2, (aa - bb - cc + dd) / 4}}}};
}

bool zc_is_primitive(zc_quaternion q)
{
    return zc_gcd(zc_gcd(q.a, q.b), zc_gcd(q.c, q.d)) <= 2;
}

uint32_t zc_cubes_of(zc_quaternion q)
{
    /* The order of the parabolic subgroup for each set of walls, numbered along the diagram. */
    static const uint16_t stabiliser[16] = {1, 2, 2, 6, 2, 4, 8, 48, 2, 4, 4, 12, 6, 12, 48, 1152};
    const uint32_t walls = (q.b == q.c ? 1U : 0) | (q.c == q.d ? 2U : 0) | (q.d == 0 ? 4U : 0) |
                           (q.a == q.b + q.c + q.d ? 8U : 0);
    return walls ? 48U / stabiliser[walls] : ZC_GENERIC_CUBES;
}

/* ---- From a cube to its point ---- */

/* Solves zc_frame_of(q) = frame, if that has a solution. */
static bool quaternion_of(zc_quaternion *q, const zc_frame *frame, zc_i128 side)
{
    const zc_i128 *const x = frame->edge[0].x, *const y = frame->edge[1].x;
    const zc_i128 *const z = frame->edge[2].x;
    const zc_i128 products[4][4] = {
        {side + x[0] + y[1] + z[2], y[2] - z[1], z[0] - x[2], x[1] - y[0]},
        {y[2] - z[1], side + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2]},
        {z[0] - x[2], x[1] + y[0], side - x[0] + y[1] - z[2], y[2] + z[1]},
        {x[1] - y[0], z[0] + x[2], y[2] + z[1], side - x[0] - y[1] + z[2]}};
    uint32_t pivot = 0;
    for (uint32_t i = 1; i < 4; i++)
        if (products[i][i] > products[pivot][pivot])
            pivot = i;
    const zc_i128 *const row = products[pivot];
    const int64_t root = zc_exact_sqrt(row[pivot]);
    if (root <= 0)
        return false;
    *q = (zc_quaternion){(int64_t)(row[0] / root), (int64_t)(row[1] / root),
                         (int64_t)(row[2] / root), (int64_t)(row[3] / root)};
    const zc_frame back = zc_frame_of(*q);
    for (uint32_t j = 0; j < 3; j++)
        if (zc_vector_compare(back.edge[j], frame->edge[j]) != 0)
            return false;
    return true;
}

/* Reflects in any wall that q is beyond. Each reflection transposes the class. */
static zc_quaternion fold(zc_quaternion q)
{
    for (bool transposed = false;; transposed = !transposed) {
        const int64_t excess = (q.b + q.c + q.d - q.a) / 2;
        if (q.b < q.c)
            q = (zc_quaternion){q.a, q.c, q.b, q.d};
        else if (q.c < q.d)
            q = (zc_quaternion){q.a, q.b, q.d, q.c};
        else if (q.d < 0)
            q.d = -q.d;
        else if (excess > 0)
            q = (zc_quaternion){q.a + excess, q.b - excess, q.c - excess, q.d - excess};
        else if (transposed && q.b > q.c && q.c > q.d && excess < 0)
            return (zc_quaternion){q.a, q.b, q.c, -q.d};
        else
            return q;
    }
}

zc_quaternion zc_chamber_point(const zc_frame *frame, zc_i128 side)
{
    /* The handedness, and a quarter turn, decide whether a Hurwitz quaternion gives the matrix.
     * One of these four frames of the same cube has both right. */
    zc_quaternion q = {0};
    for (uint32_t variant = 0; variant < 4; variant++) {
        const uint32_t swap = variant / 2;
        const zc_frame trial = {{frame->edge[swap], frame->edge[1 - swap],
                                 zc_times(frame->edge[2], variant % 2 ? -1 : 1)}};
        if (quaternion_of(&q, &trial, side))
            break;
    }
    return fold(q);
}

/* ---- Generic points ---- */

/* The least x >= 0 with x^2 >= square. */
static int64_t root_up(int64_t square)
{
    return zc_small_sqrt(square - 1) + 1;
}

/* The D in the range that give (A, B, C, D) one parity and an odd side. */
static zc_chamber_run along_d(zc_quaternion q, zc_range range)
{
    const int64_t step = q.c % 2 ? 2 : 4;
    const int64_t residue = q.c % 2 ? 1 : q.a + q.b + q.c + 2;
    q.d = range.first + ((residue - range.first) & (step - 1));
    const int64_t count = q.d > range.last ? 0 : ((range.last - q.d) >> (step / 2)) + 1;
    return (zc_chamber_run){q, {0, 0, 0, step}, count, ZC_GENERIC_CUBES};
}

/* Goes to the first A of the next pair (B, C). The pairs are dealt to the slices in turn. */
static bool next_pair(zc_run_walk *walk)
{
    const int64_t greatest_norm = 4 * walk->sides.last;
    int64_t c = walk->at.c;
    for (walk->pair += walk->slice.count; walk->pair >= walk->pairs;) {
        c++;
        if (6 * c * c > greatest_norm)
            return false;
        /* (B + C)^2 + B^2 + C^2 <= greatest_norm */
        const int64_t last_b = (zc_small_sqrt(2 * greatest_norm - 3 * c * c) - c) / 2;
        walk->pair -= walk->pairs;
        walk->pairs = (last_b - c) / 2 + 1;
    }
    const int64_t b = c + 2 * walk->pair;
    const int64_t a = zc_max(b + c + 2 - c % 2, root_up(4 * walk->sides.first - b * b - 2 * c * c));
    walk->at = (zc_quaternion){a + (a + c) % 2, b, c, 0};
    return true;
}

static bool next_generic_run(zc_chamber_run *run, zc_run_walk *walk)
{
    const int64_t b = walk->at.b, c = walk->at.c, base = b * b + c * c;
    const int64_t least_rest = 4 * walk->sides.first - base,
                  most_rest = 4 * walk->sides.last - base;
    for (int64_t a = walk->at.a; c > 0 && a * a <= most_rest; a += 2) {
        const int64_t most = zc_small_sqrt(most_rest - a * a);
        if (a * a + most * most < least_rest)
            continue;
        const zc_quaternion q = {a, b, c, 0};
        const int64_t least = root_up(least_rest - a * a), to_wall = a - b - c;
        const int64_t inside = zc_min(most, zc_min(c, to_wall) - 1);
        /* With B > C one more wall may be met, but not C = D and the wall of A together. */
        const int64_t closed = zc_min(most, zc_min(c, to_wall) - (to_wall == c));
        if (b > c && least > 0)
            walk->held = along_d(q, (zc_range){least, closed});
        *run = along_d(q, b == c       ? (zc_range){zc_max(least, 1), inside}
                          : least == 0 ? (zc_range){-inside, closed}
                                       : (zc_range){-inside, -least});
        walk->at.a = a + 2;
        return true;
    }
    run->count = 0;
    return next_pair(walk);
}

/* ---- Symmetric points ---- */

/* The points origin + i across + k along, for i, k >= 0. A zero vector is not repeated. */
typedef struct {
    zc_quaternion origin, across, along;
} family;

static const family families[] = {
    {{2, 0, 0, 0}, {0, 0, 0, 0}, {4, 0, 0, 0}}, /* B = C = D = 0 */
    {{4, 2, 0, 0}, {2, 2, 0, 0}, {4, 0, 0, 0}}, /* C = D = 0 */
    {{6, 2, 2, 0}, {4, 2, 2, 0}, {4, 0, 0, 0}}, /* B = C, D = 0 */
    {{8, 2, 2, 2}, {6, 2, 2, 2}, {4, 0, 0, 0}}, /* B = C = D, even */
    {{5, 1, 1, 1}, {6, 2, 2, 2}, {2, 0, 0, 0}}, /* B = C = D, odd */
    {{3, 1, 1, 1}, {0, 0, 0, 0}, {6, 2, 2, 2}}, /* B = C = D, A = B + C + D */
    {{7, 3, 3, 1}, {6, 2, 2, 2}, {4, 2, 2, 0}}, /* B = C, A = B + C + D */
    {{5, 3, 1, 1}, {6, 2, 2, 2}, {2, 2, 0, 0}}, /* C = D, A = B + C + D */
};

/* How many points of an endless run have a side below `side`. */
static int64_t points_below(const zc_chamber_run *run, int64_t side)
{
    int64_t low = 0, high = zc_small_sqrt(side) + 1; /* A grows by 2 or more a step */
    while (low < high) {
        const int64_t middle = (low + high) / 2;
        if (zc_side_of(zc_run_point(run, middle)) < side)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool next_symmetric_run(zc_chamber_run *run, zc_run_walk *walk)
{
    const size_t wanted = walk->points == ZC_AXIAL_POINTS ? 2 : ZC_LENGTH(families);
    for (walk->start += walk->slice.count; walk->start >= walk->starts;
         walk->start = walk->slice.index) {
        if (walk->families_begun == wanted)
            return false;
        const family *const next = &families[walk->families_begun++];
        const zc_chamber_run starts = {next->origin, next->across};
        walk->starts = starts.step.a ? points_below(&starts, walk->sides.last + 1) : 1;
    }
    const family *const own = &families[walk->families_begun - 1];
    *run = (zc_chamber_run){zc_run_point(&(zc_chamber_run){own->origin, own->across}, walk->start),
                            own->along};
    const int64_t skipped = points_below(run, walk->sides.first);
    run->count = points_below(run, walk->sides.last + 1) - skipped;
    run->start = zc_run_point(run, skipped);
    run->cubes = zc_cubes_of(run->start);
    return true;
}

/* ---- The walk ---- */

zc_run_walk zc_start_runs(zc_point_kinds points, zc_range sides, zc_slice slice)
{
    return (zc_run_walk){points, sides, slice, .pair = slice.index - slice.count};
}

bool zc_next_run(zc_chamber_run *run, zc_run_walk *walk)
{
    if (walk->points != ZC_GENERIC_POINTS) {
        if (next_symmetric_run(run, walk))
            return true;
        if (walk->points != ZC_ALL_POINTS)
            return false;
        walk->points = ZC_GENERIC_POINTS;
    }
    if (walk->held.count == 0)
        return next_generic_run(run, walk);
    *run = walk->held;
    walk->held.count = 0;
    return true;
}
