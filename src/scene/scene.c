/* What a picture or mesh of figures shows. */
#include <stdlib.h>
#include <string.h>

#include "array.h"
#include "base/error.h"
#include "scene/board.h"
#include "scene/caption.h"
#include "scene/framing.h"
#include "scene/options.h"
#include "scene/palette.h"
#include "scene/tiling.h"

/* A vertex as one figure or path gives it. */
typedef struct {
    int64_t at[3];
    size_t figure;
    char name[8];
} corner;

/* How much the scene had once a figure or path was added. */
typedef struct {
    size_t figures, tilings, paths, corners;
} extent;

typedef struct {
    zc_scene shown; /* first, so that the caller's pointer is one to this */
    zc_drawing wanted;
    uint32_t caption_words;
    size_t given, corner_count, figure_capacity, tiling_capacity;
    zc_inspector *inspector;

    /* Of a picture */
    corner corners[ZC_MOST_VERTICES];
    extent extents[ZC_MAX_IN_PICTURE + 1];
    zc_points paths[ZC_MAX_IN_PICTURE];
    int64_t along_paths[ZC_MOST_VERTICES][3];
    zc_scene *panels;
} draft;

zc_status zc_scene_new(zc_scene **scene, const zc_drawing *drawing, zc_error *error)
{
    *scene = NULL;
    const zc_drawing wanted = *drawing;
    uint32_t caption_words = 0;
    zc_status status = zc_read_caption(&caption_words, wanted.caption, error);
    if (status == ZC_OK)
        status = zc_check_drawing(&wanted, error);
    if (status != ZC_OK)
        return status;
    draft *const d = calloc(1, sizeof *d);
    if (!d)
        return zc_out_of_memory(error);
    d->wanted = wanted;
    d->caption_words = caption_words;
    d->shown = (zc_scene){.labels = wanted.labels,
                          .bounds = EMPTY_BOUNDS,
                          .upward = {0, 0, 1},
                          .paths = d->paths,
                          .each = wanted.each,
                          .plain = wanted.plain,
                          .mono = wanted.mono,
                          .columns = wanted.columns,
                          .width = wanted.has_width ? wanted.width : 0,
                          .colour_count = PALETTE_SIZE,
                          .colours = palette_colours};
    d->inspector = zc_inspector_new();
    if (!d->inspector || (wanted.board && !zc_take_pegs(&d->shown.pegs, wanted.board))) {
        zc_scene_free(&d->shown);
        return zc_out_of_memory(error);
    }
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
    free(scene->pegs.at);
    free(((draft *)scene)->panels);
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

static zc_status check_room(const draft *d, bool is_path, size_t points, zc_error *error)
{
    if (d->wanted.blank)
        return zc_fail(error, ZC_INVALID, "a blank board takes no figures");
    if (is_path && d->wanted.is_mesh)
        return zc_fail(error, ZC_INVALID,
                       "a mesh has only regular figures; --as-given needs a picture");
    if (is_path ? d->shown.figure_count > 0 : d->shown.path_count > 0)
        return zc_fail(error, ZC_INVALID, "a scene has figures or paths, but not both");
    if (d->given == (d->wanted.is_mesh ? ZC_MAX_IN_MESH : ZC_MAX_IN_PICTURE))
        return zc_fail(
            error, ZC_LIMIT,
            "too many figures: the limit is %d in a picture and %d in a mesh; try a sample",
            ZC_MAX_IN_PICTURE, ZC_MAX_IN_MESH);
    return is_path ? zc_check_limit(d->corner_count + points, ZC_MOST_VERTICES,
                                    "the points of a picture", error)
                   : ZC_OK;
}

/* Ends the adding of a figure or path. `at` and `names`, which may be NULL, have a row a point. */
static void add_corners(draft *d, size_t count, const int64_t *at, const char *names)
{
    const zc_scene *const s = &d->shown;
    d->given++;
    if (d->wanted.is_mesh)
        return;
    const extent before = d->extents[d->given - 1];
    for (size_t k = 0; k < count; k++) {
        corner *const c = &d->corners[d->corner_count++];
        c->figure = before.figures + before.paths;
        memcpy(c->at, at + 3 * k, sizeof c->at);
        if (names)
            memcpy(c->name, names + k * sizeof c->name, sizeof c->name - 1);
    }
    d->extents[d->given] =
        (extent){s->figure_count, s->tiling_count, s->path_count, d->corner_count};
}

zc_status zc_scene_add(zc_scene *scene, const zc_figure *given, const char (*names)[8],
                       zc_error *error)
{
    draft *const d = (draft *)scene;
    zc_figure figure = *given, tetrahedra[2];
    zc_status status = check_room(d, false, 0, error);
    if (status == ZC_OK)
        status = zc_recognise(&figure, error);
    if (status == ZC_OK)
        status = add(d, &figure, given, error);
    if (status == ZC_OK && d->wanted.tetrahedra && figure.shape == ZC_CUBES) {
        d->shown.bare_cubes = true;
        status = zc_tetrahedra_in(tetrahedra, &figure, error);
        for (uint32_t i = 0; i < 2 && status == ZC_OK; i++)
            status = add(d, &tetrahedra[i], &tetrahedra[i], error);
    }
    if (status == ZC_OK)
        add_corners(d, given->vertex_count, (const int64_t *)given->vertices, (const char *)names);
    return status;
}

static zc_status add_path(draft *d, const zc_points *path, zc_error *error)
{
    zc_scene *const scene = &d->shown;
    zc_status status = check_room(d, true, path->count, error);
    if (status == ZC_OK)
        status = zc_check_coordinates((const int64_t *)path->at, 3 * path->count, error);
    if (status != ZC_OK)
        return status;
    d->paths[scene->path_count++] =
        (zc_points){path->count, memcpy(d->along_paths + d->corner_count, path->at,
                                        path->count * sizeof *path->at)};
    for (size_t k = 0; k < path->count; k++)
        widen(&scene->bounds, path->at[k]);
    add_corners(d, path->count, (const int64_t *)path->at, (const char *)path->names);
    return ZC_OK;
}

static size_t end_of_line(const zc_points *points, size_t start)
{
    size_t end = start + 1;
    while (end < points->count && points->lines[end] == points->lines[start])
        end++;
    return end;
}

zc_status zc_scene_add_path(zc_scene *scene, const zc_points *path, zc_error *error)
{
    if (path->count == 0)
        return zc_fail(error, ZC_INVALID, "there are no points to draw");
    bool by_lines = path->lines;
    for (size_t start = 0; by_lines && start < path->count; start = end_of_line(path, start))
        by_lines = end_of_line(path, start) > start + 1;
    zc_status status = ZC_OK;
    for (size_t start = 0, end; start < path->count && status == ZC_OK; start = end) {
        end = by_lines ? end_of_line(path, start) : path->count;
        const zc_points piece = {end - start, path->at + start,
                                 path->names ? path->names + start : NULL};
        status = add_path((draft *)scene, &piece, error);
    }
    return status;
}

/* ---- The whole ---- */

static int by_place(const void *first, const void *second)
{
    const zc_vertex *const a = first, *const b = second;
    const int order = compare_places(a->at, b->at);
    return order != 0 ? order : (a->at > b->at) - (a->at < b->at);
}

/* Where figures share a vertex, each may have its own name for it. */
static void join_names(zc_vertex *vertex, const char *name)
{
    const size_t used = strlen(vertex->name), length = strlen(name);
    for (const char *at = vertex->name; *at; at += strcspn(at, ","), at += strspn(at, ", "))
        if (strcspn(at, ",") == length && strncmp(at, name, length) == 0)
            return;
    if (length > 0 && used + 2 + length < sizeof vertex->name)
        stpcpy(stpcpy(vertex->name + used, used > 0 ? ", " : ""), name);
}

/* Of what was added between two extents, into s->vertices. */
static void find_vertices(zc_scene *s, const draft *d, extent from, extent to)
{
    zc_vertex *const all = s->vertices;
    const size_t count = to.corners - from.corners;
    for (size_t i = 0; i < count; i++) {
        const corner *const c = &d->corners[from.corners + i];
        all[i] = (zc_vertex){c->at, c->figure - from.figures - from.paths};
        memcpy(all[i].name, c->name, sizeof c->name);
    }
    qsort(all, count, sizeof *all, by_place);
    s->vertex_count = 0;
    for (size_t i = 0; i < count; i++)
        if (i == 0 || compare_places(all[i].at, all[s->vertex_count - 1].at) != 0)
            all[s->vertex_count++] = all[i];
        else
            join_names(&all[s->vertex_count - 1], all[i].name);
}

/* Their vertices follow those of the whole. */
static void cut_into_panels(draft *d)
{
    for (size_t i = 0; i < d->given; i++) {
        const extent from = d->extents[i], to = d->extents[i + 1];
        zc_scene *const s = &d->panels[i];
        *s = d->shown;
        s->figure_count = to.figures - from.figures;
        s->tiling_count = to.tilings - from.tilings;
        s->path_count = to.paths - from.paths;
        s->figures = s->figure_count > 0 ? s->figures + from.figures : NULL;
        s->tilings = s->tiling_count > 0 ? s->tilings + from.tilings : NULL;
        s->paths += from.paths;
        s->vertices += d->corner_count + from.corners;
        s->bare_cubes = s->figure_count > 1;
        s->panel_count = 1;
        find_vertices(s, d, from, to);
    }
}

static zc_status finish_picture(draft *d, const zc_options *options, zc_error *error)
{
    zc_scene *const s = &d->shown;
    s->panel_count = s->each && d->given > 0 ? d->given : 1;
    s->vertices = calloc(2 * d->corner_count + 1, sizeof *s->vertices);
    d->panels = calloc(s->panel_count, sizeof *d->panels);
    if (!s->vertices || !d->panels)
        return zc_out_of_memory(error);
    find_vertices(s, d, d->extents[0], d->extents[d->given]);
    zc_status status = zc_check_limit(s->panel_count * s->pegs.count, ZC_MOST_PEGS,
                                      "the pegs of all boards", error);
    if (status == ZC_OK && s->labels && s->panel_count == 1)
        status = zc_check_limit(s->vertex_count, ZC_MAX_LABELS, "the labels of a picture", error);
    if (status == ZC_OK)
        status = zc_choose_grid(s, &d->wanted, options, error);
    if (status != ZC_OK)
        return status;
    s->azimuth = d->wanted.azimuth;
    s->elevation = d->wanted.elevation;
    if (!d->wanted.has_view)
        zc_choose_view(s);
    if (s->panel_count > 1)
        cut_into_panels(d);
    return zc_write_captions(s, s->panel_count > 1 ? d->panels : s, d->caption_words, error);
}

zc_status zc_scene_finish(zc_scene *scene, const zc_options *options, zc_error *error)
{
    draft *const d = (draft *)scene;
    const zc_status status = zc_check_contents(&d->wanted, scene, options, error);
    return status != ZC_OK || d->wanted.is_mesh ? status : finish_picture(d, options, error);
}

const zc_scene *zc_scene_panel(const zc_scene *scene, size_t index)
{
    if (index >= scene->panel_count)
        return NULL;
    return scene->panel_count > 1 ? &((const draft *)scene)->panels[index] : scene;
}
