/* Reads a b-file: lines of an index and a value. */
#pragma once

#include "input/text_reader.h"

enum { VALUE_LIMBS = 4 }; /* every true term is below 2^256 */

typedef struct {
    uint64_t n, line;
    mp_limb_t limbs[VALUE_LIMBS];
    mp_size_t size; /* as GMP has it: negative for a negative value */
} bfile_term;

typedef struct {
    bfile_term *terms; /* by index, then by line; free() it */
    size_t count, capacity;
    bool is_named;
    zc_what named; /* the first sequence of ours that a comment or title mentions */
} bfile;

/* Start from {0}. Refuses a file with no terms, or with lines that are none; it names the first
 * ten. */
exit_code read_bfile(bfile *file, text_reader *reader);

/* Finds A098928 or b098928 in a text. */
bool find_sequence_in(zc_what *what, const char *text);
