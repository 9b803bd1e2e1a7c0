/* zcubes draw: a picture or mesh of figures. */
#include "array.h"
#include "commands/command.h"
#include "input/figures.h"
#include "pictures/faces.h"
#include "pictures/framing.h"
#include "pictures/gnuplot.h"
#include "pictures/mesh.h"

enum { MOST_IN_PICTURE = 1000, MOST_IN_MESH = 100000, PIXELS = 720 };

typedef struct {
    scene drawn;
    size_t limit;
} collection;

static exit_code add(collection *c, const zc_figure *figure)
{
    scene *const s = &c->drawn;
    if (s->count == c->limit)
        return refuse(
            "too many figures: the limit is %d in a picture and %d in a mesh; try list --sample",
            MOST_IN_PICTURE, MOST_IN_MESH);
    zc_figure *const figures = zc_grow(s->figures, &s->capacity, s->count, sizeof *figures);
    if (!figures)
        return out_of_memory();
    s->figures = figures;
    figures[s->count++] = *figure;
    return EXIT_DONE;
}

static exit_code collect(const parsed_figure *given, void *context)
{
    collection *const c = context;
    zc_figure figure = given->points;
    zc_error error;
    exit_code code = outcome_for(given,
                                 given->is_matrix ? zc_matrix_cube(&figure, &given->matrix, &error)
                                                  : zc_recognise(&figure, &error),
                                 &error);
    if (code == EXIT_DONE)
        code = add(c, &figure);
    for (uint32_t which = 0; which < 2 && code == EXIT_DONE; which++)
        if (c->drawn.bare_cubes && figure.shape == ZC_CUBES) {
            const zc_figure tetrahedron = tetrahedron_in(&figure, which);
            code = add(c, &tetrahedron);
        }
    return code;
}

static exit_code add_patches(scene *s)
{
    zc_inspector *const inspector = zc_inspector_new();
    s->patches = calloc(s->count + 1, sizeof *s->patches);
    exit_code code = inspector && s->patches ? EXIT_DONE : out_of_memory();
    for (size_t i = 0; i < s->count && code <= EXIT_NO; i++) {
        code = tessellate(&s->patches[s->patch_count], &s->figures[i], inspector);
        s->patch_count += code == EXIT_DONE;
    }
    zc_inspector_free(inspector);
    if (code > EXIT_NO)
        return code;
    return s->patch_count > 0
               ? EXIT_DONE
               : refuse("--tessellation needs a triangle, a hexagon or a tetrahedron");
}

static exit_code parse_view(double angles[2], const char *text)
{
    const char *rest;
    if (!parse_real(&angles[0], text, &rest) || *rest != ',' ||
        !parse_real(&angles[1], rest + 1, NULL) || fabs(angles[1]) > 90)
        return refuse(
            "--view '%s' is not AZIMUTH,ELEVATION in degrees, such as 32,22; the elevation "
            "is from -90 to 90",
            text);
    return EXIT_DONE;
}

static exit_code choose_grid(grid *shown, const scene *s, const char *text)
{
    *shown = grid_for(s);
    zc_box box;
    if (!text || parse_grid(&box, text) != EXIT_DONE)
        return text ? EXIT_BAD_INPUT : EXIT_DONE;
    const grid bounds = bounds_of(s);
    for (uint32_t i = 0; i < 3; i++) {
        if (box.n[i] > (uint64_t)ZC_MAX_COORDINATE)
            return refuse("--grid %s is past the limit of 10^15 for a coordinate", text);
        shown->low[i] = 0;
        shown->high[i] = (int64_t)box.n[i];
        if (bounds.low[i] < 0 || bounds.high[i] > shown->high[i])
            return refuse("the figures reach outside --grid %s; leave it out to get one that fits",
                          text);
    }
    return EXIT_DONE;
}

static exit_code draw_picture(invocation *call, scene *s, picture_kind kind, const double angles[2])
{
    const char *const *const value = call->line.value;
    grid shown;
    picture p;
    exit_code code = value[OPTION_TESSELLATION] ? add_patches(s) : EXIT_DONE;
    if (code == EXIT_DONE)
        code = choose_grid(&shown, s, value[OPTION_GRID]);
    if (code == EXIT_DONE)
        code = begin_picture(&p, kind, PIXELS, PIXELS * 9 / 10, value[OPTION_TITLE]);
    if (code != EXIT_DONE)
        return code;
    camera view =
        value[OPTION_VIEW] ? camera_on(shown, angles[0], angles[1]) : camera_for(s, shown);
    view.script = p.script;
    return end_picture(&p, draw_scene(s, &view), &call->out);
}

static exit_code run(invocation *call)
{
    const char *const *const value = call->line.value;
    picture_kind kind = AS_SVG;
    double angles[2] = {0, 0};
    exit_code code = value[OPTION_VIEW] ? parse_view(angles, value[OPTION_VIEW]) : EXIT_DONE;
    if (code == EXIT_DONE)
        code = choose_picture(&kind, value[OPTION_OUTPUT], true);
    if (code == EXIT_DONE && kind > AS_SCRIPT && value[OPTION_TESSELLATION])
        code = refuse("a mesh has only the figures; --tessellation needs a picture");
    collection c = {{.labels = value[OPTION_LABELS], .bare_cubes = value[OPTION_TETRAHEDRA]},
                    kind > AS_SCRIPT ? MOST_IN_MESH : MOST_IN_PICTURE};
    if (code == EXIT_DONE)
        code = read_given_figures(&call->line, collect, &c);
    if (code == EXIT_DONE && kind > AS_SCRIPT)
        (kind == AS_OBJ ? write_obj : write_off)(&call->out, c.drawn.figures, c.drawn.count);
    else if (code == EXIT_DONE)
        code = draw_picture(call, &c.drawn, kind, angles);
    free(c.drawn.figures);
    free(c.drawn.patches);
    return code;
}

const command draw_command = {
    "draw",
    "[FILE] -o OUT",
    "draw figures in their grid, or write them as a mesh",
    "FILE, or standard input, has figures as inspect reads them. OUT ends in .svg, .png or .pdf,\n"
    "which need gnuplot; in .gp for the gnuplot script; or in .obj or .off for a mesh.\n"
    "\nExamples:\n"
    "  zcubes classes 3 | zcubes draw --labels -o cube.svg\n"
    "  zcubes construct triangle 1 1 5 3 1 | zcubes draw --tessellation -o plane.png\n"
    "  zcubes list octahedra 3 | zcubes draw -o octahedra.obj\n",
    .most_arguments = 1,
    .options = WITH(POINTS) | WITH(MATRIX) | WITH(TITLE) | WITH(LABELS) | WITH(VIEW) | WITH(GRID) |
               WITH(TETRAHEDRA) | WITH(TESSELLATION),
    .reads_files = true,
    .run = run};
