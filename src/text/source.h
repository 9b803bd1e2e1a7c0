/* Lines of UTF-8, whatever their endings, and what is said about them. */
#pragma once

#include "text/input.h"

typedef struct {
    char *bytes;
    size_t used, capacity;
} zc_buffer;

typedef struct {
    const zc_text *text;
    const zc_options *options; /* may be NULL */
    const char *name;
    zc_error *error;
    zc_status status;
    bool stopped; /* then no line follows, and nothing more is said */

    char *line;        /* in plain form; it may be changed in place */
    const char *typed; /* the same with its own characters, until then */
    bool in_comment;   /* which goes on in the next line, so that may have any bytes */
    uint64_t line_number;
    const char *counted; /* what that number counts: "line", or a record of a binary file */
    bool is_binary_stl;  /* then its only line is "solid", as the text form starts */

    zc_input input;
    zc_buffer current, ahead;        /* `ahead` has lines that end in a zero byte, from `next` on */
    zc_buffer as_typed, plain_ahead; /* copies, of a line that is not plain */
    size_t next;
    uint64_t lines_taken;
} zc_source;

/* A failure shows as a stopped source. */
void zc_source_open(zc_source *source, const zc_text *text, const zc_options *options,
                    zc_error *error);
zc_status zc_source_close(zc_source *source);

/* False at the end, or once stopped. */
bool zc_next_line(zc_source *source);

/* The same, but the line goes after the first `kept` bytes of the current one. */
bool zc_continue_line(zc_source *source, size_t kept);

/* The next bytes of a binary file, if no line was read ahead. False if they are not all there. */
bool zc_next_bytes(zc_source *source, uint8_t *bytes, size_t count);

/* A line after the current one, or NULL; it lasts until the next call. Start `*place` at 0. */
const char *zc_line_ahead(zc_source *source, size_t *place);

/* For the current line, where a byte that is not UTF-8 stands in no comment. */
void zc_refuse_encoding(zc_source *source);

/* Hands "name, line N: ..." to the caller, or with line 0 the words alone. A status other than
 * ZC_OK becomes the source's. */
void zc_say(zc_source *source, zc_status status, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

#define zc_stop(source, ...) (zc_say(source, __VA_ARGS__), (void)((source)->stopped = true))
#define zc_refuse_at(source, line, ...) zc_stop(source, ZC_INVALID, line, __VA_ARGS__)
#define zc_refuse(source, ...) zc_refuse_at(source, (source)->line_number, __VA_ARGS__)
#define zc_stop_for_memory(source) zc_stop(source, ZC_NO_MEMORY, 0, "out of memory")
