#include "geometry/recognise.h"

#include <inttypes.h>

#include "arith/wide.h"
#include "base/error.h"

enum { MAX_PAIRS = 28 };

typedef struct {
    char text[80];
} words;

static words number_text(zc_i128 value)
{
    words w;
    mpz_t number;
    mpz_init(number);
    zc_mpz_set_i128(number, value);
    mpz_get_str(w.text, 10, number);
    mpz_clear(number);
    return w;
}

static words point_text(zc_vector p)
{
    words w;
    snprintf(w.text, sizeof w.text, "[%" PRId64 ",%" PRId64 ",%" PRId64 "]", (int64_t)p.x[0],
             (int64_t)p.x[1], (int64_t)p.x[2]);
    return w;
}

static zc_i128 distance(zc_vector p, zc_vector q)
{
    const zc_vector step = zc_subtract(p, q);
    return zc_dot(step, step);
}

/* Between two vertices of a shape, in squared edges. Vertices 0 and 1 are always neighbours. */
static int64_t model_distance(const zc_shape *shape, uint32_t i, uint32_t j)
{
    const int8_t *const p = shape->vertex[i], *const q = shape->vertex[j];
    const int8_t *const first = shape->vertex[0], *const second = shape->vertex[1];
    int64_t squares[2];
    for (uint32_t k = 0; k < 2; k++) {
        const int8_t *const from = k ? first : p, *const to = k ? second : q;
        squares[k] = zc_norm(shape->ring, to[0] - from[0], to[1] - from[1]) +
                     (int64_t)(to[2] - from[2]) * (to[2] - from[2]);
    }
    return squares[0] / squares[1];
}

/* ---- Matching. Equal distances between all pairs make two sets of points congruent. ---- */

/* Whether a point, as the next vertex, has the shape's distances from those before it. */
static bool fits_as(zc_recognition *match, uint32_t vertex, zc_vector point)
{
    if (vertex == 1)
        match->side_squared = distance(point, match->vertices[0]);
    for (uint32_t i = 0; i < vertex; i++)
        if (distance(point, match->vertices[i]) !=
            match->side_squared * model_distance(match->shape, i, vertex))
            return false;
    match->vertices[vertex] = point;
    return true;
}

/* By backtracking over the distinct, sorted points. */
static bool arrange(zc_recognition *match, const zc_vector *points)
{
    const uint32_t count = match->shape->vertex_count;
    uint32_t tried[9] = {0};
    match->vertices[0] = points[0];
    for (uint32_t vertex = 1; vertex > 0;) {
        if (vertex == count)
            return true;
        if (++tried[vertex] == count)
            tried[vertex--] = 0;
        else if (fits_as(match, vertex, points[tried[vertex]]))
            vertex++;
    }
    return false;
}

/* ---- Saying what fails ---- */

typedef struct {
    zc_vector from, to;
    zc_i128 square;
} segment;

/* How well the segments fit a shape with one of them as an edge. */
typedef struct {
    const zc_shape *shape;
    segment edge, wrong;
    uint32_t misfits;
    bool wrong_is_edge;
} fit;

static fit try_fit(const zc_shape *shape, const segment *segments, uint32_t count, segment edge)
{
    uint32_t wanted[5] = {0}; /* segments of each squared length, in squared edges */
    for (uint32_t i = 0; i < shape->vertex_count; i++)
        for (uint32_t j = 0; j < i; j++)
            wanted[model_distance(shape, i, j)]++;
    fit result = {shape, edge};
    for (uint32_t k = 0; k < count; k++) {
        const zc_i128 ratio = segments[k].square / edge.square;
        if (ratio < 5 && ratio * edge.square == segments[k].square && wanted[ratio] > 0)
            wanted[ratio]--;
        else if (result.misfits++ == 0 || segments[k].square < result.wrong.square)
            result.wrong = segments[k];
    }
    result.wrong_is_edge = wanted[1] > 0;
    return result;
}

static zc_status explain(const zc_vector *points, uint32_t count, zc_error *error)
{
    segment segments[MAX_PAIRS];
    uint32_t pairs = 0;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = i + 1; j < count; j++)
            segments[pairs++] = (segment){points[i], points[j], distance(points[i], points[j])};
    fit best = {.misfits = UINT32_MAX};
    for (uint32_t id = ZC_SHAPE_COUNT; id-- > 0;) {
        const zc_shape *const shape = zc_shape_of((zc_what)id);
        for (uint32_t k = 0; k < pairs && shape->vertex_count == count; k++) {
            const fit trial = try_fit(shape, segments, pairs, segments[k]);
            if (trial.misfits < best.misfits ||
                (trial.misfits == best.misfits && trial.edge.square < best.edge.square))
                best = trial;
        }
    }
    if (!best.shape)
        return zc_fail(error, ZC_NO,
                       "not a regular figure: one has 3, 4, 6 or 8 vertices, and this has %" PRIu32,
                       count);
    if (best.misfits == 0)
        return zc_fail(error, ZC_NO,
                       "not a regular figure: it has the lengths of a %s, but between the wrong "
                       "vertices",
                       best.shape->singular);
    return zc_fail(error, ZC_NO,
                   "not a regular %s: the %s from %s to %s has squared length %s, %s the edge from "
                   "%s to %s, which has %s",
                   best.shape->singular, best.wrong_is_edge ? "edge" : "diagonal",
                   point_text(best.wrong.from).text, point_text(best.wrong.to).text,
                   number_text(best.wrong.square).text,
                   best.wrong_is_edge ? "unlike" : "which is wrong for",
                   point_text(best.edge.from).text, point_text(best.edge.to).text,
                   number_text(best.edge.square).text);
}

zc_status zc_match_figure(zc_recognition *match, const zc_figure *figure, zc_error *error)
{
    const uint32_t count = figure->vertex_count;
    if (count > 8)
        return zc_fail(error, ZC_NO, "not a regular figure: none has %" PRIu32 " vertices", count);
    zc_vector points[8] = {{{0}}};
    for (uint32_t k = 0; k < count; k++) {
        const zc_status status = zc_check_coordinates(figure->vertices[k], 3, error);
        if (status != ZC_OK)
            return status;
        points[k] = zc_vector_from(figure->vertices[k]);
    }
    zc_sort_vectors(points, count);
    for (uint32_t k = 1; k < count; k++)
        if (zc_vector_compare(points[k - 1], points[k]) == 0)
            return zc_fail(error, ZC_INVALID, "the vertex %s is repeated; give each vertex once",
                           point_text(points[k]).text);
    for (uint32_t id = 0; id < ZC_SHAPE_COUNT; id++) {
        match->shape = zc_shape_of((zc_what)id);
        if (match->shape->vertex_count == count && arrange(match, points))
            return ZC_OK;
    }
    return explain(points, count, error);
}

zc_status zc_match_matrix(zc_frame *frame, int64_t *side, const zc_matrix *matrix, zc_error *error)
{
    zc_vector rows[3];
    for (uint32_t i = 0; i < 3; i++) {
        const zc_status status = zc_check_coordinates(matrix->entry[i], 3, error);
        if (status != ZC_OK)
            return status;
        rows[i] = zc_vector_from(matrix->entry[i]);
        for (uint32_t j = 0; j < 3; j++)
            frame->edge[j].x[i] = matrix->entry[i][j];
    }
    for (uint32_t i = 0; i < 3; i++)
        for (uint32_t j = i + 1; j < 3; j++)
            if (zc_dot(rows[i], rows[j]) != 0)
                return zc_fail(error, ZC_NO,
                               "not the matrix of a cube: rows %" PRIu32 " and %" PRIu32
                               " are not orthogonal, their dot product is %s",
                               i + 1, j + 1, number_text(zc_dot(rows[i], rows[j])).text);
    const zc_i128 square = zc_dot(rows[0], rows[0]);
    for (uint32_t i = 1; i < 3; i++)
        if (zc_dot(rows[i], rows[i]) != square)
            return zc_fail(
                error, ZC_NO,
                "not the matrix of a cube: row 1 has squared length %s, but row %" PRIu32 " has %s",
                number_text(square).text, i + 1, number_text(zc_dot(rows[i], rows[i])).text);
    if (square == 0)
        return zc_fail(error, ZC_NO, "not the matrix of a cube: it is zero");

    /* The determinant is side^3, so the side is whole. */
    *side = zc_sqrt(square);
    return ZC_OK;
}

zc_status zc_recognise(zc_figure *figure, zc_error *error)
{
    zc_recognition match;
    const zc_status status = zc_match_figure(&match, figure, error);
    if (status == ZC_OK)
        *figure = zc_make_figure(match.shape, match.vertices);
    return status;
}

zc_status zc_matrix_cube(zc_figure *cube, const zc_matrix *matrix, zc_error *error)
{
    zc_frame frame;
    int64_t side = 0;
    const zc_status status = zc_match_matrix(&frame, &side, matrix, error);
    if (status == ZC_OK) {
        zc_vector vertices[8];
        zc_shape_vertices(vertices, zc_shape_of(ZC_CUBES), &frame, 0);
        *cube = zc_make_figure(zc_shape_of(ZC_CUBES), vertices);
    }
    return status;
}
