#include "paths.h"

#include <errno.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, MOST_DIGITS = 9 };

const char *zc_last_name(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *zc_path_beside(const char *path, const char *name)
{
    const int folder_length = (int)(zc_last_name(path) - path);
    const size_t size = (size_t)folder_length + strlen(name) + 1;
    char *const joined = malloc(size);
    if (joined)
        snprintf(joined, size, "%.*s%s", folder_length, path, name);
    return joined;
}

static bool holds_own_descriptors(const char *real_folder)
{
    char own[PATH_MAX];
    return (realpath("/dev/fd", own) || realpath("/proc/self/fd", own)) &&
           strcmp(real_folder, own) == 0;
}

bool zc_names_descriptor(const char *path, int *own)
{
    *own = -1;
    const char *const name = zc_last_name(path);
    const size_t digits = strspn(name, "0123456789");
    if (digits == 0 || digits > MOST_DIGITS || name[digits] != '\0')
        return false;
    char folder[PATH_MAX], real_folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", (int)(name - path), path);
    if (!realpath(folder, real_folder))
        return false;
    if (holds_own_descriptors(real_folder))
        *own = (int)strtol(name, NULL, 10);
    return *own >= 0 || fnmatch("/proc/*/fd", real_folder, 0) == 0;
}

char *zc_follow_links(const char *path)
{
    char *place = strdup(path);
    int own;
    for (int links = 0; place && !zc_names_descriptor(place, &own); links++) {
        char content[PATH_MAX + 1];
        const ssize_t length = readlink(place, content, PATH_MAX);
        if (length < 0)
            break;
        if (links == MOST_LINKS) {
            free(place);
            errno = ELOOP;
            return NULL;
        }
        content[length] = '\0';
        char *const next = content[0] == '/' ? strdup(content) : zc_path_beside(place, content);
        free(place);
        place = next;
    }
    return place;
}

static bool same_inode(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool same_folder(const char *a, const char *b)
{
    char *const first = zc_path_beside(a, "."), *const second = zc_path_beside(b, ".");
    const bool same = first && second && same_inode(first, second);
    free(first);
    free(second);
    return same;
}

bool zc_same_file(const char *a, const char *b)
{
    struct stat facts;
    if (stat(a, &facts) == 0)
        return S_ISREG(facts.st_mode) && same_inode(a, b);
    char *const first = zc_follow_links(a), *const second = zc_follow_links(b);
    const bool same = first && second && strcmp(zc_last_name(first), zc_last_name(second)) == 0 &&
                      same_folder(first, second);
    free(first);
    free(second);
    return same;
}
