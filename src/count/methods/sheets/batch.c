#include "count/methods/sheets/batch.h"

#include <stdlib.h>

#include "base/tuning.h"

/* ---- Memory ---- */

enum { LISTS = 4, ROUNDING = 16 };

/* It takes all the segments that are cut at once. */
static size_t capacity_for(size_t extent)
{
    return (ZC_EXTENTS_IN_A_BATCH * extent + ZC_MOST_RUNS) / ROUNDING * ROUNDING + ROUNDING;
}

static size_t tree_bytes(size_t extent)
{
    return (extent + ZC_MAX_LANES) * ZC_NODE_BYTES;
}

size_t zc_batch_bytes(size_t extent)
{
    return tree_bytes(extent) + extent * sizeof(uint32_t) +
           capacity_for(extent) * (sizeof(zc_segment) + LISTS * sizeof(zc_ranked));
}

void zc_lay_out_batch(zc_batch *batch, void *memory, size_t extent)
{
    const size_t capacity = batch->capacity = capacity_for(extent);
    batch->pass.tree = memory;
    batch->pass.segments = batch->segments = (zc_segment *)((char *)memory + tree_bytes(extent));
    batch->keys = (zc_ranked *)(batch->segments + capacity);
    batch->chosen = batch->keys + capacity;
    batch->spare = batch->chosen + capacity;
    batch->pass.points.entries = batch->spare + capacity;
    batch->pass.heights = (uint32_t *)(batch->keys + LISTS * capacity);
    batch->pass.lines = (zc_range){INT64_MAX, 0};
}

zc_powers *zc_sums_of_powers(size_t extent)
{
    zc_powers *const powers = aligned_alloc(sizeof *powers, extent * sizeof *powers);
    zc_u128 sums[ZC_POWERS] = {0};
    for (size_t x = 0; x < extent && powers; x++) {
        zc_u128 power = 1;
        for (uint32_t k = 0; k < ZC_POWERS; k++, power *= x) {
            powers[x].low[k] = (uint64_t)sums[k];
            powers[x].high[k] = (uint64_t)(sums[k] >> 64);
            sums[k] += power;
        }
    }
    return powers;
}

/* ---- Points ---- */

static inline int64_t level_at(const zc_batch *batch, int64_t v, int64_t z)
{
    if (batch->family == ZC_RAYS)
        return (v << batch->places) / (v + z);
    const int64_t leaning = v + zc_conics[batch->family].lean * z;
    return batch->family == ZC_PRODUCTS ? (v + z) * z
                                        : leaning * leaning - zc_conics[batch->family].bend * z * z;
}

/* The greatest v on the line z that has at most this level; negative if there is none. */
static inline int64_t last_v(const zc_batch *batch, int64_t z, int64_t level)
{
    if (batch->family == ZC_RAYS)
        return ((level + 1) * z - 1) / ((INT64_C(1) << batch->places) - 1 - level);
    if (batch->family == ZC_PRODUCTS)
        return level / z - z;
    return zc_small_sqrt(level + zc_conics[batch->family].bend * z * z) -
           zc_conics[batch->family].lean * z;
}

/* False if they are too many. Segments of one level have none between them. */
static bool find_points(zc_batch *batch, uint32_t parities)
{
    const zc_batch own = *batch; /* a copy, which stays in registers */
    const zc_ranking *const segments = &own.pass.by_level;
    const int64_t base = own.levels.first, low = base + segments->entries[0].rank;
    const int64_t high = base + segments->entries[segments->count - 1].rank;
    const int64_t odd_v = parities / 2, most = zc_extent_of_sheets(own.pass.widest) - 1;
    const size_t room = (size_t)zc_min((int64_t)own.capacity, ZC_MOST_POINTS);
    size_t count = 0;
    for (int64_t line = own.pass.lines.first; line <= own.pass.lines.last; line++) {
        const int64_t z = 2 * line + parities % 2;
        const int64_t first = zc_min(most, zc_max(0, last_v(&own, z, low) - odd_v + 2) / 2);
        const int64_t end = zc_min(most, zc_max(0, last_v(&own, z, high) - odd_v + 2) / 2);
        if (count + (size_t)(end - first) > room)
            return false;
        own.pass.heights[line] = (uint32_t)first;
        for (int64_t i = first; i < end; i++)
            own.pass.points.entries[count++] =
                (zc_ranked){(uint32_t)(level_at(&own, 2 * i + odd_v, z) - base), (uint32_t)line};
    }
    batch->pass.points.count = count;
    return true;
}

/* ---- Passes ---- */

static void put_in_order(zc_batch *batch, zc_ranking *list)
{
    zc_put_in_order(list, &batch->spare, (uint32_t)(batch->levels.last - batch->levels.first));
}

static zc_ranking choose_segments(zc_batch *batch, uint32_t parities)
{
    const zc_ranked *const keys = batch->keys;
    zc_ranking chosen = {batch->chosen};
    for (uint32_t i = 0, count = (uint32_t)batch->count; i < count; i++) {
        chosen.entries[chosen.count] = (zc_ranked){keys[i].rank, i};
        chosen.count += keys[i].item == parities;
    }
    put_in_order(batch, &chosen);
    batch->chosen = chosen.entries;
    return chosen;
}

static void sum_segments(zc_batch *batch, uint32_t parities)
{
    zc_level_pass *const pass = &batch->pass;
    for (zc_ranking left = choose_segments(batch, parities);
         left.count > 0 && !batch->is_stopped;) {
        for (pass->by_level = left; !find_points(batch, parities);)
            pass->by_level.count /= 2;
        put_in_order(batch, &pass->points);
        batch->is_stopped = !batch->loops->sum(&batch->total, pass);
        left = (zc_ranking){left.entries + pass->by_level.count, left.count - pass->by_level.count};
    }
}

void zc_sum_batch(zc_batch *batch)
{
    for (uint32_t parities = 0; parities < 4; parities++)
        if (batch->parities >> parities & 1)
            sum_segments(batch, parities);
    batch->count = batch->parities = 0;
    batch->pass.lines = (zc_range){INT64_MAX, 0};
}
