/* The grid that a scene shows, its paper and its pegs. */
#pragma once

#include "zcubes.h"

/* Over all panels. */
enum { ZC_MOST_VERTICES = 8 * ZC_MAX_IN_PICTURE, ZC_MOST_PEGS = 1000000 };

/* A copy with each point once, in order; false without memory. */
bool zc_take_pegs(zc_points *pegs, const zc_points *board);

/* The pegs are in that order. */
bool zc_is_peg(const zc_points *pegs, const int64_t p[3]);

/* Also its paper. Given the vertices, and the pegs of any board. */
zc_status zc_choose_grid(zc_scene *s, const zc_drawing *wanted, const zc_options *options,
                         zc_error *error);
