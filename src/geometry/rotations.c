/* The coincidence rotations by axis and angle: all those of some classes, or those about an axis.
 */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/options.h"
#include "geometry/angles.h"
#include "geometry/label_sweep.h"
#include "geometry/label_text.h"
#include "geometry/nearest.h"
#include "geometry/selection.h"

enum {
    LAST_UNLETTERED = 23, /* every greater side has several labels */
    FIRST_BLOCK = 256,
    SLICE = 1 << 16 /* of sides: their turns are sorted within the cache */
};

typedef struct {
    zc_selection selection;
    zc_angle_window window;
    zc_vector axis;
    zc_pace pace;
    zc_rotation_list classes; /* of one side */
    zc_turn_list found;
    zc_axis_angle_fn visit;
    void *context;
    bool any;
    zc_match near; /* what a measurement would be called, until it is listed; or sigma 0 */
} listing;

static zc_axis_angle describe(const zc_turn *turn)
{
    zc_axis_angle rotation = {.sigma = (uint64_t)turn->side, .angle = zc_turn_degrees(turn)};
    zc_spell_label(rotation.csl, sizeof rotation.csl, turn->side, turn->rank);
    const zc_frame frame = zc_turn_frame(turn);
    for (uint32_t i = 0; i < 3; i++) {
        rotation.axis[i] = turn->axis[i];
        for (uint32_t j = 0; j < 3; j++)
            rotation.matrix.entry[i][j] = (int64_t)frame.edge[j].x[i];
    }
    return rotation;
}

static void record_result(listing *job, const zc_axis_angle *rotation)
{
    job->any = true;
    if (job->near.sigma == rotation->sigma && strcmp(job->near.csl, rotation->csl) == 0)
        job->near.sigma = 0;
}

/* Hands out the distinct turns that were found, in order, and forgets them. */
static zc_status hand_out(listing *job, double from, double to, zc_error *error)
{
    const zc_turn *const turns = job->found.turns;
    const size_t count = job->found.count;
    job->found.count = 0;
    for (size_t i = 0; i < count; i++) {
        if (!zc_is_selected(&job->selection, turns[i].rank) ||
            (i > 0 && zc_turn_compare(&turns[i - 1], &turns[i]) == 0))
            continue;
        const zc_axis_angle rotation = describe(&turns[i]);
        record_result(job, &rotation);
        if (!zc_keep_pace(&job->pace, 1, from + (to - from) * (double)i / (double)count) ||
            job->visit(&rotation, job->context) != 0)
            return zc_cancelled(error);
    }
    return ZC_OK;
}

static zc_status stopped(const listing *job, zc_error *error)
{
    return job->pace.cancelled ? zc_cancelled(error) : zc_out_of_memory(error);
}

/* ---- Every axis ---- */

/* How much of a side's time has gone when each step ends, as measured. */
typedef struct {
    double listed, paired, sorted;
} timetable;

static const timetable OF_ALL_ANGLES = {0.04, 0.2, 0.4}, OF_ONE_ANGLE = {0.15, 1, 1};

static double fraction_in(const listing *job, int64_t side, double share)
{
    return zc_fraction_at(job->selection.sides, (double)side + 2 * share);
}

static bool find_pairs(listing *job, int64_t side, timetable at)
{
    if (!zc_list_rotations(&job->classes, side))
        return false;
    for (size_t rank = 1; rank <= job->classes.count; rank++) {
        const double share =
            at.listed + (at.paired - at.listed) * (double)rank / (double)job->classes.count;
        if (!zc_keep_pace(&job->pace, ZC_EQUIVALENTS, fraction_in(job, side, share)))
            return false;
        if (!zc_is_selected(&job->selection, rank))
            continue;
        zc_turn turns[ZC_EQUIVALENTS];
        zc_equivalents(turns, job->classes.rotations[rank - 1].q);
        for (uint32_t i = 0; i < ZC_EQUIVALENTS; i++) {
            turns[i].rank = job->classes.count > 1 ? (uint32_t)rank : 0;
            if (zc_in_window(job->window, &turns[i]) && !zc_add_turn(&job->found, turns[i]))
                return false;
        }
    }
    if (job->found.count > 0)
        qsort(job->found.turns, job->found.count, sizeof(zc_turn), zc_turn_compare);
    return true;
}

static zc_status list_pairs(listing *job, timetable at, zc_error *error)
{
    const zc_range sides = job->selection.sides;
    zc_status status = ZC_OK;
    for (int64_t side = sides.first | 1; side <= sides.last && status == ZC_OK; side += 2)
        status = find_pairs(job, side, at) ? hand_out(job, fraction_in(job, side, at.sorted),
                                                      fraction_in(job, side, 1), error)
                                           : stopped(job, error);
    return status;
}

/* ---- One axis ---- */

static bool label_one(zc_turn *turn, zc_rotation_list *classes)
{
    const zc_turn least = zc_disorientation(zc_turn_quaternion(turn));
    const zc_rotation rotation = {.closeness = least.closeness,
                                  .axis = {least.axis[0], least.axis[1], least.axis[2]}};
    size_t rank = 0;
    const bool is_ranked = zc_rank_rotation(&rank, classes, turn->side, &rotation);
    turn->rank = (uint32_t)rank;
    return is_ranked;
}

/* A sweep up to the side N costs as much as about sqrt(N) single labels. */
static bool label_found(listing *job, zc_stretch progress)
{
    zc_turn *const turns = job->found.turns;
    const size_t count = job->found.count;
    if (count > 0 && turns[0].side > LAST_UNLETTERED &&
        (int64_t)count > zc_small_sqrt(turns[count - 1].side))
        return zc_sweep_labels(turns, count, progress);
    for (size_t i = 0; i < count; i++) {
        const double done =
            progress.from + (progress.to - progress.from) * (double)i / (double)count;
        if (!zc_keep_pace(&job->pace, turns[i].side, done) || !label_one(&turns[i], &job->classes))
            return false;
    }
    return true;
}

/* Each block of sides ends four times as far as the one before. So the first lines come at once,
 * and all the earlier sweeps cost a seventh of the last. */
static zc_range first_block(zc_range sides)
{
    while (sides.last / 4 >= zc_max(sides.first, FIRST_BLOCK))
        sides.last /= 4;
    return sides;
}

static bool find_block(listing *job, zc_range block, double from, double to)
{
    for (int64_t first = block.first; first <= block.last; first += SLICE) {
        const zc_range slice = {first, zc_min(first + SLICE - 1, block.last)};
        const double share = (double)(first - block.first) / (double)(block.last - block.first + 1);
        if (!zc_keep_pace(&job->pace, SLICE, from + share * (to - from)) ||
            !zc_turns_about(&job->found, job->axis, slice, job->window))
            return false;
    }
    return true;
}

/* Of a block's time, what finding its turns takes if they are all wanted. */
static const double FINDING_SHARE = 0.05;

/* Of the rest, what their labels take. A sweep up to the side N costs as much as N^1.5 / 8000
 * lines.
 */
static double label_share(const listing *job, zc_range block)
{
    const double labels = pow((double)block.last, 1.5) / 8000;
    return labels / (labels + (double)job->found.count);
}

/* With one angle there are few lines, and all the time goes to labels. */
static zc_status list_about_axis(listing *job, bool has_angle, zc_error *error)
{
    const zc_range sides = job->selection.sides;
    const double power = has_angle ? 1.5 : 1, start = pow((double)sides.first, power);
    const double whole = pow((double)sides.last + 1, power) - start;
    zc_status status = ZC_OK;
    for (zc_range left = sides; left.first <= left.last && status == ZC_OK;) {
        const zc_range block = first_block(left);
        left.first = block.last + 1;
        const double from = (pow((double)block.first, power) - start) / whole;
        const double to = (pow((double)left.first, power) - start) / whole;
        const double found = has_angle ? from : from + (to - from) * FINDING_SHARE;
        if (!find_block(job, block, from, found))
            return stopped(job, error);
        const double labelled = found + (to - found) * label_share(job, block);
        status = label_found(job, (zc_stretch){&job->pace, found, labelled})
                     ? hand_out(job, labelled, to, error)
                     : stopped(job, error);
    }
    return status;
}

/* ---- The calls ---- */

static zc_status read_axis(zc_vector *axis, const int64_t given[3], zc_error *error)
{
    const zc_i128 content = zc_content(zc_vector_from(given));
    if (content == 0)
        return zc_fail(error, ZC_INVALID, "the axis (0, 0, 0) has no direction; try 1,1,0");
    *axis = zc_divide(zc_vector_from(given), content);
    return zc_check_coordinates(given, 3, error);
}

static int decimals_shown(zc_angle angle)
{
    return (int)zc_min(angle.decimals, 14);
}

static zc_status find_near(listing *job, const int64_t axis[3], zc_angle angle, zc_error *error)
{
    const double numbers[] = {(double)axis[0], (double)axis[1], (double)axis[2], angle.degrees};
    zc_unit_quaternion q;
    zc_matcher matcher = {.pace = zc_pace_start(&(zc_options){0})};
    zc_status status =
        zc_read_measured(&q, (zc_measure){ZC_AS_AXIS_ANGLE, ZC_DEGREES}, numbers, error);
    if (status == ZC_OK)
        status = zc_match_all(&job->near, &matcher, &q, 1, 1, error);
    zc_rotation_list_clear(&matcher.classes);
    return status;
}

/* An angle is taken as exact to its last digit, which a measured one is not. */
static zc_error as_measured(const zc_match *near)
{
    zc_error words;
    if (near->sigma == 0)
        zc_describe(&words, "a measured one would be near no class up to Sigma %d", ZC_USUAL_SIGMA);
    else
        zc_describe(&words,
                    "a measured one would be Sigma %s, which is %.3g degrees away: see 'zcubes "
                    "nearest'",
                    near->csl, near->deviation);
    return words;
}

static void warn_of_near(const listing *job, const zc_options *options)
{
    if (job->near.sigma > 0)
        zc_warn(options, "the angle is taken as exact; %s", as_measured(&job->near).message);
}

zc_status zc_rotations(zc_sides sides, const int64_t *axis, const zc_angle *angle,
                       zc_axis_angle_fn on_rotation, void *context, const zc_options *options,
                       zc_error *error)
{
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    listing job = {.pace = zc_pace_start(&settings), .visit = on_rotation, .context = context};
    if (status == ZC_OK && axis)
        status = read_axis(&job.axis, axis, error);
    if (status == ZC_OK)
        status = zc_window_of(&job.window, angle, error);
    if (status == ZC_OK)
        status = zc_select(&job.selection, sides, &job.classes, error);
    if (status == ZC_OK && axis && angle)
        status = find_near(&job, axis, *angle, error);
    if (status == ZC_OK)
        status = axis ? list_about_axis(&job, angle != NULL, error)
                      : list_pairs(&job, angle ? OF_ONE_ANGLE : OF_ALL_ANGLES, error);
    if (status == ZC_OK)
        warn_of_near(&job, &settings);
    if (status == ZC_OK && angle && !job.any)
        status = zc_fail(error, ZC_NO,
                         "no coincidence rotation of those%s has an angle that rounds or truncates "
                         "to %.*f",
                         axis ? " about this axis" : "", decimals_shown(*angle), angle->degrees);
    zc_rotation_list_clear(&job.classes);
    free(job.found.turns);
    return status;
}

/* Of the turns of the first side. */
static zc_turn *nearest_turn(const zc_turn_list *found, double degrees)
{
    zc_turn *nearest = found->turns;
    for (zc_turn *at = nearest; at < found->turns + found->count && at->side == nearest->side; at++)
        if (fabs(zc_turn_degrees(at) - degrees) < fabs(zc_turn_degrees(nearest) - degrees))
            nearest = at;
    return nearest;
}

/* The angles about an axis up to Sigma N number about N or fewer. So past this many, digits would
 * be matched by chance. */
static int64_t last_sigma_for(zc_angle angle)
{
    int64_t last = 10;
    for (uint32_t i = 0; i < angle.decimals && last < (int64_t)ZC_MAX_LISTED_SIDE; i++)
        last *= 10;
    return zc_max(last, ZC_USUAL_SIGMA);
}

static zc_status find_least(zc_axis_angle *rotation, listing *job, zc_angle angle, zc_error *error)
{
    for (zc_range left = {1, last_sigma_for(angle)}; job->found.count == 0;) {
        if (left.first > left.last)
            return zc_fail(error, ZC_NO,
                           "no coincidence rotation about this axis, up to Sigma %" PRId64
                           ", has an angle that rounds or truncates to %.*f; %s",
                           left.last, decimals_shown(angle), angle.degrees,
                           as_measured(&job->near).message);
        const zc_range block = first_block(left);
        left.first = block.last + 1;
        if (!zc_turns_about(&job->found, job->axis, block, job->window))
            return zc_out_of_memory(error);
    }
    zc_turn *const turn = nearest_turn(&job->found, angle.degrees);
    if (!label_one(turn, &job->classes))
        return zc_out_of_memory(error);
    *rotation = describe(turn);
    record_result(job, rotation);
    return ZC_OK;
}

zc_status zc_find_rotation(zc_axis_angle *rotation, const int64_t axis[3], zc_angle angle,
                           const zc_options *options, zc_error *error)
{
    zc_options settings;
    listing job = {0};
    zc_status status = zc_read_options(&settings, options, error);
    if (status == ZC_OK)
        status = read_axis(&job.axis, axis, error);
    if (status == ZC_OK)
        status = zc_window_of(&job.window, &angle, error);
    if (status == ZC_OK)
        status = find_near(&job, axis, angle, error);
    if (status == ZC_OK)
        status = find_least(rotation, &job, angle, error);
    if (status == ZC_OK)
        warn_of_near(&job, &settings);
    zc_rotation_list_clear(&job.classes);
    free(job.found.turns);
    return status;
}
