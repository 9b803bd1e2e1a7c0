/* Places of a figure in a box.
 *
 * A figure with bounding widths w fits {0..n1} x {0..n2} x {0..n3} in
 * prod max(0, n_i + 1 - w_i) ways. Exact while every n_i < 2^41.
 */
#pragma once

#include "geometry/shapes.h"

static inline zc_widths zc_sorted(zc_widths widths)
{
    zc_sort3(widths.along);
    return widths;
}

static inline zc_widths zc_widths_times(zc_widths w, int64_t factor)
{
    return (zc_widths){{w.along[0] * factor, w.along[1] * factor, w.along[2] * factor}};
}

/* The greatest widths that fit the room once they are multiplied by `factor`. */
static inline zc_widths zc_room_before(zc_widths room, int64_t factor)
{
    return (zc_widths){{room.along[0] / factor, room.along[1] / factor, room.along[2] / factor}};
}

static inline bool zc_is_cubic(zc_widths room)
{
    return room.along[0] == room.along[1] && room.along[1] == room.along[2];
}

/* Most planes miss a *thin* room, which is sorted. What a stored task covers depends on this. */
static inline bool zc_is_thin(zc_widths room)
{
    return room.along[1] > 16 * room.along[0];
}

/* The greatest scale at which widths that are not all zero fit the room. */
static inline int64_t zc_last_scale(zc_widths room, zc_widths widths)
{
    int64_t last = INT64_MAX;
    for (uint32_t i = 0; i < 3; i++)
        if (widths.along[i] > 0)
            last = zc_min(last, room.along[i] / widths.along[i]);
    return last;
}

static inline bool zc_fits(zc_widths room, zc_widths w)
{
    return w.along[0] <= room.along[0] && w.along[1] <= room.along[1] &&
           w.along[2] <= room.along[2];
}

static inline zc_u128 zc_places(zc_widths room, zc_widths w)
{
    if (!zc_fits(room, w))
        return 0;
    return (zc_u128)(uint64_t)(room.along[0] + 1 - w.along[0]) *
           (uint64_t)(room.along[1] + 1 - w.along[1]) * (uint64_t)(room.along[2] + 1 - w.along[2]);
}

/* Order 0..5 of the three widths. */
static inline zc_widths zc_reordered(zc_widths w, uint32_t order)
{
    const uint32_t first = order / 2, second = (first + 1 + order % 2) % 3;
    return (zc_widths){{w.along[first], w.along[second], w.along[3 - first - second]}};
}

/* The figures of a class spread evenly over the six orders of its widths, so this is six times
 * their mean number of places. Counts are summed in these sixths. */
static inline zc_u128 zc_places_in_all_orders(zc_widths room, zc_widths w)
{
    if (zc_is_cubic(room))
        return 6 * zc_places(room, w);
    zc_u128 sum = 0;
#pragma GCC unroll 6
    for (uint32_t order = 0; order < 6; order++)
        sum += zc_places(room, zc_reordered(w, order));
    return sum;
}
