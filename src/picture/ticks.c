#include "picture/ticks.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>

static const double most_steps = 7, slack = 1e-9;

/* Past these, numbers are written with a power of ten. */
static const double least_plain = 1e-4, most_plain = 999999;

double zc_round_step(double least)
{
    const double power = pow(10, floor(log10(least))), digit = least / power - slack;
    if (digit <= 2)
        return digit <= 1 ? power : 2 * power;
    return digit <= 5 ? 5 * power : 10 * power;
}

static void add_tick(ticks *t, double value)
{
    if (t->count < MOST_TICKS && value >= t->low * (1 - slack) && value <= t->high * (1 + slack))
        t->at[t->count++] = value;
}

#define TIMES "\xc3\x97"

ticks zc_linear_ticks(double high, double finest, bool widen)
{
    const double step = zc_round_step(fmax(high / most_steps, finest));
    ticks t = {0, widen ? fmax(ceil(high / step - slack), 1) * step : high};
    for (uint32_t i = 0; i < MOST_TICKS; i++)
        add_tick(&t, i * step);

    /* One power for all, so that they can be compared at a glance. */
    const double top = t.at[t.count - 1], power = floor(log10(top) + slack);
    for (size_t i = 0; i < t.count; i++)
        if (i == 0 || (top >= least_plain && top <= most_plain))
            snprintf(t.text[i], sizeof t.text[i], "%g", t.at[i]);
        else
            snprintf(t.text[i], sizeof t.text[i], "%g" TIMES "10^{%.0f}", t.at[i] / pow(10, power),
                     power);
    return t;
}

/* Over two or three powers of ten: 1, 2, 5, 10 and so on, or every whole number of a few. */
static ticks short_log_ticks(double low, double high, bool widen)
{
    ticks t = {low, widen ? zc_round_step(high) : high};
    for (double value = low; value <= t.high;) {
        add_tick(&t, value);
        value = t.high <= most_steps ? value + 1 : zc_round_step(1.5 * value);
    }
    for (size_t i = 0; i < t.count; i++)
        snprintf(t.text[i], sizeof t.text[i], "%g", t.at[i]);
    return t;
}

ticks zc_log_ticks(double low, double high, bool widen)
{
    const double first = floor(log10(low) + slack), last = ceil(log10(high) - slack);
    if (high <= 500 * pow(10, first))
        return short_log_ticks(widen ? pow(10, first) : low, high, widen);
    const double step = fmax(ceil((last - first) / (most_steps + 1)), 1);
    ticks t = {low, high};
    if (widen)
        t = (ticks){pow(10, first), pow(10, first + step * ceil((last - first) / step))};
    for (uint32_t i = 0; i < MOST_TICKS; i++)
        add_tick(&t, pow(10, first + i * step));
    for (size_t i = 0; i < t.count; i++)
        if (t.high <= most_plain / 50)
            snprintf(t.text[i], sizeof t.text[i], "%g", t.at[i]);
        else
            snprintf(t.text[i], sizeof t.text[i], "10^{%.0f}", log10(t.at[i]));
    return t;
}
