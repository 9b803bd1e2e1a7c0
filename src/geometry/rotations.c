/* The coincidence rotations by axis and angle: all those of some classes, or those about an axis.
 */
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/options.h"
#include "geometry/angles.h"
#include "geometry/label_sweep.h"
#include "geometry/label_text.h"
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

static bool find_pairs(listing *job, int64_t side, double fraction)
{
    if (!zc_list_rotations(&job->classes, side))
        return false;
    for (size_t rank = 1; rank <= job->classes.count; rank++) {
        if (!zc_keep_pace(&job->pace, ZC_EQUIVALENTS, fraction))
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

static zc_status list_pairs(listing *job, zc_error *error)
{
    const zc_range sides = job->selection.sides;
    zc_status status = ZC_OK;
    for (int64_t side = sides.first | 1; side <= sides.last && status == ZC_OK; side += 2) {
        const double from = zc_fraction_at(sides, (double)side);
        status = find_pairs(job, side, from)
                     ? hand_out(job, from, zc_fraction_at(sides, (double)side + 2), error)
                     : stopped(job, error);
    }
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

static bool find_block(listing *job, zc_range block, double fraction)
{
    for (int64_t first = block.first; first <= block.last; first += SLICE) {
        const zc_range slice = {first, zc_min(first + SLICE - 1, block.last)};
        if (!zc_keep_pace(&job->pace, SLICE, fraction) ||
            !zc_turns_about(&job->found, job->axis, slice, job->window))
            return false;
    }
    return true;
}

static zc_status list_about_axis(listing *job, zc_error *error)
{
    const zc_range sides = job->selection.sides;
    const double width = (double)(sides.last - sides.first + 1);
    zc_status status = ZC_OK;
    for (zc_range left = sides; left.first <= left.last && status == ZC_OK;) {
        const zc_range block = first_block(left);
        left.first = block.last + 1;
        const double from = (double)(block.first - sides.first) / width;
        const double to = (double)(left.first - sides.first) / width, middle = (from + to) / 2;
        status =
            find_block(job, block, from) && label_found(job, (zc_stretch){&job->pace, from, middle})
                ? hand_out(job, middle, to, error)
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

static zc_status no_such_angle(const zc_angle *angle, const char *among, zc_error *error)
{
    return zc_fail(error, ZC_NO,
                   "no coincidence rotation %s has an angle that rounds or truncates to %.*f",
                   among, (int)zc_min(angle->decimals, 14), angle->degrees);
}

static zc_status find_near(listing *job, const int64_t axis[3], zc_angle angle, zc_error *error)
{
    const zc_measured measured = {{(double)axis[0], (double)axis[1], (double)axis[2]},
                                  angle.degrees};
    const zc_status status =
        zc_nearest(&job->near, (zc_sides){1, ZC_USUAL_SIGMA}, &measured, error);
    return status == ZC_NO ? ZC_OK : status;
}

/* An angle is taken as exact to its last digit, which a measured one is not. */
static void warn_of_near(const listing *job, zc_status status, const zc_options *options)
{
    if (job->near.sigma > 0 && (status == ZC_OK || status == ZC_NO))
        zc_warn(options,
                "the angle is taken as exact; a measured one would be Sigma %s, which is %.3g "
                "degrees away: see 'zcubes nearest'",
                job->near.csl, job->near.deviation);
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
        status = axis ? list_about_axis(&job, error) : list_pairs(&job, error);
    if (status == ZC_OK && angle && !job.any)
        status = no_such_angle(angle, axis ? "of those about this axis" : "of those", error);
    warn_of_near(&job, status, &settings);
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

static zc_status find_least(zc_axis_angle *rotation, listing *job, zc_angle angle, zc_error *error)
{
    for (zc_range left = {1, ZC_MAX_LISTED_SIDE}; job->found.count == 0;) {
        if (left.first > left.last)
            return no_such_angle(&angle, "about this axis with a Sigma up to the limit, 10^7,",
                                 error);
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
                           zc_error *error)
{
    return zc_find_rotation_with(rotation, axis, angle, NULL, error);
}

zc_status zc_find_rotation_with(zc_axis_angle *rotation, const int64_t axis[3], zc_angle angle,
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
    warn_of_near(&job, status, &settings);
    zc_rotation_list_clear(&job.classes);
    free(job.found.turns);
    return status;
}
