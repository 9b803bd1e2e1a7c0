/* Reading what Linux says of this process. `root` is "" outside tests. */
#pragma once

#include <stdint.h>

/* The number after `key` at the start of a line of the file. `otherwise` if there is none, as for
 * "max" and -1. */
uint64_t zc_number_in(const char *folder, const char *name, const char *key, uint64_t otherwise);

/* Calls `visit` with the folder of the process's control group and of each group above it, whose
 * limits bind it too: in version 2, and in the hierarchy of version 1 that has `controller`. */
void zc_each_control_group(const char *root, const char *controller,
                           void (*visit)(const char *folder, void *context), void *context);
