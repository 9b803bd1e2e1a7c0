#include "run/claim.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/error.h"
#include "base/options.h"
#include "checkpoint_files.h"
#include "descriptors.h"
#include "paths.h"

enum { LOCK_MODE = 0666 };

/* NFS gives an exclusive lock only on a file that is open for writing, so whoever may reach this
 * one may write it. One from an earlier release may be another user's alone. */
static int open_lock(const char *path, bool *is_new)
{
    for (;;) {
        int lock = zc_open(path, O_RDWR | O_CREAT | O_EXCL, LOCK_MODE);
        *is_new = lock >= 0;
        if (*is_new)
            fchmod(lock, LOCK_MODE);
        if (*is_new || errno != EEXIST)
            return lock;
        lock = zc_open(path, O_RDWR | O_NOFOLLOW, 0);
        if (lock < 0 && errno == EACCES)
            lock = zc_open(path, O_RDONLY | O_NOFOLLOW, 0);
        if (lock >= 0 || errno != ENOENT)
            return lock;
    }
}

static bool is_at(int descriptor, const char *path)
{
    struct stat held, named;
    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

/* 0 or an errno. Where only a shared lock can be had, that still finds a run that holds the file,
 * and keeps out its owner: the claim is then filled although the result is EBADF. */
static int take_lock(zc_claim *claim, char *path)
{
    for (;;) {
        bool is_new;
        const int lock = open_lock(path, &is_new);
        if (lock < 0) {
            const int cause = errno;
            /* Where this file cannot be made, no save can be either, and the first one says why. */
            return access(path, F_OK) == 0 ? cause : 0;
        }
        const int cause = flock(lock, LOCK_EX | LOCK_NB) == 0 ? 0 : errno;
        const int failure = cause != EBADF                        ? cause
                            : flock(lock, LOCK_SH | LOCK_NB) == 0 ? 0
                                                                  : errno;
        if (failure == 0 && is_at(lock, path)) { /* else its last holder has just removed it */
            *claim = (zc_claim){path, lock};
            return cause;
        }
        if (failure != 0 && failure != EWOULDBLOCK && is_new)
            unlink(path);
        close(lock);
        if (failure != 0)
            return failure;
    }
}

zc_status zc_claim_checkpoint(zc_claim *claim, const char *checkpoint, const zc_options *options,
                              zc_error *error)
{
    *claim = (zc_claim){0};
    char *const file = zc_follow_links(checkpoint);
    if (!file)
        return zc_fail(error, ZC_IO, "cannot write %s: %s", checkpoint, strerror(errno));
    int number;
    const bool is_descriptor = zc_names_descriptor(file, &number);
    free(file);
    if (is_descriptor)
        return zc_fail(error, ZC_BAD_FILE, "%s is a descriptor; a checkpoint needs a file's name",
                       checkpoint);
    char *const path = zc_lock_path(checkpoint);
    if (!path)
        return zc_out_of_memory(error);
    const int cause = take_lock(claim, path);
    if (!claim->path)
        free(path);
    if (cause == EWOULDBLOCK)
        return zc_fail(error, ZC_BAD_FILE,
                       "%s is in use by another run; wait for that, or name another checkpoint",
                       checkpoint);
    if (cause != 0)
        zc_warn(options, "cannot lock %s: %s; see that no other run uses it", checkpoint,
                cause == EBADF ? "its lock is another user's" : strerror(cause));
    return ZC_OK;
}

void zc_release_claim(zc_claim *claim)
{
    if (!claim->path)
        return;
    /* A file with contents is somebody's data, and a new file of this name is another's lock. */
    if (lseek(claim->descriptor, 0, SEEK_END) == 0 && is_at(claim->descriptor, claim->path))
        unlink(claim->path);
    close(claim->descriptor);
    free(claim->path);
    *claim = (zc_claim){0};
}
