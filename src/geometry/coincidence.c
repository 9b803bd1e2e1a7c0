#include "geometry/coincidence.h"

#include <inttypes.h>

#include "array.h"
#include "geometry/symmetry.h"

zc_rotation zc_rotation_of(zc_quaternion q)
{
    q.d = zc_max(q.d, -q.d);

    /* In the chamber the least angle is that of q, or of q after a quarter turn. */
    const zc_i128 plain = 2 * (zc_i128)q.a * q.a, turned = (zc_i128)(q.a + q.b) * (q.a + q.b);
    const zc_vector axis =
        zc_sorted_sizes(plain > turned ? (zc_vector){{q.b, q.c, q.d}}
                                       : (zc_vector){{q.a - q.b, q.c + q.d, q.c - q.d}});
    zc_rotation rotation = {q, plain > turned ? plain : turned, {1, 0, 0}};
    const zc_i128 content = zc_content(axis);
    for (uint32_t i = 0; i < 3 && content > 0; i++)
        rotation.axis[i] = (int64_t)(axis.x[2 - i] / content);
    return rotation;
}

double zc_degrees_of(const zc_rotation *rotation)
{
    const zc_i128 rest = 8 * zc_side_of(rotation->q) - rotation->closeness;
    return 360 / M_PI * atan2(sqrt((double)rest), sqrt((double)rotation->closeness));
}

static int by_label(const void *first, const void *second)
{
    const zc_rotation *const a = first, *const b = second;
    if (a->closeness != b->closeness)
        return zc_compare(b->closeness, a->closeness);
    const zc_vector u = zc_vector_from(a->axis), v = zc_vector_from(b->axis);
    const int by_length = zc_compare(zc_dot(u, u), zc_dot(v, v));
    return by_length ? by_length : zc_vector_compare(u, v);
}

/* The pairs C >= D >= 0 that can end a point, chained by (C^2 + D^2) / 2. Pair 0 is none. */
typedef struct {
    int32_t c, d, next;
} tail;

typedef struct {
    int32_t *first;
    tail *tails;
    int64_t last_key;
} tail_table;

static bool make_tails(tail_table *table, int64_t side)
{
    /* A >= 2C + D and B >= C, so 6 (C^2 + D^2) <= 4 side. */
    const int64_t last_c = zc_small_sqrt(2 * side / 3);
    table->last_key = side / 3;
    table->first = calloc((size_t)table->last_key + 1, sizeof *table->first);
    table->tails = calloc((size_t)((last_c + 2) * (last_c + 2) / 4 + 1), sizeof *table->tails);
    if (!table->first || !table->tails)
        return false;
    int32_t count = 0;
    for (int64_t c = 0; c <= last_c; c++)
        for (int64_t d = c % 2; d <= c && (c * c + d * d) / 2 <= table->last_key; d += 2) {
            int32_t *const first = &table->first[(c * c + d * d) / 2];
            table->tails[++count] = (tail){(int32_t)c, (int32_t)d, *first};
            *first = count;
        }
    return true;
}

/* Meets each (A, B) with the tails that complete its norm. */
static bool match_tails(zc_rotation_list *list, const tail_table *table, int64_t side)
{
    for (int64_t a = 1; a * a <= 4 * side; a++)
        for (int64_t b = a % 2; b <= a && a * a + b * b <= 4 * side; b += 2) {
            const int64_t key = 2 * side - (a * a + b * b) / 2;
            for (int32_t at = key <= table->last_key ? table->first[key] : 0; at != 0;
                 at = table->tails[at].next) {
                const zc_quaternion q = {a, b, table->tails[at].c, table->tails[at].d};
                if (q.c > b || b + q.c + q.d > a || !zc_is_primitive(q))
                    continue;
                zc_rotation *const grown =
                    zc_grow(list->rotations, &list->capacity, list->count, sizeof *grown);
                if (!grown)
                    return false;
                list->rotations = grown;
                grown[list->count++] = zc_rotation_of(q);
            }
        }
    return true;
}

bool zc_list_rotations(zc_rotation_list *list, int64_t side)
{
    if (list->side == side)
        return true;
    list->count = 0;
    tail_table table;
    const bool made = make_tails(&table, side) && match_tails(list, &table, side);
    free(table.first);
    free(table.tails);
    list->side = made ? side : 0;
    if (made && list->count > 1)
        qsort(list->rotations, list->count, sizeof *list->rotations, by_label);
    return made;
}

void zc_rotation_list_clear(zc_rotation_list *list)
{
    free(list->rotations);
    *list = (zc_rotation_list){0};
}

void zc_write_label(char *label, size_t size, const zc_rotation_list *list,
                    const zc_rotation *rotation)
{
    const zc_rotation *const found =
        bsearch(rotation, list->rotations, list->count, sizeof *rotation, by_label);
    char letters[8] = "";
    size_t start = sizeof letters - 1;
    for (size_t rank = list->count > 1 ? (size_t)(found - list->rotations) + 1 : 0; rank > 0;
         rank = (rank - 1) / 26)
        letters[--start] = (char)('a' + (rank - 1) % 26);
    snprintf(label, size, "%" PRId64 "%s", list->side, letters + start);
}
