/* The vector loops of shifts; shifts.h has the formula. */
#include "count/methods/shifts/applying.h"
#include "count/methods/shifts/finding.h"

/* Adds the polynomial's value to `target`, and steps its differences. Returns the new target. */
INLINE words add_and_step(uint64_t *target, zc_difference_row *rows, uint32_t count, uint32_t at)
{
    words lower = load_words(rows[0].cell + at);
    const words total = load_words(target + at) + lower;
    store_words(target + at, total);
    UNROLLED
    for (uint32_t k = 1; k < count; k++) {
        const words higher = load_words(rows[k].cell + at);
        store_words(rows[k - 1].cell + at, lower + higher);
        lower = higher;
    }
    return total;
}

INLINE uint64_t shift_of(uint32_t summands, const zc_tile *tile, uint64_t *sums, uint64_t *products,
                         zc_coming_data soon)
{
    zc_difference_row *const rows = tile->differences;
    const uint32_t of_sum = zc_differences_of_sum(summands);
    words seen = {0};
    for (uint32_t line = 0; line < ZC_STRIP; line += 8) {
        __builtin_prefetch(sums + soon.cells + line, 1);
        __builtin_prefetch(products + soon.cells + line, 1);
        __builtin_prefetch(soon.chunk + line * ZC_EVENTS_OF_A_CHUNK / ZC_STRIP, 0, 2);
        __builtin_prefetch(soon.rows + line * (size_t)soon.row_bytes / ZC_STRIP, 1, 2);
        UNROLLED
        for (uint32_t at = line; at < line + 8; at += WORDS) {
            seen |= add_and_step(sums, rows, of_sum, at);
            add_and_step(products, rows + of_sum, zc_differences_of_product(summands), at);
        }
    }
    uint64_t bits = 0;
    for (uint32_t i = 0; i < WORDS; i++)
        bits |= seen[i];
    return bits;
}

static uint64_t shift(const zc_tile *tile, uint64_t *sums, uint64_t *products,
                      const zc_coming_data *soon)
{
    if (tile->summands == 1)
        return shift_of(1, tile, sums, products, *soon);
    if (tile->summands == 2)
        return shift_of(2, tile, sums, products, *soon);
    return shift_of(3, tile, sums, products, *soon);
}

const zc_shift_loops ZC_OWN(zc_shift_loops) = {ZC_LANES, find_events, apply_events, shift};
