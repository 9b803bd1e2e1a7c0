#include "checkpoint_files.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "paths.h"

enum { LONGEST_STEM = 240 }; /* names that differ only after this share a lock */

const char *const zc_check_suffixes[ZC_CHECKED_TERMS] = {".check4", ".check3", ".check2", ".check1",
                                                         ".check"};

char *zc_lock_path(const char *checkpoint)
{
    char *const file = zc_follow_links(checkpoint);
    if (!file)
        return NULL;
    char name[LONGEST_STEM + sizeof "..zcubes-lock"];
    snprintf(name, sizeof name, ".%.*s.zcubes-lock", LONGEST_STEM, zc_last_name(file));
    char *const path = zc_path_beside(file, name);
    free(file);
    return path;
}

bool zc_is_lock_of(const char *path, const char *checkpoint)
{
    char *const lock = zc_lock_path(checkpoint);
    const bool same = lock && zc_same_file(path, lock);
    free(lock);
    return same;
}

bool zc_is_kept_for(const char *path, const char *checkpoint, bool check)
{
    for (int i = 0; i <= (check ? ZC_CHECKED_TERMS : 0); i++) {
        char kept[PATH_MAX];
        snprintf(kept, sizeof kept, "%s%s", checkpoint, i > 0 ? zc_check_suffixes[i - 1] : "");
        if (zc_same_file(path, kept) || zc_is_lock_of(path, kept))
            return true;
    }
    return false;
}
