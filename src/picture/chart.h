/* Sequences against n, as a gnuplot script. */
#pragma once

#include "picture/gnuplot.h"

typedef struct {
    zc_scale scale;
    uint64_t last;
    zc_curve *curves; /* without their exact values */
    size_t count;
} chart;

/* With the legend beside it, where no curve can run. */
zc_status zc_paint_chart(picture *p, const chart *c);
