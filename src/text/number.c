#include "text/number.h"

#include "whole_number.h"

enum { MOST_PLACES = 36, LONGEST = 1000 };

static const char not_a_number[] = "is not a number";

/* Rewrites the forms of R, Julia and Mathematica as C has them. */
static size_t plain_spelling(char *plain, zc_span text)
{
    size_t length = 0;
    const char *const end = zc_end_of(text) - (zc_end_of(text)[-1] == 'L');
    for (const char *at = text.start; at < end; at++) {
        if (*at == '`') {
            while (at + 1 < end && zc_is_in(at[1], "`.0123456789"))
                at++;
        } else if (zc_starts(at, "*^") || (*at == 'f' && memchr(plain, '.', length))) {
            plain[length++] = 'e';
            at += *at == '*';
        } else {
            plain[length++] = *at;
        }
    }
    plain[length] = '\0';
    return length;
}

/* Notes how many digits a well-formed number has; `places` may pass what the number can hold. */
static int64_t count_digits(zc_number *number, const char *plain)
{
    const char *const mark = plain + strcspn(plain, "eE"), *const point = strchr(plain, '.');
    uint64_t exponent = 0;
    if (*mark && !zc_parse_count(&exponent, zc_trimmed(zc_between(mark, strchr(mark, 0)), "eE+-")))
        exponent = UINT32_MAX;
    const int64_t places = (point ? mark - point - 1 : 0) +
                           (*mark && mark[1] == '-' ? (int64_t)exponent : -(int64_t)exponent);
    int64_t significant = 0;
    for (const char *at = plain; at < mark; at++)
        significant += zc_is_digit(*at) && (significant > 0 || *at != '0');
    number->places = (uint8_t)zc_max(0, zc_min(places, MOST_PLACES));
    number->significant = (uint8_t)zc_min(significant, MOST_PLACES);
    return places;
}

/* Only an entry of a rotation may be one, so a large one is refused here. */
static const char *set_decimal(zc_number *number, const char *plain, int64_t places)
{
    const char *const mark = plain + strcspn(plain, "eE");
    int64_t left = 0;
    for (const char *at = plain; at < mark; at++)
        left += zc_is_digit(*at);
    left -= places - number->places;
    int64_t digits = 0;
    for (const char *at = plain; at < mark && left > 0; at++) {
        if (!zc_is_digit(*at))
            continue;
        digits += digits > 0 || *at != '0';
        if (digits > number->places + 1)
            return ZC_NOT_WHOLE;
        number->top = 10 * number->top + (*at - '0');
        left--;
    }
    number->top *= *plain == '-' ? -1 : 1;
    number->is_decimal = true;
    return NULL;
}

zc_point_use zc_point_in(zc_span text)
{
    const char *const point = memchr(text.start, '.', (size_t)text.length);
    const char *const digits = text.start + zc_is_in(*text.start, "+-");
    if (!point)
        return ZC_POINT_ABSENT;
    const bool may_group = point > digits && point <= digits + 3 && *digits != '0' &&
                           zc_end_of(text) == point + 4 && zc_starts(point, ".000");
    return may_group ? ZC_POINT_MAY_GROUP : ZC_POINT_IS_DECIMAL;
}

static const char *parse_any(zc_number *number, zc_span text)
{
    if (text.length > LONGEST)
        return "is past the limit of 1000 digits";
    char plain[LONGEST + 1] = "";
    const size_t length = plain_spelling(plain, text);
    mpz_t value;
    mpz_init(value);
    const zc_number_kind kind = zc_parse_whole(value, plain, length);
    const bool fits = mpz_cmpabs_ui(value, ZC_MAX_COORDINATE) <= 0;
    number->top = kind == ZC_IS_WHOLE && fits ? mpz_get_si(value) : 0;
    mpz_clear(value);
    if (kind == ZC_IS_NOT_A_NUMBER)
        return not_a_number;
    number->point = (uint8_t)zc_point_in(text);
    const int64_t places = count_digits(number, plain);
    if (kind == ZC_IS_WHOLE)
        return fits ? NULL : ZC_PAST_COORDINATE;
    return strchr(plain, '^') ? ZC_NOT_WHOLE : set_decimal(number, plain, places);
}

const char *zc_parse_number(zc_number *number, zc_span text)
{
    *number = zc_whole(0);
    if (text.length == 0)
        return not_a_number;
    const bool negative = *text.start == '-';
    uint64_t size;
    if (!zc_parse_count(&size, (zc_span){text.start + negative, text.length - negative}))
        return parse_any(number, text);
    number->top = negative ? -(int64_t)size : (int64_t)size;
    return size > (uint64_t)ZC_MAX_COORDINATE ? ZC_PAST_COORDINATE : NULL;
}

static const char *set_fraction(zc_number *number, zc_i128 top, zc_i128 bottom)
{
    const zc_i128 common = zc_gcd(top, bottom) * (bottom < 0 ? -1 : 1);
    if (bottom == 0)
        return not_a_number;
    if (zc_abs(top / common) > ZC_MAX_COORDINATE || bottom / common > ZC_MAX_COORDINATE)
        return ZC_PAST_COORDINATE;
    number->top = top / common;
    number->bottom = (int64_t)(bottom / common);
    number->is_decimal = false;
    return NULL;
}

const char *zc_make_exact(zc_number *number)
{
    if (!number->is_decimal)
        return NULL;
    zc_i128 power = 1;
    for (uint32_t i = 0; i < number->places; i++)
        power *= 10;
    return set_fraction(number, number->top, power) ? ZC_NOT_WHOLE : NULL;
}

const char *zc_scale_number(zc_number *number, zc_number factor, bool divides)
{
    if (zc_make_exact(number) || zc_make_exact(&factor))
        return ZC_NOT_WHOLE;
    number->was_scaled = number->was_scaled || factor.top != factor.bottom;
    return set_fraction(number, number->top * (divides ? factor.bottom : factor.top),
                        number->bottom * (divides ? factor.top : factor.bottom));
}

zc_number_text zc_spell_decimal(const zc_number *number)
{
    char backwards[64];
    size_t length = 0;
    for (zc_i128 rest = zc_abs(number->top); rest > 0 || length <= number->places; rest /= 10)
        backwards[length++] = (char)('0' + rest % 10);
    zc_number_text spelt = {"-"};
    char *at = spelt.text + (number->top < 0);
    for (; length > 0; length--) {
        if (length == number->places)
            *at++ = '.';
        *at++ = backwards[length - 1];
    }
    return spelt;
}
