#include "request/sequences.h"

#include "array.h"

/* clang-format off */
static const zc_sequence sequences[] = {
    /*                  name           shapes            points OEIS  lag, divisor, first index */
    [ZC_CUBES]       = {"cubes",       ZC_CUBES,      1, false, false, 0, 1, 1},
    [ZC_TETRAHEDRA]  = {"tetrahedra",  ZC_TETRAHEDRA, 1, false, false, 0, 1, 1},
    [ZC_OCTAHEDRA]   = {"octahedra",   ZC_OCTAHEDRA,  1, false, false, 0, 1, 1},
    [ZC_TRIANGLES]   = {"triangles",   ZC_TRIANGLES,  1, false, false, 0, 1, 1},
    [ZC_SQUARES]     = {"squares",     ZC_SQUARES,    1, false, false, 0, 1, 1},
    [ZC_HEXAGONS]    = {"hexagons",    ZC_HEXAGONS,   1, false, false, 0, 1, 1},
    [ZC_SOLIDS]      = {"solids",      ZC_CUBES,      3, false, false, 0, 1, 1},
    [ZC_POLYGONS]    = {"polygons",    ZC_TRIANGLES,  3, false, false, 0, 1, 1},
    [ZC_CUBE_POINTS] = {"cube-points", ZC_CUBES,      1, true,  false, 0, 1, 1},
    [ZC_A098928]     = {"A098928",     ZC_CUBES,      1, false, true,  1, 1, 1},
    [ZC_A103158]     = {"A103158",     ZC_TETRAHEDRA, 1, false, true,  0, 2, 1},
    [ZC_A178797]     = {"A178797",     ZC_OCTAHEDRA,  1, false, true,  0, 1, 1},
    [ZC_A338791]     = {"A338791",     ZC_CUBES,      3, false, true,  1, 1, 0},
    [ZC_A102698]     = {"A102698",     ZC_TRIANGLES,  1, false, true,  0, 1, 1},
    [ZC_A334881]     = {"A334881",     ZC_SQUARES,    1, false, true,  1, 1, 0},
    [ZC_A338322]     = {"A338322",     ZC_HEXAGONS,   1, false, true,  1, 1, 0},
    [ZC_A338323]     = {"A338323",     ZC_TRIANGLES,  3, false, true,  1, 1, 0},
    [ZC_A103501]     = {"A103501",     ZC_TRIANGLES,  1, false, true,  0, 8, 1},
    [ZC_A000537]     = {"A000537",     ZC_CUBES,      1, false, true,  0, 1, 0, .orientation = ZC_ALIGNED},
    [ZC_A002415]     = {"A002415",     ZC_SQUARES,    1, false, true,  1, 1, 0, ZC_WITHIN_SQUARE},
    [ZC_A108279]     = {"A108279",     ZC_SQUARES,    1, false, true,  1, 1, 1, ZC_WITHIN_SQUARE, ZC_UP_TO_CONGRUENCE},
    [ZC_A269747]     = {"A269747",     ZC_TETRAHEDRA, 1, false, true,  1, 1, 0, ZC_WITHIN_TETRAHEDRON},
    [ZC_A216173]     = {"A216173",     ZC_TETRAHEDRA, 1, false, true,  0, 1, 1, ZC_WITHIN_TETRAHEDRON, .orientation = ZC_ALIGNED},
    [ZC_A334581]     = {"A334581",     ZC_TRIANGLES,  1, false, true,  1, 1, 0, ZC_WITHIN_TETRAHEDRON},
    [ZC_A334891]     = {"A334891",     ZC_SQUARES,    1, false, true,  0, 1, 0, ZC_WITHIN_TETRAHEDRON},
    [ZC_A000332]     = {"A000332",     ZC_TRIANGLES,  1, false, true,  3, 1, 0, ZC_WITHIN_TRIANGLE},
    [ZC_A011779]     = {"A011779",     ZC_HEXAGONS,   1, false, true, -3, 1, 0, ZC_WITHIN_TRIANGLE},
    [ZC_A328787]     = {"A328787",     ZC_TRIANGLES,  1, false, true,  1, 1, 2, ZC_WITHIN_TRIANGLE, ZC_UP_TO_CONGRUENCE},
    [ZC_A008893]     = {"A008893",     ZC_TRIANGLES,  1, false, true,  0, 1, 0, ZC_WITHIN_HEXAGON},
    [ZC_A339483]     = {"A339483",     ZC_TRIANGLES,  3, false, true,  0, 1, 0, ZC_WITHIN_HEXAGON},
};
/* clang-format on */

const zc_sequence *zc_sequence_of(zc_what what)
{
    what = what == ZC_UNNAMED ? ZC_CUBES : what;
    return (size_t)what < ZC_LENGTH(sequences) ? &sequences[what] : NULL;
}

const char *zc_what_name(zc_what what)
{
    const zc_sequence *const sequence = zc_sequence_of(what);
    return sequence ? sequence->name : NULL;
}

uint64_t zc_first_index(zc_what what)
{
    const zc_sequence *const sequence = zc_sequence_of(what);
    return sequence ? sequence->first_index : 1;
}
