#include "count/methods/ehrhart/gaussian.h"

#include "arith/factor.h"

/* Euclid's algorithm on the imaginary parts of the multiples e i and e. */
zc_divisibility zc_divisibility_by(int32_t x, int32_t y)
{
    const int32_t norm = x * x + y * y;
    int32_t u = -y, v = x, next_u = x, next_v = y;
    while (next_v != 0) {
        const int32_t quotient = v / next_v, rest_u = u - quotient * next_u, rest_v = v % next_v;
        u = next_u;
        v = next_v;
        next_u = rest_u;
        next_v = rest_v;
    }
    const int32_t modulus = norm / v;
    return (zc_divisibility){v, modulus, (u % modulus + modulus) % modulus};
}

/* A prime p = 3 modulo 4 stays prime. Any other splits in two, and both divide e only if p does. */
int32_t zc_gaussian_phi(int32_t norm, int32_t content)
{
    const zc_factors factors = zc_factor((uint64_t)norm);
    int32_t phi = norm;
    for (uint32_t i = 0; i < factors.count; i++) {
        const int32_t p = (int32_t)factors.prime[i];
        phi -= phi / (p % 4 == 3 ? p * p : p);
        if (p % 4 == 1 && content % p == 0)
            phi -= phi / p;
    }
    return phi;
}
