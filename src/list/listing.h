/* What lists and samples share. */
#pragma once

#include "arith/random.h"
#include "walk/orbits.h"

typedef struct {
    zc_request request;
    const zc_shape *shape;
    zc_pace pace;
} zc_listing;

zc_status zc_read_listing(zc_listing *listing, zc_purpose purpose, const zc_job *job,
                          const zc_options *options, zc_error *error);

/* Up to symmetry an orbit is one figure, and finding the solids of each side would cost more than
 * printing them. */
static inline bool zc_lists_in_order(const zc_listing *listing)
{
    const zc_equivalence *const up_to = listing->request.grid.up_to;
    return !up_to->joins_sizes && !(up_to->joins_images && zc_is_solid(listing->shape));
}

enum { ZC_DRAWS_OF_A_WALK = 1 << 16 };

typedef struct {
    zc_listing listing;
    uint64_t draws, drawn;
    zc_random random;
    zc_figure_fn visit;
    void *context;
} zc_sampling;

/* The two ways to draw figures uniformly. Integers alone decide their draws, so that a seed means
 * the same everywhere. They return ZC_OK, ZC_CANCELLED or ZC_NO_MEMORY, and stop short of the
 * draws if the filter's figures are rare, and if there is none, respectively. */
zc_status zc_sample_by_rejection(zc_sampling *job);
zc_status zc_sample_by_rank(zc_sampling *job);
