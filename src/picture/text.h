/* The characters of a title or label: their widths, and their quoting in other languages. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    const char *start, *end;
} text_line;

/* In units of the font's size. An upper estimate, after DejaVu Sans, the widest usual font. */
double zc_text_width(const char *text, const char *end);

/* The end of the first line that fits the width: at a newline or a space if there is one. */
const char *zc_end_of_line(const char *text, double width);

/* Whether it is not UTF-8. */
bool zc_is_broken(const char *text);

/* What cannot be shown becomes a space. */
void zc_put_gnuplot_string(FILE *stream, const char *text, const char *end);

/* One line of JSON in ASCII, which is also safe in the comments of a mesh; free() it. NULL without
 * memory. */
char *zc_json_string(const char *text);

/* On one line. The copy is no longer than the text. */
void zc_copy_plain(char *copy, const char *text);
