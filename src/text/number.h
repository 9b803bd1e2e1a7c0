/* A coordinate, or an entry of a matrix, as it was written. */
#pragma once

#include "arith/integer.h"
#include "text/span.h"

typedef enum { ZC_POINT_ABSENT, ZC_POINT_IS_DECIMAL, ZC_POINT_MAY_GROUP } zc_point_use;

/* Of a number. The point may group if 000 follows it, and one to three digits come before it. */
zc_point_use zc_point_in(zc_span text);

typedef struct {
    /* Exact: top / bottom in lowest terms, both within ZC_MAX_COORDINATE.
     * A decimal that is not whole: top / 10^places, and bottom is 1. */
    zc_i128 top;
    int64_t bottom;
    bool is_decimal;
    uint8_t places, significant; /* the digits that were written, also of 1.000 */
    uint8_t point;               /* a zc_point_use */

    bool was_scaled;     /* by any factor but 1 */
    bool is_common;      /* it is a factor that ends its line, as MATLAB's 1.0e+03 * does */
    bool was_divided;    /* by a factor of its whole row or matrix */
    int8_t either_sign;  /* 1 after a plus-minus sign, -1 after a minus-plus */
    bool flips_with_row; /* such a sign stands before the whole point */
} zc_number;

#define ZC_PAST_COORDINATE "is past the limit of 10^15 for a coordinate"
#define ZC_NOT_WHOLE "is not a whole number"

static inline zc_number zc_whole(int64_t value)
{
    return (zc_number){value, 1};
}

static inline bool zc_is_whole(const zc_number *number)
{
    return number->bottom == 1 && !number->is_decimal;
}

/* These return what is wrong, such as "is not a number", or NULL. */

/* 12, -1.5e3, 10^6, 3L, or Mathematica's 0.5`15.*^-3. */
const char *zc_parse_number(zc_number *number, zc_span text);

/* A decimal becomes the fraction that it spells. */
const char *zc_make_exact(zc_number *number);

/* Multiplies by `factor`, or divides by it. */
const char *zc_scale_number(zc_number *number, zc_number factor, bool divides);

typedef struct {
    char text[80];
} zc_number_text;

zc_number_text zc_spell_decimal(const zc_number *number);
