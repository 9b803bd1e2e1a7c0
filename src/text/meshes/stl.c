/* STL: triangles that each spell out a normal and three vertices. As text they stand between
 * "solid" and "endsolid"; as bytes, each has 50, after a header and their number. */
#include <inttypes.h>

#include "geometry/own_meshes.h"
#include "text/meshes/formats.h"

static void add_triangle(zc_mesh *mesh)
{
    for (uint32_t k = 0; k < 3; k++)
        zc_add_corner(mesh, mesh->count - 3 + k, k == 0);
}

/* ---- Text ---- */

static void need_word(zc_mesh *mesh, zc_span word, const char *wanted)
{
    if (!zc_is_among(word, wanted))
        zc_refuse(mesh->source, "an STL file has%shere, and not '%.*s'", wanted, ZC_SHOWN(word));
}

static zc_span next_keyword(zc_mesh *mesh)
{
    const zc_span rest = zc_mesh_word(mesh);
    if (rest.length > 0)
        zc_refuse(mesh->source, "'%.*s' is not understood in an STL file", ZC_SHOWN(rest));
    zc_need_mesh_line(mesh, "facets and 'endsolid'");
    return zc_mesh_word(mesh);
}

static void read_facet(zc_mesh *mesh)
{
    need_word(mesh, zc_mesh_word(mesh), " normal ");
    mesh->at = ""; /* which the vertices imply, and which may be left out or NaN */
    need_word(mesh, next_keyword(mesh), " outer ");
    need_word(mesh, zc_mesh_word(mesh), " loop ");
    for (uint32_t k = 0; k < 3; k++) {
        need_word(mesh, next_keyword(mesh), " vertex ");
        zc_take_vertex(mesh);
    }
    add_triangle(mesh);
    need_word(mesh, next_keyword(mesh), " endloop ");
    need_word(mesh, next_keyword(mesh), " endfacet ");
}

static void read_text(zc_mesh *mesh)
{
    do {
        need_word(mesh, zc_mesh_word(mesh), " solid ");
        mesh->at = ""; /* its name */
        mesh->object++;
        zc_span word;
        while (zc_is_among(word = next_keyword(mesh), " facet "))
            read_facet(mesh);
        need_word(mesh, word, " endsolid ");
    } while (zc_next_mesh_line(mesh));
}

/* ---- Bytes ---- */

/* Returns what is wrong with `*value`, or NULL. */
static const char *add_record(zc_mesh *mesh, const uint8_t *record, double *value)
{
    const zc_scalar type = {ZC_FLOAT, 4};
    zc_coordinate x[3];
    for (size_t i = 0; i < 9; i++) {
        *value = zc_scalar_value(type, record + 4 * (3 + i));
        const char *const fault = zc_convert_coordinate(&x[i % 3], *value, type);
        if (fault)
            return fault;
        if (i % 3 == 2)
            zc_add_mesh_vertex(mesh, x);
    }
    add_triangle(mesh);
    return NULL;
}

/* Only its length shows that a file is STL at all, so a wrong length is the first thing to say. */
static void read_bytes(zc_mesh *mesh)
{
    zc_source *const source = mesh->source;
    uint8_t bytes[ZC_STL_HEAD] = {0};
    zc_next_bytes(source, bytes, ZC_STL_HEAD);
    mesh->is_own = memcmp(bytes, ZC_STL_SIGNATURE, strlen(ZC_STL_SIGNATURE)) == 0;
    const uint64_t count = (uint64_t)zc_scalar_value((zc_scalar){ZC_UNSIGNED, 4}, bytes + 80);
    const char *fault = NULL;
    double value = 0;
    uint64_t found = 0;
    source->counted = "triangle";
    for (; found < count && zc_next_bytes(source, bytes, 50); found++) {
        source->line_number = fault ? source->line_number : found + 1;
        zc_check_mesh_size(mesh, 3 * (found + 1));
        if (!fault && 3 * count <= ZC_MAX_MESH)
            fault = add_record(mesh, bytes, &value);
    }
    if (found < count || zc_next_bytes(source, bytes, 1))
        zc_refuse_at(source, 0,
                     "%s is not text, and is too %s for binary STL with the %" PRIu64
                     " triangles that its header counts; save it again, or as plain text or CSV",
                     source->name, found < count ? "short" : "long", count);
    if (fault)
        zc_refuse(source, "'%.9g' %s", value, fault);
}

void zc_read_stl(zc_mesh *mesh)
{
    (mesh->source->is_binary_stl ? read_bytes : read_text)(mesh);
}
