/* The one reader of text files: lines of UTF-8, whatever the encoding and the line endings.
 *
 * It knows UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and takes any other byte as
 * Windows-1252. Typographic minus signs, spaces and quotes become their ASCII forms.
 */
#pragma once

#include "common/messages.h"

/* In bytes; this bounds the memory. The fuzzer sets a limit that its inputs can pass. */
#ifndef LONGEST_LINE
#define LONGEST_LINE (1 << 20)
#endif

typedef struct {
    FILE *stream;
    const char *name;
    uint64_t line_number;
    char *line;
    exit_code failure; /* said already */

    uint32_t unit; /* bytes: 1, 2 or 4; 0 before the first line */
    bool big_endian, after_return;
    uint8_t ahead[4]; /* bytes that were read too early, the next last */
    uint32_t ahead_count;
} text_reader;

/* `path` may be NULL or "-" for standard input. Close it even if this fails. */
exit_code reader_open(text_reader *reader, const char *path);

/* Takes over the stream. */
exit_code reader_open_stream(text_reader *reader, FILE *stream, const char *name);

void reader_close(text_reader *reader);

/* Sets reader->line. False at the end, or on a failure. */
bool read_line(text_reader *reader);

/* Says "name, line N: ...". */
void say_at(const text_reader *reader, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#define refuse_line(reader, ...)                                                                   \
    (say_at(reader, (reader)->line_number, __VA_ARGS__), EXIT_BAD_INPUT)
