/* Where a vector of figures goes: into a tally, or into a sum of places. */
#pragma once

#include "count/kernels/lanes.h"

/* `tally` is a copy that the compiler may keep in registers; `owner` is the one to drain. */
typedef struct {
    zc_tally tally, *owner;
} tally_sink;

INLINE void add_to_tally(const tally_sink *sink, widths w, lanes dead)
{
    const lanes upper = lanes_max(w.along[0], w.along[1]), lower = lanes_min(w.along[0], w.along[1]);
    const lanes m = lanes_max(upper, w.along[2]);
    const lanes p = unless(dead, m - lower), q = unless(dead, m - lanes_min(upper, w.along[2]));
    const lanes sum = p + q, one = unless(dead, all(1 << (ZC_COUNT_SHIFT - 32)));

    /* A dead lane adds zero, to a cell of its own so that it waits for no other lane. */
    const lanes cell = unless(dead, (m - sink->tally.first) >> sink->tally.shift) |
                       unless(~dead, lane_numbers());
    union {
        unsigned_lanes all;
        uint32_t of[ZC_LANES];
    } offset = {(unsigned_lanes)cell * sizeof(zc_tally_cell)};
    union {
        words all[4];
        zc_tally_cell of[4][ZC_LANES / 4];
    } update;
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        const words product = short_product((words)p >> 32 * half, (words)q >> 32 * half);
        const words packed = half_of(sum, half) | half_of(one, half) << 32;
        update.all[half] = first_words(product, packed);
        update.all[half + 2] = second_words(product, packed);
    }

    /* Through memory: loads are cheaper than taking vectors apart. */
    __asm__("" : "+m"(offset), "+m"(update));
    char *const cells = (char *)sink->tally.cells;
    zc_tally_cell seen[2] = {{0}};
    UNROLLED
    for (uint32_t i = 0; i < ZC_LANES; i++)
        seen[i % 2] |= *(zc_tally_cell *)(cells + offset.of[i]) += update.of[i % 4][i / 4];
    if (__builtin_expect(((seen[0] | seen[1])[1] & sink->tally.guard) != 0, 0))
        zc_tally_drain(sink->owner);
}

/* Sums zc_places_in_all_orders as low + 2^32 high. With rooms below 2^27 a vector adds less than
 * 2^53 to a word of either, so they are emptied after 2^10 vectors. */
typedef struct {
    words low, high;
    uint32_t vectors;
    bool is_cubic;
    int32_t points[3]; /* along each axis of the box */
    zc_wide *sixths;
} places_sink;

INLINE places_sink places_sink_for(zc_wide *sixths, zc_widths room)
{
    return (places_sink){.is_cubic = zc_is_cubic(room),
                         .points = {(int32_t)room.along[0] + 1, (int32_t)room.along[1] + 1,
                                    (int32_t)room.along[2] + 1},
                         .sixths = sixths};
}

INLINE void empty_places(places_sink *sink)
{
    const zc_u128 sum = sum_of_words(sink->low) + (sum_of_words(sink->high) << 32);
    *sink->sixths = zc_wide_add(*sink->sixths, zc_wide_from(sink->is_cubic ? 6 * sum : sum));
    sink->low = sink->high = (words){0};
    sink->vectors = 0;
}

/* Adds x y, for x < 2^27 and y < 2^55. */
INLINE void add_product(places_sink *sink, words x, words y)
{
    const words low = short_product(x, y);
    sink->low += low & UINT32_MAX;
    sink->high += (low >> 32) + short_product(x, y >> 32);
}

/* The sum over the six orders is the permanent of the matrix of places along one axis. */
INLINE void add_places(places_sink *sink, widths w, int32_t factor, lanes dead)
{
    lanes along[3][3];
    UNROLLED
    for (uint32_t j = 0; j < 3; j++) {
        const lanes width = w.along[j] * factor;
        UNROLLED
        for (uint32_t i = 0; i < 3; i++)
            along[i][j] = lanes_max(sink->points[i] - width, all(0));
        along[0][j] = unless(dead, along[0][j]);
    }
    UNROLLED
    for (uint32_t shift = 0; shift < 64; shift += 32) {
#define X(i, j) ((words)along[i][(j) % 3] >> shift)
        if (sink->is_cubic) {
            add_product(sink, X(0, 0), short_product(X(0, 1), X(0, 2)));
            continue;
        }
        UNROLLED
        for (uint32_t j = 0; j < 3; j++)
            add_product(sink, X(0, j),
                        short_product(X(1, j + 1), X(2, j + 2)) +
                            short_product(X(1, j + 2), X(2, j + 1)));
#undef X
    }
    if (++sink->vectors == 1 << 10)
        empty_places(sink);
}
