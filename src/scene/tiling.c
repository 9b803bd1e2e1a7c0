#include "scene/tiling.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "scene/camera.h"

enum { MOST_RINGS = 60 };

/* Steps to a neighbour, in zeta and eta, going around. */
static const int8_t steps[4][2] = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}};

static const int64_t zero[3] = {0, 0, 0};

/* The coordinates of a vector of the plane in zeta and eta. */
static void in_basis(double result[2], const zc_tiling *tiling, point p)
{
    const point zeta = point_from(tiling->zeta, zero), eta = point_from(tiling->eta, zero);
    const double x = dot(p, zeta) / dot(zeta, zeta), y = dot(p, eta) / dot(zeta, zeta);
    result[0] = (4 * x - 2 * y) / 3;
    result[1] = (4 * y - 2 * x) / 3;
}

static bool is_origin(const int64_t p[3])
{
    return memcmp(p, zero, sizeof zero) == 0;
}

static int take_basis(const zc_construction *construction, void *basis)
{
    *(zc_basis *)basis = construction->basis;
    return 0;
}

/* A plane has two normals, each with its own zeta and eta. zc_inspect takes the positive one, and
 * zc_construct the one about which O, P, Q turn forwards. */
static zc_basis as_constructed(zc_basis basis, const zc_figure *triangle)
{
    const point turn =
        cross(point_from(triangle->vertices[1], zero), point_from(triangle->vertices[2], zero));
    const int64_t opposite[3] = {-basis.normal[0], -basis.normal[1], -basis.normal[2]};

    /* Past the limits of zc_construct it was not constructed, and the basis stays. */
    if (dot(turn, point_from(opposite, zero)) > 0)
        zc_construct(ZC_TRIANGLES, opposite, 1, 0, take_basis, &basis, NULL);
    return basis;
}

/* The lines in three directions, within r rings of a lattice point. */
static bool rule(zc_tiling *tiling, const int64_t centre[2], int64_t r)
{
    tiling->lines = malloc((size_t)(6 * r + 3) * sizeof *tiling->lines);
    tiling->line_count = 0;
    for (uint32_t direction = 0; direction < 3 && tiling->lines; direction++) {
        const int8_t *const along = steps[direction], *const across = steps[direction + 1];
        for (int64_t j = -r; j <= r; j++, tiling->line_count++) {
            const int64_t ends[2] = {j < 0 ? -r - j : -r, j < 0 ? r : r - j};
            for (uint32_t k = 0; k < 2; k++) {
                const int64_t zetas = centre[0] + ends[k] * along[0] + j * across[0];
                const int64_t etas = centre[1] + ends[k] * along[1] + j * across[1];
                for (uint32_t i = 0; i < 3; i++)
                    tiling->lines[tiling->line_count][k][i] =
                        tiling->origin[i] + zetas * tiling->zeta[i] + etas * tiling->eta[i];
            }
        }
    }
    return tiling->lines != NULL;
}

zc_status zc_tile(zc_tiling *tiling, const zc_figure *figure, const zc_figure *given,
                  zc_inspector *inspector, zc_error *error)
{
    if (figure->shape != ZC_TRIANGLES && figure->shape != ZC_HEXAGONS &&
        figure->shape != ZC_TETRAHEDRA)
        return ZC_NO;
    zc_figure polygon = *given;
    polygon.vertex_count = figure->shape == ZC_HEXAGONS ? 6 : 3;
    const zc_report *report;
    const zc_status status = zc_inspect(&report, inspector, &polygon, NULL, error);
    if (status != ZC_OK)
        return status;
    const bool is_constructed =
        polygon.vertex_count == 3 && is_origin(given->vertices[0]) &&
        memcmp(given->vertices, figure->vertices, figure->vertex_count * sizeof zero) != 0;
    const zc_basis basis = is_constructed ? as_constructed(report->basis, &polygon) : report->basis;
    memcpy(tiling->zeta, basis.zeta, sizeof tiling->zeta);
    memcpy(tiling->eta, basis.eta, sizeof tiling->eta);
    for (uint32_t k = 0; k < polygon.vertex_count; k++)
        if (k == 0 || is_origin(polygon.vertices[k]))
            memcpy(tiling->origin, polygon.vertices[k], sizeof tiling->origin);

    /* The patch holds the polygon and both arrows, around the lattice point nearest its middle. */
    double places[8][2] = {{1, 0}, {0, 1}}, middle[2] = {0, 0}, rings = 1;
    for (uint32_t k = 0; k < polygon.vertex_count; k++) {
        in_basis(places[k + 2], tiling, point_from(polygon.vertices[k], tiling->origin));
        for (uint32_t i = 0; i < 2; i++)
            middle[i] += places[k + 2][i] / polygon.vertex_count;
    }
    for (uint32_t k = 0; k < polygon.vertex_count + 2; k++) {
        const double a = places[k][0] - round(middle[0]), b = places[k][1] - round(middle[1]);
        rings = fmax(rings, round(fmax(fmax(fabs(a), fabs(b)), fabs(a + b))));
    }
    if (rings > (double)MOST_RINGS)
        return zc_fail(error, ZC_LIMIT,
                       "a triangle is too large to tile: the limit is %d rings of tiles",
                       MOST_RINGS);
    const int64_t centre[2] = {llround(middle[0]), llround(middle[1])};
    return rule(tiling, centre, (int64_t)fmax(rings, 2)) ? ZC_OK : zc_out_of_memory(error);
}
