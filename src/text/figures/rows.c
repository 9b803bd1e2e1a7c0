#include "text/figures/rows.h"

#include <inttypes.h>

#include "text/figures/matrices.h"

/* At most 8 rows of three. */
typedef struct {
    zc_number entry[8][3];
    uint64_t line[8];
    const char *name[8];
    size_t count;
    const char *remark;
} triples;

static void refuse_width(zc_source *source, uint64_t line, size_t width)
{
    zc_refuse_at(source, line, "a row has %zu number%s, so a coordinate is %s; a vertex has 3",
                 width, width == 1 ? "" : "s",
                 width < 3 || width % 3 == 2 ? "missing" : "extra or missing");
}

bool zc_check_width(zc_source *source, uint64_t line, size_t width)
{
    if (width != 2 && width != 4 && width != 8 && width % 3 != 0)
        refuse_width(source, line, width);
    return !source->stopped;
}

void zc_say_too_many(zc_source *source, uint64_t line)
{
    zc_say(source, ZC_NO, line,
           "not a regular figure: it has more than 8 vertices; put an empty line between figures");
}

/* ---- From rows of any width to rows of three ---- */

static void take_rows(triples *t, const zc_row *rows, size_t count, uint32_t first_column)
{
    t->count = count;
    t->remark = NULL;
    for (size_t k = 0; k < count; k++) {
        t->line[k] = rows[k].line;
        t->name[k] = rows[k].name;
        for (uint32_t i = 0; i < 3; i++)
            t->entry[k][i] =
                first_column + i < rows[k].width ? rows[k].entry[first_column + i] : zc_whole(0);
    }
}

static void take_columns(triples *t, const zc_row *rows, size_t count)
{
    t->count = rows->width;
    for (size_t k = 0; k < t->count; k++) {
        t->line[k] = rows->line;
        t->name[k] = "";
        for (uint32_t i = 0; i < 3; i++)
            t->entry[k][i] = i < count ? rows[i].entry[k] : zc_whole(0);
    }
}

/* Returns the first row that is not whole, or the count. */
static size_t take_points(zc_figure *figure, const triples *t)
{
    *figure = (zc_figure){.vertex_count = (uint32_t)t->count};
    for (size_t k = 0; k < t->count; k++)
        for (uint32_t i = 0; i < 3; i++) {
            if (!zc_is_whole(&t->entry[k][i]))
                return k;
            figure->vertices[k][i] = (int64_t)t->entry[k][i].top;
        }
    return t->count;
}

static bool is_regular(const triples *t)
{
    zc_figure figure;
    return take_points(&figure, t) == t->count && zc_recognise(&figure, NULL) == ZC_OK;
}

/* The first column counts the rows, from 0 or 1, or on from those of an earlier figure. */
static bool is_index(const zc_row *rows, size_t count)
{
    for (size_t k = 0; k < count; k++)
        if (!zc_is_whole(rows[k].entry) || rows[k].entry->top != rows->entry->top + (zc_i128)k)
            return false;
    return count > 2 && rows->entry->top >= 0;
}

/* A row that is not as wide as the others, with 3 as the norm where any row has that. */
static const zc_row *odd_row(const zc_row *rows, size_t count)
{
    uint32_t width = rows->width;
    for (size_t k = 0; k < count; k++)
        width = rows[k].width == 3 ? 3 : width;
    for (size_t k = 0; k < count; k++)
        if (rows[k].width != width || (width == 2 && rows[k].has_hole))
            return &rows[k];
    return NULL;
}

/* pandas heads unnamed columns with 0, 1, 2. No figure has that row too many. */
static bool drop_numbered_header(triples *t, const zc_row *rows, size_t count)
{
    for (uint32_t i = 0; i < rows->width; i++)
        if (!zc_is_whole(&rows->entry[i]) || rows->entry[i].top != i || rows->entry[i].places > 0)
            return false;
    if (count < 4 || count > 9 || count % 2 != (count > 4) || rows[1].line == rows->line)
        return false;
    take_rows(t, rows + 1, count - 1, 0);
    t->remark = "this row is taken for the numbers of the columns, as pandas writes them";
    zc_figure figure;
    return count == 4 ? take_points(&figure, t) < 3 : is_regular(t);
}

/* Three rows of a list that are equally far apart are a triangle of their own space. */
static bool are_equidistant(const zc_row *rows)
{
    zc_i128 squares[3] = {0};
    for (uint32_t i = 0; i < 3 * rows->width; i++) {
        const zc_i128 step = rows[i % 3].entry[i / 3].top - rows[(i + 1) % 3].entry[i / 3].top;
        squares[i % 3] += step * step;
    }
    return squares[0] == squares[1] && squares[1] == squares[2];
}

/* So are the three rows of coordinates of many a solid, but those of a polygon seldom. */
static bool are_columns(const triples *t, const zc_row *rows, size_t count)
{
    zc_figure figure;
    if (rows->held >= ZC_AS_VECTOR || take_points(&figure, t) < t->count ||
        zc_recognise(&figure, NULL) != ZC_OK)
        return false;
    const bool is_flat = figure.shape == ZC_SQUARES || figure.shape == ZC_HEXAGONS;
    return !(is_flat && rows->held == ZC_IN_LIST && count == 3 && are_equidistant(rows));
}

/* For rows of one width. False if they are neither points, nor numbered points, nor the columns of
 * a regular figure; or if they are more than 8. */
static bool arrange(triples *t, const zc_row *rows, size_t count, bool transposed)
{
    const uint32_t width = rows->width;
    const bool may_be_columns = width > 3 && (count == 2 || count == 3);
    if (width <= 3 && drop_numbered_header(t, rows, count))
        return true;
    if (count > 8)
        return false;
    const bool is_numbered =
        width == 4 && !transposed && rows->held == ZC_BARE && is_index(rows, count);
    take_rows(t, rows, count, is_numbered);
    if (!may_be_columns)
        return width <= 3 || is_numbered;
    const bool are_points = is_numbered && is_regular(t);
    take_columns(t, rows, count);
    t->remark = transposed ? NULL : "the columns are taken for the vertices";
    if (transposed || are_columns(t, rows, count))
        return !are_points;
    take_rows(t, rows, count, is_numbered);
    return is_numbered;
}

bool zc_form_a_figure(const zc_row *rows, size_t count)
{
    triples t;
    return !odd_row(rows, count) && arrange(&t, rows, count, false) && is_regular(&t);
}

/* ---- Factors ---- */

/* As MATLAB's 2.0000 under 1.0e+09 does. */
static bool hides_digits(const zc_number *entry, zc_number factor)
{
    return entry->places > 0 && !zc_make_exact(&factor) &&
           (double)zc_abs(factor.top) > (double)factor.bottom * pow(10, entry->places);
}

/* One before the first row belongs to all; otherwise each row has its own. */
static bool apply_factors(triples *t, zc_source *source, const zc_row *rows, size_t count)
{
    size_t factors = 0;
    for (size_t k = 0; k < count; k++)
        factors += rows[k].factor.bottom != 0;
    const bool is_common = factors == 1 && rows->factor.bottom != 0;
    if (factors > 0 && !is_common && (factors != count || count != t->count))
        zc_refuse_at(source, rows->line,
                     "a matrix takes one factor, such as 1/7, before it or before each row");
    for (size_t i = 0; factors > 0 && !source->stopped && i < 3 * t->count; i++) {
        zc_number *const entry = &t->entry[i / 3][i % 3];
        if (rows->factor.is_common && hides_digits(entry, rows->factor))
            zc_refuse_at(source, t->line[i / 3],
                         "with the factor above, these decimals may be "
                         "rounded; print all the digits of the numbers");
        const char *const fault = zc_scale_number(entry, rows[is_common ? 0 : i / 3].factor, false);
        entry->was_divided = entry->was_divided || !rows->factor.is_common;
        if (fault)
            zc_refuse_at(source, t->line[i / 3], "an entry times the factor %s", fault);
    }
    return !source->stopped;
}

/* As in 2 * (0,0,0) (1,1,0) (1,0,1), where it was surely meant for more. */
static bool check_idle_factor(const triples *t, zc_source *source)
{
    size_t idle = t->count;
    for (size_t i = 0; i < 3 * t->count; i++) {
        const zc_number *const entry = &t->entry[i / 3][i % 3];
        if (entry->was_scaled && entry->top != 0)
            return true;
        idle = entry->was_scaled ? i / 3 : idle;
    }
    if (idle < t->count)
        zc_refuse_at(source, t->line[idle],
                     "a factor applies only to zeros; put brackets around all that it applies to");
    return !source->stopped;
}

bool zc_check_lone_dash(zc_source *source, const zc_row *row)
{
    if (row->dash == ZC_DOUBTFUL_DASH)
        zc_refuse_at(source, row->line,
                     "'-' may be a bullet or a sign; put a sign next to what it negates");
    else if (row->dash == ZC_HARMLESS_DASH)
        zc_say(source, ZC_OK, row->line,
               "the sign that starts this line is taken for a bullet, and is ignored");
    return !source->stopped;
}

static bool check_dashes(zc_source *source, const zc_row *rows, size_t count)
{
    const zc_row *dashed = rows;
    bool are_all = true;
    for (const zc_row *row = rows; row < rows + count; row++) {
        dashed = row->dash > dashed->dash ? row : dashed;
        are_all = are_all && row->dash != ZC_NO_DASH;
    }
    return are_all ? !source->stopped : zc_check_lone_dash(source, dashed);
}

/* ---- Points, or a matrix ---- */

static void transpose(triples *t)
{
    for (uint32_t i = 0; i < 3; i++)
        for (uint32_t j = 0; j < i; j++) {
            const zc_number entry = t->entry[i][j];
            t->entry[i][j] = t->entry[j][i];
            t->entry[j][i] = entry;
        }
}

bool zc_check_whole(zc_source *source, uint64_t line, const zc_number *coordinate)
{
    if (coordinate->is_decimal)
        zc_refuse_at(source, line, "'%s' " ZC_NOT_WHOLE, zc_spell_decimal(coordinate).text);
    else if (coordinate->bottom > 1)
        zc_refuse_at(source, line,
                     "%" PRId64 "/%" PRId64 " " ZC_NOT_WHOLE
                     "; only an orthogonal matrix may have fractions",
                     (int64_t)coordinate->top, coordinate->bottom);
    return !source->stopped;
}

static void refuse_repeat(zc_source *source, const zc_figure *points, const triples *t)
{
    for (size_t k = 0; k < t->count; k++)
        for (size_t earlier = 0; earlier < k; earlier++) {
            const int64_t *const v = points->vertices[k];
            if (memcmp(v, points->vertices[earlier], sizeof points->vertices[k]) == 0)
                zc_refuse_at(source, t->line[k],
                             "the vertex [%" PRId64 ",%" PRId64 ",%" PRId64
                             "] is repeated; give each vertex once",
                             v[0], v[1], v[2]);
        }
}

static bool as_points(zc_given_figure *given, zc_source *source, const triples *t,
                      bool could_be_matrix)
{
    if (take_points(&given->figure, t) < t->count) {
        for (size_t i = 0; i < 3 * t->count; i++)
            zc_check_whole(source, t->line[i / 3], &t->entry[i / 3][i % 3]);
        return false;
    }
    memcpy(given->as_written, given->figure.vertices, sizeof given->as_written);
    for (size_t k = 0; k < t->count; k++)
        zc_set_name(given->names[k], zc_rest(t->name[k]));
    zc_error error, other;
    if (zc_recognise(&given->figure, &error) == ZC_OK)
        return true;
    refuse_repeat(source, &given->figure, t);
    zc_figure cube;
    zc_matrix matrix;
    memcpy(matrix.entry, given->figure.vertices, sizeof matrix.entry);
    if (could_be_matrix && zc_matrix_cube(&cube, &matrix, &other) == ZC_NO)
        zc_say(source, ZC_NO, given->line, "%s; and %s", error.message, other.message);
    else
        zc_say(source, ZC_NO, given->line, "%s", error.message);
    return false;
}

/* `list` prints the vertices in its own order, with no spaces, and nothing else on the line. */
static bool is_as_listed(const zc_matrix *rows, const char *line)
{
    zc_figure triangle = {.vertex_count = 3};
    memcpy(triangle.vertices, rows->entry, sizeof rows->entry);
    if (!line || zc_recognise(&triangle, NULL) != ZC_OK)
        return false;
    char listed[200], *end = listed;
    for (const int64_t *v = triangle.vertices[0]; v < triangle.vertices[3]; v += 3)
        end += snprintf(end, 60, "%c[%" PRId64 ",%" PRId64 ",%" PRId64 "]",
                        end == listed ? '[' : ',', v[0], v[1], v[2]);
    memcpy(end, "]", 2);
    const zc_span text = zc_trimmed(zc_rest(line), " \t\"");
    return (size_t)text.length == strlen(listed) && zc_starts(text.start, listed);
}

static bool are_points(const zc_row *rows, const triples *t)
{
    return (*t->name[0] && *t->name[1] && *t->name[2]) ||
           (rows[0].held == ZC_AS_POINT && rows[1].held == ZC_AS_POINT &&
            rows[2].held == ZC_AS_POINT);
}

/* For three rows of three, where the user has not chosen. A doubt stops the source. */
static bool is_matrix(const triples *t, zc_source *source, const zc_row *rows, zc_setting setting)
{
    bool has_negative = false, has_decimal = false, has_fraction = false, are_small = true;
    zc_matrix matrix;
    for (uint32_t i = 0; i < 9; i++) {
        const zc_number *const entry = &t->entry[i / 3][i % 3];
        if (entry->was_divided)
            return true;
        has_fraction = has_fraction || entry->bottom > 1;
        are_small = are_small && (entry->is_decimal || zc_abs(entry->top) <= entry->bottom);
        has_decimal = has_decimal || entry->is_decimal;
        has_negative = has_negative || entry->top < 0;
        matrix.entry[i / 3][i % 3] = entry->is_decimal ? 0 : (int64_t)entry->top;
    }
    if (setting.transposed || setting.are_columns || setting.hint == ZC_CALLED_MATRIX)
        return true;

    /* An orthogonal matrix with fractions has a negative entry, and none above 1. */
    if (has_fraction)
        return has_negative && are_small;

    zc_figure cube;
    if (setting.hint == ZC_CALLED_POINTS || has_decimal ||
        zc_matrix_cube(&cube, &matrix, NULL) != ZC_OK)
        return has_decimal && setting.hint != ZC_CALLED_POINTS;

    /* The edges of a cube always end in a triangle. Those of a permutation matrix end in the
     * commonest one, so that matrix must be called one. */
    if (setting.hint == ZC_CALLED_ARRAY || (has_negative && setting.hint == ZC_WRITTEN_AS_MATRIX))
        return true;
    if (has_negative && !are_points(rows, t) && !is_as_listed(&matrix, source->line))
        zc_refuse_at(
            source, t->line[0],
            "these rows are the vertices of a triangle, and also the matrix of a cube; say "
            "which with --points or --matrix (in Python, read_as=)");
    return false;
}

int32_t zc_axis_named_by(const zc_row *row)
{
    const bool is_list = row->held == ZC_IN_LIST || row->held == ZC_AS_VECTOR;
    return is_list && zc_is_in(*row->name, "xyz") && !row->name[1] ? *row->name - 'x' : -1;
}

/* As x = [...], y = [...] and z = [...], which in any other order are refused. */
static bool list_axes(zc_source *source, const zc_row *rows, size_t count)
{
    bool are_in_order = true;
    for (size_t k = 0; k < count; k++) {
        if (zc_axis_named_by(&rows[k]) < 0)
            return false;
        are_in_order = are_in_order && zc_axis_named_by(&rows[k]) == (int32_t)k;
    }
    if (!are_in_order || rows->width <= 3)
        zc_refuse_at(source, rows->line, ZC_AXES_OR_POINTS);
    return true;
}

static bool check_shape(triples *t, zc_source *source, const zc_row *rows, size_t count,
                        bool transposed)
{
    const zc_row *const odd = odd_row(rows, count);
    if (!odd && arrange(t, rows, count, transposed))
        return check_dashes(source, rows, count) && apply_factors(t, source, rows, count) &&
               check_idle_factor(t, source);
    if (!odd && count > 8)
        zc_say_too_many(source, rows->line);
    else if (!odd && rows->width > 3 && (rows->held != ZC_BARE || count == 3))
        zc_refuse_at(
            source, rows->line,
            "a point has %" PRIu32
            " coordinates, so some are extra; a vertex has 3. Transpose rows that list x, y and z",
            rows->width);
    else
        refuse_width(source, odd ? odd->line : rows->line, odd ? odd->width : rows->width);
    return false;
}

bool zc_interpret(zc_given_figure *given, zc_source *source, const zc_row *rows, size_t count,
                  zc_setting setting)
{
    triples t;
    setting.transposed = setting.transposed || list_axes(source, rows, count);
    if (source->stopped || !check_shape(&t, source, rows, count, setting.transposed))
        return false;

    /* No triangle of the plane is regular, so such rows have more likely lost a number. */
    if (rows->width == 2 && t.count != 4) {
        zc_say(source, t.count < 3 || setting.chosen == ZC_READ_MATRIX ? ZC_INVALID : ZC_NO,
               rows->line,
               "not a regular figure: a row has 2 numbers, so a coordinate is missing, unless 4 "
               "such rows are a square");
        source->stopped = source->status != ZC_NO;
        return false;
    }
    if (t.remark)
        zc_say(source, ZC_OK, rows->line, "%s", t.remark);
    const bool is_open = t.count == 3 && setting.chosen == ZC_READ_EITHER;
    *given = (zc_given_figure){t.line[0]};
    given->is_matrix =
        setting.chosen == ZC_READ_MATRIX || (is_open && is_matrix(&t, source, rows, setting));
    if (source->stopped)
        return false;
    if (t.count == 3 && setting.transposed != (setting.are_columns && given->is_matrix))
        transpose(&t);
    if (!given->is_matrix && rows->factor.bottom != 0 && !rows->factor.is_common) {
        zc_refuse_at(source, given->line,
                     "a vertex has whole coordinates; only a 3x3 matrix may have a factor");
        return false;
    }
    if (!given->is_matrix)
        return as_points(given, source, &t, is_open && setting.hint != ZC_CALLED_POINTS);
    if (t.count != 3) {
        zc_refuse_at(source, given->line, "a matrix has 3 rows, and this has %zu", t.count);
        return false;
    }
    zc_entries entries;
    memcpy(entries.entry, t.entry, sizeof entries.entry);
    memcpy(entries.line, t.line, sizeof entries.line);
    const bool is_cube = zc_interpret_matrix(given, source, &entries);
    memcpy(given->as_written, given->figure.vertices, sizeof given->as_written);
    return is_cube;
}
