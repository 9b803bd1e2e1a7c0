/* The figures on an edge, against a search from their distances and against listing. */
#include "support/testing.h"

typedef struct {
    zc_vector edge;
    zc_figure last;
    uint64_t count;
} tally;

static bool has_vertex(const zc_figure *figure, zc_vector point)
{
    bool found = false;
    for (uint32_t k = 0; k < figure->vertex_count; k++)
        found |= zc_vector_compare(zc_vector_from(figure->vertices[k]), point) == 0;
    return found;
}

static zc_vector vertex(const zc_figure *figure, uint32_t k)
{
    return zc_vector_from(figure->vertices[k]);
}

static zc_i128 apart(zc_vector a, zc_vector b)
{
    return zc_dot(zc_subtract(a, b), zc_subtract(a, b));
}

/* Each is regular, in the order of a list, has the edge, and comes after the one before. */
static int check_figure(const zc_figure *figure, void *context)
{
    tally *const seen = context;
    zc_figure again = *figure;
    assert_ok(zc_recognise(&again, NULL));
    assert_int_equal(again.shape, figure->shape);
    assert_memory_equal(again.vertices, figure->vertices,
                        figure->vertex_count * sizeof *again.vertices);
    assert_true(has_vertex(figure, (zc_vector){{0}}) && has_vertex(figure, seen->edge));
    int order = seen->count == 0;
    for (uint32_t k = 0; k < figure->vertex_count; k++) {
        assert_true(k == 0 ||
                    apart(vertex(figure, 0), vertex(figure, k)) >= zc_dot(seen->edge, seen->edge));
        order = order ? order : zc_vector_compare(vertex(figure, k), vertex(&seen->last, k));
    }
    assert_true(order > 0);
    seen->last = *figure;
    seen->count++;
    return 0;
}

static uint64_t constructed(zc_what shape, int64_t x, int64_t y, int64_t z)
{
    tally seen = {{{x, y, z}}};
    const zc_status status = zc_construct_on_edge(shape, (int64_t[]){x, y, z}, ZC_WITHIN_CUBE,
                                                  check_figure, &seen, NULL);
    assert_int_equal(status, seen.count ? ZC_OK : ZC_NO);
    return seen.count;
}

/* The squared distances from the origin's neighbours to one another, in squared edges. */
static uint64_t searched(zc_what shape, zc_vector edge)
{
    static const int64_t to_edge[] = {2, 1, 1, 1, 2, 3}, between[] = {2, 1, 2, 0, 0, 0};
    const int64_t norm = (int64_t)zc_dot(edge, edge), reach = zc_small_sqrt(norm);
    zc_vector near[256];
    uint32_t count = 0;
    for (int64_t x = -reach; x <= reach; x++)
        for (int64_t y = -reach; y <= reach; y++) {
            const int64_t root = zc_exact_sqrt(norm - x * x - y * y);
            for (int64_t z = -root; z <= root; z += zc_max(2 * root, 1))
                if (apart((zc_vector){{x, y, z}}, edge) == (zc_i128)to_edge[shape] * norm)
                    near[count++] = (zc_vector){{x, y, z}};
        }
    uint64_t figures = 0;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = 0; j <= i; j++)
            figures += apart(near[i], near[j]) == (zc_i128)between[shape] * norm;
    return figures;
}

TEST(a_search_finds_the_same)
{
    zc_random random = {13};
    uint64_t figures[ZC_SHAPE_COUNT] = {0};
    for (uint32_t trial = 0; trial < 1200; trial++) {
        const int64_t scale = random_between(&random, 1, 7), most = 28 / scale / (1 + trial % 3);
        const int64_t x = scale * random_between(&random, -most, most),
                      y = scale * random_between(&random, -most, most),
                      z = scale * random_between(&random, -most, most);
        for (zc_what shape = 0; (x || y || z) && zc_shape_name(shape); shape++) {
            const uint64_t count = constructed(shape, x, y, z);
            assert_int_equal(count, searched(shape, (zc_vector){{x, y, z}}));
            figures[shape] += count;
        }
    }
    for (uint32_t shape = 0; shape < ZC_SHAPE_COUNT; shape++)
        assert_true(figures[shape] > 100);
}

/* The shortest edge from the first vertex. */
static int find_own_edge(const zc_figure *figure, void *context)
{
    uint32_t nearest = 1;
    for (uint32_t k = 2; k < figure->vertex_count; k++)
        if (apart(vertex(figure, 0), vertex(figure, k)) <
            apart(vertex(figure, 0), vertex(figure, nearest)))
            nearest = k;
    zc_vector_store(context, zc_subtract(vertex(figure, nearest), vertex(figure, 0)));
    return 0;
}

TEST(large_edges_of_sampled_figures_are_found)
{
    for (zc_what shape = 0; zc_shape_name(shape); shape++)
        for (uint64_t seed = 0; seed < 5; seed++) {
            int64_t edge[3];
            assert_ok(zc_sample(&(zc_job){shape, .box = cubic(1000000)}, 1, seed, find_own_edge,
                                edge, NULL, NULL));
            assert_true(constructed(shape, edge[0], edge[1], edge[2]) >= 2);
        }
}

TEST(known_numbers)
{
    assert_int_equal(constructed(ZC_SQUARES, 2, 3, 6), 4);
    assert_int_equal(constructed(ZC_SQUARES, 1, 1, 1), 0);

    /* x^2 + y^2 = 10^12 has 4 (12 + 1) solutions. */
    assert_int_equal(constructed(ZC_SQUARES, 0, 0, -1000000), 52);
    assert_int_equal(constructed(ZC_CUBES, 0, 1000000, 0), 52);
}

TEST(refusals)
{
    assert_int_equal(
        zc_construct_on_edge(ZC_CUBES, (int64_t[]){0, 0, 0}, ZC_WITHIN_CUBE, NULL, NULL, NULL),
        ZC_INVALID);
    assert_int_equal(
        zc_construct_on_edge(ZC_SOLIDS, (int64_t[]){1, 0, 0}, ZC_WITHIN_CUBE, NULL, NULL, NULL),
        ZC_INVALID);
    assert_int_equal(zc_construct_on_edge(ZC_CUBES, (int64_t[]){1, -1000001, 0}, ZC_WITHIN_CUBE,
                                          NULL, NULL, NULL),
                     ZC_LIMIT);
    assert_int_equal(zc_construct_on_edge(ZC_CUBES, (int64_t[]){1, 0, INT64_MIN}, ZC_WITHIN_CUBE,
                                          NULL, NULL, NULL),
                     ZC_LIMIT);
}

RUN_TESTS(CASE(a_search_finds_the_same), CASE(large_edges_of_sampled_figures_are_found),
          CASE(known_numbers), CASE(refusals))
