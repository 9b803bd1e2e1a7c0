/* Progress and cancelling for a walk that runs on the caller's thread. */
#pragma once

#include "zcubes.h"

typedef struct {
    zc_progress_fn progress;
    void *context;
    double started, next_report; /* seconds */
    int64_t steps_left;          /* until the clock is read */
    double fraction;             /* of the work, for zc_goes_on */
    bool cancelled;
} zc_pace;

/* For options that zc_read_options has filled in. */
zc_pace zc_pace_start(const zc_options *options);

/* For a second piece of work, whose fraction and time start from 0 again. */
void zc_restart_pace(zc_pace *pace);

/* The slow path of zc_keep_pace. */
bool zc_report_pace(zc_pace *pace, double fraction);

/* Notes `steps` of work, of about a microsecond or less each, that end at this fraction of all.
 * Reports at the first call and then about twenty times a second. False once it is cancelled. */
static inline bool zc_keep_pace(zc_pace *pace, int64_t steps, double fraction)
{
    pace->steps_left -= steps;
    return pace->steps_left > 0 || zc_report_pace(pace, fraction);
}

static inline bool zc_goes_on(zc_pace *pace, int64_t steps)
{
    return zc_keep_pace(pace, steps, pace->fraction);
}

/* The progress of a run that began at one fraction of its work, and is now at another. */
static inline zc_progress zc_progress_between(double first, double now, double seconds)
{
    return (zc_progress){now, seconds, now > first ? seconds * (1 - now) / (now - first) : -1};
}
