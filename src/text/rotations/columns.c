/* The names of one rotation are a known set, such as phi1, Phi, phi2, with the same text around
 * each: phi1_a, Phi_a, phi2_a. So Phi_1 is told from phi_1 by the company that it keeps.
 */
#include "text/rotations/columns.h"

#include "array.h"
#include "base/error.h"
#include "utf8.h"

enum { LONGEST = 64, MOST_SETS = 3 };

/* A name in lower-case ASCII, with _ between its words and without its unit. */
typedef struct {
    char text[LONGEST];
    zc_unit unit;
    bool has_other_unit, is_used;
} key;

static const char *spelt_out(int32_t code)
{
    static const struct {
        int32_t code;
        const char *text;
    } letters[] = {{0x3c6, "phi"},   {0x3a6, "phi"},   {0x3d5, "phi"},  {0x3b8, "theta"},
                   {0x398, "theta"}, {0x3c9, "omega"}, {0x2080, "0"},   {0x2081, "1"},
                   {0x2082, "2"},    {0x2083, "3"},    {0xb0, " deg "}, {0xba, " deg "}};
    for (size_t i = 0; i < ZC_LENGTH(letters); i++)
        if (letters[i].code == code)
            return letters[i].text;
    return code < 0x80 ? " " : "?";
}

static key key_of(zc_span name)
{
    char words[LONGEST] = "";
    size_t used = 0;
    for (const char *at = name.start; at < zc_end_of(name) && used + 8 < LONGEST;
         at += zc_character_at(at).length)
        if (zc_is_digit(*at) || zc_is_ascii_letter(*at))
            words[used++] = (char)(*at | 0x20);
        else
            used = (size_t)(stpcpy(words + used, spelt_out(zc_character_at(at).code)) - words);
    key found = {""};
    char *end = found.text;
    const char *at = words;
    for (zc_span word; (word = zc_next_word(&at, " ")).length > 0;)
        if (zc_is_among(word, " deg degs degree degrees "))
            found.unit |= ZC_DEGREES;
        else if (zc_is_among(word, " rad rads radian radians "))
            found.unit |= ZC_RADIANS;
        else if (zc_is_among(word, " mrad mdeg gon grad gradians arcmin arcsec turns rev pi "))
            found.has_other_unit = true;
        else
            end += sprintf(end, "%s%.*s", end > found.text ? "_" : "", word.length, word.start);
    return found;
}

zc_unit zc_unit_in(zc_span cell)
{
    const key found = key_of(cell);
    return *found.text ? ZC_UNSTATED : found.unit;
}

static zc_status take_unit(zc_measure *measure, zc_span name, zc_error *error)
{
    const key found = key_of(name);
    measure->unit |= found.unit;
    return found.has_other_unit
               ? zc_fail(error, ZC_INVALID, "the column '%.*s' must be in degrees or radians",
                         ZC_SHOWN(name))
               : ZC_OK;
}

/* ---- Sets of names ---- */

typedef struct {
    zc_rotation_form form; /* of ZC_AS_AXIS_ANGLE, only the axis */
    const char *cores;
    const char *around; /* what each name must have as well */
} name_set;

static const name_set known_sets[] = {{ZC_AS_EULER, "phi1 phi phi2", ""},
                                      {ZC_AS_EULER, "phi_1 phi phi_2", ""},
                                      {ZC_AS_EULER, "0 1 2", "euler"},
                                      {ZC_AS_EULER, "1 2 3", "euler"},
                                      {ZC_AS_AXIS_ANGLE, "h k l", ""},
                                      {ZC_AS_AXIS_ANGLE, "u v w", ""},
                                      {ZC_AS_AXIS_ANGLE, "x y z", ""},
                                      {ZC_AS_AXIS_ANGLE, "0 1 2", "axis"},
                                      {ZC_AS_AXIS_ANGLE, "1 2 3", ""},
                                      {ZC_AS_QUATERNION, "w x y z", ""},
                                      {ZC_AS_QUATERNION, "a b c d", ""},
                                      {ZC_AS_QUATERNION, "w i j k", ""},
                                      {ZC_AS_QUATERNION, "0 x y z", "q"},
                                      {ZC_AS_QUATERNION, "0 1 2 3", "q"},
                                      {ZC_AS_QUATERNION, "1 2 3 4", "q"},
                                      {ZC_AS_MATRIX, "00 01 02 10 11 12 20 21 22", ""},
                                      {ZC_AS_MATRIX, "11 12 13 21 22 23 31 32 33", ""},
                                      {ZC_AS_MATRIX, "xx xy xz yx yy yz zx zy zz", ""}};

typedef struct {
    const zc_cells *names;
    key keys[ZC_MOST_CELLS];
    size_t found, place[MOST_SETS][ZC_WIDEST_ROTATION]; /* the sets of one form */
    bool has_twins;                                     /* two names that differ have one key */
    bool marks_a_grain;                                 /* the text around some set does */
} header;

/* As _b, g2 and left do. With others, such as _err or _fit, a second set is no second grain. */
static bool marks_a_grain(const char *name, zc_span core)
{
    char around[LONGEST + 1];
    snprintf(around, sizeof around, "%.*s_%s", (int)(core.start - name), name, zc_end_of(core));
    const char *at = around;
    for (zc_span word; (word = zc_next_word(&at, "_")).length > 0;)
        if ((word.length == 1 && !zc_is_in(*word.start, "des")) ||
            (word.length == 2 && *word.start == 'g') || zc_is_digit(zc_end_of(word)[-1]) ||
            zc_starts(word.start, "grain") || zc_starts(word.start, "neighbo") ||
            zc_is_among(word, " left right first second other parent child daughter twin host ref "
                              "upper lower top bottom from to eulera eulerb "))
            return true;
    return false;
}

/* The first unused column with that key, or the number of columns. */
static size_t column_called(header *h, const char *text)
{
    size_t first = h->names->count;
    for (size_t i = h->names->count; i-- > 0;) {
        if (h->keys[i].is_used || strcmp(h->keys[i].text, text) != 0)
            continue;
        if (first < h->names->count) {
            const zc_span a = h->names->cell[i], b = h->names->cell[first];
            h->has_twins |= a.length != b.length || memcmp(a.start, b.start, (size_t)a.length) != 0;
        }
        first = i;
    }
    return first;
}

/* Takes the columns that are named as `name` is, with each core in place of the one at `core`. */
static void take_set(header *h, const char *cores, const char *name, zc_span core)
{
    size_t *const place = h->place[h->found], width = 0;
    const bool had_twins = h->has_twins;
    for (zc_span each; (each = zc_next_word(&cores, " ")).length > 0; width++) {
        char text[2 * LONGEST];
        snprintf(text, sizeof text, "%.*s%.*s%s", (int)(core.start - name), name, each.length,
                 each.start, zc_end_of(core));
        place[width] = column_called(h, text);
        if (place[width] == h->names->count) {
            h->has_twins = had_twins;
            return;
        }
    }
    while (width > 0)
        h->keys[place[--width]].is_used = true;
    h->marks_a_grain |= marks_a_grain(name, core);
    h->found++;
}

/* Three such columns may as well be a position, or a boundary's normal. */
static bool may_be_axis(const char *name)
{
    return strstr(name, "axis") || zc_starts(name, "rot") || strlen(name) == 1 ||
           (strlen(name) == 2 && zc_is_in(*name, "anru"));
}

/* Only those with `mark` in their names. */
static void find_sets(header *h, zc_rotation_form form, const char *mark)
{
    for (const name_set *set = known_sets; set < known_sets + ZC_LENGTH(known_sets); set++)
        for (size_t i = 0; i < h->names->count && set->form == form; i++) {
            const char *const name = h->keys[i].text;
            const size_t length = strcspn(set->cores, " ");
            if (!strstr(name, set->around) || !strstr(name, mark) ||
                (form == ZC_AS_AXIS_ANGLE && !may_be_axis(name)))
                continue;
            for (const char *at = name; *at && !h->keys[i].is_used && h->found < MOST_SETS; at++)
                if (strncmp(at, set->cores, length) == 0)
                    take_set(h, set->cores, name, zc_between(at, at + length));
        }
}

/* How many columns have one of these keys; `*place` becomes the last. */
static size_t count_among(size_t *place, const header *h, const char *words)
{
    size_t count = 0;
    for (size_t i = 0; i < h->names->count; i++)
        if (zc_is_among(zc_rest(h->keys[i].text), words)) {
            *place = i;
            count++;
        }
    return count;
}

static const char angle_names[] =
    " angle theta omega misorientation disorientation misorientation_angle misorientationangle "
    "disorientation_angle rotation_angle mis_angle misangle ";

/* Leaves in `found` how many readings there are. */
static void find_form(header *h, zc_rotation_form form)
{
    h->found = 0;
    h->has_twins = h->marks_a_grain = false;
    for (size_t i = 0; i < h->names->count; i++)
        h->keys[i].is_used = false;
    size_t *const place = h->place[0];
    if (form == ZC_AS_AXIS_ANGLE) {
        find_sets(h, form, "axis");
        if (h->found == 0) {
            h->found = count_among(place, h, " axis hkl uvw ");
            place[1] = place[2] = place[0];
        }
    }
    if (h->found == 0)
        find_sets(h, form, "");
    if (form == ZC_AS_AXIS_ANGLE)
        h->found *= count_among(&place[3], h, angle_names);
}

static bool is_map(const header *h)
{
    size_t place;
    return count_among(&place, h, " x y ") == 2 &&
           count_among(&place, h,
                       " bands mad bc bs ci iq confidenceindex confidence_index imagequality "
                       "image_quality ") > 0;
}

/* Beside one set of Euler angles. */
static bool is_doubtful(const header *h, size_t place)
{
    const char *const text = h->keys[place].text;
    if (h->found == 2)
        return place == *h->place[1] && !h->marks_a_grain &&
               strcmp(text, h->keys[*h->place[0]].text) != 0;
    return !h->keys[place].is_used && (strstr(text, "euler") || zc_starts(text, "phi") ||
                                       zc_starts(text, "psi") || strstr(text, "_phi"));
}

static zc_status take_form(zc_columns *columns, const header *h, zc_rotation_form form,
                           zc_error *error)
{
    const char *const name = zc_rotation_form_name(form);
    if (columns->measure.form != ZC_AS_NAMED)
        return zc_fail(error, ZC_INVALID,
                       "the columns have a rotation in two forms; give --as %s or --as %s (in "
                       "Python, read_as=)",
                       zc_rotation_form_name(columns->measure.form), name);
    if (h->has_twins || h->found > (form == ZC_AS_EULER ? 2 : 1))
        return zc_fail(error, ZC_INVALID,
                       "the columns can be read as %s in several ways; keep those of one rotation, "
                       "or the Euler angles of two grains",
                       name);
    if (h->found == 1 && is_map(h))
        return zc_fail(error, ZC_INVALID, ZC_MAP_REFUSAL);
    for (size_t i = 0; i < h->names->count && form == ZC_AS_EULER; i++)
        if (is_doubtful(h, i))
            return zc_fail(
                error, ZC_INVALID,
                "the column '%.*s' may be a second grain's, or may not; drop it, or name "
                "the six as in phi1_a, Phi_a, phi2_a, phi1_b, Phi_b, phi2_b",
                ZC_SHOWN(h->names->cell[i]));
    zc_measure *const measure = &columns->measure;
    *measure = (zc_measure){form, .are_pairs = h->found == 2};
    const size_t width = zc_width_of(*measure) / h->found;
    for (size_t i = 0; i < zc_width_of(*measure); i++) {
        columns->place[i] = h->place[i / width][i % width];
        if (i >= zc_first_angle(*measure) &&
            take_unit(measure, h->names->cell[columns->place[i]], error) != ZC_OK)
            return ZC_INVALID;
    }
    return ZC_OK;
}

static const char *usual_names(zc_rotation_form form)
{
    static const char *const names[] = {
        [ZC_AS_NAMED] = "phi1, Phi, phi2; or h, k, l, angle; or w, x, y, z; or r11 to r33",
        [ZC_AS_EULER] = "phi1, Phi, phi2",
        [ZC_AS_AXIS_ANGLE] = "h, k, l, angle",
        [ZC_AS_QUATERNION] = "w, x, y, z",
        [ZC_AS_MATRIX] = "r11 to r33"};
    return names[form];
}

zc_status zc_columns_by_name(zc_columns *columns, const zc_cells *names, zc_rotation_form wanted,
                             zc_error *error)
{
    header h = {names};
    for (size_t i = 0; i < names->count; i++)
        h.keys[i] = key_of(names->cell[i]);
    *columns = (zc_columns){.count = names->count};
    zc_status status = ZC_OK;
    zc_rotation_form other = ZC_AS_NAMED;
    for (zc_rotation_form form = ZC_AS_EULER; form <= ZC_AS_MATRIX && status == ZC_OK; form++) {
        find_form(&h, form);
        if (h.found > 0 && (wanted == ZC_AS_NAMED || wanted == form))
            status = take_form(columns, &h, form, error);
        else if (h.found > 0)
            other = form;
    }
    if (status != ZC_OK || columns->measure.form != ZC_AS_NAMED)
        return status;
    if (other != ZC_AS_NAMED)
        return zc_fail(error, ZC_INVALID, "the names of the columns say %s, not %s",
                       zc_rotation_form_name(other), zc_rotation_form_name(wanted));
    return zc_fail(error, ZC_NO, "the names of the columns show no rotation; name them %s",
                   usual_names(wanted));
}

/* ---- Columns in their order ---- */

/* Whether a name belongs to another place of the form, or to a form that is not read. */
static bool is_misplaced(const char *name, zc_rotation_form form, size_t place)
{
    if (zc_is_among(zc_rest(name), " roll pitch yaw ") || strstr(name, "rotvec") ||
        strstr(name, "rodrigues"))
        return true;
    if (form == ZC_AS_AXIS_ANGLE)
        return place < 3 ? strstr(name, "angle") || zc_is_among(zc_rest(name), angle_names)
                         : strstr(name, "axis") || zc_is_among(zc_rest(name), " h k l u v x y z ");
    if (form == ZC_AS_EULER && zc_is_among(zc_rest(name), " x y z rx ry rz h k l "))
        return true;
    const bool has_first = strstr(name, "phi1"), has_last = strstr(name, "phi2");
    return form == ZC_AS_EULER && (has_first  ? place % 3 != 0
                                   : has_last ? place % 3 != 2
                                              : strcmp(name, "phi") == 0 && place % 3 != 1);
}

zc_status zc_columns_by_place(zc_columns *columns, const zc_cells *cells, bool are_names,
                              zc_rotation_form form, zc_error *error)
{
    *columns = (zc_columns){.count = cells->count, .go_by_place = true};
    size_t width = 0;
    for (size_t i = 0; i < cells->count; i++)
        if (!(are_names && zc_names_an_index(cells->cell[i])) && width++ < ZC_WIDEST_ROTATION)
            columns->place[width - 1] = i;

    /* Nine numbers show themselves whether they are a rotation. Three may be a rotation vector,
     * and four an index with Euler angles. */
    if (form == ZC_AS_NAMED && width != 9)
        return zc_fail(error, ZC_INVALID,
                       "no header says what the columns are; give --as euler, axis-angle, "
                       "quaternion or matrix (in Python, read_as=), or name them %s",
                       usual_names(form));
    zc_measure *const measure = &columns->measure;
    *measure = (zc_measure){form == ZC_AS_NAMED ? ZC_AS_MATRIX : form,
                            .are_pairs = form == ZC_AS_EULER && width == 6};
    if (width != zc_width_of(*measure))
        return zc_fail(error, ZC_INVALID,
                       "a row has %zu columns, but one of the form %s has %zu%s; to have others "
                       "beside them, name them %s",
                       width, zc_rotation_form_name(form), zc_width_of(*measure),
                       form == ZC_AS_EULER ? ", or 6 for two grains" : "", usual_names(form));
    for (size_t i = 0; i < width && are_names; i++) {
        const zc_span name = cells->cell[columns->place[i]];
        if (is_misplaced(key_of(name).text, form, i))
            return zc_fail(error, ZC_INVALID,
                           "the column '%.*s' is not what the form %s has in that place; name the "
                           "columns %s",
                           ZC_SHOWN(name), zc_rotation_form_name(measure->form), usual_names(form));
        if (i >= zc_first_angle(*measure) && take_unit(measure, name, error) != ZC_OK)
            return ZC_INVALID;
    }
    return ZC_OK;
}

bool zc_is_wanted(const zc_columns *columns, size_t place)
{
    for (size_t i = 0; i < zc_width_of(columns->measure); i++)
        if (columns->place[i] == place)
            return true;
    return false;
}
