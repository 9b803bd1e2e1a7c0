#include "geometry/recipes.h"

#include "array.h"

/* clang-format off */
static const zc_recipe recipes[] = {
    {ZC_CUBES, 0, 1, 1, 12, 1,
     {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}}},
    {ZC_TETRAHEDRA, 1, 2, 3, 6, 1, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
    {ZC_OCTAHEDRA, 1, 2, 3, 12, 1,
     {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, 1}, {-1, 1, 1}}},
    {ZC_TRIANGLES, 1, 2, 3, 0, 1, {{0, 0}, {1, 0}, {0, 1}}},
    {ZC_SQUARES, 0, 1, 1, 0, 1, {{0, 0}, {1, 0}, {1, 1}, {0, 1}}},
    {ZC_HEXAGONS, -1, 2, 3, 0, 1, {{0, 0}, {1, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 1}}},

    /* The diagonal of a face: OVPQ is a tetrahedron. */
    {ZC_CUBES, 1, 2, 3, 6, 2,
     {{0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {0, 0, 2}, {1, 1, -1}, {1, -1, 1}, {-1, 1, 1}, {1, 1, 1}}},

    /* A short diagonal: OVP is a triangle. */
    {ZC_HEXAGONS, 1, 2, 3, 0, 3, {{0, 0}, {2, -1}, {3, 0}, {2, 2}, {0, 3}, {-1, 2}}},

    /* Diagonals through the centre: OP and OQ are edges. */
    {ZC_CUBES, 1, 3, 2, 4, 1,
     {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, -1, 0}, {1, 0, -1}, {0, 1, 1}, {1, -1, -1}}},
    {ZC_OCTAHEDRA, 1, 2, 1, 3, 1,
     {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, -1, 0}, {1, 0, -1}}},
    {ZC_SQUARES, 1, 2, 1, 0, 1, {{0, 0}, {0, 1}, {1, 0}, {1, -1}}},
    {ZC_HEXAGONS, 1, 4, 3, 0, 2, {{0, 0}, {0, 2}, {1, 2}, {2, 0}, {2, -2}, {1, -2}}},
};
/* clang-format on */

const zc_recipe *zc_nth_recipe(uint32_t index)
{
    return index < ZC_LENGTH(recipes) ? &recipes[index] : NULL;
}
