/* zcubes plot: sequences in one chart. */
#include "commands/job.h"
#include "common/words.h"
#include "output/picture.h"

enum { MOST_SEQUENCES = 17 };

static const char *scale_name(uint32_t index)
{
    return zc_scale_name((zc_scale)index);
}

static exit_code run(invocation *call)
{
    const command_line *const line = &call->line;
    const size_t named = line->count - 1;
    zc_what sequences[MOST_SEQUENCES];
    zc_chart wanted = {
        sequences, named, {.is_table = true}, .is_split = line->value[OPTION_BY] != NULL};
    uint32_t scale = ZC_SCALE_LINEAR;
    exit_code code = parse_key(&wanted.key, call);
    if (code == EXIT_DONE)
        code = parse_job(&wanted.job, line->arguments[named], call);
    for (size_t i = 0; i < named && code == EXIT_DONE; i++)
        code = parse_what(&sequences[i], line->arguments[i]);
    if (code == EXIT_DONE && line->value[OPTION_SCALE])
        code = choose_word(&scale, "scale", line->value[OPTION_SCALE], scale_name);
    if (code != EXIT_DONE)
        return code;
    wanted.scale = (zc_scale)scale;
    const zc_picture picture = picture_into(&call->out, line);
    zc_error error;
    return finish(call, zc_save_chart(&wanted, &picture, &call->library, &error), &error);
}

const command plot_command = {
    "plot",
    "WHAT... N -o OUT",
    "chart sequences up to N",
    WHAT_HELP FILTER_HELP
    "OUT ends in .svg, .png or .pdf, which need gnuplot, or in .gp for the gnuplot script.\n"
    "\nExamples:\n"
    "  zcubes plot cubes tetrahedra 100 -o chart.svg\n"
    "  zcubes plot cubes 1000 --by orientation --scale log -o chart.png\n"
    "  zcubes plot cubes octahedra 1e4 --scale n5 --title 'The constants' -o chart.pdf\n",
    .least_arguments = 1,
    .most_arguments = MOST_SEQUENCES + 1,
    .options = WITH(TITLE) | WITH(SCALE) | WITH(BY) | TABLE_FILTER_OPTIONS | WITH(METHOD) |
               WITH(CHECK) | RUN_OPTIONS,
    .run = run};
