/* The coincidence class that a measured rotation is near.
 *
 * The deviation is the least angle over the symmetries of the grid on both sides, and the inverse.
 * On unit quaternions those make the reflection group F4, and F4 after a quarter turn. Of all the
 * images of a point under a reflection group, the nearest to a point of the chamber is the one in
 * the chamber. So two images of the measurement serve for every class.
 */
#include "geometry/nearest.h"

#include <stdlib.h>

#include "array.h"
#include "base/error.h"
#include "geometry/label_text.h"
#include "geometry/selection.h"

/* The limit is degrees / Sigma^power. */
static const struct {
    double degrees, power;
    const char *words;
} tolerances[] = {[ZC_BRANDON] = {15, 1.0 / 2, " / sqrt(Sigma)"},
                  [ZC_PALUMBO_AUST] = {15, 5.0 / 6, " / Sigma^(5/6)"},
                  [ZC_CONSTANT] = {0, 0, ""}};

static double degrees_of(const zc_criterion *criterion)
{
    return criterion->tolerance == ZC_CONSTANT ? criterion->degrees
                                               : tolerances[criterion->tolerance].degrees;
}

typedef struct {
    zc_unit_quaternion images[2];
    zc_match *match;
} measurement;

typedef struct {
    measurement *measurements; /* in any order */
    size_t count;
    zc_matcher *matcher;
    zc_selection selection;
    double start, end; /* fractions of all the work */

    /* Of the listed side */
    double scale, limit;
    double reach; /* a squared chord a little past the limit */
} search;

static zc_unit_quaternion descending_sizes(zc_unit_quaternion q)
{
    zc_unit_quaternion sorted;
    for (uint32_t i = 0; i < 4; i++) {
        uint32_t place = i;
        for (; place > 0 && sorted.x[place - 1] < fabs(q.x[i]); place--)
            sorted.x[place] = sorted.x[place - 1];
        sorted.x[place] = fabs(q.x[i]);
    }
    return sorted;
}

/* Signs and order are a third of F4, so two reflections in the wall A = B + C + D are enough. */
static zc_unit_quaternion into_chamber(zc_unit_quaternion q)
{
    for (uint32_t reflection = 0; reflection < 2; reflection++) {
        q = descending_sizes(q);
        const double step = fmax(q.x[1] + q.x[2] + q.x[3] - q.x[0], 0) / 2;
        q = (zc_unit_quaternion){{q.x[0] + step, q.x[1] - step, q.x[2] - step, q.x[3] - step}};
    }
    return descending_sizes(q);
}

static zc_unit_quaternion quarter_turned(zc_unit_quaternion q)
{
    return (zc_unit_quaternion){{(q.x[0] + q.x[1]) * M_SQRT1_2, (q.x[0] - q.x[1]) * M_SQRT1_2,
                                 (q.x[2] + q.x[3]) * M_SQRT1_2, (q.x[2] - q.x[3]) * M_SQRT1_2}};
}

static double squared_chord(zc_unit_quaternion p, zc_quaternion q, double scale)
{
    const double a = p.x[0] - (double)q.a * scale, b = p.x[1] - (double)q.b * scale,
                 c = p.x[2] - (double)q.c * scale, d = p.x[3] - (double)q.d * scale;
    return a * a + b * b + c * c + d * d;
}

/* Takes the nearest selected class of the listed side, if that is within its limit and better. */
static void try_side(const search *job, const measurement *given)
{
    const zc_rotation_list *const classes = &job->matcher->classes;
    const int64_t side = classes->side;
    double least = job->reach;
    size_t nearest = 0;
    for (size_t rank = 1; rank <= classes->count; rank++)
        for (uint32_t i = 0; i < 2 && zc_is_selected(&job->selection, rank); i++) {
            const double chord =
                squared_chord(given->images[i], classes->rotations[rank - 1].q, job->scale);
            nearest = chord < least ? rank : nearest;
            least = chord < least ? chord : least;
        }
    if (nearest == 0)
        return;

    /* By the chord, since the arc cosine of a dot product loses half the digits of a small angle.
     * Without its last digits, which are noise, an exact rotation is 0 away, and one just at the
     * limit is within it. */
    const double steps = 1e11, limit = job->limit;
    const double deviation = rint(720 / M_PI * asin(sqrt(least) / 2) * steps) / steps;
    zc_match *const match = given->match;
    if (deviation > limit + 1 / steps ||
        (match->sigma == (uint64_t)side && match->deviation <= deviation))
        return;
    *match = (zc_match){(uint64_t)side, "", fmin(deviation, limit), limit, .has_data = true};
    zc_spell_label(match->csl, sizeof match->csl, side, classes->count > 1 ? nearest : 0);
}

static bool list_side(search *job, int64_t side)
{
    const zc_criterion *const criterion = &job->matcher->criterion;
    job->scale = 1 / (2 * sqrt((double)side));
    job->limit = degrees_of(criterion) / pow((double)side, tolerances[criterion->tolerance].power);
    const double chord = (job->limit + 1e-9) * M_PI / 360; /* the arc, which is longer */
    job->reach = chord * chord;
    return zc_list_rotations(&job->matcher->classes, side);
}

/* The first `open` measurements are those that have no match of a lesser side. */
static zc_status try_selection(search *job, zc_error *error)
{
    const zc_range sides = job->selection.sides;
    measurement *const all = job->measurements;
    size_t open = job->count;
    for (int64_t side = sides.first | 1; side <= sides.last && open > 0; side += 2) {
        if (!list_side(job, side))
            return zc_out_of_memory(error);
        const double done =
            job->start + (job->end - job->start) * zc_fraction_at(sides, (double)side);
        for (size_t i = 0; i < open;) {
            if (!zc_keep_pace(&job->matcher->pace, (int64_t)job->matcher->classes.count, done))
                return zc_cancelled(error);
            const measurement given = all[i];
            if (given.match->sigma == 0 || given.match->sigma >= (uint64_t)side) {
                try_side(job, &all[i++]);
            } else {
                all[i] = all[--open];
                all[open] = given;
            }
        }
    }
    return ZC_OK;
}

static zc_status check_tolerance(const zc_criterion *criterion, zc_error *error)
{
    if ((size_t)criterion->tolerance >= ZC_LENGTH(tolerances))
        return zc_fail(error, ZC_INVALID, "there is no tolerance number %d",
                       (int)criterion->tolerance);
    return degrees_of(criterion) >= 0 && degrees_of(criterion) <= 180
               ? ZC_OK
               : zc_fail(error, ZC_INVALID, "the tolerance must be from 0 to 180 degrees");
}

zc_status zc_match_all(zc_match *matches, zc_matcher *matcher, const zc_unit_quaternion *rotations,
                       size_t count, double end, zc_error *error)
{
    search job = {calloc(count + 1, sizeof(measurement)), 0, matcher,
                  .start = matcher->pace.fraction, .end = end};
    if (!job.measurements)
        return zc_out_of_memory(error);
    for (size_t i = 0; i < count; i++) {
        const zc_unit_quaternion q = rotations[i];
        matches[i] = (zc_match){.deviation = NAN, .limit = NAN, .has_data = !isnan(q.x[0])};
        if (matches[i].has_data)
            job.measurements[job.count++] =
                (measurement){{into_chamber(q), into_chamber(quarter_turned(q))}, &matches[i]};
    }
    const zc_sides *const sides = matcher->criterion.sides;
    zc_status status = check_tolerance(&matcher->criterion, error);
    for (size_t i = 0; i < (sides ? matcher->criterion.side_count : 1) && status == ZC_OK; i++) {
        status = zc_select(&job.selection, sides ? sides[i] : (zc_sides){1, ZC_USUAL_SIGMA},
                           &matcher->classes, error);
        if (status == ZC_OK)
            status = try_selection(&job, error);
    }
    free(job.measurements);
    matcher->pace.fraction = end;
    return status;
}

zc_status zc_no_match(const zc_criterion *criterion, zc_error *error)
{
    const char *const words = tolerances[criterion->tolerance].words;
    if (criterion->sides)
        return zc_fail(error, ZC_NO, "no class of those is within %g%s degrees of this rotation",
                       degrees_of(criterion), words);
    return zc_fail(error, ZC_NO,
                   "no class up to Sigma %d is within %g%s degrees of this rotation; give SIDES "
                   "such as 1..99 to look further",
                   ZC_USUAL_SIGMA, degrees_of(criterion), words);
}
