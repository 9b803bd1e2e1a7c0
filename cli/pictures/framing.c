#include "pictures/framing.h"

#include "pictures/faces.h"

enum { FIGURES_WEIGHED = 8 };

static void include(grid *box, const int64_t p[3])
{
    for (uint32_t i = 0; i < 3; i++) {
        box->low[i] = p[i] < box->low[i] ? p[i] : box->low[i];
        box->high[i] = p[i] > box->high[i] ? p[i] : box->high[i];
    }
}

grid bounds_of(const scene *s)
{
    grid box = {{INT64_MAX, INT64_MAX, INT64_MAX}, {INT64_MIN, INT64_MIN, INT64_MIN}};
    for (size_t i = 0; i < s->count; i++)
        for (uint32_t k = 0; k < s->figures[i].vertex_count; k++)
            include(&box, s->figures[i].vertices[k]);
    for (size_t i = 0; i < 6 * s->patch_count; i++) {
        int64_t corner[3];
        corner_of(corner, &s->patches[i / 6], (uint32_t)(i % 6));
        include(&box, corner);
    }
    return box;
}

grid grid_for(const scene *s)
{
    const grid box = bounds_of(s);
    int64_t least = 0, m = 0, widest = 0, lowest_top = INT64_MAX;
    for (uint32_t i = 0; i < 3; i++) {
        least = box.low[i] < least ? box.low[i] : least;
        m = box.high[i] > m ? box.high[i] : m;
        widest = box.high[i] - box.low[i] > widest ? box.high[i] - box.low[i] : widest;
        lowest_top = box.high[i] < lowest_top ? box.high[i] : lowest_top;
    }
    return least == 0 && m <= 3 * widest && m <= 2 * lowest_top + 1 ? (grid){{0, 0, 0}, {m, m, m}}
                                                                    : box;
}

/* How near a figure comes to the worst, from 0 to about 0.5: a face seen edge on, or two vertices
 * at one place. */
static double clarity(const zc_figure *figure, const camera *view)
{
    point p[8] = {{{0}}};
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        p[k] = on_page(view, place_of(view, figure->vertices[k]));
    double worst = 1;
    const face_list list = faces_of(figure);
    for (const face *f = list.faces; f < list.faces + list.count; f++) {
        const point corner = p[f->vertex[0]];
        const point normal =
            unit(cross(minus(p[f->vertex[1]], corner), minus(p[f->vertex[2]], corner)));
        worst = fmin(worst, fabs(normal.x[2]) * (is_solid(figure) ? 1 : 0.5));
    }
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        for (uint32_t j = 0; j < k; j++) {
            const point step = unit(minus(p[k], p[j]));
            worst = fmin(worst, hypot(step.x[0], step.x[1]));
        }
    return worst;
}

camera camera_for(const scene *s, grid shown)
{
    const zc_figure unit_cube = {
        ZC_CUBES,
        8,
        {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}, {1, 0, 0}, {1, 0, 1}, {1, 1, 0}, {1, 1, 1}}};
    const grid at_origin = {{0}, {1, 1, 1}};
    camera best = camera_on(shown, 0, 0);
    double best_score = -1;
    for (int32_t azimuth = -74; azimuth <= 164; azimuth += 2)
        for (int32_t elevation = 12; elevation <= 40; elevation += 2) {
            const camera view = camera_on(shown, azimuth, elevation),
                         of_grid = camera_on(at_origin, azimuth, elevation);

            /* The grid must be clear too, and the usual side of it is preferred. */
            double score = clarity(&unit_cube, &of_grid);
            for (size_t i = 0; i < s->count && i < FIGURES_WEIGHED; i++)
                score = fmin(score, clarity(&s->figures[i], &view));
            score /= 1 + fabs(azimuth - 30.0) / 150;
            if (score > best_score + 1e-9) {
                best_score = score;
                best = view;
            }
        }
    return best;
}
