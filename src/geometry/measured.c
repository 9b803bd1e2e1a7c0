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

static const struct {
    size_t count;
    const char *name;
    zc_status (*convert)(zc_unit_quaternion *q, const double *given, zc_unit unit, zc_error *error);
} forms[] = {[ZC_AS_AXIS_ANGLE] = {4, "the axis and the angle", from_axis_angle},
             [ZC_AS_EULER] = {3, "the Euler angles", from_euler},
             [ZC_AS_MATRIX] = {9, "the entries of the matrix", from_matrix}};

static bool may_be_radians(const double *angles, size_t count)
{
    bool has_fraction = false;
    for (size_t i = 0; i < count; i++) {
        if (!(fabs(angles[i]) <= FULL_TURN))
            return false;
        has_fraction |= angles[i] != rint(angles[i]);
    }
    return has_fraction;
}

zc_status zc_check_measured(const zc_measurements *rotations, zc_error *error)
{
    const zc_rotation_form form = rotations->form;
    if ((size_t)form >= ZC_LENGTH(forms))
        return zc_fail(error, ZC_INVALID, "there is no form of rotation number %d", (int)form);
    if (rotations->unit == (ZC_DEGREES | ZC_RADIANS))
        return zc_fail(error, ZC_INVALID,
                       "an angle is written in degrees, but the unit is radians");
    if (!zc_unit_name(rotations->unit))
        return zc_fail(error, ZC_INVALID, "there is no unit number %d", (int)rotations->unit);
    if (form == ZC_AS_EULER && rotations->unit == ZC_UNSTATED &&
        may_be_radians(rotations->numbers, forms[form].count * rotations->count))
        return zc_fail(error, ZC_INVALID,
                       "the Euler angles are all within 2 pi, so they may be radians; give --unit "
                       "radians or --unit degrees (in Python, unit=)");
    return ZC_OK;
}

static zc_status convert(zc_unit_quaternion *q, const zc_measurements *rotations, size_t index,
                         zc_error *error)
{
    const zc_rotation_form form = rotations->form;
    const double *const given = rotations->numbers + index * forms[form].count;
    for (size_t i = 0; i < forms[form].count; i++)
        if (!isfinite(given[i]))
            return zc_fail(error, ZC_INVALID, "%s must be finite numbers, but one is %s",
                           forms[form].name, isnan(given[i]) ? "NaN" : "infinite");
    return forms[form].convert(q, given, rotations->unit, error);
}

zc_status zc_read_measured(zc_unit_quaternion *q, const zc_measurements *rotations, size_t index,
                           zc_error *error)
{
    zc_error cause;
    const zc_status status = convert(q, rotations, index, &cause);
    if (status == ZC_OK)
        return ZC_OK;
    return rotations->count > 1 ? zc_fail(error, status, "at index %zu, %s", index, cause.message)
                                : zc_fail(error, status, "%s", cause.message);
}
