#include "common/messages.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

#include "common/streams.h"

void say(const char *format, ...)
{
    char line[4096] = "zcubes: ";
    const size_t start = strlen(line);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + start, sizeof line - start - 1, format, arguments);
    va_end(arguments);
    char *c = line;
    for (; *c; c++)
        if (iscntrl((unsigned char)*c))
            *c = '?';
    memcpy(c, "\n", 2);
    write_to_stderr(line);
}

void say_note(const zc_note *note, void *context)
{
    (void)context;
    say("%s%s", note->status == ZC_OK ? "note: " : "", note->message);
}

exit_code exit_code_of(zc_status status)
{
    switch (status) {
    case ZC_OK:
        return EXIT_DONE;
    case ZC_NO:
    case ZC_MISMATCH:
        return EXIT_NO;
    case ZC_INVALID:
    case ZC_LIMIT:
    case ZC_BAD_FILE:
        return EXIT_BAD_INPUT;
    default:
        return EXIT_FAILED;
    }
}

exit_code outcome(zc_status status, const zc_error *error)
{
    if (status != ZC_OK && status != ZC_CANCELLED)
        say("%s", error->message);
    return exit_code_of(status);
}
