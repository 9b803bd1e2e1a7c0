/* --within, --up-to, --orientation, --side-squared and --by. */
#pragma once

#include "commands/command.h"

#define TABLE_FILTER_OPTIONS (WITH(WITHIN) | WITH(UP_TO) | WITH(ORIENTATION))
#define FILTER_OPTIONS (TABLE_FILTER_OPTIONS | WITH(SIDE_SQUARED))

#define ORIENTATION_HELP                                                                           \
    "A solid or square is aligned if its three directions lie along axes, turned if just\n"        \
    "one does, and oblique if none does. The tilted ones are the turned and the oblique.\n"

/* Also reads --by, if it is given; `key` may be NULL for a command that does not take it. */
exit_code parse_filter(zc_filter *filter, zc_key *key, const invocation *call);

/* The N of a table or chart. NxN stands for N with --within square. */
exit_code parse_last_term(uint64_t *last, zc_filter *filter, const char *text,
                          const invocation *call);

/* note_flat_grid, also for a grid within a square. */
void note_grid(zc_what what, zc_box box, const zc_filter *filter);

/* parse_grid, but with --within only N. */
exit_code parse_grid_within(zc_box *box, const char *text, const invocation *call);
