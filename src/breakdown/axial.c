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
#include "breakdown/axial.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/headroom.h"
#include "breakdown/scale_sums.h"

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

static bool walk_families(walk w, const zc_query *query, zc_orientation wanted)
{
    w.span /= query->sequence->shapes;
    for (uint32_t i = 0; zc_nth_shape(query, i); i++, w.fraction += w.span)
        if (!walk_shape(&w, zc_nth_shape(query, i), wanted))
            return false;
    return true;
}

/* ---- One count ---- */

typedef struct {
    zc_widths room;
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
        f->is_flat ? flat_places(sum->room) : zc_places_at_scales(sum->room, f->widths);
    sum->sixths = zc_wide_add(sum->sixths, zc_wide_times(zc_wide_from(places), f->figures));
}

bool zc_count_axial(mpz_t value, zc_query *query, zc_orientation wanted)
{
    total sum = {query->room};
    if (!walk_families((walk){&query->pace, 0, 1, query->room, add_places, &sum}, query, wanted))
        return false;
    zc_set_subtotal(value, query, sum.sixths);
    return true;
}

/* ---- A table ----
 *
 * Figures with the widths m, m - p, m - q have x^3 + (p + q) x^2 + pq x places in the grid n, with
 * x = n + 1 - m. A cell sums those coefficients for one m, and finite differences give the terms.
 * The cells are made a block at a time, each by a walk of its own. A term is below 10^34.
 */

enum { BLOCKS = 16, LEAST_BLOCK = 1 << 14 };

typedef struct {
    uint64_t cubic, quadratic;
    zc_u128 linear;
} cell;

struct zc_axial_table {
    zc_query *query;
    zc_orientation wanted;
    int64_t grid, block_size;
    zc_u128 difference[4]; /* the count of that grid, and its differences */
    zc_range block;
    cell cells[];
};

static void add_to_cells(const family *f, void *context)
{
    zc_axial_table *const table = context;
    const int64_t m = f->widths.along[2];
    const uint64_t p = (uint64_t)(m - f->widths.along[0]), q = (uint64_t)(m - f->widths.along[1]);
    for (int64_t t = (table->block.first - 1) / m + 1; t * m <= table->block.last; t++) {
        cell *const at = &table->cells[t * m - table->block.first];
        const uint64_t scale = (uint64_t)t, figures = f->figures * (f->is_flat ? scale - 1 : 1);
        at->cubic += figures;
        at->quadratic += figures * scale * (p + q);
        at->linear += (zc_u128)(figures * scale * p) * (uint64_t)(scale * q);
    }
}

static bool next_block(zc_axial_table *table)
{
    const int64_t n = table->query->room.along[2];
    const int64_t first = table->block.last + 1, last = zc_min(first + table->block_size - 1, n);
    table->block = (zc_range){first, last};
    for (int64_t m = first; m <= last; m++)
        table->cells[m - first] = (cell){0};
    const walk w = {&table->query->pace,
                    (double)first / (double)n,
                    (double)(last - first) / (double)n,
                    {{last, last, last}},
                    add_to_cells,
                    table};
    return walk_families(w, table->query, table->wanted);
}

zc_axial_table *zc_axial_table_new(zc_query *query, zc_orientation wanted, zc_error *error)
{
    const int64_t n = query->room.along[2], size = zc_min(n, zc_max(n / BLOCKS + 1, LEAST_BLOCK));
    const size_t bytes = sizeof(zc_axial_table) + (size_t)size * sizeof(cell);
    if (zc_check_memory(bytes, error) != ZC_OK)
        return NULL;
    zc_axial_table *const table = malloc(bytes);
    if (table)
        *table = (zc_axial_table){query, wanted, .block_size = size};
    else
        zc_describe(error, "out of memory");
    return table;
}

bool zc_axial_term(mpz_t value, zc_axial_table *table, int64_t grid)
{
    zc_u128 *const difference = table->difference;
    for (; table->grid < grid; table->grid++) {
        if (table->grid == table->block.last && !next_block(table))
            return false;
        const cell *const at = &table->cells[table->grid + 1 - table->block.first];
        difference[1] += at->linear + at->quadratic + at->cubic;
        difference[2] += 2 * (at->quadratic + (zc_u128)3 * at->cubic);
        difference[3] += (zc_u128)6 * at->cubic;
        for (uint32_t k = 0; k < 3; k++)
            difference[k] += difference[k + 1];
    }
    const uint32_t divisor = table->query->sequence->divisor;
    zc_mpz_set_i128(value, (zc_i128)(divisor > 1 ? difference[0] / divisor : difference[0]));
    return true;
}
