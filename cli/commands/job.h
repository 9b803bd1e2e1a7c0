/* What count and table share. */
#pragma once

#include "commands/command.h"

#define JOB_OPTIONS                                                                                \
    (WITH(FORMAT) | WITH(METHOD) | WITH(CHECK) | WITH(CHECKPOINT) | WITH(CHECKPOINT_INTERVAL) |    \
     WITH(PART) | WITH(LIKE) | RUN_OPTIONS)

/* Runs a count or a table with its filter, or with --part a share of it. */
exit_code run_job(invocation *call, const zc_job *job, const zc_filter *filter);
