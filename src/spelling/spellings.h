/* The readers behind zc_parse, one for each zc_spelling. */
#pragma once

#include "base/error.h"

enum { ZC_LONGEST_TYPED = 256, ZC_BAR = '~' };

typedef struct {
    const char *name; /* for messages */
    const char *text; /* as it was typed */
    const char
        *plain; /* trimmed, with ASCII for signs from print, and ZC_BAR after a barred digit */
} zc_typed;

typedef zc_status zc_parser(zc_argument *argument, zc_typed typed, zc_error *error);

/* "NAME 'TEXT' " and the rest. */
#define zc_misspelt(error, typed, format, ...)                                                     \
    zc_fail(error, ZC_INVALID, "%s '%.80s' " format, (typed).name, (typed).text, __VA_ARGS__)

zc_parser zc_parse_what, zc_parse_shape;                                  /* names.c */
zc_parser zc_parse_integer, zc_parse_size, zc_parse_grid, zc_parse_sides; /* numbers.c */
zc_parser zc_parse_edge, zc_parse_axis, zc_parse_direction, zc_parse_angle, zc_parse_angles,
    zc_parse_quaternion, zc_parse_tolerance; /* directions.c */
