#include "text/separators.h"

#include <inttypes.h>

const char *zc_decimal_comma(zc_span cell)
{
    const char *const digits = cell.start + (*cell.start == '-');
    const char *const comma = zc_past_digits(digits);
    if (comma == digits || comma >= zc_end_of(cell) || *comma != ',' || !zc_is_digit(comma[1]))
        return NULL;
    const char *end = zc_past_digits(comma + 1);
    if ((*end | 0x20) == 'e')
        end = zc_past_digits(end + 1 + zc_is_in(end[1], "+-"));
    return end == zc_end_of(cell) ? comma : NULL;
}

static bool may_group(zc_span cell, const char *comma)
{
    const char *const digits = cell.start + (*cell.start == '-');
    return *digits != '0' && comma - digits <= 3 && zc_end_of(cell) == comma + 4;
}

static void mend(zc_source *source, const zc_span *cells, size_t count)
{
    bool is_decimal = false;
    for (size_t i = 0; i < count; i++)
        is_decimal = is_decimal || (zc_decimal_comma(cells[i]) &&
                                    !may_group(cells[i], zc_decimal_comma(cells[i])));
    for (size_t i = 0; i < count; i++) {
        const char *const comma = zc_decimal_comma(cells[i]);
        if (comma && !is_decimal)
            zc_refuse(source,
                      "the comma of '%.*s' may group digits or start decimals; write the number "
                      "without it",
                      ZC_SHOWN(cells[i]));
        if (comma)
            source->line[comma - source->line] = '.';
    }
}

void zc_mend_commas(zc_source *source, const zc_span *cells, size_t count, char delimiter)
{
    if (delimiter != ',')
        mend(source, cells, count);
    for (size_t i = 0; i < count && delimiter == ','; i++)
        if (zc_decimal_comma(cells[i]) && !may_group(cells[i], zc_decimal_comma(cells[i])))
            mend(source, &cells[i], 1);
}

void zc_note_point(zc_point_doubt *doubt, zc_point_use use, int64_t value, uint64_t line)
{
    if (use == ZC_POINT_MAY_GROUP && doubt->line == 0) {
        doubt->line = line;
        doubt->value = value;
    }
    doubt->is_settled = doubt->is_settled || use == ZC_POINT_IS_DECIMAL;
}

bool zc_check_points(const zc_point_doubt *doubt, zc_source *source)
{
    if (doubt->line > 0 && !doubt->is_settled)
        zc_refuse_at(source, doubt->line,
                     "'%" PRId64 ".000' may be %" PRId64 " or %" PRId64
                     "000; write the numbers without a point",
                     doubt->value, doubt->value, doubt->value);
    return !source->stopped;
}
