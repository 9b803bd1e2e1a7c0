#include "count/methods/brute/search.h"

#include <stdlib.h>

static bool at_60_degrees(const zc_search *s, zc_vector u, zc_vector v)
{
    return 2 * zc_dot(u, v) == s->square;
}

static void try_third_edge(const zc_search *s, zc_what shape, zc_vector u, zc_vector v, zc_vector w)
{
    const zc_vector o = {{0}}, uv = zc_add(u, v);
    const bool is_last = zc_vector_compare(v, w) < 0;
    if (shape == ZC_CUBES && is_last && zc_dot(u, w) == 0 && zc_dot(v, w) == 0)
        s->found(s, (zc_vector[]){o, u, v, w, uv, zc_add(u, w), zc_add(v, w), zc_add(uv, w)}, 8);
    if (!at_60_degrees(s, u, w) || !at_60_degrees(s, v, w))
        return;
    if (shape == ZC_TETRAHEDRA && is_last)
        s->found(s, (zc_vector[]){o, u, v, w}, 4);

    /* The origin's neighbours go u, w, v, u + v - w around a square, and u is the least. */
    if (shape == ZC_OCTAHEDRA && zc_vector_compare(w, zc_subtract(uv, w)) < 0)
        s->found(s, (zc_vector[]){o, u, v, w, uv, zc_subtract(uv, w)}, 6);
}

static void try_pair(const zc_search *s, zc_what shape, size_t first, size_t second)
{
    const zc_vector o = {{0}}, u = s->edges[first], v = s->edges[second];
    const bool wants_60 = shape == ZC_TRIANGLES || shape == ZC_TETRAHEDRA;
    if (2 * zc_dot(u, v) != (wants_60 ? s->square : shape == ZC_HEXAGONS ? -s->square : 0))
        return;
    if (shape == ZC_TRIANGLES)
        s->found(s, (zc_vector[]){o, u, v}, 3);
    else if (shape == ZC_SQUARES)
        s->found(s, (zc_vector[]){o, u, v, zc_add(u, v)}, 4);
    else if (shape == ZC_HEXAGONS)
        s->found(s,
                 (zc_vector[]){o, u, v, zc_combine(2, u, 1, v), zc_combine(2, u, 2, v),
                               zc_combine(1, u, 2, v)},
                 6);
    else
        for (size_t third = first + 1; third < s->count; third++)
            try_third_edge(s, shape, u, v, s->edges[third]);
}

static void find_edges(zc_search *s)
{
    const zc_widths room = s->sides;
    s->count = 0;
    for (int64_t x = 0; x <= room.along[0]; x++)
        for (int64_t y = -room.along[1]; y <= room.along[1]; y++) {
            const int64_t z = zc_exact_sqrt(s->square - (x * x + y * y));
            for (int64_t sign = z == 0 ? 1 : -1; z >= 0 && z <= room.along[2] && sign <= 1;
                 sign += 2) {
                const zc_vector edge = {{x, y, (zc_i128)sign * z}};
                if (zc_vector_compare(edge, (zc_vector){{0}}) > 0 && zc_dot(edge, s->normal) == 0)
                    s->edges[s->count++] = edge;
            }
        }
}

bool zc_start_search(zc_search *s)
{
    const int64_t most = 2 * (s->sides.along[0] + 1) * (2 * s->sides.along[1] + 1);
    return (s->edges = malloc((size_t)most * sizeof *s->edges)) != NULL;
}

void zc_search_size(zc_search *s, zc_what shape, int64_t square)
{
    s->square = square;
    find_edges(s);
    for (size_t first = 0; first < s->count; first++)
        for (size_t second = first + 1; second < s->count; second++)
            try_pair(s, shape, first, second);
}
