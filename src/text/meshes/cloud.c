/* The XYZ of point clouds: a line "x y z nx ny nz" for each point. Only its length of 1 shows that
 * the second triple is a normal. */
#include <math.h>

#include "text/meshes/formats.h"

typedef enum { NO_NORMAL, WHOLE_NORMAL, OTHER_NORMAL } normal_kind;

static normal_kind normal_in(const char *line)
{
    zc_mesh words = {.at = line};
    double square = 0, whole, fraction;
    bool is_whole = true;
    for (uint32_t i = 0; i < 6; i++) {
        if (!zc_parse_real(&whole, &fraction, zc_mesh_word(&words)))
            return NO_NORMAL;
        square += i < 3 ? 0 : (whole + fraction) * (whole + fraction);
        is_whole = is_whole && (i < 3 || fraction == 0);
    }
    if (zc_mesh_word(&words).length > 0 || fabs(square - 1) > 0.02)
        return NO_NORMAL;
    return is_whole ? WHOLE_NORMAL : OTHER_NORMAL;
}

/* Three rows of six integers are the columns of a figure. */
bool zc_starts_cloud(zc_source *source)
{
    normal_kind kind = normal_in(source->line);
    size_t place = 0;
    for (uint32_t i = 1; i < 4 && kind == WHOLE_NORMAL; i++) {
        const char *const line = zc_line_ahead(source, &place);
        kind = line ? normal_in(line) : NO_NORMAL;
    }
    return kind != NO_NORMAL;
}

void zc_read_cloud(zc_mesh *mesh)
{
    zc_say(mesh->source, ZC_OK, mesh->source->line_number, "columns 4 to 6 are taken for normals");
    do {
        if (normal_in(mesh->at) == NO_NORMAL)
            zc_refuse(mesh->source,
                      "this is not a point with a normal of length 1, as the others are");
        zc_take_vertex(mesh);
    } while (zc_next_mesh_line(mesh));
}
