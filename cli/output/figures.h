/* Figures in the form of list. */
#pragma once

#include "output/records.h"

enum { KNOWN_NUMBERS = 10000 };

/* Copied whole, which is faster than copying `length` bytes. */
typedef struct {
    char text[7];
    uint8_t length; /* 0 until the number is first written */
} known_number;

/* Start from {out, format}. */
typedef struct {
    output *out;
    output_format format;
    bool started;
    known_number known[2][KNOWN_NUMBERS]; /* with what follows an x or y, and what follows a z */
} figure_writer;

/* A zc_figure_fn for a figure_writer. */
int write_figure(const zc_figure *figure, void *context);
