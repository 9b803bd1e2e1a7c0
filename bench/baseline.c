/* The plain way to count cubes, for comparison: every primary quaternion, a gcd each, one thread.
 *
 * Usage: baseline N, for N up to 10^7. Prints the count in {0..N}^3 modulo 2^64.
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t gcd(int64_t a, int64_t b)
{
    while (b != 0) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return llabs(a);
}

static uint64_t places(int64_t n, int64_t a, int64_t b, int64_t c, int64_t d)
{
    const int64_t x =
        llabs(a * a + b * b - c * c - d * d) + 2 * (llabs(b * c - a * d) + llabs(b * d + a * c));
    const int64_t y =
        llabs(a * a - b * b + c * c - d * d) + 2 * (llabs(b * c + a * d) + llabs(c * d - a * b));
    const int64_t z =
        llabs(a * a - b * b - c * c + d * d) + 2 * (llabs(b * d - a * c) + llabs(c * d + a * b));
    if (x > n || y > n || z > n || gcd(gcd(a, b), gcd(c, d)) != 1)
        return 0;
    uint64_t sum = 0;
    for (int64_t t = 1; t * x <= n && t * y <= n && t * z <= n; t++)
        sum += (uint64_t)(n + 1 - t * x) * (uint64_t)(n + 1 - t * y) * (uint64_t)(n + 1 - t * z);
    return sum;
}

/* The greatest number of this parity whose square is at most `square`, or -1. */
static int64_t root(int64_t square, int64_t parity)
{
    int64_t found = -parity;
    while ((found + 2) * (found + 2) <= square)
        found += 2;
    return found;
}

int main(int argc, char **argv)
{
    const int64_t n = argc == 2 ? strtoll(argv[1], NULL, 10) : 0;
    uint64_t count = 0;

    /* An irreducible cube has two quaternions, q and -q, in which a alone is odd or alone is even.
     * Those with a = 0 differ in the sign of b. */
    for (int64_t a = 0; a * a <= n; a++) {
        const int64_t odd = 1 - a % 2, rest = n - a * a;
        for (int64_t last_b = root(rest, odd), b = a ? -last_b : 1; b <= last_b; b += 2)
            for (int64_t last_c = root(rest - b * b, odd), c = -last_c; c <= last_c; c += 2)
                for (int64_t last_d = root(rest - b * b - c * c, odd), d = -last_d; d <= last_d;
                     d += 2)
                    count += places(n, a, b, c, d);
    }
    printf("%" PRIu64 "\n", count);
    return 0;
}
