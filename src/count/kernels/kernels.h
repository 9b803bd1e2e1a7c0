/* The inner loops, compiled once for each instruction set and chosen at run time. */
#pragma once

#include "count/tally.h"
#include "geometry/chamber.h"
#include "run/runner.h"

/* The generic points of the chamber whose solid has its largest width in a range. Widths here are
 * before the stretch, and at most 10^9 once stretched. */
typedef struct {
    uint32_t terms;
    zc_range widths;
    zc_slice slice; /* deals out the values of C, in pairs */
    zc_runner *runner;
} zc_region;

/* A batch has room for a whole vector past its last item. */
enum {
    ZC_BATCH = 256,
    ZC_BATCH_ROOM = ZC_BATCH + ZC_MAX_LANES,
    ZC_PLANE_ROOM = 4 * ZC_BATCH + ZC_MAX_LANES
};

typedef struct {
    int32_t count;
    int32_t a[ZC_BATCH_ROOM], b[ZC_BATCH_ROOM], c[ZC_BATCH_ROOM], d[ZC_BATCH_ROOM];
} zc_point_batch;

typedef struct {
    int32_t count;
    int32_t width[3][ZC_BATCH_ROOM], side[ZC_BATCH_ROOM];
    int32_t gcd_sum[ZC_BATCH_ROOM]; /* G of the Ehrhart polynomial */
} zc_cube_batch;

typedef bool (*zc_cube_batch_fn)(const zc_cube_batch *cubes, void *context);

typedef struct {
    zc_ring ring;
    int32_t count;
    int32_t u[3][ZC_PLANE_ROOM], v[3][ZC_PLANE_ROOM];
} zc_plane_batch;

/* The multipliers (m[i], n), with room for a whole vector past the last. */
typedef struct {
    int32_t n, count;
    const int32_t *m;
} zc_row;

/* A box, for figures whose widths are `stretch` times those that the kernel finds. */
typedef struct {
    zc_widths room; /* at most 10^8 */
    uint32_t stretch;
    bool by_points; /* cubes count as their lattice points; then the room is at most 10^7 */
} zc_setting;

/* Those that take a region return false if its runner stopped them. */
typedef struct {
    /* Tallies the region, whose widths have cells in the tally. */
    bool (*sweep)(zc_tally *tally, const zc_region *region);

    /* Adds the places in {0..n}^3 of each point with a width up to region->widths.last, which is
     * n / factor, once its widths are multiplied by `factor`. */
    bool (*lines)(zc_wide *places, const zc_region *region, int64_t n, int64_t factor);

    /* Adds zc_places_in_all_orders of each point, at each scale of the sieve up to the one that
     * takes it past the width `reach`. */
    bool (*box)(zc_wide *sixths, const zc_region *region, zc_setting setting, int64_t reach,
                const uint8_t *scales);

    /* Hands over the region's cubes with their gcds. */
    bool (*cubes)(const zc_region *region, zc_cube_batch_fn visit, void *context);

    /* Sets `planes` to those of its ring that are normal to a coprime axis of a point's cube, but
     * for those whose own polygon is wider than `bound`. */
    void (*planes)(zc_plane_batch *planes, const zc_point_batch *points, int32_t bound);

    /* Tallies, or adds zc_places_in_all_orders of, each multiple of each plane that fits. */
    void (*tally_row)(zc_tally *tally, const zc_plane_batch *planes, zc_row row);
    void (*place_row)(zc_wide *sixths, const zc_plane_batch *planes, zc_row row,
                      zc_setting setting);
} zc_kernels;

extern const zc_kernels zc_avx512_kernels, zc_avx2_kernels, zc_portable_kernels;

/* For an available kernel, or ZC_KERNEL_AUTO. */
const zc_kernels *zc_kernels_of(zc_kernel kernel);

/* Of the second level, in bytes; a usual size if the system does not say. */
int64_t zc_cache_size(void);
