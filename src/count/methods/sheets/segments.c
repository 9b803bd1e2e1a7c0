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

static zc_sheet sheet_of(const search *job, uint32_t i)
{
    return (zc_sheet){(int64_t)job->runs->c[i], (int64_t)job->runs->d[i], job->widest};
}

static bool comes_before(const search *job, uint32_t other, zc_sheet s, int64_t b)
{
    const zc_sheet_curve *const *const curves = job->sector->curves;
    return zc_compare_crossings(curves[other], curves[job->own], s, b) < (other < job->own);
}

/* What a zc_turns_fn could not tell. */
static double exact_turn(const search *job, uint32_t other, uint32_t i)
{
    const zc_sheet s = sheet_of(job, i);
    int64_t same = (int64_t)job->runs->first[i], turn = (int64_t)job->runs->last[i] + 2;
    const bool at_first = comes_before(job, other, s, same);
    while (turn - same > 2) {
        const int64_t middle = same + (turn - same) / 4 * 2;
        *(comes_before(job, other, s, middle) == at_first ? &same : &turn) = middle;
    }
    return (double)(at_first ? -turn : turn);
}

static inline void copy_run(zc_runs *to, uint32_t at, const zc_runs *from, uint32_t i, double first,
                            double last, uint32_t passed)
{
    to->c[at] = from->c[i];
    to->d[at] = from->d[i];
    to->first[at] = first;
    to->last[at] = last;
    to->passed[at] = (uint8_t)(from->passed[i] | passed);
}

/* Cuts each run where the order of the two curves turns, which it must do at most once. Lines on
 * which ours is before the wall or past a border are dropped. */
static void cut_runs(search *job, uint32_t other, bool by_slope)
{
    const zc_sheet_curve *const curve = job->sector->curves[other];
    zc_runs *const from = job->runs, *const to = job->next;
    for (uint32_t i = from->count; i % ZC_RUNS_IN_A_VECTOR != 0; i++)
        copy_run(from, i, from, 0, from->first[0], from->first[0], 0);
    double turns[ZC_MOST_RUNS];
    job->batch->find_turns(
        turns, from, (zc_meeting){job->sector->curves[job->own], curve, job->widest, by_slope});
    const bool kept[2] = {curve->family != ZC_WALL, by_slope || !zc_is_border(curve)};
    const uint32_t bit = by_slope ? 0 : 1U << other;
    uint32_t count = 0;
    for (uint32_t i = 0; i < from->count; i++) {
        const double turn = turns[i] != 0 ? turns[i] : exact_turn(job, other, i);
        const bool is_passed = turn < 0;
        if (kept[is_passed])
            copy_run(to, count++, from, i, from->first[i], fabs(turn) - 2, is_passed * bit);
        if (kept[!is_passed] && fabs(turn) <= from->last[i])
            copy_run(to, count++, from, i, fabs(turn), from->last[i], !is_passed * bit);
    }
    ZC_ASSERT(count + ZC_RUNS_IN_A_VECTOR <= ZC_MOST_RUNS);
    to->count = count;
    job->runs = to;
    job->next = from;
}

static void add_segment(const search *job, zc_sheet s, zc_range lines, zc_factors_code polynomial)
{
    zc_batch *const batch = job->batch;
    batch->is_full = batch->count == batch->capacity;
    if (batch->is_full)
        return;
    const zc_sheet_curve *const curve = job->sector->curves[job->own];
    const int64_t shift = zc_value_on(curve->shift, s), z0 = zc_value_on(curve->twice_z0, s) / 2;
    const int64_t odd_v = shift & 1, odd_z = (s.c + z0) & 1, b = odd_z - z0;
    const int64_t first = (lines.first - b) >> 1, last = (lines.last - b) >> 1;
    const int64_t parities = 2 * odd_v + odd_z, wall = (zc_wall_of(s) + shift) >> 1;
    zc_range *const used = &batch->lines_of[parities];
    *used = (zc_range){zc_min(used->first, first), zc_max(used->last, last)};
    batch->keys[batch->count] = (zc_ranked){
        (uint32_t)(zc_level_of(curve, s, batch->places) - batch->levels.first), (uint32_t)parities};
    batch->segments[batch->count++] = (zc_segment){(int32_t)(b + odd_v - shift),
                                                   (int32_t)b,
                                                   (int32_t)s.c,
                                                   (int32_t)s.d,
                                                   (int32_t)job->factor,
                                                   polynomial,
                                                   (uint32_t)wall,
                                                   (uint32_t)first,
                                                   (uint32_t)last + 1};
    ZC_ASSERT(first >= 0 && zc_max(wall, last + 1) < zc_extent_of_sheets(job->widest));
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
    zc_runs *const runs = job->runs;
    for (uint32_t i = 0; i < runs->count; i++) {
        const zc_factors_code step = job->steps[runs->passed[i]];
        if (i + 1 < runs->count && step == job->steps[runs->passed[i + 1]] &&
            runs->last[i] + 2 == runs->first[i + 1] && runs->d[i] == runs->d[i + 1] &&
            runs->c[i] == runs->c[i + 1])
            runs->first[i + 1] = runs->first[i];
        else if (step != 0)
            add_segment(job, sheet_of(job, i),
                        (zc_range){(int64_t)runs->first[i], (int64_t)runs->last[i]}, step);
    }
    runs->count = 0;
}

/* ---- Sheets ---- */

/* No point of a sheet is narrower than this one. */
static inline zc_widths corner_of(const zc_shape *shape, zc_sheet s)
{
    return zc_chamber_widths(shape->summands, (zc_quaternion){2 * s.c + llabs(s.d), s.c, s.c, s.d});
}

/* The corner of an open sheet is symmetric, but the segments hold it. The last border takes it out.
 * A point that fits has 2B^2 <= 4W. */
static void add_sheet(search *job, zc_sheet s, int64_t last_b)
{
    zc_batch *const batch = job->batch;
    if (job->own + 1 == job->curves && zc_is_open(s)) {
        const zc_wide places = zc_wide_from(
            zc_places((zc_widths){{batch->n, batch->n, batch->n}},
                      zc_widths_times(corner_of(batch->shape, s), llabs(job->factor))));
        batch->corners = (job->factor > 0 ? zc_wide_add : zc_wide_subtract)(batch->corners, places);
    }
    zc_runs *const runs = job->runs;
    runs->c[runs->count] = (double)s.c;
    runs->d[runs->count] = (double)s.d;
    runs->first[runs->count] = (double)zc_first_line(s);
    runs->last[runs->count] = (double)(last_b - ((last_b + s.c) & 1));
    runs->passed[runs->count] = 0;
    runs->count += runs->first[runs->count] <= runs->last[runs->count];
    if (runs->count == ZC_SHEETS_AT_ONCE)
        turn_runs_into_segments(job);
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
    for (int64_t c = 1; c <= last && !batch->is_full; c++) {
        const zc_range sizes = sizes_of_d(job->sector, c);
        if (sizes.first > sizes.last)
            continue;
        const int64_t first = first_size_past(enters, c, sizes);
        const int64_t end = first_size_past(leaves, c, sizes);
        if (first < end &&
            (c <= all_fit || corner_fits(batch->shape, (zc_sheet){c, sign * first, job->widest})))
            for (int64_t size = first; size < end; size += 2)
                add_sheet(job, (zc_sheet){c, sign * size, job->widest}, last_b);
    }
    turn_runs_into_segments(job);
}

void zc_find_segments(zc_batch *batch, int64_t scale)
{
    zc_runs runs[2];
    runs[0].count = 0;
    const int64_t factor = scale * batch->shape->stretch;
    ZC_ASSERT(batch->n <= (int64_t)ZC_MAX_COUNT && factor <= INT32_MAX);
    search job = {batch, .widest = batch->n / factor, .factor = scale % 2 ? factor : -factor,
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

/* ---- Levels and points ---- */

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

static inline int64_t level_at(const zc_batch *batch, int64_t v, int64_t z)
{
    if (batch->family == ZC_RAYS)
        return (v << batch->places) / (v + z);
    const int64_t leaning = v + zc_conics[batch->family].lean * z;
    return batch->family == ZC_PRODUCTS ? (v + z) * z
                                        : leaning * leaning - zc_conics[batch->family].bend * z * z;
}

/* The greatest v on the line z that has at most this level; negative if there is none. */
static inline int64_t last_v(const zc_batch *batch, int64_t z, int64_t level)
{
    if (batch->family == ZC_RAYS)
        return ((level + 1) * z - 1) / ((INT64_C(1) << batch->places) - 1 - level);
    if (batch->family == ZC_PRODUCTS)
        return level / z - z;
    return zc_small_sqrt(level + zc_conics[batch->family].bend * z * z) -
           zc_conics[batch->family].lean * z;
}

static inline int64_t points_to_level(const zc_batch *batch, int64_t z, int64_t level, int64_t most)
{
    return zc_min(most, zc_max(0, last_v(batch, z, level) - batch->odd_v + 2) / 2);
}

static void find_points(zc_batch *batch, int64_t extent)
{
    const zc_ranking *const segments = &batch->by_level;
    const int64_t base = batch->levels.first, low = base + segments->entries[0].rank;
    const int64_t high = base + segments->entries[segments->count - 1].rank;
    size_t count = 0;
    for (int64_t line = batch->lines.first; line <= batch->lines.last; line++) {
        const int64_t z = 2 * line + batch->odd_z;
        const int64_t first = points_to_level(batch, z, low, extent);
        const int64_t end = points_to_level(batch, z, high, extent);
        batch->is_full = count + (size_t)(end - first) > batch->capacity;
        if (batch->is_full)
            return;
        batch->heights[line] = (uint32_t)first;
        for (int64_t i = first; i < end; i++)
            batch->points.entries[count++] = (zc_ranked){
                (uint32_t)(level_at(batch, 2 * i + batch->odd_v, z) - base), (uint32_t)line};
    }
    batch->points.count = count;
}

void zc_choose_parities(zc_batch *batch, uint32_t parities, int64_t widest)
{
    batch->odd_v = parities / 2;
    batch->odd_z = parities % 2;
    size_t count = 0;
    for (uint32_t i = 0; i < batch->count; i++) {
        batch->by_level.entries[count] = (zc_ranked){batch->keys[i].rank, i};
        count += batch->keys[i].item == parities;
    }
    batch->by_level.count = count;
    if (count == 0)
        return;
    batch->lines = batch->lines_of[parities];
    const uint32_t last_rank = (uint32_t)(batch->levels.last - batch->levels.first);
    zc_put_in_order(&batch->by_level, &batch->spare, last_rank);
    find_points(batch, zc_extent_of_sheets(widest) - 1);
    if (!batch->is_full)
        zc_put_in_order(&batch->points, &batch->spare, last_rank);
}
