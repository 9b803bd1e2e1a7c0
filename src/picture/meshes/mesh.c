#include "picture/meshes/mesh.h"

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "array.h"
#include "picture/meshes/writers.h"
#include "picture/text.h"

struct mesh_format {
    const char *extension;
    void (*write)(zc_bytes *out, const mesh *m);
    bool has_floats; /* of 32 bits, for its coordinates */
    bool has_title;
};

const mesh_format *zc_find_mesh_format(const char *path)
{
    static const mesh_format formats[] = {
        {".obj", zc_write_obj},
        {".off", zc_write_off},
        {".ply", zc_write_ply, .has_title = true},
        {".stl", zc_write_stl, .has_floats = true, .has_title = true},
        {".glb", zc_write_glb, .has_floats = true, .has_title = true}};
    const char *const dot = path ? strrchr(path, '.') : NULL;
    for (size_t i = 0; dot && i < ZC_LENGTH(formats); i++)
        if (strcasecmp(dot, formats[i].extension) == 0)
            return &formats[i];
    return NULL;
}

/* Puts the low corner of the figures at the origin, or failing that their middle. */
static zc_status move_into_floats(mesh *m, const mesh_format *format)
{
    const zc_bounds box = m->s->bounds;
    for (int64_t halves = 0; halves < 2; halves++) {
        for (uint32_t i = 0; i < 3; i++)
            m->origin[i] = box.low[i] + halves * (box.high[i] - box.low[i]) / 2;
        if (fits_floats(m)) {
            remark(m->file,
                   "the figures are moved to the origin, since %s would round their "
                   "coordinates; add "
                   "(%" PRId64 ", %" PRId64 ", %" PRId64 ") to get them back",
                   format->extension, m->origin[0], m->origin[1], m->origin[2]);
            return ZC_OK;
        }
    }
    return zc_fail(m->file->error, ZC_LIMIT,
                   "%s would round the coordinates: its floats are exact only from -2^24 to 2^24, "
                   "and the figures span more; write .obj, .off or .ply",
                   format->extension);
}

zc_status zc_write_mesh(picture *p, const zc_scene *s)
{
    const mesh_format *const format = zc_find_mesh_format(p->wanted->name);
    const char *const title = p->wanted->title;
    mesh m = {p, s, title && *title ? title : NULL};
    char *const quoted = m.title ? zc_json_string(m.title) : NULL;
    m.quoted_title = quoted;
    zc_status status = m.title && !quoted ? zc_out_of_memory(p->error) : ZC_OK;
    if (status == ZC_OK && format->has_floats && !fits_floats(&m))
        status = move_into_floats(&m, format);
    if (status == ZC_OK)
        format->write(&p->out, &m);
    if (status == ZC_OK && m.title && !format->has_title)
        remark(p, "--title is ignored: an %s file has none, but .ply, .stl and .glb do",
               format->extension);
    free(quoted);
    return status;
}
