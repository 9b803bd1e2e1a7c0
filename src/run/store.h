/* The file that holds a state: a checkpoint or a part. docs/records.md gives the format. */
#pragma once

#include "run/state.h"

typedef struct {
    zc_identity identity;
    uint64_t tasks_left;
    uint64_t first_used, end_used;
} zc_header;

/* Whole or not at all, and synced. */
zc_status zc_save(const zc_state *state, const char *path, zc_error *error);

/* Fails as zc_save would if `path` cannot be written, but leaves it alone. */
zc_status zc_check_writable(const char *path, zc_error *error);

/* Reads the whole file, so that a header is never taken from a damaged one. */
zc_status zc_read_header(zc_header *header, const char *path, zc_error *error);

/* Adds the file's tasks and sum to the state. `header` is what zc_read_header gave, and must have
 * the state's numbers of tasks and limbs. */
zc_status zc_load(zc_state *state, const zc_header *header, const char *path, zc_error *error);
