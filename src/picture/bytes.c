#include "picture/bytes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "array.h"

/* For `more` bytes and a terminator. */
static bool make_room(zc_bytes *out, size_t more)
{
    char *const grown =
        out->is_cut_short ? NULL : zc_grow(out->at, &out->capacity, out->count + more, 1);
    out->is_cut_short = !grown;
    out->at = grown ? grown : out->at;
    return grown;
}

void zc_append(zc_bytes *out, const char *bytes, size_t count)
{
    if (!make_room(out, count))
        return;
    memcpy(out->at + out->count, bytes, count);
    out->count += count;
}

void zc_append_text(zc_bytes *out, const char *format, ...)
{
    for (size_t length = 0; make_room(out, length);) {
        va_list arguments;
        va_start(arguments, format);
        const size_t room = out->capacity - out->count;
        length = (size_t)vsnprintf(out->at + out->count, room, format, arguments);
        va_end(arguments);
        if (length < room) {
            out->count += length;
            return;
        }
    }
}

void zc_splice(zc_bytes *out, size_t start, size_t end, const char *bytes, size_t count)
{
    if (!make_room(out, count))
        return;
    memmove(out->at + start + count, out->at + end, out->count - end);
    memcpy(out->at + start, bytes, count);
    out->count = out->count - (end - start) + count;
}
