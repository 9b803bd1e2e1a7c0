#include "count/core/histogram.h"

#include <string.h>

void zc_histogram_aim(zc_histogram *histogram, const zc_shape *shape, int64_t first, int64_t last)
{
    const bool is_dense = histogram->cell_size == ZC_COUNT_CELL;
    const int64_t step = is_dense ? 1 : zc_width_step(shape);
    const int64_t stretch = is_dense ? 1 : shape->stretch;
    histogram->first = first * stretch;
    histogram->step = step * stretch;
    histogram->cells = (last - first + step) / step;
}

void zc_histogram_add(zc_histogram *histogram, zc_widths widths, zc_u128 weight)
{
    const zc_widths w = zc_sorted(widths);
    const uint64_t p = (uint64_t)(w.along[2] - w.along[0]), q = (uint64_t)(w.along[2] - w.along[1]);
    mp_limb_t *const cell = zc_cell_of_width(histogram, w.along[2]);
    if (histogram->cell_size == ZC_COUNT_CELL) {
        *cell += (uint64_t)weight;
        return;
    }
    if (histogram->cell_size == ZC_PLAIN_CELL) {
        ZC_ASSERT(weight >> 58 == 0);
        zc_add_moments(cell, (zc_moments){(uint64_t)weight, weight * (p + q), weight * p * q}, 1);
        return;
    }
    zc_wide_add_to(cell, 2, zc_wide_from(weight));
    zc_wide_add_to(cell + 2, 3, zc_wide_times(zc_wide_from(weight), p + q));
    zc_wide_add_to(cell + 5, 3, zc_wide_times(zc_wide_from(weight), p * q));
}

/* A point is (b + c, a + c, a + b). Moved until the least a, b and c are 0, the figure needs the
 * grid whose n is its greatest a + b + c. */
void zc_histogram_add_stacked(zc_histogram *histogram, const zc_vector *vertices, uint32_t count,
                              uint64_t weight)
{
    int64_t least[3] = {0}, greatest = 0;
    for (uint32_t k = 1; k < count; k++) {
        int64_t x[3];
        zc_vector_store(x, zc_subtract(vertices[k], vertices[0]));
        if ((x[0] + x[1] + x[2]) % 2 != 0)
            return;
        const int64_t sum = (x[0] + x[1] + x[2]) / 2;
        greatest = zc_max(greatest, sum);
        for (uint32_t i = 0; i < 3; i++)
            least[i] = zc_min(least[i], sum - x[i]);
    }
    const int64_t depth = greatest - least[0] - least[1] - least[2];
    if (depth < histogram->cells)
        *zc_cell_of_width(histogram, depth) += weight;
}

void zc_histogram_move(zc_histogram *whole, zc_histogram *part)
{
    mp_limb_t *const target = zc_cell_of_width(whole, part->first);
    if (part->step == whole->step)
        mpn_add_n(target, target, part->limbs, (mp_size_t)part->cell_size * part->cells);
    else /* only plain cells come in longer steps */
        for (int64_t i = 0, cells = part->cells, step = part->step; i < cells; i++)
            zc_add_moments(target + i * step * ZC_PLAIN_CELL,
                           zc_moments_in(part->limbs + i * ZC_PLAIN_CELL), 1);
    memset(part->limbs, 0, (size_t)part->cells * part->cell_size * sizeof(mp_limb_t));
}

void zc_histogram_spread(const zc_histogram *histogram)
{
    const size_t bytes = ZC_PLAIN_CELL * sizeof(mp_limb_t);
    for (int64_t i = histogram->cells - 1; i >= 0 && histogram->first > 0; i--) {
        memcpy(zc_cell(histogram, histogram->first + i * histogram->step), zc_cell(histogram, i),
               bytes);
        memset(zc_cell(histogram, i), 0, bytes);
    }
}

zc_wide zc_next_count(zc_readout *readout)
{
    const mp_limb_t *const cell = zc_cell(readout->histogram, readout->n++);
    zc_wide *const d = readout->difference;
    if (readout->counts_once ||
        readout->histogram->cell_size == ZC_COUNT_CELL) { /* one running sum, or four */
        zc_wide sum = zc_wide_from(*cell);
        for (uint32_t i = readout->counts_once ? 1 : 4; i-- > 0;)
            sum = d[i] = zc_wide_add(d[i], sum);
        return sum;
    }
    const bool plain = readout->histogram->cell_size == ZC_PLAIN_CELL;
    const zc_wide count = plain ? zc_wide_load(cell, 1) : zc_wide_load(cell, 2);
    const zc_wide sum = plain ? zc_wide_load(cell + 1, 2) : zc_wide_load(cell + 2, 3);
    const zc_wide product = plain ? zc_wide_load(cell + 3, 2) : zc_wide_load(cell + 5, 3);

    /* The differences of count x^3 + sum x^2 + product x at x = 0. */
    const zc_wide first = zc_wide_add(zc_wide_add(count, sum), product);
    const zc_wide third = zc_wide_times(count, 6);
    const zc_wide second = zc_wide_add(third, zc_wide_add(sum, sum));

    d[1] = zc_wide_add(d[1], first);
    d[2] = zc_wide_add(d[2], second);
    d[3] = zc_wide_add(d[3], third);
    for (uint32_t i = 0; i < 3; i++)
        d[i] = zc_wide_add(d[i], d[i + 1]);
    return d[0];
}
