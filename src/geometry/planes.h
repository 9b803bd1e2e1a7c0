/* The paper's planes: the solutions of a^2 + b^2 + c^2 = 3 d^2 with 0 < a <= b <= c coprime.
 *
 * All three are odd. For each a, the pairs (b, c) come from the factorisation of 3 d^2 - a^2, and a
 * sieve over a gives all those factorisations: p divides it where a = +-d sqrt 3 modulo p.
 */
#pragma once

#include "zcubes.h"

typedef struct {
    struct zc_sieve_prime *primes;
    size_t count, capacity;
    struct zc_sieve_entry *entries;
    bool failed;
} zc_plane_sieve;

/* For d up to `last` <= 10^7. Returns false, with nothing to clear, if memory ran out. */
bool zc_plane_sieve_init(zc_plane_sieve *sieve, int64_t last);
void zc_plane_sieve_clear(zc_plane_sieve *sieve);

/* The planes of an odd d, ascending, in time O(d log log d). False if `visit` stopped it. */
bool zc_sieve_planes(zc_plane_sieve *sieve, int64_t d, zc_plane_fn visit, void *context);
