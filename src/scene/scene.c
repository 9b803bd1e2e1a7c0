/* What a picture or mesh of figures shows, and what its options mean. */
#include "scene/scene.h"

#include <stdlib.h>
#include <string.h>

#include "array.h"
#include "base/error.h"

typedef struct {
    zc_scene shown; /* first, so that the caller's pointer is one to this */
    zc_drawing wanted;
    size_t given, figure_capacity, tiling_capacity;
    zc_inspector *inspector;
} draft;

static void note(const draft *d, const char *message)
{
    if (d->wanted.on_note)
        d->wanted.on_note(&(zc_note){ZC_OK, 0, message}, d->wanted.note_context);
}

static zc_status check_drawing(const zc_drawing *wanted, zc_error *error)
{
    if (wanted->size < offsetof(zc_drawing, note_context) + sizeof(void *))
        return zc_fail(error, ZC_INVALID, "the drawing does not have its size");
    if (wanted->has_view && !(isfinite(wanted->azimuth) && fabs(wanted->elevation) <= 90))
        return zc_fail(error, ZC_INVALID,
                       "a view is AZIMUTH,ELEVATION in degrees; the elevation is from -90 to 90");
    if (wanted->is_mesh && wanted->tessellation)
        return zc_fail(error, ZC_INVALID,
                       "a mesh has only the figures; a tessellation needs a picture");
    for (uint32_t i = 0; i < 3 && wanted->has_grid && !wanted->is_mesh; i++)
        if (wanted->grid.n[i] > (uint64_t)ZC_MAX_COORDINATE)
            return zc_fail(error, ZC_LIMIT, "the grid is past the limit of 10^15 for a coordinate");
    return ZC_OK;
}

zc_status zc_scene_new(zc_scene **scene, const zc_drawing *drawing, zc_error *error)
{
    *scene = NULL;
    const zc_status status = check_drawing(drawing, error);
    if (status != ZC_OK)
        return status;
    draft *const d = calloc(1, sizeof *d);
    if (!d || !(d->inspector = zc_inspector_new())) {
        free(d);
        return zc_out_of_memory(error);
    }
    memcpy(&d->wanted, drawing, drawing->size < sizeof *drawing ? drawing->size : sizeof *drawing);
    d->shown = (zc_scene){.labels = drawing->labels, .bounds = EMPTY_BOUNDS};
    *scene = &d->shown;
    return ZC_OK;
}

void zc_scene_free(zc_scene *scene)
{
    if (!scene)
        return;
    for (size_t i = 0; i < scene->tiling_count; i++)
        free(scene->tilings[i].lines);
    free(scene->tilings);
    free(scene->figures);
    free(scene->vertices);
    zc_inspector_free(((draft *)scene)->inspector);
    free(scene);
}

/* ---- Figures ---- */

static zc_status add_tiling(draft *d, const zc_figure *figure, const zc_figure *given,
                            zc_error *error)
{
    zc_scene *const s = &d->shown;
    zc_tiling *const all = zc_grow(s->tilings, &d->tiling_capacity, s->tiling_count, sizeof *all);
    if (!all)
        return zc_out_of_memory(error);
    s->tilings = all;
    const zc_status status = zc_tile(&all[s->tiling_count], figure, given, d->inspector, error);
    if (status != ZC_OK)
        return status == ZC_NO ? ZC_OK : status;
    const zc_tiling *const latest = &all[s->tiling_count++];
    for (size_t i = 0; i < 2 * latest->line_count; i++)
        widen(&s->bounds, latest->lines[i / 2][i % 2]);
    return ZC_OK;
}

static zc_status add(draft *d, const zc_figure *figure, const zc_figure *given, zc_error *error)
{
    zc_scene *const s = &d->shown;
    zc_figure *const all = zc_grow(s->figures, &d->figure_capacity, s->figure_count, sizeof *all);
    if (!all)
        return zc_out_of_memory(error);
    s->figures = all;
    all[s->figure_count++] = *figure;
    widen_to_figure(&s->bounds, figure);
    return d->wanted.tessellation ? add_tiling(d, figure, given, error) : ZC_OK;
}

zc_status zc_scene_add(zc_scene *scene, const zc_figure *given, zc_error *error)
{
    draft *const d = (draft *)scene;
    if (d->given++ == (d->wanted.is_mesh ? ZC_MAX_IN_MESH : ZC_MAX_IN_PICTURE))
        return zc_fail(
            error, ZC_LIMIT,
            "too many figures: the limit is %d in a picture and %d in a mesh; try a sample",
            ZC_MAX_IN_PICTURE, ZC_MAX_IN_MESH);
    zc_figure figure = *given, tetrahedra[2];
    zc_status status = zc_recognise(&figure, error);
    if (status == ZC_OK)
        status = add(d, &figure, given, error);
    if (status != ZC_OK || !d->wanted.tetrahedra || figure.shape != ZC_CUBES)
        return status;
    scene->bare_cubes = true;
    status = zc_tetrahedra_in(tetrahedra, &figure, error);
    for (uint32_t i = 0; i < 2 && status == ZC_OK; i++)
        status = add(d, &tetrahedra[i], &tetrahedra[i], error);
    return status;
}

/* ---- The whole ---- */

static int by_place(const void *first, const void *second)
{
    const zc_vertex *const a = first, *const b = second;
    for (uint32_t i = 0; i < 3; i++)
        if (a->at[i] != b->at[i])
            return a->at[i] < b->at[i] ? -1 : 1;
    return (a->figure > b->figure) - (a->figure < b->figure);
}

static bool find_vertices(zc_scene *s)
{
    zc_vertex *const all = s->vertices = calloc(8 * s->figure_count, sizeof *all);
    if (!all)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < s->figure_count; i++)
        for (uint32_t k = 0; k < s->figures[i].vertex_count; k++)
            all[count++] = (zc_vertex){s->figures[i].vertices[k], i};
    qsort(all, count, sizeof *all, by_place);
    for (size_t i = 0; i < count; i++)
        if (i == 0 || memcmp(all[i].at, all[s->vertex_count - 1].at, sizeof(int64_t[3])) != 0)
            all[s->vertex_count++] = all[i];
    return true;
}

static zc_bounds choose_grid(const draft *d)
{
    if (!d->wanted.has_grid)
        return zc_grid_for(d->shown.bounds);
    const uint64_t *const n = d->wanted.grid.n;
    const zc_bounds given = {{0, 0, 0}, {(int64_t)n[0], (int64_t)n[1], (int64_t)n[2]}};
    zc_bounds grid = given;
    widen(&grid, d->shown.bounds.low);
    widen(&grid, d->shown.bounds.high);
    if (memcmp(&grid, &given, sizeof grid) != 0)
        note(d, "the figures reach outside the grid, so a larger one is shown");
    return grid;
}

zc_status zc_scene_finish(zc_scene *scene, zc_error *error)
{
    const draft *const d = (draft *)scene;
    const zc_drawing *const wanted = &d->wanted;
    if (scene->figure_count == 0)
        return zc_fail(error, ZC_INVALID, "there are no figures to draw");
    if (wanted->tessellation && scene->tiling_count == 0)
        return zc_fail(error, ZC_INVALID,
                       "a tessellation needs a triangle, a hexagon or a tetrahedron");
    if (wanted->tetrahedra && !scene->bare_cubes)
        note(d, "the option tetrahedra is ignored: none of the figures is a cube");
    if (wanted->is_mesh && wanted->has_grid)
        note(d, "--grid is ignored: a mesh has only the figures");
    if (wanted->is_mesh && wanted->labels)
        note(d, "--labels is ignored: a mesh has only the figures");
    if (wanted->is_mesh && wanted->has_view)
        note(d, "--view is ignored: a mesh has only the figures");
    if (wanted->is_mesh)
        return ZC_OK;
    if (!find_vertices(scene))
        return zc_out_of_memory(error);
    scene->grid = choose_grid(d);
    scene->azimuth = wanted->azimuth;
    scene->elevation = wanted->elevation;
    if (!wanted->has_view)
        zc_choose_view(scene);
    return ZC_OK;
}
