/* What a search is asked. Threads share it, and only read it. */
#pragma once

#include "find/corners.h"
#include "request/request.h"

typedef struct {
    zc_request request; /* whose grid stands only for its equivalence */
    const zc_shape *shape;
    zc_point_set set;
    uint32_t through[9]; /* distinct; one more than any figure has is enough */
    uint32_t through_count;
} zc_question;

/* Completes a question that has only what a caller sets in its request, or refuses it. Clear its
 * set, whatever the status. */
zc_status zc_read_question(zc_question *question, const zc_points *points, const zc_points *through,
                           zc_error *error);
