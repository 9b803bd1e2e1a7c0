/* The files that a run keeps for a checkpoint, which no output may replace. */
#pragma once

#include <stdbool.h>

enum { ZC_CHECKED_TERMS = 5 };

/* What the counts of a check add to the checkpoint's name, by rising n. */
extern const char *const zc_check_suffixes[ZC_CHECKED_TERMS];

/* The path of the lock, beside the file itself so that all links to it share one. The caller frees
 * it; NULL sets errno. */
char *zc_lock_path(const char *checkpoint);

bool zc_is_lock_of(const char *path, const char *checkpoint);

/* Whether `path` leads to the checkpoint, to one of its `check`, or to the lock of any of them. */
bool zc_is_kept_for(const char *path, const char *checkpoint, bool check);
