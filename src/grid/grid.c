/* The one table of grids, and that of equivalences. */
#include "grid/grid.h"

#include <string.h>

#include "array.h"
#include "base/error.h"
#include "grid/closed_forms.h"

/* clang-format off */
static const zc_grid_kind kinds[] = {
    [ZC_WITHIN_CUBE] = {"cube", &zc_by_widths, {1, 1, 1}, ZC_PAPER_WALLS,
        8, {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}, {1, 0, 0}, {1, 0, 1}, {1, 1, 0}, {1, 1, 1}},
        .may_be_box = true, 1 << ZC_SQUARES, zc_count_in_rectangle},
    [ZC_WITHIN_SQUARE] = {"square", &zc_by_widths, {1, 1, 0}, ZC_PAPER_SQUARED,
        4, {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}}, {0, 0, 1}, "z",
        .flat_shapes = 1 << ZC_SQUARES, zc_count_in_rectangle},
    [ZC_WITHIN_TETRAHEDRON] = {"tetrahedron", &zc_by_depth, {1, 1, 1}, ZC_PAPER_STACK,
        4, {{0, 0, 0}, {0, 1, 1}, {1, 0, 1}, {1, 1, 0}}},
    [ZC_WITHIN_TRIANGLE] = {"triangle", &zc_by_section, {1, 1, 1}, ZC_PAPER_ISOMETRIC,
        3, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {1, 1, 1}, "x + y + z",
        .flat_shapes = 1 << ZC_TRIANGLES | 1 << ZC_HEXAGONS, zc_count_in_triangle},
    [ZC_WITHIN_HEXAGON] = {"hexagon", &zc_by_section, {2, 2, 2}, ZC_PAPER_ISOMETRIC,
        6, {{2, 1, 0}, {1, 2, 0}, {0, 2, 1}, {0, 1, 2}, {1, 0, 2}, {2, 0, 1}},
        {1, 1, 1}, "x + y + z",
        .flat_shapes = 1 << ZC_TRIANGLES | 1 << ZC_HEXAGONS, zc_count_in_hexagon},
};

static const zc_equivalence equivalences[] = {
    /*                        name           places images sizes */
    [ZC_UP_TO_NOTHING]     = {"nothing",     false, false, false},
    [ZC_UP_TO_TRANSLATION] = {"translation", true,  false, false},
    [ZC_UP_TO_SYMMETRY]    = {"symmetry",    true,  true,  false},
    [ZC_UP_TO_CONGRUENCE]  = {"congruence",  true,  true,  true},
};
/* clang-format on */

const zc_grid_kind *zc_grid_kind_of(zc_within within)
{
    return (size_t)within < ZC_LENGTH(kinds) ? &kinds[within] : NULL;
}

const char *zc_within_name(zc_within within)
{
    return zc_grid_kind_of(within) ? kinds[within].name : NULL;
}

const char *zc_up_to_name(zc_up_to up_to)
{
    return (size_t)up_to < ZC_LENGTH(equivalences) ? equivalences[up_to].name : NULL;
}

zc_grid zc_grid_of(zc_within within, zc_up_to up_to, zc_box box)
{
    const uint64_t huge = UINT64_C(1) << 61;
    zc_grid grid = {&kinds[within], &equivalences[up_to]};
    for (uint32_t i = 0; i < 3; i++) {
        const int64_t n = (int64_t)(box.n[i] < huge ? box.n[i] : huge);
        grid.sides.along[i] = n * grid.kind->sides[i];
        grid.size = zc_max(grid.size, n);
    }
    return grid;
}

/* Whether the grid N is all of a box; and that box. */
static bool fills_box(zc_box *box, const zc_grid_kind *kind, uint64_t n)
{
    for (uint32_t i = 0; i < 3; i++)
        box->n[i] = n * (uint64_t)kind->sides[i];
    return kind->measure == &zc_by_widths;
}

zc_status zc_respell_grid(zc_within *within, zc_box *box, zc_error *error)
{
    const zc_grid_kind *const kind = &kinds[*within];
    if (kind->may_be_box)
        return ZC_OK;
    zc_box own;
    const bool is_box = fills_box(&own, kind, box->n[0]);
    if ((box->n[0] != box->n[1] || box->n[1] != box->n[2]) &&
        !(is_box && memcmp(&own, box, sizeof own) == 0))
        return zc_fail(error, ZC_INVALID, "a grid within a %s has one size N, and is no box",
                       kind->name);
    if (is_box) {
        *within = ZC_WITHIN_CUBE;
        *box = own;
    }
    return ZC_OK;
}

bool zc_grid_with_box(zc_within *within, zc_box box)
{
    for (zc_within each = 0; each < ZC_LENGTH(kinds); each++) {
        zc_box own;
        if (fills_box(&own, &kinds[each], box.n[0]) && memcmp(&own, &box, sizeof own) == 0) {
            *within = each;
            return true;
        }
    }
    return false;
}

/* The planes of grids are those of the unit cube. */
int64_t zc_last_side_in(const zc_grid *grid, const zc_shape *shape)
{
    if (!zc_may_hold(grid, shape))
        return 0;
    const int64_t last =
        zc_last_side(shape, zc_room_before(zc_sorted(grid->sides), shape->stretch));
    return zc_is_flat(grid) ? zc_min(last, 1) : last;
}
