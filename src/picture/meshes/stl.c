/* Binary STL: a header of 80 bytes, the number of triangles, and 50 bytes for each. */
#include "picture/meshes/writers.h"
#include "picture/text.h"
#include "scene/space.h"

static void write_header(zc_bytes *out, const mesh *m)
{
    char header[STL_HEADER] = ZC_STL_SIGNATURE;
    if (m->title)
        zc_copy_plain(header + strlen(header), m->title);
    zc_append(out, header, sizeof header);
}

static void write_triangle(zc_bytes *out, const zc_figure *figure, const uint32_t t[3])
{
    const int64_t *const corner = figure->vertices[t[0]];
    const point normal = unit(cross(point_from(figure->vertices[t[1]], corner),
                                    point_from(figure->vertices[t[2]], corner)));
    for (uint32_t i = 0; i < 3; i++)
        put_float(out, (float)normal.x[i]);
    for (uint32_t k = 0; k < 3; k++)
        put_vertex(out, figure->vertices[t[k]]);
    zc_append(out, "\0", 2);
}

void zc_write_stl(zc_bytes *out, const mesh *m)
{
    const zc_scene *const s = m->s;
    uint32_t triangles = 0;
    for (size_t i = 0; i < s->figure_count; i++)
        triangles += surface_of(&s->figures[i]).triangle_count;
    write_header(out, m);
    put_word(out, triangles);
    for (size_t i = 0; i < s->figure_count; i++) {
        const zc_surface surface = surface_of(&s->figures[i]);
        for (uint32_t j = 0; j < surface.triangle_count; j++)
            write_triangle(out, &s->figures[i], surface.triangles[j]);
    }
}
