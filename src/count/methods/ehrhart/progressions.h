/* Progressions of A along the lines of the chamber, and their pieces.
 *
 * A progression waits in a queue as its first point that is not yet summed, which is known to fit.
 * Each turn sums one piece of it. The piece's end is found in floats and errs short, if at all; the
 * next point is then tested exactly, and if it fits it goes back into the queue. Where
 * progressions are short, a turn sums just that first point.
 *
 * 32 bits suffice. A point that is tested has B^2 + C^2 + D^2 <= A^2 <= 4 * 10^8, and four times a
 * width is at most sqrt 3 times the sum of those.
 */
#pragma once

#include "count/lanes/places_sink.h"
#include "count/methods/ehrhart/weighted_sums.h"

typedef struct {
    lanes a, b, c, d;
} point;

typedef struct {
    int32_t points[3]; /* along each axis of the room */
    int32_t most[3];   /* four times the greatest width of each row, before the scale */
    int32_t scale, last_a;
} cube_bounds;

/* Four times width i is A^2 + 2 slope[i] A + constant[i]. */
typedef struct {
    lanes slope[3], constant[3];
} width_forms;

/* Negative before the one crease of a line, where BC - A |D| changes its sign. */
INLINE lanes past_crease(point q)
{
    return q.a * lanes_abs(q.d) - q.b * q.c;
}

INLINE width_forms forms_at(point q)
{
    const lanes bb = q.b * q.b, cc = q.c * q.c, dd = q.d * q.d;
    const lanes bc = 2 * (q.b * q.c), bd = 2 * (q.b * q.d), cd = 2 * (q.c * q.d);
    const lanes keeps_0 = past_crease(q) | q.d, keeps_1 = past_crease(q) | ~q.d;
    return (width_forms){
        {q.c - pick(keeps_0, q.d, -q.d), q.b + pick(keeps_1, q.d, -q.d), q.b + q.c},
        {bb - cc - dd + bd + pick(keeps_0, bc, -bc), cc - bb - dd - cd + pick(keeps_1, bc, -bc),
         dd - bb - cc - bd + cd}};
}

INLINE lanes four_widths(const width_forms *forms, uint32_t i, lanes a)
{
    return a * (a + 2 * forms->slope[i]) + forms->constant[i];
}

/* Negative where the cube is too wide. */
INLINE lanes misfit(point q, const cube_bounds *bounds)
{
    const width_forms forms = forms_at(q);
    lanes spare = bounds->last_a - q.a;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++)
        spare |= bounds->most[i] - four_widths(&forms, i, q.a);
    return spare;
}

/* How many strides from q surely fit, and stay on its side of the crease. An end that matters is
 * below 2^15, so all its roundings come to less than 2^-7. Positive floats compare as their bits.
 */
INLINE lanes strides_from(point q, lanes stride, const cube_bounds *bounds)
{
    const width_forms forms = forms_at(q);
    const floats crease = to_floats(q.b * q.c) / to_floats(lanes_abs(q.d));
    lanes end = pick(past_crease(q), (lanes)crease, all(INT32_MAX));
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        const lanes square = forms.slope[i] * forms.slope[i] - forms.constant[i] + bounds->most[i];
        end = lanes_min(end, (lanes)(rough_root(to_floats(square)) - to_floats(forms.slope[i])));
    }
    return __builtin_convertvector(((floats)end - to_floats(q.a) - 0x1p-6F) / to_floats(stride),
                                   lanes);
}

/* The factors of weighted_sums.h, at an A on q's side of the crease. */
INLINE void factors_at(lanes f[FACTORS], point q, lanes a, const cube_bounds *bounds)
{
    const width_forms forms = forms_at(q);
    UNROLLED
    for (uint32_t i = 0; i < 3; i++)
        f[i] = bounds->points[i] - bounds->scale * (four_widths(&forms, i, a) >> 2);
    f[SIDE] = bounds->scale * ((a * a + q.b * q.b + q.c * q.c + q.d * q.d) >> 2) + 1;
}

/* The piece from q, of `steps` strides. */
INLINE void describe(weighted_piece *p, point q, lanes stride, lanes steps,
                     const cube_bounds *bounds)
{
    const width_forms forms = forms_at(q);
    const lanes h = steps >> 1, x = h + 1, middle = q.a + h * stride;
    const lanes half = unless(steps - 1, stride >> 1); /* a lone point needs no b or c */
    const lanes scaled = half * bounds->scale, c = scaled * half, cx = c * x;
    p->c = c;
    p->l = 2 * h + 1;
    p->big_h = h * x;
    factors_at(p->a, q, middle, bounds);
    UNROLLED
    for (uint32_t i = 0; i < FACTORS; i++) {
        p->b[i] = (i == SIDE ? middle : middle + forms.slope[i]) * scaled;
        const lanes change = x * (p->b[i] + cx);
        p->last[i] = i == SIDE ? p->a[i] + change : p->a[i] - change;
    }
    p->last[0] = unless(~steps << 31, p->last[0]);
}

/* ---- The queue ---- */

enum { ITS_A, ITS_B, ITS_C, ITS_D, STRIDE, WEIGHT, QUEUE_ROWS };

typedef enum { WHOLE_PIECES, PIECES, POINTS } turn_kind; /* the first is for the divisor 1 */

typedef struct {
    int32_t rows[QUEUE_ROWS][BATCH + 2 * ZC_LANES];
    int32_t queued;
    turn_kind kind;
    cube_bounds bounds;
    zc_wide *total;
} progression_queue;

typedef struct {
    point q;
    lanes stride, weight;
} progression;

INLINE progression get(const progression_queue *queue, int32_t vector)
{
    lanes values[QUEUE_ROWS];
    UNROLLED
    for (uint32_t i = 0; i < QUEUE_ROWS; i++)
        values[i] = load(&queue->rows[i][(ptrdiff_t)vector * ZC_LANES]);
    return (progression){{values[ITS_A], values[ITS_B], values[ITS_C], values[ITS_D]},
                         values[STRIDE],
                         values[WEIGHT]};
}

/* Returns where the next ones go. */
INLINE int32_t put(progression_queue *queue, int32_t at, progression p, uint32_t kept)
{
    const lanes values[QUEUE_ROWS] = {p.q.a, p.q.b, p.q.c, p.q.d, p.stride, p.weight};
    UNROLLED
    for (uint32_t i = 0; i < QUEUE_ROWS; i++)
        store_kept(queue->rows[i] + at, values[i], kept);
    return at + __builtin_popcount(kept);
}

/* The same for those that still fit after so many strides. */
INLINE int32_t put_back(progression_queue *queue, int32_t at, progression p, lanes strides,
                        const cube_bounds *bounds)
{
    p.q.a += strides * p.stride;
    return put(queue, at, p, signs(~misfit(p.q, bounds) & -p.weight));
}

/* These two take the first vectors of the queue, and return how many progressions they put back.
 * The ends have a loop of their own, so that the slow roots of several vectors overlap. */
static int32_t sum_pieces(progression_queue *queue, int32_t vectors)
{
    const cube_bounds bounds = queue->bounds;
    lanes steps[BATCH_VECTORS];
    for (int32_t i = 0; i < vectors; i++) {
        const progression p = get(queue, i);
        steps[i] = strides_from(p.q, p.stride, &bounds);
    }
    weighted_piece pieces[BATCH_VECTORS];
    int32_t left = 0;
    for (int32_t i = 0; i < vectors; i++) {
        const progression p = get(queue, i);
        describe(&pieces[i], p.q, p.stride, steps[i], &bounds);
        pieces[i].weight = p.weight;
        left = put_back(queue, left, p, steps[i] + 1, &bounds);
    }
    *queue->total =
        zc_wide_add(*queue->total, queue->kind == WHOLE_PIECES
                                       ? sum_of_pieces(pieces, vectors, true, bounds.scale)
                                       : sum_of_pieces(pieces, vectors, false, bounds.scale));
    return left;
}

static int32_t sum_points(progression_queue *queue, int32_t vectors)
{
    const cube_bounds bounds = queue->bounds;
    places_sink sink = {.sixths = queue->total};
    int32_t left = 0;
    for (int32_t i = 0; i < vectors; i++) {
        const progression p = get(queue, i);
        lanes f[FACTORS];
        factors_at(f, p.q, p.q.a, &bounds);
        left = put_back(queue, left, p, all(1), &bounds);
        UNROLLED
        for (uint32_t half = 0; half < 2; half++) {
            long_words places = {0};
            add_product(&places, low_bits_of(f[0], half),
                        short_product(low_bits_of(f[1], half), low_bits_of(f[2], half)));
            const words y = short_product(low_bits_of(f[SIDE], half), low_bits_of(p.weight, half));
            add_weighted(&sink, places, (const words[]){y & LIMB, y >> LIMB_BITS}, 2);
        }
        count_vector(&sink);
    }
    empty_places(&sink);
    return left;
}

static void take_turn(progression_queue *queue, int32_t vectors)
{
    const int32_t left = (queue->kind == POINTS ? sum_points : sum_pieces)(queue, vectors);
    const int32_t taken = vectors * ZC_LANES;
    for (uint32_t i = 0; i < QUEUE_ROWS; i++)
        store(queue->rows[i] + left, load(queue->rows[i] + taken));
    queue->queued += left - taken;
}

INLINE void enqueue(progression_queue *queue, progression p, uint32_t kept)
{
    queue->queued = put(queue, queue->queued, p, kept);
    while (queue->queued >= BATCH)
        take_turn(queue, BATCH_VECTORS);
}

/* The last vector is filled with copies of no weight. */
static void empty_queue(progression_queue *queue)
{
    while (queue->queued > 0) {
        for (; queue->queued % ZC_LANES != 0; queue->queued++)
            for (uint32_t i = 0; i < QUEUE_ROWS; i++)
                queue->rows[i][queue->queued] = i == WEIGHT ? 0 : queue->rows[i][0];
        take_turn(queue, queue->queued / ZC_LANES);
    }
}
