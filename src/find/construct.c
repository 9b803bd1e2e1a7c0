/* The figures through given points, and those with a given edge.
 *
 * Two of the points are the O and V of each recipe. Its neighbours are vectors of known length in
 * the lattice at right angles to V. The other points only choose among the figures.
 */
#include <inttypes.h>
#include <stdio.h>

#include "array.h"
#include "base/error.h"
#include "geometry/recipes.h"
#include "grid/grid.h"

typedef struct {
    const zc_shape *shape;
    const zc_grid_kind *kind; /* in whose plane the figures lie, if it has one */
    zc_vector points[9];      /* distinct; one more than any figure has is enough */
    uint32_t point_count;
    zc_vector origin, edge; /* O, and V from there */
    const zc_recipe *rule;
    zc_vector *neighbours;
    size_t neighbour_count, neighbour_capacity;
    zc_figure *figures;
    size_t figure_count, figure_capacity;
} search;

/* A basis of the integer vectors at right angles to an edge. No vector is shorter than `along`. */
typedef struct {
    zc_vector along, across;
} plane_lattice;

static plane_lattice lattice_across(zc_vector edge)
{
    /* Euclid's algorithm on the heights of a basis of space leaves all the height in the first. */
    zc_vector basis[3] = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}};
    for (uint32_t i = 1; i < 3; i++)
        while (zc_dot(basis[i], edge) != 0) {
            const zc_i128 times = zc_dot(basis[0], edge) / zc_dot(basis[i], edge);
            const zc_vector rest = zc_combine(1, basis[0], -times, basis[i]);
            basis[0] = basis[i];
            basis[i] = rest;
        }

    /* Lagrange's reduction. */
    for (plane_lattice lattice = {basis[1], basis[2]};;) {
        const zc_i128 length = zc_dot(lattice.along, lattice.along);
        const zc_i128 overlap = zc_dot(lattice.along, lattice.across);
        const zc_i128 times = (2 * overlap + (overlap < 0 ? -length : length)) / (2 * length);
        lattice.across = zc_combine(1, lattice.across, -times, lattice.along);
        if (zc_dot(lattice.across, lattice.across) >= length)
            return lattice;
        lattice = (plane_lattice){lattice.across, lattice.along};
    }
}

/* Adds the neighbour that `w`, at right angles to the edge, stands for, if it is whole. */
static bool add_neighbour(search *job, zc_vector w)
{
    const zc_vector multiple = zc_combine(job->rule->along, job->edge, 1, w);
    if (zc_content(multiple) % job->rule->over != 0)
        return true;
    zc_vector *const grown =
        zc_grow(job->neighbours, &job->neighbour_capacity, job->neighbour_count, sizeof *grown);
    if (!grown)
        return false;
    job->neighbours = grown;
    grown[job->neighbour_count++] = zc_divide(multiple, job->rule->over);
    return true;
}

/* Solves |x along + y across|^2 = T row by row, as (A x + B y)^2 = A T - D y^2, where A, B and D
 * are |along|^2, along . across and the squared area of a cell. There are O(|V|) rows. */
static bool find_neighbours(search *job)
{
    const plane_lattice lattice = lattice_across(job->edge);
    const zc_i128 t = zc_dot(job->edge, job->edge) * job->rule->height;
    const zc_i128 a = zc_dot(lattice.along, lattice.along);
    const zc_i128 b = zc_dot(lattice.along, lattice.across);
    const zc_i128 d = a * zc_dot(lattice.across, lattice.across) - b * b;
    job->neighbour_count = 0;
    const int64_t rows = zc_sqrt(a * t / d);
    for (int64_t y = -rows; y <= rows; y++) {
        const int64_t root = zc_exact_sqrt(a * t - d * y * y);
        for (int64_t side = -root; side <= root; side += zc_max(2 * root, 1))
            if ((side - b * y) % a == 0 &&
                !add_neighbour(job,
                               zc_combine((side - b * y) / a, lattice.along, y, lattice.across)))
                return false;
    }
    return true;
}

static bool is_among(zc_vector point, const zc_vector *points, uint32_t count)
{
    for (uint32_t k = 0; k < count; k++)
        if (zc_vector_compare(points[k], point) == 0)
            return true;
    return false;
}

/* The planes of a grid are one for all N if that has the origin; otherwise O chooses among them. */
static bool is_in_plane(const search *job, zc_vector point)
{
    const zc_vector normal = zc_vector_from(job->kind->normal);
    return zc_dot(normal, point) == (zc_unit_level(job->kind) ? zc_dot(normal, job->origin) : 0);
}

/* False unless they are whole, lie where they may, and include the points. */
static bool find_vertices(zc_vector vertices[8], const search *job, zc_vector p, zc_vector q)
{
    const uint32_t count = job->shape->vertex_count;
    for (uint32_t k = 0; k < count; k++) {
        const int8_t *const amount = job->rule->vertex[k];
        const zc_vector multiple =
            zc_add(zc_times(job->edge, amount[0]), zc_combine(amount[1], p, amount[2], q));
        vertices[k] = zc_add(job->origin, zc_divide(multiple, job->rule->divisor));
        if (zc_content(multiple) % job->rule->divisor != 0 || !is_in_plane(job, vertices[k]))
            return false;
    }
    for (uint32_t k = 0; k < job->point_count; k++)
        if (!is_among(job->points[k], vertices, count))
            return false;
    return true;
}

static bool add_figure(search *job, const zc_vector *vertices)
{
    zc_figure *const grown =
        zc_grow(job->figures, &job->figure_capacity, job->figure_count, sizeof *grown);
    if (!grown)
        return false;
    job->figures = grown;
    grown[job->figure_count++] = zc_make_figure(job->shape, vertices);
    return true;
}

static bool find_figures(search *job)
{
    const zc_i128 gap = job->rule->gap * zc_dot(job->edge, job->edge);
    for (size_t i = 0; i < job->neighbour_count; i++)
        for (size_t j = i; j < job->neighbour_count; j++) {
            const zc_vector p = job->neighbours[i], q = job->neighbours[j];
            const zc_vector between = zc_subtract(p, q);
            zc_vector vertices[8];
            if (6 * zc_dot(between, between) == gap && find_vertices(vertices, job, p, q) &&
                !add_figure(job, vertices))
                return false;
        }
    return true;
}

static int by_vertices(const void *first, const void *second)
{
    const zc_figure *const a = first, *const b = second;
    int order = 0;
    for (uint32_t k = 0; k < a->vertex_count && order == 0; k++)
        order = zc_vector_compare(zc_vector_from(a->vertices[k]), zc_vector_from(b->vertices[k]));
    return order;
}

/* By the recipes below `end`. ZC_NO is left for the caller to explain. A figure comes several times
 * from a diagonal through its centre. */
static zc_status construct(search *job, uint32_t end, zc_figure_fn on_figure, void *context,
                           zc_error *error)
{
    zc_status status = ZC_OK;
    for (uint32_t i = 0; i < end && status == ZC_OK && (job->rule = zc_nth_recipe(i)); i++)
        if (job->rule->shape == job->shape->id && !(find_neighbours(job) && find_figures(job)))
            status = zc_out_of_memory(error);
    if (job->figure_count > 0)
        qsort(job->figures, job->figure_count, sizeof *job->figures, by_vertices);
    else if (status == ZC_OK)
        status = ZC_NO;
    for (size_t i = 0; i < job->figure_count && status == ZC_OK; i++)
        if ((i == 0 || by_vertices(&job->figures[i - 1], &job->figures[i]) != 0) &&
            on_figure(&job->figures[i], context) != 0)
            status = zc_cancelled(error);
    free(job->neighbours);
    free(job->figures);
    return status;
}

static zc_status start(search *job, zc_what shape, zc_within within, zc_error *error)
{
    *job = (search){zc_shape_of(shape), zc_grid_kind_of(within)};
    if (!job->shape)
        return zc_fail(error, ZC_INVALID, "only one of the six shapes is built on given points");
    if (!job->kind)
        return zc_fail(error, ZC_INVALID, "there is no grid of that number");
    if (!job->kind->may_be_box && !zc_has_normal(job->kind))
        return zc_fail(error, ZC_INVALID,
                       "a construction lies in all of space, or in the plane of a flat grid; the "
                       "%s has no plane",
                       job->kind->name);
    return ZC_OK;
}

typedef struct {
    char text[64];
} place;

static place place_of(const search *job)
{
    place where = {""};
    if (zc_has_normal(job->kind))
        snprintf(where.text, sizeof where.text,
                 zc_unit_level(job->kind) ? " in a plane %s = c" : " in the plane %s = 0",
                 job->kind->plane);
    return where;
}

/* The greatest size of a coordinate. */
static uint64_t reach_of(zc_vector v)
{
    zc_i128 most = 0;
    for (uint32_t i = 0; i < 3; i++)
        most = zc_abs(v.x[i]) > most ? zc_abs(v.x[i]) : most;
    return (uint64_t)most;
}

zc_status zc_construct_on_edge(zc_what shape, const int64_t edge[3], zc_within within,
                               zc_figure_fn on_figure, void *context, zc_error *error)
{
    search job;
    zc_status status = start(&job, shape, within, error);
    job.edge = zc_vector_from(edge);
    if (status == ZC_OK && reach_of(job.edge) == 0)
        return zc_fail(error, ZC_INVALID, "the edge (0, 0, 0) has no length; try 1,2,2");
    if (status == ZC_OK)
        status = zc_check_limit(reach_of(job.edge), ZC_MAX_EDGE, "a coordinate of an edge", error);
    if (status == ZC_OK)
        status = construct(&job, ZC_SHAPE_COUNT, on_figure, context, error);
    if (status != ZC_NO)
        return status;
    return zc_fail(error, ZC_NO,
                   "no %s with integer vertices%s has the edge (%" PRId64 ", %" PRId64 ", %" PRId64
                   ")",
                   job.shape->singular, place_of(&job).text, edge[0], edge[1], edge[2]);
}

/* The nearest two are the quickest to start from. */
static zc_status take_points(search *job, const zc_points *points, zc_error *error)
{
    for (size_t i = 0; i < points->count; i++) {
        const zc_status status = zc_check_coordinates(points->at[i], 3, error);
        if (status != ZC_OK)
            return status;
        const zc_vector point = zc_vector_from(points->at[i]);
        if (job->point_count < ZC_LENGTH(job->points) &&
            !is_among(point, job->points, job->point_count))
            job->points[job->point_count++] = point;
    }
    if (job->point_count < 2)
        return zc_fail(error, ZC_INVALID,
                       "a figure is built through two or more different points, as (2,3) (6,6)");
    uint64_t least = UINT64_MAX;
    for (uint32_t i = 0; i < job->point_count; i++)
        for (uint32_t j = 0; j < i; j++) {
            const zc_vector step = zc_subtract(job->points[i], job->points[j]);
            if (reach_of(step) < least) {
                least = reach_of(step);
                job->origin = job->points[j];
                job->edge = step;
            }
        }
    return zc_check_limit(least, ZC_MAX_EDGE, "a coordinate of the step between the nearest points",
                          error);
}

zc_status zc_construct_through(zc_what shape, const zc_points *points, zc_within within,
                               zc_figure_fn on_figure, void *context, zc_error *error)
{
    search job;
    zc_status status = start(&job, shape, within, error);
    if (status == ZC_OK)
        status = take_points(&job, points, error);
    if (status == ZC_OK)
        status = construct(&job, UINT32_MAX, on_figure, context, error);
    if (status != ZC_NO)
        return status;
    return zc_fail(error, ZC_NO, "no %s with integer vertices%s has these points among them",
                   job.shape->singular, place_of(&job).text);
}
