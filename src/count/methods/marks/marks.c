/* The plan and the tasks of marks; marks.h has the formula. */
#include "count/methods/marks/marks.h"

#include <string.h>

#include "base/tuning.h"
#include "count/core/region.h"

/* A kind of size, by the shift that takes it to its bit: a + b is odd, or both a and b are. */
typedef enum { ODD = 2, TWICE_ODD = 3 } kind;

static int64_t shorter_side(const zc_request *request)
{
    return request->room.along[1];
}

/* Each b then has about this many edges in a block, to repay its two square roots. */
static int64_t bits_of_a_block(int64_t n)
{
    return zc_max(ZC_LEAST_BITS_OF_A_BLOCK, ZC_MARKS_OF_A_ROW * n);
}

/* The greatest b of an edge that fits and has at least this size: (n - b)^2 + b^2 >= size. */
static int64_t last_row(int64_t n, int64_t size)
{
    return (n - zc_max(zc_small_sqrt(2 * size - n * n), 0)) / 2;
}

/* Sets the bits of the sizes in a range, and adds 1 to firsts[a + b] for each that is new. Sizes
 * are at most n^2 < 2^47, where zc_small_sqrt is exact. False if it was stopped. */
static bool mark_block(zc_worker *worker, int64_t n, kind shift, zc_range sizes)
{
    uint64_t *const bits = worker->scratch;
    mp_limb_t *const firsts = worker->histogram.limbs;
    const int64_t last_b = zc_min(last_row(n, sizes.first), zc_small_sqrt(sizes.last / 2));
    for (int64_t b = shift == TWICE_ODD; b <= last_b; b += shift == TWICE_ODD ? 2 : 1) {
        const int64_t parity = shift == TWICE_ODD ? 1 : ~b & 1;
        const int64_t last_a = zc_min(n - b, zc_small_sqrt(sizes.last - b * b));
        int64_t a = zc_max(b, zc_small_sqrt(sizes.first - 1 - b * b) + 1);
        for (a += (a ^ parity) & 1; a <= last_a; a += 2) {
            const uint64_t bit = (uint64_t)(a * a + b * b - sizes.first) >> shift;
            const uint64_t word = bits[bit / 64];
            bits[bit / 64] = word | UINT64_C(1) << bit % 64;
            firsts[a + b] += ~word >> bit % 64 & 1;
        }
        if (b % 4096 == 1 && !zc_pulse(worker->runner))
            return false;
    }
    return true;
}

static zc_status mark_sizes(zc_worker *worker, const zc_stage *stage, zc_slice slice, kind shift)
{
    const int64_t n = shorter_side(&worker->plan->request), block = bits_of_a_block(n) << shift;
    ZC_ASSERT(n <= (int64_t)ZC_MAX_SWEEP);
    const zc_range all = zc_slice_of(stage->squared_lengths, slice);
    mp_limb_t *const firsts = worker->histogram.limbs;
    for (int64_t first = all.first; first <= all.last; first += block) {
        const zc_range sizes = {first, zc_min(all.last, first + block - 1)};
        memset(worker->scratch, 0, (size_t)(((sizes.last - first) >> shift) / 64 + 1) * 8);
        if (!mark_block(worker, n, shift, sizes))
            return ZC_CANCELLED;
    }
    for (int64_t width = 1; 2 * width <= n; width++)
        firsts[2 * width] += firsts[width];
    for (int64_t width = 1; width <= n && !worker->plan->has_histogram; width++) {
        zc_add_sixths(worker, zc_wide_from(firsts[width]), 6);
        firsts[width] = 0;
    }
    return ZC_OK;
}

static zc_status mark_odd(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return mark_sizes(worker, stage, slice, ODD);
}

static zc_status mark_twice_odd(zc_worker *worker, const zc_stage *stage, zc_slice slice)
{
    return mark_sizes(worker, stage, slice, TWICE_ODD);
}

static const zc_task of_odd_sizes = {&zc_marks, mark_odd},
                     of_twice_odd_sizes = {&zc_marks, mark_twice_odd};

/* The edges of a size fill an angle of about b / a, and no more than pi / 4. Half of them are odd.
 */
static zc_u128 odd_edges_in(int64_t n, zc_range sizes)
{
    const int64_t middle = (sizes.first + sizes.last) / 2, length = zc_small_sqrt(middle);
    const int64_t b = zc_min(last_row(n, middle), length * 3 / 4);
    return (zc_u128)(sizes.last - sizes.first + 1) * (uint64_t)(b + 1) / (uint64_t)length / 4;
}

static void plan_shape(zc_plan *plan, const zc_shape *shape)
{
    const int64_t n = shorter_side(&plan->request);
    const int64_t bands = zc_min(ZC_BANDS_OF_SIZES, n * n / bits_of_a_block(n) / 8 + 1);
    for (int64_t band = 0; band < bands && n > 0 && zc_may_hold(&plan->request.grid, shape);
         band++) {
        const zc_range sizes = zc_slice_of((zc_range){1, n * n}, (zc_slice){band, bands});
        zc_effort effort = {odd_edges_in(n, sizes) * ZC_COST_OF_A_MARK,
                            (sizes.last - sizes.first) / bits_of_a_block(n) / 8, n};
        zc_add_stage(plan, (zc_stage){&of_odd_sizes, shape, {sizes}}, effort);
        effort.cost /= 2;
        zc_add_stage(plan, (zc_stage){&of_twice_odd_sizes, shape, {sizes}}, effort);
    }
}

static bool prepare(zc_needs *needs, zc_plan *plan)
{
    const int64_t n = shorter_side(&plan->request);
    needs->cells = n + 1;
    needs->scratch = (size_t)(bits_of_a_block(n) / 64 + 1) * sizeof(uint64_t);
    return true;
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    (void)kernel;
    const zc_u128 n = zc_may_hold(&request->grid, shape) ? (uint64_t)shorter_side(request) : 0;
    return 3 * n * n / 16 * ZC_COST_OF_A_MARK;
}

static const zc_task *const tasks[] = {&of_odd_sizes, &of_twice_odd_sizes, NULL};

const zc_algorithm zc_marks = {cost, .plan = plan_shape, tasks, .prepare = prepare};
