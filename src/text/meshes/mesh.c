#include "text/meshes/mesh.h"

#include <inttypes.h>
#include <math.h>

#include "array.h"
#include "geometry/own_meshes.h"

#define MOST_CORNERS (10 * ZC_MAX_MESH)

void zc_note_mesh(zc_mesh *mesh, zc_mesh_note note, uint64_t line)
{
    static const char *const texts[] = {
        [ZC_WELDED] = "faces that have their own copies of the vertices are taken for the one "
                      "figure that they close; to keep them apart, name them as objects in OBJ",
        [ZC_ROUNDED] = "coordinates that are off by a float's rounding are taken as exact",
        [ZC_MOVED] = "a figure with half-integer coordinates is moved onto the lattice, by adding "
                     "1/2 to each of those"};
    if (!(mesh->notes >> note & 1))
        zc_say(mesh->source, ZC_OK, line, "%s", texts[note]);
    mesh->notes |= 1U << note;
}

/* ---- Words ---- */

zc_span zc_mesh_word(zc_mesh *mesh)
{
    const char *const start = zc_past_spaces(mesh->at);
    for (mesh->at = start; *mesh->at && !zc_is_in(*mesh->at, " \t#");)
        mesh->at++;
    return zc_between(start, mesh->at);
}

void zc_take_comment(zc_mesh *mesh, const char *comment)
{
    mesh->is_own = mesh->is_own || strcmp(zc_past_spaces(comment), ZC_MESH_SIGNATURE) == 0;
}

bool zc_next_mesh_line(zc_mesh *mesh)
{
    while (zc_next_line(mesh->source)) {
        mesh->at = zc_past_spaces(mesh->source->line);
        if (*mesh->at && *mesh->at != '#')
            return true;
        zc_take_comment(mesh, mesh->at + (*mesh->at == '#'));
    }
    mesh->at = "";
    return false;
}

bool zc_need_mesh_line(zc_mesh *mesh, const char *wanted)
{
    if (!zc_next_mesh_line(mesh))
        zc_refuse(mesh->source, "the file ends here, before all of its %s", wanted);
    return !mesh->source->stopped;
}

static bool check_word(zc_mesh *mesh, zc_span word, const char *fault)
{
    if (word.length == 0)
        zc_refuse(mesh->source, "a number is missing at the end of the line");
    else if (fault)
        zc_refuse(mesh->source, "'%.*s' %s", ZC_SHOWN(word), fault);
    return !mesh->source->stopped;
}

bool zc_take_coordinate(zc_mesh *mesh, zc_coordinate *coordinate)
{
    const zc_span word = zc_mesh_word(mesh);
    return check_word(mesh, word, zc_parse_coordinate(coordinate, word));
}

bool zc_take_count(zc_mesh *mesh, uint64_t *count)
{
    const zc_span word = zc_mesh_word(mesh);
    return check_word(mesh, word,
                      zc_parse_count(count, word) ? NULL : "is not a count or an index");
}

bool zc_take_real(zc_mesh *mesh)
{
    const zc_span word = zc_mesh_word(mesh);
    const zc_span bare = zc_trimmed(word, "+-");

    /* Windows once wrote them as 1.#QNAN0 and -1.#IND00. */
    if (zc_is_among(bare, " 1. ") && *mesh->at == '#' && zc_is_in(mesh->at[1], "IQS"))
        mesh->at += strcspn(mesh->at, " \t");
    const bool is_real =
        zc_is_among(bare, " nan nan(ind) nan(snan) inf infinity ") ||
        (zc_starts_number(word.start) && zc_trimmed(word, "0123456789+-.eE").length == 0);
    return check_word(mesh, word, is_real ? NULL : "is not a number");
}

bool zc_take_stored_real(zc_mesh *mesh, zc_scalar type, double *value)
{
    uint8_t bytes[8];
    if (type.size == 0)
        return zc_take_real(mesh);
    if (zc_next_bytes(mesh->source, bytes, type.size))
        *value = zc_scalar_value(type, bytes);
    else
        zc_refuse(mesh->source, "the file ends here, before all of its elements");
    return !mesh->source->stopped;
}

bool zc_take_stored_count(zc_mesh *mesh, zc_scalar type, uint64_t *count)
{
    double value = 0;
    if (type.size == 0)
        return zc_take_count(mesh, count);
    if (zc_take_stored_real(mesh, type, &value) && value >= 0 && value < 1e18 &&
        value == trunc(value))
        *count = (uint64_t)value;
    else
        zc_refuse(mesh->source, "'%.9g' is not a count or an index", value);
    return !mesh->source->stopped;
}

size_t zc_take_reals(zc_mesh *mesh)
{
    size_t count = 0;
    while (*zc_past_spaces(mesh->at) && *zc_past_spaces(mesh->at) != '#' && zc_take_real(mesh))
        count++;
    return count;
}

void zc_check_fields(zc_mesh *mesh, size_t *norm, size_t fields)
{
    *norm = *norm == SIZE_MAX ? fields : *norm;
    if (fields != *norm)
        zc_refuse(mesh->source,
                  "this line has %s numbers than the others of its kind, or than the header says",
                  fields > *norm ? "more" : "fewer");
}

/* ---- Vertices and faces ---- */

/* As zc_grow, but a failure stops the source. */
static void *grown(zc_mesh *mesh, void *items, size_t *capacity, size_t count, size_t item_size)
{
    void *const result = mesh->source->stopped ? NULL : zc_grow(items, capacity, count, item_size);
    if (!result)
        zc_stop_for_memory(mesh->source);
    return result;
}

void zc_check_mesh_size(zc_mesh *mesh, uint64_t vertices)
{
    if (mesh->grouping->gathering)
        zc_check_point_count(mesh->source, mesh->source->line_number, vertices);
    if (vertices > ZC_MAX_MESH)
        zc_stop(mesh->source, ZC_LIMIT, mesh->source->line_number,
                "the mesh passes the limit of %" PRIu64 " vertices", ZC_MAX_MESH);
}

void zc_add_mesh_vertex(zc_mesh *mesh, const zc_coordinate x[3])
{
    zc_check_mesh_size(mesh, mesh->count + 1);
    zc_mesh_vertex *const vertices =
        grown(mesh, mesh->vertices, &mesh->capacity, mesh->count, sizeof *vertices);
    if (!vertices)
        return;
    mesh->vertices = vertices;
    vertices[mesh->count] = (zc_mesh_vertex){{x[0], x[1], x[2]},
                                             mesh->source->line_number,
                                             (uint32_t)mesh->count,
                                             .starts_object = mesh->starts_object};
    mesh->count++;
    for (uint32_t i = 0; i < 3; i++)
        mesh->has_doubles = mesh->has_doubles || x[i].precision == ZC_FINE;
    mesh->starts_object = false;
}

void zc_take_vertex(zc_mesh *mesh)
{
    zc_coordinate x[3];
    if (zc_take_coordinate(mesh, &x[0]) && zc_take_coordinate(mesh, &x[1]) &&
        zc_take_coordinate(mesh, &x[2]))
        zc_add_mesh_vertex(mesh, x);
}

void zc_add_corner(zc_mesh *mesh, uint64_t index, bool starts_face)
{
    if (index >= mesh->count && index >= mesh->promised)
        zc_refuse(mesh->source, "an index is of no vertex; there are %zu%s",
                  mesh->promised ? mesh->promised : mesh->count,
                  mesh->promised ? "" : " before this line");
    if (mesh->corner_count == MOST_CORNERS)
        zc_stop(mesh->source, ZC_LIMIT, mesh->source->line_number,
                "the faces pass the limit of %" PRIu64 " corners", MOST_CORNERS);
    zc_mesh_face *const faces =
        grown(mesh, mesh->faces, &mesh->face_capacity, mesh->face_count, sizeof *faces);
    mesh->faces = faces ? faces : mesh->faces;
    uint32_t *const corners =
        grown(mesh, mesh->corners, &mesh->corner_capacity, mesh->corner_count, sizeof *corners);
    mesh->corners = corners ? corners : mesh->corners;
    if (!faces || !corners)
        return;
    if (starts_face)
        faces[mesh->face_count++] = (zc_mesh_face){mesh->object, (uint32_t)mesh->corner_count};
    faces[mesh->face_count - 1].count++;
    corners[mesh->corner_count++] = (uint32_t)index;
}
