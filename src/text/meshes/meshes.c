#include "text/meshes/meshes.h"

#include <stdlib.h>

#include "text/meshes/formats.h"
#include "text/meshes/pieces.h"

static zc_span first_word(const char *line, const char **rest)
{
    *rest = line;
    const zc_span word = zc_next_word(rest, " \t");
    *rest = zc_past_spaces(*rest);
    return word;
}

static bool is_empty(const char *line)
{
    return !*zc_past_spaces(line) || *zc_past_spaces(line) == '#';
}

static bool is_letter_line(const char *line, const char *letters)
{
    line = zc_past_spaces(line);
    return zc_is_in(*line, letters) && zc_is_in(line[1], " \t") &&
           (zc_starts_number(zc_past_spaces(line + 1)) || *zc_past_spaces(line + 1) == '\\');
}

static bool is_obj_setting(const char *line)
{
    const char *rest;
    const zc_span word = first_word(line, &rest);
    return *word.start >= 'a' && (zc_is_among(word, " mtllib usemtl maplib vn vt ") ||
                                  (zc_is_among(word, " o g s ") && !zc_is_in(*rest, "=:([") &&
                                   !(zc_starts_number(rest) && strpbrk(rest, " \t,"))));
}

/* A v may also be the name of a point, so it takes two of them, and a face or a setting. */
static bool starts_obj(zc_source *source)
{
    uint64_t vertices = 0;
    bool has_more = false, goes_on = false;
    size_t place = 0;
    for (const char *line = source->line; line; line = zc_line_ahead(source, &place)) {
        const bool went_on = goes_on;
        goes_on = zc_continuation(line) != NULL;
        const bool is_vertex = is_letter_line(line, "v");
        const bool is_more = is_obj_setting(line) || (vertices >= 2 && is_letter_line(line, "flp"));
        vertices += is_vertex;
        has_more = has_more || is_more;
        if (vertices >= 2 && has_more)
            return true;

        /* So many cannot be one figure, and need not be held as text. */
        if (vertices == 100000)
            return true;
        if (vertices < 2 && !is_vertex && !is_more && !went_on && !is_empty(line) && !has_more)
            return false;
    }
    return false;
}

/* The number of atoms, a comment, and then an element with three coordinates. */
static bool starts_xyz(zc_source *source)
{
    size_t place = 0;
    const char *line = zc_line_ahead(source, &place) ? zc_line_ahead(source, &place) : NULL;
    for (uint32_t i = 0; i < 4 && line; i++) {
        const zc_span word = zc_next_word(&line, " \t");
        if (word.length == 0 || (i > 0 && !zc_starts_number(word.start)))
            return false;
    }
    return line != NULL;
}

static bool starts_stl(zc_source *source)
{
    size_t place = 0;
    const char *line;
    while ((line = zc_line_ahead(source, &place)) && is_empty(line))
        continue;
    return line && zc_is_among(zc_next_word(&line, " \t"), " facet endsolid ");
}

typedef void (*mesh_reader)(zc_mesh *mesh);

static mesh_reader reader_for(zc_mesh_search *search, zc_source *source)
{
    const char *rest;
    const zc_span word = first_word(source->line, &rest);
    uint64_t count;
    const bool is_first = !search->has_begun;
    search->has_begun = search->has_begun || !is_empty(source->line);
    if (is_first && zc_starts_cloud(source))
        return zc_read_cloud;
    if (zc_is_among(word, " solid ") && (source->is_binary_stl || starts_stl(source)))
        return zc_read_stl;
    if (zc_is_among(word, " ply ") && !*rest)
        return zc_read_ply;
    if (zc_starts_off(source, is_first))
        return zc_read_off;
    if (zc_parse_count(&count, word) && !*rest)
        return starts_xyz(source) ? zc_read_xyz : NULL;
    if (search->has_tried_obj ||
        !(is_letter_line(source->line, "v") || is_obj_setting(source->line)))
        return NULL;
    search->has_tried_obj = true;
    return starts_obj(source) ? zc_read_obj : NULL;
}

bool zc_take_mesh(zc_mesh_search *search, zc_grouping *grouping)
{
    zc_source *const source = grouping->source;
    const mesh_reader read = grouping->rows == 0 ? reader_for(search, source) : NULL;
    if (!read) {
        search->vertex_lines += is_letter_line(source->line, "v");
        if (search->vertex_lines >= 2 && is_letter_line(source->line, "f"))
            zc_refuse(source, "this is a face of an OBJ file, but the lines before it are not OBJ");
        return source->stopped;
    }
    zc_mesh mesh = {grouping, source, .at = source->line};
    read(&mesh);
    zc_end_mesh(&mesh);
    free(mesh.vertices);
    free(mesh.faces);
    free(mesh.corners);
    return true;
}
