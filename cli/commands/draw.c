/* zcubes draw: a picture or mesh of figures. */
#include <string.h>

#include "array.h"
#include "commands/command.h"
#include "input/given.h"
#include "pictures/framing.h"
#include "pictures/mesh.h"
#include "pictures/painting.h"

enum { MOST_IN_PICTURE = 1000, MOST_IN_MESH = 100000 };

typedef struct {
    scene drawn;
    size_t limit;
    zc_inspector *inspector; /* NULL unless planes are tiled */
} collection;

static exit_code add_patch(collection *c, const zc_figure *figure, const zc_figure *as_written)
{
    scene *const s = &c->drawn;
    tessellation *const patches =
        zc_grow(s->patches, &s->patch_capacity, s->patch_count, sizeof *patches);
    if (!patches)
        return out_of_memory();
    s->patches = patches;
    const exit_code code = tessellate(&patches[s->patch_count], figure, as_written, c->inspector);
    s->patch_count += code == EXIT_DONE;
    return code == EXIT_NO ? EXIT_DONE : code;
}

static exit_code add(collection *c, const zc_figure *figure, const zc_figure *as_written)
{
    figure_list *const list = &c->drawn.figures;
    if (list->count == c->limit)
        return refuse(
            "too many figures: the limit is %d in a picture and %d in a mesh; try list --sample",
            MOST_IN_PICTURE, MOST_IN_MESH);
    zc_figure *const figures = zc_grow(list->at, &list->capacity, list->count, sizeof *figures);
    if (!figures)
        return out_of_memory();
    list->at = figures;
    figures[list->count++] = *figure;
    return c->inspector ? add_patch(c, figure, as_written) : EXIT_DONE;
}

static exit_code collect(const zc_given_figure *given, void *context)
{
    collection *const c = context;
    zc_figure as_written = given->figure;
    memcpy(as_written.vertices, given->as_written, sizeof as_written.vertices);
    exit_code code = add(c, &given->figure, &as_written);
    if (code != EXIT_DONE || !c->drawn.figures.bare_cubes || given->figure.shape != ZC_CUBES)
        return code;
    zc_figure tetrahedra[2];
    zc_error error;
    code = outcome(zc_tetrahedra_in(tetrahedra, &given->figure, &error), &error);
    for (uint32_t i = 0; i < 2 && code == EXIT_DONE; i++)
        code = add(c, &tetrahedra[i], &tetrahedra[i]);
    return code;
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

static exit_code draw_picture(invocation *call, collection *c, const double angles[2])
{
    const char *const *const value = call->line.value;
    scene *const s = &c->drawn;
    picture p;
    grid shown;
    exit_code code = choose_picture(&p, value[OPTION_OUTPUT], value[OPTION_TITLE], MESH_EXTENSIONS);
    if (code == EXIT_DONE && value[OPTION_TESSELLATION]) {
        c->inspector = zc_inspector_new();
        code = c->inspector ? EXIT_DONE : out_of_memory();
    }
    if (code == EXIT_DONE)
        code = take_given_figures(&call->line, collect, c);
    if (code == EXIT_DONE && c->inspector && s->patch_count == 0)
        code = refuse("--tessellation needs a triangle, a hexagon or a tetrahedron");
    if (code == EXIT_DONE)
        code = choose_grid(&shown, s, value[OPTION_GRID]);
    if (code == EXIT_DONE)
        code = find_vertices(s);
    if (code != EXIT_DONE)
        return code;
    return paint_scene(&call->out, &p, s,
                       value[OPTION_VIEW] ? camera_on(shown, angles[0], angles[1])
                                          : camera_for(s, shown));
}

static exit_code draw_mesh(invocation *call, collection *c, const mesh_format *format)
{
    const char *const *const value = call->line.value;
    if (value[OPTION_TESSELLATION])
        return refuse("a mesh has only the figures; --tessellation needs a picture");
    const exit_code code = take_given_figures(&call->line, collect, c);
    return code == EXIT_DONE
               ? write_mesh(&call->out, format, &c->drawn.figures, value[OPTION_TITLE])
               : code;
}

static bool has_cube(const figure_list *figures)
{
    for (size_t i = 0; i < figures->count; i++)
        if (figures->at[i].shape == ZC_CUBES)
            return true;
    return false;
}

static void note_ignored(const command_line *line, const figure_list *figures, bool is_mesh)
{
    static const option for_pictures[] = {OPTION_GRID, OPTION_LABELS, OPTION_VIEW};
    for (size_t i = 0; i < ZC_LENGTH(for_pictures); i++)
        if (is_mesh && line->value[for_pictures[i]])
            say("note: %s is ignored: a mesh has only the figures", option_name(for_pictures[i]));
    if (figures->bare_cubes && !has_cube(figures))
        say("note: --tetrahedra is ignored: none of the figures is a cube");
}

static exit_code run(invocation *call)
{
    const char *const *const value = call->line.value;
    double angles[2] = {0, 0};
    if (value[OPTION_VIEW] && parse_view(angles, value[OPTION_VIEW]) != EXIT_DONE)
        return EXIT_BAD_INPUT;
    const mesh_format *const format = find_mesh_format(value[OPTION_OUTPUT]);
    collection c = {{{.bare_cubes = value[OPTION_TETRAHEDRA]}, .labels = value[OPTION_LABELS]},
                    format ? MOST_IN_MESH : MOST_IN_PICTURE};
    const exit_code code = format ? draw_mesh(call, &c, format) : draw_picture(call, &c, angles);
    if (code == EXIT_DONE)
        note_ignored(&call->line, &c.drawn.figures, format != NULL);
    zc_inspector_free(c.inspector);
    free_scene(&c.drawn);
    return code;
}

const command draw_command = {
    "draw",
    "[FILE] -o OUT",
    "draw figures in their grid, or write them as a mesh",
    "FILE, or standard input, has figures as inspect reads them. OUT ends in .svg, .png or .pdf,\n"
    "which need gnuplot; in .gp for the gnuplot script; or for a mesh in .obj, .off, .ply,\n"
    ".stl or .glb.\n"
    "\nExamples:\n"
    "  zcubes classes 3 | zcubes draw --labels -o cube.svg\n"
    "  zcubes construct triangle 1 1 5 3 1 | zcubes draw --tessellation -o plane.png\n"
    "  zcubes list squares 3x3 | zcubes draw -o dot-paper.pdf\n"
    "  zcubes list octahedra 3 | zcubes draw -o octahedra.glb\n",
    .most_arguments = 1,
    .options = WITH(POINTS) | WITH(MATRIX) | WITH(TITLE) | WITH(LABELS) | WITH(VIEW) | WITH(GRID) |
               WITH(TETRAHEDRA) | WITH(TESSELLATION),
    .reads_files = true,
    .run = run};
