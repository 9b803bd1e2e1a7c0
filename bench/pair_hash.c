/* The usual way to count the squares among the points "x y" of a file: each pair as an edge, and a
 * hash table for the other two vertices. The points are distinct. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST = 100000 };

typedef struct {
    int64_t x, y;
    bool is_used;
} entry;

static entry points[MOST], table[1 << 19];
static uint32_t bits = 2;

static entry *entry_for(int64_t x, int64_t y)
{
    const uint64_t hash =
        (uint64_t)x * UINT64_C(0x9e3779b97f4a7c15) + (uint64_t)y * UINT64_C(0xbf58476d1ce4e5b9);
    uint64_t at = hash >> (64 - bits);
    while (table[at].is_used && (table[at].x != x || table[at].y != y))
        at = (at + 1) & ((1U << bits) - 1);
    return &table[at];
}

int main(int argc, char **argv)
{
    FILE *const file = argc == 2 ? fopen(argv[1], "re") : NULL;
    if (!file)
        return 2;
    uint32_t count = 0;
    for (char line[64], *end; count < MOST && fgets(line, sizeof line, file); count++) {
        const int64_t x = strtoll(line, &end, 10);
        points[count] = (entry){x, strtoll(end, NULL, 10), true};
    }
    fclose(file);
    while (1U << bits < 4 * count)
        bits++;
    for (uint32_t i = 0; i < count; i++)
        *entry_for(points[i].x, points[i].y) = points[i];

    /* With the points in either order, the square to the left has each of its edges once. Half of
     * those are enough: the pairs that go right, or straight up, are two edges of each. */
    uint64_t edges = 0;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = 0; j < i; j++) {
            const bool rises =
                points[i].x != points[j].x ? points[i].x < points[j].x : points[i].y < points[j].y;
            const entry a = points[rises ? i : j], b = points[rises ? j : i];
            const int64_t x = a.y - b.y, y = b.x - a.x;
            edges += entry_for(a.x + x, a.y + y)->is_used && entry_for(b.x + x, b.y + y)->is_used;
        }
    printf("%" PRIu64 "\n", edges / 2);
    return 0;
}
