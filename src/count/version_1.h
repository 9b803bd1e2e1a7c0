/* The planner of format version 1, frozen.
 *
 * A file of that version stores only its number of tasks, so what they cover must be worked out as
 * release 1.0.0 did.
 */
#pragma once

#include "count/core/plan.h"

bool zc_version_1_takes(const zc_request *request, zc_method method);

/* Gives the plan its stages and tasks. */
void zc_plan_as_version_1(zc_plan *plan, uint64_t parts);
