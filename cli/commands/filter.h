/* --within, --up-to, --orientation, --side-squared and --by. */
#pragma once

#include "commands/command.h"

#define TABLE_FILTER_OPTIONS (WITH(WITHIN) | WITH(UP_TO) | WITH(ORIENTATION))
#define FILTER_OPTIONS (TABLE_FILTER_OPTIONS | WITH(SIDE_SQUARED))

#define ORIENTATION_HELP                                                                           \
    "A solid or square is aligned if its three directions lie along axes, turned if just\n"        \
    "one does, and oblique if none does.\n"

/* Also reads --by, if it is given; `key` may be NULL for a command that does not take it. */
exit_code parse_filter(zc_filter *filter, zc_key *key, const invocation *call);
