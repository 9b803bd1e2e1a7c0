#include "picture/painting.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "picture/text.h"

enum { MOST_BOLD = 20 }; /* figures */

static uint32_t colour_of(const zc_scene *s, size_t figure)
{
    const size_t style = style_of(s, figure);
    if (s->mono)
        return style % 2 == 0 ? BLACK : 0x707070;
    return colour_of_style(style);
}

/* Without colours, dashes tell polygons apart. Those of a solid mean that an edge is hidden. */
static const char *dashes_of(const zc_scene *s, size_t figure)
{
    static const char *const dashes[] = {"", " dt (6,3)", " dt (1.5,2.5)"};
    return dashes[s->mono && !is_solid(&s->figures[figure]) ? figure / 2 % 3 : 0];
}

/* ---- Faces ---- */

typedef struct {
    size_t figure, order;
    zc_face corners;
    point at[6], normal; /* on the page */
    double depth;
} placed_face;

static size_t place_faces(placed_face placed[8], const zc_scene *s, size_t i, const camera *view)
{
    size_t count = 0;
    const zc_figure *const figure = &s->figures[i];
    const zc_surface surface = surface_of(figure);
    for (uint32_t j = 0; j < surface.face_count; j++, count++) {
        placed_face *const f = &placed[count];
        const uint32_t *const v = surface.faces[j].vertices;
        *f = (placed_face){i, 8 * i + count, surface.faces[j]};
        for (uint32_t k = 0; k < f->corners.vertex_count; k++) {
            f->at[k] = seen_at(view, figure->vertices[v[k]]);
            f->depth += f->at[k].x[2] / f->corners.vertex_count;
        }
        f->depth = round(f->depth); /* figures in one plane keep their order */
        const int64_t *const corner = figure->vertices[v[0]];
        f->normal = unit(on_page(view, unit(cross(point_from(figure->vertices[v[1]], corner),
                                                  point_from(figure->vertices[v[2]], corner)))));
        if (!is_solid(figure) && f->normal.x[2] < 0)
            f->normal = times(f->normal, -1);
    }
    return count;
}

static int nearest_first(const void *first, const void *second)
{
    const placed_face *const a = first, *const b = second;
    return a->depth != b->depth ? (a->depth < b->depth) - (a->depth > b->depth)
                                : (a->order < b->order) - (a->order > b->order);
}

static bool faces_viewer(const placed_face *f)
{
    return f->normal.x[2] >= 0;
}

/* Lit from above the viewer's left shoulder: towards white where the light falls straight. */
static uint32_t shade(uint32_t colour, point normal)
{
    const double light = fabs(dot(normal, unit((point){{-0.45, 0.7, 0.55}})));
    uint32_t shaded = 0;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        const double channel = (colour >> shift & 0xff) * (0.8 + 0.2 * light);
        shaded |= (uint32_t)(channel + (255 - channel) * 0.65 * light * light) << shift;
    }
    return shaded;
}

/* The more figures there are, the fainter their faces, so that they do not add up to mud. */
static double opacity(const zc_scene *s)
{
    const double count = (double)s->figure_count / (s->bare_cubes ? 2 : 1);
    return fmax(0.4 / pow(fmax(count, 1), 0.6), 0.01);
}

static void paint_face(painter *p, const placed_face *f)
{
    const zc_scene *const s = p->s;
    const uint32_t colour = colour_of(p->s, f->figure);
    fprintf(p->at.script, "set object %" PRIu32 " polygon", p->tag--);
    for (uint32_t k = 0; k <= f->corners.vertex_count; k++) {
        const point at = plus(p->at.origin, f->at[k == f->corners.vertex_count ? 0 : k]);
        fprintf(p->at.script, " %s %.2f,%.2f", k ? "to" : "from", at.x[0], at.x[1]);
    }
    if (is_bare(s, f->figure))
        fputs(" front fs empty", p->at.script);
    else
        fprintf(p->at.script, " front fc rgb '#%06" PRIx32 "' fs transparent solid %.2f",
                shade(s->mono ? GREY : colour, f->normal), opacity(s));
    fprintf(p->at.script, " border rgb '#%06" PRIx32 "' lw %.1f%s\n", colour,
            s->figure_count > MOST_BOLD ? 0.7 : 1.8, dashes_of(s, f->figure));
}

/* The edges of far faces, each once; a near face draws over those that it shares. */
static void put_hidden_edges(const painter *p, size_t figure)
{
    placed_face faces[8];
    const size_t count = place_faces(faces, p->s, figure, p->view);
    for (const placed_face *f = faces; f < faces + count; f++)
        for (uint32_t k = 0; k < f->corners.vertex_count && !faces_viewer(f); k++) {
            const uint32_t next = (k + 1) % f->corners.vertex_count;
            if (f->corners.vertices[k] < f->corners.vertices[next])
                zc_put_segment(&p->at, f->at[k], f->at[next], colour_of(p->s, f->figure));
        }
}

/* ---- Marks and text ---- */

static void paint_arrow(painter *p, segment line, const char *style)
{
    const point from = plus(p->at.origin, line.from), to = plus(p->at.origin, line.to);
    fprintf(p->at.script, "set arrow %" PRIu32 " from %.2f,%.2f to %.2f,%.2f front %s\n", p->tag--,
            from.x[0], from.x[1], to.x[0], to.x[1], style);
}

static void paint_basis(painter *p, const zc_tiling *patch)
{
    for (uint32_t k = 0; k < 2; k++) {
        const segment arrow = arrow_of(p->view, patch, k);
        char style[80];
        snprintf(style, sizeof style, "head filled size first %.1f,17 fixed lw 2 lc rgb 'black'",
                 fmin(13, 0.4 * apart(arrow.from, arrow.to) + 0.1));
        paint_arrow(p, arrow, style);
    }
}

void zc_paint_label(painter *p, const label *l)
{
    static const char *const sides[] = {"right", "center", "left"};
    const point anchor = plus(p->at.origin, l->anchor);
    fprintf(p->at.script, "set label %" PRIu32 " ", p->tag--);
    zc_put_gnuplot_string(p->at.script, l->text, strchr(l->text, '\0'));
    fprintf(p->at.script, " at %.2f,%.2f %s front noenhanced font ',%g' tc rgb '#%06" PRIx32 "'\n",
            anchor.x[0], anchor.x[1], sides[l->side + 1], l->size, l->colour);
    if (l->has_leader)
        paint_arrow(p, l->leader, "nohead lw 0.7 lc rgb '#333333'");
}

/* On a pale ground, which keeps the lines of the grid out of the digits. */
static void paint_name(painter *p, const label *name)
{
    const double x = p->at.origin.x[0], y = p->at.origin.x[1];
    zc_paint_label(p, name);
    fprintf(p->at.script,
            "set object %" PRIu32 " rect from %.2f,%.2f to %.2f,%.2f front fc rgb 'white' "
            "fs transparent solid 0.88 noborder\n",
            p->tag--, x + name->room.left, y + name->room.bottom, x + name->room.right,
            y + name->room.top);
}

/* Of a figure's edges on the page, or as good as endless for a path. */
static double span_of(const painter *p, size_t index)
{
    if (p->s->path_count > 0)
        return HUGE_VAL;
    const zc_figure *const figure = &p->s->figures[index];
    return p->view->scale * length(point_from(figure->vertices[1], figure->vertices[0]));
}

static void paint_vertex(painter *p, const zc_vertex *vertex)
{
    const point at = plus(p->at.origin, seen_at(p->view, vertex->at));
    const double span = span_of(p, vertex->figure);
    const double size =
        fmin(fmin(span / 50, 6 / sqrt((double)p->s->vertex_count)), p->view->is_small ? 0.65 : 0.8);
    fprintf(p->at.script,
            "set label %" PRIu32 " '' at %.2f,%.2f front point pt 7 ps %.1f lc rgb '#%06" PRIx32
            "'\n",
            p->tag--, at.x[0], at.x[1], fmax(size, 0.2), colour_of(p->s, vertex->figure));
}

bool zc_paint_front(painter *p, const lettering *page)
{
    placed_face *const faces = calloc(8 * p->s->figure_count + 1, sizeof *faces);
    if (!faces)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < p->s->figure_count; i++)
        count += place_faces(faces + count, p->s, i, p->view);
    qsort(faces, count, sizeof *faces, nearest_first);
    for (size_t i = 0; i < page->name_count; i++)
        paint_name(p, &page->names[i]);
    for (size_t i = 0; i < page->axis_label_count; i++)
        zc_paint_label(p, &page->axis_labels[i]);
    for (size_t i = 0; i < p->s->tiling_count; i++)
        paint_basis(p, &p->s->tilings[i]);
    for (size_t i = 0; i < p->s->vertex_count; i++)
        paint_vertex(p, &p->s->vertices[i]);
    for (size_t i = 0; i < count; i++)
        if (faces_viewer(&faces[i]))
            paint_face(p, &faces[i]);
    free(faces);
    return true;
}

/* ---- The layers behind ---- */

static void put_tiles(const painter *p, const zc_tiling *tiling, uint32_t colour)
{
    for (size_t i = 0; i < tiling->line_count; i++)
        zc_put_segment(&p->at, seen_at(p->view, tiling->lines[i][0]),
                       seen_at(p->view, tiling->lines[i][1]), colour);
}

static void put_path(const painter *p, const zc_points *path, uint32_t colour)
{
    for (size_t k = 0; k < (path->count > 2 ? path->count : path->count - 1); k++) {
        const segment step = step_of(p->view, path, k);
        zc_put_segment(&p->at, step.from, step.to, colour);
    }
}

const char *zc_block_of(layer which)
{
    static const char *const names[LAYERS] = {"$grid",  "$dots",   "$balls",
                                              "$tiles", "$hidden", "$paths"};
    return names[which];
}

void zc_put_layer(const painter *p, layer which)
{
    static void (*const of_grid[])(const pen *, const camera *, const zc_scene *) = {
        [RULINGS] = zc_put_rulings, [DOTS] = zc_put_dots, [BALLS] = zc_put_balls};
    const zc_scene *const s = p->s;
    if (which <= BALLS)
        of_grid[which](&p->at, p->view, s);
    for (size_t i = 0; which == TILES && i < s->tiling_count; i++)
        put_tiles(p, &s->tilings[i], s->mono ? GREY : palette(i));
    for (size_t i = 0; which == HIDDEN_EDGES && i < s->figure_count; i++)
        put_hidden_edges(p, i);
    for (size_t i = 0; which == PATHS && i < s->path_count; i++)
        put_path(p, &s->paths[i], colour_of(s, i));
}

void zc_plot_layers(const painter *p)
{
    const char *const styles[LAYERS] = {
        [RULINGS] = "3 with lines lw 0.7 lc rgb variable",
        [DOTS] = "3 with points pt 7 ps variable lc rgb '#606060'",
        [BALLS] = "3:4 with circles fs transparent solid 0.75 noborder lc rgb variable",
        [TILES] = "3 with lines lw 0.6 lc rgb variable",
        [HIDDEN_EDGES] = p->s->figure_count > MOST_BOLD
                             ? "3 with lines lw 0.5 dt (7,7) lc rgb variable"
                             : "3 with lines lw 1.3 dt (7,7) lc rgb variable",
        [PATHS] = "3 with lines lw 1.8 lc rgb variable"};
    for (uint32_t i = 0; i < LAYERS; i++)
        fprintf(p->at.script, "%s%s using 1:2:%s%s", i > 0 ? "     " : "plot ",
                zc_block_of((layer)i), styles[i], i + 1 < LAYERS ? ", \\\n" : "\n");
}
