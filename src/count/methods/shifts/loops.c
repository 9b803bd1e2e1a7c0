/* The vector loops of shifts; shifts.h has the formula. */
#include "count/methods/shifts/applying.h"
#include "count/methods/shifts/finding.h"

/* Adds the polynomial's value to `target`, and returns the new target. Stores are what limits this
 * loop, so the differences stand still for one shift, and the next takes two steps. */
INLINE words add_and_step(uint64_t *target, zc_difference_row *rows, uint32_t count, uint32_t at,
                          bool is_second)
{
    words row[5];
    UNROLLED
    for (uint32_t k = 0; k < count; k++)
        row[k] = load_words(rows[k].cell + at);
    UNROLLED
    for (uint32_t k = 1; k < count * is_second; k++)
        row[k - 1] += row[k];
    const words total = load_words(target + at) + row[0];
    store_words(target + at, total);
    UNROLLED
    for (uint32_t k = 1; k < count * is_second; k++)
        store_words(rows[k - 1].cell + at, row[k - 1] + row[k]);
    return total;
}

INLINE uint64_t shift_of(uint32_t summands, bool is_second, const zc_tile *tile, uint64_t *sums,
                         uint64_t *products, zc_coming_data soon)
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
            seen |= add_and_step(sums, rows, of_sum, at, is_second);
            add_and_step(products, rows + of_sum, zc_differences_of_product(summands), at,
                         is_second);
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
        return tile->lag ? shift_of(1, true, tile, sums, products, *soon)
                         : shift_of(1, false, tile, sums, products, *soon);
    if (tile->summands == 2)
        return tile->lag ? shift_of(2, true, tile, sums, products, *soon)
                         : shift_of(2, false, tile, sums, products, *soon);
    return tile->lag ? shift_of(3, true, tile, sums, products, *soon)
                     : shift_of(3, false, tile, sums, products, *soon);
}

const zc_shift_loops ZC_OWN(zc_shift_loops) = {ZC_LANES, find_events, apply_events, shift};
