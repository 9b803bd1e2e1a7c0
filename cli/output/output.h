/* Buffered output to standard output, or to a file that is written whole or not at all. */
#pragma once

#include "atomic_file.h"
#include "common/messages.h"

enum { OUTPUT_BUFFER = 1 << 16, OUTPUT_PIECE = 1 << 13 };

typedef struct {
    const char *path; /* NULL for standard output */
    zc_atomic_file file;
    int descriptor;
    int failure; /* the errno of the first write that failed; later output is dropped */
    size_t used;
    char buffer[OUTPUT_BUFFER + OUTPUT_PIECE];
} output;

/* `path` may be NULL or "-". */
exit_code output_open(output *out, const char *path);

void output_flush(output *out);

/* Room for OUTPUT_PIECE bytes. Write there, then pass the end to output_advance. */
static inline char *output_room(output *out)
{
    return out->buffer + out->used;
}

static inline void output_advance(output *out, const char *end)
{
    out->used = (size_t)(end - out->buffer);
    if (out->used >= OUTPUT_BUFFER)
        output_flush(out);
}

void output_write(output *out, const char *bytes, size_t count);

/* For at most OUTPUT_PIECE bytes. */
void output_print(output *out, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* With `keep`, finishes the output; without, drops what it can. Says so if a write failed. */
exit_code output_close(output *out, bool keep);
