/* Segments and batches; segments.c explains them. */
#pragma once

#include "arith/wide.h"
#include "count/methods/sheets/curves.h"
#include "count/methods/sheets/ranking.h"

/* The points of one sheet on the lines first <= Z < end, from V = wall to a curve. */
typedef struct {
    int32_t a, b, c, d; /* the point at V = Z = 0 */
    int32_t factor;     /* of the widths; negative if the places are to be taken away */
    zc_factors_code polynomial;
    uint32_t wall, first, end;
} zc_segment;

/* ---- Cutting runs of lines ---- */

/* A sheet's lines are cut into at most ZC_MOST_CURVES runs. */
enum { ZC_SHEETS_AT_ONCE = 128, ZC_RUNS_IN_A_VECTOR = 8 };
enum { ZC_MOST_RUNS = ZC_SHEETS_AT_ONCE * ZC_MOST_CURVES + ZC_RUNS_IN_A_VECTOR };

/* The lines B = first, first + 2, ..., last of some sheets. The numbers are whole, and are
 * filled up to a multiple of ZC_RUNS_IN_A_VECTOR. */
typedef struct {
    double c[ZC_MOST_RUNS], d[ZC_MOST_RUNS], first[ZC_MOST_RUNS], last[ZC_MOST_RUNS];
    uint8_t passed[ZC_MOST_RUNS]; /* bit i: curve i comes before ours */
    uint32_t count;
} zc_runs;

/* What is asked of each run: where our curve crosses another, or where they are parallel. */
typedef struct {
    const zc_sheet_curve *own, *other;
    int64_t widest;
    bool by_slope;
} zc_meeting;

/* Sets turns[i] to the first line of run i on which the curves have another order than on its
 * first, or to last + 2; negated, if the other curve comes before ours at first. It is 0 where
 * floating point cannot tell. */
typedef void (*zc_turns_fn)(double turns[ZC_MOST_RUNS], const zc_runs *runs, zc_meeting meeting);

/* ---- Batches ---- */

/* The segments of one family with their levels in a range. */
typedef struct {
    const zc_shape *shape;
    zc_family family;
    int64_t n;
    uint32_t places; /* binary, of the level of a ray */
    zc_range levels; /* fewer than 2^32 */
    zc_turns_fn find_turns;

    /* Each array has room for this many. A batch that would need more is full, and of no use. */
    size_t capacity;
    bool is_full;

    zc_segment *segments;
    zc_ranked *keys; /* for each, its level less levels.first, and 2 (v mod 2) + z mod 2 */
    size_t count;
    zc_range lines_of[4]; /* the Z that they use, for each of those */
    zc_wide corners;      /* the places of the symmetric points that they hold */

    /* The segments with one parity of v and of z, by level. */
    int64_t odd_v, odd_z;
    zc_ranking by_level;
    zc_range lines;

    /* The Z of each point on those lines that is past the first segment's level, up to the last's;
     * and for each line, how many points it has before those. */
    zc_ranking points;
    uint32_t *heights;
    zc_ranked *spare;

    void *tree; /* aligned, with ZC_NODE_BYTES for each line and for ZC_MAX_LANES more */
} zc_batch;

/* V and Z are less than this. */
static inline int64_t zc_extent_of_sheets(int64_t widest)
{
    return zc_small_sqrt(5 * widest) / 2 + 2;
}

/* Holds the levels of a family's segments, for a greatest width in the range. */
zc_range zc_levels_of(const zc_shape *shape, zc_family family, zc_range widest, uint32_t places);

/* Adds the segments of a scale. They count negatively if it is even. */
void zc_find_segments(zc_batch *batch, int64_t scale);

/* Sets all from `odd_v` on. Nothing that fits is wider than `widest`. */
void zc_choose_parities(zc_batch *batch, uint32_t parities, int64_t widest);
