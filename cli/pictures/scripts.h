/* Scripts in temporary files, and running gnuplot on them. Each call says why it fails. */
#pragma once

#include "output/output.h"

/* NULL if it fails. */
FILE *open_script(void);

exit_code copy_script(FILE *script, output *out);

/* Copies what it prints; with no script and no output, only sees that it starts. */
exit_code run_gnuplot(FILE *script, output *out);
