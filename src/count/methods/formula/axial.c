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
 * edge (m, n, 0) for m, n >= 1. The grid's measure says how many first fit each N.
 */
#include <stdlib.h>
#include <string.h>

#include "arith/factor.h"
#include "count/methods/formula/formula.h"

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
    family found = {zc_extent_from(zc_sorted(zc_widths_times(widths, shape->stretch))),
                    zc_counted_apart(w->grid, images * shape->copies), INT64_MAX};
    if (!zc_fits(w->room, found.extent.widths))
        return;
    const zc_measure *const measure = w->grid->kind->measure;
    if (measure->find_extent)
        measure->find_extent(&found.extent, w->grid, shape,
                             &(zc_frame){{{{x, y, 0}}, {{0, 0, h}}, {{-y, x, 0}}}});
    w->visit(&found, w->context);
}

/* The turned squares normal to an axis, by the least grid that holds them. */
static bool walk_flat_squares(const walk *w)
{
    for (int64_t t = zc_max(w->first_grid, 2); t <= w->room.along[1]; t++) {
        if (!zc_goes_on(w->pace, 1))
            return false;
        const int64_t pairs = w->grid->kind->measure->level_squares(t); /* (m, n) */
        const family found = {
            {{{0, t, t}}, 1, {t, t}},
            (uint64_t)(w->grid->up_to->joins_images ? (pairs + 1) / 2 : 3 * pairs),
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

static bool walk_families(walk w, const zc_request *request)
{
    w.span /= request->sequence->shapes;
    for (uint32_t i = 0; zc_nth_shape(request, i); i++, w.fraction += w.span)
        if (!walk_shape(&w, zc_nth_shape(request, i), request->job.orientation))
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
    const zc_u128 places = sum->grid->kind->measure->sixths_at_scales(sum->grid, &f->extent,
                                                                      (zc_range){1, f->last_scale});
    sum->sixths = zc_wide_add(sum->sixths, zc_wide_times(zc_wide_from(places), f->figures));
}

static zc_status count(mpz_t value, const zc_request *request, zc_pace *pace)
{
    total sum = {&request->grid};
    if (!walk_families((walk){pace, 0, 1, sum.grid, request->room, 0, add_places, &sum}, request))
        return ZC_CANCELLED;
    zc_set_sixths(value, request, sum.sixths);
    return ZC_OK;
}

/* ---- A table: its histogram is made a block at a time, each by a walk of its own ---- */

enum { BLOCKS = 16, LEAST_BLOCK = 1 << 14 };

struct zc_axial_terms {
    const zc_request *request;
    zc_pace *pace;
    zc_histogram block;
    zc_readout counts; /* within the block */
    mp_limb_t limbs[];
};

/* At the scale t the figures first fit the grid t m. */
static void add_multiples(const zc_axial_terms *table, const family *f, int64_t m, uint64_t figures)
{
    const zc_histogram *const block = &table->block;
    const int64_t *const w = f->extent.widths.along;
    const uint64_t p = (uint64_t)(m - w[0]), q = (uint64_t)(m - w[1]);
    const zc_moments moments = {figures, (zc_u128)figures * (p + q), (zc_u128)figures * p * q};
    const int64_t last = zc_min(f->last_scale, (block->first + block->cells - 1) / m);
    for (int64_t t = (block->first - 1) / m + 1; t <= last; t++)
        if (block->cell_size == ZC_COUNT_CELL)
            *zc_cell(block, t * m - block->first) += figures;
        else
            zc_add_moments(zc_cell(block, t * m - block->first), moments, (uint64_t)t);
}

static void add_to_cells(const family *f, void *context)
{
    const zc_axial_terms *const table = context;
    const int64_t *const grids = f->extent.grids;
    if (grids[0] == grids[1] || table->request->grid.up_to->joins_images) {
        add_multiples(table, f, zc_least_grid(&f->extent), f->figures);
        return;
    }
    for (uint32_t copy = 0; copy < 2; copy++)
        add_multiples(table, f, grids[copy], f->figures / 2);
}

static int64_t cells_of_a_block(const zc_request *request)
{
    const int64_t n = request->room.along[2];
    return zc_min(n, zc_max(n / BLOCKS + 1, LEAST_BLOCK));
}

static bool next_block(zc_axial_terms *table)
{
    zc_histogram *const block = &table->block;
    const int64_t n = table->request->room.along[2], first = block->first + block->cells;
    const int64_t last = zc_min(first + cells_of_a_block(table->request) - 1, n);
    block->first = first;
    block->cells = last - first + 1;
    memset(block->limbs, 0, (size_t)block->cells * block->cell_size * sizeof(mp_limb_t));
    table->counts.n = 0;
    const walk w = {table->pace,
                    (double)first / (double)n,
                    (double)(last - first) / (double)n,
                    &table->request->grid,
                    {{last, last, last}},
                    first,
                    add_to_cells,
                    table};
    return walk_families(w, table->request);
}

static size_t bytes_of_table(const zc_request *request)
{
    return sizeof(zc_axial_terms) +
           (size_t)cells_of_a_block(request) * zc_cell_size_for(request) * sizeof(mp_limb_t);
}

zc_axial_terms *zc_axial_terms_new(const zc_request *request, zc_pace *pace)
{
    zc_axial_terms *const table = malloc(bytes_of_table(request));
    if (table)
        *table = (zc_axial_terms){request,
                                  pace,
                                  {table->limbs, zc_cell_size_for(request), 1, 1},
                                  {&table->block, zc_counts_once(request)}};
    return table;
}

bool zc_axial_term(mpz_t value, zc_axial_terms *table, uint64_t n)
{
    const zc_sequence *const sequence = table->request->sequence;
    const int64_t size = (int64_t)zc_size_at(sequence, n);
    for (; table->block.first + table->counts.n <= size; zc_next_count(&table->counts))
        if (table->counts.n == table->block.cells && !next_block(table))
            return false;
    zc_mpz_set_wide(value, table->counts.difference[0]);
    if (sequence->divisor > 1)
        mpz_divexact_ui(value, value, sequence->divisor);
    return true;
}

static zc_status give_table(const zc_request *request, zc_pace *pace, const zc_sink *sink)
{
    zc_axial_terms *const table = zc_axial_terms_new(request, pace);
    if (!table)
        return ZC_NO_MEMORY;
    mpz_t value;
    mpz_init(value);
    bool going = true;
    for (uint64_t n = request->job.first; n <= request->job.last && going; n++) {
        going = zc_axial_term(value, table, n) && zc_give_term(sink, request, n, value);
        pace->progress = NULL; /* as for any table, the progress ends at its first term */
    }
    mpz_clear(value);
    free(table);
    return going ? ZC_OK : ZC_CANCELLED;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)kernel;
    if (request->job.is_table)
        return (zc_u128)request->grid.size * 50;
    const int64_t side = request->room.along[zc_is_solid(shape) ? 0 : 1];
    return request->job.orientation == ZC_ALIGNED ? 0 : (zc_u128)side * 5;
}

const zc_algorithm zc_axial = {cost, count, give_table, bytes_of_table};
