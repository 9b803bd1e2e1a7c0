/* From bytes in any common encoding to plain UTF-8. */
#pragma once

#include "zcubes.h"

enum { ZC_STL_HEAD = 84 }; /* bytes of binary STL before its first triangle */

/* Start from {stream}, which the caller has locked, or from {NULL, bytes, size}. */
typedef struct {
    FILE *stream;
    const char *bytes;
    size_t left;
    int failure; /* errno */

    uint32_t unit; /* bytes: 1, 2 or 4 */
    bool big_endian, after_return, ended;
    uint8_t early[ZC_STL_HEAD]; /* bytes that were read too early, the next last */
    uint32_t early_count;

    /* What the lines no longer show */
    bool has_mark, has_foreign, has_return, has_tab, is_unended;
    bool has_faint_dot; /* raised or hollow, which became a * like the solid ones */
} zc_decoder;

/* Comes first, and finds the encoding. True if the bytes start as binary STL, and no text, does. */
bool zc_start_decoding(zc_decoder *decoder);

/* The bytes after the last line, as they are. Returns how many there were. */
size_t zc_take_bytes(zc_decoder *decoder, uint8_t *bytes, size_t wanted);

typedef enum { ZC_DECODED_LINE, ZC_DECODED_ALL, ZC_DECODED_ZERO, ZC_DECODED_FULL } zc_decoded;

/* Appends characters of up to 3 bytes until the line or the text ends, a zero character comes, or
 * `*used` reaches `full`. */
zc_decoded zc_decode(zc_decoder *decoder, char *line, size_t *used, size_t full);
