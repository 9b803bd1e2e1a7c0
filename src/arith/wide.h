/* Integers modulo 2^256, for sums in loops too hot for mpz_t, and the way from them to GMP.
 *
 * No total comes near 2^256. A grid with sides up to n has at most 3n^2 cubes up to translation
 * (docs/mathematics.md), each with at most (n + 1)^3 places. So solids at 10^10, four to a cube
 * and summed in sixths, stay below 2^173; cube-points at 10^8 stays below 2^218.
 */
#pragma once

#include "arith/integer.h"
#include "zcubes.h"

_Static_assert(GMP_NUMB_BITS == 64, "zcubes needs 64-bit limbs");

enum { ZC_WIDE_LIMBS = 4 };

typedef struct {
    zc_u128 low, high;
} zc_wide;

static inline zc_wide zc_wide_from(zc_u128 value)
{
    return (zc_wide){value, 0};
}

static inline zc_wide zc_wide_add(zc_wide a, zc_wide b)
{
    const zc_u128 low = a.low + b.low;
    return (zc_wide){low, a.high + b.high + (low < a.low)};
}

static inline zc_wide zc_wide_subtract(zc_wide a, zc_wide b)
{
    return (zc_wide){a.low - b.low, a.high - b.high - (a.low < b.low)};
}

static inline zc_wide zc_wide_times(zc_wide a, uint64_t factor)
{
    const zc_u128 first = (zc_u128)(uint64_t)a.low * factor;
    const zc_u128 second = (a.low >> 64) * factor + (first >> 64);
    return (zc_wide){second << 64 | (uint64_t)first, a.high * factor + (second >> 64)};
}

static inline zc_wide zc_wide_product(zc_u128 a, zc_u128 b)
{
    const zc_wide upper = zc_wide_times(zc_wide_from(a), (uint64_t)(b >> 64));
    return zc_wide_add(zc_wide_times(zc_wide_from(a), (uint64_t)b),
                       (zc_wide){upper.low << 64, upper.high << 64 | upper.low >> 64});
}

/* From and to 1 to 4 limbs, least significant first. */
static inline zc_wide zc_wide_load(const mp_limb_t *limbs, size_t count)
{
    return (zc_wide){limbs[0] | (zc_u128)(count > 1 ? limbs[1] : 0) << 64,
                     (count > 2 ? limbs[2] : 0) | (zc_u128)(count > 3 ? limbs[3] : 0) << 64};
}

static inline void zc_wide_store(mp_limb_t *limbs, size_t count, zc_wide value)
{
    limbs[0] = (mp_limb_t)value.low;
    if (count > 1)
        limbs[1] = (mp_limb_t)(value.low >> 64);
    if (count > 2)
        limbs[2] = (mp_limb_t)value.high;
    if (count > 3)
        limbs[3] = (mp_limb_t)(value.high >> 64);
}

static inline void zc_wide_add_to(mp_limb_t *limbs, size_t count, zc_wide value)
{
    zc_wide_store(limbs, count, zc_wide_add(zc_wide_load(limbs, count), value));
}

static inline void zc_mpz_set_wide(mpz_t result, zc_wide value)
{
    zc_wide_store(mpz_limbs_write(result, ZC_WIDE_LIMBS), ZC_WIDE_LIMBS, value);
    mpz_limbs_finish(result, ZC_WIDE_LIMBS);
}

static inline void zc_mpz_set_i128(mpz_t result, zc_i128 value)
{
    zc_wide_store(mpz_limbs_write(result, 2), 2, zc_wide_from((zc_u128)zc_abs(value)));
    mpz_limbs_finish(result, value < 0 ? -2 : 2);
}
