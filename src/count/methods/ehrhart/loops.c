/* The loops that find the progressions of each e; ehrhart.h has the formula.
 *
 * They go through the multiples of e, so that nothing but e is factored. A multiple is the second
 * number of a *sheet* of lines for each edge, and the lanes run along the first number's imaginary
 * part: B, C or D.
 */
#include "base/tuning.h"
#include "count/methods/ehrhart/ehrhart.h"
#include "count/methods/ehrhart/gaussian.h"
#include "count/methods/ehrhart/progressions.h"

typedef struct {
    progression_queue by_pieces, by_points;
    int64_t side; /* the greatest, before the scale */
    zc_runner *runner;

    /* Of the present e */
    progression_queue *queue;
    int32_t norm;
    zc_divisibility multiples;
    int32_t weight; /* 0 until it is needed, which for a large e may be never */
} divisor_job;

/* Whether the line or any beyond it may have a point. Where a line meets its wall, the side and the
 * width of row 3 rise with each of B, C and |D|. */
INLINE bool is_open(const divisor_job *job, int64_t b, int64_t c, int64_t d)
{
    const int64_t a = b + c + zc_max(d, -d);
    return b >= c && c >= d && c >= -d && a * a + b * b + c * c + d * d <= 4 * job->side &&
           a * (a + 2 * (b + c)) + d * d - b * b - c * c + 2 * d * (c - b) <=
               job->queue->bounds.most[2];
}

/* Sets A to that of the first generic point, and is negative where the line has none. */
INLINE lanes start_line(point *q, int32_t odd)
{
    const lanes size = lanes_abs(q->d);
    const lanes walls_to_spare = 1 + (q->b == q->c) + (q->c == size) + (q->d <= 0);
    q->a = q->b + q->c + size + unless(-walls_to_spare & -odd, all(2));
    return walls_to_spare | (q->b - q->c) | (q->c - size);
}

/* x / 2 modulo an odd number, for x from 0 up to it. */
INLINE int32_t halved(int32_t x, int32_t modulus)
{
    return (x + (x % 2 ? modulus : 0)) / 2;
}

/* The lines on which coordinate `along` of (B, C, D) is sign content k, for every k from `k` on
 * that has its parity. `along` and `sign` are constants. */
INLINE void add_sheet(divisor_job *job, const int32_t fixed[3], uint32_t along, int32_t sign,
                      int32_t k)
{
    const int32_t content = sign * job->multiples.content, odd = k & 1, step = odd ? 2 : 4;
    int32_t at[3] = {fixed[0], fixed[1], fixed[2]};
    at[along] = content * k;
    if (!is_open(job, at[0], at[1], at[2]))
        return;

    /* The progression starts (sign root k - A) / step steps into the line, modulo the modulus. */
    const int32_t modulus = job->multiples.modulus, root = job->multiples.root;
    int32_t by_k = halved(sign > 0 ? root : modulus - root, modulus), by_a = (modulus - 1) / 2;
    if (!odd) {
        by_k = halved(by_k, modulus);
        by_a = halved(by_a, modulus);
    }
    const float reciprocal = 1 / (float)modulus;
    const cube_bounds bounds = job->queue->bounds;
    do {
        const lanes ks = k + 2 * lane_numbers(), varying = content * ks;
        point q = {.b = along == 0 ? varying : all(at[0]),
                   .c = along == 1 ? varying : all(at[1]),
                   .d = along == 2 ? varying : all(at[2])};
        const lanes dead = start_line(&q, odd);

        /* In a live lane the quotient is below 2^16, and so off by less than 1 / 2 + 2^-5. */
        const lanes quotient = nearest_lanes(to_floats(ks) * ((float)by_k * reciprocal) +
                                             to_floats(q.a) * ((float)by_a * reciprocal));
        const lanes rest = ks * by_k + q.a * by_a - quotient * modulus;
        const lanes too_far = bounds.last_a - q.a;
        q.a += step * (rest + (rest >> 31 & modulus));

        /* Most vectors of a large e have no point at all. */
        const lanes missed = dead | too_far | (bounds.last_a - q.a);
        if (signs(missed) != ALL_LANES) {
            const uint32_t kept = signs(~(missed | misfit(q, &bounds)));
            if (job->weight == 0 && kept != 0)
                job->weight = bounds.scale * zc_gaussian_phi(job->norm, job->multiples.content);
            enqueue(job->queue, (progression){q, step * all(modulus), all(job->weight)}, kept);
        }
        k += 2 * ZC_LANES;
        at[along] = content * k;
    } while (is_open(job, at[0], at[1], at[2]));
}

/* The sheets whose second number is x + yi times a unit. Of those four numbers, one has
 * -x <= y < x. It is C - Di, or i (D - Bi), or B - Ci. */
static void add_multiple(divisor_job *job, int32_t x, int32_t y)
{
    while (y >= x || y < -x) {
        const int32_t turned = -x;
        x = y;
        y = turned;
    }
    const int32_t content = job->multiples.content, odd = x & 1;
    add_sheet(job, (int32_t[]){0, x, -y}, 0, 1, x / content);
    if (job->norm == 1)
        return;
    add_sheet(job, (int32_t[]){x, 0, y}, 1, 1, (y < 0 ? -y : y) / content);
    if (y < 0) {
        add_sheet(job, (int32_t[]){x, -y, 0}, 2, 1, odd);
        add_sheet(job, (int32_t[]){x, -y, 0}, 2, -1, 2 - odd);
    }
}

/* The two parts of a second number have one parity, so it is (1 + i) e (u + vi). Its norm is at
 * most twice the side. */
static bool add_divisor(divisor_job *job, int32_t x, int32_t y, zc_slice slice)
{
    job->norm = x * x + y * y;
    job->multiples = zc_divisibility_by(x, y);
    job->weight = job->norm == 1;
    const int64_t span = (int64_t)job->multiples.modulus * ZC_ROOT_FOR_A_SPARSE_MODULUS;
    job->queue = job->norm > 1 && span * span > job->side ? &job->by_points : &job->by_pieces;
    const int32_t reach = (int32_t)job->side / job->norm;
    for (int64_t u = 1 + (slice.index + x + 7 * (int64_t)y) % slice.count; u * u <= reach;
         u += slice.count) {
        for (int64_t v = 0; u * u + v * v <= reach; v++) {
            add_multiple(job, (int32_t)((x - y) * u - (x + y) * v),
                         (int32_t)((x + y) * u + (x - y) * v));
            if (v % 64 == 63 && !zc_pulse(job->runner))
                return false;
        }
    }
    return true;
}

/* The side is the norm of e times an odd number. If that is 1 the cube is turned about an axis, and
 * its point is not generic. */
static bool add_divisors(divisor_job *job, const zc_divisor_range *range)
{
    const zc_range norms = {range->norms.first, zc_min(range->norms.last, job->side / 3)};
    const zc_slice slice = range->divisors;
    for (int64_t x = 1; x * x <= norms.last; x++) {
        for (int64_t y = (x + 1) % 2 + 2 * ((slice.index + 7 * x) % slice.count);
             x * x + y * y <= norms.last; y += 2 * slice.count)
            if (x * x + y * y >= norms.first &&
                !(add_divisor(job, (int32_t)x, (int32_t)y, range->multiples) &&
                  zc_pulse(job->runner)))
                return false;
    }
    return true;
}

static bool sum_divisors(zc_wide *points, const zc_divisor_range *range)
{
    ZC_ASSERT(zc_largest(range->room) <= (int64_t)ZC_MAX_CUBE_POINTS && range->scale < 1 << 20);
    const int64_t side = zc_sorted(range->room).along[0] / range->scale;
    cube_bounds bounds = {.scale = (int32_t)range->scale,
                          .last_a = (int32_t)zc_small_sqrt(4 * side)};
    for (uint32_t i = 0; i < 3; i++) {
        bounds.points[i] = (int32_t)range->room.along[i] + 1;
        bounds.most[i] = 4 * (int32_t)(range->room.along[i] / range->scale);
    }
    divisor_job job = {{.kind = range->norms.last == 1 ? WHOLE_PIECES : PIECES, bounds, points},
                       {.kind = POINTS, bounds, points},
                       side,
                       range->runner};
    const bool finished = add_divisors(&job, range);
    empty_queue(&job.by_pieces);
    empty_queue(&job.by_points);
    return finished;
}

const zc_ehrhart_loops ZC_OWN(zc_ehrhart_loops) = {sum_divisors};
