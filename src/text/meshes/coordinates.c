#include "text/meshes/coordinates.h"

#include <math.h>

#include "zcubes.h"

#define MOST_ERROR 0.01
#define FIRST_COARSE_FLOAT 0x1p24
#define FLOAT_DIGITS 9 /* the most that a float needs to be read back */

double zc_scalar_value(zc_scalar type, const uint8_t *bytes)
{
    const bool is_negative =
        type.kind == ZC_SIGNED && bytes[type.is_big_endian ? 0 : type.size - 1] >= 0x80;
    uint64_t bits = is_negative ? UINT64_MAX : 0;
    for (uint32_t i = 0; i < type.size; i++)
        bits = bits << 8 | bytes[type.is_big_endian ? i : type.size - 1 - i];
    if (type.kind != ZC_FLOAT)
        return is_negative ? (double)(int64_t)bits : (double)bits;
    float narrow;
    double wide;
    memcpy(&narrow, &(uint32_t){(uint32_t)bits}, sizeof narrow);
    memcpy(&wide, &bits, sizeof wide);
    return type.size == sizeof narrow ? (double)narrow : wide;
}

bool zc_parse_real(double *whole, double *fraction, zc_span word)
{
    if (word.length == 0 || !zc_starts_number(word.start))
        return false;
    const char *const start = word.start + zc_is_in(*word.start, "+-");
    const char *const point = zc_past_digits(start);
    const char *const mark = *point == '.' ? zc_past_digits(point + 1) : point;
    uint64_t exponent = 0;
    if (mark != zc_end_of(word) &&
        (!zc_is_in(*mark, "eE") ||
         !zc_parse_count(&exponent,
                         zc_between(mark + 1 + zc_is_in(mark[1], "+-"), zc_end_of(word)))))
        return false;
    int64_t place = point - start + (exponent && mark[1] == '-' ? -1 : 1) * (int64_t)exponent;
    const double sign = *word.start == '-' ? -1 : 1;
    *whole = *fraction = 0;
    for (const char *at = start; at < mark; at++) {
        place -= at != point;
        if (at != point && *at != '0')
            *(place < 0 ? fraction : whole) += sign * (*at - '0') * pow(10, (double)place);
    }
    return true;
}

/* Of a number that is written with a point. A float is printed in full, or to a few digits. */
static zc_precision precision_of(zc_span word, double whole)
{
    int32_t digits = 0, needed = 0;
    for (const char *at = word.start; at < zc_end_of(word) && !zc_is_in(*at, "eE"); at++) {
        digits += zc_is_digit(*at) && (digits > 0 || *at != '0');
        needed = zc_is_in(*at, "123456789") ? digits : needed;
    }
    const double size = fabs(whole);
    if (size < FIRST_COARSE_FLOAT) /* printf's %g keeps six digits */
        return size >= 1e6 && size >= pow(10, digits) ? ZC_COARSE : ZC_EXACT;
    const double last_place = pow(10, floor(log10(size)) + 1 - needed);
    const double off = fabs((double)(float)size - size);
    return off == 0 || (needed <= FLOAT_DIGITS && off <= last_place / 2) || size >= pow(10, digits)
               ? ZC_COARSE
               : ZC_FINE;
}

static const char *set(zc_coordinate *coordinate, double whole, double fraction,
                       zc_precision precision)
{
    if (!(fabs(whole) + (fabs(fraction) > 0) <= (double)ZC_MAX_COORDINATE))
        return isnan(whole) ? "is not a number" : ZC_PAST_COORDINATE;
    const double halves = round(2 * fraction), error = fraction - halves / 2;
    *coordinate = (zc_coordinate){2 * (int64_t)whole + (int64_t)halves, (float)error, precision};
    return fabs(error) > MOST_ERROR ? ZC_NOT_WHOLE : NULL;
}

const char *zc_parse_coordinate(zc_coordinate *coordinate, zc_span word)
{
    double whole, fraction;
    const bool is_plain = zc_past_digits(word.start + (*word.start == '-')) == zc_end_of(word);
    if (!is_plain && zc_parse_real(&whole, &fraction, word))
        return set(coordinate, whole, fraction,
                   zc_mentions(word, ".") && fabs(whole) <= (double)ZC_MAX_COORDINATE
                       ? precision_of(word, whole)
                       : ZC_EXACT);
    zc_number number;
    const char *const fault = zc_parse_number(&number, word);
    if (fault || number.is_decimal)
        return number.is_decimal ? ZC_NOT_WHOLE : fault;
    *coordinate = (zc_coordinate){2 * (int64_t)number.top};
    return NULL;
}

const char *zc_convert_coordinate(zc_coordinate *coordinate, double value, zc_scalar type)
{
    const bool is_narrow = type.kind == ZC_FLOAT && type.size == sizeof(float);
    return set(coordinate, trunc(value), value - trunc(value),
               is_narrow && fabs(value) >= FIRST_COARSE_FLOAT ? ZC_COARSE : ZC_EXACT);
}

/* Some eight steps of a float, and one of the six decimals that most programs write. A turn leaves
 * the error of the largest coordinate in all of them. */
double zc_leeway(double size, double width)
{
    return fmin(1e-6 * (size + 1), 1e-3 * width);
}
