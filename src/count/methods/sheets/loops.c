/* The pass through a batch, level by level; segments.c has the idea.
 *
 * A Fenwick tree over the lines holds the sums of the monomials over the points so far. Its node i,
 * from 1, has the lines from i less its lowest bit, up to i - 1. In the tree a vector runs along
 * the words of a node. All products are taken with a lane for each point, line or segment.
 */
#include "base/tuning.h"
#include "count/methods/sheets/nodes.h"
#include "count/methods/sheets/turns.h"

enum { POWERS = ZC_POWERS / WORDS };
enum { SEGMENTS_AHEAD = 16, NODES_AHEAD = 3, SEGMENTS_OF_A_PULSE = 1 << 12, CACHE_LINE = 64 };

typedef struct {
    node_size size; /* a constant */
    const zc_level_pass *pass;
    const zc_powers *powers;
    words *nodes;
    uint32_t first, count; /* of the lines */
    uint32_t cold; /* a node with any of these bits is used too seldom to stay in the cache */
} tree;

_Static_assert(sizeof(node) <= ZC_NODE_BYTES, "the scratch holds the tree");

INLINE words *node_at(tree t, size_t i)
{
    return t.nodes + i * vectors_in(t.size);
}

INLINE void add(words *restrict total, const words *restrict more, node_size size)
{
    EACH_VECTOR
    for (uint32_t i = 0; i < vectors_in(size); i++)
        total[i] += more[i];
}

INLINE void subtract(words *restrict total, const words *restrict less, node_size size)
{
    EACH_VECTOR
    for (uint32_t i = 0; i < vectors_in(size); i++)
        total[i] -= less[i];
}

INLINE void prefetch(const void *start, size_t size)
{
    UNROLLED
    for (size_t at = 0; at < size; at += CACHE_LINE)
        __builtin_prefetch((const char *)start + at);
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
INLINE void set_rectangle(rectangle *r, tree t, uint32_t height, uint32_t first, uint32_t end)
{
    UNROLLED
    for (uint32_t i = 0; i < POWERS; i++) {
        r->side[0][i] = some_powers(&t.powers[height], i);
        r->side[1][i] =
            long_difference(some_powers(&t.powers[end], i), some_powers(&t.powers[first], i));
    }
}

/* With a lane for each rectangle. */
INLINE void sides_of(longs of[2][ZC_POWERS], const rectangle rectangles[WORDS])
{
    const size_t stride = sizeof(rectangle) / sizeof(words);
    for (uint32_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < POWERS; i++) {
            transpose(&of[side][i * WORDS].low, 2, &rectangles->side[side][i].low, stride);
            transpose(&of[side][i * WORDS].high, 2, &rectangles->side[side][i].high, stride);
        }
    }
}

static void sum_rectangles(longs sums[MONOMIALS], const rectangle rectangles[WORDS])
{
    longs of[2][ZC_POWERS];
    sides_of(of, rectangles);
    UNROLLED
    for (uint32_t degree = 0; degree <= ZC_DEGREE; degree++) {
        UNROLLED
        for (uint32_t j = 0; j <= degree; j++)
            sums[monomial(degree, j)] = product_of_sums(of[0][degree - j], degree - j, of[1][j], j);
    }
}

/* With the points before the pass's own. */
INLINE void plant(tree t)
{
    for (uint32_t done = 0; done < t.count; done += WORDS) {
        rectangle lines[WORDS];
        for (uint32_t i = 0; i < WORDS; i++) {
            const uint32_t line = t.first + (uint32_t)zc_min(done + i, t.count - 1);
            set_rectangle(&lines[i], t, t.pass->heights[line], line, line + 1);
        }
        longs sums[MONOMIALS];
        sum_rectangles(sums, lines);
        node_lanes together;
        for (size_t i = 0; i < monomials_in(t.size); i++)
            set_monomial(&together, t.size, i, sums[i]);
        node own[WORDS];
        to_nodes(own, t.size, &together);
        for (uint32_t i = done + 1; i <= done + WORDS; i++) {
            memcpy(node_at(t, i), &own[i - done - 1], vectors_in(t.size) * sizeof(words));
            for (uint32_t bit = 1; !(i & bit); bit *= 2)
                add(node_at(t, i), node_at(t, i - bit), t.size);
        }
    }
}

/* ---- Points ---- */

/* V and Z are below 2^17, so a word holds a monomial up to the degree 3. In a narrow pass they are
 * below 2^14, and it holds those of the degree 4. Doubles give the next word of the others. */
INLINE void set_points(node_lanes *points, node_size size, words v, words z)
{
    const uint32_t most = degree_in(size), in_a_word = size == WIDE ? 3 : 4;
    const reals real_v = to_reals(v), real_z = to_reals(z);
    words *const lows = points->word;
    reals sizes[MONOMIALS];
    lows[0] = (words){0} + 1;
    sizes[0] = (reals){0} + (size == WIDE ? 0x1p-64 : 0x1p-42);
    UNROLLED
    for (uint32_t degree = 1; degree <= most; degree++) {
        UNROLLED
        for (uint32_t j = 0; j <= degree; j++) {
            const uint32_t i = monomial(degree, j), lower = monomial(degree - 1, j ? j - 1 : 0);
            const words last = j ? z : v;
            const words low = degree == 1          ? last
                              : degree < in_a_word ? short_product(lows[lower], last)
                                                   : long_product(lows[lower], last);
            const bool has_high = degree > in_a_word && size == WIDE;
            sizes[i] = sizes[lower] * (j ? real_z : real_v);
            set_monomial(
                points, size, i,
                (longs){low, has_high ? nearest_words(sizes[i] - fraction_of(low)) : (words){0}});
            if (degree > in_a_word && size != WIDE)
                points->word[middle_word_of(size, i)] = nearest_words(sizes[i]) - 1;
        }
    }
}

/* The points from `start` on, whose V follow from their order. */
INLINE void describe_points(node own[WORDS], tree t, size_t start)
{
    const zc_ranking *const points = &t.pass->points;
    words v = {0}, z = {0};
    UNROLLED
    for (uint32_t i = 0; i < WORDS; i++) {
        if (start + i >= points->count)
            break;
        const uint32_t line = points->entries[start + i].item;
        z[i] = line;
        v[i] = t.pass->heights[line]++;
    }
    node_lanes together;
    set_points(&together, t.size, v, z);
    to_nodes(own, t.size, &together);
}

INLINE void add_point(tree t, uint32_t line, const node *own)
{
    node monomials;
    EACH_VECTOR
    for (size_t i = 0; i < vectors_in(t.size); i++)
        monomials.part[i] = own->part[i];
    for (uint32_t i = line - t.first + 1; i <= t.count; i += i & -i)
        add(node_at(t, i), monomials.part, t.size);
}

INLINE void prefetch_for_point(tree t, uint32_t line)
{
    for (uint32_t at = line - t.first + 1;;) {
        prefetch(node_at(t, at), t.size * sizeof(uint64_t));
        if (!((at += at & -at) & t.cold) || at > t.count)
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

INLINE void read_tree(waiting *queue, uint32_t lane, tree t, const zc_segment *s)
{
    node sums = {{{0}}};
    uint32_t low = s->first - t.first, high = s->end - t.first;
    for (; high > low; high &= high - 1)
        add(sums.part, node_at(t, high), t.size);
    for (; low > high; low &= low - 1)
        subtract(sums.part, node_at(t, low), t.size);
    EACH_VECTOR
    for (uint32_t i = 0; i < vectors_in(t.size); i++)
        queue->read[lane].part[i] = sums.part[i];
    set_rectangle(&queue->before_wall[lane], t, zc_wall_in(s), s->first, s->end);
    polynomials *const p = &queue->polynomials;
    p->a[lane] = s->a;
    p->b[lane] = s->b;
    p->c[lane] = s->c;
    p->d[lane] = s->d;
    p->factor[lane] = s->factor;
    p->code[lane] = s->polynomial;
}

/* In a narrow pass the sum of a power along a side is below 2^93, and up to the cube below 2^64. */
INLINE void set_short_sums(short_sums *sums, const node_lanes *read, node_size size,
                           const rectangle before_wall[WORDS])
{
    longs of[2][ZC_POWERS];
    reals estimates[2][ZC_POWERS];
    sides_of(of, before_wall);
    ROLLED
    for (size_t side = 0; side < 2; side++) {
        UNROLLED
        for (size_t k = 0; k <= ZC_DEGREE; k++) {
            estimates[side][k] = rounded(of[side][k].low);
            if (k > 3)
                estimates[side][k] += to_reals(of[side][k].high) * 0x1p64;
        }
    }
    ROLLED
    for (size_t i = 0; i < monomials_in(size); i++) {
        const size_t of_z = i - degree_of(i) * (degree_of(i) + 1) / 2, of_v = degree_of(i) - of_z;
        products part = {{0}};
        add_product(&part, of[0][of_v].low, of[1][of_z].low);
        sums->low[i] = read->word[i] - total_of(part);
        sums->size[i] = estimate_in(read, size, i);
        sums->estimate[i] = sums->size[i] - estimates[0][of_v] * estimates[1][of_z];
    }
    for (size_t i = monomials_in(size); i < MONOMIALS; i++) {
        sums->low[i] = (words){0};
        sums->size[i] = sums->estimate[i] = (reals){0};
    }
}

INLINE void sum_segments(waiting *queue, tree t)
{
    factors f;
    node_lanes read;
    from_nodes(&read, t.size, queue->read);
    set_factors(&f, &queue->polynomials, (double)(t.pass->n + 1));
    if (t.size != WIDE && t.pass->n <= ZC_GRID_OF_FEW_PLACES) {
        short_sums sums;
        set_short_sums(&sums, &read, t.size, queue->before_wall);
        if (add_few_places(&queue->total, &sums, &f))
            return;
    }
    longs sums[MONOMIALS];
    sum_rectangles(sums, queue->before_wall);
    ROLLED
    for (size_t i = 0; i < MONOMIALS; i++)
        sums[i] =
            i < monomials_in(t.size) ? monomial_less(&read, t.size, i, sums[i]) : (longs){{0}};
    add_places(&queue->total, sums, &f);
}

INLINE void prefetch_for_segment(tree t, const zc_segment *s)
{
    const uint32_t lines[] = {s->first, s->end};
    prefetch(&t.powers[zc_wall_in(s)], sizeof(zc_powers));
    UNROLLED
    for (uint32_t i = 0; i < 2; i++) {
        prefetch(&t.powers[lines[i]], sizeof(zc_powers));
        for (uint32_t at = lines[i] - t.first;;) {
            prefetch(node_at(t, at), t.size * sizeof(uint64_t));
            if (!((at &= at - 1) & t.cold))
                break;
        }
    }
}

INLINE bool sum_levels_of(node_size size, zc_wide *places, const zc_level_pass *pass)
{
    const uint32_t lines = (uint32_t)(pass->lines.last - pass->lines.first + 1);
    const tree t = {size,
                    pass,
                    pass->powers,
                    pass->tree,
                    (uint32_t)pass->lines.first,
                    lines,
                    INT32_MAX >> __builtin_clz(lines / ZC_NODES_IN_THE_CACHE | 1)};
    const zc_ranked *const segments = pass->by_level.entries;
    const zc_ranked *const points = pass->points.entries;
    const size_t count = pass->by_level.count;
    const zc_segment none = {.first = t.first, .end = t.first}; /* fills the last vector */
    plant(t);
    waiting queue = {0};
    node coming[WORDS];
    for (size_t i = 0, next = 0; i < count || i % WORDS != 0; i++) {
        if (i % SEGMENTS_OF_A_PULSE == 0 && !zc_pulse(pass->runner))
            return false;
        if (i + SEGMENTS_AHEAD < count) {
            __builtin_prefetch(&pass->segments[segments[i + SEGMENTS_AHEAD].item]);
            prefetch_for_segment(t, &pass->segments[segments[i + NODES_AHEAD].item]);
        }
        for (; i < count && next < pass->points.count && points[next].rank <= segments[i].rank;
             next++) {
            if (next % WORDS == 0)
                describe_points(coming, t, next);
            if (next + NODES_AHEAD < pass->points.count)
                prefetch_for_point(t, points[next + NODES_AHEAD].item);
            add_point(t, points[next].item, &coming[next % WORDS]);
        }
        read_tree(&queue, i % WORDS, t, i < count ? &pass->segments[segments[i].item] : &none);
        if (i % WORDS == WORDS - 1)
            sum_segments(&queue, t);
    }
    *places = zc_wide_add(*places, value_of(&queue.total));
    return true;
}

static bool sum_levels(zc_wide *places, const zc_level_pass *pass)
{
    if (pass->widest > ZC_WIDEST_OF_A_NARROW_PASS)
        return sum_levels_of(WIDE, places, pass);
    return pass->degree < ZC_DEGREE ? sum_levels_of(QUINTIC, places, pass)
                                    : sum_levels_of(SEXTIC, places, pass);
}

const zc_sheet_loops ZC_OWN(zc_sheet_loops) = {cut_runs, sum_levels};
