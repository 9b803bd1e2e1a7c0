/* PLY: a header that lists elements and their properties, then a line or some bytes for each. */
#include "array.h"
#include "text/meshes/formats.h"

enum { MOST_ELEMENTS = 16, MOST_PROPERTIES = 64 };

/* The first three are the axes. */
typedef enum { X, Y, Z, OTHER, OTHER_LIST, FACE, END_OF_EDGE } role;

typedef struct {
    role role;
    zc_scalar length, type; /* a list has a length; in a text, neither has a size */
} property;

typedef struct {
    uint64_t count;
    bool is_vertex;
    property properties[MOST_PROPERTIES];
    uint32_t property_count, axes;
} element;

typedef struct {
    element elements[MOST_ELEMENTS];
    uint32_t count;
    bool is_binary, is_big_endian;
} header;

/* ---- The header ---- */

static zc_scalar type_named(const header *h, zc_mesh *mesh, zc_span name)
{
    static const struct {
        const char *names;
        zc_scalar_kind kind;
        uint32_t size;
    } types[] = {{" char int8 ", ZC_SIGNED, 1},    {" uchar uint8 ", ZC_UNSIGNED, 1},
                 {" short int16 ", ZC_SIGNED, 2},  {" ushort uint16 ", ZC_UNSIGNED, 2},
                 {" int int32 ", ZC_SIGNED, 4},    {" uint uint32 ", ZC_UNSIGNED, 4},
                 {" int64 ", ZC_SIGNED, 8},        {" uint64 ", ZC_UNSIGNED, 8},
                 {" float float32 ", ZC_FLOAT, 4}, {" double float64 ", ZC_FLOAT, 8}};
    for (size_t i = 0; h->is_binary && i < ZC_LENGTH(types); i++)
        if (zc_is_among(name, types[i].names))
            return (zc_scalar){types[i].kind, types[i].size, h->is_big_endian};
    if (h->is_binary)
        zc_refuse(mesh->source, "'%.*s' is not a type of PLY", ZC_SHOWN(name));
    return (zc_scalar){0};
}

static bool take_property(header *h, zc_mesh *mesh)
{
    element *const e = &h->elements[h->count - 1];
    const zc_span first = zc_mesh_word(mesh);
    const bool is_list = zc_is_among(first, " list ");
    const zc_scalar length = type_named(h, mesh, is_list ? zc_mesh_word(mesh) : first);
    const zc_scalar type = is_list ? type_named(h, mesh, zc_mesh_word(mesh)) : length;
    const zc_span name = zc_mesh_word(mesh);
    role kind = is_list ? OTHER_LIST : OTHER;
    if (is_list && zc_is_among(name, " vertex_indices vertex_index "))
        kind = FACE;
    else if (!is_list && zc_is_among(name, " vertex1 vertex2 "))
        kind = END_OF_EDGE;
    else if (!is_list && e->is_vertex && zc_is_among(name, " x y z "))
        kind = (role)((*name.start | 0x20) - 'x');
    if (name.length == 0 || e->property_count == MOST_PROPERTIES ||
        (kind <= Z && e->axes >> kind & 1))
        return false;
    e->axes |= kind <= Z ? 1U << kind : 0;
    e->properties[e->property_count++] = (property){kind, length, type};
    return true;
}

static bool take_header_line(header *h, zc_mesh *mesh, zc_span keyword)
{
    if (zc_is_among(keyword, " format ")) {
        const zc_span format = zc_mesh_word(mesh);
        h->is_big_endian = zc_is_among(format, " binary_big_endian ");
        h->is_binary = h->is_big_endian || zc_is_among(format, " binary_little_endian ");
        return (h->is_binary ? h->count == 0 : zc_is_among(format, " ascii ")) &&
               zc_take_real(mesh);
    }
    if (zc_is_among(keyword, " element ") && h->count < MOST_ELEMENTS) {
        element *const e = &h->elements[h->count++];
        e->is_vertex = zc_is_among(zc_mesh_word(mesh), " vertex ");
        if (zc_take_count(mesh, &e->count) && e->is_vertex)
            zc_check_mesh_size(mesh, mesh->promised += e->count);
        return true;
    }
    return zc_is_among(keyword, " property ") && h->count > 0 && take_property(h, mesh);
}

static void read_header(header *h, zc_mesh *mesh)
{
    while (zc_need_mesh_line(mesh, "ASCII header")) {
        const zc_span keyword = zc_mesh_word(mesh);
        if (zc_is_among(keyword, " comment obj_info ")) {
            zc_take_comment(mesh, mesh->at);
            continue;
        }
        const bool ends = zc_is_among(keyword, " end_header ");
        if (!(ends || take_header_line(h, mesh, keyword)) || zc_mesh_word(mesh).length > 0)
            zc_refuse(mesh->source, "this is not understood in the header of a PLY file");
        if (ends)
            return;
    }
}

/* ---- Elements ---- */

static void take_coordinate(zc_mesh *mesh, zc_scalar type, zc_coordinate *coordinate)
{
    double value = 0;
    const char *fault = NULL;
    if (type.size == 0)
        zc_take_coordinate(mesh, coordinate);
    else if (zc_take_stored_real(mesh, type, &value))
        fault = zc_convert_coordinate(coordinate, value, type);
    if (fault)
        zc_refuse(mesh->source, "'%.17g' %s", value, fault);
}

static void read_element(const element *e, zc_mesh *mesh)
{
    zc_coordinate x[3] = {{0}};
    uint64_t corners = 0, index = 0;
    for (const property *p = e->properties; p < e->properties + e->property_count; p++) {
        uint64_t length = 1;
        if (p->role == FACE || p->role == OTHER_LIST)
            zc_take_stored_count(mesh, p->length, &length);
        for (; length > 0 && !mesh->source->stopped; length--)
            if (p->role <= Z)
                take_coordinate(mesh, p->type, &x[p->role]);
            else if (p->role == OTHER || p->role == OTHER_LIST)
                zc_take_stored_real(mesh, p->type, &(double){0});
            else if (zc_take_stored_count(mesh, p->type, &index))
                zc_add_corner(mesh, index, corners++ == 0);
    }
    if (!mesh->source->stopped)
        zc_check_fields(mesh, &(size_t){0}, zc_take_reals(mesh));
    if (e->is_vertex && e->axes != 7 && e->axes != 3)
        zc_refuse(mesh->source, "the header gives a vertex no properties x, y and z");
    if (e->is_vertex)
        zc_add_mesh_vertex(mesh, x);
}

void zc_read_ply(zc_mesh *mesh)
{
    zc_source *const source = mesh->source;
    header h = {0};
    read_header(&h, mesh);
    if (h.is_binary) {
        source->counted = "element";
        source->line_number = 0;
    }
    for (const element *e = h.elements; e < h.elements + h.count; e++)
        for (uint64_t i = 0; i < e->count && !source->stopped; i++) {
            source->line_number += h.is_binary;
            if (h.is_binary && e->property_count == 0)
                zc_refuse(source, "the header gives this element no properties");
            else if (h.is_binary || zc_need_mesh_line(mesh, "elements"))
                read_element(e, mesh);
        }
    source->line_number += h.is_binary;
    if (h.is_binary ? zc_next_bytes(source, &(uint8_t){0}, 1) : zc_next_mesh_line(mesh))
        zc_refuse(source, "this is more than the header of the PLY file counts");
}
