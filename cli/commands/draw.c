/* zcubes draw: a picture or mesh of figures. */
#include <string.h>

#include "commands/command.h"
#include "input/given.h"
#include "pictures/mesh.h"
#include "pictures/painting.h"

static exit_code collect(const zc_given_figure *given, void *scene)
{
    zc_figure as_written = given->figure;
    memcpy(as_written.vertices, given->as_written, sizeof as_written.vertices);
    zc_error error;
    return outcome(zc_scene_add(scene, &as_written, &error), &error);
}

static exit_code parse_drawing(zc_drawing *wanted, const char *const *value)
{
    const char *const view = value[OPTION_VIEW], *rest;
    *wanted = (zc_drawing){sizeof *wanted,
                           .is_mesh = find_mesh_format(value[OPTION_OUTPUT]),
                           .labels = value[OPTION_LABELS],
                           .tetrahedra = value[OPTION_TETRAHEDRA],
                           .tessellation = value[OPTION_TESSELLATION],
                           .has_grid = value[OPTION_GRID],
                           .has_view = view,
                           .on_note = say_note};
    if (view && (!parse_real(&wanted->azimuth, view, &rest) || *rest != ',' ||
                 !parse_real(&wanted->elevation, rest + 1, NULL)))
        return refuse("--view '%s' is not AZIMUTH,ELEVATION in degrees, such as 32,22", view);
    return wanted->has_grid && !wanted->is_mesh ? parse_grid(&wanted->grid, value[OPTION_GRID])
                                                : EXIT_DONE;
}

static exit_code run(invocation *call)
{
    const char *const path = call->line.value[OPTION_OUTPUT], *const title =
                                                                  call->line.value[OPTION_TITLE];
    zc_drawing wanted;
    zc_scene *scene = NULL;
    zc_error error;
    picture p;
    exit_code code = parse_drawing(&wanted, call->line.value);
    if (code == EXIT_DONE)
        code = outcome(zc_scene_new(&scene, &wanted, &error), &error);
    if (code == EXIT_DONE && !wanted.is_mesh)
        code = choose_picture(&p, path, title, MESH_EXTENSIONS);
    if (code == EXIT_DONE)
        code = take_given_figures(&call->line, collect, scene);
    if (code == EXIT_DONE)
        code = outcome(zc_scene_finish(scene, &error), &error);
    if (code == EXIT_DONE)
        code = wanted.is_mesh ? write_mesh(&call->out, find_mesh_format(path), scene, title)
                              : paint_scene(&call->out, &p, scene);
    zc_scene_free(scene);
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
