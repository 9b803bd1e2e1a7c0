/* Edges, axes, angles and quaternions. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "array.h"
#include "spelling/spellings.h"

/* ---- Up to four numbers ---- */

/* A bar over a digit has become its minus. */
typedef struct {
    char field[4][ZC_LONGEST_TYPED];
} fields;

static const char *inside_brackets(char inside[ZC_LONGEST_TYPED], const char *text)
{
    static const char opening[] = "([{<", closing[] = ")]}>";
    const size_t length = strlen(text);
    const char *const kind = length > 1 ? strchr(opening, text[0]) : NULL;
    if (!kind || text[length - 1] != closing[kind - opening])
        return text;
    snprintf(inside, ZC_LONGEST_TYPED, "%.*s", (int)length - 2, text + 1);
    return inside + strspn(inside, " ");
}

/* With `by_digit` a field is one digit and its sign. Those past `count` are 0. */
static bool split(fields *found, const char *plain, uint32_t count, bool by_digit)
{
    char inside[ZC_LONGEST_TYPED];
    const char *text = inside_brackets(inside, plain);
    *found = (fields){{"0", "0", "0"}};
    for (uint32_t i = 0; i < count; i++) {
        const size_t sign = *text == '-' || *text == '+';
        const size_t length = by_digit ? sign + 1 : strcspn(text, " ,;~");

        /* 1,000,000 is not (1, 0, 0). */
        if (!isdigit((unsigned char)text[sign + (!by_digit && text[sign] == '.')]) ||
            (!by_digit && text[sign] == '0' && isdigit((unsigned char)text[sign + 1])))
            return false;
        const bool is_barred = text[length] == ZC_BAR && length == 1;
        snprintf(found->field[i], ZC_LONGEST_TYPED, "%s%.*s", is_barred ? "-" : "", (int)length,
                 text);
        text += length + is_barred;
        text += by_digit && i + 1 < count ? 0 : strspn(text, " ");
        if (!by_digit && i + 1 < count && (*text == ',' || *text == ';'))
            text += 1 + strspn(text + 1, " ");
    }
    return *text == '\0';
}

static bool split_axis(fields *found, const char *plain)
{
    return split(found, plain, 3, false) || split(found, plain, 3, true);
}

static zc_status parse_coordinate(zc_argument *number, const char *field, zc_error *error)
{
    *number = (zc_argument){0};
    return zc_parse_integer(number, (zc_typed){"the coordinate", field, field}, error);
}

static zc_status parse_vector(int64_t vector[3], const fields *found, zc_error *error)
{
    zc_status status = ZC_OK;
    for (uint32_t i = 0; i < 3 && status == ZC_OK; i++) {
        zc_argument number;
        status = parse_coordinate(&number, found->field[i], error);
        vector[i] = strtoll(number.digits, NULL, 10);
    }
    return status;
}

zc_status zc_parse_edge(zc_argument *argument, zc_typed typed, zc_error *error)
{
    fields found;
    return split(&found, typed.plain, 3, false) || split(&found, typed.plain, 2, false)
               ? parse_vector(argument->vector, &found, error)
               : zc_misspelt(error, typed, "%s",
                             "is not two or three whole numbers; write it as in 2,3,6");
}

zc_status zc_parse_axis(zc_argument *argument, zc_typed typed, zc_error *error)
{
    fields found;
    return split_axis(&found, typed.plain)
               ? parse_vector(argument->vector, &found, error)
               : zc_misspelt(error, typed, "%s",
                             "is not three whole numbers; write it as in 1,-1,0 or 110 or "
                             "'[1 -1 0]'");
}

/* ---- Decimals ---- */

typedef struct {
    double value;
    uint32_t decimals;
    const char *rest; /* NULL if the text starts with no finite number */
} decimal;

/* With a point or a comma. strtod gets only digits and an exponent, which no locale changes. */
static decimal read_decimal(const char *text)
{
    static const char digits[] = "0123456789";
    enum { FAR = 9999 }; /* past every exponent of a double */
    const size_t sign = *text == '-' || *text == '+', whole = sign + strspn(text + sign, digits);
    const char *const fraction = text + whole + (text[whole] == '.' || text[whole] == ',');
    const size_t places = strspn(fraction, digits);
    const char *rest = fraction + places;
    int64_t exponent = 0;
    if ((*rest == 'e' || *rest == 'E') &&
        isdigit((unsigned char)rest[1 + (rest[1] == '-' || rest[1] == '+')])) {
        char *end;
        exponent = strtoll(rest + 1, &end, 10);
        exponent = exponent > FAR ? FAR : exponent < -FAR ? -FAR : exponent;
        rest = end;
    }
    exponent -= (int64_t)places;
    char bare[ZC_LONGEST_TYPED + 16];
    snprintf(bare, sizeof bare, "%.*s%.*se%d", (int)whole, text, (int)places, fraction,
             (int)exponent);
    const double value = strtod(bare, NULL);
    return (decimal){value, exponent < 0 ? (uint32_t)-exponent : 0,
                     whole + places > sign && isfinite(value) ? rest : NULL};
}

/* A decimal, or a whole number in any of its spellings that zc_argument holds exactly. */
static bool read_component(double *value, const char *field)
{
    zc_argument whole;
    decimal number = read_decimal(field);
    if (number.rest && *number.rest && parse_coordinate(&whole, field, NULL) == ZC_OK &&
        strlen(whole.digits) + 1 < sizeof whole.digits)
        number = read_decimal(whole.digits);
    *value = number.value;
    return number.rest && !*number.rest;
}

zc_status zc_parse_direction(zc_argument *argument, zc_typed typed, zc_error *error)
{
    fields found;
    bool is_read = split_axis(&found, typed.plain);
    for (uint32_t i = 0; i < 3 && is_read; i++)
        is_read = read_component(&argument->reals[i], found.field[i]);
    return is_read ? ZC_OK
                   : zc_misspelt(error, typed, "%s",
                                 "is not three finite numbers; write it as in 0.58,-0.57,0.58 or "
                                 "110 or '[1 -1 0]'");
}

static bool is_degree_sign(const char *text)
{
    static const char *const units[] = {"\u00b0", "\u00ba", "\u02da", "deg", "degree", "degrees"};
    for (size_t i = 0; i < ZC_LENGTH(units); i++)
        if (strcasecmp(text, units[i]) == 0)
            return true;
    return false;
}

static zc_status parse_nth_angle(zc_argument *argument, uint32_t index, zc_typed typed,
                                 zc_error *error)
{
    const decimal number = read_decimal(typed.plain);
    if (!number.rest || (*number.rest && !is_degree_sign(number.rest + strspn(number.rest, " "))))
        return zc_misspelt(error, typed, "%s", "is not a number of degrees, such as 70.53");
    argument->reals[index] = number.value;
    argument->decimals = number.decimals;
    argument->unit = *number.rest ? ZC_DEGREES : argument->unit;
    return ZC_OK;
}

zc_status zc_parse_angle(zc_argument *argument, zc_typed typed, zc_error *error)
{
    return parse_nth_angle(argument, 0, typed, error);
}

zc_status zc_parse_angles(zc_argument *argument, zc_typed typed, zc_error *error)
{
    fields found;
    if (!split(&found, typed.plain, 3, false))
        return zc_misspelt(error, typed, "%s", "are not three numbers, such as 45,70.53,45");
    zc_status status = ZC_OK;
    for (uint32_t i = 0; i < 3 && status == ZC_OK; i++)
        status = parse_nth_angle(argument, i,
                                 (zc_typed){"the angle", found.field[i], found.field[i]}, error);
    return status;
}

zc_status zc_parse_quaternion(zc_argument *argument, zc_typed typed, zc_error *error)
{
    fields found;
    bool is_read = split(&found, typed.plain, 4, false);
    for (uint32_t i = 0; i < 4 && is_read; i++)
        is_read = read_component(&argument->reals[i], found.field[i]);
    return is_read ? ZC_OK
                   : zc_misspelt(error, typed, "%s",
                                 "is not four finite numbers, such as 0.866,0.289,0.289,0.289");
}

zc_status zc_parse_tolerance(zc_argument *argument, zc_typed typed, zc_error *error)
{
    static const char *const names[] = {
        [ZC_BRANDON] = "brandon", [ZC_PALUMBO_AUST] = "palumbo-aust", [ZC_CONSTANT] = NULL};
    size_t place = ZC_CONSTANT;
    const zc_status status = isalpha((unsigned char)*typed.plain)
                                 ? zc_choose(&place, typed.plain, names, "tolerance", error)
                                 : zc_parse_angle(argument, typed, error);
    argument->tolerance = (zc_tolerance)place;
    return status;
}
