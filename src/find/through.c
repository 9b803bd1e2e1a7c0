#include "find/through.h"

#include "array.h"

typedef struct {
    const zc_question *question;
    zc_corner_fn take;
    void *context;
    zc_corner *corners;
    size_t count, capacity;
    bool failed;
} gathering;

static int by_index(const void *a, const void *b)
{
    return zc_compare(*(const uint32_t *)a, *(const uint32_t *)b);
}

static int by_indices(const void *first, const void *second)
{
    const zc_corner *const a = first, *const b = second;
    int order = zc_compare(a->origin, b->origin);
    for (uint32_t k = 0; k < 3 && order == 0; k++)
        order = zc_compare(a->end[k], b->end[k]);
    return order;
}

/* The vertices are ascending. */
static zc_corner least_corner(const uint32_t *vertex, uint32_t count, const zc_point *points,
                              uint64_t size)
{
    zc_corner corner = {vertex[0]};
    uint32_t ends = 0;
    for (uint32_t k = 1; k < count && ends < 3; k++)
        if (zc_distance_between(points[vertex[0]], points[vertex[k]]) == size)
            corner.end[ends++] = vertex[k];
    corner.end[2] = ends < 3 ? corner.end[1] : corner.end[2];
    return corner;
}

static bool gather(const zc_corner *corner, void *context)
{
    gathering *const g = context;
    if (!corner)
        return g->take(NULL, g->context);
    const zc_question *const q = g->question;
    const uint32_t count = q->shape->vertex_count;
    zc_found found;
    if (!zc_complete(&found, corner, &q->set, zc_nth_recipe(q->shape->id), count))
        return true;
    qsort(found.vertex, count, sizeof *found.vertex, by_index);
    for (uint32_t k = 0; k < q->through_count; k++)
        if (!bsearch(&q->through[k], found.vertex, count, sizeof *found.vertex, by_index))
            return true;
    zc_corner *const grown = zc_grow(g->corners, &g->capacity, g->count, sizeof *grown);
    g->failed = !grown;
    if (!grown)
        return false;
    g->corners = grown;
    grown[g->count++] =
        least_corner(found.vertex, count, q->set.points, zc_size_of_corner(corner, &q->set));
    return true;
}

zc_status zc_find_through(zc_finder *finder, const zc_question *question, zc_corner_fn take,
                          void *context)
{
    gathering g = {question, take, context};
    const uint32_t *const through = question->through;
    bool going =
        zc_find_around(finder, through[0], through[question->through_count - 1], gather, &g);
    if (going && g.count > 0)
        qsort(g.corners, g.count, sizeof *g.corners, by_indices);
    for (size_t i = 0; i < g.count && going; i++)
        going = take(&g.corners[i], context);
    free(g.corners);
    return g.failed ? ZC_NO_MEMORY : going ? ZC_OK : ZC_CANCELLED;
}
