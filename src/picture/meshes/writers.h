/* The writer of each format of mesh, and what they share. */
#pragma once

#include <string.h>

#include "picture/palette.h"
#include "picture/work.h"

typedef struct {
    const picture *file;
    const zc_scene *s;
    const char *title, *quoted_title; /* NULL for none; the second is a string of JSON */
    int64_t origin[3];                /* STL and glTF take it from every vertex */
} mesh;

void zc_write_obj(zc_bytes *out, const mesh *m);
void zc_write_off(zc_bytes *out, const mesh *m);
void zc_write_ply(zc_bytes *out, const mesh *m);
void zc_write_stl(zc_bytes *out, const mesh *m);
void zc_write_glb(zc_bytes *out, const mesh *m);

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
static inline void put_word(zc_bytes *out, uint32_t word)
{
    char bytes[4];
    for (uint32_t i = 0; i < 4; i++)
        bytes[i] = (char)(word >> 8 * i & 0xff);
    zc_append(out, bytes, sizeof bytes);
}

static inline void put_float(zc_bytes *out, float value)
{
    uint32_t word;
    memcpy(&word, &value, sizeof word);
    put_word(out, word);
}

static inline void put_vertex(zc_bytes *out, const mesh *m, const int64_t vertex[3])
{
    for (uint32_t i = 0; i < 3; i++)
        put_float(out, (float)(vertex[i] - m->origin[i]));
}
