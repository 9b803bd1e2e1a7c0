/* zc_read_array: numbers that a program holds, as the cells that a text would have given. */
#include <float.h>
#include <stdlib.h>

#include "text/figures/grouping.h"
#include "text/figures/rounded.h"

/* The fewest digits that give the value back, without the point, which depends on the locale. */
static const char *shortest_decimal(zc_number *number, double value, bool is_single)
{
    char printed[48], digits[48];
    int32_t places = -1;
    do
        snprintf(printed, sizeof printed, "%.*e", ++places, value);
    while (is_single ? strtof(printed, NULL) != (float)value : strtod(printed, NULL) != value);
    const char *const exponent = strchr(printed, 'e');
    snprintf(digits, sizeof digits, "%.*s%.*se%ld", value < 0 ? 2 : 1, printed, (int)places,
             exponent - places, strtol(exponent + 1, NULL, 10) - places);
    const char *const fault = zc_parse_number(number, zc_between(digits, strchr(digits, '\0')));
    /* Beside entries up to 1, 6e-17 is as precise as a double can be, though it has one digit. */
    number->significant = (uint8_t)zc_max(number->significant, zc_min(number->places, DBL_DIG));
    return fault;
}

static const char *number_of(zc_number *number, const zc_entry *entry, bool is_single)
{
    const bool is_exact = entry->denominator != 0;
    if (!is_exact && !isfinite(entry->real))
        return "is not a number";
    if (!is_exact && fabs(entry->real) > (double)ZC_MAX_COORDINATE)
        return ZC_PAST_COORDINATE;
    if (!is_exact && entry->real != rint(entry->real))
        return shortest_decimal(number, entry->real, is_single);
    *number = zc_whole(is_exact ? entry->numerator : (int64_t)entry->real);
    return zc_scale_number(number, zc_whole(is_exact ? entry->denominator : 1), true);
}

static bool are_singles(const zc_array *array)
{
    for (size_t i = 0; i < array->count; i++) {
        const zc_entry *const entry = &array->entries[i];
        if (entry->denominator == 0 &&
            !(fabs(entry->real) <= FLT_MAX && (float)entry->real == entry->real))
            return false;
    }
    return true;
}

/* The last digits of a rotation in single precision are noise. Rounding them off fails for an entry
 * that is all but a tie, so the caller tries several numbers of places. */
static bool round_rotation(zc_cell *cells, const zc_entry *given, uint8_t places)
{
    zc_entries entries = {0};
    for (uint32_t i = 0; i < 9; i++) {
        zc_number *const entry = &entries.entry[i / 3][i % 3];
        *entry = cells[i].number;
        if (!entry->is_decimal)
            continue;
        if (fabs(given[i].real) > 2)
            return false;
        entry->top = llrint(given[i].real * pow(10, places));
        entry->places = entry->significant = places;
    }
    const zc_rounded found = zc_recognise_rounded(&entries);
    bool agrees = found.side > 0;
    for (uint32_t i = 0; i < 9 && agrees; i++) {
        const int64_t top = found.matrix.entry[i / 3][i % 3];
        agrees = !cells[i].number.is_decimal ||
                 fabs((double)top / (double)found.side - given[i].real) <= 4 * FLT_EPSILON;
    }
    for (uint32_t i = 0; i < 9 && agrees; i++)
        cells[i].number = entries.entry[i / 3][i % 3];
    return agrees;
}

static void take_entries(zc_grouping *grouping, const zc_array *array)
{
    zc_source *const source = grouping->source;
    const bool is_single = are_singles(array);
    zc_cell cells[ZC_MAX_ENTRIES] = {0};
    for (size_t i = 0; i < array->count; i++) {
        const zc_entry *const entry = &array->entries[i];
        const char *const fault = number_of(&cells[i].number, entry, is_single);
        if (fault)
            zc_refuse(source, "entry %zu of the array %s", i + 1, fault);
        cells[i].starts_row = i == 0 || entry->starts_row;
        cells[i].held = array->has_tuples ? ZC_AS_POINT : ZC_IN_LIST;
    }
    if (source->stopped)
        return;
    for (uint8_t places = FLT_DIG; is_single && array->count == 9 && places >= 4; places--)
        if (round_rotation(cells, array->entries, places))
            break;
    zc_add_figure(grouping, cells, array->count, false, false);
}

zc_status zc_read_array(const zc_array *array, zc_reading reading, zc_given_figure_fn on_figure,
                        void *context, const zc_options *options, zc_error *error)
{
    const zc_text text = {.bytes = ""};
    zc_source source;
    zc_source_open(&source, &text, options, error);
    zc_grouping grouping = {&source, reading, on_figure, context};
    if ((uint32_t)reading > ZC_READ_MATRIX)
        zc_refuse(&source, "there is no such way to read three rows");
    else if (array->count > ZC_MAX_ENTRIES)
        zc_refuse(&source, "these are too many numbers or points for one figure");
    else
        take_entries(&grouping, array);
    if (grouping.figures == 0)
        zc_refuse(&source, "the array has no figure; give vertices, or a matrix");
    return zc_source_close(&source);
}
