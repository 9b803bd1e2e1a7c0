/* An orthographic view of a grid, with equal scales on the three axes.
 *
 * gnuplot cannot sort translucent faces by depth together with lines and labels, so the scene is
 * projected here and drawn flat.
 */
#pragma once

#include "bounds.h"
#include "page.h"

/* A point is taken from the grid's low corner. */
typedef struct {
    zc_bounds shown;
    point right, up, toward;
    double scale; /* pixels to the unit */
} camera;

static inline point place_of(const camera *view, const int64_t p[3])
{
    return point_from(p, view->shown.low);
}

/* Across, up, and towards the viewer. */
static inline point on_page(const camera *view, point p)
{
    return times((point){{dot(p, view->right), dot(p, view->up), dot(p, view->toward)}},
                 view->scale);
}

static inline point seen_at(const camera *view, const int64_t p[3])
{
    return on_page(view, place_of(view, p));
}

/* What the grid covers of the page. */
static inline area area_of_grid(const camera *view)
{
    const point size = place_of(view, view->shown.high);
    area covered = {0};
    for (uint32_t k = 1; k < 8; k++) {
        const point corner = {
            {size.x[0] * (k & 1), size.x[1] * (k >> 1 & 1), size.x[2] * (k >> 2)}};
        covered = joined(covered, area_at(on_page(view, corner)));
    }
    return covered;
}

/* The grid gets the usual size of picture. */
static inline camera camera_on(zc_bounds shown, double azimuth, double elevation)
{
    const double usual_width = 600, usual_height = 520;
    const double a = fmod(azimuth, 360) * M_PI / 180, e = elevation * M_PI / 180;
    camera view = {shown, .right = {{-sin(a), cos(a), 0}},
                   .toward = {{cos(a) * cos(e), sin(a) * cos(e), sin(e)}}, .scale = 1};
    view.up = cross(view.toward, view.right);
    const area covered = area_of_grid(&view);
    view.scale = 1 / fmax((covered.right - covered.left) / usual_width,
                          (covered.top - covered.bottom) / usual_height);
    return view;
}

/* Zeta (0) or eta (1) on the page. */
static inline segment arrow_of(const camera *view, const zc_tiling *tiling, uint32_t which)
{
    const point from = seen_at(view, tiling->origin);
    const point along = point_from(which ? tiling->eta : tiling->zeta, (const int64_t[3]){0});
    return (segment){from, plus(from, on_page(view, along))};
}

/* ---- Figures that the library has recognised ---- */

static inline bool is_solid(const zc_figure *figure)
{
    return figure->shape <= ZC_OCTAHEDRA;
}

static inline zc_surface surface_of(const zc_figure *figure)
{
    zc_surface surface = {0};
    zc_surface_of(&surface, figure, NULL);
    return surface;
}
