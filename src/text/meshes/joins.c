#include "text/meshes/joins.h"

uint32_t zc_root_of(zc_mesh *mesh, uint32_t vertex)
{
    zc_mesh_vertex *const vertices = mesh->vertices;
    for (; vertices[vertex].parent != vertex; vertex = vertices[vertex].parent)
        vertices[vertex].parent = vertices[vertices[vertex].parent].parent;
    return vertex;
}

bool zc_join_vertices(zc_mesh *mesh, uint32_t a, uint32_t b)
{
    mesh->vertices[a].is_used = mesh->vertices[b].is_used = true;
    a = zc_root_of(mesh, a);
    b = zc_root_of(mesh, b);
    mesh->vertices[a > b ? a : b].parent = a > b ? b : a;
    return a != b;
}

bool zc_include_position(zc_figure *figure, const zc_mesh_vertex *vertex)
{
    int64_t x[3];
    for (uint32_t i = 0; i < 3; i++)
        x[i] = (vertex->x[i].halves + (vertex->x[i].halves & 1)) / 2;
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        if (memcmp(figure->vertices[k], x, sizeof x) == 0)
            return true;
    if (figure->vertex_count == 8)
        return false;
    memcpy(figure->vertices[figure->vertex_count++], x, sizeof x);
    return true;
}
