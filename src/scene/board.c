#include "scene/board.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/options.h"
#include "scene/outline.h"
#include "scene/paper.h"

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

/* ---- Boards ---- */

bool zc_take_pegs(zc_points *pegs, const zc_points *board)
{
    pegs->layout = board->layout;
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

bool zc_is_peg(const zc_points *pegs, const int64_t p[3])
{
    return bsearch(p, pegs->at, pegs->count, sizeof *pegs->at, by_place);
}

static void note_strays(const zc_scene *s, const zc_options *options)
{
    size_t strays = 0;
    for (size_t i = 0; i < s->vertex_count; i++)
        strays += !zc_is_peg(&s->pegs, s->vertices[i].at);
    if (strays > 0)
        zc_warn(options, "the figures reach outside the board, with %zu of their %zu vertices",
                strays, s->vertex_count);
}

/* ---- A grid that is asked for ---- */

static bool holds_vertices(const zc_grid *grid, const zc_scene *s)
{
    for (size_t i = 0; i < s->vertex_count; i++)
        if (!grid->kind->measure->holds(grid, zc_vector_from(s->vertices[i].at)))
            return false;
    return true;
}

/* The least N from 1 that holds the vertices, if any does. A plane that moves with N leaves no
 * choice, and any other grid holds the smaller ones. */
static uint64_t least_size(const zc_scene *s, zc_within within)
{
    const zc_grid_kind *const kind = zc_grid_kind_of(within);
    if (zc_unit_level(kind) != 0) {
        const zc_i128 level = zc_dot(zc_vector_from(kind->normal), zc_vector_from(s->vertices->at));
        return (uint64_t)zc_max((int64_t)level / zc_unit_level(kind), 1);
    }
    uint64_t least = 1;
    for (uint64_t most = 3 * ZC_MAX_COORDINATE; least < most;) {
        const uint64_t n = (least + most) / 2;
        const zc_grid grid = zc_grid_of(within, ZC_UP_TO_NOTHING, (zc_box){{n, n, n}});
        if (holds_vertices(&grid, s))
            most = n;
        else
            least = n + 1;
    }
    return least;
}

/* One that is a box is spelt so. */
static zc_grid grid_asked_for(const zc_scene *s, const zc_drawing *wanted)
{
    const uint64_t n = wanted->has_grid ? 0 : least_size(s, wanted->within);
    zc_box box = wanted->has_grid ? wanted->grid : (zc_box){{n, n, n}};
    zc_within within = wanted->within;
    zc_respell_grid(&within, &box, NULL);
    return zc_grid_of(within, ZC_UP_TO_NOTHING, box);
}

static zc_status refuse_outside(const zc_scene *s, const zc_drawing *wanted, const zc_grid *grid,
                                zc_error *error)
{
    const int64_t level = zc_unit_level(grid->kind) * grid->size;
    if (level != 0)
        return zc_fail(error, ZC_INVALID,
                       "the figures reach outside the grid, the %s %jd in the plane %s = %jd; %s",
                       grid->kind->name, (intmax_t)grid->size, grid->kind->plane, (intmax_t)level,
                       wanted->has_grid ? "give their own --grid, or none" : "leave out --within");
    return zc_fail(error, ZC_INVALID, "the %s outside the grid; %s",
                   wanted->board         ? "board or the figures reach"
                   : s->tiling_count > 0 ? "figures or their tiles reach"
                                         : "figures reach",
                   wanted->has_grid ? "give a larger --grid, or none" : "leave out --within");
}

/* A box must hold all that is shown, and an outline only the vertices. */
static zc_status take_grid(zc_scene *s, const zc_drawing *wanted, zc_bounds held, zc_error *error)
{
    const zc_grid grid = grid_asked_for(s, wanted);
    if (grid.size == 0 && s->figure_count == 0)
        return zc_fail(error, ZC_INVALID, "a grid of one point is too small to draw");
    zc_bounds box = {{0, 0, 0}};
    widen(&box, grid.sides.along);
    s->grid = box;
    if (held.low[0] <= held.high[0]) {
        widen(&s->grid, held.low);
        widen(&s->grid, held.high);
    }
    s->paper = zc_grid_kind_of(wanted->within)->paper;
    if (grid.kind->may_be_box ? memcmp(&s->grid, &box, sizeof box) != 0 : !holds_vertices(&grid, s))
        return refuse_outside(s, wanted, &grid, error);
    if (grid.kind->may_be_box)
        return ZC_OK;
    if (!zc_outline_grid(s, &grid))
        return zc_out_of_memory(error);
    if (s->pegs.count + s->vertex_count > 0)
        return ZC_OK;
    return zc_fail(error, ZC_LIMIT, "the points of a blank %s are shown only up to the size %jd",
                   grid.kind->name,
                   (intmax_t)(traits_of(s->paper).most_span / grid.kind->sides[0]));
}

/* ---- The paper ---- */

/* A staggered board has it, and so has anything else in such a plane, unless a grid, a view or
 * layers ask for space. A line across an axis is in many planes, and keeps its squared paper. */
static bool suits_isometric(const zc_scene *s, const zc_drawing *wanted, const zc_bounds *held)
{
    if (s->pegs.layout != ZC_LAYOUT_STAGGERED &&
        (wanted->has_grid || wanted->has_view || s->pegs.layout == ZC_LAYOUT_LAYERS ||
         flat_axis(held) < 3))
        return false;
    const int64_t sum = sum_of(s->pegs.count > 0 ? s->pegs.at[0] : s->vertices->at);
    size_t off = 0;
    for (size_t i = 0; i < s->pegs.count; i++)
        off += sum_of(s->pegs.at[i]) != sum;
    for (size_t i = 0; i < s->vertex_count; i++)
        off += sum_of(s->vertices[i].at) != sum;
    return off == 0;
}

zc_status zc_choose_grid(zc_scene *s, const zc_drawing *wanted, const zc_options *options,
                         zc_error *error)
{
    zc_bounds held = s->bounds;
    for (size_t i = 0; i < s->pegs.count; i++)
        widen(&held, s->pegs.at[i]);
    zc_status status = ZC_OK;
    if (wanted->has_grid || wanted->within)
        status = take_grid(s, wanted, held, error);
    else /* a board in layers gets no empty ones */
        s->grid =
            s->pegs.layout == ZC_LAYOUT_LAYERS && flat_axis(&held) == 3 ? held : grid_for(held);
    if (status != ZC_OK)
        return status;
    if (!wanted->within && suits_isometric(s, wanted, &held)) {
        s->paper = ZC_PAPER_ISOMETRIC;
        if (!wanted->board && !zc_outline_section(s, sum_of(s->vertices->at)))
            return zc_out_of_memory(error);
    }
    if (s->paper == ZC_PAPER_WALLS && flat_axis(&s->grid) < 3)
        s->paper = ZC_PAPER_SQUARED;
    s->has_axes = traits_of(s->paper).has_axes;
    if (wanted->board)
        note_strays(s, options);
    return ZC_OK;
}
