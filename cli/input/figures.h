/* Reads figures and matrices as people paste them.
 *
 * Numbers make rows of three. A figure is the rows in one bracket, or on one line, or on lines of
 * their own; those last are split at empty lines unless together they form a regular figure.
 */
#pragma once

#include "common/options.h"
#include "input/triples.h"

/* EXIT_NO lets the reading go on; a worse code ends it. */
typedef exit_code (*figure_fn)(const parsed_figure *figure, void *context);

/* Returns the worst code. Text with no figure is refused. */
exit_code read_figures(text_reader *reader, reading chosen, figure_fn visit, void *context);

/* The same for a path, or for standard input. */
exit_code read_figure_file(const char *path, reading chosen, figure_fn visit, void *context);

/* The same for a command's FILE, with its --points or --matrix. */
exit_code read_given_figures(const command_line *line, figure_fn visit, void *context);
