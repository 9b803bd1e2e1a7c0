/* Scripts in temporary files, and running gnuplot on them. The host's signals, descriptors and
 * other children stay as they are. */
#pragma once

#include "base/error.h"
#include "descriptors.h"
#include "picture/bytes.h"

typedef struct {
    FILE *stream;
    zc_write_guard guard;
} script_file;

/* If it succeeds, one of the next two calls closes it. */
zc_status zc_open_script(script_file *script, zc_error *error);

zc_status zc_copy_script(script_file *script, zc_bytes *out, zc_error *error);

/* Copies what it prints; with no script and no output, only sees that it starts. */
zc_status zc_run_gnuplot(script_file *script, zc_bytes *out, zc_error *error);

/* Throws it away. */
void zc_close_script(script_file *script);
