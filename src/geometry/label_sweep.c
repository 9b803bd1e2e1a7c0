/* A label's rank is one more than the number of disorientations of its side that come before it.
 *
 * The disorientations are the coprime (w, x, y, z) with w^2 + x^2 + y^2 + z^2 = k side, k = 1, 2
 * or 4, whose triple lies in the *zone* of w:
 *
 *     x >= y >= z >= 0,   x <= (sqrt 2 - 1) w,   x + y + z <= w.
 *
 * The zone only grows with w. So one table T_w(n), of its triples with x^2 + y^2 + z^2 = n, is kept
 * up to date as w rises, and serves every side. The points of smaller angle than a given one are
 *
 *     the sum of T_w(k side - w^2) over k and w with 8 w^2 / k > closeness,
 *
 * and Moebius inversion over the odd g with g^2 | side leaves the coprime ones. Those of the same
 * angle, which go by their axes, are found from a table of sums of two squares.
 */
#include "geometry/label_sweep.h"

#include <string.h>

#include "arith/factor.h"
#include "array.h"
#include "base/headroom.h"

/* One term of the Moebius sum of a class. */
typedef struct {
    int32_t side, closeness, points;
    uint32_t owner : 31, subtracted : 1;
} probe;

/* The pairs y >= z >= 0, chained by y^2 + z^2. Pair 0 is none. */
typedef struct {
    int16_t y, z;
    int32_t next;
} pair;

typedef struct {
    int64_t last_side, last_norm; /* no triple of a disorientation is longer */
    zc_stretch progress;
    zc_turn_list classes; /* the distinct disorientations */
    probe *probes;
    size_t probe_count, probe_capacity;
    uint16_t *roots;   /* the greatest g with g^2 | n */
    uint16_t *triples; /* T_w, which is below r_3(n) / 8 < 2^16 */
    int32_t *first_pair;
    pair *pairs;
} sweep;

static bool keep_pace(const sweep *job, int64_t steps, double fraction)
{
    const zc_stretch at = job->progress;
    return zc_keep_pace(at.pace, steps, at.from + fraction * (at.to - at.from));
}

/* The greatest x in the zone of w. */
static int64_t zone_edge(int64_t w)
{
    return zc_small_sqrt(2 * w * w) - w;
}

static bool make_tables(sweep *job)
{
    /* In the zone n <= 3 w^2 / 8, and w^2 + n <= 4 side. */
    const int64_t last = job->last_norm = 12 * job->last_side / 11;
    const int64_t last_y = zc_small_sqrt(last / 2);
    if (zc_check_memory(8 * (uint64_t)job->last_side, NULL) != ZC_OK) /* the four tables */
        return false;
    job->roots = calloc((size_t)last + 1, sizeof *job->roots);
    job->triples = calloc((size_t)(3 * job->last_side / 4 + 1), sizeof *job->triples);
    job->first_pair = calloc((size_t)(2 * last / 3 + 1), sizeof *job->first_pair);
    job->pairs = calloc((size_t)((last_y + 1) * (last_y + 2) / 2 + 1), sizeof *job->pairs);
    if (!job->roots || !job->triples || !job->first_pair || !job->pairs)
        return false;
    for (int64_t g = 1; g * g <= last; g++)
        for (int64_t n = g * g; n <= last; n += g * g)
            job->roots[n] = (uint16_t)g;
    int32_t count = 0;
    for (int64_t y = 0; y <= last_y; y++)
        for (int64_t z = 0; z <= y && y * y + z * z <= 2 * last / 3; z++) {
            int32_t *const first = &job->first_pair[y * y + z * z];
            job->pairs[++count] = (pair){(int16_t)y, (int16_t)z, *first};
            *first = count;
        }
    return true;
}

/* ---- The same angle ---- */

/* The coprime triples that are in the zone of w when multiplied by `multiple`, have the norm n,
 * and come before (x_end, y_end, ...). */
static uint32_t count_axes(const sweep *job, int64_t n, int64_t w, int64_t multiple, int64_t x_end,
                           int64_t y_end)
{
    const int64_t last_sum = w / multiple;
    const int64_t last_x = zc_min(zc_min(x_end, zone_edge(w) / multiple), zc_small_sqrt(n));
    uint32_t count = 0;
    for (int64_t x = zc_small_sqrt((n - 1) / 3) + 1; x <= last_x; x++)
        for (int32_t at = job->first_pair[n - x * x]; at != 0; at = job->pairs[at].next) {
            const int64_t y = job->pairs[at].y, z = job->pairs[at].z;
            if (y <= x && x + y + z <= last_sum && (x < x_end || y < y_end))
                count += job->roots[n] == 1 || zc_gcd(zc_gcd(x, y), z) == 1;
        }
    return count;
}

/* The disorientations of the same side and angle that come first. They have the same w and n, so
 * a shorter axis is one with a greater multiple. */
static uint32_t count_ties(const sweep *job, const zc_turn *turn)
{
    const zc_quaternion q = zc_turn_quaternion(turn);
    const int64_t n = q.b * q.b + q.c * q.c + q.d * q.d, root = job->roots[n];
    uint32_t count = 0;
    for (int64_t part = 1; part * turn->multiple <= root; part++) {
        const int64_t multiple = root / part;
        if (root % part == 0 && zc_gcd(multiple, q.a) == 1)
            count += count_axes(job, n / (multiple * multiple), q.a, multiple,
                                multiple == turn->multiple ? turn->axis[0] : n + 1, turn->axis[1]);
    }
    return count;
}

/* ---- Smaller angles ---- */

static bool add_probes(sweep *job, uint32_t owner)
{
    const zc_turn *const turn = &job->classes.turns[owner];
    const zc_factors primes = zc_factor(job->roots[turn->side]);
    for (uint32_t subset = 0; subset < 1U << primes.count; subset++) {
        int32_t square = 1;
        for (uint32_t i = 0; i < primes.count; i++)
            square *= subset >> i & 1 ? (int32_t)(primes.prime[i] * primes.prime[i]) : 1;
        probe *const grown =
            zc_grow(job->probes, &job->probe_capacity, job->probe_count, sizeof *grown);
        if (!grown)
            return false;
        job->probes = grown;
        grown[job->probe_count++] = (probe){turn->side / square, turn->closeness / square, 0,
                                            owner & INT32_MAX, __builtin_parity(subset) != 0};
    }
    return true;
}

static int by_side(const void *first, const void *second)
{
    return ((const probe *)first)->side - ((const probe *)second)->side;
}

/* Adds the triples that are in the zone of w but not in that of w - 1. For k = 4 all four numbers
 * are odd, so that n = 3 modulo 8, and the table is indexed by n / 8. */
static void grow_zone(const sweep *job, int64_t w, int64_t k)
{
    const int64_t odd = k == 4, step = 1 + odd, shift = 3 * odd;
    const int64_t edge = zone_edge(w), old_edge = w > 0 ? zone_edge(w - 1) : -1;
    uint16_t *const triples = job->triples;
    for (int64_t x = w / 3 | odd; x <= edge; x += step) {
        /* No side asks for a triple with w^2 + x^2 + (y + z)^2 / 2 > k last_side. */
        const int64_t last_sum =
            zc_min(w - x, zc_small_sqrt(2 * (k * job->last_side - w * w - x * x)));
        const int64_t least_sum = x > old_edge ? 0 : w - x;
        for (int64_t sum = least_sum + (least_sum & odd); sum <= last_sum; sum += step)
            for (int64_t z = zc_max(0, sum - x) | odd; 2 * z <= sum; z += step)
                triples[(x * x + (sum - z) * (sum - z) + z * z) >> shift]++;
    }
}

static bool sweep_zones(sweep *job, int64_t k, zc_range percent)
{
    const int64_t last_w = zc_small_sqrt(k * job->last_side), shift = k == 4 ? 3 : 0;
    probe *first = job->probes, *end = job->probes;
    const probe *const all_end = job->probes + job->probe_count;
    memset(job->triples, 0, (size_t)(3 * job->last_side / 4 + 1) * sizeof *job->triples);
    for (int64_t w = 0; w <= last_w; w++) {
        grow_zone(job, w, k);
        if (k == 4 && w % 2 == 0)
            continue;

        /* The sides with 0 <= n <= 3 w^2 / 8. */
        while (first < all_end && k * first->side < w * w)
            first++;
        while (end < all_end && 8 * k * end->side <= 11 * w * w)
            end++;
        const int64_t closeness = 8 * w * w / k;
        for (probe *at = first; at < end; at++)
            at->points +=
                job->triples[(k * at->side - w * w) >> shift] * (closeness > at->closeness);

        const double done = pow((double)w / (double)last_w, 3);
        if (!keep_pace(job, w,
                       ((double)percent.first + done * (double)(percent.last - percent.first)) /
                           100))
            return false;
    }
    return true;
}

/* ---- The whole ---- */

/* Sets each turn's rank to the place of its class, which several turns of a side may share. */
static bool find_classes(sweep *job, zc_turn *turns, size_t count)
{
    zc_turn_list *const classes = &job->classes;
    size_t first_of_side = 0;
    for (size_t i = 0; i < count; i++) {
        const zc_turn least = zc_disorientation(zc_turn_quaternion(&turns[i]));
        if (i > 0 && turns[i].side != turns[i - 1].side)
            first_of_side = classes->count;
        size_t place = first_of_side;
        while (place < classes->count && zc_turn_compare(&classes->turns[place], &least) != 0)
            place++;
        turns[i].rank = (uint32_t)place;
        if (place < classes->count)
            continue;
        if (!zc_add_turn(classes, least) || !add_probes(job, (uint32_t)place) ||
            !keep_pace(job, 1, 0.25 * (double)i / (double)count))
            return false;
        classes->turns[place].rank = 1 + count_ties(job, &least);
    }
    return true;
}

static bool rank_turns(sweep *job, zc_turn *turns, size_t count)
{
    if (!make_tables(job) || !find_classes(job, turns, count) || !job->probes)
        return false;
    qsort(job->probes, job->probe_count, sizeof *job->probes, by_side);
    if (!sweep_zones(job, 1, (zc_range){25, 40}) || !sweep_zones(job, 2, (zc_range){40, 80}) ||
        !sweep_zones(job, 4, (zc_range){80, 100}))
        return false;
    for (const probe *at = job->probes; at < job->probes + job->probe_count; at++)
        job->classes.turns[at->owner].rank += (uint32_t)(at->subtracted ? -at->points : at->points);
    for (size_t i = 0; i < count; i++)
        turns[i].rank = job->classes.turns[turns[i].rank].rank;
    return true;
}

bool zc_sweep_labels(zc_turn *turns, size_t count, zc_stretch progress)
{
    sweep job = {.last_side = turns[count - 1].side, .progress = progress};
    const bool ranked = rank_turns(&job, turns, count);
    free(job.classes.turns);
    free(job.probes);
    free(job.roots);
    free(job.triples);
    free(job.first_pair);
    free(job.pairs);
    return ranked;
}
