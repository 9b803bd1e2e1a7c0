/* All that is known of a figure or a matrix, and the product of two matrices. */
#include <stdlib.h>

#include "arith/wide.h"
#include "base/error.h"
#include "geometry/construct.h"
#include "geometry/cube_facts.h"
#include "geometry/lattice_points.h"

struct zc_inspector {
    zc_report report;
    zc_cube cube;
    zc_rotation_list labels;
};

zc_inspector *zc_inspector_new(void)
{
    zc_inspector *const inspector = calloc(1, sizeof *inspector);
    if (inspector) {
        mpz_inits(inspector->report.side_squared, inspector->report.lattice_points, NULL);
        for (uint32_t i = 0; i < 4; i++)
            mpq_init(inspector->report.polynomial[i]);
        zc_cube_init(&inspector->cube);
    }
    return inspector;
}

void zc_inspector_free(zc_inspector *inspector)
{
    if (!inspector)
        return;
    mpz_clears(inspector->report.side_squared, inspector->report.lattice_points, NULL);
    for (uint32_t i = 0; i < 4; i++)
        mpq_clear(inspector->report.polynomial[i]);
    zc_cube_clear(&inspector->cube);
    zc_rotation_list_clear(&inspector->labels);
    free(inspector);
}

static zc_vector from_first(const zc_recognition *match, uint32_t vertex)
{
    return zc_subtract(match->vertices[vertex], match->vertices[0]);
}

static void report_polygon(zc_report *report, const zc_recognition *match)
{
    report->degree = 2;
    zc_add_polygon_terms(report->polynomial, match);

    /* A hexagon's triangle has an edge of it and its centre. */
    zc_vector p = from_first(match, 1);
    const zc_vector q =
        match->shape->id == ZC_HEXAGONS ? zc_divide(from_first(match, 3), 2) : from_first(match, 2);
    const zc_vector cross = zc_cross(p, q);
    const zc_vector normal = zc_positive(zc_divide(cross, zc_content(cross)));
    if (match->shape->ring == ZC_GAUSSIAN) {
        zc_vector_store(report->basis.normal, normal);
        report->basis.d = zc_sqrt(zc_dot(normal, normal));
        report->orientation = zc_frame_orientation(&(zc_frame){{p, from_first(match, 3)}});
        return;
    }
    report->basis = zc_basis_of(normal, zc_sqrt(zc_dot(normal, normal) / 3));

    /* Q is P turned forwards about the normal; P . zeta = d^2 (2m - n), P . eta = d^2 (m - 2n). */
    if (zc_vector_compare(cross, zc_positive(cross)) != 0)
        p = q;
    const zc_i128 unit = (zc_i128)report->basis.d * report->basis.d;
    const zc_i128 x = zc_dot(p, zc_vector_from(report->basis.zeta)) / unit;
    const zc_i128 y = zc_dot(p, zc_vector_from(report->basis.eta)) / unit;
    report->m = (int64_t)((2 * x - y) / 3);
    report->n = (int64_t)((x - 2 * y) / 3);
}

/* The frame on which zc_shape_vertices gives the solid, from `origin`. */
static zc_frame frame_of_solid(zc_vector *origin, const zc_recognition *match)
{
    *origin = match->vertices[0];
    if (match->shape->id == ZC_OCTAHEDRA)
        *origin = zc_add(*origin, zc_divide(from_first(match, 3), 2));
    const uint32_t first = match->shape->id == ZC_OCTAHEDRA ? 0 : 1;
    zc_frame frame;
    for (uint32_t j = 0; j < 3; j++)
        frame.edge[j] = zc_subtract(match->vertices[first + j], *origin);
    return match->shape->id == ZC_TETRAHEDRA
               ? zc_completion(frame.edge[0], frame.edge[1], frame.edge[2])
               : frame;
}

static bool report_solid(zc_inspector *inspector, const zc_recognition *match)
{
    zc_report *const report = &inspector->report;
    const zc_cube *const cube = &inspector->cube;
    zc_vector origin;
    zc_placed_cube placed = {frame_of_solid(&origin, match), .origin = &origin};
    placed.side = zc_sqrt(zc_dot(placed.frame.edge[0], placed.frame.edge[0]));
    if (!zc_describe_cube(&inspector->cube, &placed, &inspector->labels))
        return false;
    report->cube = cube;
    report->scale = (int64_t)zc_frame_content(&placed.frame);
    report->orientation = zc_frame_orientation(&placed.frame);
    report->degree = 3;
    if (match->shape->id == ZC_CUBES)
        for (uint32_t i = 0; i < 3; i++)
            mpq_set_z(report->polynomial[i], cube->ehrhart[i]);
    else
        zc_add_deltahedron_terms(report->polynomial, match, cube->side);
    return true;
}

/* Ends the polynomial with its 1, and takes its value at t = 1. */
static void count_points(zc_report *report)
{
    mpq_t sum;
    mpq_init(sum);
    mpq_set_ui(report->polynomial[report->degree], 1, 1);
    for (uint32_t i = 0; i <= report->degree; i++)
        mpq_add(sum, sum, report->polynomial[i]);
    mpz_set(report->lattice_points, mpq_numref(sum));
    mpq_clear(sum);
}

static zc_status report_match(const zc_report **answer, zc_inspector *inspector,
                              const zc_recognition *match, zc_error *error)
{
    zc_report *const report = &inspector->report;
    report->figure = zc_make_figure(match->shape, match->vertices);
    zc_mpz_set_i128(report->side_squared, match->side_squared);
    zc_recognition moved = *match;
    zc_vector_store(report->widths,
                    zc_push_into_corner(moved.vertices, match->shape->vertex_count));
    for (uint32_t i = 0; i < 4; i++)
        mpq_set_ui(report->polynomial[i], 0, 1);
    report->orientation = ZC_ANY_ORIENTATION;
    report->cube = NULL;
    report->basis = (zc_basis){0};
    report->scale = report->m = report->n = 0;
    if (!zc_is_solid(match->shape))
        report_polygon(report, match);
    else if (!report_solid(inspector, match))
        return zc_out_of_memory(error);
    count_points(report);
    *answer = report;
    return ZC_OK;
}

static zc_status match_cube(zc_recognition *match, const zc_matrix *matrix, zc_error *error)
{
    zc_frame frame;
    int64_t side = 0;
    const zc_status status = zc_match_matrix(&frame, &side, matrix, error);
    if (status != ZC_OK)
        return status;
    *match = (zc_recognition){zc_shape_of(ZC_CUBES), .side_squared = (zc_i128)side * side};
    zc_shape_vertices(match->vertices, match->shape, &frame, 0);
    return ZC_OK;
}

zc_status zc_inspect(const zc_report **report, zc_inspector *inspector, const zc_figure *figure,
                     const zc_matrix *matrix, zc_error *error)
{
    zc_recognition match;
    const zc_status status =
        matrix ? match_cube(&match, matrix, error) : zc_match_figure(&match, figure, error);
    return status == ZC_OK ? report_match(report, inspector, &match, error) : status;
}

zc_status zc_compose(const zc_cube **product, zc_inspector *inspector, const zc_matrix *left,
                     const zc_matrix *right, zc_error *error)
{
    zc_frame a, b;
    int64_t side_a = 0, side_b = 0;
    zc_status status = zc_match_matrix(&a, &side_a, left, error);
    if (status == ZC_OK)
        status = zc_match_matrix(&b, &side_b, right, error);
    if (status != ZC_OK)
        return status;
    zc_frame whole;
    for (uint32_t j = 0; j < 3; j++)
        whole.edge[j] = zc_add(zc_combine(b.edge[j].x[0], a.edge[0], b.edge[j].x[1], a.edge[1]),
                               zc_times(a.edge[2], b.edge[j].x[2]));
    const zc_i128 content = zc_frame_content(&whole);
    const zc_placed_cube placed = {zc_frame_divide(&whole, content),
                                   (zc_i128)side_a * side_b / content};
    if (!zc_describe_cube(&inspector->cube, &placed, &inspector->labels))
        return zc_out_of_memory(error);
    *product = &inspector->cube;
    return ZC_OK;
}
