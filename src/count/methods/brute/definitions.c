/* Any count by brute force; brute.h says how. */
#include <stdlib.h>
#include <string.h>

#include "count/methods/brute/brute.h"
#include "count/methods/brute/search.h"
#include "geometry/coincidence.h"
#include "geometry/label_text.h"

/* The longest side of a grid's box, and of a cube that has a solid in it; and its labels. */
enum { MOST_POINTS = 2 * ZC_MAX_BRUTE + 1, MOST_LABELS = 16 };

typedef struct {
    const zc_request *request;
    const zc_shape *shape;
    zc_search search;
    zc_u128 points[MOST_POINTS][MOST_POINTS];        /* bit z of [x][y] is set if the grid has it */
    uint64_t of_size;                                /* so far, of one shape */
    uint64_t of_class[MOST_POINTS][MOST_LABELS + 1]; /* by side and rank */
    zc_rotation_list rotations;
    bool failed;
} tally;

/* A figure up to translation: in the corner, with its vertices in order. */
typedef struct {
    zc_vector vertices[8], widths;
} form;

static form form_of(const zc_vector *vertices, uint32_t count, uint32_t symmetry)
{
    form image = {0};
    for (uint32_t k = 0; k < count; k++)
        image.vertices[k] = zc_apply_symmetry(symmetry, vertices[k]);
    image.widths = zc_push_into_corner(image.vertices, count);
    zc_sort_vectors(image.vertices, count);
    return image;
}

/* The translations that bring every vertex to a point of the grid; or 1 for any. */
static uint64_t places_of(const tally *job, const form *figure)
{
    const zc_grid *const grid = &job->request->grid;
    uint64_t places = 0;
    for (int64_t x = 0; x + figure->widths.x[0] <= grid->sides.along[0]; x++)
        for (int64_t y = 0; y + figure->widths.x[1] <= grid->sides.along[1]; y++) {
            zc_u128 fitting = ~(zc_u128)0;
            for (uint32_t k = 0; k < job->shape->vertex_count && fitting; k++) {
                const zc_i128 *const at = figure->vertices[k].x;
                fitting &= at[2] < MOST_POINTS ? job->points[x + at[0]][y + at[1]] >> at[2] : 0;
            }
            if (fitting && grid->up_to->joins_places)
                return 1;
            places += (uint64_t)(__builtin_popcountll((uint64_t)fitting) +
                                 __builtin_popcountll((uint64_t)(fitting >> 64)));
        }
    return places;
}

/* Of the images that fit, any one order will choose the one that counts. */
static bool is_first_image(const tally *job, const form *figure)
{
    for (uint32_t g = 1; g < ZC_SYMMETRIES; g++) {
        const form image = form_of(figure->vertices, job->shape->vertex_count, g);
        if (memcmp(&image, figure, sizeof image) < 0 && places_of(job, &image) > 0)
            return false;
    }
    return true;
}

/* A multiple of the frame of a solid's cube, or the two edges of a square. */
static zc_frame directions_of(const zc_shape *shape, const zc_vector *vertices)
{
    const zc_vector u = vertices[1], v = vertices[2], w = vertices[3];
    const zc_vector sum = zc_add(u, v), difference = zc_subtract(u, v);
    if (shape->id == ZC_TETRAHEDRA)
        return (zc_frame){{zc_subtract(sum, w), zc_add(w, difference), zc_subtract(w, difference)}};
    if (shape->id == ZC_OCTAHEDRA)
        return (zc_frame){{sum, difference, zc_combine(2, w, -1, sum)}};
    return (zc_frame){{u, v, w}};
}

static void add_to_class(tally *job, zc_frame frame, uint64_t places)
{
    frame = zc_frame_divide(&frame, zc_frame_content(&frame));
    const int64_t side = zc_exact_sqrt(zc_dot(frame.edge[0], frame.edge[0]));
    const zc_rotation rotation = zc_rotation_of(zc_chamber_point(&frame, side));
    size_t rank = 0;
    job->failed = !zc_rank_rotation(&rank, &job->rotations, side, &rotation) || job->failed;
    ZC_ASSERT(side < MOST_POINTS && rank <= MOST_LABELS);
    job->of_class[side][rank] += places;
}

static void found(const zc_search *search, const zc_vector *vertices, uint32_t count)
{
    tally *const job = search->context;
    const zc_request *const request = job->request;
    const zc_equivalence *const up_to = request->grid.up_to;
    if (request->job.orientation) {
        const zc_frame frame = directions_of(job->shape, vertices);
        if (!zc_takes(request->job.orientation, zc_frame_orientation(&frame)))
            return;
    }
    const form figure = form_of(vertices, count, 0);
    const uint64_t places = up_to->joins_sizes && job->of_size > 0 ? 0 : places_of(job, &figure);
    if (places == 0 || (up_to->joins_images && !is_first_image(job, &figure)))
        return;
    job->of_size += places;
    if (zc_splits_by(request, ZC_BY_CLASS))
        add_to_class(job, directions_of(job->shape, vertices), places);
}

static void free_tally(tally *job)
{
    free(job->search.edges);
    zc_rotation_list_clear(&job->rotations);
    free(job);
}

static tally *new_tally(const zc_request *request)
{
    const zc_grid *const grid = &request->grid;
    tally *const job = calloc(1, sizeof *job);
    if (!job)
        return NULL;
    job->request = request;
    job->search = (zc_search){grid->sides, zc_vector_from(grid->kind->normal), found, job};
    for (int64_t x = 0; x <= grid->sides.along[0]; x++)
        for (int64_t y = 0; y <= grid->sides.along[1]; y++)
            for (int64_t z = 0; z <= grid->sides.along[2]; z++)
                job->points[x][y] |=
                    (zc_u128)grid->kind->measure->holds(grid, (zc_vector){{x, y, z}}) << z;
    if (zc_start_search(&job->search))
        return job;
    free_tally(job);
    return NULL;
}

static bool give(const tally *job, zc_subtotal row, uint64_t figures, const zc_sink *sink)
{
    mp_limb_t limb = figures / job->request->sequence->divisor;
    const mpz_t value = MPZ_ROINIT_N(&limb, 1);
    row.value = value;
    row.n = zc_last_term(job->request);
    return figures == 0 || zc_give(sink, &row);
}

static bool give_classes(const tally *job, const zc_sink *sink)
{
    bool going = true;
    for (int64_t side = 1; side < MOST_POINTS; side++)
        for (size_t rank = 0; rank <= MOST_LABELS && going; rank++) {
            zc_subtotal row = {0};
            zc_spell_label(row.csl, sizeof row.csl, side, rank);
            going = give(job, row, job->of_class[side][rank], sink);
        }
    return going;
}

/* By size, unless the request is by class. */
static zc_status split(const zc_request *request, zc_pace *pace, const zc_sink *sink)
{
    tally *const job = new_tally(request);
    if (!job)
        return ZC_NO_MEMORY;
    const bool by_class = zc_splits_by(request, ZC_BY_CLASS);
    const int64_t last = zc_squared_diagonal(request->room);
    bool going = true;
    for (int64_t size = 1; size <= last && going; size++) {
        if (request->job.side_squared > 0 && request->job.side_squared != (uint64_t)size)
            continue;
        uint64_t figures = 0;
        for (uint32_t i = 0; (job->shape = zc_nth_shape(request, i)); i++) {
            job->of_size = 0;
            zc_search_size(&job->search, job->shape->id, size);
            figures += job->of_size;
        }
        going = zc_report_pace(pace, (double)size / (double)last) &&
                (by_class || give(job, (zc_subtotal){0, (uint64_t)size}, figures, sink));
    }
    going = going && !job->failed && (!by_class || give_classes(job, sink));
    const zc_status status = job->failed ? ZC_NO_MEMORY : going ? ZC_OK : ZC_CANCELLED;
    free_tally(job);
    return status;
}

static int add_subtotal(const zc_subtotal *subtotal, void *value)
{
    mpz_add(value, value, subtotal->value);
    return 0;
}

static zc_status count(mpz_t value, const zc_request *request, zc_pace *pace)
{
    mpz_set_ui(value, 0);
    return split(request, pace, &(zc_sink){NULL, add_subtotal, value});
}

static zc_u128 cost(const zc_request *request, const zc_shape *shape, zc_kernel kernel)
{
    const uint64_t counts = request->job.is_table ? 1 + request->job.last / 5 : 1;
    return zc_brute.cost(request, shape, kernel) * 2 * counts;
}

const zc_algorithm zc_definitions = {cost, count, .split = split};
