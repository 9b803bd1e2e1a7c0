#include "pictures/captions.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "pictures/axes.h"

enum { ENLARGEMENTS = 3, ROOM_AT_USUAL_SIZE = 20 /* names */ };

static const double enlargement = 1.25;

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

/* Smaller for long numbers. */
static double name_size(const zc_bounds *shown)
{
    for (uint32_t i = 0; i < 3; i++)
        if (shown->low[i] < -99999 || shown->high[i] > 999999)
            return 12;
    return 14;
}

static label name_of_vertex(const camera *view, const zc_scene *s, const zc_vertex *vertex)
{
    const zc_figure *const figure = &s->figures[vertex->figure];
    label name = {
        .size = name_size(&view->shown), .colour = BLACK, .target = seen_at(view, vertex->at)};
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        name.outward = plus(name.outward, point_from(vertex->at, figure->vertices[k]));
    name.outward = unit(flat(on_page(view, name.outward)));
    snprintf(name.text, sizeof name.text, "(%" PRId64 ", %" PRId64 ", %" PRId64 ")", vertex->at[0],
             vertex->at[1], vertex->at[2]);
    return name;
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

static void gather(lettering *page, point *marks, const camera *view, const zc_scene *s)
{
    page->line_count = page->name_count = 0;
    for (size_t i = 0; i < s->tiling_count; i++)
        for (uint32_t k = 0; k < 2 && !repeats_arrows(s, &s->tilings[i]); k++) {
            avoid_line(page, arrow_of(view, &s->tilings[i], k));
            add_name(page, name_of_arrow(view, &s->tilings[i], k));
        }
    for (size_t i = 0; i < s->figure_count; i++)
        avoid_edges(page, view, &s->figures[i]);
    for (size_t i = 0; i < s->vertex_count; i++) {
        marks[i] = seen_at(view, s->vertices[i].at);
        if (s->labels)
            add_name(page, name_of_vertex(view, s, &s->vertices[i]));
    }
    label_axes(page, view);
}

exit_code caption_scene(lettering *page, camera *view, const zc_scene *s)
{
    point *const marks = calloc(s->vertex_count, sizeof *marks);
    if (!marks)
        return out_of_memory();
    page->marks = marks;
    page->mark_count = s->vertex_count;
    gather(page, marks, view, s);
    const size_t wanted = page->name_count;
    if (wanted > MOST_NAMES) {
        say("note: the labels are left out: %zu are wanted, and a picture has room for %d; draw "
            "fewer "
            "figures",
            wanted, MOST_NAMES);
        page->name_count = 0;
        arrange_labels(page);
    } else {
        view->scale *= sqrt(fmax(1, (double)wanted / (double)ROOM_AT_USUAL_SIZE));
        size_t dropped = wanted;
        for (uint32_t tries = 0; tries == 0 || (dropped > 0 && tries <= ENLARGEMENTS); tries++) {
            view->scale *= tries > 0 ? enlargement : 1;
            gather(page, marks, view, s);
            dropped = arrange_labels(page);
        }
        if (dropped > 0)
            say("note: %zu of the %zu labels are left out, for lack of room; draw fewer figures",
                dropped, wanted);
    }
    page->marks = NULL;
    free(marks);
    return EXIT_DONE;
}
