#include "count/histogram.h"

#include <string.h>

#include "arith/factor.h"

void zc_histogram_add(zc_histogram *histogram, zc_widths widths, zc_u128 weight)
{
    const zc_widths w = zc_sorted(widths);
    const uint64_t p = (uint64_t)(w.along[2] - w.along[0]), q = (uint64_t)(w.along[2] - w.along[1]);
    mp_limb_t *const cell =
        zc_cell(histogram, (w.along[2] - histogram->first) >> (histogram->step - 1));
    if (histogram->cell_size == ZC_PLAIN_CELL) {
        zc_add_moments(cell, (zc_moments){(uint64_t)weight, weight * (p + q), weight * p * q}, 1);
        return;
    }
    zc_wide_add_to(cell, 2, zc_wide_from(weight));
    zc_wide_add_to(cell + 2, 3, zc_wide_times(zc_wide_from(weight), p + q));
    zc_wide_add_to(cell + 5, 3, zc_wide_times(zc_wide_from(weight), p * q));
}

void zc_histogram_move(zc_histogram *whole, zc_histogram *part)
{
    mp_limb_t *const target = zc_cell(whole, part->first);
    if (part->step == 1)
        mpn_add_n(target, target, part->limbs, (mp_size_t)part->cell_size * part->cells);
    else /* only plain cells come in longer steps */
        for (int64_t i = 0, cells = part->cells, step = part->step; i < cells; i++)
            zc_add_moments(target + i * step * ZC_PLAIN_CELL,
                           zc_moments_in(part->limbs + i * ZC_PLAIN_CELL), 1);
    memset(part->limbs, 0, (size_t)part->cells * part->cell_size * sizeof(mp_limb_t));
}

typedef struct {
    zc_histogram *histogram;
    zc_scales scales;
} scaling;

/* One factor of the scales' Euler product. Going up, a cell passes on what it has just been given,
 * which brings in every power of the prime; going down brings in only the first. */
static void scale_by_prime(uint64_t prime, void *context)
{
    const scaling *const job = context;
    const zc_histogram *const histogram = job->histogram;
    const int64_t last = (histogram->cells - 1) / (int64_t)prime;
    const bool upwards = prime == 2 || job->scales == ZC_ALL_SCALES;
    for (int64_t i = 1; i <= last; i++) {
        const int64_t m = upwards ? i : last + 1 - i;
        const zc_moments moments = zc_moments_in(zc_cell(histogram, m));
        if (moments.count != 0)
            zc_add_moments(zc_cell(histogram, m * (int64_t)prime), moments, prime);
    }
}

void zc_histogram_scale(zc_histogram *histogram, zc_scales scales)
{
    if (scales == ZC_NO_SCALES)
        return;
    /* The prime 2 goes last: until then a histogram of cubes is half empty. */
    scaling job = {histogram, scales};
    zc_each_odd_prime((uint64_t)histogram->cells - 1, scale_by_prime, &job);
    scale_by_prime(2, &job);
}

zc_wide zc_next_term(zc_terms *terms)
{
    const mp_limb_t *const cell = zc_cell(terms->histogram, terms->n++);
    const bool plain = terms->histogram->cell_size == ZC_PLAIN_CELL;
    const zc_wide count = plain ? zc_wide_load(cell, 1) : zc_wide_load(cell, 2);
    const zc_wide sum = plain ? zc_wide_load(cell + 1, 2) : zc_wide_load(cell + 2, 3);
    const zc_wide product = plain ? zc_wide_load(cell + 3, 2) : zc_wide_load(cell + 5, 3);

    /* The differences of count x^3 + sum x^2 + product x at x = 0. */
    const zc_wide first = zc_wide_add(zc_wide_add(count, sum), product);
    const zc_wide third = zc_wide_times(count, 6);
    const zc_wide second = zc_wide_add(third, zc_wide_add(sum, sum));

    zc_wide *const d = terms->difference;
    d[1] = zc_wide_add(d[1], first);
    d[2] = zc_wide_add(d[2], second);
    d[3] = zc_wide_add(d[3], third);
    for (uint32_t i = 0; i < 3; i++)
        d[i] = zc_wide_add(d[i], d[i + 1]);
    return d[0];
}
