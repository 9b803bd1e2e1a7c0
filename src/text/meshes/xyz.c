/* The chemists' XYZ: the number of atoms, a line of comment, and a line "element x y z" for each.
 * Every such frame is a figure. */
#include "text/meshes/formats.h"
#include "text/meshes/pieces.h"

static void check_comment(zc_mesh *mesh)
{
    const char *const columns = strstr(mesh->source->line, "Properties=");
    if (columns && !zc_starts(columns + 11 + (columns[11] == '"'), "species:S:1:pos:R:3"))
        zc_refuse(mesh->source, "the properties must start with the species and the position");
    mesh->at = mesh->source->line;
    bool is_atom = zc_mesh_word(mesh).length <= 2;
    for (uint32_t i = 0; i < 3; i++)
        is_atom = is_atom && zc_starts_number(zc_mesh_word(mesh).start);
    if (is_atom)
        zc_refuse(mesh->source, "this looks like an atom, but an XYZ file has a comment here");
}

void zc_read_xyz(zc_mesh *mesh)
{
    size_t norm = SIZE_MAX;
    do {
        uint64_t atoms = 0;
        if (!zc_parse_count(&atoms, zc_mesh_word(mesh)) || zc_mesh_word(mesh).length > 0)
            zc_refuse(mesh->source, "this is more than the number of atoms says");
        zc_end_mesh(mesh);
        mesh->source->in_comment = true;
        if (zc_next_line(mesh->source))
            check_comment(mesh);
        mesh->source->in_comment = false;
        for (; atoms > 0 && zc_need_mesh_line(mesh, "atoms"); atoms--) {
            zc_mesh_word(mesh);
            zc_take_vertex(mesh);
            zc_check_fields(mesh, &norm, zc_take_reals(mesh));
        }
    } while (zc_next_mesh_line(mesh));
}
