#include "pictures/mesh.h"

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "array.h"
#include "pictures/mesh_writers.h"
#include "pictures/text.h"

struct mesh_format {
    const char *extension;
    exit_code (*write)(output *out, const mesh *m);
    bool has_floats; /* of 32 bits, for its coordinates */
    bool has_title;
};

const mesh_format *find_mesh_format(const char *path)
{
    static const mesh_format formats[] = {
        {".obj", write_obj},
        {".off", write_off},
        {".ply", write_ply, .has_title = true},
        {".stl", write_stl, .has_floats = true, .has_title = true},
        {".glb", write_glb, .has_floats = true, .has_title = true}};
    const char *const dot = path ? strrchr(path, '.') : NULL;
    for (size_t i = 0; dot && i < ZC_LENGTH(formats); i++)
        if (strcasecmp(dot, formats[i].extension) == 0)
            return &formats[i];
    return NULL;
}

/* Puts the low corner of the figures at the origin, or failing that their middle. */
static exit_code move_into_floats(mesh *m, const mesh_format *format)
{
    const zc_bounds box = m->s->bounds;
    for (int64_t halves = 0; halves < 2; halves++) {
        for (uint32_t i = 0; i < 3; i++)
            m->origin[i] = box.low[i] + halves * (box.high[i] - box.low[i]) / 2;
        if (fits_floats(m)) {
            say("note: the figures are moved to the origin, since %s would round their "
                "coordinates; add "
                "(%" PRId64 ", %" PRId64 ", %" PRId64 ") to get them back",
                format->extension, m->origin[0], m->origin[1], m->origin[2]);
            return EXIT_DONE;
        }
    }
    return refuse("%s would round the coordinates: its floats are exact only from -2^24 to 2^24, "
                  "and the figures span more; write .obj, .off or .ply",
                  format->extension);
}

exit_code write_mesh(output *out, const mesh_format *format, const zc_scene *s, const char *title)
{
    mesh m = {s, title && *title ? title : NULL};
    char *const quoted = m.title ? json_string(m.title) : NULL;
    m.quoted_title = quoted;
    exit_code code = m.title && !quoted ? out_of_memory() : EXIT_DONE;
    if (code == EXIT_DONE && format->has_floats && !fits_floats(&m))
        code = move_into_floats(&m, format);
    if (code == EXIT_DONE)
        code = format->write(out, &m);
    if (code == EXIT_DONE && m.title && !format->has_title)
        say("note: --title is ignored: an %s file has none, but .ply, .stl and .glb do",
            format->extension);
    else if (code == EXIT_DONE)
        note_broken_title(title);
    free(quoted);
    return code;
}
