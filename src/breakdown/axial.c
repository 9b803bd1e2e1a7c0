/* Up to translation the axial figures are these, each at every scale:
 *
 *                                             widths        how many
 *     aligned solids                          (1, 1, 1)     copies
 *     aligned squares                         (1, 1, 0)     3
 *     turned solids                           (w, w, h)     6 copies
 *     squares with an edge along an axis      (x, y, h)     12
 *
 * for each coprime x < y with x^2 + y^2 = h^2, where w is the solid's width for the row (x, y, 0).
 * The other turned squares are normal to an axis: 3 (t - 1) of them have the widths (t, t, 0).
 */
#include <stdlib.h>
#include <string.h>

#include "arith/factor.h"
#include "base/error.h"
#include "base/headroom.h"
#include "breakdown/subtotals.h"
#include "count/core/histogram.h"

/* The figures with these widths in any order, at every scale. */
typedef struct {
    zc_widths widths; /* sorted */
    uint64_t figures;
    bool is_flat; /* the squares normal to an axis: t - 1 times as many at the scale t */
} family;

typedef struct {
    zc_pace *pace;
    double fraction, span; /* of all the work: where this walk starts, and its share */
    zc_widths room;
    void (*visit)(const family *figures, void *context);
    void *context;
} walk;

static inline void offer(const walk *w, zc_widths widths, uint32_t figures, bool is_flat)
{
    const family found = {zc_sorted(widths), figures, is_flat};
    if (zc_fits(w->room, found.widths))
        w->visit(&found, w->context);
}

static bool has_factor(uint32_t number, const zc_factors *factors)
{
    for (uint32_t i = 0; i < factors->count; i++)
        if (number % (uint32_t)factors->prime[i] == 0)
            return true;
    return false;
}

/* Euclid's triples u^2 - v^2, 2uv, u^2 + v^2, for coprime u > v of unlike parity. No width is
 * below the shorter leg, which is at least 2u - 1. */
static bool walk_triples(const walk *w, const zc_shape *shape)
{
    const zc_widths room = zc_room_before(w->room, shape->stretch);
    const int64_t last = zc_min(zc_last_side(shape, room), room.along[2]);
    const bool is_solid = zc_is_solid(shape);
    for (int64_t u = 2; u * u < last && 2 * u - 1 <= room.along[0]; u++) {
        if (!zc_keep_pace(w->pace, u / 8, w->fraction + w->span * (double)(u * u) / (double)last))
            return false;
        const zc_factors factors = zc_factor((uint64_t)u);
        for (int64_t v = 1 + u % 2; v < u && u * u + v * v <= last; v += 2) {
            if (has_factor((uint32_t)v, &factors))
                continue;
            const int64_t x = u * u - v * v, y = 2 * u * v, h = u * u + v * v;
            const int64_t across = zc_row_width(shape->summands, x, y, 0);
            const zc_widths widths = {{is_solid ? across : x, is_solid ? across : y, h}};
            offer(w, zc_widths_times(widths, shape->stretch), is_solid ? 6 * shape->copies : 12,
                  false);
        }
    }
    return true;
}

static bool walk_shape(const walk *w, const zc_shape *shape, zc_orientation wanted)
{
    const bool is_solid = zc_is_solid(shape);
    const int64_t unit = shape->stretch;
    if (zc_takes(wanted, ZC_ALIGNED))
        offer(w, (zc_widths){{unit, unit, is_solid ? unit : 0}}, is_solid ? shape->copies : 3,
              false);
    if (!zc_takes(wanted, ZC_TURNED))
        return true;
    if (!is_solid)
        offer(w, (zc_widths){{1, 1, 0}}, 3, true);
    return walk_triples(w, shape);
}

static bool walk_families(walk w, const zc_request *request, zc_orientation wanted)
{
    w.span /= request->sequence->shapes;
    for (uint32_t i = 0; zc_nth_shape(request, i); i++, w.fraction += w.span)
        if (!walk_shape(&w, zc_nth_shape(request, i), wanted))
            return false;
    return true;
}

/* ---- One count ---- */

typedef struct {
    const zc_grid *grid;
    zc_wide sixths;
} total;

/* In all orders. The factor t - 1 is minus that of one point and the width 1. */
static zc_u128 flat_places(zc_widths room)
{
    zc_u128 sum = 0;
    for (uint32_t normal = 0; normal < 3; normal++) {
        const int64_t a = room.along[(normal + 1) % 3], b = room.along[(normal + 2) % 3];
        sum -= zc_sum_of_products((zc_widths){{a, b, 0}}, (zc_widths){{1, 1, 1}}, zc_min(a, b)) *
               2 * (uint64_t)(room.along[normal] + 1);
    }
    return sum;
}

static void add_places(const family *f, void *context)
{
    total *const sum = context;
    const zc_u128 places =
        f->is_flat ? flat_places(sum->grid->sides)
                   : zc_places_at_scales(sum->grid, f->widths, (zc_range){1, INT64_MAX});
    sum->sixths = zc_wide_add(sum->sixths, zc_wide_times(zc_wide_from(places), f->figures));
}

bool zc_count_axial(mpz_t value, const zc_request *request, zc_pace *pace, zc_orientation wanted)
{
    total sum = {&request->grid};
    if (!walk_families((walk){pace, 0, 1, request->room, add_places, &sum}, request, wanted))
        return false;
    zc_set_subtotal(value, request, sum.sixths);
    return true;
}

/* ---- A table: its histogram is made a block at a time, each by a walk of its own ---- */

enum { BLOCKS = 16, LEAST_BLOCK = 1 << 14 };

struct zc_axial_table {
    const zc_request *request;
    zc_pace *pace;
    zc_orientation wanted;
    int64_t block_size;
    zc_histogram block;
    zc_readout counts; /* within the block */
    mp_limb_t limbs[];
};

static void add_to_cells(const family *f, void *context)
{
    const zc_histogram *const block = context;
    const int64_t m = f->widths.along[2];
    const uint64_t p = (uint64_t)(m - f->widths.along[0]), q = (uint64_t)(m - f->widths.along[1]);
    for (int64_t t = (block->first - 1) / m + 1; t * m < block->first + block->cells; t++) {
        const uint64_t figures = f->figures * (uint64_t)(f->is_flat ? t - 1 : 1);
        zc_add_moments(zc_cell(block, t * m - block->first),
                       (zc_moments){figures, (zc_u128)figures * (p + q), (zc_u128)figures * p * q},
                       (uint64_t)t);
    }
}

static bool next_block(zc_axial_table *table)
{
    const int64_t n = table->request->room.along[2];
    const int64_t first = table->block.first + table->block.cells;
    const int64_t last = zc_min(first + table->block_size - 1, n);
    table->block = (zc_histogram){table->limbs, ZC_PLAIN_CELL, first, 1, last - first + 1};
    memset(table->limbs, 0, (size_t)table->block.cells * sizeof(mp_limb_t[ZC_PLAIN_CELL]));
    table->counts.n = 0;
    const walk w = {table->pace,
                    (double)first / (double)n,
                    (double)(last - first) / (double)n,
                    {{last, last, last}},
                    add_to_cells,
                    &table->block};
    return walk_families(w, table->request, table->wanted);
}

zc_status zc_axial_table_new(zc_axial_table **table, const zc_request *request, zc_pace *pace,
                             zc_orientation wanted, zc_error *error)
{
    const int64_t n = request->room.along[2], size = zc_min(n, zc_max(n / BLOCKS + 1, LEAST_BLOCK));
    const size_t bytes = sizeof(zc_axial_table) + (size_t)size * sizeof(mp_limb_t[ZC_PLAIN_CELL]);
    const zc_status status = zc_check_memory(bytes, error);
    if (status != ZC_OK || !(*table = malloc(bytes)))
        return status == ZC_OK ? zc_out_of_memory(error) : status;
    **table = (zc_axial_table){request, pace, wanted, size, {.first = 1}, {&(*table)->block}};
    return ZC_OK;
}

bool zc_axial_term(mpz_t value, zc_axial_table *table, int64_t grid)
{
    for (; table->block.first + table->counts.n <= grid; zc_next_count(&table->counts))
        if (table->counts.n == table->block.cells && !next_block(table))
            return false;
    zc_mpz_set_wide(value, table->counts.difference[0]);
    if (table->request->sequence->divisor > 1)
        mpz_divexact_ui(value, value, table->request->sequence->divisor);
    return true;
}
