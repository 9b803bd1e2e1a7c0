/* The generic points of a region by plain search, for holding the kernels against GMP. */
#pragma once

#include "count/methods/lines/lines.h"
#include "support/testing.h"

typedef void (*point_fn)(zc_quaternion q, zc_widths widths, void *context);

static inline int64_t largest_at(uint32_t summands, zc_quaternion q)
{
    return zc_largest(zc_chamber_widths(summands, q));
}

static inline void search_line(const zc_region *region, zc_quaternion q, point_fn visit,
                               void *context)
{
    /* Skips, by halving steps, the points that are too narrow. */
    for (int64_t jump = 1 << 16; jump >= 2; jump /= 2)
        if (largest_at(region->summands, (zc_quaternion){q.a + jump, q.b, q.c, q.d}) <
            region->widths.first)
            q.a += jump;
    for (;; q.a += 2) {
        const zc_widths widths = zc_chamber_widths(region->summands, q);
        if (zc_largest(widths) > region->widths.last)
            return;
        const int64_t size = zc_max(q.d, -q.d);
        const int walls = (q.b == q.c) + (q.c == size) + (q.d == 0) + (q.a == q.b + q.c + size);
        const int64_t norm = q.a * q.a + q.b * q.b + q.c * q.c + q.d * q.d;
        if (norm % 8 == 4 && walls <= (q.d >= 0) && zc_largest(widths) >= region->widths.first)
            visit(q, widths, context);
    }
}

/* For a slice that has a single pair of values of C. */
static inline void search_region(const zc_region *region, point_fn visit, void *context)
{
    for (int64_t c = 2 * region->slice.index + 1; c <= 2 * region->slice.index + 2; c++)
        for (int64_t d = -c; d <= c; d += 2)
            for (zc_quaternion q = {2 * c + zc_max(d, -d), c, c, d};
                 largest_at(region->summands, q) <= region->widths.last; q.a += 2, q.b += 2)
                search_line(region, q, visit, context);
}

static inline zc_region pair_region(uint32_t summands, zc_range widths, int64_t pair)
{
    return (zc_region){summands, widths, {pair, 1 << 20}};
}

/* The last pair of values of C that has any line up to this width, less `margin`. */
static inline int64_t outer_pair(uint32_t summands, int64_t width, int64_t margin)
{
    int64_t c = 1;
    while (largest_at(summands, (zc_quaternion){2 * c, c, c, 0}) <= width)
        c++;
    return c / 2 - margin;
}

typedef struct {
    zc_widths room;
    int64_t factor;
    zc_u128 recent; /* below 2^120 */
    mpz_t total, part;
} place_sum;

static inline void settle(place_sum *sum)
{
    zc_mpz_set_i128(sum->part, (zc_i128)sum->recent);
    mpz_add(sum->total, sum->total, sum->part);
    sum->recent = 0;
}

static inline void add_places_in_room(zc_quaternion q, zc_widths w, void *context)
{
    (void)q;
    place_sum *const sum = context;
    sum->recent += zc_places(sum->room, zc_widths_times(w, sum->factor));
    if (sum->recent >> 119)
        settle(sum);
}

/* Every kernel's sum by lines against the sum point by point. */
static inline void check_lines(uint32_t summands, zc_box box, int64_t factor, int64_t pair)
{
    const zc_widths room = sides_of(box);
    const zc_region region = pair_region(summands, (zc_range){1, zc_largest(room) / factor}, pair);
    place_sum sum = {room, factor};
    mpz_inits(sum.total, sum.part, NULL);
    search_region(&region, add_places_in_room, &sum);
    settle(&sum);
    assert_true(mpz_sgn(sum.total) > 0);
    for (zc_kernel kernel = ZC_KERNEL_AVX512; kernel <= ZC_KERNEL_PORTABLE; kernel++) {
        if (!zc_kernel_available(kernel))
            continue;
        zc_wide places = zc_wide_from(0);
        assert_true(ZC_LOOPS(zc_line_loops, kernel)->sum(&places, &region, room, factor));
        assert_same(decimal_of_wide(places), decimal_of(sum.total));
    }
    mpz_clears(sum.total, sum.part, NULL);
}

static inline decimal count_by_sheets(zc_what what, uint64_t n, zc_kernel kernel)
{
    zc_options options = ZC_OPTIONS_INIT;
    options.method = ZC_METHOD_SHEETS;
    options.kernel = kernel;
    options.threads = 1;
    return count_with(what, cubic(n), &options);
}

/* Each solid at every n, against the sweep. */
static inline void check_sheets_up_to(uint64_t last, zc_kernel kernel)
{
    for (zc_what what = ZC_CUBES; what <= ZC_OCTAHEDRA; what++) {
        decimal *const terms = table_by(what, last, ZC_METHOD_SWEEP);
        for (uint64_t n = 0; n <= last; n++)
            assert_same(count_by_sheets(what, n, kernel), terms[n]);
        free(terms);
    }
}
