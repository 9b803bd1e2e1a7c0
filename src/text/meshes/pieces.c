#include "text/meshes/pieces.h"

#include <math.h>
#include <stdlib.h>

#include "text/meshes/joins.h"
#include "text/meshes/weld.h"

static void join_unused(zc_mesh *mesh)
{
    uint32_t first = UINT32_MAX;
    for (uint32_t i = 0; i < mesh->count; i++) {
        zc_mesh_vertex *const vertex = &mesh->vertices[i];
        first = vertex->starts_object ? UINT32_MAX : first;
        if (!vertex->is_used) {
            first = first == UINT32_MAX ? i : first;
            vertex->parent = first;
        }
    }
}

/* Along each axis, all of a figure's coordinates are whole, or all are half-integers. */
static void check_vertex(zc_mesh *mesh, const zc_mesh_vertex *vertex, const zc_mesh_vertex *first,
                         double tolerance)
{
    for (uint32_t i = 0; i < 3; i++) {
        const bool is_mixed = (vertex->x[i].halves ^ first->x[i].halves) & 1;
        const zc_mesh_vertex *const odd = is_mixed && first->x[i].halves & 1 ? first : vertex;
        if (is_mixed || fabs((double)vertex->x[i].error) > tolerance)
            zc_refuse_at(mesh->source, odd->line, "'%.*g' " ZC_NOT_WHOLE,
                         odd->x[i].error != 0 ? 10 : 17,
                         (double)odd->x[i].halves / 2 + (double)odd->x[i].error);
        if (vertex->x[i].precision == ZC_COARSE && !mesh->has_doubles)
            zc_refuse_at(
                mesh->source, vertex->line,
                "'%.17g' may have been rounded: floats do not hold every integer of this size; "
                "save the mesh with doubles, or with plain integers",
                (double)vertex->x[i].halves / 2);
    }
}

static void note_vertex(zc_mesh *mesh, const zc_mesh_vertex *vertex)
{
    for (const zc_coordinate *x = vertex->x; x < vertex->x + 3; x++) {
        if (x->error != 0)
            zc_note_mesh(mesh, ZC_ROUNDED, vertex->line);
        if (x->halves & 1)
            zc_note_mesh(mesh, ZC_MOVED, vertex->line);
    }
}

static const zc_mesh_vertex *next_of(const zc_mesh *mesh, const zc_mesh_vertex *vertex)
{
    return vertex->next ? &mesh->vertices[vertex->next] : NULL;
}

static void hand_over(zc_mesh *mesh, const zc_mesh_vertex *root)
{
    zc_figure figure = {0};
    bool fits = true;
    int64_t size = 0, width = 0;
    for (const zc_mesh_vertex *v = root; v; v = next_of(mesh, v)) {
        fits = fits && zc_include_position(&figure, v);
        for (uint32_t i = 0; i < 3; i++) {
            size = zc_max(size, llabs(v->x[i].halves));
            width = zc_max(width, llabs(v->x[i].halves - root->x[i].halves));
        }
    }
    for (const zc_mesh_vertex *v = root; v; v = next_of(mesh, v))
        check_vertex(mesh, v, root, zc_leeway((double)size / 2, (double)width / 2));
    for (const zc_mesh_vertex *v = root; v; v = next_of(mesh, v))
        note_vertex(mesh, v);
    if (fits)
        zc_add_vertices(mesh->grouping, &figure, root->line);
    else
        zc_say(mesh->source, ZC_NO, root->line,
               "not a regular figure: the mesh that starts here has more than 8 vertices");
}

/* Points are not moved onto the lattice, since they need not be one body. */
static void gather_vertices(zc_mesh *mesh)
{
    for (const zc_mesh_vertex *v = mesh->vertices; v < mesh->vertices + mesh->count; v++) {
        const int64_t at[3] = {v->x[0].halves / 2, v->x[1].halves / 2, v->x[2].halves / 2};
        const int64_t size = zc_max(llabs(at[0]), zc_max(llabs(at[1]), llabs(at[2])));
        check_vertex(mesh, v, &(zc_mesh_vertex){0}, zc_leeway((double)size, HUGE_VAL));
        note_vertex(mesh, v);
        zc_gather_point(mesh->grouping->gathering, at, "", v->line);
    }
}

static void hand_over_all(zc_mesh *mesh)
{
    zc_mesh_vertex *const vertices = mesh->vertices;
    for (size_t f = 0; f < mesh->face_count; f++) {
        const uint32_t *const corners = &mesh->corners[mesh->faces[f].start];
        for (uint32_t k = 0; k < mesh->faces[f].count; k++)
            zc_join_vertices(mesh, corners[0], corners[k]);
    }
    zc_weld(mesh);
    join_unused(mesh);
    for (uint32_t i = (uint32_t)mesh->count; i-- > 0;) {
        const uint32_t root = zc_root_of(mesh, i);
        if (root != i) {
            vertices[i].next = vertices[root].next;
            vertices[root].next = i;
        }
    }
    for (uint32_t i = 0; i < mesh->count && !mesh->source->stopped; i++)
        if (vertices[i].parent == i)
            hand_over(mesh, &vertices[i]);
}

void zc_end_mesh(zc_mesh *mesh)
{
    if (mesh->source->stopped || mesh->count == 0)
        return;
    (mesh->grouping->gathering ? gather_vertices : hand_over_all)(mesh);
    mesh->count = mesh->face_count = mesh->corner_count = 0;
    mesh->is_own = mesh->has_doubles = false;
}
