#include "scene/framing.h"

#include <stdlib.h>
#include <string.h>

#include "scene/camera.h"

/* Figures are weighed against each other while there are this few vertices, or figures. */
enum { MOST_PAIRED = 200, MOST_CROSSED = 12, MOST_PEGS_PAIRED = 60 };

/* More clarity than this is not worth leaving the usual view for; a cube allows about 0.27. */
static const double ample_clarity = 0.2;

/* The pixels between things of different figures that count as ample. */
static const double ample_room = 30;

/* The least distance on the page from a vertex to an edge that does not end in it, in edges. It is
 * 0 where vertices or edges coincide, and where a face is seen edge on. */
static double clarity_of_outline(const zc_outline *o, const camera *view)
{
    point p[8] = {{{0}}};
    for (uint32_t k = 0; k < o->corner_count; k++)
        p[k] = on_page(view, point_from(o->corners[k], o->corners[0]));
    double least = HUGE_VAL;
    for (uint32_t i = 0; i < o->edge_count; i++) {
        const uint32_t a = o->edges[i][0], b = o->edges[i][1];
        for (uint32_t k = 0; k < o->corner_count; k++)
            if (k != a && k != b)
                least = fmin(least, distance_to_segment(p[k], (segment){p[a], p[b]}));
    }
    return least / length(minus(p[o->edges[0][0]], p[o->edges[0][1]]));
}

static zc_outline outline_of(const zc_figure *figure)
{
    const zc_surface surface = surface_of(figure);
    zc_outline outline = {figure->vertex_count, surface.edge_count};
    memcpy(outline.corners, figure->vertices, sizeof figure->vertices);
    memcpy(outline.edges, surface.edges, sizeof surface.edges);
    return outline;
}

/* A polygon has no far side to keep clear, so it can be, and should be, seen more squarely. */
static double clarity(const zc_figure *figure, const camera *view)
{
    const zc_outline outline = outline_of(figure);
    return clarity_of_outline(&outline, view) * (is_solid(figure) ? 1 : 0.3);
}

/* Things that are close in space may be as close on the page. */
static double clarity_of_gap(double on_the_page, double in_space)
{
    return in_space < 1e-6 ? HUGE_VAL
                           : ample_clarity * on_the_page / fmin(0.7 * in_space, ample_room);
}

/* Of the scene's vertices against a figure's edges. A near miss here matters less. */
static double clarity_among(const zc_scene *s, const zc_figure *figure, const camera *view)
{
    const zc_surface surface = surface_of(figure);
    double least = HUGE_VAL;
    for (uint32_t i = 0; i < surface.edge_count; i++) {
        const segment edge = {seen_at(view, figure->vertices[surface.edges[i][0]]),
                              seen_at(view, figure->vertices[surface.edges[i][1]])};
        for (size_t k = 0; k < s->vertex_count; k++) {
            const point p = seen_at(view, s->vertices[k].at);
            least = fmin(least,
                         clarity_of_gap(distance_to_segment(p, edge), distance_in_space(p, edge)));
        }
    }
    return 2 * least;
}

/* How squarely its first corner is seen. */
static double clarity_of_path(const zc_points *path, const camera *view)
{
    const point normal =
        cross(point_from(path->at[1], path->at[0]), point_from(path->at[2], path->at[0]));
    return length(normal) > 0 ? ample_clarity * fabs(dot(unit(normal), view->toward)) / 0.6
                              : HUGE_VAL;
}

/* The least clarity of anything in the scene. Gives up once that is below `bound`. */
static double scene_clarity(const zc_scene *s, const camera *view, double least, double bound)
{
    for (size_t i = 0; i < s->figure_count && least > bound; i++)
        least = fmin(least, clarity(&s->figures[i], view));
    for (size_t i = 0; i < s->tiling_count && least > bound; i++) {
        const segment zeta = arrow_of(view, &s->tilings[i], 0),
                      eta = arrow_of(view, &s->tilings[i], 1);
        const point normal = unit(cross(minus(zeta.to, zeta.from), minus(eta.to, eta.from)));
        least = fmin(least, ample_clarity * fabs(normal.x[2]) / 0.8);
    }
    for (size_t i = 0; i < s->path_count && least > bound; i++)
        least = s->paths[i].count > 2 ? fmin(least, clarity_of_path(&s->paths[i], view)) : least;
    if (s->each)
        return least;
    for (size_t i = 0; s->vertex_count <= MOST_PAIRED && i < s->vertex_count; i++)
        for (size_t j = 0; j < i && least > bound; j++) {
            const point step = on_page(view, point_from(s->vertices[i].at, s->vertices[j].at));
            least = fmin(least, clarity_of_gap(length(flat(step)), length(step)));
        }
    for (size_t i = 0; s->figure_count <= MOST_CROSSED && i < s->figure_count && least > bound; i++)
        least = fmin(least, clarity_among(s, &s->figures[i], view));
    return least;
}

/* From 1 to 1.5, as pegs come to hide each other. They matter less than the figures. */
static double crowding(const zc_points *pegs, const camera *view)
{
    double least = ample_clarity;
    for (size_t i = 1; i < pegs->count && i < MOST_PEGS_PAIRED; i++)
        for (size_t j = 0; j < i; j++) {
            const point step = on_page(view, point_from(pegs->at[i], pegs->at[j]));
            least = fmin(least, clarity_of_gap(length(flat(step)), length(step)));
        }
    return 1.5 - 0.5 * least / ample_clarity;
}

/* Angles that are taken around a stack and up from its foot, as true ones. */
static void stand_stack(double *azimuth, double *elevation, const zc_scene *s)
{
    const point seen = direction_of(*azimuth, *elevation), up = upward_in(s);
    const point slope = point_from(s->outline.corners[0], s->outline.corners[1]);
    const point front = unit(minus(slope, times(up, dot(slope, up))));
    const point toward = plus(plus(times(front, seen.x[0]), times(cross(up, front), seen.x[1])),
                              times(up, seen.x[2]));
    *azimuth = atan2(toward.x[1], toward.x[0]) * 180 / M_PI;
    *elevation = asin(toward.x[2]) * 180 / M_PI;
}

/* Isometric paper is seen from the side of the origin, where a staggered board looks as typed. */
static void face_paper(zc_scene *s)
{
    const double face_on[4][2] = {
        {0, 0}, {-90, 0}, {-90, 90}, {-135, -asin(1 / sqrt(3)) * 180 / M_PI}};
    s->azimuth = face_on[level_axis(s->paper, &s->grid)][0];
    s->elevation = face_on[level_axis(s->paper, &s->grid)][1];
}

void zc_choose_view(zc_scene *s)
{
    s->is_face_on = traits_of(s->paper).is_flat;
    if (s->is_face_on) {
        face_paper(s);
        return;
    }

    const zc_figure unit_cube = {
        ZC_CUBES,
        8,
        {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}, {1, 0, 0}, {1, 0, 1}, {1, 1, 0}, {1, 1, 1}}};
    const bool is_stack = s->paper == ZC_PAPER_STACK;
    const zc_outline grid = is_stack ? s->outline : outline_of(&unit_cube);
    const int32_t step = s->figure_count <= MOST_CROSSED ? 1 : 2;
    double best_score = -1;
    for (int32_t around = -78; around <= 168; around += step)
        for (int32_t above = 10; above <= (is_stack ? 26 : 50); above += step) {
            double azimuth = around, elevation = above;
            if (is_stack)
                stand_stack(&azimuth, &elevation, s);
            const camera view = camera_on(s, azimuth, elevation);

            /* The grid must be clear too, and the usual side of it is preferred. */
            const double of_grid = clarity_of_outline(&grid, &view);
            double handicap = 1 + abs(around - 30) / 250.0 + abs(above - 22) / 150.0;
            if (of_grid < 0.6 * ample_clarity)
                continue;
            const double least =
                scene_clarity(s, &view, fmin(of_grid, ample_clarity), best_score * handicap);
            if (least > best_score * handicap)
                handicap *= crowding(&s->pegs, &view);
            if (least / handicap > best_score + 1e-9) {
                best_score = least / handicap;
                s->azimuth = azimuth;
                s->elevation = elevation;
            }
        }
}
