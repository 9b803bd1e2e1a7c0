#include "count/methods/shifts/window.h"

#include <string.h>

#include "count/core/one_count.h"
#include "count/methods/shifts/loops.h"

uint64_t zc_window_capacity(int64_t widest)
{
    const uint64_t gap = (uint64_t)widest * 43 / 100 + 1;
    const int64_t by_sums = (INT64_C(1) << ZC_SHIFTS_COUNT_BIT) / (int64_t)(2 * gap) - 1;
    const uint64_t others = (uint64_t)zc_min(by_sums, (1 << (64 - ZC_SHIFTS_COUNT_BIT)) - 1);
    return UINT64_MAX / (gap * gap) < others ? UINT64_MAX / (gap * gap) : others;
}

/* How many of the widths first, first + step, ... share the stripe of the first. */
static int64_t in_one_stripe(int64_t first, int64_t step, int64_t most)
{
    return zc_min(most, ((first | (ZC_CELLS_OF_A_STRIPE - 1)) - first) / step + 1);
}

void zc_hand_over(zc_worker *worker, int64_t scale)
{
    if (!worker->plan->has_histogram) {
        zc_count_histogram(worker, scale);
        return;
    }
    zc_histogram part = worker->histogram;
    for (int64_t left = part.cells; left > 0; left -= part.cells) {
        part.cells = in_one_stripe(part.first, part.step, left);
        zc_take_stripe(worker->runner, (uint64_t)part.first / ZC_CELLS_OF_A_STRIPE);
        zc_histogram_move(&worker->whole, &part);
        zc_release_stripe(worker->runner, (uint64_t)part.first / ZC_CELLS_OF_A_STRIPE);
        part.limbs = zc_cell(&part, part.cells);
        part.first += part.cells * part.step;
    }
}

/* Adds them to every `stride`-th cell from `target`. */
static void unpack(mp_limb_t *target, int64_t stride, const zc_window *window, const uint64_t *sums,
                   const uint64_t *products, int64_t cells)
{
    const uint64_t weight = zc_solids_of(window->worker, window->shape, ZC_GENERIC_CUBES);
    const uint64_t of_sum = weight * window->shape->stretch,
                   of_product = of_sum * window->shape->stretch;
    for (int64_t i = 0; i < cells; i++, target += stride * ZC_PLAIN_CELL) {
        __builtin_prefetch(target + 32 * stride * ZC_PLAIN_CELL, 1);
        const uint64_t count = sums[i] >> ZC_SHIFTS_COUNT_BIT;
        const uint64_t sum = sums[i] - (count << ZC_SHIFTS_COUNT_BIT);
        ZC_ASSERT(count <= zc_window_capacity(window->widest) &&
                  sum <= count * (uint64_t)window->widest * 86 / 100);
        zc_add_moments(
            target,
            (zc_moments){count * weight, (zc_u128)sum * of_sum, (zc_u128)products[i] * of_product},
            1);
    }
}

void zc_empty_cells(zc_window *window, int64_t width, int64_t cells)
{
    zc_worker *const worker = window->worker;
    const int64_t index = (width - window->first_width) >> 1, stretch = window->shape->stretch;
    uint64_t *const sums = window->sums[width & 1] + index;
    uint64_t *const products = window->products[width & 1] + index;

    /* Only the widths from 1 to the widest hold figures. */
    const int64_t end = zc_min(cells, ((window->widest - width) >> 1) + 1), step = 2 * stretch;
    for (int64_t i = zc_max(0, (2 - width) >> 1), taken; i < end; i += taken) {
        const int64_t first = (width + 2 * i) * stretch;
        taken = in_one_stripe(first, step, end - i);
        if (worker->plan->has_histogram) {
            zc_take_stripe(worker->runner, (uint64_t)first / ZC_CELLS_OF_A_STRIPE);
            unpack(zc_cell_of_width(&worker->whole, first), step / worker->whole.step, window,
                   sums + i, products + i, taken);
            zc_release_stripe(worker->runner, (uint64_t)first / ZC_CELLS_OF_A_STRIPE);
        } else {
            worker->histogram =
                (zc_histogram){worker->histogram.limbs, ZC_PLAIN_CELL, first, step, taken};
            unpack(worker->histogram.limbs, 1, window, sums + i, products + i, taken);
            zc_hand_over(worker, window->scale);
        }
    }
    memset(sums, 0, (size_t)cells * sizeof *sums);
    memset(products, 0, (size_t)cells * sizeof *products);
}

static void move_down(uint64_t *cells, int64_t by, int64_t used)
{
    const int64_t kept = used - by, stale = zc_max(by, kept);
    memmove(cells, cells + by, (size_t)kept * sizeof *cells);
    memset(cells + stale, 0, (size_t)(used - stale) * sizeof *cells);
}

void zc_slide_window(zc_window *window, int64_t first_width)
{
    for (uint32_t parity = 0; parity < 2; parity++) {
        const int64_t used = window->used[parity];
        const int64_t by = zc_min(used, (first_width - window->first_width) / 2);
        zc_empty_cells(window, window->first_width + parity, by);
        move_down(window->sums[parity], by, used);
        move_down(window->products[parity], by, used);
        window->used[parity] -= by;
    }
    window->first_width = first_width;
}
