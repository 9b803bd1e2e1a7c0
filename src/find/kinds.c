#include "find/kinds.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/symmetry.h"

zc_frame zc_directions_of(const zc_corner *corner, const zc_point_set *set, const zc_shape *shape)
{
    /* As combinations of V, P and Q. */
    static const int8_t amounts[ZC_SHAPE_COUNT][3][3] = {
        [ZC_CUBES] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
        [ZC_TETRAHEDRA] = {{1, 1, -1}, {1, -1, 1}, {-1, 1, 1}},
        [ZC_OCTAHEDRA] = {{0, 1, 1}, {0, 1, -1}, {2, -1, -1}},
        [ZC_TRIANGLES] = {{1, 0}, {0, 1}, {1, -1}},
        [ZC_SQUARES] = {{1, 0}, {0, 1}},
        [ZC_HEXAGONS] = {{1, 0}, {0, 1}, {1, 1}}};
    const zc_point *const points = set->points;
    zc_frame frame;
    for (uint32_t i = 0; i < 3; i++) {
        const int64_t o = points[corner->origin].x[i], v = points[corner->end[0]].x[i] - o,
                      p = points[corner->end[1]].x[i] - o, q = points[corner->end[2]].x[i] - o;
        for (uint32_t j = 0; j < 3; j++) {
            const int8_t *const amount = amounts[shape->id][j];
            frame.edge[j].x[i] = amount[0] * v + amount[1] * p + amount[2] * q;
        }
    }
    return frame;
}

/* ---- Keys ---- */

/* Two coordinates of a step, each of which is below 2^31 in size. */
static inline uint64_t pair_of(int32_t first, int32_t second)
{
    return (uint64_t)(uint32_t)first << 32 | (uint32_t)second;
}

static void spell_images(uint64_t *key, const zc_kinds *kinds, const zc_corner *corner)
{
    const zc_frame frame = zc_directions_of(corner, kinds->set, kinds->shape);
    zc_frame least;
    zc_least_image(&least, &frame);
    for (uint32_t i = 0; i < ZC_KEY_WORDS; i++)
        key[i] = (uint64_t)least.edge[i / 3].x[i % 3];
}

/* The first word fixes a level square, three a polygon, and five a solid. */
static inline void spell_edges(uint64_t *key, const zc_kinds *kinds, const zc_corner *corner)
{
    const zc_point *const points = kinds->set->points;
    const int32_t *const o = points[corner->origin].x, *const v = points[corner->end[0]].x;
    key[0] = pair_of(v[0] - o[0], v[1] - o[1]);
    if (kinds->words == 1)
        return;
    const int32_t *const p = points[corner->end[1]].x, *const q = points[corner->end[2]].x;
    key[1] = pair_of(p[0] - o[0], p[1] - o[1]);
    key[2] = pair_of(v[2] - o[2], p[2] - o[2]);
    key[3] = pair_of(q[0] - o[0], q[1] - o[1]);
    key[4] = pair_of(q[2] - o[2], 0);
}

/* ---- The table ---- */

static bool allocate(zc_kinds *kinds, size_t capacity)
{
    kinds->capacity = capacity;
    kinds->shift = zc_shift_for(capacity);
    kinds->entries = calloc(capacity, sizeof(zc_kind) + kinds->words * sizeof(uint64_t));
    return kinds->entries;
}

bool zc_kinds_init(zc_kinds *kinds, const zc_point_set *set, const zc_shape *shape,
                   zc_likeness likeness)
{
    const uint32_t words[] = {[ZC_SAME_EDGES] = set->is_level        ? 1
                                                : zc_is_solid(shape) ? 5
                                                                     : 3,
                              [ZC_SAME_IMAGES] = ZC_KEY_WORDS,
                              [ZC_SAME_SIZE] = 1};
    *kinds = (zc_kinds){set, shape, likeness, words[likeness]};
    return allocate(kinds, 64);
}

/* A free entry is given the key at once. `words` is that of the table. */
static inline zc_kind *entry_for(const zc_kinds *kinds, const uint64_t *key, uint32_t words)
{
    uint64_t hash = 0;
    for (uint32_t i = 0; i < words; i++)
        hash = (hash ^ hash >> 29 ^ key[i]) * UINT64_C(0x9e3779b97f4a7c15);
    for (size_t at = hash >> kinds->shift;; at = (at + 1) & (kinds->capacity - 1)) {
        zc_kind *const kind = zc_nth_kind(kinds, at);
        uint64_t differences = 0;
        for (uint32_t i = 0; i < words; i++)
            differences |= kind->key[i] ^ key[i];
        if (differences != 0 && kind->count == 0)
            memcpy(kind->key, key, words * sizeof *key);
        if (differences == 0 || kind->count == 0)
            return kind;
    }
}

zc_kind *zc_kind_of(zc_kinds *kinds, const zc_corner *corner)
{
    if (kinds->likeness == ZC_SAME_SIZE)
        return entry_for(kinds, &(uint64_t){zc_size_of_corner(corner, kinds->set)}, 1);
    uint64_t key[ZC_KEY_WORDS] = {0};
    if (kinds->likeness == ZC_SAME_EDGES)
        spell_edges(key, kinds, corner);
    else
        spell_images(key, kinds, corner);
    return kinds->words == 1 ? entry_for(kinds, key, 1) : entry_for(kinds, key, kinds->words);
}

bool zc_add_to_kind(zc_kinds *kinds, zc_kind *kind, const zc_corner *corner, uint64_t count)
{
    kind->count += count;
    if (kind->count > count)
        return true;
    kind->first = *corner;
    if (2 * ++kinds->used <= kinds->capacity)
        return true;
    zc_kinds larger = *kinds;
    if (!allocate(&larger, 2 * kinds->capacity))
        return false;
    for (size_t i = 0; i < kinds->capacity; i++) {
        const zc_kind *const old = zc_nth_kind(kinds, i);
        if (old->count > 0)
            *entry_for(&larger, old->key, larger.words) = *old;
    }
    free(kinds->entries);
    *kinds = larger;
    return true;
}
