/* Figures, up to translation, summed by their largest width m.
 *
 * With p and q for m less the other two widths, a figure has x (x + p) (x + q) places in {0..n}^3,
 * where x = n + 1 - m. So a cell needs three moments: the number of figures, the sum of p + q and
 * the sum of pq.
 *
 * Bounds. There are under 2^58 figures: 12 n^2 solids at n = 10^8, or 30 n^2 log n polygons at 10^7
 * (docs/mathematics.md). With p, q < 2^27 the moments stay below 2^58, 2^86 and 2^112, and take
 * 1, 2 and 2 limbs. For cube-points each of 2^49 cubes weighs its points, below 2^70, and p and q
 * are below 2^24: the moments stay below 2^119, 2^144 and 2^167, and take 2, 3 and 3 limbs.
 *
 * Within the tetrahedron, m is a figure's depth, and it has x (x + 1) (x + 2) / 6 places. Up to
 * translation it counts once. Either needs only the number of figures, in one limb. The bound
 * holds, as the tetrahedron n lies in {0..n}^3.
 */
#pragma once

#include "arith/wide.h"
#include "base/assert.h"
#include "request/request.h"

enum { ZC_COUNT_CELL = 1, ZC_PLAIN_CELL = 5, ZC_WEIGHTED_CELL = 8 }; /* limbs */

/* Whether a figure that fits counts once. */
static inline bool zc_counts_once(const zc_request *request)
{
    return request->grid.up_to->joins_places;
}

/* Whether figures are measured by their depth, and not by their widths. */
static inline bool zc_has_depths(const zc_request *request)
{
    return request->grid.kind->measure == &zc_by_depth;
}

/* Solids in a cubic grid keep plain cells where a figure counts once, so that every method that
 * makes their table makes those too. */
static inline size_t zc_cell_size_for(const zc_request *request)
{
    if (zc_has_depths(request) || (zc_counts_once(request) && !zc_counts_solids(request->sequence)))
        return ZC_COUNT_CELL;
    return request->sequence->by_points ? ZC_WEIGHTED_CELL : ZC_PLAIN_CELL;
}

typedef struct {
    mp_limb_t *limbs;
    size_t cell_size;
    int64_t first, step, cells; /* cell i is for the width first + i step */
} zc_histogram;

static inline mp_limb_t *zc_cell(const zc_histogram *histogram, int64_t i)
{
    return histogram->limbs + (size_t)i * histogram->cell_size;
}

static inline mp_limb_t *zc_cell_of_width(const zc_histogram *histogram, int64_t width)
{
    /* The step is 1 or 2, so a shift divides by it. */
    const int64_t index = (width - histogram->first) >> (histogram->step == 2);
    ZC_ASSERT(index >= 0 && index < histogram->cells &&
              histogram->first + index * histogram->step == width);
    return zc_cell(histogram, index);
}

/* A plain cell. */
typedef struct {
    uint64_t count;
    zc_u128 sum, product;
} zc_moments;

static inline zc_moments zc_moments_in(const mp_limb_t *cell)
{
    return (zc_moments){cell[0], zc_wide_load(cell + 1, 2).low, zc_wide_load(cell + 3, 2).low};
}

/* Adds the figures, enlarged `scale` times. */
static inline void zc_add_moments(mp_limb_t *cell, zc_moments moments, uint64_t scale)
{
    cell[0] += moments.count;
    ZC_ASSERT(cell[0] >> 58 == 0 && scale >> 27 == 0);
    zc_wide_add_to(cell + 1, 2, zc_wide_from(moments.sum * scale));
    zc_wide_add_to(cell + 3, 2, zc_wide_from(moments.product * (uint64_t)(scale * scale)));
}

/* Gives the cells of an empty histogram to a shape's widths first..last before the stretch. For
 * cubes `first` is odd. Cells of one limb are simply for first..last. */
void zc_histogram_aim(zc_histogram *histogram, const zc_shape *shape, int64_t first, int64_t last);

/* Adds a figure `weight` times. Its largest width must have a cell. */
void zc_histogram_add(zc_histogram *histogram, zc_widths widths, zc_u128 weight);

/* Adds the figure with these vertices by its depth, if it can lie within the tetrahedron and that
 * depth has a cell. The histogram starts at 0. */
void zc_histogram_add_stacked(zc_histogram *histogram, const zc_vector *vertices, uint32_t count,
                              uint64_t weight);

/* Adds each cell to the same width of `whole`, and clears it. */
void zc_histogram_move(zc_histogram *whole, zc_histogram *part);

/* Moves plain cells that start past 0 to where their widths are in steps of 1 from 0. The memory up
 * to there must be zero. Harmless on a histogram that starts at 0. */
void zc_histogram_spread(const zc_histogram *histogram);

/* The counts for n = 0, 1, 2, ... by finite differences. Start from {histogram, counts_once}; the
 * histogram begins at width 0 in steps of 1. */
typedef struct {
    const zc_histogram *histogram;
    bool counts_once;
    int64_t n;
    zc_wide difference[4];
} zc_readout;

zc_wide zc_next_count(zc_readout *readout);
