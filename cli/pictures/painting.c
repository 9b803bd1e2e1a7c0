#include "pictures/painting.h"

#include <inttypes.h>
#include <stdlib.h>

#include "pictures/axes.h"
#include "pictures/captions.h"

enum { MOST_BOLD = 20 }; /* figures */

static const double margin = 14;

/* gnuplot keeps objects, labels and arrows in lists by their tags, and draws the highest last. Tags
 * that count down go in at the head of a list, which keeps the time linear; so whatever lies on top
 * is written first. */
enum { FIRST_TAG = 100000 };

typedef struct {
    FILE *script;
    const zc_scene *s;
    const camera *view;
    uint32_t tag;
} painter;

static uint32_t colour_of(const zc_scene *s, size_t figure)
{
    return colour_of_style(style_of(s, figure));
}

/* ---- Faces ---- */

typedef struct {
    size_t figure, order;
    zc_face corners;
    point at[6], normal; /* on the page */
    double depth;
} placed_face;

static size_t place_faces(placed_face *placed, const zc_scene *s, const camera *view)
{
    size_t count = 0;
    for (size_t i = 0; i < s->figure_count; i++) {
        const zc_figure *const figure = &s->figures[i];
        const zc_surface surface = surface_of(figure);
        for (uint32_t j = 0; j < surface.face_count; j++, count++) {
            placed_face *const f = &placed[count];
            const uint32_t *const v = surface.faces[j].vertices;
            *f = (placed_face){i, count, surface.faces[j]};
            for (uint32_t k = 0; k < f->corners.vertex_count; k++) {
                f->at[k] = seen_at(view, figure->vertices[v[k]]);
                f->depth += f->at[k].x[2] / f->corners.vertex_count;
            }
            f->depth = round(f->depth); /* figures in one plane keep their order */
            const int64_t *const corner = figure->vertices[v[0]];
            f->normal =
                unit(on_page(view, unit(cross(point_from(figure->vertices[v[1]], corner),
                                              point_from(figure->vertices[v[2]], corner)))));
            if (!is_solid(figure) && f->normal.x[2] < 0)
                f->normal = times(f->normal, -1);
        }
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
    fprintf(p->script, "set object %" PRIu32 " polygon", p->tag--);
    for (uint32_t k = 0; k <= f->corners.vertex_count; k++) {
        const point at = f->at[k == f->corners.vertex_count ? 0 : k];
        fprintf(p->script, " %s %.2f,%.2f", k ? "to" : "from", at.x[0], at.x[1]);
    }
    if (is_bare(s, f->figure))
        fputs(" front fs empty", p->script);
    else
        fprintf(p->script, " front fc rgb '#%06" PRIx32 "' fs transparent solid %.2f",
                shade(colour, f->normal), opacity(s));
    fprintf(p->script, " border rgb '#%06" PRIx32 "' lw %.1f\n", colour,
            s->figure_count > MOST_BOLD ? 0.7 : 1.8);
}

/* The edges of far faces, each once; a near face draws over those that it shares. */
static void put_hidden_edges(const painter *p, const placed_face *faces, size_t count)
{
    for (const placed_face *f = faces; f < faces + count; f++)
        for (uint32_t k = 0; k < f->corners.vertex_count && !faces_viewer(f); k++) {
            const uint32_t next = (k + 1) % f->corners.vertex_count;
            if (f->corners.vertices[k] < f->corners.vertices[next])
                put_segment(p->script, f->at[k], f->at[next], colour_of(p->s, f->figure));
        }
}

/* ---- Marks and text ---- */

static void paint_arrow(painter *p, segment line, const char *style)
{
    fprintf(p->script, "set arrow %" PRIu32 " from %.2f,%.2f to %.2f,%.2f front %s\n", p->tag--,
            line.from.x[0], line.from.x[1], line.to.x[0], line.to.x[1], style);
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

static void paint_label(painter *p, const label *l)
{
    static const char *const sides[] = {"right", "center", "left"};
    fprintf(p->script,
            "set label %" PRIu32 " '%s' at %.2f,%.2f %s front font ',%g' tc rgb '#%06" PRIx32 "'\n",
            p->tag--, l->text, l->anchor.x[0], l->anchor.x[1], sides[l->side + 1], l->size,
            l->colour);
    if (l->has_leader)
        paint_arrow(p, l->leader, "nohead lw 0.7 lc rgb '#333333'");
}

/* On a pale ground, which keeps the lines of the grid out of the digits. */
static void paint_name(painter *p, const label *name)
{
    paint_label(p, name);
    fprintf(p->script,
            "set object %" PRIu32 " rect from %.2f,%.2f to %.2f,%.2f front fc rgb 'white' "
            "fs transparent solid 0.88 noborder\n",
            p->tag--, name->room.left, name->room.bottom, name->room.right, name->room.top);
}

static void paint_vertex(painter *p, const zc_vertex *vertex)
{
    const zc_figure *const figure = &p->s->figures[vertex->figure];
    const point at = seen_at(p->view, vertex->at);
    const double span =
        p->view->scale * length(point_from(figure->vertices[1], figure->vertices[0]));
    const double size = fmin(fmin(span / 50, 6 / sqrt((double)p->s->vertex_count)), 0.8);
    fprintf(p->script,
            "set label %" PRIu32 " '' at %.2f,%.2f front point pt 7 ps %.1f lc rgb '#%06" PRIx32
            "'\n",
            p->tag--, at.x[0], at.x[1], fmax(size, 0.2), colour_of(p->s, vertex->figure));
}

/* ---- The whole ---- */

static void put_tiles(const painter *p, const zc_tiling *tiling, uint32_t colour)
{
    for (size_t i = 0; i < tiling->line_count; i++)
        put_segment(p->script, seen_at(p->view, tiling->lines[i][0]),
                    seen_at(p->view, tiling->lines[i][1]), colour);
}

static void plot_lines(const painter *p, const placed_face *faces, size_t count)
{
    const point nowhere = {{0}};
    const char *const grid_style = put_grid(p->script, p->view);
    fputs("$tiles << END\n", p->script);
    put_segment(p->script, nowhere, nowhere, GREY); /* gnuplot refuses an empty block */
    for (size_t i = 0; i < p->s->tiling_count; i++)
        put_tiles(p, &p->s->tilings[i], palette(i));
    fputs("END\n$hidden << END\n", p->script);
    put_segment(p->script, nowhere, nowhere, GREY);
    put_hidden_edges(p, faces, count);
    fprintf(p->script,
            "END\nplot $grid using 1:2:3 with %s, "
            "$tiles using 1:2:3 with lines lw 0.6 lc rgb variable, "
            "$hidden using 1:2:3 with lines %s lc rgb variable\n",
            grid_style, p->s->figure_count > MOST_BOLD ? "lw 0.5 dt (7,7)" : "lw 1.3 dt (7,7)");
}

static void paint(painter *p, const lettering *page, placed_face *faces)
{
    const size_t count = place_faces(faces, p->s, p->view);
    qsort(faces, count, sizeof *faces, nearest_first);
    for (size_t i = 0; i < page->name_count; i++)
        paint_name(p, &page->names[i]);
    for (size_t i = 0; i < page->axis_label_count; i++)
        paint_label(p, &page->axis_labels[i]);
    for (size_t i = 0; i < p->s->tiling_count; i++)
        paint_basis(p, &p->s->tilings[i]);
    for (size_t i = 0; i < p->s->vertex_count; i++)
        paint_vertex(p, &p->s->vertices[i]);
    for (size_t i = 0; i < count; i++)
        if (faces_viewer(&faces[i]))
            paint_face(p, &faces[i]);
    plot_lines(p, faces, count);
}

static exit_code paint_page(output *out, picture *p, const zc_scene *s, const camera *view,
                            const lettering *page, placed_face *faces)
{
    const area all = padded(area_with_labels(page, area_of_grid(view)), margin);
    const exit_code code = begin_picture(p, all, all);
    if (code != EXIT_DONE)
        return code;
    fprintf(p->script,
            "unset border\nunset tics\nunset key\nset size ratio -1\n"
            "set xrange [%.2f:%.2f]\nset yrange [%.2f:%.2f]\n",
            all.left, all.right, all.bottom, all.top);
    paint(&(painter){p->script, s, view, FIRST_TAG}, page, faces);
    return end_picture(p, out);
}

exit_code paint_scene(output *out, picture *p, const zc_scene *s)
{
    camera view = camera_on(s->grid, s->azimuth, s->elevation);
    lettering *const page = calloc(1, sizeof *page);
    placed_face *const faces = calloc(8 * s->figure_count, sizeof *faces);
    exit_code code = page && faces ? caption_scene(page, &view, s) : out_of_memory();
    if (code == EXIT_DONE)
        code = paint_page(out, p, s, &view, page, faces);
    free(page);
    free(faces);
    return code;
}
