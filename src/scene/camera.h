/* An orthographic view of a grid, with equal scales on the three axes.
 *
 * gnuplot cannot sort translucent faces by depth together with lines and labels, so the scene is
 * projected here and drawn flat.
 */
#pragma once

#include "scene/page.h"
#include "scene/paper.h"

enum { USUAL_WIDTH = 600, USUAL_HEIGHT = 520 }; /* of a grid on the page */

/* A point is taken from the grid's low corner. */
typedef struct {
    zc_bounds shown;
    zc_paper_kind paper;
    point right, up, toward;
    double scale;  /* pixels to the unit */
    area covered;  /* by the grid, at the scale 1 */
    bool is_small; /* its marks are then closer, and its dots fewer */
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

static inline area area_of_grid(const camera *view)
{
    return scaled(view->covered, view->scale);
}

/* As large as fits. A line that is seen end on is taken for a small one. */
static inline void scale_to(camera *view, double width, double height)
{
    const double share = fmax(width_of(view->covered) / width, height_of(view->covered) / height);
    view->scale = 1 / fmax(share, 0.1 / width);
}

static inline point direction_of(double azimuth, double elevation)
{
    const double a = fmod(azimuth, 360) * M_PI / 180, e = elevation * M_PI / 180;
    return (point){{cos(a) * cos(e), sin(a) * cos(e), sin(e)}};
}

static inline point upward_in(const zc_scene *s)
{
    return unit(point_from(s->upward, (const int64_t[3]){0}));
}

/* The grid gets the usual size of picture. */
static inline camera camera_on(const zc_scene *s, double azimuth, double elevation)
{
    camera view = {s->grid, s->paper, .toward = direction_of(azimuth, elevation), .scale = 1};
    const point level = direction_of(azimuth, 0), beside = cross(upward_in(s), view.toward);
    view.right = s->paper == ZC_PAPER_STACK && length(beside) > 1e-3
                     ? unit(beside)
                     : (point){{-level.x[1], level.x[0], 0}};
    view.up = cross(view.toward, view.right);
    const point size = place_of(&view, view.shown.high);
    for (uint32_t k = 1; k < 8; k++) {
        const point corner = {
            {size.x[0] * (k & 1), size.x[1] * (k >> 1 & 1), size.x[2] * (k >> 2)}};
        view.covered = joined(view.covered, area_at(on_page(&view, corner)));
    }
    scale_to(&view, USUAL_WIDTH, USUAL_HEIGHT);
    return view;
}

/* Zeta (0) or eta (1) on the page. */
static inline segment arrow_of(const camera *view, const zc_tiling *tiling, uint32_t which)
{
    const point from = seen_at(view, tiling->origin);
    const point along = point_from(which ? tiling->eta : tiling->zeta, (const int64_t[3]){0});
    return (segment){from, plus(from, on_page(view, along))};
}

/* From a point of a path to the next, on the page. */
static inline segment step_of(const camera *view, const zc_points *path, size_t index)
{
    return (segment){seen_at(view, path->at[index]),
                     seen_at(view, path->at[(index + 1) % path->count])};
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
