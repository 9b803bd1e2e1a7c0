/* The loops that make tracks of lines and of strands; strands.h has the formula. */
#include "count/methods/strands/queue.h"
#include "geometry/polygon_planes.h"

typedef void (*pass_fn)(track_queue *queue);

INLINE void enqueue(track_kind kind, pass_fn take_pieces, track_queue *queue, track *it)
{
    push(kind, queue, it);
    while (is_full(queue))
        take_pieces(queue);
}

INLINE void finish(track_kind kind, pass_fn take_pieces, zc_wide *places, track_queue *queue,
                   uint32_t weight)
{
    while (queue->queued > 0)
        take_pieces(queue);
    hand_over(kind, places, queue, weight);
}

/* A polygon's two vectors, as combinations of the three edges of a cube. */
typedef struct {
    int32_t x[3], y[3];
} recipe;

/* For each axis. The tetrahedron holds only the squares that 1 + i divides. */
static void find_recipes(recipe recipes[4], const zc_view *view, zc_quadratic factor)
{
    static const zc_frame unit = {{{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};
    const zc_ring ring = view->shape->ring;
    if (view->by_depth && ring == ZC_GAUSSIAN)
        factor = zc_quadratic_product(ring, factor, (zc_quadratic){1, 1});
    for (uint32_t axis = 0; axis < zc_axis_count(ring); axis++) {
        const zc_polygon_plane plane = zc_plane_of_cube(ring, &unit, 1, axis);
        const zc_frame pair = zc_plane_multiple(ring, &plane, (int64_t)factor.x, (int64_t)factor.y);
        for (uint32_t j = 0; j < 3; j++) {
            recipes[axis].x[j] = (int32_t)pair.edge[0].x[j];
            recipes[axis].y[j] = (int32_t)pair.edge[1].x[j];
        }
    }
}

/* From a vector's coordinates to its rows: for a depth, half its products with the normals. */
INLINE void to_rows(track_kind kind, lanes v[4])
{
    if (!kind.by_depth)
        return;
    v[3] = (v[0] + v[1] + v[2]) >> 1;
    UNROLLED
    for (uint32_t i = 0; i < 3; i++)
        v[i] -= v[3];
}

/* Sets term k of each row, from that term of the polygon's two vectors. */
INLINE void set_term(track_kind kind, track *it, uint32_t k, const lanes x[4], const lanes y[4])
{
    UNROLLED
    for (uint32_t i = 0; i < rows_of(kind); i++) {
        it->p[i].at[k] = x[i];
        it->q[i].at[k] = kind.ring ? -y[i] : y[i];
    }
}

INLINE void follow_recipe(track_kind kind, lanes x[4], lanes y[4], const recipe *r, const matrix *m)
{
    UNROLLED
    for (uint32_t i = 0; i < 3; i++) {
        const lanes *const row = m->entry[i];
        x[i] = r->x[0] * row[0] + r->x[1] * row[1] + r->x[2] * row[2];
        y[i] = r->y[0] * row[0] + r->y[1] * row[1] + r->y[2] * row[2];
    }
    to_rows(kind, x);
    to_rows(kind, y);
}

/* The root rounded down, or 1 more, for values from 0 to 2^30. */
INLINE lanes root_or_more(lanes square)
{
    return nearest_lanes(rough_root(to_floats(lanes_max(square, all(0)))));
}

/* ---- Lines ---- */

INLINE void add_lines(track_kind kind, pass_fn take_pieces, track_queue *queue,
                      const recipe recipes[4], const line *l, lanes last)
{
    /* The matrix at A = first + t step, by powers of t */
    const int32_t half_step = l->step / 2;
    const lanes a = l->first * half_step, b = l->b * half_step, c = l->c * half_step;
    const lanes d = l->d * half_step, square = all(half_step) * half_step, zero = {0};
    const matrix terms[3] = {matrix_at(l, l->first),
                             {{{a, -d, c}, {d, a, -b}, {-c, b, a}}},
                             {{{square, zero, zero}, {zero, square, zero}, {zero, zero, square}}}};
    for (uint32_t axis = 0; axis < zc_axis_count(kind.ring); axis++) {
        track it = {.last = last};
        UNROLLED
        for (uint32_t k = 0; k < 3; k++) {
            lanes x[4], y[4];
            follow_recipe(kind, x, y, &recipes[axis], &terms[k]);
            set_term(kind, &it, k, x, y);
        }
        enqueue(kind, take_pieces, queue, &it);
    }
}

/* The lines with these C and D, for every B, as far as A^2 + B^2 + C^2 + D^2 = norm. */
INLINE void add_block(track_kind kind, pass_fn take_pieces, track_queue *queue,
                      const recipe recipes[4], int32_t c, lanes d, int32_t norm)
{
    for (int32_t b = c;; b += 2) {
        const line l = generic_line(b, c, d);
        const lanes top = root_or_more(norm - b * b - c * c - d * d);
        const lanes last = (top - l.first) >> l.step / 2 | (c - d) >> 31;
        if (b > c && signs(last) == ALL_LANES)
            return;

        /* On the wall B = C the generic points have 0 < D < C. */
        add_lines(kind, take_pieces, queue, recipes, &l,
                  b > c ? last : last | ((d - 1) | (c - 1 - d)) >> 31);
    }
}

INLINE bool sum_lines(track_kind kind, pass_fn take_pieces, zc_wide *places, const zc_view *view,
                      zc_quadratic factor, int64_t last_side, zc_slice slice)
{
    track_queue queue;
    recipe recipes[4];
    start_queue(&queue, view);
    find_recipes(recipes, view, factor);
    const int64_t norm = 4 * last_side;
    for (int64_t pair = slice.index; 24 * pair * pair <= norm; pair += slice.count) {
        for (int64_t c = 2 * pair + 1; c <= 2 * pair + 2; c++) {
            const int64_t last_d = zc_last_d(c, norm);
            for (int64_t d = zc_max(2 - c, -last_d); d <= last_d; d += 2 * (int64_t)ZC_LANES) {
                add_block(kind, take_pieces, &queue, recipes, (int32_t)c,
                          all(d) + 2 * lane_numbers(), (int32_t)norm);
                if (!zc_pulse(view->runner))
                    return false;
            }
        }
    }
    finish(kind, take_pieces, places, &queue, ZC_GENERIC_CUBES);
    return true;
}

/* ---- Strands ---- */

/* The least m >= 1 with norm(m, n) > hole. Below 2^22 a float's root rounds down exactly. */
INLINE lanes first_outside(zc_ring ring, int32_t hole, lanes n)
{
    const lanes low = lanes_min(n, all(1 << 12));
    const lanes square = lanes_max(4 * hole - (4 - (int32_t)ring) * low * low, all(0));
    const lanes root = __builtin_convertvector(rough_root(to_floats(square)), lanes);
    return lanes_max((ring ? root - low : root) >> 1, all(0)) + 1;
}

/* The strands n, as far as m = radius, of the plane whose pair has these rows. */
INLINE void add_strands(track_kind kind, pass_fn take_pieces, track_queue *queue, const lanes u[4],
                        const lanes v[4], lanes n, int32_t hole, int32_t radius)
{
    const lanes m = first_outside(kind.ring, hole, n);
    track it = {.last = (radius - m) | (radius - n) >> 31};
    lanes x[4], y[4];
    UNROLLED
    for (uint32_t i = 0; i < rows_of(kind); i++) {
        x[i] = m * u[i] + n * v[i];
        y[i] = (kind.ring ? m + n : m) * v[i] - n * u[i];
    }
    set_term(kind, &it, 0, x, y);
    set_term(kind, &it, 1, u, v);
    enqueue(kind, take_pieces, queue, &it);
}

/* The strands are dealt in blocks that are the same for every kernel. */
INLINE bool add_planes(track_kind kind, pass_fn take_pieces, track_queue *queue,
                       const zc_view *view, const recipe recipes[4], const zc_multiples *multiples,
                       zc_quaternion q)
{
    const int64_t side = (q.a * q.a + q.b * q.b + q.c * q.c + q.d * q.d) / 4;
    const int32_t radius = multiples->reach / (int32_t)side;
    const line l = line_through(all(q.b), all(q.c), all(q.d));
    const matrix m = matrix_at(&l, all(q.a));
    const zc_slice blocks = multiples->strands;
    for (uint32_t axis = 0; axis < zc_axis_count(kind.ring); axis++) {
        lanes u[4], v[4];
        follow_recipe(kind, u, v, &recipes[axis], &m);
        for (int64_t block = blocks.index, done = 1; block * ZC_MAX_LANES <= radius;
             block += blocks.count, done++) {
            const int64_t last = zc_min(radius, (block + 1) * ZC_MAX_LANES - 1);
            for (int64_t n = block * ZC_MAX_LANES; n <= last; n += ZC_LANES)
                add_strands(kind, take_pieces, queue, u, v, all(n) + lane_numbers(),
                            multiples->hole, radius);
            if (done % 1024 == 0 && !zc_pulse(view->runner))
                return false;
        }
    }
    return true;
}

INLINE bool sum_strands(track_kind kind, pass_fn take_pieces, zc_wide *places, const zc_view *view,
                        const zc_multiples *multiples, zc_run_walk *points)
{
    ZC_ASSERT(multiples->hole < ZC_MOST_IN_A_HOLE);
    track_queue queue;
    recipe recipes[4];
    start_queue(&queue, view);
    find_recipes(recipes, view, multiples->factor);
    uint32_t cubes = 0, taken = 0;
    for (zc_chamber_run run; zc_next_run(&run, points);) {
        if (run.count > 0 && run.cubes != cubes) {
            finish(kind, take_pieces, places, &queue, cubes);
            cubes = run.cubes;
        }
        while (run.count > 0)
            if (!add_planes(kind, take_pieces, &queue, view, recipes, multiples,
                            zc_take_point(&run)) ||
                (++taken % 16 == 0 && !zc_pulse(view->runner)))
                return false;
    }
    finish(kind, take_pieces, places, &queue, cubes);
    return true;
}

/* ---- Each kind ---- */

#define KIND(name, ring, by_depth, copies)                                                         \
    static void pass_lines_##name(track_queue *queue)                                              \
    {                                                                                              \
        pass((track_kind){ring, by_depth, copies, 3}, queue);                                      \
    }                                                                                              \
    static void pass_strands_##name(track_queue *queue)                                            \
    {                                                                                              \
        pass((track_kind){ring, by_depth, copies, 2}, queue);                                      \
    }                                                                                              \
    static bool sum_lines_##name(zc_wide *places, const zc_view *view, zc_quadratic factor,        \
                                 int64_t last_side, zc_slice slice)                                \
    {                                                                                              \
        return sum_lines((track_kind){ring, by_depth, copies, 3}, pass_lines_##name, places, view, \
                         factor, last_side, slice);                                                \
    }                                                                                              \
    static bool sum_strands_##name(zc_wide *places, const zc_view *view,                           \
                                   const zc_multiples *multiples, zc_run_walk points)              \
    {                                                                                              \
        return sum_strands((track_kind){ring, by_depth, copies, 2}, pass_strands_##name, places,   \
                           view, multiples, &points);                                              \
    }                                                                                              \
    static const zc_track_loops name = {sum_lines_##name, sum_strands_##name}

KIND(by_gaussian_widths, ZC_GAUSSIAN, false, 1);
KIND(by_eisenstein_widths, ZC_EISENSTEIN, false, 1);
KIND(by_triangle_depths, ZC_EISENSTEIN, true, 2);
KIND(by_square_depth, ZC_GAUSSIAN, true, 1);
KIND(by_hexagon_depth, ZC_EISENSTEIN, true, 1);

const zc_strand_loops ZC_OWN(zc_strand_loops) = {{{&by_eisenstein_widths, &by_triangle_depths},
                                                  {&by_gaussian_widths, &by_square_depth},
                                                  {&by_eisenstein_widths, &by_hexagon_depth}}};
