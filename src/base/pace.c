#include "base/pace.h"

#include <math.h>

#include "base/clock.h"
#include "base/tuning.h"

/* Reading the clock costs as much as a few steps. */
enum { STEPS_BETWEEN_CLOCKS = 1024 };

zc_pace zc_pace_start(const zc_options *options)
{
    return (zc_pace){options->progress, options->progress_context, zc_now()};
}

void zc_restart_pace(zc_pace *pace)
{
    *pace = (zc_pace){pace->progress, pace->context, zc_now(), .cancelled = pace->cancelled};
}

bool zc_report_pace(zc_pace *pace, double fraction)
{
    const double seconds = zc_now() - pace->started;
    if (pace->progress && !pace->cancelled && seconds >= pace->next_report) {
        const double done = fmin(fmax(fraction, 0), 1);
        const zc_progress progress =
            zc_progress_between(pace->next_report > 0 ? 0 : done, done, seconds);
        pace->cancelled = pace->progress(&progress, pace->context) != 0;
        pace->next_report = seconds + 1 / (double)ZC_REPORTS_A_SECOND;
    }
    pace->steps_left = pace->cancelled ? 0 : STEPS_BETWEEN_CLOCKS;
    return !pace->cancelled;
}
