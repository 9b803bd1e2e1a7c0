/* The file that holds a state: a checkpoint or a part. docs/file-format.md gives the format. */
#pragma once

#include "run/state.h"

/* The formats that are written. They differ in the sum: one has each limb by itself, and the other
 * has packed blocks. */
enum { ZC_PLAIN_FORMAT = 2, ZC_PACKED_FORMAT = 3 };

/* Whole or not at all, and synced. */
zc_status zc_save(const zc_state *state, const char *path, zc_error *error);

/* The same, as a result that the user named: its hard links are kept. */
zc_status zc_save_part(const zc_state *state, const char *path, zc_error *error);

/* Fails as zc_save_part would if `path` cannot be written, but leaves it alone. It may be the
 * checkpoint, which may be NULL, but not its lock. */
zc_status zc_check_writable(const char *path, const char *checkpoint, zc_error *error);

/* Reads the whole file, so that a header is never taken from a damaged one. free() header->plan,
 * even if this fails. */
zc_status zc_read_header(zc_header *header, const char *path, zc_error *error);

/* The same from the file's start alone, for a caller that goes on to zc_load, which finds any
 * damage. */
zc_status zc_peek_at_header(zc_header *header, const char *path, zc_error *error);

/* Adds the file's tasks and sum to the state. `header` is what one of those gave, with a share
 * filled in for version 1, and has the state's numbers of tasks and limbs. ZC_BAD_FILE unless the
 * file's tasks are all in that share, as many as the header says, and new to the state. */
zc_status zc_load(zc_state *state, const zc_header *header, const char *path, zc_error *error);
