#include "picture/lettering.h"

#include <inttypes.h>
#include <string.h>

#include "picture/axes.h"
#include "picture/text.h"

static void avoid_line(lettering *page, segment line)
{
    if (page->line_count < MOST_LINES_AVOIDED)
        page->lines[page->line_count++] = line;
}

static void avoid_edges(lettering *page, const camera *view, const zc_figure *figure)
{
    const zc_surface surface = surface_of(figure);
    for (uint32_t i = 0; i < surface.edge_count; i++)
        avoid_line(page, (segment){seen_at(view, figure->vertices[surface.edges[i][0]]),
                                   seen_at(view, figure->vertices[surface.edges[i][1]])});
}

/* It has no text if none is asked for. Letters alone are larger. */
static label name_of_vertex(const lettering *page, const camera *view, const zc_vertex *vertex)
{
    label name = {.size = page->text_size + (page->has_coordinates ? 0 : 3),
                  .colour = BLACK,
                  .target = seen_at(view, vertex->at)};
    char *end = stpcpy(name.text, page->has_letters ? vertex->name : "");
    if (page->has_coordinates)
        zc_write_place(stpcpy(end, end > name.text ? " " : ""), view, vertex->at);
    return name;
}

static point away_from_figure(const camera *view, const zc_scene *s, const zc_vertex *vertex)
{
    const size_t i = vertex->figure;
    point away = {{0}};
    for (size_t k = 0; s->path_count > 0 && k < s->paths[i].count; k++)
        away = plus(away, point_from(vertex->at, s->paths[i].at[k]));
    for (uint32_t k = 0; s->path_count == 0 && k < s->figures[i].vertex_count; k++)
        away = plus(away, point_from(vertex->at, s->figures[i].vertices[k]));
    return unit(flat(on_page(view, away)));
}

double zc_widest_name(const lettering *page, const camera *view, const zc_scene *s)
{
    double widest = 0;
    for (size_t i = 0; i < s->vertex_count; i++) {
        const label name = name_of_vertex(page, view, &s->vertices[i]);
        widest = fmax(widest, name.size * zc_text_width(name.text, strchr(name.text, '\0')));
    }
    return widest;
}

/* Whether an earlier patch has the same arrows, as the two tetrahedra on one triangle do. */
static bool repeats_arrows(const zc_scene *s, const zc_tiling *patch)
{
    for (const zc_tiling *p = s->tilings; p < patch; p++)
        if (memcmp(p->origin, patch->origin, sizeof p->origin) == 0 &&
            memcmp(p->zeta, patch->zeta, sizeof p->zeta) == 0 &&
            memcmp(p->eta, patch->eta, sizeof p->eta) == 0)
            return true;
    return false;
}

static label name_of_arrow(const camera *view, const zc_tiling *patch, uint32_t which)
{
    const segment arrow = arrow_of(view, patch, which);
    const point along = minus(arrow.to, arrow.from),
                across = unit((point){{-along.x[1], along.x[0], 0}});
    const bool other_is_left = side_of(arrow_of(view, patch, 1 - which).to, arrow) > 0;
    label name = {"", 18, BLACK, plus(arrow.from, times(along, 0.6)),
                  times(across, other_is_left ? -1 : 1)};
    snprintf(name.text, sizeof name.text, "%s", which ? "\xce\xb7" : "\xce\xb6");
    return name;
}

/* Counts it even if there is no place for it. */
static void add_name(lettering *page, label name)
{
    if (page->name_count < MOST_NAMES)
        page->names[page->name_count] = name;
    page->name_count++;
}

size_t zc_letter_panel(lettering *page, const camera *view, const zc_scene *s)
{
    page->line_count = page->name_count = 0;
    for (size_t i = 0; i < s->tiling_count; i++)
        for (uint32_t k = 0; k < 2 && !repeats_arrows(s, &s->tilings[i]); k++) {
            avoid_line(page, arrow_of(view, &s->tilings[i], k));
            add_name(page, name_of_arrow(view, &s->tilings[i], k));
        }
    for (size_t i = 0; i < s->figure_count; i++)
        avoid_edges(page, view, &s->figures[i]);
    for (const zc_points *path = s->paths; path < s->paths + s->path_count; path++)
        for (size_t k = 0; k < path->count; k++)
            avoid_line(page, step_of(view, path, k));
    page->mark_count = s->vertex_count;
    for (size_t i = 0; i < s->vertex_count; i++) {
        label name = name_of_vertex(page, view, &s->vertices[i]);
        page->marks[i] = name.target;
        if (name.text[0] == '\0')
            continue;
        name.outward = away_from_figure(view, s, &s->vertices[i]);
        add_name(page, name);
    }
    zc_label_axes(page, view, s);
    const size_t past_limit = page->name_count > MOST_NAMES ? page->name_count : 0;
    page->name_count -= past_limit;
    return past_limit + zc_arrange_labels(page);
}
