#include "text/meshes/weld.h"

#include <stdlib.h>

#include "geometry/vector.h"
#include "text/meshes/joins.h"

/* The most faces of a solid; and of those that might bound it, which keeps the time linear. */
enum { MOST_FACES = 12, MOST_TRIED = 256 };

/* A face's leader is the first face of its figure, or one of these. */
#define FREE UINT32_MAX
#define SETTLED (UINT32_MAX - 1)

typedef struct {
    uint64_t key;
    uint32_t face, way;
} entry;

static const zc_mesh_vertex *corner_of(const zc_mesh *mesh, uint32_t face, uint32_t k)
{
    return &mesh->vertices[mesh->corners[mesh->faces[face].start + k]];
}

static bool include_face(zc_figure *figure, const zc_mesh *mesh, uint32_t face)
{
    for (uint32_t k = 0; k < mesh->faces[face].count; k++)
        if (!zc_include_position(figure, corner_of(mesh, face, k)))
            return false;
    return true;
}

/* Tells objects apart, and figures that are moved onto the lattice in different ways. */
static uint64_t family_of(const zc_mesh *mesh, uint32_t face)
{
    const zc_coordinate *const x = corner_of(mesh, face, 0)->x;
    return mesh->faces[face].object << 3 |
           (uint64_t)((x[0].halves & 1) << 2 | (x[1].halves & 1) << 1 | (x[2].halves & 1));
}

/* ---- Closing a figure ---- */

/* The number of that vertex, or the count if it is none. */
static uint32_t place_in(const zc_figure *figure, const int64_t x[3])
{
    uint32_t k = 0;
    while (k < figure->vertex_count &&
           memcmp(figure->vertices[k], x, sizeof *figure->vertices) != 0)
        k++;
    return k;
}

/* A bit for each side, of one face of the figure, along which the mesh's face runs. */
static uint32_t sides_of(const zc_figure *figure, const zc_surface *surface, const zc_mesh *mesh,
                         uint32_t face)
{
    zc_figure own = {0};
    include_face(&own, mesh, face);
    uint32_t corners = 0;
    for (uint32_t j = 0; j < own.vertex_count; j++)
        corners |= 1U << place_in(figure, own.vertices[j]);
    for (uint32_t f = 0; f < surface->face_count; f++) {
        const zc_face *const whole = &surface->faces[f];
        uint32_t sides = 0, shared = 0;
        for (uint32_t k = 0; k < whole->vertex_count; k++) {
            const uint32_t is_corner = corners >> whole->vertices[k] & 1;
            shared += is_corner;
            sides |= (is_corner & corners >> whole->vertices[(k + 1) % whole->vertex_count]) << k;
        }
        if (shared == mesh->faces[face].count)
            return sides << 4 * f;
    }
    return 0;
}

/* Keeps those of the faces that cover the figure once, and returns how many; 0 if they do not. */
static uint32_t cover(zc_figure figure, const zc_mesh *mesh, uint32_t *faces, uint32_t count)
{
    zc_surface surface;
    if (zc_recognise(&figure, NULL) != ZC_OK || zc_surface_of(&surface, &figure, NULL) != ZC_OK)
        return 0;
    uint32_t covered = 0, kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t sides = sides_of(&figure, &surface, mesh, faces[i]);
        if (sides != 0 && !(sides & covered) &&
            family_of(mesh, faces[i]) == family_of(mesh, *faces)) {
            covered |= sides;
            faces[kept++] = faces[i];
        }
    }
    const uint32_t wanted = surface.face_count * surface.faces->vertex_count;
    return (uint32_t)__builtin_popcount(covered) == wanted ? kept : 0;
}

static void join_faces(zc_mesh *mesh, uint32_t a, uint32_t b)
{
    if (zc_join_vertices(mesh, mesh->corners[mesh->faces[a].start],
                         mesh->corners[mesh->faces[b].start]) &&
        !mesh->is_own)
        zc_note_mesh(mesh, ZC_WELDED, corner_of(mesh, a, 0)->line);
}

/* ---- Runs ---- */

/* On v vertices, a polygon has v - 2 triangles. A solid has 2v - 4, and so has a polygon that is
 * given with its back. */
typedef enum { OF_POLYGON, OF_BOTH_SIDES, OF_SOLID } run_kind;

/* Whether the faces are just those that zcubes writes for the figure, whole or as triangles. */
static bool is_as_written(zc_figure figure, const zc_mesh *mesh, uint32_t first, uint32_t count)
{
    zc_surface surface;
    const bool is_whole = mesh->faces[first].count > 3;
    bool is_so = zc_recognise(&figure, NULL) == ZC_OK &&
                 zc_surface_of(&surface, &figure, NULL) == ZC_OK &&
                 count == (is_whole ? surface.face_count : surface.triangle_count);
    for (uint32_t i = 0; i < count && is_so; i++) {
        const uint32_t *const wanted = is_whole ? surface.faces[i].vertices : surface.triangles[i];
        zc_figure own = {0};
        include_face(&own, mesh, first + i);
        is_so = own.vertex_count == (is_whole ? surface.faces[i].vertex_count : 3);
        for (uint32_t k = 0; k < own.vertex_count && is_so; k++)
            is_so = place_in(&figure, own.vertices[k]) == wanted[k];
    }
    return is_so;
}

/* How many faces from `first` on close a figure; 0 if none do. */
static uint32_t run_at(const zc_mesh *mesh, const uint32_t *leaders, uint32_t first, run_kind kind)
{
    zc_figure figure = {0};
    uint32_t triangles = 0, faces[MOST_FACES];
    for (uint32_t count = 1, f = first; count <= MOST_FACES && f < mesh->face_count; count++, f++) {
        if (leaders[f] != FREE || family_of(mesh, f) != family_of(mesh, first) ||
            !include_face(&figure, mesh, f))
            break;
        triangles += mesh->faces[f].count - 2;
        if (count == 1 || triangles != (figure.vertex_count - 2) << (kind != OF_POLYGON))
            continue;
        for (uint32_t i = 0; i < count; i++)
            faces[i] = first + i;
        if (mesh->is_own ? is_as_written(figure, mesh, first, count)
                         : cover(figure, mesh, faces, count) >= (kind == OF_SOLID ? count : 1))
            return count;
    }
    return 0;
}

/* Another program may have turned or reordered the faces, and kept the signature. */
static bool is_all_as_written(const zc_mesh *mesh, const uint32_t *leaders)
{
    uint32_t run = 1;
    for (uint32_t f = 0; f < mesh->face_count && run > 0; f += run) {
        zc_figure alone = {0};
        run = leaders[f] == FREE ? run_at(mesh, leaders, f, OF_SOLID) : 1;
        if (run == 0)
            run = run_at(mesh, leaders, f, OF_POLYGON);
        if (run == 0)
            run = include_face(&alone, mesh, f) && is_as_written(alone, mesh, f, 1);
    }
    return run > 0;
}

/* A program that writes the backs of polygons writes them all. Otherwise a face and its double may
 * be neighbours by chance, where two solids touch. */
static bool is_all_two_sided(const zc_mesh *mesh, const uint32_t *leaders)
{
    uint32_t run = 1;
    for (uint32_t f = 0; f < mesh->face_count && run > 0; f += run)
        run = leaders[f] == FREE ? run_at(mesh, leaders, f, OF_BOTH_SIDES) : 1;
    return run > 0;
}

static void weld_runs(zc_mesh *mesh, uint32_t *leaders, run_kind kind)
{
    for (uint32_t first = 0; first < mesh->face_count; first++)
        for (uint32_t i = run_at(mesh, leaders, first, kind); i-- > 0;) {
            join_faces(mesh, first, first + i);
            leaders[first + i] = SETTLED;
        }
}

/* ---- Scattered faces ---- */

static void add_point(zc_figure *figure, zc_vector point)
{
    zc_vector_store(figure->vertices[figure->vertex_count++], point);
}

/* A solid that the face might bound. Bit 0 of `way` puts it in front of the face, from where the
 * corners go anticlockwise; bit 1 asks for an octahedron. */
static bool solid_at(zc_figure *solid, const zc_mesh *mesh, uint32_t face, uint32_t way)
{
    *solid = (zc_figure){0};
    include_face(solid, mesh, face);
    for (uint32_t k = 0; k < 3 && solid->vertex_count >= 3; k++) {
        const zc_vector a = zc_vector_from(solid->vertices[k]),
                        u = zc_subtract(zc_vector_from(solid->vertices[(k + 1) % 3]), a),
                        v = zc_subtract(zc_vector_from(solid->vertices[(k + 2) % 3]), a);
        const zc_i128 square = zc_dot(u, u);
        const bool is_right = zc_dot(u, v) == 0 && way < 2;
        if (square != zc_dot(v, v) || !(is_right || 2 * zc_dot(u, v) == square))
            continue;

        /* The side of a cube is whole, and the others' is a whole multiple of sqrt 2. */
        const int64_t side = zc_exact_sqrt(is_right ? square : square / 2);
        if (side <= 0)
            return false;
        const zc_vector w = zc_divide(zc_cross(u, v), way & 1 ? side : -side);
        const zc_vector p[3] = {a, zc_add(a, u), zc_add(a, v)}, sum = zc_add(a, zc_add(p[1], p[2]));
        solid->vertex_count = is_right ? 0 : 3;
        for (uint32_t i = 0; is_right && i < 8; i++)
            add_point(solid,
                      zc_add(zc_combine(1, a, i & 1, u), zc_combine(i >> 1 & 1, v, i >> 2, w)));
        for (uint32_t i = 0; way >= 2 && i < 3; i++)
            add_point(solid, zc_subtract(zc_divide(zc_combine(2, sum, 2, w), 3), p[i]));
        if (solid->vertex_count == 3)
            add_point(solid, zc_divide(zc_combine(1, sum, 2, w), 3));
        return true;
    }
    return false;
}

static uint64_t key_of(uint64_t family, const int64_t x[3])
{
    uint64_t key = zc_mesh_hash(0, family);
    for (uint32_t i = 0; i < 3; i++)
        key = zc_mesh_hash(key, (uint64_t)x[i]);
    return key;
}

static int by_key_and_face(const void *a, const void *b)
{
    const entry *const p = a, *const q = b;
    return p->key != q->key ? zc_compare(p->key, q->key) : zc_compare(p->face, q->face);
}

/* Gives a leader to the faces of each solid. `step` is 2 to look only behind the faces, else 1. */
static void find_solids(const zc_mesh *mesh, uint32_t *leaders, entry *entries, uint32_t step)
{
    size_t count = 0;
    zc_figure solid;
    for (uint32_t f = 0; f < mesh->face_count; f++)
        for (uint32_t way = 0; way < 4 && leaders[f] == FREE && solid_at(&solid, mesh, f, way);
             way += step) {
            entries[count] = (entry){0, f, way};
            for (uint32_t k = 0; k < solid.vertex_count; k++)
                entries[count].key += key_of(family_of(mesh, f), solid.vertices[k]);
            count++;
        }
    qsort(entries, count, sizeof *entries, by_key_and_face);
    const entry *failed = NULL;
    for (const entry *e = entries; e < entries + count; e++) {
        if (leaders[e->face] != FREE || (failed && failed->key == e->key))
            continue;
        uint32_t faces[MOST_TRIED], found = 0;
        for (const entry *o = e; o < entries + count && o - e < MOST_TRIED && o->key == e->key; o++)
            if (leaders[o->face] == FREE)
                faces[found++] = o->face;
        found = found >= 4 && solid_at(&solid, mesh, e->face, e->way)
                    ? cover(solid, mesh, faces, found)
                    : 0;
        failed = found ? NULL : e;
        while (found > 0)
            leaders[faces[--found]] = e->face;
    }
}

/* A corner of a solid that a face in no solid has too, or NULL. */
static const zc_mesh_vertex *find_contact(const zc_mesh *mesh, const uint32_t *leaders,
                                          entry *entries)
{
    size_t count = 0;
    for (uint32_t f = 0; f < mesh->face_count; f++)
        for (uint32_t k = 0; leaders[f] != SETTLED && k < mesh->faces[f].count; k++) {
            const zc_coordinate *const x = corner_of(mesh, f, k)->x;
            const int64_t halves[3] = {x[0].halves, x[1].halves, x[2].halves};
            entries[count++] = (entry){key_of(mesh->faces[f].object, halves), f, k};
        }
    qsort(entries, count, sizeof *entries, by_key_and_face);
    for (const entry *e = entries + 1; e < entries + count; e++)
        if (e->key == e[-1].key && (leaders[e->face] == FREE) != (leaders[e[-1].face] == FREE))
            return corner_of(mesh, e->face, e->way);
    return NULL;
}

static void weld_scattered(zc_mesh *mesh, uint32_t *leaders)
{
    size_t free_faces = 0;
    for (uint32_t f = 0; f < mesh->face_count; f++)
        free_faces += leaders[f] == FREE;
    entry *const entries = calloc(4 * free_faces + 1, sizeof *entries);
    if (!entries) {
        zc_stop_for_memory(mesh->source);
        return;
    }
    find_solids(mesh, leaders, entries, 2);
    find_solids(mesh, leaders, entries, 1);
    const zc_mesh_vertex *const contact = find_contact(mesh, leaders, entries);
    if (contact)
        zc_refuse_at(mesh->source, contact->line,
                     "some faces close a solid, but touch others that close none, so they may be "
                     "polygons; make each figure an object in OBJ, or a solid in text STL");
    for (uint32_t f = 0; f < mesh->face_count; f++)
        if (leaders[f] < SETTLED)
            join_faces(mesh, leaders[f], f);
    free(entries);
}

/* ---- All faces ---- */

void zc_weld(zc_mesh *mesh)
{
    if (mesh->face_count < 2)
        return;
    uint32_t *const leaders = calloc(mesh->face_count, sizeof *leaders);

    /* By root: the triangles, less 2v. At -4 or more, indices have closed the piece already. */
    int32_t *const excess = calloc(mesh->count, sizeof *excess);
    if (leaders && excess) {
        for (uint32_t i = 0; i < mesh->count; i++)
            excess[zc_root_of(mesh, i)] -= 2;
        for (const zc_mesh_face *f = mesh->faces; f < mesh->faces + mesh->face_count; f++)
            excess[zc_root_of(mesh, mesh->corners[f->start])] += (int32_t)f->count - 2;
        for (uint32_t f = 0; f < mesh->face_count; f++) {
            const zc_mesh_face *const face = &mesh->faces[f];
            const bool is_open = excess[zc_root_of(mesh, mesh->corners[face->start])] < -4;
            leaders[f] = is_open && (face->count == 3 || face->count == 4) ? FREE : SETTLED;
        }
        mesh->is_own = mesh->is_own && is_all_as_written(mesh, leaders);
        weld_runs(mesh, leaders, OF_SOLID);
        if (!mesh->is_own && !is_all_two_sided(mesh, leaders))
            weld_scattered(mesh, leaders);
        weld_runs(mesh, leaders, OF_BOTH_SIDES);
        weld_runs(mesh, leaders, OF_POLYGON);
    } else {
        zc_stop_for_memory(mesh->source);
    }
    free(leaders);
    free(excess);
}
