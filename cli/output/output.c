#include "output/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "common/progress.h"

static exit_code cannot_write(const output *out, int cause)
{
    return fail(EXIT_FAILED, "cannot write %s: %s", out->path ? out->path : "standard output",
                strerror(cause));
}

exit_code output_open(output *out, const char *path)
{
    out->path = path && strcmp(path, "-") != 0 ? path : NULL;
    out->file = (zc_atomic_file){0};
    out->used = 0;
    out->failure = 0;
    if (out->path && !zc_atomic_open_result(&out->file, out->path))
        return cannot_write(out, errno);
    out->descriptor = out->path ? fileno(out->file.stream) : STDOUT_FILENO;
#ifdef F_SETPIPE_SZ
    /* If this is a pipe, a larger one lets its reader work while the next buffer fills. */
    fcntl(out->descriptor, F_SETPIPE_SZ, 4 * OUTPUT_BUFFER);
#endif
    return EXIT_DONE;
}

void output_flush(output *out)
{
    for (size_t sent = 0; sent < out->used && !out->failure;) {
        const ssize_t count = zc_write_some(out->descriptor, out->buffer + sent, out->used - sent);
        if (signal_caught())
            out->failure = EINTR;
        else if (count >= 0)
            sent += (size_t)count;
        else if (errno != EINTR)
            out->failure = errno;
    }
    out->used = 0;
}

void output_write(output *out, const char *bytes, size_t count)
{
    for (size_t at = 0; at < count; at += OUTPUT_PIECE) {
        const size_t piece = count - at < OUTPUT_PIECE ? count - at : OUTPUT_PIECE;
        memcpy(output_room(out), bytes + at, piece);
        output_advance(out, output_room(out) + piece);
    }
}

void output_print(output *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(output_room(out), OUTPUT_PIECE, format, arguments);
    va_end(arguments);
    if (length < 0 || length >= OUTPUT_PIECE)
        out->failure = EOVERFLOW;
    else
        output_advance(out, output_room(out) + length);
}

exit_code output_close(output *out, bool keep)
{
    if (keep)
        output_flush(out);
    if (keep && !out->failure && out->path && !zc_atomic_commit(&out->file))
        out->failure = errno;
    zc_atomic_discard(&out->file);
    if (out->failure == EPIPE && out->path)
        raise(SIGPIPE); /* the file held it back, but a command ends quietly when its reader does */
    if (out->failure)
        return signal_caught() ? EXIT_FAILED : cannot_write(out, out->failure);
    return EXIT_DONE;
}
