#include "find/point_set.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "arith/integer.h"
#include "base/error.h"

enum { MARKS_A_POINT = 64 };

static zc_status check_points(const zc_points *given, zc_error *error)
{
    const zc_status status =
        zc_check_limit(given->count, ZC_MAX_POINTS, "the number of points", error);
    for (size_t i = 0; status == ZC_OK && i < 3 * given->count; i++) {
        const int64_t *const x = given->at[i / 3];
        if (zc_abs(x[i % 3]) > ZC_MAX_FIND_COORDINATE)
            return zc_fail(error, ZC_LIMIT,
                           "too large: point %zu is (%" PRId64 ", %" PRId64 ", %" PRId64
                           "), and the limit for a coordinate to search among is 10^9 in size",
                           i / 3 + 1, x[0], x[1], x[2]);
    }
    return status;
}

static int by_coordinates(const void *first, const void *second)
{
    const int32_t *const a = ((const zc_point *)first)->x, *const b = ((const zc_point *)second)->x;
    const uint32_t i = a[0] != b[0] ? 0 : a[1] != b[1] ? 1 : 2;
    return zc_compare(a[i], b[i]);
}

/* Any slope is right. This one spreads the points over all the marks, even if a few lie far off. */
static void set_slope(zc_point_set *set, size_t count)
{
    const zc_point *const points = set->points;
    int64_t bottom = set->top = points->x[1];
    for (size_t i = 0; i < count; i++) {
        bottom = zc_min(bottom, points[i].x[1]);
        set->top = zc_max(set->top, points[i].x[1]);
    }
    const int64_t middle = (int64_t)points[3 * count / 4].x[0] - points[count / 4].x[0];
    const int64_t span = zc_min(set->top - bottom, 2 * middle) + 1;
    set->slope = ((uint64_t)set->last_mark << 32) / (uint64_t)span;
}

static void include(zc_point_set *set, zc_point point)
{
    const int64_t x[3] = {point.x[0], point.x[1], point.x[2]};
    uint32_t *const entry = zc_entry_for(set, x);
    if (*entry != ZC_NO_POINT)
        return;
    *entry = set->count;
    set->points[set->count++] = point;
    set->is_level = set->is_level && x[2] == set->points->x[2];
    const uint32_t bit = zc_mark_of(set, (uint32_t)zc_hash_point(x[0], x[1], x[2]), x[1]);
    set->marks[bit / 64] |= UINT64_C(1) << bit % 64;
}

zc_status zc_point_set_init(zc_point_set *set, const zc_points *given, zc_error *error)
{
    *set = (zc_point_set){.is_level = true};
    const zc_status status = check_points(given, error);
    if (status != ZC_OK)
        return status;
    const size_t room = given->count + 1;
    set->table_shift = zc_shift_for(4 * room);
    set->last_mark = (uint32_t)(UINT64_MAX >> zc_shift_for(MARKS_A_POINT * room));
    const size_t table_bytes = sizeof *set->table << (64 - set->table_shift);
    set->points = malloc(room * sizeof *set->points);
    set->table = malloc(table_bytes);
    set->marks = calloc(set->last_mark / 64 + 1, sizeof *set->marks);
    if (!set->points || !set->table || !set->marks)
        return zc_out_of_memory(error);
    memset(set->table, 0xff, table_bytes);
    for (size_t i = 0; i < given->count; i++) {
        const int64_t *const x = given->at[i];
        set->points[i] = (zc_point){{(int32_t)x[0], (int32_t)x[1], (int32_t)x[2]}};
    }
    qsort(set->points, given->count, sizeof *set->points, by_coordinates);
    if (given->count > 0)
        set_slope(set, given->count);
    for (size_t i = 0; i < given->count; i++)
        include(set, set->points[i]);
    return ZC_OK;
}

void zc_point_set_clear(zc_point_set *set)
{
    free(set->points);
    free(set->table);
    free(set->marks);
}

/* The first two points differ. With the first that is off their line they give the normal. */
bool zc_lies_in_a_plane(const zc_point_set *set)
{
    zc_i128 normal[3] = {0};
    for (uint32_t k = 2; k < set->count; k++) {
        zc_i128 u[3], v[3];
        for (uint32_t i = 0; i < 3; i++) {
            u[i] = (zc_i128)set->points[1].x[i] - set->points[0].x[i];
            v[i] = (zc_i128)set->points[k].x[i] - set->points[0].x[i];
        }
        if (normal[0] * v[0] + normal[1] * v[1] + normal[2] * v[2] != 0)
            return false;
        const bool is_known = normal[0] != 0 || normal[1] != 0 || normal[2] != 0;
        for (uint32_t i = 0; i < 3 && !is_known; i++)
            normal[i] = u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3];
    }
    return true;
}
