/* Round numbers along an axis. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The least of 1, 2 or 5 times a power of ten that is at least `least`. */
double zc_round_step(double least);

enum { MOST_TICKS = 12 };

/* From two to about eight, so that they never crowd a chart. */
typedef struct {
    double low, high; /* the range */
    size_t count;
    double at[MOST_TICKS];
    char text[MOST_TICKS][32]; /* in gnuplot's enhanced text */
} ticks;

/* From 0. With `widen`, the range ends at a tick. No step is less than `finest`. */
ticks zc_linear_ticks(double high, double finest, bool widen);

/* For 1 <= low < high. With `widen`, the range starts and ends at ticks. */
ticks zc_log_ticks(double low, double high, bool widen);
