#include "arith/integer.h"

int64_t zc_sqrt(zc_i128 x)
{
    int64_t root = (int64_t)sqrt((double)x);
    while ((zc_i128)root * root > x)
        root--;
    while ((zc_i128)(root + 1) * (root + 1) <= x)
        root++;
    return root;
}

int64_t zc_exact_sqrt(zc_i128 x)
{
    if (x < 0)
        return -1;
    const int64_t root = zc_sqrt(x);
    return (zc_i128)root * root == x ? root : -1;
}

zc_i128 zc_gcd(zc_i128 a, zc_i128 b)
{
    a = zc_abs(a);
    b = zc_abs(b);
    while (b != 0) {
        const zc_i128 rest = (a | b) >> 64 ? a % b : (zc_i128)((uint64_t)a % (uint64_t)b);
        a = b;
        b = rest;
    }
    return a;
}
