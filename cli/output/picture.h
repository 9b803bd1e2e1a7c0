/* A picture that the library writes to the command's output. */
#pragma once

#include "common/options.h"
#include "output/output.h"

/* With the -o and --title of the line. */
zc_picture picture_into(output *out, const command_line *line);
