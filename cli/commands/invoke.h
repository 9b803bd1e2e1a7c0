/* What happens around every command. */
#pragma once

#include "commands/command.h"

/* Reads the options into `call`, runs the command, and closes its output. */
exit_code invoke(const command *chosen, invocation *call);
