/* A comma or a point within a number, which starts its decimals or else groups its digits. */
#pragma once

#include "text/number.h"
#include "text/source.h"

/* The comma of a cell such as -0,5 or 1,5E-3; NULL if it is no such number. */
const char *zc_decimal_comma(zc_span cell);

/* Turns the decimal commas of these cells of the current line into points. 1,000 is refused, unless
 * another cell shows that commas start decimals; but between commas it is 1000. */
void zc_mend_commas(zc_source *source, const zc_span *cells, size_t count, char delimiter);

/* 3.000 is 3 only if another number, such as 0.000, shows that points start decimals. */
typedef struct {
    bool is_settled;
    uint64_t line; /* of the first such number, or 0 */
    int64_t value;
} zc_point_doubt;

void zc_note_point(zc_point_doubt *doubt, zc_point_use use, int64_t value, uint64_t line);

/* Whether no doubt is left; if one is, the source is stopped. */
bool zc_check_points(const zc_point_doubt *doubt, zc_source *source);
