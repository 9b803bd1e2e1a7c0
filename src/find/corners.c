#include "find/corners.h"

#include <stdlib.h>
#include <string.h>

enum { BITS_A_POINT = 16, STEPS_A_PULSE = 1 << 18 };

/* A later point that may share its distance from O with another. */
typedef struct {
    uint64_t distance;
    zc_point point;
    uint32_t index;
    uint32_t group; /* the hash of its distance */
} member;

/* For 32 hashes of distances: which have come at least once, and which at least twice. */
typedef struct {
    uint32_t once, twice;
} sightings;

struct zc_finder {
    const zc_point_set *set;
    const zc_recipe *recipe;
    uint64_t spread, gap; /* |V - P|^2 and |P - Q|^2, in squared edges */

    uint32_t origin; /* O */
    zc_corner_fn take;
    void *context;
    uint64_t steps; /* since the last pulse */

    uint32_t *turned; /* the low half of the hash of each point, turned by a right angle */
    sightings *seen;
    uint32_t *chosen, *ends;
    member members[];
};

/* ---- Memory. A table that is rounded up to a power of two at most doubles. ---- */

static size_t room_for(const zc_point_set *set)
{
    return (size_t)set->count + 64;
}

size_t zc_finder_size(const zc_point_set *set)
{
    return sizeof(zc_finder) +
           room_for(set) * (sizeof(member) + sizeof(sightings) + 4 * sizeof(uint32_t));
}

zc_finder *zc_finder_new(const zc_point_set *set, zc_what shape)
{
    zc_finder *const f = malloc(zc_finder_size(set));
    if (!f)
        return NULL;
    const zc_recipe *const recipe = zc_nth_recipe(shape);
    *f = (zc_finder){set, recipe, (uint64_t)(2 - 2 * recipe->along / recipe->over),
                     (uint64_t)recipe->gap / 6};
    f->turned = (uint32_t *)(f->members + room_for(set));
    f->seen = (sightings *)(f->turned + room_for(set));
    f->chosen = (uint32_t *)(f->seen + room_for(set));
    f->ends = f->chosen + room_for(set);
    for (uint32_t i = 0; i < set->count; i++) {
        const zc_point p = set->points[i];
        f->turned[i] = (uint32_t)zc_hash_point(-p.x[1], p.x[0], 0);
    }
    return f;
}

/* ---- What the caller hears ---- */

static bool pulse(zc_finder *f, uint64_t steps)
{
    f->steps += steps;
    if (f->steps < STEPS_A_PULSE)
        return true;
    f->steps = 0;
    return f->take(NULL, f->context);
}

static bool offer(const zc_finder *f, uint32_t v, uint32_t p, uint32_t q)
{
    return f->take(&(zc_corner){f->origin, {v, p, q}}, f->context);
}

/* Tests are gathered 64 at a time in a word. A store whose place depended on each test would hold
 * up the loads of the next on some processors. Returns the new count. */
static inline uint32_t choose(uint32_t *chosen, uint32_t count, uint32_t first, uint64_t passed)
{
    for (; passed != 0; passed &= passed - 1)
        chosen[count++] = first + (uint32_t)__builtin_ctzll(passed);
    return count;
}

/* ---- In a plane ---- */

/* The edge at O that goes right, and not up, is turned anticlockwise into the other. That one
 * rises as the points go right, until it has passed them all. */
static bool find_level_squares(zc_finder *f)
{
    const zc_point_set set = *f->set;
    const int32_t *const o = set.points[f->origin].x;
    const int64_t x = (int64_t)o[0] + o[1], y = (int64_t)o[1] - o[0];
    const uint32_t shared = (uint32_t)zc_hash_point(x, y, o[2]);
    const uint32_t *const turned = f->turned;
    const int32_t height = o[1];
    uint32_t *const chosen = f->chosen, count = 0;
    for (uint32_t start = f->origin + 1; start < set.count && y + set.points[start].x[0] <= set.top;
         start += 64) {
        uint64_t passed = 0;
        for (uint32_t j = start, end = (uint32_t)zc_min(start + 64, set.count); j < end; j++) {
            const int32_t *const to = set.points[j].x;
            const uint32_t bit = zc_mark_of(&set, shared + turned[j], y + to[0]);
            passed |= (set.marks[bit / 64] >> bit % 64 & (to[1] <= height)) << (j - start);
        }
        count = choose(chosen, count, start, passed);
    }
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t v = chosen[k];
        const int32_t *const to = set.points[v].x;
        const uint32_t p = *zc_entry_for(&set, (int64_t[]){x - to[1], y + to[0], o[2]});
        if (p != ZC_NO_POINT && !offer(f, v < p ? v : p, v < p ? p : v, p))
            return false;
    }
    return true;
}

/* ---- In space ---- */

/* Leaves out most of the later points that are alone at their distance. Until they are chosen,
 * `chosen` has the hashes. */
static uint32_t choose_points(zc_finder *f)
{
    const uint32_t first = f->origin + 1, end = f->set->count;
    const zc_point *const points = f->set->points, o = points[f->origin];
    const uint32_t shift = zc_shift_for(BITS_A_POINT * (uint64_t)(end - f->origin));
    sightings *const seen = f->seen;
    uint32_t *const chosen = f->chosen, count = 0;
    memset(seen, 0, sizeof *seen << (59 - shift));
    for (uint32_t j = first; j < end; j++)
        chosen[j] =
            (uint32_t)(zc_hash_point((int64_t)zc_distance_between(points[j], o), 0, 0) >> shift);
    for (uint32_t j = first; j < end; j++) {
        const uint32_t bit = 1U << chosen[j] % 32;
        sightings *const word = &seen[chosen[j] / 32];
        word->twice |= word->once & bit;
        word->once |= bit;
    }
    for (uint32_t start = first; start < end; start += 64) {
        uint64_t passed = 0;
        for (uint32_t j = start; j < start + 64 && j < end; j++)
            passed |= (uint64_t)(seen[chosen[j] / 32].twice >> chosen[j] % 32 & 1) << (j - start);
        count = choose(chosen, count, start, passed);
    }
    return count;
}

static inline uint32_t group_of(uint64_t distance, uint32_t shift)
{
    /* Not the hash that chose them, in which they agree. */
    return (uint32_t)(zc_hash_point(0, (int64_t)distance, 0) >> shift);
}

/* A counting sort, which keeps the order within a group. Each group then has its end in `ends`. */
static void group_points(zc_finder *f, uint32_t count)
{
    const zc_point *const points = f->set->points, o = points[f->origin];
    const uint32_t shift = zc_shift_for((uint64_t)count + 1), groups = 1U << (64 - shift);
    uint32_t *const ends = memset(f->ends, 0, groups * sizeof *ends);
    for (uint32_t k = 0; k < count; k++)
        ends[group_of(zc_distance_between(points[f->chosen[k]], o), shift)]++;
    for (uint32_t group = 0, start = 0; group < groups; group++) {
        const uint32_t size = ends[group];
        ends[group] = start;
        start += size;
    }
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t index = f->chosen[k];
        const uint64_t distance = zc_distance_between(points[index], o);
        const uint32_t group = group_of(distance, shift);
        f->members[ends[group]++] = (member){distance, points[index], index, group};
    }
}

static bool find_on_edge(zc_finder *f, const member *v, const member *end)
{
    const member edge = *v;
    const uint64_t across = f->spread * edge.distance;
    uint32_t *const neighbours = f->chosen, count = 0;
    for (const member *p = v + 1; p < end; p++)
        if (zc_distance_between(p->point, edge.point) == across && p->distance == edge.distance)
            neighbours[count++] = p->index;
    const zc_point *const points = f->set->points;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = i; j < (f->gap > 0 ? count : i + 1); j++) {
            const uint32_t p = neighbours[i], q = neighbours[j];
            if (zc_distance_between(points[p], points[q]) == f->gap * edge.distance &&
                !offer(f, edge.index, p, q))
                return false;
        }
    return pulse(f, (uint64_t)(end - v) + (uint64_t)count * count);
}

/* The corners whose edges end at so many chosen points. */
static bool find_among(zc_finder *f, uint32_t count)
{
    group_points(f, count);

    /* Past this a diagonal would wrap round, and is longer than any distance. */
    const uint64_t longest = UINT64_MAX / (f->spread > f->gap ? f->spread : f->gap);

    /* |V - P|^2 = 2 (|V|^2 - V.P) is even. */
    for (const member *v = f->members; v < f->members + count; v++) {
        const member *const end = f->members + f->ends[v->group];
        if (v + 1 < end && v->distance <= longest && f->spread * v->distance % 2 == 0 &&
            !find_on_edge(f, v, end))
            return false;
    }
    return true;
}

bool zc_find_at(zc_finder *f, uint32_t least, zc_corner_fn take, void *context)
{
    f->origin = least;
    f->take = take;
    f->context = context;
    if (f->set->is_level && f->recipe->shape != ZC_SQUARES)
        return true;
    return (f->set->is_level ? find_level_squares(f) : find_among(f, choose_points(f))) &&
           pulse(f, f->set->count - least);
}

/* Any two vertices of a figure are so far apart. */
static bool is_up_to_four_times(uint64_t distance, uint64_t size)
{
    return distance / size <= 4 && distance % size == 0;
}

bool zc_find_around(zc_finder *f, uint32_t vertex, uint32_t other, zc_corner_fn take, void *context)
{
    f->origin = vertex;
    f->take = take;
    f->context = context;
    const zc_point *const points = f->set->points;
    const uint64_t apart = zc_distance_between(points[vertex], points[other]);
    uint32_t count = 0;
    for (uint32_t j = 0; j < f->set->count; j++) {
        const uint64_t size = zc_distance_between(points[j], points[vertex]);
        if (size > 0 &&
            (other == vertex ||
             (is_up_to_four_times(apart, size) &&
              is_up_to_four_times(zc_distance_between(points[j], points[other]), size))))
            f->chosen[count++] = j;
    }
    return find_among(f, count);
}
