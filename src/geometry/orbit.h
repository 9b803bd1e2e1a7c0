/* An *orbit*: the figures of one class at one scale, or of one plane with one multiplier, up to
 * translation. The symmetries of the lattice turn them into each other. */
#pragma once

#include "geometry/polygon_planes.h"
#include "geometry/symmetry.h"

typedef struct {
    const zc_shape *shape;
    zc_quaternion q;        /* of a solid */
    zc_polygon_plane plane; /* of a polygon */
    int64_t m, n;           /* the multiplier; a solid's scale is m */
    uint32_t images;        /* of the class or plane; each has the shape's copies */
    zc_widths widths;       /* of the first image, with the stretch */
} zc_orbit;

/* The orbit of a point of the chamber at a scale. */
static inline void zc_set_solid(zc_orbit *orbit, zc_quaternion q, uint32_t cubes, int64_t scale)
{
    orbit->q = q;
    orbit->images = cubes;
    orbit->m = scale;
    orbit->widths = zc_widths_times(zc_chamber_widths(orbit->shape->summands, q),
                                    scale * orbit->shape->stretch);
}

/* Of its first image. */
static inline zc_frame zc_frame_of_orbit(const zc_orbit *orbit)
{
    if (!zc_is_solid(orbit->shape))
        return zc_plane_multiple(orbit->shape->ring, &orbit->plane, orbit->m, orbit->n);
    const zc_frame least = zc_frame_of(orbit->q);
    return zc_frame_times(&least, orbit->m);
}

/* Whether it is of polygons in a plane that some reflection of the lattice keeps. */
static inline bool zc_has_mirror_plane(const zc_orbit *orbit)
{
    return orbit->images < ZC_ORIENTATIONS && !zc_is_solid(orbit->shape);
}

/* side^2 of the least figure of a shape: an edge of the unit cube, or a diagonal of its face. */
static inline int64_t zc_size_unit(const zc_shape *shape)
{
    return shape->id == ZC_CUBES || shape->id == ZC_SQUARES ? 1 : 2;
}

/* side^2 of its figures. */
static inline int64_t zc_size_of(const zc_orbit *orbit)
{
    const zc_quaternion q = orbit->q;
    const int64_t side = zc_is_solid(orbit->shape)
                             ? (q.a * q.a + q.b * q.b + q.c * q.c + q.d * q.d) / 4
                             : orbit->plane.side;
    return zc_size_unit(orbit->shape) * side * side *
           zc_norm(orbit->shape->ring, orbit->m, orbit->n);
}
