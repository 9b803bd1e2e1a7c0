/* The curves that cut a sheet into cells; segments.c has the picture.
 *
 * A curve has coordinates of its own, v along the lines and z across them. In those it is a level
 * of one of a few functions, its *family*, and only the level depends on the sheet.
 */
#pragma once

#include "geometry/chamber.h"

/* Files store these numbers. Each function rises with v. */
typedef enum {
    ZC_LEANING,     /* (v + 2z)^2 - 2z^2 */
    ZC_RAYS,        /* v / (v + z) */
    ZC_CIRCLES,     /* (v + z)^2 + z^2 */
    ZC_PELL,        /* v^2 - 2z^2 */
    ZC_DIFFERENCES, /* (v + z)^2 - z^2 */
    ZC_PRODUCTS,    /* (v + z) z */
    ZC_FAMILIES,
    ZC_WALL = ZC_FAMILIES
} zc_family;

/* Four of them are (v + lean z)^2 - bend z^2. */
static const struct {
    int64_t lean, bend;
} zc_conics[ZC_FAMILIES] = {
    [ZC_LEANING] = {2, 2}, [ZC_CIRCLES] = {1, -1}, [ZC_PELL] = {0, 2}, [ZC_DIFFERENCES] = {1, 1}};

/* The sizes of the entries in a row of the matrix, from greatest to least when A is large. The last
 * may have the other sign when A is small. */
typedef enum { ZC_DIAGONAL, ZC_MAJOR, ZC_MINOR, ZC_MINUS_MINOR } zc_row_entry;

/* per_c C + per_d D */
typedef struct {
    int8_t per_c, per_d;
} zc_linear;

typedef struct {
    zc_family family;
    zc_linear shift;    /* v = A - B + shift */
    zc_linear twice_z0; /* z = B + z0 */
    int8_t form[3];     /* twice the level, by C^2, CD and D^2; a border's level has 4W more */
    zc_linear over[2];  /* or, for a ray, the level as a fraction */

    /* Before a crease the entry `early` of this row, 1 to 3, is greater than `late`. A border has
     * the row 0. */
    uint8_t row;
    zc_row_entry early, late;
} zc_sheet_curve;

enum { ZC_MOST_CURVES = 6 };

/* The sheets with D < 0, with D >= 0, and those on either side of D = (sqrt 2 - 1) C. */
typedef enum { ZC_NEGATIVE, ZC_POSITIVE, ZC_LOW, ZC_HIGH } zc_sheet_kinds;

/* Sheets that have the same curves: the wall, the creases, and then the borders. Where two meet on
 * a line, the earlier in this list counts as the first. */
typedef struct {
    zc_sheet_kinds sheets;
    const zc_sheet_curve *curves[ZC_MOST_CURVES + 1]; /* ends with NULL */
} zc_sector;

/* NULL after the last. */
const zc_sector *zc_nth_sector(const zc_shape *shape, uint32_t i);

static inline bool zc_is_border(const zc_sheet_curve *curve)
{
    return curve->family != ZC_WALL && curve->row == 0;
}

/* The three factors of a polynomial, in ten bits each: whether it has the term n + 1, and how many
 * times each entry counts in the width, plus ZC_COUNT_BIAS. */
typedef uint32_t zc_factors_code;
enum { ZC_BITS_OF_A_COUNT = 3, ZC_BITS_OF_A_FACTOR = 10, ZC_COUNT_BIAS = 2 };

/* The places before the curve `own`, less those after it, where bit i of `passed` says that curve i
 * comes earlier on the line. 0 if they are the same. */
zc_factors_code zc_step_across(const zc_shape *shape, const zc_sector *sector, uint32_t own,
                               uint32_t passed);

/* ---- On one sheet ---- */

typedef struct {
    int64_t c, d, widest;
} zc_sheet;

static inline int64_t zc_value_on(zc_linear form, zc_sheet s)
{
    return form.per_c * s.c + form.per_d * s.d;
}

/* The walls of A and of B hold generic points only on an *open* sheet, and not where they meet. */
static inline bool zc_is_open(zc_sheet s)
{
    return 0 < s.d && s.d < s.c;
}

/* The least B */
static inline int64_t zc_first_line(zc_sheet s)
{
    return s.c + (zc_is_open(s) ? 0 : 2);
}

/* The least A - B */
static inline int64_t zc_wall_of(zc_sheet s)
{
    return zc_first_line(s) + zc_max(s.d, -s.d);
}

/* That of a ray is rounded down to this many binary places. */
static inline int64_t zc_level_of(const zc_sheet_curve *curve, zc_sheet s, uint32_t places)
{
    if (curve->family == ZC_RAYS)
        return (zc_value_on(curve->over[0], s) << places) / zc_value_on(curve->over[1], s);
    const int8_t *const k = curve->form;
    return (k[0] * s.c * s.c + (k[1] * s.c + k[2] * s.d) * s.d) / 2 +
           (curve->row ? 0 : 4 * s.widest);
}

/* Two of a sector's curves, at one scale. */
typedef struct {
    const zc_sheet_curve *const *curves;
    uint32_t own, other;
    int64_t widest;
} zc_meeting;

/* Of the lines B = first, first + 2, ..., last of a sheet, the first on which the curves have
 * another order than on the line `first`, or last + 2. It is negated if the other curve comes
 * before ours at first. Exact. */
int64_t zc_exact_turn(const zc_meeting *meeting, int64_t c, int64_t d, zc_range lines);
