/* How a sheet is cut up, so that a few sums give the places of all its points.
 *
 * A sheet is the points (A, B) of the chamber that have one C and D. Here is one for cubes, with
 * its lines running across:
 *
 *      B
 *      ^            wall  /\
 *      |                 /  \              lines 3: from the wall to the border, by P
 *      |                / P  \  border
 *      |               /    _-\            - - - - - - - - - - - - - - - - - - - - - - - - - - - -
 *      |              /  _-'   \
 *      |             /_-' crease\          lines 2: to the border by Q, and to the crease by P - Q
 *      |            /            \         - - - - - - - - - - - - - - - - - - - - - - - - - - - -
 *      |           /      Q       \        lines 1: from the wall to the border, by Q
 *      |   B = C  /________________\
 *      +----------------------------------> A
 *
 * The chamber begins at the *wall*. At the *border* the solid becomes too wide for the grid. At a
 * *crease* a width changes its formula, so the places are one polynomial P on its left and another,
 * Q, on its right. The other solids have more creases, which cross one another (curves.c).
 *
 * We never sum from one curve to the next, but always from the wall: up to each curve, the
 * polynomial before it less the one after it. Past a border that is 0. At any point these
 * differences add up to the polynomial of its own cell. A *segment* is a run of lines on which one
 * curve has one difference. The picture has three: the border on the lines 1 and 2, the border on
 * the lines 3, and the crease.
 *
 * What makes that fast is that all sheets have the same curves. A cube's border, for one, is
 *
 *     (v + 2z)^2 - 2z^2 = 4W + 3C^2 - 3 (C + D)^2 / 2,    v = A - B - D,  z = B + (C + D) / 2,
 *
 * where W is the greatest width that fits. The left side, the *level* of a point, knows nothing of
 * the sheet. So the points of a segment are those of the plane (v, z) that lie in a range of z and
 * have at most some level, less a rectangle before the wall. loops.c sums them for a whole *batch*
 * of segments in one pass through the levels. As A and B go in steps of 2, it takes the four
 * parities of v and z apart, and counts in V = floor(v / 2) and Z = floor(z / 2).
 *
 * To find a curve's segments, start with all the lines of the sheet, and cut that run wherever
 * another curve crosses ours. Which of two curves comes first on a line is decided exactly, so the
 * tasks that have the two agree on it.
 */
#include "count/methods/sheets/segments.h"

#include <stdlib.h>

#include "base/assert.h"
#include "geometry/places.h"

/* The search for the segments of one curve at one scale. */
typedef struct {
    zc_batch *batch;
    const zc_sector *sector;
    uint32_t own, curves;
    int64_t widest, factor;
    zc_factors_code steps[1 << ZC_MOST_CURVES]; /* by the curves passed */
    zc_runs *runs, *next;
} search;

/* ---- Runs ---- */

static void cut_runs(search *job, uint32_t other, bool by_slope)
{
    zc_runs *const from = job->runs, *const to = job->next;
    job->batch->loops->cut_runs(
        to, from, &(zc_meeting){job->sector->curves, job->own, other, job->widest}, by_slope);
    job->runs = to;
    job->next = from;
}

/* Gives each run its polynomial in the place of `passed`, joins neighbours that have the same, and
 * drops those that have none. No branch depends on a run, since none could be foreseen. */
static void join_runs(search *job)
{
    const zc_runs *const from = job->runs;
    zc_runs *const to = job->next;
    uint32_t count = 0;
    int32_t c = 0, d = 0, end = 0, step = 0, first = 0;
    for (uint32_t i = 0; i < from->count; i++) {
        const int32_t own = (int32_t)job->steps[from->passed[i]];
        const bool joins =
            ((from->c[i] ^ c) | (from->d[i] ^ d) | (from->first[i] ^ end) | (own ^ step)) == 0;
        count -= joins & (own != 0);
        to->c[count] = c = from->c[i];
        to->d[count] = d = from->d[i];
        to->first[count] = first = joins ? first : from->first[i];
        to->last[count] = from->last[i];
        to->passed[count] = step = own;
        end = from->last[i] + 2;
        count += own != 0;
    }
    to->count = count;
}

static void add_segments(const search *job, const zc_runs *runs)
{
    if (job->batch->count + runs->count > job->batch->capacity)
        zc_sum_batch(job->batch);
    zc_batch batch = *job->batch; /* copies, which stay in registers */
    const zc_sheet_curve curve = *job->sector->curves[job->own];
    for (uint32_t i = 0; i < runs->count; i++) {
        const zc_sheet s = {runs->c[i], runs->d[i], job->widest};
        const int64_t shift = zc_value_on(curve.shift, s), z0 = zc_value_on(curve.twice_z0, s) >> 1;
        const int64_t odd_v = shift & 1, odd_z = (s.c + z0) & 1, b = odd_z - z0;
        const int64_t first = (runs->first[i] - b) >> 1, last = (runs->last[i] - b) >> 1;
        const uint32_t parities = (uint32_t)(2 * odd_v + odd_z);
        batch.parities |= 1U << parities;
        batch.pass.lines =
            (zc_range){zc_min(batch.pass.lines.first, first), zc_max(batch.pass.lines.last, last)};
        batch.keys[batch.count] = (zc_ranked){
            (uint32_t)(zc_level_of(&curve, s, batch.places) - batch.levels.first), parities};
        zc_segment *const segment = &batch.segments[batch.count++];
        *segment = (zc_segment){(int32_t)(b + odd_v - shift),
                                (int32_t)b,
                                runs->c[i],
                                runs->d[i],
                                (int32_t)job->factor,
                                (zc_factors_code)runs->passed[i],
                                (uint32_t)first,
                                (uint32_t)last + 1};
        ZC_ASSERT(first >= 0 &&
                  zc_max(zc_wall_in(segment), last + 1) < zc_extent_of_sheets(job->widest));
    }
    *job->batch = batch;
}

/* Past the wall, two curves cross at most once: where they meet, the one always leans more than the
 * other. Only a tetrahedron's two borders cross twice. One is concave and the other convex, so they
 * do it once on each side of the line where they are parallel. */
static void turn_runs_into_segments(search *job)
{
    const zc_sheet_curve *const *const curves = job->sector->curves, *const own = curves[job->own];
    cut_runs(job, 0, false);
    for (uint32_t other = job->curves - 1; other > 0; other--) {
        if (zc_is_border(own) && zc_is_border(curves[other]) &&
            own->family != curves[other]->family)
            cut_runs(job, other, true);
        if (other != job->own)
            cut_runs(job, other, false);
    }
    join_runs(job);
    add_segments(job, job->next);
    job->runs->count = 0;
}

/* ---- Sheets ---- */

/* No point of a sheet is narrower than this one. */
static inline zc_widths corner_of(const zc_shape *shape, zc_sheet s)
{
    return zc_chamber_widths(shape->summands, (zc_quaternion){2 * s.c + llabs(s.d), s.c, s.c, s.d});
}

/* An open sheet's corner is symmetric, but the segments hold it. The last border takes it out. */
static void add_corners(const search *job)
{
    zc_batch *const batch = job->batch;
    const zc_runs *const runs = job->runs;
    const zc_widths room = {{batch->pass.n, batch->pass.n, batch->pass.n}};
    zc_u128 sum = 0;
    for (uint32_t i = 0; i < runs->count; i++) {
        const zc_sheet s = {runs->c[i], runs->d[i]};
        if (zc_is_open(s))
            sum += zc_places(room, zc_widths_times(corner_of(batch->shape, s), llabs(job->factor)));
    }
    batch->total =
        (job->factor > 0 ? zc_wide_subtract : zc_wide_add)(batch->total, zc_wide_from(sum));
}

static void finish_sheets(search *job)
{
    if (job->own + 1 == job->curves)
        add_corners(job);
    turn_runs_into_segments(job);
}

static inline void add_sheet(search *job, zc_sheet s, int64_t last_b)
{
    zc_runs *const runs = job->runs;
    const uint32_t i = runs->count;
    const int32_t first = (int32_t)zc_first_line(s),
                  last = (int32_t)(last_b - ((last_b + s.c) & 1));
    runs->c[i] = (int32_t)s.c;
    runs->d[i] = (int32_t)s.d;
    runs->first[i] = first;
    runs->last[i] = last;
    runs->passed[i] = 0;
    runs->count = i + (first <= last);
    if (runs->count == ZC_SHEETS_AT_ONCE)
        finish_sheets(job);
}

static int64_t sign_of_d(const zc_sector *sector)
{
    return sector->sheets == ZC_NEGATIVE ? -1 : 1;
}

/* The |D| of the sector's sheets with this C, in steps of 2. */
static zc_range sizes_of_d(const zc_sector *sector, int64_t c)
{
    if (sector->sheets == ZC_NEGATIVE)
        return (zc_range){2 - c % 2, c - 2};
    if (sector->sheets == ZC_POSITIVE)
        return (zc_range){c % 2, c};
    const int64_t low = zc_small_sqrt(2 * c * c) / 2 * 2 - c;
    return sector->sheets == ZC_LOW ? (zc_range){c % 2, low} : (zc_range){low + 2, c};
}

static bool corner_fits(const zc_shape *shape, zc_sheet s)
{
    return zc_largest(corner_of(shape, s)) <= s.widest;
}

/* The greatest C whose corner fits, with D = 0 or D = C as `d` is 0 or 2. The first of those is the
 * narrowest. */
static int64_t last_c(const zc_shape *shape, int64_t widest, int64_t d)
{
    return zc_small_sqrt(4 * widest / zc_largest(corner_of(shape, (zc_sheet){2, d})));
}

/* cc C^2 + (cx C + x) X + xx X^2 + c C + one, where X = |D| */
typedef struct {
    int64_t cc, cx, xx, x, c, one;
} quadratic;

/* In a sector the level of a curve only rises with |D|, or only falls. */
static bool level_rises(const zc_sector *sector, const zc_sheet_curve *curve)
{
    const int64_t sign = sign_of_d(sector);
    return zc_level_of(curve, (zc_sheet){4, 2 * sign}, 8) > zc_level_of(curve, (zc_sheet){4, 0}, 8);
}

/* It rises with |D|, and is negative until our curve's level has gone from below `level` to at
 * least that, or the other way. */
static quadratic passing(const search *job, int64_t level, bool rises)
{
    const zc_sheet_curve *const curve = job->sector->curves[job->own];
    const zc_linear *const over = curve->over;
    const int64_t sign = sign_of_d(job->sector), one = INT64_C(1) << job->batch->places;
    const quadratic q =
        curve->family == ZC_RAYS
            ? (quadratic){.x = sign * (over[0].per_d * one - over[1].per_d * level),
                          .c = over[0].per_c * one - over[1].per_c * level}
            : (quadratic){curve->form[0], sign * curve->form[1], curve->form[2],
                          .one =
                              2 * (zc_level_of(curve, (zc_sheet){0, 0, job->widest}, 0) - level)};
    return rises ? q : (quadratic){-q.cc, -q.cx, -q.xx, -q.x, -q.c, -q.one - 1};
}

/* The first of the sizes at which it is not negative, or the next after them. */
static inline int64_t first_size_past(quadratic q, int64_t c, zc_range sizes)
{
    const int64_t linear = q.cx * c + q.x, constant = (q.cc * c + q.c) * c + q.one;
    if ((q.xx * sizes.first + linear) * sizes.first + constant >= 0)
        return sizes.first;
    if ((q.xx * sizes.last + linear) * sizes.last + constant < 0)
        return sizes.last + 2;

    /* The root is the guess, and integers decide. */
    const double b = (double)linear, k = (double)constant;
    const double root = -2 * k / (b + sqrt(fabs(b * b - 4 * (double)q.xx * k)));
    int64_t size = zc_min(sizes.last, sizes.first + (((int64_t)root - sizes.first + 2) & -2));
    while ((q.xx * size + linear) * size + constant < 0)
        size += 2;
    while ((q.xx * (size - 2) + linear) * (size - 2) + constant >= 0)
        size -= 2;
    return size;
}

/* Each root is a long chain of instructions, so many are found before any is looked at. */
enum { ROOTS_TOGETHER = 64 };

/* The sheets with this C and first <= |D| < end. */
typedef struct {
    int64_t c, first, end;
} sheets_of_c;

/* A point that fits has 2B^2 <= 4W. */
static void search_curve(search *job)
{
    const zc_batch *const batch = job->batch;
    const bool rises = level_rises(job->sector, job->sector->curves[job->own]);
    const quadratic low = passing(job, batch->levels.first, rises);
    const quadratic high = passing(job, batch->levels.last + 1, rises);
    const quadratic enters = rises ? low : high, leaves = rises ? high : low;
    const int64_t last = last_c(batch->shape, job->widest, 0),
                  last_b = zc_small_sqrt(2 * job->widest);
    const int64_t sign = sign_of_d(job->sector), all_fit = last_c(batch->shape, job->widest, 2);
    for (int64_t start = 1; start <= last && !batch->is_stopped; start += ROOTS_TOGETHER) {
        const int64_t count = zc_min(ROOTS_TOGETHER, last + 1 - start);
        sheets_of_c found[ROOTS_TOGETHER], *next = found;
        for (int64_t c = start; c < start + count; c++) {
            const zc_range sizes = sizes_of_d(job->sector, c);
            if (sizes.first > sizes.last)
                continue;
            next->c = c;
            next->first = first_size_past(enters, c, sizes);
            next->end = first_size_past(leaves, c, sizes);
            next += next->first < next->end;
        }
        for (const sheets_of_c *at = found; at < next; at++)
            if (at->c <= all_fit ||
                corner_fits(batch->shape, (zc_sheet){at->c, sign * at->first, job->widest}))
                for (int64_t size = at->first; size < at->end; size += 2)
                    add_sheet(job, (zc_sheet){at->c, sign * size, job->widest}, last_b);
    }
    finish_sheets(job);
}

void zc_find_segments(zc_batch *batch, int64_t scale)
{
    zc_runs runs[2];
    runs[0].count = 0;
    const int64_t factor = scale * batch->shape->stretch;
    ZC_ASSERT(batch->pass.n <= (int64_t)ZC_MAX_COUNT && factor <= INT32_MAX);
    search job = {batch, .widest = batch->pass.n / factor, .factor = scale % 2 ? factor : -factor,
                  .runs = &runs[0], .next = &runs[1]};
    for (uint32_t i = 0; (job.sector = zc_nth_sector(batch->shape, i)); i++) {
        for (job.curves = 0; job.sector->curves[job.curves];)
            job.curves++;
        for (job.own = 1; job.own < job.curves; job.own++) {
            if (job.sector->curves[job.own]->family != batch->family)
                continue;
            for (uint32_t passed = 1; passed < 1U << (job.curves - 1); passed += 2)
                job.steps[passed] = zc_step_across(batch->shape, job.sector, job.own, passed);
            search_curve(&job);
        }
    }
}

/* ---- Levels ---- */

static zc_range levels_of_curve(const zc_shape *shape, const zc_sector *sector,
                                const zc_sheet_curve *curve, zc_range widest)
{
    zc_range levels = {INT64_MAX, INT64_MIN};
    const int64_t sign = sign_of_d(sector), last = last_c(shape, widest.last, 0);
    for (int64_t c = 1, most = 2; c <= last; c++) {
        const zc_range sizes = sizes_of_d(sector, c);
        for (most = zc_min(most + 1, c);
             most >= 0 && !corner_fits(shape, (zc_sheet){c, sign * most, widest.last});)
            most -= 2;
        const int64_t ends[2] = {sizes.first, zc_min(most, sizes.last)};
        for (uint32_t i = 0; i < 2 && ends[0] <= ends[1]; i++) {
            const int64_t d = sign * ends[i];
            levels.first =
                zc_min(levels.first, zc_level_of(curve, (zc_sheet){c, d, widest.first}, 0));
            levels.last = zc_max(levels.last, zc_level_of(curve, (zc_sheet){c, d, widest.last}, 0));
        }
    }
    return levels;
}

zc_range zc_levels_of(const zc_shape *shape, zc_family family, zc_range widest, uint32_t places)
{
    if (family == ZC_RAYS)
        return (zc_range){0, (INT64_C(1) << places) - 2};
    zc_range all = {INT64_MAX, INT64_MIN};
    const zc_sector *sector;
    for (uint32_t i = 0; (sector = zc_nth_sector(shape, i)); i++)
        for (const zc_sheet_curve *const *curve = sector->curves; *curve; curve++)
            if ((*curve)->family == family) {
                const zc_range own = levels_of_curve(shape, sector, *curve, widest);
                all = (zc_range){zc_min(all.first, own.first), zc_max(all.last, own.last)};
            }
    return all.first <= all.last ? all : (zc_range){0, -1};
}
