/* The coincidence class that a measured rotation is near, by Brandon's criterion.
 *
 * The deviation is the least angle over the symmetries of the grid on both sides, and the inverse.
 * On unit quaternions those make the reflection group F4, and F4 after a quarter turn. Of all the
 * images of a point under a reflection group, the nearest to a point of the chamber is the one in
 * the chamber. So two images of the measurement serve for every class.
 */
#include "base/error.h"
#include "geometry/label_text.h"
#include "geometry/selection.h"

static const double BRANDON_DEGREES = 15;

typedef struct {
    double x[4];
} unit_quaternion;

static zc_status read_measured(unit_quaternion *q, const zc_measured *rotation, zc_error *error)
{
    const double *const axis = rotation->axis;
    if (!isfinite(axis[0]) || !isfinite(axis[1]) || !isfinite(axis[2]) ||
        !isfinite(rotation->degrees))
        return zc_fail(error, ZC_INVALID, "the axis and the angle must be finite numbers");
    const double largest = fmax(fabs(axis[0]), fmax(fabs(axis[1]), fabs(axis[2])));
    if (largest == 0)
        return zc_fail(error, ZC_INVALID, "the axis (0, 0, 0) has no direction; try 1,1,0");

    /* Scaled first, so that no square overflows or vanishes. */
    const double x = axis[0] / largest, y = axis[1] / largest, z = axis[2] / largest;
    const double half = fmod(rotation->degrees, 360) * M_PI / 360;
    const double factor = sin(half) / sqrt(x * x + y * y + z * z);
    *q = (unit_quaternion){{cos(half), factor * x, factor * y, factor * z}};
    return ZC_OK;
}

static unit_quaternion descending_sizes(unit_quaternion q)
{
    unit_quaternion sorted;
    for (uint32_t i = 0; i < 4; i++) {
        uint32_t place = i;
        for (; place > 0 && sorted.x[place - 1] < fabs(q.x[i]); place--)
            sorted.x[place] = sorted.x[place - 1];
        sorted.x[place] = fabs(q.x[i]);
    }
    return sorted;
}

/* Signs and order are a third of F4, so two reflections in the wall A = B + C + D are enough. */
static unit_quaternion into_chamber(unit_quaternion q)
{
    for (uint32_t reflection = 0; reflection < 2; reflection++) {
        q = descending_sizes(q);
        const double step = fmax(q.x[1] + q.x[2] + q.x[3] - q.x[0], 0) / 2;
        q = (unit_quaternion){{q.x[0] + step, q.x[1] - step, q.x[2] - step, q.x[3] - step}};
    }
    return descending_sizes(q);
}

static unit_quaternion quarter_turned(unit_quaternion q)
{
    return (unit_quaternion){{(q.x[0] + q.x[1]) * M_SQRT1_2, (q.x[0] - q.x[1]) * M_SQRT1_2,
                              (q.x[2] + q.x[3]) * M_SQRT1_2, (q.x[2] - q.x[3]) * M_SQRT1_2}};
}

/* By the chord, since the arc cosine of a dot product loses half the digits of a small angle. */
static double degrees_between(unit_quaternion p, zc_quaternion q, int64_t side)
{
    const int64_t whole[4] = {q.a, q.b, q.c, q.d};
    const double length = 2 * sqrt((double)side);
    double squared_chord = 0;
    for (uint32_t i = 0; i < 4; i++) {
        const double difference = p.x[i] - (double)whole[i] / length;
        squared_chord += difference * difference;
    }
    return 720 / M_PI * asin(sqrt(squared_chord) / 2);
}

/* Of the selected classes of one side. */
static zc_match nearest_of(const zc_rotation_list *classes, const zc_selection *selection,
                           const unit_quaternion images[2])
{
    const int64_t side = classes->side;
    zc_match nearest = {.sigma = (uint64_t)side,
                        .deviation = INFINITY,
                        .limit = BRANDON_DEGREES / sqrt((double)side)};
    for (size_t rank = 1; rank <= classes->count; rank++) {
        const zc_quaternion q = classes->rotations[rank - 1].q;
        const double deviation =
            fmin(degrees_between(images[0], q, side), degrees_between(images[1], q, side));
        if (zc_is_selected(selection, rank) && deviation < nearest.deviation) {
            nearest.deviation = deviation;
            zc_spell_label(nearest.csl, sizeof nearest.csl, side, classes->count > 1 ? rank : 0);
        }
    }
    return nearest;
}

static zc_status search(zc_match *match, const zc_selection *selection, unit_quaternion q,
                        zc_rotation_list *classes, zc_error *error)
{
    /* A rotation just at the limit is within it, however its deviation was rounded. */
    const double rounding = 1e-12;
    const unit_quaternion images[2] = {into_chamber(q), into_chamber(quarter_turned(q))};
    for (int64_t side = selection->sides.first | 1; side <= selection->sides.last; side += 2) {
        if (!zc_list_rotations(classes, side))
            return zc_out_of_memory(error);
        const zc_match nearest = nearest_of(classes, selection, images);
        if (nearest.deviation <= nearest.limit + rounding) {
            *match = nearest;
            return ZC_OK;
        }
    }
    return zc_fail(error, ZC_NO,
                   "no class of those is within 15 / sqrt(Sigma) degrees of this rotation");
}

zc_status zc_nearest(zc_match *match, zc_sides sides, const zc_measured *rotation, zc_error *error)
{
    unit_quaternion q;
    zc_selection selection;
    zc_rotation_list classes = {0};
    zc_status status = read_measured(&q, rotation, error);
    if (status == ZC_OK)
        status = zc_select(&selection, sides, &classes, error);
    if (status == ZC_OK)
        status = search(match, &selection, q, &classes, error);
    zc_rotation_list_clear(&classes);
    return status;
}
