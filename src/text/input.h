/* The bytes of a stream or of memory, as lines or as they are. */
#pragma once

#include "zcubes.h"

enum { ZC_STL_HEAD = 84 }; /* bytes of binary STL before its first triangle */

/* Start from {stream}, which the caller has locked, or from {NULL, bytes, size}. */
typedef struct {
    FILE *stream;
    const char *bytes;
    size_t left;
    int failure; /* errno */

    bool after_return, ended;
    uint8_t early[ZC_STL_HEAD]; /* bytes that were read too early, the next last */
    uint32_t early_count;

    bool has_return, is_unended; /* which the lines no longer show */
} zc_input;

/* Comes first. True if the bytes start as binary STL, and no text, does. */
bool zc_starts_binary_stl(zc_input *input);

/* The bytes after the last line, as they are. Returns how many there were. */
size_t zc_take_bytes(zc_input *input, uint8_t *bytes, size_t wanted);

typedef enum { ZC_LINE_ENDED, ZC_INPUT_ENDED, ZC_LINE_FULL } zc_line_end;

/* Appends bytes until LF, CR or both end the line, the input ends, or `*used` reaches `full`. A
 * zero byte becomes 0xff, which is no text either. */
zc_line_end zc_take_line(zc_input *input, char *line, size_t *used, size_t full);
