/* Gaussian and Eisenstein integers x + y tau, where tau turns by 90 or by 60 degrees. */
#pragma once

#include "arith/integer.h"

/* The value is the trace of tau: tau^2 = ring * tau - 1. */
typedef enum { ZC_GAUSSIAN = 0, ZC_EISENSTEIN = 1 } zc_ring;

typedef struct {
    zc_i128 x, y;
} zc_quadratic;

static inline zc_quadratic zc_quadratic_product(zc_ring ring, zc_quadratic a, zc_quadratic b)
{
    const zc_i128 yy = a.y * b.y;
    return (zc_quadratic){a.x * b.x - yy, a.x * b.y + a.y * b.x + (ring ? yy : 0)};
}

/* For |x|, |y| < 2^30. */
static inline int64_t zc_norm(zc_ring ring, int64_t x, int64_t y)
{
    return x * x + (ring ? x * y : 0) + y * y;
}

/* Coordinates are below 2^120 in size for these two. */

/* a / b, where b divides a. */
zc_quadratic zc_quadratic_divide(zc_ring ring, zc_quadratic a, zc_quadratic b);

/* Any one of the greatest common divisors. */
zc_quadratic zc_quadratic_gcd(zc_ring ring, zc_quadratic a, zc_quadratic b);
