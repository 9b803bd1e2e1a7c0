#include "scene/board.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/options.h"
#include "scene/bounds.h"

/* Of a stack whose points are shown; it then has 286. */
enum { MOST_LAYERS = 10 };

/* A grid from the origin for bounds that suit one, and otherwise those bounds. A line or a point
 * gets a plane to lie in. */
static zc_bounds grid_for(zc_bounds box)
{
    const uint32_t level = flat_axis(&box);
    int64_t least = 0, m = 0, widest = 0, lowest_top = INT64_MAX;
    for (uint32_t i = 0; i < 3; i++) {
        if (i == level)
            continue;
        box.high[i] += box.high[i] == box.low[i];
        least = box.low[i] < least ? box.low[i] : least;
        m = box.high[i] > m ? box.high[i] : m;
        widest = box.high[i] - box.low[i] > widest ? box.high[i] - box.low[i] : widest;
        lowest_top = box.high[i] < lowest_top ? box.high[i] : lowest_top;
    }
    if (least < 0 || m > 2 * widest + 1)
        return box;
    if (level == 3)
        return m <= 2 * lowest_top + 1 ? (zc_bounds){{0, 0, 0}, {m, m, m}} : box;
    box.low[(level + 1) % 3] = box.low[(level + 2) % 3] = 0;
    return box;
}

static int by_place(const void *first, const void *second)
{
    return compare_places(first, second);
}

/* ---- A square, or a stack of cannonballs ---- */

/* The least N of such a grid that could hold the point. */
static int64_t size_needed(zc_within within, const int64_t p[3])
{
    if (within == ZC_WITHIN_TETRAHEDRON)
        return (p[0] + p[1] + p[2] + 1) / 2;
    return p[0] > p[1] ? p[0] : p[1];
}

static bool is_in_stack(const int64_t p[3], int64_t n)
{
    const int64_t sum = p[0] + p[1] + p[2];
    return sum % 2 == 0 && sum <= 2 * n && 2 * p[0] <= sum && 2 * p[1] <= sum && 2 * p[2] <= sum;
}

static bool pile_up(zc_scene *s)
{
    const int64_t n = s->stack_size;
    s->pegs.at = calloc((size_t)((n + 1) * (n + 2) * (n + 3) / 6), sizeof *s->pegs.at);
    for (int64_t a = 0; a <= n && s->pegs.at; a++)
        for (int64_t b = 0; a + b <= n; b++)
            for (int64_t c = 0; a + b + c <= n; c++)
                memcpy(s->pegs.at[s->pegs.count++], (int64_t[3]){b + c, a + c, a + b},
                       sizeof *s->pegs.at);
    return s->pegs.at;
}

static zc_bounds grid_asked_for(const zc_scene *s, const zc_drawing *wanted)
{
    zc_bounds grid = {{0, 0, 0}, {1, 1, 1}};
    for (uint32_t i = 0; i < 3; i++) {
        for (size_t k = 0; k < s->vertex_count; k++) {
            const int64_t needed = size_needed(wanted->within, s->vertices[k].at);
            grid.high[i] = needed > grid.high[i] ? needed : grid.high[i];
        }
        grid.high[i] = wanted->has_grid ? (int64_t)wanted->grid.n[i] : grid.high[i];
    }
    grid.high[2] = wanted->within == ZC_WITHIN_SQUARE ? 0 : grid.high[2];
    return grid;
}

/* ---- Any board ---- */

bool zc_take_pegs(zc_points *pegs, const zc_points *board)
{
    pegs->at = calloc(board->count, sizeof *pegs->at);
    if (!pegs->at)
        return false;
    memcpy(pegs->at, board->at, board->count * sizeof *pegs->at);
    qsort(pegs->at, board->count, sizeof *pegs->at, by_place);
    for (size_t i = 0; i < board->count; i++)
        if (i == 0 || compare_places(pegs->at[i], pegs->at[pegs->count - 1]) != 0)
            memmove(pegs->at[pegs->count++], pegs->at[i], sizeof *pegs->at);
    return true;
}

static size_t count_strays(const zc_scene *s)
{
    size_t strays = 0;
    for (const zc_vertex *v = s->vertices; v < s->vertices + s->vertex_count; v++)
        if (s->within == ZC_WITHIN_TETRAHEDRON)
            strays += !is_in_stack(v->at, s->stack_size);
        else if (s->pegs.count > 0)
            strays += !bsearch(v->at, s->pegs.at, s->pegs.count, sizeof *s->pegs.at, by_place);
    return strays;
}

zc_status zc_choose_grid(zc_scene *s, const zc_drawing *wanted, const zc_options *options,
                         zc_error *error)
{
    zc_bounds held = s->bounds;
    for (size_t i = 0; i < s->pegs.count; i++)
        widen(&held, s->pegs.at[i]);
    const bool is_asked = wanted->has_grid || wanted->within != ZC_WITHIN_CUBE;
    const zc_bounds grid = s->grid = is_asked ? grid_asked_for(s, wanted) : grid_for(held);
    if (is_asked && compare_places(grid.low, grid.high) == 0 && s->figure_count == 0)
        return zc_fail(error, ZC_INVALID, "a grid of one point is too small to draw");
    if (held.low[0] <= held.high[0]) {
        widen(&s->grid, held.low);
        widen(&s->grid, held.high);
    }
    const bool is_stack = wanted->within == ZC_WITHIN_TETRAHEDRON;
    s->stack_size = is_stack ? grid.high[0] : 0;
    if (is_stack && s->stack_size <= MOST_LAYERS && !pile_up(s))
        return zc_out_of_memory(error);
    if (is_stack && s->stack_size > MOST_LAYERS && s->vertex_count == 0)
        return zc_fail(error, ZC_LIMIT,
                       "the points of a blank stack are shown only up to the size %d", MOST_LAYERS);
    const size_t strays = count_strays(s);
    if (is_stack ? strays > 0 : memcmp(&s->grid, &grid, sizeof grid) != 0)
        return zc_fail(error, ZC_INVALID, "the %s outside the grid; %s",
                       wanted->board         ? "board or the figures reach"
                       : s->tiling_count > 0 ? "figures or their tiles reach"
                                             : "figures reach",
                       wanted->has_grid ? "give a larger --grid, or none" : "leave out --within");
    if (strays > 0)
        zc_warn(options, "the figures reach outside the board, with %zu of their %zu vertices",
                strays, s->vertex_count);
    return ZC_OK;
}
