#include "picture/meshes/mesh.h"

#include <stdlib.h>
#include <strings.h>

#include "array.h"
#include "picture/meshes/writers.h"
#include "picture/text.h"

struct mesh_format {
    const char *extension;
    void (*write)(zc_bytes *out, const mesh *m);
    bool has_floats;   /* of 32 bits, for its coordinates */
    size_t title_room; /* in bytes; 0 for any */
};

const mesh_format *zc_find_mesh_format(const char *path)
{
    static const mesh_format formats[] = {
        {".obj", zc_write_obj},
        {".off", zc_write_off},
        {".ply", zc_write_ply},
        {".stl", zc_write_stl, .has_floats = true, .title_room = STL_TITLE},
        {".glb", zc_write_glb, .has_floats = true}};
    const char *const dot = path ? strrchr(path, '.') : NULL;
    for (size_t i = 0; dot && i < ZC_LENGTH(formats); i++)
        if (strcasecmp(dot, formats[i].extension) == 0)
            return &formats[i];
    return NULL;
}

zc_status zc_write_mesh(picture *p, const zc_scene *s)
{
    const mesh_format *const format = zc_find_mesh_format(p->wanted->name);
    const char *const title = p->wanted->title && *p->wanted->title ? p->wanted->title : NULL;
    if (format->has_floats && !fits_floats(&s->bounds))
        return zc_fail(p->error, ZC_LIMIT,
                       "%s would round the coordinates: its floats are exact only below 2^24; "
                       "write .obj, .off or .ply",
                       format->extension);
    if (title && format->title_room > 0 && strlen(title) > format->title_room)
        return zc_fail(p->error, ZC_LIMIT,
                       "the title is too long: an %s file has room for %zu bytes",
                       format->extension, format->title_room);
    char *const quoted = title ? zc_json_string(title) : NULL;
    if (title && !quoted)
        return zc_out_of_memory(p->error);
    format->write(&p->out, &(mesh){s, title, quoted});
    free(quoted);
    return ZC_OK;
}
