/* The caller's options. */
#pragma once

#include "zcubes.h"

/* `given` may be NULL. */
zc_status zc_read_options(zc_options *options, const zc_options *given, zc_error *error);

/* Tells options->on_note, if there is one. Only on the caller's thread. */
void zc_warn(const zc_options *options, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
