/* Grids and equivalences, each by a descriptor. Code outside this folder asks a descriptor what it
 * needs, and never which one it is.
 *
 * A grid's *measure* is the little that it needs to know of a figure to count its places: the three
 * widths in a box, one depth in a tetrahedron, or a width and a sum in a section of a box. Grids of
 * one measure share its file.
 */
#pragma once

#include "arith/wide.h"
#include "geometry/orbit.h"

typedef struct zc_grid zc_grid;
typedef struct zc_measure zc_measure;

typedef struct {
    const char *name;
    const zc_measure *measure;
    int64_t sides[3];    /* of the least box that holds the grid 1 */
    zc_paper_kind paper; /* that it is drawn on; a box that is flat gets squared paper */

    /* The grid N has the points of the measure that lie within N times these. In a plane they go
     * around it. */
    uint32_t corner_count;
    int64_t corners[8][3];
    int64_t normal[3]; /* of its plane; 0 if it has none */
    const char *plane; /* the normal in words, as the left side of an equation */
    bool may_be_box;

    /* For a grid that lies in a plane: the shapes that it can hold, a bit for each, and the count
     * of one of those in time O(1), for sides up to 10^18. That is not up to congruence. */
    uint32_t flat_shapes;
    zc_wide (*closed_form)(const zc_grid *grid, const zc_shape *shape, zc_orientation wanted);
} zc_grid_kind;

/* Each joins all that the one before it does. */
typedef struct {
    const char *name;
    bool joins_places; /* a figure that fits counts once */
    bool joins_images; /* so does an orbit */
    bool joins_sizes;  /* so do all the orbits of one size */
} zc_equivalence;

/* NULL if there is none. */
const zc_grid_kind *zc_grid_kind_of(zc_within within);

struct zc_grid {
    const zc_grid_kind *kind;
    const zc_equivalence *up_to;
    zc_widths sides; /* of the least box that holds it */
    int64_t size;    /* its N, or the longest side of a box */
};

/* The grid N, or the box. A side that is past every limit is cut to 2^61. */
zc_grid zc_grid_of(zc_within within, zc_up_to up_to, zc_box box);

/* Gives a grid the one spelling that it has in a file: that of a box, if it is one. ZC_INVALID if
 * the box is neither N, N, N nor the grid's own. */
zc_status zc_respell_grid(zc_within *within, zc_box *box, zc_error *error);

/* The grid that grows with N and is this box at N = box.n[0]. False if there is none. */
bool zc_grid_with_box(zc_within *within, zc_box box);

static inline bool zc_has_normal(const zc_grid_kind *kind)
{
    return kind->normal[0] || kind->normal[1] || kind->normal[2];
}

/* The grid N lies where the product with the normal is N times this. */
static inline int64_t zc_unit_level(const zc_grid_kind *kind)
{
    const int64_t *const n = kind->normal, *const p = kind->corners[0];
    return n[0] * p[0] + n[1] * p[1] + n[2] * p[2];
}

/* Whether it lies in a plane, but for the box of one point. */
static inline bool zc_is_flat(const zc_grid *grid)
{
    return zc_has_normal(grid->kind) || (zc_sorted(grid->sides).along[0] == 0 && grid->size > 0);
}

/* False if no grid of its form holds that shape, whatever its size. */
static inline bool zc_may_hold(const zc_grid *grid, const zc_shape *shape)
{
    return !zc_is_flat(grid) || grid->kind->flat_shapes >> shape->id & 1;
}

/* No figure of the grid comes from a cube with a greater side. */
int64_t zc_last_side_in(const zc_grid *grid, const zc_shape *shape);

/* ---- Measures ---- */

/* What a measure takes from a figure. It serves for all its images. */
typedef struct {
    zc_widths widths;
    int64_t step;     /* 1 or 2: only its multiples are scales that the grid can hold */
    int64_t grids[2]; /* the least N that holds each copy, at the scale `step` */
} zc_extent;

/* As far as the widths say. */
static inline zc_extent zc_extent_from(zc_widths widths)
{
    return (zc_extent){widths, 1, {zc_largest(widths), zc_largest(widths)}};
}

static inline int64_t zc_least_grid(const zc_extent *extent)
{
    return zc_min(extent->grids[0], extent->grids[1]);
}

/* A figure that moves through its places, in lexicographic order. */
typedef struct {
    zc_figure figure;
    const zc_measure *measure; /* NULL if this place is all that counts */
    int64_t offset[3];         /* how far it has moved */
    int64_t straight;          /* up to this offset, the next place is one step along z */
    int64_t last[3], slack;    /* the measure's own account of the offsets */
} zc_placed;

static inline void zc_move(zc_placed *placed, uint32_t axis, int64_t amount)
{
    placed->offset[axis] += amount;
    for (uint32_t k = 0; k < placed->figure.vertex_count; k++)
        placed->figure.vertices[k][axis] += amount;
}

static inline void zc_move_to(zc_placed *placed, int64_t x, int64_t y, int64_t z)
{
    const int64_t offset[3] = {x, y, z};
    for (uint32_t i = 0; i < 3; i++)
        zc_move(placed, i, offset[i] - placed->offset[i]);
}

struct zc_measure {
    bool (*holds)(const zc_grid *grid, zc_vector point);

    /* Moves the vertices to their first place, and notes the offsets. False if there is none. */
    bool (*place)(zc_placed *placed, const zc_grid *grid, zc_vector *vertices, uint32_t count);
    zc_u128 (*place_count)(const zc_placed *placed);
    bool (*next_place)(zc_placed *placed);                 /* false after the last */
    void (*move_to_rank)(zc_placed *placed, zc_u128 rank); /* from the first place, of rank 0 */

    /* Sets the step and the grids, for the shape on a frame. NULL if the largest width is all. */
    void (*find_extent)(zc_extent *extent, const zc_grid *grid, const zc_shape *shape,
                        const zc_frame *frame);

    /* Six times what the figures of an orbit count for. */
    zc_u128 (*sixths_of)(const zc_grid *grid, const zc_orbit *orbit);

    /* The rest is for a measure that holds solids. */

    /* The greatest scale at which an image fits. */
    int64_t (*last_scale)(const zc_grid *grid, const zc_extent *extent);

    /* Six times the mean places of the images, summed over the scales, in time O(1). Where the
     * images are one, six for each scale at which any fits. It is below 2^123 for sides up to
     * 10^9. */
    zc_u128 (*sixths_at_scales)(const zc_grid *grid, const zc_extent *extent, zc_range scales);

    /* How many squares with an edge (m, n, 0), for m, n >= 1, first fit the grid N. */
    int64_t (*level_squares)(int64_t n);
};

extern const zc_measure zc_by_widths, zc_by_depth, zc_by_section;

/* What the mean places of so many figures, all images of each other, are multiplied by. */
static inline uint64_t zc_counted_apart(const zc_grid *grid, uint32_t figures)
{
    return grid->up_to->joins_images ? 1 : figures;
}

/* The places in a box at the scales that fit it; or `once` for each of those, unless that is 0. */
zc_u128 zc_places_at_scales(zc_widths sides, zc_widths widths, zc_range scales, uint32_t once);
