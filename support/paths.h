/* Where a path leads. A string that is returned is the caller's to free; NULL sets errno. */
#pragma once

#include <stdbool.h>

const char *zc_last_name(const char *path);

/* The path of `name` in the folder that holds `path`. */
char *zc_path_beside(const char *path, const char *name);

/* Follows symbolic links to a name that is none, and need not exist, or is a descriptor's. */
char *zc_follow_links(const char *path);

/* Whether this is /dev/fd/N or /proc/PROCESS/fd/N, however its folder is spelled. `own` is set to N
 * for a descriptor of this process, and otherwise to -1. */
bool zc_names_descriptor(const char *path, int *own);

/* Whether the two paths name one regular file, which need not exist yet. */
bool zc_same_file(const char *a, const char *b);
