/* The pass through a batch, level by level; segments.c has the idea.
 *
 * A Fenwick tree over the lines holds the sums of the monomials over the points so far. Its node i,
 * from 1, has the lines from i less its lowest bit, up to i - 1. In the tree a vector runs along
 * the monomials. All products are taken with a lane for each point, line or segment.
 */
#include "base/tuning.h"
#include "count/methods/sheets/monomials.h"
#include "count/methods/sheets/turns.h"

/* The first few monomials need no high word. */
enum { SHORT = 4, SHORTS = (SHORT + WORDS - 1) / WORDS, LONGS = (MONOMIALS - SHORT) / WORDS };
enum { POWERS = ZC_POWERS / WORDS };
enum { SEGMENTS_AHEAD = 16, NODES_AHEAD = 3, SEGMENTS_OF_A_PULSE = 1 << 12, CACHE_LINE = 64 };

typedef struct {
    words first[SHORTS];
    longs rest[LONGS];
} node;

_Static_assert(sizeof(node) <= ZC_NODE_BYTES, "the scratch holds the tree");

typedef struct {
    const zc_level_pass *pass;
    const zc_powers *powers;
    node *nodes;
    uint32_t first, count; /* of the lines */
    uint32_t cold; /* a node with any of these bits is used too seldom to stay in the cache */
} tree;

INLINE void add(node *restrict total, const node *restrict more)
{
    UNROLLED
    for (uint32_t i = 0; i < SHORTS; i++)
        total->first[i] += more->first[i];
    UNROLLED
    for (uint32_t i = 0; i < LONGS; i++)
        total->rest[i] = long_sum(total->rest[i], more->rest[i]);
}

INLINE void subtract(node *restrict total, const node *restrict less)
{
    UNROLLED
    for (uint32_t i = 0; i < SHORTS; i++)
        total->first[i] -= less->first[i];
    UNROLLED
    for (uint32_t i = 0; i < LONGS; i++)
        total->rest[i] = long_difference(total->rest[i], less->rest[i]);
}

INLINE void prefetch(const void *start, size_t size)
{
    UNROLLED
    for (size_t at = 0; at < size; at += CACHE_LINE)
        __builtin_prefetch((const char *)start + at);
}

/* ---- Between the two directions ---- */

#if ZC_LANES == 16
#define EVERY_OTHER_WORD(i) (i), (i) + 2, (i) + 4, (i) + 6, (i) + 8, (i) + 10, (i) + 12, (i) + 14
#elif ZC_LANES == 8
#define EVERY_OTHER_WORD(i) (i), (i) + 2, (i) + 4, (i) + 6
#else
#define EVERY_OTHER_WORD(i) (i), (i) + 2
#endif
#ifdef __clang__
#define ALTERNATE(a, b, i) __builtin_shufflevector(a, b, EVERY_OTHER_WORD(i))
#else
#define ALTERNATE(a, b, i) __builtin_shuffle(a, b, (words){EVERY_OTHER_WORD(i)})
#endif

/* Of WORDS vectors. The strides are in bytes. */
INLINE void transpose(void *to, size_t to_stride, const void *from, size_t from_stride)
{
    words rows[WORDS], next[WORDS];
    UNROLLED
    for (uint32_t i = 0; i < WORDS; i++)
        memcpy(&rows[i], (const char *)from + i * from_stride, sizeof(words));
    UNROLLED
    for (uint32_t done = 1; done < WORDS; done *= 2) {
        UNROLLED
        for (size_t i = 0; i < WORDS / 2; i++) {
            next[i] = ALTERNATE(rows[2 * i], rows[2 * i + 1], 0);
            next[i + WORDS / 2] = ALTERNATE(rows[2 * i], rows[2 * i + 1], 1);
        }
        UNROLLED
        for (uint32_t i = 0; i < WORDS; i++)
            rows[i] = next[i];
    }
    UNROLLED
    for (uint32_t i = 0; i < WORDS; i++)
        memcpy((char *)to + i * to_stride, &rows[i], sizeof(words));
}

INLINE void transpose_longs(longs *to, size_t to_stride, const longs *from, size_t from_stride)
{
    transpose(&to->low, to_stride, &from->low, from_stride);
    transpose(&to->high, to_stride, &from->high, from_stride);
}

INLINE void to_nodes(node nodes[WORDS], const longs sums[MONOMIALS])
{
    for (size_t i = 0; i < SHORTS; i++)
        transpose(&nodes->first[i], sizeof(node), &sums[i * WORDS].low, sizeof(longs));
    for (size_t i = 0; i < LONGS; i++)
        transpose_longs(&nodes->rest[i], sizeof(node), &sums[SHORT + i * WORDS], sizeof(longs));
}

/* The high words of the first few are not set. */
INLINE void from_nodes(longs sums[MONOMIALS], const node nodes[WORDS])
{
    for (size_t i = 0; i < SHORTS; i++)
        transpose(&sums[i * WORDS].low, sizeof(longs), &nodes->first[i], sizeof(node));
    for (size_t i = 0; i < LONGS; i++)
        transpose_longs(&sums[SHORT + i * WORDS], sizeof(longs), &nodes->rest[i], sizeof(node));
}

/* ---- Rectangles ---- */

/* The sums of the powers of V along its side, and then those of Z. */
typedef struct {
    longs side[2][POWERS];
} rectangle;

INLINE longs some_powers(const zc_powers *powers, size_t i)
{
    return (longs){load_words(powers->low + i * WORDS), load_words(powers->high + i * WORDS)};
}

/* V < height and first <= Z < end */
INLINE void set_rectangle(rectangle *r, const tree *t, uint32_t height, uint32_t first,
                          uint32_t end)
{
    UNROLLED
    for (uint32_t i = 0; i < POWERS; i++) {
        r->side[0][i] = some_powers(&t->powers[height], i);
        r->side[1][i] =
            long_difference(some_powers(&t->powers[end], i), some_powers(&t->powers[first], i));
    }
}

static void sum_rectangles(longs sums[MONOMIALS], const rectangle rectangles[WORDS])
{
    longs of[2][ZC_POWERS];
    for (uint32_t side = 0; side < 2; side++)
        for (size_t i = 0; i < POWERS; i++)
            transpose_longs(&of[side][i * WORDS], sizeof(longs), &rectangles->side[side][i],
                            sizeof(rectangle));
    UNROLLED
    for (uint32_t degree = 0; degree <= ZC_DEGREE; degree++) {
        UNROLLED
        for (uint32_t j = 0; j <= degree; j++)
            sums[monomial(degree, j)] = product_of_sums(of[0][degree - j], degree - j, of[1][j], j);
    }
}

/* With the points before the pass's own. */
static void plant(const tree *t)
{
    for (uint32_t done = 0; done < t->count; done += WORDS) {
        rectangle lines[WORDS];
        for (uint32_t i = 0; i < WORDS; i++) {
            const uint32_t line = t->first + (uint32_t)zc_min(done + i, t->count - 1);
            set_rectangle(&lines[i], t, t->pass->heights[line], line, line + 1);
        }
        longs sums[MONOMIALS];
        sum_rectangles(sums, lines);
        to_nodes(&t->nodes[done + 1], sums);
        for (uint32_t i = done + 1; i <= done + WORDS; i++)
            for (uint32_t bit = 1; !(i & bit); bit *= 2)
                add(&t->nodes[i], &t->nodes[i - bit]);
    }
}

/* ---- Points ---- */

/* The monomials of the points from `start` on, whose V follow from their order. V and Z are below
 * 2^17, so a double holds a monomial up to the degree 3, and gives the high word of the others. */
static void describe_points(node own[WORDS], const tree *t, size_t start)
{
    const zc_ranking *const points = &t->pass->points;
    words v = {0}, z = {0};
    UNROLLED
    for (uint32_t i = 0; i < WORDS; i++) {
        if (start + i >= points->count)
            break;
        const uint32_t line = points->entries[start + i].item;
        z[i] = line;
        v[i] = t->pass->heights[line]++;
    }
    longs sums[MONOMIALS];
    reals sizes[MONOMIALS];
    sums[0].low = (words){0} + 1;
    sizes[0] = (reals){0} + 0x1p-64;
    const reals real_v = to_reals(v), real_z = to_reals(z);
    UNROLLED
    for (uint32_t degree = 1; degree <= ZC_DEGREE; degree++) {
        UNROLLED
        for (uint32_t j = 0; j <= degree; j++) {
            const uint32_t i = monomial(degree, j), lower = monomial(degree - 1, j ? j - 1 : 0);
            sums[i].low = long_product(sums[lower].low, j ? z : v);
            sizes[i] = sizes[lower] * (j ? real_z : real_v);
            sums[i].high =
                degree <= 3 ? (words){0} : nearest_words(sizes[i] - fraction_of(sums[i].low));
        }
    }
    to_nodes(own, sums);
}

INLINE void add_point(const tree *t, uint32_t line, const node *own)
{
    const node monomials = *own;
    for (uint32_t i = line - t->first + 1; i <= t->count; i += i & -i)
        add(&t->nodes[i], &monomials);
}

INLINE void prefetch_for_point(const tree *t, uint32_t line)
{
    for (uint32_t at = line - t->first + 1;;) {
        prefetch(&t->nodes[at], sizeof(node));
        if (!((at += at & -at) & t->cold) || at > t->count)
            break;
    }
}

/* ---- Segments ---- */

/* Segments that have read the tree, and wait for a full vector. */
typedef struct {
    node read[WORDS];
    rectangle before_wall[WORDS];
    polynomials polynomials;
    place_total total;
} waiting;

INLINE void read_tree(waiting *queue, uint32_t lane, const tree *t, const zc_segment *s)
{
    node sums = {{{0}}};
    uint32_t low = s->first - t->first, high = s->end - t->first;
    for (; high > low; high &= high - 1)
        add(&sums, &t->nodes[high]);
    for (; low > high; low &= low - 1)
        subtract(&sums, &t->nodes[low]);
    queue->read[lane] = sums;
    set_rectangle(&queue->before_wall[lane], t, zc_wall_in(s), s->first, s->end);
    polynomials *const p = &queue->polynomials;
    p->a[lane] = s->a;
    p->b[lane] = s->b;
    p->c[lane] = s->c;
    p->d[lane] = s->d;
    p->factor[lane] = s->factor;
    p->code[lane] = s->polynomial;
}

static void sum_segments(waiting *queue, int64_t n)
{
    moments sums;
    longs before_wall[MONOMIALS];
    sum_rectangles(before_wall, queue->before_wall);
    from_nodes(sums.exact, queue->read);
    for (uint32_t i = 0; i < SHORT; i++)
        sums.exact[i] = (longs){sums.exact[i].low - before_wall[i].low};
    for (uint32_t i = SHORT; i < MONOMIALS; i++)
        sums.exact[i] = long_difference(sums.exact[i], before_wall[i]);
    add_places(&queue->total, &sums, &queue->polynomials, (double)(n + 1));
}

INLINE void prefetch_for_segment(const tree *t, const zc_segment *s)
{
    const uint32_t lines[] = {s->first, s->end};
    prefetch(&t->powers[zc_wall_in(s)], sizeof(zc_powers));
    UNROLLED
    for (uint32_t i = 0; i < 2; i++) {
        prefetch(&t->powers[lines[i]], sizeof(zc_powers));
        for (uint32_t at = lines[i] - t->first;;) {
            prefetch(&t->nodes[at], sizeof(node));
            if (!((at &= at - 1) & t->cold))
                break;
        }
    }
}

static bool sum_levels(zc_wide *places, const zc_level_pass *pass)
{
    const uint32_t lines = (uint32_t)(pass->lines.last - pass->lines.first + 1);
    const tree t = {pass,       pass->powers,
                    pass->tree, (uint32_t)pass->lines.first,
                    lines,      INT32_MAX >> __builtin_clz(lines / ZC_NODES_IN_THE_CACHE | 1)};
    const zc_ranked *const segments = pass->by_level.entries;
    const zc_ranked *const points = pass->points.entries;
    const size_t count = pass->by_level.count;
    plant(&t);
    waiting queue = {0};
    node coming[WORDS];
    for (size_t i = 0, next = 0; i < count; i++) {
        if (i % SEGMENTS_OF_A_PULSE == 0 && !zc_pulse(pass->runner))
            return false;
        if (i + SEGMENTS_AHEAD < count) {
            __builtin_prefetch(&pass->segments[segments[i + SEGMENTS_AHEAD].item]);
            prefetch_for_segment(&t, &pass->segments[segments[i + NODES_AHEAD].item]);
        }
        for (; next < pass->points.count && points[next].rank <= segments[i].rank; next++) {
            if (next % WORDS == 0)
                describe_points(coming, &t, next);
            if (next + NODES_AHEAD < pass->points.count)
                prefetch_for_point(&t, points[next + NODES_AHEAD].item);
            add_point(&t, points[next].item, &coming[next % WORDS]);
        }
        read_tree(&queue, i % WORDS, &t, &pass->segments[segments[i].item]);
        if (i % WORDS == WORDS - 1)
            sum_segments(&queue, pass->n);
    }
    for (size_t i = count; i % WORDS != 0; i++) {
        read_tree(&queue, i % WORDS, &t, &(zc_segment){.first = t.first, .end = t.first});
        if (i % WORDS == WORDS - 1)
            sum_segments(&queue, pass->n);
    }
    *places = zc_wide_add(*places, value_of(&queue.total));
    return true;
}

const zc_sheet_loops ZC_OWN(zc_sheet_loops) = {cut_runs, sum_levels};
