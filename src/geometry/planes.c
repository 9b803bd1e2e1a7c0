#include "geometry/planes.h"

#include "arith/two_squares.h"
#include "arith/wide.h"
#include "array.h"
#include "base/error.h"
#include "base/options.h"
#include "base/pace.h"
#include "geometry/selection.h"

enum { SEGMENT = 1 << 16 }; /* values of a */

typedef struct zc_sieve_prime {
    uint32_t p;
    uint32_t root_of_3;   /* 0 if there is none */
    uint32_t next[2];     /* the next (a - 1) / 2 at each root, or UINT32_MAX */
    zc_square_pair split; /* once it has been needed */
} sieve_prime;

/* The primes of the sieve that divide 3 d^2 - a^2, by their place in it. */
typedef struct zc_sieve_entry {
    uint32_t count, prime[ZC_MAX_PRIME_FACTORS];
} sieve_entry;

static void add_prime(uint64_t p, void *context)
{
    zc_plane_sieve *const sieve = context;
    sieve_prime *const primes =
        sieve->failed ? NULL
                      : zc_grow(sieve->primes, &sieve->capacity, sieve->count, sizeof *primes);
    sieve->failed = !primes;
    if (!primes)
        return;
    const bool has_root = p % 12 == 1 || p % 12 == 11;
    primes[sieve->count++] = (sieve_prime){(uint32_t)p, has_root ? (uint32_t)zc_sqrt_mod(3, p) : 0};
    sieve->primes = primes;
}

bool zc_plane_sieve_init(zc_plane_sieve *sieve, int64_t last)
{
    *sieve = (zc_plane_sieve){
        .entries = malloc((size_t)zc_min(SEGMENT, last / 2 + 1) * sizeof(sieve_entry))};
    sieve->failed = !sieve->entries;
    zc_each_odd_prime((uint64_t)zc_small_sqrt(3 * last * last / 2), add_prime, sieve);
    if (!sieve->failed)
        return true;
    zc_plane_sieve_clear(sieve);
    return false;
}

void zc_plane_sieve_clear(zc_plane_sieve *sieve)
{
    free(sieve->primes);
    free(sieve->entries);
    *sieve = (zc_plane_sieve){0};
}

/* Returns how many primes are needed: what they leave of (3 d^2 - a^2) / 2 is 1 or a prime. */
static size_t find_roots(zc_plane_sieve *sieve, uint64_t d)
{
    size_t used = 0;
    for (; used < sieve->count; used++) {
        sieve_prime *const prime = &sieve->primes[used];
        const uint64_t p = prime->p;
        if (2 * p * p > 3 * d * d)
            break;
        const uint64_t root = d * prime->root_of_3 % p;
        const uint64_t odd = root % 2 ? root : root + p; /* the other odd root is 2p - odd */
        prime->next[0] = root != 0 || 3 * d % p == 0 ? (uint32_t)(odd / 2) : UINT32_MAX;
        prime->next[1] = root != 0 ? (uint32_t)((2 * p - odd) / 2) : UINT32_MAX;
    }
    return used;
}

static void sieve_segment(zc_plane_sieve *sieve, size_t used, uint32_t first, uint32_t end)
{
    for (uint32_t i = 0; i < end - first; i++)
        sieve->entries[i].count = 0;
    for (size_t k = 0; k < used; k++) {
        sieve_prime *const prime = &sieve->primes[k];
        for (uint32_t root = 0; root < 2; root++)
            for (; prime->next[root] < end; prime->next[root] += prime->p) {
                sieve_entry *const entry = &sieve->entries[prime->next[root] - first];
                entry->prime[entry->count++] = (uint32_t)k;
            }
    }
}

static uint32_t pairs_for(zc_square_pair *pairs, zc_plane_sieve *sieve, const sieve_entry *entry,
                          uint64_t number)
{
    zc_factors factors = {1, {2}, {1}};
    zc_square_pair splits[ZC_MAX_PRIME_FACTORS] = {{0}};
    uint64_t rest = number / 2;
    for (uint32_t k = 0; k < entry->count; k++, factors.count++) {
        sieve_prime *const prime = &sieve->primes[entry->prime[k]];
        factors.prime[factors.count] = prime->p;
        for (; rest % prime->p == 0; rest /= prime->p)
            factors.exponent[factors.count]++;
        if (prime->p % 4 == 3 && factors.exponent[factors.count] % 2 == 1)
            return 0;
        if (prime->p % 4 == 1 && prime->split.large == 0)
            prime->split = zc_split_prime(prime->p);
        splits[factors.count] = prime->split;
    }
    if (rest > 1) {
        factors.prime[factors.count] = rest;
        factors.exponent[factors.count++] = 1;
    }
    return zc_two_squares(pairs, &factors, splits);
}

bool zc_sieve_planes(zc_plane_sieve *sieve, int64_t d, zc_plane_fn visit, void *context)
{
    const size_t used = find_roots(sieve, (uint64_t)d);
    const int64_t values = d / 2 + 1;
    for (int64_t i = 0; i < values; i++) {
        if (i % SEGMENT == 0)
            sieve_segment(sieve, used, (uint32_t)i, (uint32_t)zc_min(i + SEGMENT, values));
        const int64_t a = 2 * i + 1;
        zc_square_pair pairs[ZC_MAX_SQUARE_PAIRS];
        const uint32_t count =
            pairs_for(pairs, sieve, &sieve->entries[i % SEGMENT], (uint64_t)(3 * d * d - a * a));
        for (uint32_t k = 0; k < count; k++) {
            const int64_t b = pairs[k].small, c = pairs[k].large;
            const zc_plane plane = {(uint64_t)d, (uint64_t)a, (uint64_t)b, (uint64_t)c};
            if (b >= a && zc_gcd(zc_gcd(a, b), c) == 1 && visit(&plane, context) != 0)
                return false;
        }
    }
    return true;
}

typedef struct {
    zc_range sides;
    zc_pace pace;
    zc_plane_fn visit;
    void *context;
} listing;

static int visit_plane(const zc_plane *plane, void *context)
{
    listing *const job = context;
    const double reached = (double)plane->d + 2 * (double)plane->a / (double)plane->d;
    return !zc_keep_pace(&job->pace, 1, zc_fraction_at(job->sides, reached)) ||
           job->visit(plane, job->context) != 0;
}

zc_status zc_planes(zc_sides sides, zc_plane_fn on_plane, void *context, const zc_options *options,
                    zc_error *error)
{
    const uint64_t first = sides.first, last = sides.last;
    zc_options settings;
    zc_status status = zc_read_options(&settings, options, error);
    if (status == ZC_OK)
        status = zc_refuse_label(sides, "planes go", error);
    if (status == ZC_OK)
        status = zc_check_limit(last, ZC_MAX_LISTED_SIDE, "a listed side", error);
    if (status != ZC_OK)
        return status;
    listing job = {{(int64_t)first, (int64_t)last}, zc_pace_start(&settings), on_plane, context};
    zc_plane_sieve sieve;
    if (!zc_plane_sieve_init(&sieve, (int64_t)last))
        return zc_out_of_memory(error);
    bool going = true;
    for (uint64_t d = first | 1; d <= last && going; d += 2)
        going = zc_sieve_planes(&sieve, (int64_t)d, visit_plane, &job);
    zc_plane_sieve_clear(&sieve);
    return going ? ZC_OK : zc_cancelled(error);
}
