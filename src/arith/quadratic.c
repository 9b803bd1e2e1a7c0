#include "arith/quadratic.h"

/* The conversions between 128 bits and double are library calls; most values need none. */
static double to_double(zc_i128 value)
{
    return value == (int64_t)value ? (double)(int64_t)value : (double)value;
}

static zc_i128 nearest(double value)
{
    return fabs(value) < 0x1p50 ? (int64_t)(value + copysign(0.5, value)) : (zc_i128)value;
}

static bool is_zero(zc_quadratic a)
{
    return a.x == 0 && a.y == 0;
}

/* Subtracts from `a` a multiple of b, and returns the multiplier. Floating point only chooses the
 * multiplier; the subtraction is exact. It leaves |a| <= 0.87 |b| + 2^-48 |a|, so a norm is never
 * formed and repeating it ends as Euclid's algorithm does. */
static zc_quadratic reduce(zc_ring ring, zc_quadratic *a, zc_quadratic b)
{
    const double ax = to_double(a->x), ay = to_double(a->y);
    const double bx = to_double(b.x), by = to_double(b.y);
    const double conjugate_x = ring ? bx + by : bx;
    const double inverse_norm = 1 / (bx * conjugate_x + by * by);
    const zc_quadratic multiplier = {nearest((ax * conjugate_x + ay * by) * inverse_norm),
                                     nearest((ay * bx - ax * by) * inverse_norm)};
    const zc_quadratic multiple = zc_quadratic_product(ring, multiplier, b);
    a->x -= multiple.x;
    a->y -= multiple.y;
    return multiplier;
}

zc_quadratic zc_quadratic_divide(zc_ring ring, zc_quadratic a, zc_quadratic b)
{
    zc_quadratic quotient = {0, 0};
    while (!is_zero(a)) {
        const zc_quadratic part = reduce(ring, &a, b);
        quotient.x += part.x;
        quotient.y += part.y;
    }
    return quotient;
}

zc_quadratic zc_quadratic_gcd(zc_ring ring, zc_quadratic a, zc_quadratic b)
{
    while (!is_zero(b)) {
        reduce(ring, &a, b);
        const zc_quadratic rest = a;
        a = b;
        b = rest;
    }
    return a;
}
