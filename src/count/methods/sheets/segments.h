/* Segments and batches; segments.c explains them. */
#pragma once

#include "arith/wide.h"
#include "count/core/tally.h"
#include "count/methods/sheets/curves.h"
#include "count/methods/sheets/ranking.h"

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

/* ---- Cutting runs of lines ---- */

/* A sheet's lines are cut into at most ZC_MOST_CURVES runs. */
enum { ZC_SHEETS_AT_ONCE = 128, ZC_MOST_RUNS = ZC_SHEETS_AT_ONCE * ZC_MOST_CURVES + ZC_MAX_LANES };

/* The lines B = first, first + 2, ..., last of some sheets. */
typedef struct {
    int32_t c[ZC_MOST_RUNS], d[ZC_MOST_RUNS], first[ZC_MOST_RUNS], last[ZC_MOST_RUNS];
    int32_t passed[ZC_MOST_RUNS]; /* bit i: curve i comes before ours */
    uint32_t count;
} zc_runs;

/* Cuts each run where the order of the two curves turns, or with `by_slope` where they are
 * parallel, which must be at most once. Lines on which ours is before the wall or past a border are
 * dropped, and the rest keep their order. `from` is used up. */
typedef void (*zc_cut_fn)(zc_runs *to, zc_runs *from, const zc_meeting *curves, bool by_slope);

/* ---- Batches ---- */

/* The segments of one family with their levels in a range. */
typedef struct {
    const zc_shape *shape;
    zc_family family;
    int64_t n;
    uint32_t places; /* binary, of the level of a ray */
    zc_range levels; /* fewer than 2^32 */
    zc_cut_fn cut_runs;

    /* Each array has room for this many. A batch that would need more is full, and of no use. */
    size_t capacity;
    bool is_full;

    zc_segment *segments;
    zc_ranked *keys; /* for each, its level less levels.first, and 2 (v mod 2) + z mod 2 */
    size_t count;
    uint32_t parities; /* a bit for each of those four that occurs */
    zc_range lines;    /* the Z that they use */
    zc_wide corners;   /* the places of the symmetric points that they hold */

    /* The segments with one parity of v and of z, by level. */
    int64_t odd_v, odd_z;
    zc_ranking by_level;

    /* The Z of each point on the lines that is past the first segment's level, up to the last's;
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
