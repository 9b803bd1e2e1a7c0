/* The writer of each format of mesh, and what they share. */
#pragma once

#include <string.h>

#include "output/output.h"
#include "pictures/palette.h"

typedef struct {
    const zc_scene *s;
    const char *title, *quoted_title; /* NULL for none; the second is a string of JSON */
    int64_t origin[3];                /* STL and glTF take it from every vertex */
} mesh;

exit_code write_obj(output *out, const mesh *m);
exit_code write_off(output *out, const mesh *m);
exit_code write_ply(output *out, const mesh *m);
exit_code write_stl(output *out, const mesh *m);
exit_code write_glb(output *out, const mesh *m);

/* Whether a float of 32 bits holds every coordinate exactly, once the origin is taken from it. */
static inline bool fits_floats(const mesh *m)
{
    for (const zc_figure *f = m->s->figures; f < m->s->figures + m->s->figure_count; f++)
        for (uint32_t k = 0; k < 3 * f->vertex_count; k++) {
            const int64_t x = f->vertices[k / 3][k % 3] - m->origin[k % 3];
            if ((int64_t)(float)x != x)
                return false;
        }
    return true;
}

/* The binary formats are little-endian. */
static inline void put_word(output *out, uint32_t word)
{
    char *const room = output_room(out);
    for (uint32_t i = 0; i < 4; i++)
        room[i] = (char)(word >> 8 * i & 0xff);
    output_advance(out, room + 4);
}

static inline void put_float(output *out, float value)
{
    uint32_t word;
    memcpy(&word, &value, sizeof word);
    put_word(out, word);
}

static inline void put_vertex(output *out, const mesh *m, const int64_t vertex[3])
{
    for (uint32_t i = 0; i < 3; i++)
        put_float(out, (float)(vertex[i] - m->origin[i]));
}
