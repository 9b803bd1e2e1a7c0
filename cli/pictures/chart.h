/* Sequences against n, as a gnuplot script. */
#pragma once

#include "pictures/gnuplot.h"

typedef struct {
    zc_scale scale;
    uint64_t last;
    zc_curve *curves; /* without their exact values */
    size_t count;
} chart;

/* With the legend beside it, where no curve can run. */
exit_code paint_chart(output *out, picture *p, const chart *c);
