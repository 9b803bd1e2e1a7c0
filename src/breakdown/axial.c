/* Up to translation the axial figures are these, each at every scale:
 *
 *                                             widths        how many
 *     aligned solids                          (1, 1, 1)     copies
 *     aligned squares                         (1, 1, 0)     3
 *     turned solids                           (w, w, h)     6 copies
 *     squares with an edge along an axis      (x, y, h)     12
 *
 * for each coprime x < y with x^2 + y^2 = h^2, where w is the solid's width for the row (x, y, 0).
 * Up to symmetry each line is one figure. The other turned squares are normal to an axis, with an
 * edge (m, n, 0) for m, n >= 1. Their widths are (m + n, m + n, 0). A tetrahedron holds those with
 * an even m + n, and their depth is 2 max(m, n).
 */
#include <stdlib.h>
#include <string.h>

#include "arith/factor.h"
#include "base/error.h"
#include "base/headroom.h"
#include "breakdown/subtotals.h"
#include "count/core/histogram.h"

/* Figures of one extent, in any order of the axes. */
typedef struct {
    zc_extent extent; /* with sorted widths */
    uint64_t figures; /* that count apart */
    int64_t last_scale;
} family;

typedef struct {
    zc_pace *pace;
    double fraction, span; /* of all the work: where this walk starts, and its share */
    const zc_grid *grid;
    zc_widths room;
    int64_t first_grid; /* the figures that fit a smaller one may be left out */
    void (*visit)(const family *figures, void *context);
    void *context;
} walk;

/* The figures with an edge (x, y, 0) and an edge (0, 0, h). */
static inline void offer(const walk *w, const zc_shape *shape, int64_t x, int64_t y, int64_t h,
                         uint32_t images)
{
    const int64_t across = zc_row_width(shape->summands, x, y, 0);
    const zc_widths widths =
        zc_is_solid(shape) ? (zc_widths){{across, across, h}} : (zc_widths){{x, y, h}};
    family found = {{zc_sorted(zc_widths_times(widths, shape->stretch))},
                    zc_counted_apart(w->grid, images * shape->copies),
                    INT64_MAX};
    if (!zc_fits(w->room, found.extent.widths))
        return;
    if (zc_is_tetrahedral(w->grid))
        zc_find_depths(&found.extent, shape, &(zc_frame){{{{x, y, 0}}, {{0, 0, h}}, {{-y, x, 0}}}});
    w->visit(&found, w->context);
}

/* The turned squares normal to an axis, by the least grid that holds them. */
static bool walk_flat_squares(const walk *w)
{
    const bool is_tetrahedral = zc_is_tetrahedral(w->grid);
    for (int64_t t = zc_max(w->first_grid, 2); t <= w->room.along[1]; t++) {
        if (!zc_goes_on(w->pace, 1))
            return false;
        const int64_t pairs = !is_tetrahedral ? t - 1 : t % 2 ? 0 : (t / 2 - 1) | 1; /* (m, n) */
        const family found = {{{{0, t, t}}, 1, {t, t}},
                              (uint64_t)(zc_joins_images(w->grid) ? (pairs + 1) / 2 : 3 * pairs),
                              1};
        w->visit(&found, w->context);
    }
    return true;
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
    for (int64_t u = 2; u * u < last && 2 * u - 1 <= room.along[0]; u++) {
        if (!zc_keep_pace(w->pace, u / 8, w->fraction + w->span * (double)(u * u) / (double)last))
            return false;
        const zc_factors factors = zc_factor((uint64_t)u);
        for (int64_t v = 1 + u % 2; v < u && u * u + v * v <= last; v += 2) {
            if (has_factor((uint32_t)v, &factors))
                continue;
            offer(w, shape, u * u - v * v, 2 * u * v, u * u + v * v, zc_is_solid(shape) ? 6 : 12);
        }
    }
    return true;
}

static bool walk_shape(const walk *w, const zc_shape *shape, zc_orientation wanted)
{
    if (zc_takes(wanted, ZC_ALIGNED))
        offer(w, shape, 1, 0, 1, zc_is_solid(shape) ? 1 : 3);
    if (!zc_takes(wanted, ZC_TURNED))
        return true;
    return (zc_is_solid(shape) || walk_flat_squares(w)) && walk_triples(w, shape);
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

static void add_places(const family *f, void *context)
{
    total *const sum = context;
    const zc_u128 places = zc_places_at_scales(sum->grid, &f->extent, (zc_range){1, f->last_scale});
    sum->sixths = zc_wide_add(sum->sixths, zc_wide_times(zc_wide_from(places), f->figures));
}

bool zc_count_axial(mpz_t value, const zc_request *request, zc_pace *pace, zc_orientation wanted)
{
    total sum = {&request->grid};
    if (!walk_families((walk){pace, 0, 1, sum.grid, request->room, 0, add_places, &sum}, request,
                       wanted))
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
    uint64_t fitting;  /* the figures so far, up to translation */
    mp_limb_t limbs[];
};

/* At the scale t the figures first fit the grid t m. In a tetrahedron p and q stay 1 and 2, which
 * gives six times the places. */
static void add_multiples(const zc_axial_table *table, const family *f, int64_t m, uint64_t figures)
{
    const zc_histogram *const block = &table->block;
    const bool is_tetrahedral = zc_is_tetrahedral(&table->request->grid);
    const int64_t *const w = f->extent.widths.along;
    const uint64_t p = is_tetrahedral ? 1 : (uint64_t)(m - w[0]);
    const uint64_t q = is_tetrahedral ? 2 : (uint64_t)(m - w[1]);
    const zc_moments moments = {figures, (zc_u128)figures * (p + q), (zc_u128)figures * p * q};
    const int64_t last = zc_min(f->last_scale, (block->first + block->cells - 1) / m);
    for (int64_t t = (block->first - 1) / m + 1; t <= last; t++)
        zc_add_moments(zc_cell(block, t * m - block->first), moments,
                       is_tetrahedral ? 1 : (uint64_t)t);
}

static void add_to_cells(const family *f, void *context)
{
    const zc_axial_table *const table = context;
    const zc_grid *const grid = &table->request->grid;
    const int64_t *const depths = f->extent.depths;
    if (depths[0] == depths[1] || zc_joins_images(grid)) {
        add_multiples(table, f, zc_least_grid(grid, &f->extent), f->figures);
        return;
    }
    for (uint32_t copy = 0; copy < 2; copy++)
        add_multiples(table, f, depths[copy], f->figures / 2);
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
                    &table->request->grid,
                    {{last, last, last}},
                    first,
                    add_to_cells,
                    table};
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
    for (; table->block.first + table->counts.n <= grid; zc_next_count(&table->counts)) {
        if (table->counts.n == table->block.cells && !next_block(table))
            return false;
        table->fitting += zc_moments_in(zc_cell(&table->block, table->counts.n)).count;
    }
    const zc_request *const request = table->request;
    const bool in_sixths = zc_is_tetrahedral(&request->grid) && !request->grid.up_to;
    const uint32_t divisor = request->sequence->divisor * (in_sixths ? 6 : 1);
    zc_mpz_set_wide(value, request->grid.up_to ? zc_wide_from(table->fitting)
                                               : table->counts.difference[0]);
    if (divisor > 1)
        mpz_divexact_ui(value, value, divisor);
    return true;
}
