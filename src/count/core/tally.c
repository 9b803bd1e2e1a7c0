#include "count/core/tally.h"

#include <string.h>

static uint64_t guard_for(uint64_t m)
{
    uint32_t bits = 64 - ZC_COUNT_SHIFT;
    while (((zc_u128)m << (bits + 1)) >> ZC_COUNT_SHIFT || ((zc_u128)m * m << bits) >> 64)
        bits--;
    return UINT64_MAX << (ZC_COUNT_SHIFT + bits - 1);
}

void zc_tally_aim(zc_tally *tally, const zc_shape *shape, int64_t first, int64_t last)
{
    tally->first = (int32_t)first;
    tally->last = (int32_t)last;
    tally->shift = zc_width_step(shape) - 1;
    tally->stretch = shape->stretch;
    tally->guard = guard_for((uint64_t)last);
    zc_histogram_aim(tally->histogram, shape, first, last);
}

void zc_tally_drain(zc_tally *tally)
{
    const uint64_t weight = tally->weight;
    const zc_histogram histogram = *tally->histogram;
    if (histogram.cell_size == ZC_COUNT_CELL) {
        const uint8_t *const bytes = (const uint8_t *)tally->cells;
        for (int64_t i = 0; i < histogram.cells; i++)
            histogram.limbs[i] += bytes[i] * weight;
        memset(tally->cells, 0, (size_t)histogram.cells);
        return;
    }
    for (int64_t i = 0; i < histogram.cells; i++) {
        const zc_tally_cell cell = tally->cells[i];
        if (cell[1] == 0)
            continue;
        const uint64_t count = cell[1] >> ZC_COUNT_SHIFT, sum = cell[1] - (count << ZC_COUNT_SHIFT);
        ZC_ASSERT(cell[1] >> 1 < (tally->guard & -tally->guard)); /* under the allowance */
        const zc_moments moments = {count * weight, (zc_u128)sum * weight,
                                    (zc_u128)cell[0] * weight};
        zc_add_moments(zc_cell(&histogram, i), moments, tally->stretch);
        tally->cells[i] = (zc_tally_cell){0, 0};
    }
}
