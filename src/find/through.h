/* The figures of a set that have some given points among their vertices. */
#pragma once

#include "find/question.h"

/* Gives the corner of each at its least vertex, in lexicographic order. ZC_CANCELLED if `take`
 * stopped it, or ZC_NO_MEMORY. */
zc_status zc_find_through(zc_finder *finder, const zc_question *question, zc_corner_fn take,
                          void *context);
