/* A job from the command line, and its run. */
#pragma once

#include "commands/command.h"

#define TABLE_FILTER_OPTIONS (WITH(WITHIN) | WITH(UP_TO) | WITH(ORIENTATION))
#define FILTER_OPTIONS (TABLE_FILTER_OPTIONS | WITH(SIDE_SQUARED))
#define JOB_OPTIONS                                                                                \
    (WITH(FORMAT) | WITH(METHOD) | WITH(CHECK) | WITH(CHECKPOINT) | WITH(CHECKPOINT_INTERVAL) |    \
     WITH(PART) | WITH(LIKE) | WITH(BY) | RUN_OPTIONS)

#define FILTER_HELP                                                                                \
    "A solid or square is aligned if its three directions lie along axes, turned if just\n"        \
    "one does, and oblique if none does. The tilted ones are the turned and the oblique.\n"        \
    "Up to symmetry, a figure is one with its translates and with its images under the 48\n"       \
    "rotations and reflections of the lattice, whatever the symmetries of the grid.\n"

/* Reads --within, --up-to, --orientation and --side-squared. */
exit_code parse_filter(zc_job *job, const invocation *call);

/* Those, and a GRID; for a table, that of its last term. */
exit_code parse_job(zc_job *job, const char *grid, const invocation *call);

/* Reads --by, if it is given. */
exit_code parse_key(zc_key *key, const invocation *call);

/* Prints its terms or their breakdown, or with --part saves a share. */
exit_code run_job(invocation *call, const zc_job *job);
