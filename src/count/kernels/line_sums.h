/* The places of all the points on a line, in constant time.
 *
 * A line falls into pieces on which no two entries of a row change order or sign. On a piece, with
 * u counting steps from its middle, the places along axis i are f_i(u) = a_i - b_i u - c_i u^2.
 * Only the even powers of f_1 f_2 f_3 = sum k_j u^j survive the sum over u = -h..h, which is
 *
 *     l k_0 + (H l / 105) (35 k_2 + 7 (3H - 1) k_4 + 5 (3H (H - 1) + 1) k_6),
 *
 * with l = 2h + 1 and H = h (h + 1). That is found twice, modulo 2^64 and in doubles, and the two
 * together give it exactly.
 *
 * The bound. Each f_i lies between 0 and N = n + 1 < 2^30 on the piece, so a_i <= N, b_i h <= N / 2
 * and c_i h^2 <= N. With every sign made positive the formula would therefore give at most
 * l (2.5 N)^3, and a line has under 2^15 points: less than 2^109 in all. The inputs are exact, and
 * no term passes through more than 24 roundings, fused or not. So the doubles are off by less than
 * 25 * 2^-53 * 2^109 < 2^61, where anything below 2^63 - 2^32 fixes the multiple of 2^64.
 */
#pragma once

#include "count/kernels/walk.h"

enum { MAX_CROSSINGS = 5 };

static const uint64_t inverse_of_105 = UINT64_C(0x8fd8fd8fd8fd8fd9); /* modulo 2^64 */

/* The A at which a width changes its formula. A needless or senseless one (0 / 0, the root of a
 * negative number) only splits a piece in two. Returns how many. */
INLINE uint32_t crossings(reals at[MAX_CROSSINGS], uint32_t terms, reals b, reals c, reals d)
{
    if (terms == 3) {
        at[0] = b * c / (reals)((words)d & INT64_MAX); /* BC = A |D| */
        return 1;
    }
    const reals bb = b * b, cc = c * c, dd = d * d, bd = b * d, cd = c * d;
    at[0] = b + square_root(2 * bb + cc + 2 * cd - dd); /* row 3: the diagonal meets AB + CD */
    at[1] = c + square_root(2 * cc + bb - 2 * bd - dd); /* row 3: the diagonal meets AC - BD */
    at[2] = (bd + cd) / (c - b);                        /* row 3: AB + CD = AC - BD */
    if (terms == 1) {
        at[3] = b + square_root(2 * bb - cc - 2 * cd + dd); /* row 2: the diagonal meets AB - CD */
        return 4;
    }
    at[3] = (b * c + cd) / (b - d); /* row 2: AB - CD = BC + AD */
    at[4] = (b * c - bd) / (c + d); /* row 1: AC + BD = BC - AD */
    return MAX_CROSSINGS;
}

/* The last A of the line before each crossing. One that is not an integer is more than 2^-18 from
 * every integer, far more than its rounding error; at one that is, both formulas agree. */
INLINE uint32_t piece_ends(lanes ends[MAX_CROSSINGS], uint32_t terms, const line *l)
{
    enum { BIAS = 1 << 20 };
    reals at[2][MAX_CROSSINGS];
    uint32_t count = 0;
    UNROLLED
    for (uint32_t half = 0; half < 2; half++)
        count = crossings(at[half], terms, (reals){0} + l->b[0], (reals){0} + l->c[0],
                          to_reals(half_of(l->d + BIAS, half)) - (double)BIAS);
    UNROLLED
    for (uint32_t k = 0; k < count; k++) {
        const lanes below =
            from_halves(nearest_words(at[0][k] - 0.5), nearest_words(at[1][k] - 0.5));
        ends[k] = below - ((below - l->first) & (l->step - 1));
    }
    if (terms == 3)
        return count;

    /* In row 3 the diagonal entry rises from least to greatest. An octahedron's width changes only
     * when it passes the second of the others, and a tetrahedron's when it passes the first; the
     * order of those two matters only before the one, and after the other. */
    const lanes passes = terms == 1 ? lanes_max(ends[0], ends[1]) : lanes_min(ends[0], ends[1]);
    ends[0] = passes;
    ends[1] = terms == 1 ? lanes_min(ends[2], passes) : lanes_max(ends[2], passes);
    ends[2] = ends[count - 1];
    return count - 1;
}

/* A piece in each lane: all below 2^32, and `rest` the places of a last point that h leaves out. */
typedef struct {
    lanes a[3], b[3], c[3], rest[3];
    lanes l, big_h;
} piece;

/* The formula above, once for each kind of number. SHORT multiplies two inputs, LONG anything by an
 * input, and the sum of the piece is the result plus `fraction` / 105. */
#define DEFINE_PIECE_SUM(name, type, INPUT, SHORT, LONG)                                           \
    INLINE type name(type fraction[1], const piece *p, uint32_t half)                              \
    {                                                                                              \
        const type a0 = INPUT(p->a[0], half), a1 = INPUT(p->a[1], half),                           \
                   a2 = INPUT(p->a[2], half);                                                      \
        const type b0 = INPUT(p->b[0], half), b1 = INPUT(p->b[1], half),                           \
                   b2 = INPUT(p->b[2], half);                                                      \
        const type c0 = INPUT(p->c[0], half), c1 = INPUT(p->c[1], half),                           \
                   c2 = INPUT(p->c[2], half);                                                      \
        const type l = INPUT(p->l, half), big_h = INPUT(p->big_h, half);                           \
        /* f_1 f_2 = g0 - g1 u + g2 u^2 + g3 u^3 + g4 u^4 */                                       \
        const type g0 = SHORT(a0, a1), g1 = SHORT(a0, b1) + SHORT(a1, b0);                         \
        const type g2 = SHORT(b0, b1) - SHORT(a0, c1) - SHORT(a1, c0);                             \
        const type g3 = SHORT(b0, c1) + SHORT(b1, c0), g4 = SHORT(c0, c1);                         \
        const type k2 = LONG(g2, a2) + LONG(g1, b2) - LONG(g0, c2);                                \
        const type seven_k4 = 7 * (LONG(g4, a2) - LONG(g3, b2) - LONG(g2, c2));                    \
        const type five_k6 = -(5 * LONG(g4, c2));                                                  \
        const type inner = seven_k4 - five_k6 + LONG(five_k6, big_h);                              \
        *fraction += LONG(LONG(35 * k2 - seven_k4 + five_k6 + 3 * LONG(inner, big_h), big_h), l);  \
        return LONG(LONG(g0, a2), l) +                                                             \
               LONG(SHORT(INPUT(p->rest[0], half), INPUT(p->rest[1], half)),                       \
                    INPUT(p->rest[2], half));                                                      \
    }

#define AS_REALS(a, half) to_reals(half_of(a, half))
#define TIMES(x, y) ((x) * (y))
DEFINE_PIECE_SUM(piece_modulo, words, low_bits_of, short_product, long_product)
DEFINE_PIECE_SUM(piece_estimate, reals, AS_REALS, TIMES, TIMES)

/* The sum of a line in each lane, for the two halves. */
typedef struct {
    words modulo[2], modulo_fraction[2];
    reals estimate[2], estimate_fraction[2];
} line_sum;

/* Sums low + 2^32 middle + 2^64 high. A line adds less than 2^41 to a word of any of them, so they
 * are emptied after 2^16 vectors. */
typedef struct {
    words low, middle, high;
    uint32_t vectors;
    int32_t points, factor; /* N, and what the widths are multiplied by */
    zc_wide *places;
} lines_job;

INLINE void empty_lines(lines_job *job)
{
    const zc_u128 lower = sum_of_words(job->low) + (sum_of_words(job->middle) << 32);
    const zc_wide upper = zc_wide_product(sum_of_words(job->high), (zc_u128)1 << 64);
    *job->places = zc_wide_add(*job->places, zc_wide_add(zc_wide_from(lower), upper));
    job->low = job->middle = job->high = (words){0};
    job->vectors = 0;
}

/* Adds the points from `first` to `last`: an odd number by the formula, and any one left over. */
INLINE void add_piece(line_sum *sum, uint32_t terms, const line *l, lanes first, lanes last,
                      const lines_job *job)
{
    const lanes dead = last - first, steps = dead >> l->step / 2, h = steps >> 1;
    const lanes middle = first + (h << l->step / 2);
    const widths here = widths_at(terms, l, middle);
    const widths before = widths_at(terms, l, middle - l->step);
    const widths after = widths_at(terms, l, middle + l->step);

    /* If h = 0, `before` is off the piece. Then b and c mean nothing, but H = 0 cancels them, and
     * they still give f(1). The first `terms` rows always count their diagonal, A^2 / 4 + ... */
    piece p = {.l = unless(dead, 2 * h + 1), .big_h = h * (h + 1)};
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        const lanes rise = after.along[i] - here.along[i];
        p.a[i] = job->points - job->factor * here.along[i];
        p.c[i] = job->factor * (i < terms ? all(l->step * l->step / 4)
                                          : (rise - here.along[i] + before.along[i]) >> 1);
        p.b[i] = job->factor * rise - p.c[i];
        p.rest[i] = p.a[i] - (h + 1) * (p.b[i] + p.c[i] * (h + 1));
    }
    p.rest[0] = unless(dead | ~steps << 31, p.rest[0]);
    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        sum->modulo[half] += piece_modulo(&sum->modulo_fraction[half], &p, half);
        sum->estimate[half] += piece_estimate(&sum->estimate_fraction[half], &p, half);
    }
}

INLINE void sum_line(uint32_t terms, const line *l, lanes end, void *context)
{
    lines_job *const job = context;
    lanes ends[MAX_CROSSINGS];
    const uint32_t count = piece_ends(ends, terms, l);
    line_sum sum = {0};
    lanes first = l->first;
    do {
        lanes last = end;
        UNROLLED
        for (uint32_t k = 0; k < count; k++)
            last = lanes_min(last, (ends[k] | (ends[k] < first)) & INT32_MAX);
        add_piece(&sum, terms, l, first, last, job);
        first = last + l->step;
    } while (signs(end - first) != ALL_LANES);

    UNROLLED
    for (uint32_t half = 0; half < 2; half++) {
        const words modulo = sum.modulo[half] + sum.modulo_fraction[half] * inverse_of_105;
        const reals estimate = sum.estimate[half] + sum.estimate_fraction[half] * (1.0 / 105);
        job->low += modulo & UINT32_MAX;
        job->middle += modulo >> 32;
        job->high += nearest_words(estimate * 0x1p-64 - to_reals(modulo >> 32) * 0x1p-32);
    }
    if (++job->vectors == 1 << 16)
        empty_lines(job);
}

static bool lines_kernel(zc_wide *places, const zc_region *region, int64_t n, int64_t factor)
{
    lines_job job = {.points = (int32_t)n + 1, .factor = (int32_t)factor, .places = places};
    const bool finished = walk_lines(region, sum_line, &job);
    empty_lines(&job);
    return finished;
}
