#include "pictures/scene.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "pictures/faces.h"
#include "pictures/gnuplot.h"

enum { MOST_AVOIDED = 256 }; /* labelled vertices that the numbers of the axes make room for */

/* ---- Faces ---- */

typedef struct {
    size_t figure;
    face corners;
    double depth;
    point normal; /* on the page */
} placed_face;

static point corner_point(const scene *s, const camera *view, const placed_face *f, uint32_t k)
{
    return place_of(view, s->figures[f->figure].vertices[f->corners.vertex[k % f->corners.count]]);
}

static size_t place_faces(placed_face *placed, const scene *s, const camera *view)
{
    size_t count = 0;
    for (size_t i = 0; i < s->count; i++) {
        const face_list list = faces_of(&s->figures[i]);
        for (uint32_t j = 0; j < list.count; j++) {
            placed_face *const f = &placed[count++];
            *f = (placed_face){i, list.faces[j]};
            point p[6] = {{{0}}};
            for (uint32_t k = 0; k < f->corners.count; k++) {
                p[k] = on_page(view, corner_point(s, view, f, k));
                f->depth += p[k].x[2] / f->corners.count;
            }
            f->normal = unit(cross(minus(p[1], p[0]), minus(p[2], p[0])));
            if (!is_solid(&s->figures[i]) && f->normal.x[2] < 0)
                f->normal = times(f->normal, -1);
        }
    }
    return count;
}

static int by_depth(const void *first, const void *second)
{
    const placed_face *const a = first, *const b = second;
    return a->depth != b->depth ? (a->depth > b->depth) - (a->depth < b->depth)
                                : (a->figure > b->figure) - (a->figure < b->figure);
}

static bool is_bare(const scene *s, size_t figure)
{
    return s->bare_cubes && s->figures[figure].shape == ZC_CUBES;
}

static uint32_t colour_of(const scene *s, size_t figure)
{
    return is_bare(s, figure) ? 0x333333 : palette(figure - s->bare_cubes);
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

static void put_polygon(const scene *s, const camera *view, const placed_face *f)
{
    fputs("set object polygon", view->script);
    for (uint32_t k = 0; k <= f->corners.count; k++) {
        const point p = on_page(view, corner_point(s, view, f, k));
        fprintf(view->script, " %s %.5f,%.5f", k ? "to" : "from", p.x[0], p.x[1]);
    }
}

static void draw_face(const scene *s, const camera *view, const placed_face *f)
{
    const uint32_t colour = colour_of(s, f->figure);
    if (!is_bare(s, f->figure)) {
        put_polygon(s, view, f);
        fprintf(view->script, " front fc rgb '#%06" PRIx32 "' fs transparent solid %.2f noborder\n",
                shade(colour, f->normal),
                faces_viewer(f) ? (s->count > 1 + 2U * s->bare_cubes ? 0.22 : 0.45) : 0.06);
    }
    if (faces_viewer(f)) {
        put_polygon(s, view, f);
        fprintf(view->script, " front fs empty border rgb '#%06" PRIx32 "' lw %.1f\n", colour,
                s->count > 20 ? 0.7 : 1.6);
    }
}

/* ---- Vertices ---- */

/* Whether an earlier figure has this vertex, and so its mark and label. */
static bool is_shared(const scene *s, size_t figure, const int64_t vertex[3])
{
    for (size_t i = 0; i < figure; i++)
        for (uint32_t k = 0; k < s->figures[i].vertex_count; k++)
            if (memcmp(s->figures[i].vertices[k], vertex, sizeof s->figures[i].vertices[k]) == 0)
                return true;
    return false;
}

static void draw_vertices(const scene *s, const camera *view, size_t index)
{
    const zc_figure *const figure = &s->figures[index];
    point centre = {{0}};
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        centre =
            plus(centre, times(place_of(view, figure->vertices[k]), 1.0 / figure->vertex_count));
    for (uint32_t k = 0; k < figure->vertex_count; k++) {
        const int64_t *const v = figure->vertices[k];
        if (is_shared(s, index, v))
            continue;
        char text[96];
        snprintf(text, sizeof text, "point pt 7 ps %.1f lc rgb '#%06" PRIx32 "'",
                 s->count > 20 ? 0.4 : 0.8, colour_of(s, index));
        put_label(view, place_of(view, v), (point){{0}}, 0, "", text);
        snprintf(text, sizeof text, "(%" PRId64 ", %" PRId64 ", %" PRId64 ")", v[0], v[1], v[2]);
        if (s->labels)
            put_label(view, place_of(view, v), on_page(view, minus(place_of(view, v), centre)),
                      0.04, text, "boxed");
    }
}

/* ---- The whole ---- */

/* Edges of far faces are dashed; a near face draws over those that it shares. */
static void draw_lines(const scene *s, const camera *view, const placed_face *faces, size_t count)
{
    const point nowhere = {{0}};
    fputs("$tiles << END\n", view->script);
    put_segment(view, nowhere, nowhere, 0x808080); /* gnuplot refuses an empty block */
    for (size_t i = 0; i < s->patch_count; i++)
        put_tiles(view, &s->patches[i], palette(i));
    fputs("END\n$hidden << END\n", view->script);
    put_segment(view, nowhere, nowhere, 0x808080);
    for (const placed_face *f = faces; f < faces + count; f++)
        for (uint32_t k = 0; k < f->corners.count && !faces_viewer(f); k++)
            if (f->corners.vertex[k] < f->corners.vertex[(k + 1) % f->corners.count])
                put_segment(view, corner_point(s, view, f, k), corner_point(s, view, f, k + 1),
                            colour_of(s, f->figure));
    fputs("END\n", view->script);
}

exit_code draw_scene(const scene *s, const camera *view)
{
    placed_face *const faces = calloc(8 * s->count + 1, sizeof *faces);
    if (!faces)
        return out_of_memory();
    const size_t count = place_faces(faces, s, view);
    qsort(faces, count, sizeof *faces, by_depth);

    point labelled[MOST_AVOIDED];
    camera among_labels = *view;
    among_labels.labelled = labelled;
    for (size_t i = 0; s->labels && i < s->count && i < MOST_AVOIDED / 8; i++)
        for (uint32_t k = 0; k < s->figures[i].vertex_count; k++)
            labelled[among_labels.labelled_count++] =
                on_page(view, place_of(view, s->figures[i].vertices[k]));
    frame_grid(view, s->labels);
    fputs("set style textbox opaque fc rgb '#30ffffff' noborder margins 0.3,0.3\n", view->script);
    draw_grid(&among_labels);
    draw_lines(s, view, faces, count);
    for (size_t i = 0; i < count; i++)
        draw_face(s, view, &faces[i]);
    for (size_t i = 0; i < s->count; i++)
        draw_vertices(s, view, i);
    for (size_t i = 0; i < s->patch_count; i++)
        draw_basis(view, &s->patches[i]);
    fputs("plot $grid using 1:2:3 with lines lw 0.7 lc rgb variable, "
          "$tiles using 1:2:3 with lines lw 0.6 lc rgb variable, "
          "$hidden using 1:2:3 with lines lw 1.4 dt (7,7) lc rgb variable\n",
          view->script);
    free(faces);
    return EXIT_DONE;
}
