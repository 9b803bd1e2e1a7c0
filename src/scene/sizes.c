#include "scene/sizes.h"

#include "arith/wide.h"
#include "geometry/shapes.h"

bool zc_size_of_figure(mpq_t square, const zc_figure *figure, uint32_t dimension)
{
    /* The square of the volume or area at the side 1. */
    static const uint32_t contents[ZC_SHAPE_COUNT][2] = {
        [ZC_CUBES] = {1, 1},      [ZC_TETRAHEDRA] = {1, 72}, [ZC_OCTAHEDRA] = {2, 9},
        [ZC_TRIANGLES] = {3, 16}, [ZC_SQUARES] = {1, 1},     [ZC_HEXAGONS] = {27, 4}};
    if (dimension != 1 && dimension != (zc_is_solid(zc_shape_of(figure->shape)) ? 3 : 2))
        return false;
    zc_i128 least = 0;
    for (uint32_t k = 1; k < figure->vertex_count; k++) {
        const zc_vector step =
            zc_subtract(zc_vector_from(figure->vertices[k]), zc_vector_from(figure->vertices[0]));
        least = k == 1 || zc_dot(step, step) < least ? zc_dot(step, step) : least;
    }
    zc_mpz_set_i128(mpq_numref(square), least);
    mpz_pow_ui(mpq_numref(square), mpq_numref(square), dimension);
    mpz_mul_ui(mpq_numref(square), mpq_numref(square),
               dimension > 1 ? contents[figure->shape][0] : 1);
    mpz_set_ui(mpq_denref(square), dimension > 1 ? contents[figure->shape][1] : 1);
    mpq_canonicalize(square);
    return true;
}

/* ---- Paths ---- */

/* From the first point; the index goes round. */
static zc_vector point_of(const zc_points *path, size_t index)
{
    return zc_subtract(zc_vector_from(path->at[index < path->count ? index : index - path->count]),
                       zc_vector_from(path->at[0]));
}

static zc_vector step_from(const zc_points *path, size_t index)
{
    return zc_subtract(point_of(path, index + 1), point_of(path, index));
}

static bool side_of_path(mpq_t square, const zc_points *path)
{
    const zc_i128 first = zc_dot(step_from(path, 0), step_from(path, 0));
    for (size_t k = 1; k < path->count; k++)
        if (zc_dot(step_from(path, k), step_from(path, k)) != first)
            return false;
    zc_mpz_set_i128(mpq_numref(square), first);
    mpz_set_ui(mpq_denref(square), 1);
    return first > 0;
}

/* For coordinates past those of zc_dot. */
static void set_dot(mpz_t sum, zc_vector a, zc_vector b)
{
    mpz_t x, y;
    mpz_inits(x, y, NULL);
    mpz_set_ui(sum, 0);
    for (uint32_t i = 0; i < 3; i++) {
        zc_mpz_set_i128(x, a.x[i]);
        zc_mpz_set_i128(y, b.x[i]);
        mpz_addmul(sum, x, y);
    }
    mpz_clears(x, y, NULL);
}

/* Seen along the axis: the side of the line from a to b that p lies on, or 0. */
static int32_t turn_of(const int64_t a[3], const int64_t b[3], const int64_t p[3], uint32_t axis)
{
    const uint32_t u = (axis + 1) % 3, v = (axis + 2) % 3;
    return zc_compare((zc_i128)(b[u] - a[u]) * (p[v] - a[v]),
                      (zc_i128)(b[v] - a[v]) * (p[u] - a[u]));
}

/* Of two steps in a plane that the axis crosses. Their boxes tell for those on one line. */
static bool steps_meet(const zc_points *path, size_t i, size_t j, uint32_t axis)
{
    const int64_t *const a = path->at[i], *const b = path->at[i + 1];
    const int64_t *const c = path->at[j], *const d = path->at[j + 1 < path->count ? j + 1 : 0];
    for (uint32_t k = 0; k < 3; k++)
        if (zc_max(a[k], b[k]) < zc_min(c[k], d[k]) || zc_max(c[k], d[k]) < zc_min(a[k], b[k]))
            return false;
    return turn_of(a, b, c, axis) * turn_of(a, b, d, axis) <= 0 &&
           turn_of(c, d, a, axis) * turn_of(c, d, b, axis) <= 0;
}

/* The shoelace formula gives a normal that is twice as long as the area. */
static bool area_of_path(mpq_t square, const zc_points *path)
{
    zc_vector normal = {{0}};
    for (size_t k = 0; k < path->count; k++)
        normal = zc_add(normal, zc_cross(point_of(path, k), point_of(path, k + 1)));
    const uint32_t axis = normal.x[0] != 0 ? 0 : normal.x[1] != 0 ? 1 : 2;
    for (size_t i = 0; i < path->count; i++) {
        set_dot(mpq_numref(square), normal, point_of(path, i));
        if (mpq_sgn(square) != 0)
            return false;
        for (size_t j = i + 2; j < path->count - (i == 0); j++)
            if (steps_meet(path, i, j, axis))
                return false;
    }
    set_dot(mpq_numref(square), normal, normal);
    mpz_set_ui(mpq_denref(square), 4);
    mpq_canonicalize(square);
    return mpq_sgn(square) > 0;
}

bool zc_size_of_path(mpq_t square, const zc_points *path, uint32_t dimension)
{
    /* People often close a path by giving its first point again. */
    zc_points open = *path;
    const zc_vector last = point_of(path, path->count - 1);
    open.count -= open.count > 1 && zc_dot(last, last) == 0;
    return dimension == 1 ? side_of_path(square, &open)
                          : dimension == 2 && area_of_path(square, &open);
}
