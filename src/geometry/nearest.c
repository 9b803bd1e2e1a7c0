/* The coincidence class that a measured rotation is near, by Brandon's criterion.
 *
 * The deviation is the least angle over the symmetries of the grid on both sides, and the inverse.
 * On unit quaternions those make the reflection group F4, and F4 after a quarter turn. Of all the
 * images of a point under a reflection group, the nearest to a point of the chamber is the one in
 * the chamber. So two images of the measurement serve for every class.
 */
#include <stdlib.h>

#include "base/error.h"
#include "base/options.h"
#include "base/pace.h"
#include "geometry/label_text.h"
#include "geometry/measured.h"
#include "geometry/selection.h"

static const double BRANDON_DEGREES = 15;

typedef struct {
    zc_unit_quaternion images[2];
    zc_match *match;
} measurement;

typedef struct {
    measurement *measurements; /* in any order */
    size_t count, matched;
    zc_selection selection;
    zc_rotation_list classes; /* of one side */
    zc_pace pace;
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
static void try_side(search *job, const measurement *given)
{
    const int64_t side = job->classes.side;
    const double root = sqrt((double)side), scale = 1 / (2 * root);
    double least = 4;
    size_t nearest = 0;
    for (size_t rank = 1; rank <= job->classes.count; rank++)
        for (uint32_t i = 0; i < 2 && zc_is_selected(&job->selection, rank); i++) {
            const double chord =
                squared_chord(given->images[i], job->classes.rotations[rank - 1].q, scale);
            nearest = chord < least ? rank : nearest;
            least = chord < least ? chord : least;
        }

    /* By the chord, since the arc cosine of a dot product loses half the digits of a small angle.
     * Without its last digits, which are noise, an exact rotation is 0 away, and one just at the
     * limit is within it. */
    const double steps = 1e11, limit = BRANDON_DEGREES / root;
    const double deviation = rint(720 / M_PI * asin(sqrt(least) / 2) * steps) / steps;
    zc_match *const match = given->match;
    if (deviation > limit + 1 / steps ||
        (match->sigma == (uint64_t)side && match->deviation <= deviation))
        return;
    job->matched += match->sigma == 0;
    *match =
        (zc_match){.sigma = (uint64_t)side, .deviation = fmin(deviation, limit), .limit = limit};
    zc_spell_label(match->csl, sizeof match->csl, side, job->classes.count > 1 ? nearest : 0);
}

/* The first `open` measurements are those that have no match of a lesser side. */
static zc_status try_selection(search *job, zc_error *error)
{
    const zc_range sides = job->selection.sides;
    measurement *const all = job->measurements;
    size_t open = job->count;
    for (int64_t side = sides.first | 1; side <= sides.last && open > 0; side += 2) {
        if (!zc_list_rotations(&job->classes, side))
            return zc_out_of_memory(error);
        const double done = zc_fraction_at(sides, (double)side);
        for (size_t i = 0; i < open;) {
            if (!zc_keep_pace(&job->pace, (int64_t)job->classes.count, done))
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

static zc_status take_measurements(search *job, zc_match *matches, const zc_measurements *rotations,
                                   zc_error *error)
{
    job->measurements = calloc(job->count + 1, sizeof(measurement));
    if (!job->measurements)
        return zc_out_of_memory(error);
    for (size_t i = 0; i < job->count; i++) {
        zc_unit_quaternion q;
        const zc_status status = zc_read_measured(&q, rotations, i, error);
        if (status != ZC_OK)
            return status;
        if (!zc_goes_on(&job->pace, 1))
            return zc_cancelled(error);
        matches[i] = (zc_match){.deviation = NAN, .limit = NAN};
        job->measurements[i] =
            (measurement){{into_chamber(q), into_chamber(quarter_turned(q))}, &matches[i]};
    }
    return ZC_OK;
}

zc_status zc_nearest(zc_match *matches, const zc_sides *sides, size_t side_count,
                     const zc_measurements *rotations, const zc_options *options, zc_error *error)
{
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    if (status != ZC_OK)
        return status;
    search job = {.count = rotations->count, .pace = zc_pace_start(&settings)};
    status = zc_check_measured(rotations, error);
    if (status == ZC_OK)
        status = take_measurements(&job, matches, rotations, error);
    for (size_t i = 0; i < (sides ? side_count : 1) && status == ZC_OK; i++) {
        status = zc_select(&job.selection, sides ? sides[i] : (zc_sides){1, ZC_USUAL_SIGMA},
                           &job.classes, error);
        if (status == ZC_OK)
            status = try_selection(&job, error);
    }
    zc_rotation_list_clear(&job.classes);
    free(job.measurements);
    if (status != ZC_OK || job.matched > 0)
        return status;
    const char *const given = job.count == 1 ? "this rotation" : "any of these rotations";
    if (sides)
        return zc_fail(error, ZC_NO, "no class of those is within 15 / sqrt(Sigma) degrees of %s",
                       given);
    return zc_fail(error, ZC_NO,
                   "no class up to Sigma %d is within 15 / sqrt(Sigma) degrees of %s; give SIDES "
                   "such as 1..99 to look further",
                   ZC_USUAL_SIGMA, given);
}
