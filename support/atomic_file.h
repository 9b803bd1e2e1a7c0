/* Files that are written whole or not at all. Shared by the library and the command. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    char *target;    /* NULL when writing straight to a device or pipe */
    char *temporary; /* the name beside the target that the data has before it is renamed */
    bool has_name;   /* false while the data is in an unnamed file, which no crash leaves behind */
} zc_atomic_file;

/* These return false with errno set. The file at `path` is untouched until the commit. */
bool zc_atomic_open(zc_atomic_file *file, const char *path);

/* Syncs, renames and closes; discards on failure. */
bool zc_atomic_commit(zc_atomic_file *file);

/* Keeps errno, and is harmless on a file that is closed or zeroed. */
void zc_atomic_discard(zc_atomic_file *file);
