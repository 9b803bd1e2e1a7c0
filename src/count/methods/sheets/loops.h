/* The two vector loops of sheets: cutting runs of lines, and one pass through the levels. */
#pragma once

#include "arith/wide.h"
#include "count/core/tally.h"
#include "count/lanes/dispatch.h"
#include "count/methods/sheets/curves.h"
#include "count/methods/sheets/ranking.h"
#include "run/runner.h"

/* ---- Cutting ---- */

/* A sheet's lines are cut into at most ZC_MOST_CURVES runs. */
enum { ZC_SHEETS_AT_ONCE = 128, ZC_MOST_RUNS = ZC_SHEETS_AT_ONCE * ZC_MOST_CURVES + ZC_MAX_LANES };

/* The lines B = first, first + 2, ..., last of some sheets. */
typedef struct {
    int32_t c[ZC_MOST_RUNS], d[ZC_MOST_RUNS], first[ZC_MOST_RUNS], last[ZC_MOST_RUNS];
    int32_t passed[ZC_MOST_RUNS]; /* bit i: curve i comes before ours */
    uint32_t count;
} zc_runs;

/* ---- A pass ---- */

/* The points of one sheet on the lines first <= Z < end, from the wall to a curve. */
typedef struct {
    int32_t a, b, c, d; /* the point at V = Z = 0 */
    int32_t factor;     /* of the widths; negative if the places are to be taken away */
    zc_factors_code polynomial;
    uint32_t first, end;
} zc_segment;

/* The V of the wall. */
static inline uint32_t zc_wall_in(const zc_segment *s)
{
    return (uint32_t)(zc_wall_of((zc_sheet){s->c, s->d}) - (s->a - s->b) + 1) >> 1;
}

enum { ZC_DEGREE = 6, ZC_POWERS = 8, ZC_NODE_BYTES = 512 };

/* What the words of a node can hold; see nodes.h. */
enum { ZC_MOST_POINTS = 1 << 21, ZC_WIDEST_OF_A_NARROW_PASS = 1 << 27 };

/* Across a ray a width changes by a linear function. */
static inline uint32_t zc_degree_of(zc_family family)
{
    return family == ZC_RAYS ? ZC_DEGREE - 1 : ZC_DEGREE;
}

/* Entry x of a table of these has the sums of X^0 .. X^6 over 0 <= X < x. */
typedef struct {
    uint64_t low[ZC_POWERS], high[ZC_POWERS];
} zc_powers;

/* Some segments with one parity of v and of z, and the points that lie between their levels. */
typedef struct {
    int64_t n, widest; /* at any of the scales */
    uint32_t degree;   /* of the polynomials, at most */
    const zc_powers *powers;
    const zc_segment *segments;
    zc_ranking by_level; /* those that are meant */
    zc_range lines;      /* holds their Z */

    /* The Z of each point on the lines that is past the first segment's level, up to the last's;
     * and for each line, how many points it has before those. */
    zc_ranking points;
    uint32_t *heights;

    void *tree; /* aligned, with ZC_NODE_BYTES for each line and for ZC_MAX_LANES more */
    zc_runner *runner;
} zc_level_pass;

typedef struct {
    /* Cuts each run where the order of the two curves turns, or with `by_slope` where they are
     * parallel, which must be at most once. Lines on which ours is before the wall or past a border
     * are dropped, and the rest keep their order. `from` is left empty. */
    void (*cut_runs)(zc_runs *to, zc_runs *from, const zc_meeting *curves, bool by_slope);

    /* Adds the places of the segments, and uses up the heights. False if it was stopped. */
    bool (*sum)(zc_wide *places, const zc_level_pass *pass);
} zc_sheet_loops;

ZC_DECLARE_LOOPS(zc_sheet_loops);
