/* A figure's own facts: its Ehrhart polynomial, widths and orientation. */
#include "geometry/shapes.h"
#include "support/testing.h"

/* The half-spaces normal . p <= bound that make up a figure, from all triples of its vertices. A
 * polygon gets one more point, off its plane, and then only the points of the plane count. */
typedef struct {
    zc_vector normal[120];
    zc_i128 bound[120];
    uint32_t count;
} hull;

static hull hull_of(const zc_figure *figure, int64_t t)
{
    zc_vector at[8] = {{{0}}};
    uint32_t count = figure->vertex_count;
    for (uint32_t k = 0; k < count; k++)
        at[k] = zc_times(
            zc_subtract(zc_vector_from(figure->vertices[k]), zc_vector_from(figure->vertices[0])),
            t);
    hull found = {.count = 0};
    if (!zc_is_solid(zc_shape_of(figure->shape)))
        at[count++] = found.normal[found.count++] = zc_cross(at[1], at[2]);
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = 0; j < i; j++)
            for (uint32_t k = 0; k < i; k++) {
                const zc_vector normal =
                    zc_cross(zc_subtract(at[j], at[i]), zc_subtract(at[k], at[i]));
                bool supports = j != k;
                for (uint32_t v = 0; v < count; v++)
                    supports = supports && zc_dot(normal, at[v]) <= zc_dot(normal, at[i]);
                found.normal[found.count] = normal;
                found.bound[found.count] = zc_dot(normal, at[i]);
                found.count += supports;
            }
    return found;
}

static int64_t counted_points(const zc_figure *figure, int64_t t, int64_t grid)
{
    const hull walls = hull_of(figure, t);
    const int64_t end = t * grid + 1;
    int64_t count = 0;
    for (int64_t index = 0; index < end * end * end; index++) {
        const int64_t place[3] = {index % end, index / end % end, index / end / end};
        const zc_vector p =
            zc_subtract(zc_vector_from(place), zc_times(zc_vector_from(figure->vertices[0]), t));
        uint32_t i = 0;
        while (i < walls.count && zc_dot(walls.normal[i], p) <= walls.bound[i])
            i++;
        count += i == walls.count;
    }
    return count;
}

static void evaluate(mpz_t value, const zc_report *report, int64_t t)
{
    mpq_t sum, scale;
    mpq_inits(sum, scale, NULL);
    mpq_set_si(scale, t, 1);
    for (uint32_t i = 0; i <= report->degree; i++) {
        mpq_mul(sum, sum, scale);
        mpq_add(sum, sum, report->polynomial[i]);
    }
    assert_int_equal(small(mpq_denref(sum)), 1);
    mpz_set(value, mpq_numref(sum));
    mpq_clears(sum, scale, NULL);
}

enum { GRID = 12 };

typedef struct {
    zc_inspector *inspector;
    zc_orientation orientation;
    mpz_t value;
} checking;

static int check_figure(const zc_figure *figure, void *context)
{
    checking *const c = context;
    const zc_report *report;
    assert_ok(zc_inspect(&report, c->inspector, figure, NULL, NULL));
    assert_int_equal(report->orientation, c->orientation);
    assert_int_equal(small(report->lattice_points), counted_points(figure, 1, GRID));
    for (int64_t t = 2; t <= 3; t++) {
        evaluate(c->value, report, t);
        assert_int_equal(small(c->value), counted_points(figure, t, GRID));
    }
    for (uint32_t i = 0; i < 3; i++) {
        int64_t width = 0;
        for (uint32_t j = 0; j < figure->vertex_count; j++)
            for (uint32_t k = 0; k < figure->vertex_count; k++)
                width = zc_max(width, figure->vertices[j][i] - figure->vertices[k][i]);
        assert_int_equal(report->widths[i], width);
    }

    /* Stretched over all the coordinates that are allowed, it has the points that were foretold. */
    const int64_t t = 2 * ZC_MAX_COORDINATE / GRID - 1;
    zc_figure huge = *figure;
    for (uint32_t i = 0; i < 3 * figure->vertex_count; i++)
        huge.vertices[i / 3][i % 3] = figure->vertices[i / 3][i % 3] * t - ZC_MAX_COORDINATE;
    evaluate(c->value, report, t);
    assert_ok(zc_inspect(&report, c->inspector, &huge, NULL, NULL));
    assert_int_equal(mpz_cmp(report->lattice_points, c->value), 0);
    assert_int_equal(report->orientation, c->orientation);
    return 0;
}

TEST(the_polynomials_count_the_points)
{
    zc_random random = seeded(22);
    checking c = {zc_inspector_new()};
    mpz_init(c.value);
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++)
        for (zc_orientation kind = ZC_ALIGNED; kind <= ZC_OBLIQUE; kind++) {
            zc_job filter = {0};
            filter.orientation = c.orientation =
                shape == ZC_TRIANGLES || shape == ZC_HEXAGONS ? ZC_ANY_ORIENTATION : kind;
            assert_ok(zc_sample(JOB(shape, cubic(GRID), &filter), 8,
                                (uint64_t)random_between(&random, 0, 1000000), check_figure, &c,
                                NULL, NULL));
        }
    mpz_clear(c.value);
    zc_inspector_free(c.inspector);
}

/* Of a cube with the side d and edges of the gcds g: a face has the lattice area d g for the third
 * edge's g, so the three faces' terms in t^2 add up to the cube's. */
TEST(the_faces_of_huge_cubes_add_up)
{
    zc_random random = seeded(23);
    zc_inspector *const inspector = zc_inspector_new();
    mpq_t sum;
    mpq_init(sum);
    for (uint32_t trial = 0; trial < 50; trial++) {
        const zc_frame frame = zc_frame_of(random_class(&random, 10000000));
        const zc_report *report;
        mpq_set_ui(sum, 0, 1);
        for (uint32_t i = 0; i < 4; i++) {
            const zc_shape *const shape = zc_shape_of(i < 3 ? ZC_SQUARES : ZC_CUBES);
            const zc_frame turned = {
                {frame.edge[i % 3], frame.edge[(i + 1) % 3], frame.edge[(i + 2) % 3]}};
            zc_vector vertices[8];
            zc_shape_vertices(vertices, shape, &turned, 0);
            const zc_figure figure = zc_make_figure(shape, vertices);
            assert_ok(zc_inspect(&report, inspector, &figure, NULL, NULL));
            if (i < 3)
                mpq_add(sum, sum, report->polynomial[0]);
        }
        assert_true(mpq_equal(sum, report->polynomial[1]));
    }
    mpq_clear(sum);
    zc_inspector_free(inspector);
}

RUN_TESTS(CASE(the_polynomials_count_the_points), CASE(the_faces_of_huge_cubes_add_up))
