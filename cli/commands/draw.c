/* zcubes draw: a picture or mesh of figures. */
#include <string.h>
#include <unistd.h>

#include "commands/job.h"
#include "input/given.h"
#include "output/picture.h"

static exit_code parse_drawing(zc_drawing *wanted, const invocation *call)
{
    const char *const *const value = call->line.value;
    const char *const view = value[OPTION_VIEW], *const width = value[OPTION_WIDTH], *rest;
    *wanted = (zc_drawing){.labels = value[OPTION_LABELS],
                           .tetrahedra = value[OPTION_TETRAHEDRA],
                           .tessellation = value[OPTION_TESSELLATION],
                           .has_grid = value[OPTION_GRID],
                           .has_view = view,
                           .blank = value[OPTION_BLANK],
                           .each = value[OPTION_EACH],
                           .caption = value[OPTION_CAPTION],
                           .plain = value[OPTION_PLAIN],
                           .mono = value[OPTION_MONO],
                           .has_width = width};
    if (view && (!parse_real(&wanted->azimuth, view, &rest) || *rest != ',' ||
                 !parse_real(&wanted->elevation, rest + 1, NULL)))
        return refuse("--view '%s' is not AZIMUTH,ELEVATION in degrees, such as 32,22", view);
    if (width && (!parse_real(&wanted->width, width, &rest) || (*rest && strcmp(rest, "mm") != 0)))
        return refuse("--width '%s' is not a number of millimetres, such as 80", width);
    zc_job filter = {0};
    uint64_t columns = 0;
    exit_code code = parse_filter(&filter, call);
    if (code == EXIT_DONE && value[OPTION_COLUMNS])
        code = parse_within(&columns, "--columns", value[OPTION_COLUMNS], 1, ZC_MAX_IN_PICTURE);
    if (code == EXIT_DONE && value[OPTION_GRID])
        code = parse_grid(&wanted->grid, value[OPTION_GRID]);
    wanted->within = filter.within;
    wanted->columns = (uint32_t)columns;
    return code;
}

static exit_code check_inputs(const command_line *line)
{
    const char *const *const value = line->value;
    if (value[OPTION_BLANK] &&
        (line->count > 0 || value[OPTION_AS_GIVEN] || value[OPTION_POINTS] || value[OPTION_MATRIX]))
        return refuse(
            "--blank reads nothing, so it takes no FILE, --as-given, --points or --matrix");
    if (value[OPTION_AS_GIVEN] && value[OPTION_MATRIX])
        return refuse("--as-given reads points, and no matrix");
    if (!value[OPTION_BOARD] && (value[OPTION_LAYOUT] || value[OPTION_PEGS]))
        return refuse("--layout and --pegs apply only to a --board");
    return EXIT_DONE;
}

/* A board is read for the shape of the first figure, so the scene starts with that. */
typedef struct {
    const command_line *line;
    const zc_drawing *wanted;
    zc_scene *scene;
} sketch;

static exit_code start_scene(sketch *s, zc_what shape)
{
    if (s->scene)
        return EXIT_DONE;
    const char *const board = s->line->value[OPTION_BOARD];
    zc_drawing wanted = *s->wanted;
    zc_points pegs = {0};
    zc_error error;
    exit_code code = board ? take_board(&pegs, board, shape, s->line) : EXIT_DONE;
    wanted.board = board ? &pegs : NULL;
    if (code == EXIT_DONE)
        code = outcome(zc_scene_new(&s->scene, &wanted, &error), &error);
    zc_points_clear(&pegs);
    return code;
}

static exit_code add_figure(const zc_given_figure *given, void *context)
{
    sketch *const s = context;
    zc_error error;
    const exit_code code = start_scene(s, given->figure.shape);
    zc_figure written = given->figure;
    memcpy(written.vertices, given->as_written, sizeof written.vertices);
    return code == EXIT_DONE
               ? outcome(zc_scene_add(s->scene, &written, given->names, &error), &error)
               : code;
}

static exit_code add_path(zc_scene *scene, const char *argument)
{
    zc_points path = {0};
    zc_error error;
    exit_code code = take_points(&path, argument, NULL);
    if (code == EXIT_DONE)
        code = outcome(zc_scene_add_path(scene, &path, &error), &error);
    zc_points_clear(&path);
    return code;
}

/* A board may stand alone. */
static bool has_input(const command_line *line)
{
    if (line->value[OPTION_BLANK])
        return false;
    return !line->value[OPTION_BOARD] || line->count > 0 ||
           (!isatty(STDIN_FILENO) && ungetc(getchar(), stdin) != EOF);
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    zc_picture picture = picture_into(&call->out, line);
    picture.sources[0] = line->value[OPTION_BOARD];
    zc_drawing wanted;
    sketch s = {line, &wanted};
    zc_error error;
    exit_code code = parse_drawing(&wanted, call);
    if (code == EXIT_DONE)
        code = check_inputs(line);
    if (code == EXIT_DONE)
        code = outcome(zc_check_picture(&picture, &wanted, &error), &error);
    if (code == EXIT_DONE && !line->value[OPTION_AS_GIVEN] && has_input(line))
        code = take_given_figures(line, add_figure, &s);
    if (code == EXIT_DONE)
        code = start_scene(&s, ZC_UNNAMED);
    if (code == EXIT_DONE && line->value[OPTION_AS_GIVEN] && has_input(line))
        code = add_path(s.scene, line->count > 0 ? line->arguments[0] : NULL);
    if (code == EXIT_DONE)
        code = outcome(zc_scene_finish(s.scene, &call->library, &error), &error);
    if (code == EXIT_DONE)
        code = outcome(zc_save_scene(s.scene, &picture, &call->library, &error), &error);
    zc_scene_free(s.scene);
    return code;
}

const command draw_command = {
    "draw",
    "[FILE] -o OUT",
    "draw figures in their grid, or write them as a mesh",
    "FILE, or standard input, has figures as inspect reads them. OUT ends in .svg, .png or .pdf,\n"
    "which need gnuplot; in .gp for the gnuplot script; or for a mesh in .obj, .off, .ply,\n"
    ".stl or .glb. With --each, a PDF has pages of A4. A board has coordinates, or is drawn in\n"
    "characters, where . is no peg. The triangle, the hexagon, a staggered board and figures in a\n"
    "plane x + y + z = c get isometric dot paper. There, and in the tetrahedron's stack, a\n"
    "caption takes neighbouring points to be 1 apart, so its side^2 is half of --side-squared.\n"
    "\nExamples:\n"
    "  zcubes classes 3 | zcubes draw --labels -o cube.svg\n"
    "  zcubes construct triangle 1 1 5 3 1 | zcubes draw --tessellation -o plane.png\n"
    "  zcubes list squares 3x3 | zcubes draw --each -o answers.pdf\n"
    "  zcubes list triangles 4 --within triangle | zcubes draw --each --caption side -o key.pdf\n"
    "  zcubes draw --blank --grid 3x3 --each --plain -o worksheet.pdf\n"
    "  zcubes draw 'A=(1,3), B=(4,1)' --as-given --grid 7x7 --width 80 --mono -o edge.svg\n"
    "  zcubes list octahedra 3 | zcubes draw -o octahedra.glb\n",
    .most_arguments = 1,
    .options = WITH(POINTS) | WITH(MATRIX) | WITH(TITLE) | WITH(LABELS) | WITH(VIEW) | WITH(GRID) |
               WITH(TETRAHEDRA) | WITH(TESSELLATION) | WITH(WITHIN) | WITH(EACH) | WITH(COLUMNS) |
               WITH(CAPTION) | WITH(BOARD) | WITH(LAYOUT) | WITH(PEGS) | WITH(BLANK) |
               WITH(AS_GIVEN) | WITH(WIDTH) | WITH(PLAIN) | WITH(MONO),
    .reads_files = true,
    .run = run};
