#include "request/request.h"

#include <inttypes.h>
#include <string.h>

#include "array.h"
#include "base/error.h"

const char *zc_orientation_name(zc_orientation orientation)
{
    static const char *const names[] = {"any", "aligned", "turned", "oblique", "tilted"};
    return (size_t)orientation < ZC_LENGTH(names) ? names[orientation] : NULL;
}

const char *zc_key_name(zc_key key)
{
    static const char *const names[] = {"orientation", "size", "class"};
    return (size_t)key < ZC_LENGTH(names) ? names[key] : NULL;
}

/* ---- Requests within a request ---- */

static void find_grid(zc_request *request)
{
    const zc_job *const job = &request->job;
    zc_box box;
    for (uint32_t i = 0; i < 3; i++)
        box.n[i] = zc_size_at(request->sequence, job->is_table ? job->last : job->box.n[i]);
    request->grid = zc_grid_of(job->within, job->up_to, box);
    request->room = zc_sorted(request->grid.sides);
}

zc_request zc_request_for_term(const zc_request *table, uint64_t n)
{
    zc_request term = *table;
    term.job.is_table = false;
    term.job.box = (zc_box){{n, n, n}};
    if (term.is_kept && !term.sequence->is_oeis)
        zc_respell_grid(&term.job.within, &term.job.box, NULL);
    find_grid(&term);
    return term;
}

zc_request zc_request_for_orientation(const zc_request *request, zc_orientation orientation)
{
    zc_request part = *request;
    part.job.orientation = orientation;
    part.purpose = zc_splits_by(request, ZC_BY_ORIENTATION) ? ZC_TO_COUNT : request->purpose;
    return part;
}

/* ---- What makes sense ---- */

static zc_status check_names(const zc_request *request, zc_error *error)
{
    const zc_job *const job = &request->job;
    const struct {
        bool exists;
        const char *kind;
        uint32_t number;
    } names[] = {{request->sequence, "shape or sequence", job->what},
                 {zc_orientation_name(job->orientation), "orientation", job->orientation},
                 {zc_within_name(job->within), "grid", job->within},
                 {zc_up_to_name(job->up_to), "equivalence", job->up_to},
                 {zc_key_name(request->key), "key", request->key}};
    for (size_t i = 0; i < ZC_LENGTH(names); i++)
        if (!names[i].exists)
            return zc_fail(error, ZC_INVALID, "there is no %s number %" PRIu32, names[i].kind,
                           names[i].number);
    return ZC_OK;
}

static zc_status read_table(zc_job *job, zc_error *error)
{
    zc_within boxed = job->within;
    const uint64_t *const n = job->box.n;
    if (n[0] == job->last && (n[0] != n[1] || n[1] != n[2]) &&
        (!zc_grid_with_box(&boxed, job->box) || (job->within && job->within != boxed)))
        return zc_fail(error, ZC_INVALID,
                       "a table takes a number N or a square NxN; only a count takes a box");
    job->within = boxed;
    job->box = (zc_box){{0}};

    /* Only the table of no terms after the grid 0 is let be empty. */
    if (job->first > job->last && job->first > 1)
        return zc_fail(error, ZC_INVALID,
                       "the table would start at %" PRIu64 ", past its end, %" PRIu64, job->first,
                       job->last);
    if (job->side_squared > 0)
        return zc_fail(error, ZC_INVALID, "a table cannot be restricted to one side");
    return ZC_OK;
}

/* An OEIS sequence's own filter may be repeated, and but for its orientation not added to. */
static zc_status read_sequence(zc_request *request, zc_error *error)
{
    const zc_sequence *const own = request->sequence;
    zc_job *const job = &request->job;
    if (job->box.n[0] != job->box.n[1] || job->box.n[1] != job->box.n[2])
        return zc_fail(error, ZC_INVALID, "%s has one index, not a box; name a shape instead",
                       own->name);
    if (zc_first_term(request) < own->first_index || zc_last_term(request) < own->first_index)
        return zc_fail(error, ZC_INVALID, "%s starts at n = %" PRIu32, own->name, own->first_index);
    if ((job->within && job->within != own->within) || (job->up_to && job->up_to != own->up_to) ||
        (job->orientation && own->orientation && job->orientation != own->orientation))
        return zc_fail(error, ZC_INVALID,
                       "%s has its own grid and its own way of counting; name a shape instead",
                       own->name);
    job->within = own->within;
    job->up_to = own->up_to;
    job->orientation = own->orientation ? own->orientation : job->orientation;
    return ZC_OK;
}

zc_status zc_refuse_unnamed(const char *subject, uint32_t shapes, zc_error *error)
{
    char names[64] = "";
    for (zc_what shape = 0; zc_shape_of(shape); shape++)
        if (shapes >> shape & 1)
            snprintf(names + strlen(names), sizeof names - strlen(names), "%s%s",
                     *names ? " or " : "", zc_what_name(shape));
    return zc_fail(error, ZC_INVALID, "%s holds no cubes; name the shape: %s", subject, names);
}

/* The first shape of a sum is the strictest. */
static zc_status check_combination(const zc_request *request, zc_error *error)
{
    const zc_job *const job = &request->job;
    const zc_shape *const shape = zc_nth_shape(request, 0);
    const bool is_split = request->purpose == ZC_TO_SPLIT;
    const bool joins_sizes = request->grid.up_to->joins_sizes;
    if (request->purpose >= ZC_TO_LIST && (!zc_shape_of(job->what) || job->is_table))
        return zc_fail(error, ZC_INVALID, "only one of the six shapes, in one grid, can be listed");
    if (request->sequence->by_points &&
        (is_split || zc_is_narrowed(request) || job->within || job->up_to))
        return zc_fail(error, ZC_INVALID,
                       "cube-points is counted in a box, and cannot be split or filtered; name a "
                       "shape, such as cubes");
    if (shape->ring == ZC_EISENSTEIN &&
        (job->orientation || zc_splits_by(request, ZC_BY_ORIENTATION)))
        return zc_fail(error, ZC_INVALID,
                       "a %s has no orientation: only cubes, tetrahedra, octahedra and squares are "
                       "aligned, turned or oblique",
                       shape->singular);
    if (zc_splits_by(request, ZC_BY_CLASS) && !zc_is_solid(shape))
        return zc_fail(error, ZC_INVALID,
                       "only cubes, tetrahedra and octahedra have classes; split %s by size",
                       request->sequence->name);
    if (is_split && job->is_table && request->key != ZC_BY_ORIENTATION)
        return zc_fail(error, ZC_INVALID, "a table can be split only by orientation");
    if (joins_sizes && request->purpose == ZC_TO_SAMPLE)
        return zc_fail(error, ZC_INVALID,
                       "there are no samples up to %s; the list has one figure of each size",
                       request->grid.up_to->name);
    if (joins_sizes && is_split && request->key != ZC_BY_SIZE)
        return zc_fail(error, ZC_INVALID,
                       "a count up to %s cannot be split by %s, since one size may have several; "
                       "split it by size",
                       request->grid.up_to->name, zc_key_name(request->key));

    /* Either way the side of a solid's cube stays within ZC_MAX_LISTED_SIDE. */
    const bool has_cubes = shape->id == ZC_CUBES;
    return zc_check_limit(job->side_squared, ZC_MAX_SIDE_SQUARED / (has_cubes ? 2 : 1),
                          has_cubes ? "the squared side of a cube" : "a squared side", error);
}

zc_status zc_read_request(zc_request *request, zc_error *error)
{
    zc_job *const job = &request->job;
    const bool is_unnamed = job->what == ZC_UNNAMED;
    job->what = is_unnamed ? ZC_CUBES : job->what;
    request->sequence = zc_sequence_of(job->what);
    zc_status status = check_names(request, error);
    if (status == ZC_OK && job->is_table)
        status = read_table(job, error);
    if (status == ZC_OK && request->sequence->is_oeis)
        status = read_sequence(request, error);
    else if (status == ZC_OK && !job->is_table)
        status = zc_respell_grid(&job->within, &job->box, error);
    if (status != ZC_OK)
        return status;
    find_grid(request);
    if (is_unnamed && zc_is_flat(&request->grid))
        return zc_refuse_unnamed("a flat grid", request->grid.kind->flat_shapes, error);
    return check_combination(request, error);
}
