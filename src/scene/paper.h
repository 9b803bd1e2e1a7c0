/* What each paper is like. */
#pragma once

#include "scene/bounds.h"

typedef struct {
    bool is_flat; /* it is seen face on, and its points are dots */
    bool has_axes;
    int64_t step_squared; /* between neighbouring points */
    int64_t most_span;    /* of a grid that is no box, for its points to be shown */
} paper_traits;

static inline paper_traits traits_of(zc_paper_kind paper)
{
    static const paper_traits traits[] = {[ZC_PAPER_WALLS] = {false, true, 1, 10},
                                          [ZC_PAPER_SQUARED] = {true, true, 1, 120},
                                          [ZC_PAPER_ISOMETRIC] = {true, false, 2, 120},
                                          [ZC_PAPER_STACK] = {false, false, 2, 10}};
    return traits[paper];
}

/* The coordinate that squared paper leaves out; 3 on any other. */
static inline uint32_t level_axis(zc_paper_kind paper, const zc_bounds *grid)
{
    return paper == ZC_PAPER_SQUARED ? flat_axis(grid) : 3;
}

/* Isometric paper is a plane in which this is constant. */
static inline int64_t sum_of(const int64_t p[3])
{
    return p[0] + p[1] + p[2];
}
