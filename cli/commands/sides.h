/* What the commands that take SIDES share. */
#pragma once

#include "commands/command.h"

#define SIDES_HELP "SIDES is D or FROM..TO. Only odd sides have any.\n"
#define LABEL_HELP "LABEL is a CSL label, such as 13b.\n"

typedef zc_status (*side_listing)(invocation *call, record_writer *writer, zc_sides sides,
                                  zc_error *error);

/* Reads the command's SIDES for `list`. If they are one even side, says why it has none. */
exit_code run_on_sides(invocation *call, side_listing list, const char *why_none);
