#include "scene/outline.h"

#include <string.h>

#include "array.h"
#include "scene/paper.h"

static void add_edge(zc_outline *outline, uint32_t from, uint32_t to)
{
    outline->edges[outline->edge_count][0] = from;
    outline->edges[outline->edge_count++][1] = to;
}

/* Around the corners; or around a pyramid's foot, and from its top. */
static void join_corners(zc_outline *outline, bool has_top)
{
    for (uint32_t k = has_top; k < outline->corner_count; k++) {
        if (has_top)
            add_edge(outline, 0, k);
        add_edge(outline, k, k + 1 < outline->corner_count ? k + 1 : has_top);
    }
}

/* Those of the grid, or if that is NULL those with the sum. They come in lexicographic order. */
static bool put_pegs(zc_scene *s, zc_bounds box, const zc_grid *grid, int64_t sum)
{
    for (uint32_t i = 0; i < 3; i++)
        if (box.high[i] - box.low[i] > traits_of(s->paper).most_span)
            return true;
    size_t capacity = 0;
    int64_t p[3];
    for (p[0] = box.low[0]; p[0] <= box.high[0]; p[0]++)
        for (p[1] = box.low[1]; p[1] <= box.high[1]; p[1]++)
            for (p[2] = box.low[2]; p[2] <= box.high[2]; p[2]++) {
                if (grid ? !grid->kind->measure->holds(grid, zc_vector_from(p)) : sum_of(p) != sum)
                    continue;
                int64_t(*const all)[3] = zc_grow(s->pegs.at, &capacity, s->pegs.count, sizeof p);
                if (!all)
                    return false;
                s->pegs.at = all;
                memcpy(all[s->pegs.count++], p, sizeof p);
            }
    return true;
}

/* From the middle of its foot to its top. */
static void stand_upright(zc_scene *s, const zc_grid_kind *kind)
{
    zc_vector up = {{0}};
    for (uint32_t k = 1; k < kind->corner_count; k++)
        up = zc_add(
            up, zc_subtract(zc_vector_from(kind->corners[0]), zc_vector_from(kind->corners[k])));
    zc_vector_store(s->upward, zc_divide(up, zc_content(up)));
}

bool zc_outline_grid(zc_scene *s, const zc_grid *grid)
{
    const zc_grid_kind *const kind = grid->kind;
    zc_outline *const outline = &s->outline;
    zc_bounds box = EMPTY_BOUNDS;
    outline->corner_count = kind->corner_count;
    for (uint32_t k = 0; k < kind->corner_count; k++) {
        zc_vector_store(outline->corners[k],
                        zc_times(zc_vector_from(kind->corners[k]), grid->size));
        widen(&box, outline->corners[k]);
    }
    join_corners(outline, s->paper == ZC_PAPER_STACK);
    if (s->paper == ZC_PAPER_STACK)
        stand_upright(s, kind);
    return put_pegs(s, box, grid, 0);
}

bool zc_outline_section(zc_scene *s, int64_t sum)
{
    const zc_bounds given = s->grid;
    zc_bounds box;
    for (uint32_t i = 0; i < 3; i++) {
        box.low[i] = zc_max(given.low[i], sum - sum_of(given.high) + given.high[i]);
        box.high[i] = zc_min(given.high[i], sum - sum_of(given.low) + given.low[i]);
    }

    /* In that least box, a corner has one coordinate at its greatest and another at its least. */
    static const uint8_t around[6][2] = {{0, 2}, {1, 2}, {1, 0}, {2, 0}, {2, 1}, {0, 1}};
    zc_outline *const outline = &s->outline;
    for (uint32_t k = 0; k < ZC_LENGTH(around); k++) {
        const uint32_t greatest = around[k][0], least = around[k][1], n = outline->corner_count;
        int64_t *const corner = outline->corners[n];
        corner[greatest] = box.high[greatest];
        corner[least] = box.low[least];
        corner[3 - greatest - least] = sum - corner[greatest] - corner[least];
        outline->corner_count += n == 0 || (compare_places(corner, outline->corners[n - 1]) != 0 &&
                                            compare_places(corner, outline->corners[0]) != 0);
    }
    join_corners(outline, false);
    return put_pegs(s, box, NULL, sum);
}
