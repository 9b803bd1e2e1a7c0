/* Binary glTF 2.0: a header, a chunk of JSON, and a chunk of numbers.
 *
 * The figures of one colour make one object, with three arrays: vertices, triangles and edges.
 * There are no normals, so that viewers shade each face flat and the surface stays closed.
 */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "picture/meshes/writers.h"

typedef enum { VERTICES, TRIANGLES, EDGES, ARRAYS } array_kind;

enum { STYLES = PALETTE_SIZE + 1 };

/* The numbers that glTF gives to things. */
enum { LINES = 1, UNSIGNED_INT = 5125, FLOAT = 5126, ARRAY_BUFFER = 34962, INDEX_BUFFER = 34963 };

typedef struct {
    size_t style;
    size_t words[ARRAYS]; /* of 4 bytes */
    zc_bounds bounds;
} object;

typedef struct {
    object objects[STYLES];
    size_t count, bytes;
} layout;

static layout lay_out(const zc_scene *s)
{
    layout all = {0};
    for (size_t style = 0; style < STYLES; style++) {
        object o = {style, .bounds = EMPTY_BOUNDS};
        for (size_t i = 0; i < s->figure_count; i++) {
            if (style_of(s, i) != style)
                continue;
            const zc_surface surface = surface_of(&s->figures[i]);
            o.words[VERTICES] += 3 * (size_t)s->figures[i].vertex_count;
            o.words[TRIANGLES] += 3 * (size_t)surface.triangle_count;
            o.words[EDGES] += 2 * (size_t)surface.edge_count;
            widen_to_figure(&o.bounds, &s->figures[i]);
        }
        all.bytes += 4 * (o.words[VERTICES] + o.words[TRIANGLES] + o.words[EDGES]);
        if (o.words[VERTICES] > 0)
            all.objects[all.count++] = o;
    }
    return all;
}

/* ---- The JSON ---- */

/* glTF wants linear light, where the palette is sRGB. */
static void put_material(zc_bytes *json, uint32_t colour, bool see_through)
{
    zc_append_text(json, "{\"pbrMetallicRoughness\":{\"baseColorFactor\":[");
    for (uint32_t i = 0; i < 3; i++)
        zc_append_text(json, "%.4f,", pow((colour >> (16 - 8 * i) & 0xff) / 255.0, 2.2));
    zc_append_text(json,
                   "%s],\"metallicFactor\":0,\"roughnessFactor\":0.7},\"doubleSided\":true%s}",
                   see_through ? "0.1" : "1", see_through ? ",\"alphaMode\":\"BLEND\"" : "");
}

static void put_objects(zc_bytes *json, const layout *all)
{
    zc_append_text(json, "\"nodes\":[");
    for (size_t i = 0; i < all->count; i++)
        zc_append_text(json, "%s{\"name\":\"figures_%zu\",\"mesh\":%zu}", i ? "," : "", i + 1, i);
    zc_append_text(json, "],\"meshes\":[");
    for (size_t i = 0, first = 0; i < all->count; i++, first += ARRAYS)
        zc_append_text(
            json,
            "%s{\"primitives\":["
            "{\"attributes\":{\"POSITION\":%zu},\"indices\":%zu,\"material\":%zu},"
            "{\"attributes\":{\"POSITION\":%zu},\"indices\":%zu,\"material\":%zu,\"mode\":%d}]}",
            i ? "," : "", first, first + TRIANGLES, i, first, first + EDGES, all->count, LINES);
    zc_append_text(json, "],\"materials\":[");
    for (const object *o = all->objects; o < all->objects + all->count; o++) {
        put_material(json, colour_of_style(o->style), o->style == PALETTE_SIZE);
        zc_append_text(json, ",");
    }
    put_material(json, BLACK, false);
    zc_append_text(json, "],");
}

static void put_corner(zc_bytes *json, const char *key, const int64_t p[3])
{
    zc_append_text(json, ",\"%s\":[%" PRId64 ",%" PRId64 ",%" PRId64 "]", key, p[0], p[1], p[2]);
}

static void put_arrays(zc_bytes *json, const layout *all)
{
    zc_append_text(json, "\"accessors\":[");
    for (size_t i = 0; i < ARRAYS * all->count; i++) {
        const object *const o = &all->objects[i / ARRAYS];
        const bool is_vertices = i % ARRAYS == VERTICES;
        zc_append_text(
            json, "%s{\"bufferView\":%zu,\"componentType\":%d,\"type\":\"%s\",\"count\":%zu",
            i ? "," : "", i, is_vertices ? FLOAT : UNSIGNED_INT, is_vertices ? "VEC3" : "SCALAR",
            o->words[i % ARRAYS] / (is_vertices ? 3 : 1));
        if (is_vertices) {
            put_corner(json, "min", o->bounds.low);
            put_corner(json, "max", o->bounds.high);
        }
        zc_append_text(json, "}");
    }
    zc_append_text(json, "],\"bufferViews\":[");
    for (size_t i = 0, offset = 0; i < ARRAYS * all->count; i++) {
        const size_t bytes = 4 * all->objects[i / ARRAYS].words[i % ARRAYS];
        zc_append_text(json, "%s{\"buffer\":0,\"byteOffset\":%zu,\"byteLength\":%zu,\"target\":%d}",
                       i ? "," : "", offset, bytes,
                       i % ARRAYS == VERTICES ? ARRAY_BUFFER : INDEX_BUFFER);
        offset += bytes;
    }
    zc_append_text(json, "],\"buffers\":[{\"byteLength\":%zu}]", all->bytes);
}

static void put_document(zc_bytes *json, const mesh *m, const layout *all)
{
    zc_append_text(
        json,
        "{\"asset\":{\"version\":\"2.0\",\"generator\":\"zcubes\"},\"scene\":0,\"scenes\":[{");
    if (m->title)
        zc_append_text(json, "\"name\":%s,", m->quoted_title);
    zc_append_text(json, "\"nodes\":[");
    for (size_t i = 0; i < all->count; i++)
        zc_append_text(json, "%s%zu", i ? "," : "", i);
    zc_append_text(json, "]}],");
    put_objects(json, all);
    put_arrays(json, all);
    zc_append_text(json, "}");
    zc_append_text(json, "%*s", (int)(-json->count & 3), "");
}

/* ---- The numbers ---- */

/* `first` is the number of the figure's first vertex in its object. */
static void write_part(zc_bytes *out, const zc_figure *figure, array_kind kind, uint32_t first)
{
    if (kind == VERTICES) {
        for (uint32_t k = 0; k < figure->vertex_count; k++)
            put_vertex(out, figure->vertices[k]);
        return;
    }
    const zc_surface surface = surface_of(figure);
    for (uint32_t k = 0; kind == TRIANGLES && k < 3 * surface.triangle_count; k++)
        put_word(out, first + surface.triangles[k / 3][k % 3]);
    for (uint32_t k = 0; kind == EDGES && k < 2 * surface.edge_count; k++)
        put_word(out, first + surface.edges[k / 2][k % 2]);
}

static void write_array(zc_bytes *out, const mesh *m, size_t style, array_kind kind)
{
    uint32_t first = 0;
    for (size_t i = 0; i < m->s->figure_count; i++)
        if (style_of(m->s, i) == style) {
            write_part(out, &m->s->figures[i], kind, first);
            first += m->s->figures[i].vertex_count;
        }
}

void zc_write_glb(zc_bytes *out, const mesh *m)
{
    const layout all = lay_out(m->s);
    zc_bytes json = {0};
    put_document(&json, m, &all);
    const size_t length = json.count;
    out->is_cut_short = json.is_cut_short;
    zc_append(out, "glTF", 4);
    put_word(out, 2);
    put_word(out, (uint32_t)(12 + 8 + length + 8 + all.bytes));
    put_word(out, (uint32_t)length);
    zc_append(out, "JSON", 4);
    zc_append(out, json.at, length);
    free(json.at);
    put_word(out, (uint32_t)all.bytes);
    zc_append(out, "BIN", 4);
    for (size_t i = 0; i < ARRAYS * all.count; i++)
        write_array(out, m, all.objects[i / ARRAYS].style, (array_kind)(i % ARRAYS));
}
