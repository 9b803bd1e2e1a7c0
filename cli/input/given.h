/* The texts and the figures that a command is given. What the reader has to say is said. */
#pragma once

#include "common/options.h"

/* A file, or with NULL or "-" standard input. */
zc_text file_text(const char *path);

/* The same, or the argument itself if it looks like a figure and no file has that name. */
zc_text figure_text(const char *argument);

/* Any code but EXIT_DONE ends the reading. */
typedef exit_code (*take_figure_fn)(const zc_given_figure *given, void *context);

/* Hands over each regular figure, and returns the worst code. */
exit_code take_figures(const zc_text *text, zc_reading reading, take_figure_fn take, void *context);

/* The same for the command's FILE, by its --points or --matrix. */
exit_code take_given_figures(const command_line *line, take_figure_fn take, void *context);

/* The points of a figure_text, as zc_read_points has them. */
exit_code take_points(zc_points *points, const char *argument, const zc_board *board);

/* The same, or a board for that shape, by the command's --layout and --pegs. */
exit_code take_board(zc_points *points, const char *argument, zc_what shape,
                     const command_line *line);
