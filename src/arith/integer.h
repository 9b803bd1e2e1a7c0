/* Machine integers up to 128 bits. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

__extension__ typedef __int128 zc_i128;
__extension__ typedef unsigned __int128 zc_u128;

static inline int64_t zc_min(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t zc_max(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static inline zc_i128 zc_abs(zc_i128 a)
{
    return a < 0 ? -a : a;
}

/* -1, 0 or 1, as qsort wants. */
static inline int zc_compare(zc_i128 a, zc_i128 b)
{
    return (a > b) - (a < b);
}

/* floor(sqrt(x)) for x < 2^52, where a correctly rounded root cannot reach the next integer;
 * -1 for negative x. */
static inline int64_t zc_small_sqrt(int64_t x)
{
    return x < 0 ? -1 : (int64_t)sqrt((double)x);
}

/* floor(cbrt(x)), by counting up to it: the library's root is not the same on every system. */
static inline int64_t zc_small_cube_root(int64_t x)
{
    int64_t root = 0;
    while ((root + 1) * (root + 1) * (root + 1) <= x)
        root++;
    return root;
}

/* floor(sqrt(x)), for 0 <= x < 2^124. */
int64_t zc_sqrt(zc_i128 x);

/* The root of x < 2^124 if it is a square, else -1. */
int64_t zc_exact_sqrt(zc_i128 x);

/* Never negative; gcd(0, 0) = 0. */
zc_i128 zc_gcd(zc_i128 a, zc_i128 b);

/* Ascending. */
static inline void zc_sort3(int64_t v[3])
{
    const int64_t low = zc_min(v[0], v[1]), high = zc_max(v[0], v[1]), third = v[2];
    v[0] = zc_min(low, third);
    v[1] = zc_max(low, zc_min(high, third));
    v[2] = zc_max(high, third);
}
