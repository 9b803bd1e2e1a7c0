/* The bytes of a file, gathered in memory. A stream in memory would not tell when that runs out. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Start from {0}, and free `at`. */
typedef struct {
    char *at;
    size_t count, capacity;
    bool is_cut_short; /* for lack of memory */
} zc_bytes;

void zc_append(zc_bytes *out, const char *bytes, size_t count);
void zc_append_text(zc_bytes *out, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Puts `count` bytes in the place of those from `start` to `end`. */
void zc_splice(zc_bytes *out, size_t start, size_t end, const char *bytes, size_t count);
