/* Surfaces, against exact distances and volumes. */
#include <string.h>

#include "geometry/vector.h"
#include "support/testing.h"

static zc_vector between(const zc_figure *figure, uint32_t from, uint32_t to)
{
    return zc_subtract(zc_vector_from(figure->vertices[to]),
                       zc_vector_from(figure->vertices[from]));
}

static zc_i128 squared(const zc_figure *figure, uint32_t from, uint32_t to)
{
    return zc_dot(between(figure, from, to), between(figure, from, to));
}

static void check_edges(const zc_figure *figure, const zc_surface *surface, zc_i128 side_squared)
{
    uint32_t listed[8][8] = {{0}}, bounding[8][8] = {{0}};
    for (uint32_t i = 0; i < surface->edge_count; i++)
        listed[surface->edges[i][0]][surface->edges[i][1]]++;
    for (const zc_face *f = surface->faces; f < surface->faces + surface->face_count; f++)
        for (uint32_t k = 0; k < f->vertex_count; k++)
            bounding[f->vertices[k]][f->vertices[(k + 1) % f->vertex_count]]++;
    for (uint32_t b = 0; b < figure->vertex_count; b++)
        for (uint32_t a = 0; a < b; a++) {
            const uint32_t is_edge = squared(figure, a, b) == side_squared;
            assert_int_equal(listed[a][b], is_edge);
            assert_int_equal(bounding[a][b] + bounding[b][a],
                             is_edge * (surface->face_count > 1 ? 2 : 1));
        }
}

static int check_surface(const zc_figure *figure, __attribute__((unused)) void *context)
{
    static const uint32_t faces[] = {6, 4, 8, 1, 1, 1}, triangles[] = {12, 4, 8, 1, 2, 4};
    zc_surface surface;
    assert_ok(zc_surface_of(&surface, figure, NULL));
    assert_int_equal(surface.face_count, faces[figure->shape]);
    assert_int_equal(surface.triangle_count, triangles[figure->shape]);
    check_edges(figure, &surface, squared(figure, surface.edges[0][0], surface.edges[0][1]));

    /* No vertex lies in front of a triangle. */
    for (uint32_t i = 0; i < surface.triangle_count; i++) {
        const uint32_t *const t = surface.triangles[i];
        const zc_vector normal = zc_cross(between(figure, t[0], t[1]), between(figure, t[0], t[2]));
        assert_true(zc_content(normal) != 0);
        for (uint32_t k = 0; k < figure->vertex_count; k++)
            assert_true(zc_dot(normal, between(figure, t[0], k)) <= 0);
    }

    zc_figure pair[2];
    assert_int_equal(zc_tetrahedra_in(pair, figure, NULL),
                     figure->shape == ZC_CUBES ? ZC_OK : ZC_INVALID);
    for (uint32_t i = 0; i < 2 && figure->shape == ZC_CUBES; i++) {
        zc_figure known = pair[i];
        assert_ok(zc_recognise(&known, NULL));
        assert_int_equal(known.shape, ZC_TETRAHEDRA);
        assert_memory_equal(known.vertices, pair[i].vertices, 4 * sizeof known.vertices[0]);
        assert_int_equal(memcmp(known.vertices, figure->vertices, sizeof known.vertices[0]) != 0,
                         i);
    }
    return 0;
}

TEST(faces_look_outward_and_edges_are_the_shortest_segments)
{
    for (zc_what shape = ZC_CUBES; shape <= ZC_HEXAGONS; shape++) {
        assert_ok(zc_list(&(zc_job){shape, .box = cubic(4)}, check_surface, NULL, NULL, NULL));
        assert_ok(zc_sample(&(zc_job){shape, .box = cubic(1000)}, 100, 15, check_surface, NULL,
                            NULL, NULL));
    }
}

TEST(the_largest_cube_has_the_faces_of_a_small_one)
{
    zc_matrix matrix = {{{1, 2, 2}, {2, 1, -2}, {2, -2, 1}}};
    zc_surface surfaces[2];
    for (uint32_t i = 0; i < 2; i++) {
        zc_figure cube;
        for (uint32_t k = 0; k < 9 * i; k++)
            matrix.entry[k / 3][k % 3] *= ZC_MAX_COORDINATE / 2;
        assert_ok(zc_matrix_cube(&cube, &matrix, NULL));
        assert_ok(zc_surface_of(&surfaces[i], &cube, NULL));
    }
    assert_memory_equal(&surfaces[0], &surfaces[1], sizeof surfaces[0]);
}

TEST(what_is_no_figure_is_refused)
{
    const zc_figure wrong[] = {{ZC_SOLIDS, 8},
                               {ZC_CUBES, 9},
                               {ZC_CUBES, 8},
                               {ZC_TETRAHEDRA, 4, {{INT64_MIN}, {INT64_MAX}, {0, 1}, {0, 0, 1}}}};
    zc_surface surface;
    for (size_t i = 0; i < ZC_LENGTH(wrong); i++)
        assert_int_equal(zc_surface_of(&surface, &wrong[i], NULL), ZC_INVALID);
}

RUN_TESTS(CASE(faces_look_outward_and_edges_are_the_shortest_segments),
          CASE(the_largest_cube_has_the_faces_of_a_small_one), CASE(what_is_no_figure_is_refused))
