#include "atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { NAME_ROOM = 64, NEW_FILE_MODE = 0666 };

static int open_folder_of(const char *path, int flags)
{
    char *const copy = strdup(path);
    const int descriptor = copy ? open(dirname(copy), flags | O_CLOEXEC, NEW_FILE_MODE) : -1;
    free(copy);
    return descriptor;
}

static char *temporary_name(const char *target)
{
    const char *const slash = strrchr(target, '/');
    const int folder_length = slash ? (int)(slash - target) + 1 : 0;
    const size_t size = (size_t)folder_length + NAME_ROOM;
    char *const name = malloc(size);
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    if (name)
        snprintf(name, size, "%.*s.zcubes-%jd-%jd.tmp", folder_length, target, (intmax_t)getpid(),
                 (intmax_t)now.tv_nsec);
    return name;
}

static int open_temporary(zc_atomic_file *file)
{
#ifdef O_TMPFILE
    /* An unnamed file can be given a name only through /proc. */
    if (access("/proc/self/fd", X_OK) == 0) {
        const int unnamed = open_folder_of(file->target, O_TMPFILE | O_WRONLY);
        if (unnamed >= 0)
            return unnamed;
    }
#endif
    const int named = open(file->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
    file->has_name = named >= 0;
    return named;
}

bool zc_atomic_open(zc_atomic_file *file, const char *path)
{
    *file = (zc_atomic_file){0};
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (!exists && (errno != ENOENT || !*path))
        return false;
    if (exists && !S_ISREG(old.st_mode)) {
        file->stream = fopen(path, "we");
        return file->stream != NULL;
    }
    if (exists && access(path, W_OK) != 0)
        return false;

    /* Replace what a link points to, not the link. */
    file->target = exists ? realpath(path, NULL) : strdup(path);
    file->temporary = file->target ? temporary_name(file->target) : NULL;
    const int descriptor = file->temporary ? open_temporary(file) : -1;
    if (descriptor >= 0) {
        if (exists)
            fchmod(descriptor, old.st_mode & 0777);
        file->stream = fdopen(descriptor, "w");
        if (!file->stream)
            close(descriptor);
    }
    if (!file->stream)
        zc_atomic_discard(file);
    return file->stream != NULL;
}

static bool replace_target(zc_atomic_file *file)
{
    const int descriptor = fileno(file->stream);
    if (fsync(descriptor) != 0)
        return false;
    if (!file->has_name) {
        char self[NAME_ROOM];
        snprintf(self, sizeof self, "/proc/self/fd/%d", descriptor);
        if (linkat(AT_FDCWD, self, AT_FDCWD, file->temporary, AT_SYMLINK_FOLLOW) != 0)
            return false;
        file->has_name = true;
    }
    if (rename(file->temporary, file->target) != 0)
        return false;
    file->has_name = false;

    /* Makes the rename durable, on the file systems that can sync a folder. */
    const int folder = open_folder_of(file->target, O_RDONLY);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    return true;
}

bool zc_atomic_commit(zc_atomic_file *file)
{
    const bool written = fflush(file->stream) == 0 && !ferror(file->stream);
    const bool done = written && (!file->target || replace_target(file));
    zc_atomic_discard(file);
    return done;
}

void zc_atomic_discard(zc_atomic_file *file)
{
    const int cause = errno;
    if (file->stream)
        fclose(file->stream);
    if (file->has_name && file->temporary) {
        file->has_name = false;
        unlink(file->temporary);
    }
    free(file->target);
    free(file->temporary);
    *file = (zc_atomic_file){0};
    errno = cause;
}
