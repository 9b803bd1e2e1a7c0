/* Each solid's curves. Twice the sizes of the entries are, with s for the sign of D,
 *
 *              diagonal                        major       minor
 *     row 1    (A^2 + B^2 - C^2 - D^2) / 2     AC + BD     s (AD - BC)
 *     row 2    (A^2 - B^2 + C^2 - D^2) / 2     AB - CD     s (AD + BC)
 *     row 3    (A^2 - B^2 - C^2 + D^2) / 2     AB + CD     AC - BD
 */
#include "count/methods/sheets/curves.h"

#include "array.h"

static const zc_sheet_curve wall = {ZC_WALL};

/* ---- Creases ---- */

/* AD = BC, and AD = -BC */
static const zc_sheet_curve sign_1 = {ZC_RAYS, .over = {{1, -1}, {1, 0}}, 1, ZC_MINUS_MINOR,
                                      ZC_MINOR};
static const zc_sheet_curve sign_2 = {ZC_RAYS, .over = {{1, 1}, {1, 0}}, 2, ZC_MINUS_MINOR,
                                      ZC_MINOR};

/* A (C + D) = B (C - D) */
static const zc_sheet_curve sides_1 = {ZC_RAYS, .over = {{0, -2}, {1, -1}}, 1, ZC_MINOR, ZC_MAJOR};

/* (A - C)(B - D) = 2CD, and (A + D)(B - C) = -2CD */
static const zc_sheet_curve sides_2 = {ZC_PRODUCTS, {-1, 1},  {0, -2}, {0, 4, 0},
                                       .row = 2,    ZC_MINOR, ZC_MAJOR};
static const zc_sheet_curve sides_3 = {ZC_PRODUCTS, {1, 1},   {-2, 0}, {0, -4, 0},
                                       .row = 3,    ZC_MINOR, ZC_MAJOR};

/* (A - B)^2 - 2B^2 = -+(C^2 + 2CD - D^2) */
static const zc_sheet_curve major_2 = {ZC_PELL, .form = {-2, -4, 2}, .row = 2, ZC_MAJOR,
                                       ZC_DIAGONAL};
static const zc_sheet_curve major_3 = {ZC_PELL, .form = {2, 4, -2}, .row = 3, ZC_MAJOR,
                                       ZC_DIAGONAL};

/* (A - C)^2 - (B - D)^2 = 2 (C^2 - D^2) */
static const zc_sheet_curve minor_3 = {ZC_DIFFERENCES, {-1, 1},  {0, -2},    {4, 0, -4},
                                       .row = 3,       ZC_MINOR, ZC_DIAGONAL};

/* ---- Borders: where the row that is named has the width W ---- */

static const zc_sheet_curve cube_2 = {ZC_LEANING, {1, 0}, {-1, 1}, {-3, 6, 3}};
static const zc_sheet_curve cube_3 = {ZC_LEANING, {0, -1}, {1, 1}, {3, -6, -3}};
static const zc_sheet_curve tetrahedron_1 = {ZC_CIRCLES, {1, -1}, {0, 2}, {4, 0, 4}};
static const zc_sheet_curve tetrahedron_2 = {ZC_LEANING, .form = {-2, 4, 2}};
static const zc_sheet_curve tetrahedron_3 = {ZC_LEANING, .form = {2, -4, -2}};
static const zc_sheet_curve octahedron_1 = {ZC_CIRCLES, .form = {2, 0, 2}};

/* Stored tasks depend on these lists, and on their order. */
static const zc_sector sectors[][3] = {
    [ZC_CUBES] = {{ZC_NEGATIVE, {&wall, &sign_2, &cube_3}},
                  {ZC_POSITIVE, {&wall, &sign_1, &cube_3, &cube_2}}},
    [ZC_TETRAHEDRA] = {{ZC_NEGATIVE,
                        {&wall, &sides_1, &sides_3, &minor_3, &major_3, &tetrahedron_2}},
                       {ZC_LOW, {&wall, &sides_2, &minor_3, &tetrahedron_1, &tetrahedron_2}},
                       {ZC_HIGH, {&wall, &sides_2, &minor_3, &tetrahedron_1, &tetrahedron_3}}},
    [ZC_OCTAHEDRA] = {{ZC_NEGATIVE, {&wall, &major_2, &major_3, &minor_3, &sides_3, &octahedron_1}},
                      {ZC_POSITIVE, {&wall, &major_2, &major_3, &octahedron_1}}}};

const zc_sector *zc_nth_sector(const zc_shape *shape, uint32_t i)
{
    return i < ZC_LENGTH(*sectors) && sectors[shape->id][i].curves[0] ? &sectors[shape->id][i]
                                                                      : NULL;
}

/* ---- Cells ---- */

/* Bit e says whether the entry e counts in the row's width. For large A the first `summands` do.
 * Each crease that is still to come puts its early entry in the place of its late one; the lists
 * have the creases of a row in an order in which that leaves the greatest. */
static uint32_t entries_in(const zc_shape *shape, const zc_sector *sector, uint32_t row,
                           uint32_t passed)
{
    uint32_t entries = (1U << shape->summands) - 1;
    for (uint32_t i = 0; sector->curves[i]; i++) {
        const zc_sheet_curve *const crease = sector->curves[i];
        const uint32_t late = 1U << crease->late, both = late | 1U << crease->early;
        if (crease->row == row && !(passed >> i & 1) && (entries & both) == late)
            entries ^= both;
    }
    return entries;
}

static int32_t count_of(uint32_t entries, zc_row_entry entry)
{
    return (int32_t)(entries >> entry & 1) -
           (entry == ZC_MINOR ? (int32_t)(entries >> ZC_MINUS_MINOR) : 0);
}

zc_factors_code zc_step_across(const zc_shape *shape, const zc_sector *sector, uint32_t own,
                               uint32_t passed)
{
    zc_factors_code code = 0;
    for (uint32_t row = 1; row <= 3; row++) {
        const bool changes = row == sector->curves[own]->row;
        const uint32_t before = entries_in(shape, sector, row, passed);
        const uint32_t after = changes ? entries_in(shape, sector, row, passed | 1U << own) : 0;
        if (before == after)
            return 0;
        uint32_t factor = changes ? 0 : 1U << 3 * ZC_BITS_OF_A_COUNT;
        for (zc_row_entry e = ZC_DIAGONAL; e <= ZC_MINOR; e++) {
            const int32_t sign = e == ZC_MINOR && row < 3 && sector->sheets == ZC_NEGATIVE ? -1 : 1;
            factor |= (uint32_t)(sign * (count_of(before, e) - count_of(after, e)) + ZC_COUNT_BIAS)
                      << e * ZC_BITS_OF_A_COUNT;
        }
        code |= factor << (row - 1) * ZC_BITS_OF_A_FACTOR;
    }
    return code;
}

/* ---- Crossings ---- */

/* A - B = (whole + sqrt(square)) / divisor, where the square is 0 or the divisor 1. Up to the
 * width 10^10 the first two are below 2^37 in size, and the divisor below 2^18. */
typedef struct {
    zc_i128 whole, square, divisor;
} crossing;

static crossing crossing_of(const zc_sheet_curve *curve, zc_sheet s, int64_t b)
{
    if (curve->family == ZC_WALL)
        return (crossing){zc_wall_of(s), 0, 1};
    const int64_t z = b + zc_value_on(curve->twice_z0, s) / 2,
                  rise = zc_value_on(curve->over[0], s);
    if (curve->family == ZC_RAYS)
        return (crossing){(zc_i128)rise * z, 0, zc_value_on(curve->over[1], s) - rise};
    const int64_t level = zc_level_of(curve, s, 0), shift = zc_value_on(curve->shift, s);
    if (curve->family == ZC_PRODUCTS)
        return (crossing){level - (z + shift) * z, 0, z};
    return (crossing){-zc_conics[curve->family].lean * z - shift,
                      level + zc_conics[curve->family].bend * z * z, 1};
}

/* The sign of whole + sqrt(square) */
static int sign_of(zc_i128 whole, zc_i128 square)
{
    return whole > 0 ? 1 : zc_compare(square, whole * whole);
}

/* The sign of the A at which one curve crosses the line B, less that of the other. */
static int compare_crossings(const zc_sheet_curve *one, const zc_sheet_curve *other, zc_sheet s,
                             int64_t b)
{
    /* The sign of d + sqrt p - sqrt q. If neither is 0, then d < 2^21. */
    const crossing x = crossing_of(one, s, b), y = crossing_of(other, s, b);
    const zc_i128 d = x.whole * y.divisor - y.whole * x.divisor;
    const zc_i128 p = x.square * y.divisor * y.divisor, q = y.square * x.divisor * x.divisor;
    if (p == 0 || q == 0)
        return q == 0 ? sign_of(d, p) : -sign_of(-d, q);
    return d >= 0 ? sign_of(d * d + p - q, 4 * d * d * p) : -sign_of(d * d + q - p, 4 * d * d * q);
}

static bool comes_before(const zc_meeting *m, zc_sheet s, int64_t b)
{
    return compare_crossings(m->curves[m->other], m->curves[m->own], s, b) < (m->other < m->own);
}

int64_t zc_exact_turn(const zc_meeting *meeting, int64_t c, int64_t d, zc_range lines)
{
    const zc_sheet s = {c, d, meeting->widest};
    int64_t same = lines.first, turn = lines.last + 2;
    const bool at_first = comes_before(meeting, s, same);
    while (turn - same > 2) {
        const int64_t middle = same + (turn - same) / 4 * 2;
        *(comes_before(meeting, s, middle) == at_first ? &same : &turn) = middle;
    }
    return at_first ? -turn : turn;
}
