/* Adds the places of vectors of figures in a box. */
#pragma once

#include "count/lanes/lanes.h"

/* The sum is that of column[j] 2^(27 j). A vector adds less than 2^57 to a word of a column, so
 * they are emptied after 2^7 vectors. */
enum { LIMB_BITS = 27, LIMB = (1 << LIMB_BITS) - 1, COLUMNS = 5 };

typedef struct {
    words column[COLUMNS];
    uint32_t vectors;
    bool is_cubic;
    bool joins_orders; /* a figure counts for all six if any fits */
    int32_t points[3]; /* along each axis of the box */
    int32_t most;      /* places that count along an axis */
    zc_wide *sixths;
} places_sink;

INLINE places_sink places_sink_for(zc_wide *sixths, zc_widths room, const zc_equivalence *up_to)
{
    ZC_ASSERT(zc_largest(room) < (1 << 27) - 1);
    return (places_sink){.is_cubic = zc_is_cubic(room),
                         .points = {(int32_t)room.along[0] + 1, (int32_t)room.along[1] + 1,
                                    (int32_t)room.along[2] + 1},
                         .joins_orders = up_to->joins_images,
                         .most = up_to->joins_places ? 1 : INT32_MAX,
                         .sixths = sixths};
}

INLINE void empty_places(places_sink *sink)
{
    zc_wide sum = zc_wide_from(0);
    UNROLLED
    for (uint32_t j = 1; j <= COLUMNS; j++) {
        sum = zc_wide_add(zc_wide_times(sum, LIMB + 1),
                          zc_wide_from(sum_of_words(sink->column[COLUMNS - j])));
        sink->column[COLUMNS - j] = (words){0};
    }
    *sink->sixths = zc_wide_add(*sink->sixths,
                                zc_wide_times(sum, sink->is_cubic || sink->joins_orders ? 6 : 1));
    sink->vectors = 0;
}

INLINE void count_vector(places_sink *sink)
{
    if (++sink->vectors == 1 << 7)
        empty_places(sink);
}

/* low + 2^32 high */
typedef struct {
    words low, high;
} long_words;

/* Adds x y, for x < 2^27 and y < 2^55. */
INLINE void add_product(long_words *sum, words x, words y)
{
    const words low = short_product(x, y);
    sum->low += low & UINT32_MAX;
    sum->high += (low >> 32) + short_product(x, y >> 32);
}

/* zc_places_in_all_orders, or in a cubic grid a sixth of it, for each half: it is the permanent of
 * the matrix of places along one axis. `low` is below 2^34 and `high` below 2^52. */
INLINE void find_places(long_words places[2], const places_sink *sink, lane_widths w,
                        int32_t factor, lanes dead)
{
    lanes along[3][3];
    UNROLLED
    for (uint32_t j = 0; j < 3; j++) {
        const lanes width = w.along[j] * factor;
        UNROLLED
        for (uint32_t i = 0; i < 3; i++)
            along[i][j] = lanes_min(lanes_max(sink->points[i] - width, all(0)), all(sink->most));
        along[0][j] = unless(dead, along[0][j]);
    }
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
#define X(i, j) low_bits_of(along[i][(j) % 3], half)
        places[half] = (long_words){0};
        if (sink->is_cubic) {
            add_product(&places[half], X(0, 0), short_product(X(0, 1), X(0, 2)));
            continue;
        }
        UNROLLED
        for (uint32_t j = 0; j < 3; j++)
            add_product(&places[half], X(0, j),
                        short_product(X(1, j + 1), X(2, j + 2)) +
                            short_product(X(1, j + 2), X(2, j + 1)));
#undef X
    }
}

INLINE void add_places(places_sink *sink, lane_widths w, int32_t factor, lanes dead)
{
    long_words places[2];
    find_places(places, sink, w, factor, dead);
    for (uint32_t half = 0; half < 2 && sink->joins_orders; half++)
        places[half].low = (places[half].low + 7) >> 3; /* from 0..6 to 0 or 1 */
    const words high = places[0].high + places[1].high;
    sink->column[0] += places[0].low + places[1].low;
    sink->column[1] += (high & 0x3fffff) << 5;
    sink->column[2] += high >> 22;
    count_vector(sink);
}

/* Three limbs from low + 2^27 upper; the last has what is above 2^54. */
INLINE void split(words limbs[3], words low, words upper)
{
    upper += low >> LIMB_BITS;
    limbs[0] = low & LIMB;
    limbs[1] = upper & LIMB;
    limbs[2] = upper >> LIMB_BITS;
}

/* Adds the places times a weight of so many limbs. A column gains less than 2^56. */
INLINE void add_weighted(places_sink *sink, long_words places, const words *weight, uint32_t limbs)
{
    words x[3];
    split(x, places.low, places.high << 5);
    UNROLLED
    for (uint32_t k = 0; k < 3 * limbs; k++)
        sink->column[k % 3 + k / 3] += short_product(x[k % 3], weight[k / 3]);
}

/* Each place counts as zc_lattice_points of a cube scaled by t. In a room of 10^8 the points are
 * below 2^80 and the places at most 6 (10^8 + 1)^3. */
INLINE void add_places_by_points(places_sink *sink, lane_widths w, int32_t t, lanes dead,
                                 lanes side, lanes gcd_sum)
{
    long_words places[2];
    find_places(places, sink, w, t, dead);
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        const words s = low_bits_of(side * t, half), square = short_product(s, s);
        const words others =
            short_product(low_bits_of(gcd_sum * t, half), low_bits_of(side * t + 1, half)) + 1;
        words y[3];
        split(y, short_product(square & LIMB, s) + others, short_product(square >> LIMB_BITS, s));
        add_weighted(sink, places[half], y, 3);
    }
    count_vector(sink);
}
