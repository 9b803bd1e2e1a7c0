#include "arith/scales.h"

#include <stdlib.h>
#include <string.h>

#include "arith/factor.h"

bool zc_is_scale(int64_t t)
{
    const zc_factors factors = zc_factor((uint64_t)t);
    for (uint32_t i = 0; i < factors.count; i++)
        if (factors.prime[i] > 2 && (uint64_t)t / factors.prime[i] % factors.prime[i] == 0)
            return false;
    return true;
}

uint8_t *zc_scale_sieve(uint64_t last)
{
    uint8_t *const sieve = malloc(last / 8 + 1);
    if (!sieve)
        return NULL;
    memset(sieve, 0xff, last / 8 + 1);
    for (uint64_t g = 3; g * g <= last; g += 2)
        for (uint64_t t = g * g; t <= last; t += g * g)
            sieve[t / 8] &= (uint8_t) ~(1U << t % 8);
    return sieve;
}

int8_t *zc_odd_moebius(uint64_t last)
{
    const uint64_t top = (uint32_t)zc_small_sqrt((int64_t)last);
    int8_t *const mu = calloc(top / 2 + 1, 1);
    if (!mu)
        return NULL;
    /* mu sums to 0 over the divisors of any g > 1. */
    mu[0] = 1;
    for (uint64_t g = 1; g <= top; g += 2)
        for (uint64_t multiple = 3 * g; multiple <= top; multiple += 2 * g)
            mu[multiple / 2] = (int8_t)(mu[multiple / 2] - mu[g / 2]);
    return mu;
}

zc_power_sums zc_scale_power_sums(uint64_t last, const int8_t *odd_moebius)
{
    zc_power_sums sums = {{{0}}};
    /* sum over odd g of mu(g) g^(2j) (1^j + ... + x^j), with x = last / g^2 */
    for (uint64_t g = 1; g * g <= last; g += 2) {
        if (odd_moebius[g / 2] == 0)
            continue;
        const uint64_t square = g * g, x = last / square;
        const zc_u128 triangle = (zc_u128)x * (x + 1) / 2, scaled = triangle * square;
        const zc_wide terms[4] = {{x},
                                  {scaled},
                                  {triangle * (2 * x + 1) / 3 * square * square},
                                  zc_wide_product(scaled, scaled * square)};
        for (uint32_t j = 0; j < 4; j++)
            sums.of_power[j] = odd_moebius[g / 2] > 0
                                   ? zc_wide_add(sums.of_power[j], terms[j])
                                   : zc_wide_subtract(sums.of_power[j], terms[j]);
    }
    return sums;
}
