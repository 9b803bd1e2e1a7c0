#include "system_files.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATH_ROOM = 4096 };

static FILE *open_in(const char *folder, const char *name)
{
    char path[2 * PATH_ROOM];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    return fopen(path, "re");
}

uint64_t zc_number_in(const char *folder, const char *name, const char *key, uint64_t otherwise)
{
    FILE *const stream = open_in(folder, name);
    if (!stream)
        return otherwise;
    char line[PATH_ROOM];
    bool found = false;
    while (!found && fgets(line, sizeof line, stream))
        found = strncmp(line, key, strlen(key)) == 0;
    fclose(stream);
    if (!found)
        return otherwise;
    char *end;
    const int64_t number = strtoll(line + strlen(key), &end, 10);
    return end == line + strlen(key) || number < 0 ? otherwise : (uint64_t)number;
}

static bool is_among(const char *controller, char *list)
{
    for (const char *name; (name = strsep(&list, ","));)
        if (strcmp(name, controller) == 0)
            return true;
    return false;
}

void zc_each_control_group(const char *root, const char *controller,
                           void (*visit)(const char *folder, void *context), void *context)
{
    FILE *const groups = open_in(root, "proc/self/cgroup");
    if (!groups)
        return;
    /* A line is NUMBER:CONTROLLERS:GROUP, and version 2 names no controllers. */
    for (char line[PATH_ROOM]; fgets(line, sizeof line, groups);) {
        char *group = line;
        strsep(&group, ":");
        char *const controllers = strsep(&group, ":");
        if (!group || (*controllers && !is_among(controller, controllers)))
            continue;
        char folder[PATH_ROOM];
        snprintf(folder, sizeof folder, "%s/sys/fs/cgroup/%s", root,
                 *controllers ? controller : "");
        const size_t top = strlen(folder);
        snprintf(folder + top, sizeof folder - top, "%.*s", (int)strcspn(group, "\n"), group);
        visit(folder, context);
        for (char *slash; (slash = strrchr(folder + top, '/'));) {
            *slash = '\0';
            visit(folder, context);
        }
    }
    fclose(groups);
}
