/* The writer of each format of mesh, and what they share. */
#pragma once

#include <string.h>

#include "geometry/own_meshes.h"
#include "picture/work.h"
#include "scene/palette.h"

typedef struct {
    const zc_scene *s;
    const char *title, *quoted_title; /* NULL for none; the second is a string of JSON */
} mesh;

enum { STL_HEADER = 80, STL_TITLE = STL_HEADER - sizeof ZC_STL_SIGNATURE };

void zc_write_obj(zc_bytes *out, const mesh *m);
void zc_write_off(zc_bytes *out, const mesh *m);
void zc_write_ply(zc_bytes *out, const mesh *m);
void zc_write_stl(zc_bytes *out, const mesh *m);
void zc_write_glb(zc_bytes *out, const mesh *m);

/* Whether floats of 32 bits tell every coordinate from its neighbours. */
static inline bool fits_floats(const zc_bounds *box)
{
    for (uint32_t i = 0; i < 3; i++)
        if (box->low[i] <= -(1 << 24) || box->high[i] >= 1 << 24)
            return false;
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

static inline void put_vertex(zc_bytes *out, const int64_t vertex[3])
{
    for (uint32_t i = 0; i < 3; i++)
        put_float(out, (float)vertex[i]);
}
