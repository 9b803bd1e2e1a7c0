/* Sequences against n, as a gnuplot script. */
#pragma once

#include "zcubes.h"

typedef enum { SCALE_LINEAR, SCALE_LOG, SCALE_N5 } chart_scale;

/* Takes the terms of one sequence, and keeps about a thousand, evenly spread on the page. */
typedef struct {
    FILE *script;
    chart_scale scale;
    uint64_t last;
    double next_kept;
    uint64_t points; /* of all the curves */
} chart;

void begin_curve(chart *c, size_t index);

/* A zc_term_fn for a chart. */
int add_to_curve(uint64_t n, mpz_srcptr value, void *context);

void end_curve(const chart *c);

/* The axes, the legend, and the curves in the order that they were begun. */
void draw_chart(const chart *c, const zc_what *sequences, size_t count);
