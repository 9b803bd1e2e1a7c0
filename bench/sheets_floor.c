/* The floor of sheets, for cubes: what is left if finding, sorting and multiplying cost nothing.
 *
 * Usage: sheets_floor N. A Fenwick tree with a node of 56 words for each of sqrt(N) / 2 lines takes
 * N points on random lines, and is read over 2N / 3 random ranges. A count near 10^7 does at least
 * as much of each. No sum carries here.
 */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORDS = 56, MOST_LINES = 1 << 13 };

typedef struct {
    _Alignas(64) uint64_t word[WORDS];
} node;

static node tree[MOST_LINES + 1];

static inline void add(node *restrict total, const node *restrict more)
{
    for (size_t i = 0; i < WORDS; i++)
        total->word[i] += more->word[i];
}

static inline uint64_t below(uint64_t *state, uint64_t end)
{
    *state = *state * UINT64_C(6364136223846793005) + 1;
    return (*state >> 32) * end >> 32;
}

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
__attribute__((target_clones("avx512f", "avx2", "default")))
#endif
static uint64_t
pass(uint64_t points, uint64_t lines)
{
    node own, read = {{0}};
    memset(&own, 1, sizeof own);
    for (uint64_t point = 0, state = 1; point < points; point++) {
        for (uint64_t i = below(&state, lines) + 1; i <= lines; i += i & -i)
            add(&tree[i], &own);
        for (uint32_t end = 0; end < 2 && point % 3 != 0; end++)
            for (uint64_t i = below(&state, lines); i > 0; i &= i - 1)
                add(&read, &tree[i]);
    }
    uint64_t sum = 0;
    for (size_t i = 0; i < WORDS; i++)
        sum += read.word[i];
    return sum;
}

int main(int argc, char **argv)
{
    const double n = argc == 2 ? strtod(argv[1], NULL) : 0, lines = sqrt(n) / 2;
    if (!(lines >= 1 && lines <= (double)MOST_LINES))
        return 1;
    printf("%" PRIu64 "\n", pass((uint64_t)n, (uint64_t)lines));
    return 0;
}
