/* zcubes plot: sequences in one chart. */
#include "commands/command.h"
#include "common/words.h"
#include "pictures/chart.h"
#include "pictures/gnuplot.h"

enum { MOST_CURVES = 17 };

static const char *scale_name(uint32_t index)
{
    static const char *const names[] = {"linear", "log", "n5", NULL};
    return names[index];
}

static exit_code add_curves(chart *c, invocation *call, const zc_what *sequences, size_t count)
{
    zc_error error;
    zc_status status = ZC_OK;
    zc_job jobs[MOST_CURVES];
    for (size_t i = 0; i < count && status == ZC_OK; i++) {
        jobs[i] =
            (zc_job){sequences[i], true, .first = zc_first_index(sequences[i]), .last = c->last};
        status = zc_validate(&jobs[i], &call->library, &error);
    }
    for (size_t i = 0; i < count && status == ZC_OK; i++) {
        begin_curve(c, i);
        status = zc_run(&jobs[i], add_to_curve, c, &call->library, &error);
        end_curve(c);
    }
    if (status == ZC_OK && c->points == 0)
        return refuse("there is nothing to plot: give a larger N");
    draw_chart(c, sequences, count);
    return finish(call, status, &error);
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    const size_t named = line->count - 1;
    zc_what sequences[MOST_CURVES] = {ZC_CUBES};
    chart c = {0};
    uint32_t scale = SCALE_LINEAR;
    picture_kind kind = AS_SVG;
    picture p;
    exit_code code = parse_size(&c.last, "the last term", line->arguments[named]);
    for (size_t i = 0; i < named && code == EXIT_DONE; i++)
        code = parse_what(&sequences[i], line->arguments[i]);
    if (code == EXIT_DONE && line->value[OPTION_SCALE])
        code = choose_word(&scale, "scale", line->value[OPTION_SCALE], scale_name);
    if (code == EXIT_DONE)
        code = choose_picture(&kind, line->value[OPTION_OUTPUT], false);
    if (code == EXIT_DONE)
        code = begin_picture(&p, kind, 720, 480, line->value[OPTION_TITLE]);
    if (code != EXIT_DONE)
        return code;
    c.script = p.script;
    c.scale = (chart_scale)scale;
    return end_picture(&p, add_curves(&c, call, sequences, named > 0 ? named : 1), &call->out);
}

const command plot_command = {
    "plot",
    "WHAT... N -o OUT",
    "chart sequences up to N",
    WHAT_HELP
    "OUT ends in .svg, .png or .pdf, which need gnuplot, or in .gp for the gnuplot script.\n"
    "\nExamples:\n"
    "  zcubes plot cubes tetrahedra 100 -o chart.svg\n"
    "  zcubes plot cubes octahedra 1e4 --scale n5 --title 'The constants' -o chart.pdf\n",
    .least_arguments = 1,
    .most_arguments = MOST_CURVES + 1,
    .options = WITH(TITLE) | WITH(SCALE) | WITH(METHOD) | WITH(CHECK),
    .run = run};
