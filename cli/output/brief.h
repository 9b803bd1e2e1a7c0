/* A figure's own facts, in plain words. */
#pragma once

#include "output/output.h"

void print_brief(output *out, const zc_report *report);
