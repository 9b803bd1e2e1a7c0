#include "text/figures/matrices.h"

#include <inttypes.h>

/* Multiplies out the denominators, and returns theirs; 0 if anything passes the limit. */
static int64_t clear_fractions(zc_matrix *matrix, zc_entries entries)
{
    zc_i128 common = 1;
    for (uint32_t i = 0; i < 9; i++) {
        zc_number *const entry = &entries.entry[i / 3][i % 3];
        if (zc_make_exact(entry))
            return 0;
        common = common / zc_gcd(common, entry->bottom) * entry->bottom;
        if (common > INT64_MAX)
            return 0;
    }
    for (uint32_t i = 0; i < 9; i++) {
        const zc_number *const entry = &entries.entry[i / 3][i % 3];
        const zc_i128 whole = common / entry->bottom * entry->top;
        if (zc_abs(whole) > ZC_MAX_COORDINATE)
            return 0;
        matrix->entry[i / 3][i % 3] = (int64_t)whole;
    }
    return (int64_t)common;
}

static bool has_side(const zc_matrix *matrix, int64_t side)
{
    zc_i128 square = 0;
    for (uint32_t j = 0; j < 3; j++)
        square += (zc_i128)matrix->entry[0][j] * matrix->entry[0][j];
    return square == (zc_i128)side * side;
}

/* `first` is the place of the first decimal. */
static bool recognise_rounded(zc_given_figure *given, zc_source *source, const zc_entries *entries,
                              uint32_t first)
{
    const zc_rounded found = zc_recognise_rounded(entries);
    const zc_number_text decimal = zc_spell_decimal(&entries->entry[first / 3][first % 3]);
    if (!found.may_be_orthogonal)
        zc_refuse_at(source, entries->line[first / 3], "'%s' " ZC_NOT_WHOLE "%s", decimal.text,
                     found.is_near ? ", and no rotation agrees with the digits of these rows" : "");
    else if (found.sure_side == 0)
        zc_refuse_at(source, entries->line[first / 3],
                     "'%s' " ZC_NOT_WHOLE ", and has too few digits to be sure of a rotation; give "
                     "more, or fractions",
                     decimal.text);
    else if (found.side == 0)
        zc_refuse_at(source, given->line,
                     "no rational rotation with a side up to %" PRId64
                     " agrees with these decimals, and they have too few digits to be sure of a "
                     "larger one; give more, or fractions",
                     found.sure_side);
    else
        zc_say(source, ZC_OK, given->line,
               "recognised from rounded digits as the rotation of side %" PRId64
               ", the least that agrees with them",
               found.side);
    given->matrix = found.matrix;
    return !source->stopped && zc_matrix_cube(&given->figure, &given->matrix, NULL) == ZC_OK;
}

bool zc_interpret_matrix(zc_given_figure *given, zc_source *source, const zc_entries *entries)
{
    uint32_t first_decimal = 9;
    bool was_divided = false;
    for (uint32_t i = 9; i-- > 0;) {
        const zc_number *const entry = &entries->entry[i / 3][i % 3];
        first_decimal = entry->is_decimal ? i : first_decimal;
        was_divided = was_divided || entry->was_divided || !zc_is_whole(entry);
    }
    zc_error error;
    const int64_t common = clear_fractions(&given->matrix, *entries);
    const bool is_cube =
        common > 0 && zc_matrix_cube(&given->figure, &given->matrix, &error) == ZC_OK;
    if (is_cube && (!was_divided || has_side(&given->matrix, common)))
        return true;
    if (first_decimal < 9)
        return recognise_rounded(given, source, entries, first_decimal);
    if (common == 0)
        zc_stop(source, ZC_LIMIT, given->line,
                "over one denominator the entries pass the limit of 10^15");
    else
        zc_say(
            source, ZC_NO, given->line, "%s",
            is_cube
                ? "not an orthogonal matrix: its rows do not have length 1; check the denominator"
                : error.message);
    return false;
}
