/* What classes and planes share. */
#pragma once

#include "commands/command.h"

#define SIDES_HELP "SIDES is D or FROM..TO. Only odd sides have any.\n"

/* For "SIDES [--count]". With --count it calls `count` for each odd side, or for a single even one;
 * without, it calls `list` once. */
typedef struct {
    const char *why_none; /* of an even side */
    zc_status (*count)(record_writer *writer, uint64_t side, zc_error *error);
    zc_status (*list)(record_writer *writer, side_range sides, zc_error *error);
} side_listing;

exit_code run_on_sides(invocation *call, const side_listing *listing);
