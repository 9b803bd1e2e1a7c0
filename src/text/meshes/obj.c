/* Wavefront OBJ: lines "v x y z", and faces "f 1 2 3" or "f 1/1/1 ..." that count from 1, or
 * backwards from -1. A backslash continues a line. */
#include "text/meshes/formats.h"

/* A fourth number is a weight; three or four more are a colour. */
static void take_vertex(zc_mesh *mesh, size_t *norm)
{
    zc_take_vertex(mesh);
    const char *const rest = mesh->at;
    const size_t extra = zc_take_reals(mesh);
    zc_check_fields(mesh, norm, extra == 1 ? 0 : extra);
    mesh->at = rest;
    zc_coordinate weight;
    if (extra == 2 || extra > 4 ||
        (extra == 1 && zc_take_coordinate(mesh, &weight) &&
         (weight.halves != 2 || weight.error != 0)))
        zc_refuse(mesh->source,
                  "a vertex has 3 coordinates, and then only the weight 1 or a colour");
}

static void take_face(zc_mesh *mesh)
{
    uint64_t corners = 0;
    for (zc_span word; !mesh->source->stopped && (word = zc_mesh_word(mesh)).length > 0;) {
        const bool is_relative = *word.start == '-';
        const char *const end = zc_past_digits(word.start + is_relative);
        const zc_span rest = zc_between(end, zc_end_of(word));
        uint64_t index;
        if (!zc_parse_count(&index, zc_between(word.start + is_relative, end)) ||
            (rest.length > 0 && (*end != '/' || zc_trimmed(rest, "/-0123456789").length > 0)))
            zc_refuse(mesh->source, "'%.*s' is not the index of a vertex", ZC_SHOWN(word));
        else
            zc_add_corner(mesh, is_relative ? mesh->count - index : index - 1, corners++ == 0);
    }
    if (corners == 0)
        zc_refuse(mesh->source, "a face has no vertex");
}

/* Returns its hash. It is free text, but with "v x y z" it is a line that ran into another. */
static uint64_t take_name(zc_mesh *mesh)
{
    uint64_t hash = 0, of_vertex = 0;
    for (zc_span word; (word = zc_next_word(&mesh->at, " \t")).length > 0 && *word.start != '#';) {
        const bool goes_on = of_vertex > 0 && zc_starts_number(word.start);
        of_vertex = goes_on ? of_vertex + 1 : zc_is_among(word, " v ");
        if (of_vertex == 4)
            zc_refuse(mesh->source, "a vertex stands in the line of a name or a setting");
        for (int32_t i = 0; i < word.length; i++)
            hash = zc_mesh_hash(hash, (uint8_t)word.start[i]);
    }
    return hash;
}

const char *zc_continuation(const char *line)
{
    const char *const mark = line + strcspn(line, "\\#");
    return *mark == '\\' && !*zc_past_spaces(mark + 1) ? mark : NULL;
}

static void join_lines(zc_mesh *mesh)
{
    zc_source *const source = mesh->source;
    size_t kept = 0;
    for (const char *mark; !source->stopped && (mark = zc_continuation(source->line + kept));) {
        kept = (size_t)(mark - source->line);
        source->line[kept++] = ' ';
        if (!zc_continue_line(source, kept))
            zc_refuse(source, "the file ends here, but a backslash continues the line");
    }
    mesh->at = source->stopped ? "" : source->line;
}

void zc_read_obj(zc_mesh *mesh)
{
    size_t norm = SIZE_MAX;
    uint64_t object = 0;
    do {
        if (zc_is_in(*zc_past_spaces(mesh->at), "vflp")) /* a name may end in a backslash */
            join_lines(mesh);
        const zc_span word = zc_mesh_word(mesh);
        if (zc_is_among(word, " v ")) {
            take_vertex(mesh, &norm);
        } else if (zc_is_among(word, " f fo l p ")) {
            take_face(mesh);
        } else if (zc_is_among(word, " vn vt vp ")) {
            zc_take_reals(mesh);
        } else if (zc_is_among(word, " o ")) {
            mesh->starts_object = true;
            mesh->object = object = zc_mesh_hash(object, take_name(mesh));
            norm = SIZE_MAX;
        } else if (zc_is_among(word, " g ")) { /* a group may be named again for more faces */
            mesh->starts_object = true;
            mesh->object = zc_mesh_hash(zc_mesh_hash(0, object), take_name(mesh));
        } else if (zc_is_among(word,
                               " s mg mtllib usemtl maplib usemap bevel c_interp d_interp lod "
                               "shadow_obj trace_obj ctech stech ")) {
            take_name(mesh);
        } else {
            zc_refuse(mesh->source, "'%.*s' is not understood in an OBJ file", ZC_SHOWN(word));
        }
    } while (zc_next_mesh_line(mesh));
}
