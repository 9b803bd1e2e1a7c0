#include "geometry/measured.h"

#include <math.h>

#include "array.h"
#include "base/error.h"

/* Each gains about two digits within ZC_MATRIX_TOLERANCE. */
enum { POWER_STEPS = 7 };

/* 2 pi, as it is when rounded up to four decimals or more. */
static const double FULL_TURN = 6.2832;

const char *zc_unit_name(zc_unit unit)
{
    static const char *const names[] = {"unstated", "degrees", "radians"};
    return (size_t)unit < ZC_LENGTH(names) ? names[unit] : NULL;
}

static double half_in_radians(double angle, zc_unit unit)
{
    return unit == ZC_RADIANS ? angle / 2 : fmod(angle, 360) * M_PI / 360;
}

static zc_status from_axis_angle(zc_unit_quaternion *q, const double *given, zc_unit unit,
                                 zc_error *error)
{
    const double largest = fmax(fabs(given[0]), fmax(fabs(given[1]), fabs(given[2])));
    if (largest == 0)
        return zc_fail(error, ZC_INVALID, "the axis (0, 0, 0) has no direction; try 1,1,0");

    /* Scaled first, so that no square overflows or vanishes. */
    const double x = given[0] / largest, y = given[1] / largest, z = given[2] / largest;
    const double half = half_in_radians(given[3], unit);
    const double factor = sin(half) / sqrt(x * x + y * y + z * z);
    *q = (zc_unit_quaternion){{cos(half), factor * x, factor * y, factor * z}};
    return ZC_OK;
}

/* Turns about z, the new x and the new z. */
static zc_status from_euler(zc_unit_quaternion *q, const double *given, zc_unit unit,
                            zc_error *error)
{
    (void)error;
    const double first = half_in_radians(given[0], unit), tilt = half_in_radians(given[1], unit),
                 last = half_in_radians(given[2], unit);
    *q = (zc_unit_quaternion){{cos(tilt) * cos(first + last), sin(tilt) * cos(first - last),
                               sin(tilt) * sin(first - last), cos(tilt) * sin(first + last)}};
    return ZC_OK;
}

static zc_status from_quaternion(zc_unit_quaternion *q, const double *given, zc_unit unit,
                                 zc_error *error)
{
    (void)unit;
    const double length =
        sqrt(given[0] * given[0] + given[1] * given[1] + given[2] * given[2] + given[3] * given[3]);
    if (fabs(length - 1) > ZC_MATRIX_TOLERANCE)
        return zc_fail(error, ZC_INVALID,
                       "the quaternion is not near a rotation: it has the length %.4g, not 1",
                       length);
    for (uint32_t i = 0; i < 4; i++)
        q->x[i] = given[i] / length;
    return ZC_OK;
}

static zc_status check_matrix(const double *m, zc_error *error)
{
    double determinant = 0;
    for (size_t i = 0; i < 3; i++) {
        const size_t next = (i + 1) % 3, last = (i + 2) % 3;
        determinant += m[i] * (m[3 + next] * m[6 + last] - m[3 + last] * m[6 + next]);
        for (size_t j = i + 1; j-- > 0;) {
            const double *const a = m + 3 * i, *const b = m + 3 * j;
            const double dot = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
            if (fabs(dot - (i == j)) <= ZC_MATRIX_TOLERANCE)
                continue;
            if (i == j)
                return zc_fail(error, ZC_INVALID,
                               "the matrix is not near a rotation: row %zu has the length %.4g, "
                               "not 1",
                               i + 1, sqrt(dot));
            return zc_fail(error, ZC_INVALID,
                           "the matrix is not near a rotation: rows %zu and %zu have the dot "
                           "product %.4g, not 0",
                           j + 1, i + 1, dot);
        }
    }
    return determinant > 0 ? ZC_OK
                           : zc_fail(error, ZC_INVALID,
                                     "the matrix is a reflection, not a rotation: its determinant "
                                     "is negative");
}

/* For a rotation, `products` is 4 q q^T. Otherwise its first eigenvector is the nearest rotation.
 */
static zc_status from_matrix(zc_unit_quaternion *q, const double *m, zc_unit unit, zc_error *error)
{
    (void)unit;
    const zc_status status = check_matrix(m, error);
    if (status != ZC_OK)
        return status;
    const double products[4][4] = {{1 + m[0] + m[4] + m[8], m[7] - m[5], m[2] - m[6], m[3] - m[1]},
                                   {m[7] - m[5], 1 + m[0] - m[4] - m[8], m[1] + m[3], m[2] + m[6]},
                                   {m[2] - m[6], m[1] + m[3], 1 - m[0] + m[4] - m[8], m[5] + m[7]},
                                   {m[3] - m[1], m[2] + m[6], m[5] + m[7], 1 - m[0] - m[4] + m[8]}};
    uint32_t largest = 0;
    for (uint32_t i = 1; i < 4; i++)
        largest = products[i][i] > products[largest][largest] ? i : largest;
    zc_unit_quaternion p = {{0}};
    p.x[largest] = 1;
    for (uint32_t step = 0; step < POWER_STEPS; step++) {
        const zc_unit_quaternion old = p;
        for (uint32_t i = 0; i < 4; i++)
            p.x[i] = products[i][0] * old.x[0] + products[i][1] * old.x[1] +
                     products[i][2] * old.x[2] + products[i][3] * old.x[3];
    }
    const double length =
        sqrt(p.x[0] * p.x[0] + p.x[1] * p.x[1] + p.x[2] * p.x[2] + p.x[3] * p.x[3]);
    for (uint32_t i = 0; i < 4; i++)
        q->x[i] = p.x[i] / length;
    return ZC_OK;
}

/* A form's angles are its last numbers. */
static const struct {
    const char *name, *numbers;
    size_t width, angles;
    zc_status (*convert)(zc_unit_quaternion *q, const double *given, zc_unit unit, zc_error *error);
} forms[] = {
    [ZC_AS_NAMED] = {"named"},
    [ZC_AS_EULER] = {"euler", "the Euler angles", 3, 3, from_euler},
    [ZC_AS_AXIS_ANGLE] = {"axis-angle", "the axis and the angle", 4, 1, from_axis_angle},
    [ZC_AS_QUATERNION] = {"quaternion", "the parts of the quaternion", 4, 0, from_quaternion},
    [ZC_AS_MATRIX] = {"matrix", "the entries of the matrix", 9, 0, from_matrix}};

const char *zc_rotation_form_name(zc_rotation_form form)
{
    return (size_t)form < ZC_LENGTH(forms) ? forms[form].name : NULL;
}

size_t zc_width_of(zc_measure measure)
{
    return forms[measure.form].width << measure.are_pairs;
}

size_t zc_first_angle(zc_measure measure)
{
    return forms[measure.form].width - forms[measure.form].angles;
}

void zc_weigh_angles(zc_unit_doubt *doubt, zc_measure measure, const double *row)
{
    for (size_t i = zc_first_angle(measure); i < zc_width_of(measure) && !doubt->has_large; i++) {
        doubt->has_large = fabs(row[i]) > FULL_TURN;
        doubt->has_fraction |= fabs(row[i] - rint(row[i])) > 0; /* which a NaN has not */
    }
}

zc_status zc_check_unit(zc_unit_doubt doubt, zc_measure measure, zc_error *error)
{
    if (measure.unit == (ZC_DEGREES | ZC_RADIANS))
        return zc_fail(
            error, ZC_INVALID,
            "an angle is written in degrees, but the unit of it or of another is radians");
    if (measure.unit == ZC_UNSTATED && doubt.has_fraction && !doubt.has_large)
        return zc_fail(error, ZC_INVALID,
                       "the %sangles are all within 2 pi, so they may be radians; give --unit "
                       "radians or --unit degrees (in Python, unit=)",
                       measure.form == ZC_AS_EULER ? "Euler " : "");
    return ZC_OK;
}

zc_status zc_check_turns(zc_measure measure, const double *row, zc_error *error)
{
    const bool in_radians = measure.unit == ZC_RADIANS;
    for (size_t i = zc_first_angle(measure); i < zc_width_of(measure); i++)
        if (fabs(row[i]) >= (in_radians ? 12.56 : 720))
            return zc_fail(error, ZC_INVALID,
                           "the angle %g is two turns or more in %s; check the unit, or write NaN "
                           "for a row with no data",
                           row[i], in_radians ? "radians" : "degrees");
    return ZC_OK;
}

/* Each takes a grain's axes to the sample's, so a^-1 b takes one grain's to the other's. The
 * symmetries of the grains then stand on its two sides, and a turn of the sample cancels. */
static zc_unit_quaternion misorientation(const double *a, const double *b)
{
    return (zc_unit_quaternion){{a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3],
                                 a[0] * b[1] - a[1] * b[0] - a[2] * b[3] + a[3] * b[2],
                                 a[0] * b[2] - a[2] * b[0] - a[3] * b[1] + a[1] * b[3],
                                 a[0] * b[3] - a[3] * b[0] - a[1] * b[2] + a[2] * b[1]}};
}

zc_status zc_read_measured(zc_unit_quaternion *q, zc_measure measure, const double *row,
                           zc_error *error)
{
    bool has_nan = false;
    for (size_t i = 0; i < zc_width_of(measure); i++) {
        has_nan |= isnan(row[i]) != 0;
        if (isinf(row[i]))
            return zc_fail(error, ZC_INVALID, "%s must be finite numbers",
                           forms[measure.form].numbers);
    }
    *q = (zc_unit_quaternion){{NAN}};
    zc_status status = has_nan ? ZC_OK : forms[measure.form].convert(q, row, measure.unit, error);
    if (has_nan || status != ZC_OK || !measure.are_pairs)
        return status;
    zc_unit_quaternion other;
    status = from_euler(&other, row + 3, measure.unit, error);
    *q = misorientation(q->x, other.x);
    return status;
}
