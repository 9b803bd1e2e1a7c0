#include "request/request.h"

#include <inttypes.h>
#include <string.h>

#include "array.h"
#include "base/error.h"

const char *zc_orientation_name(zc_orientation orientation)
{
    static const char *const names[] = {"any", "aligned", "turned", "oblique"};
    return (size_t)orientation < ZC_LENGTH(names) ? names[orientation] : NULL;
}

const char *zc_within_name(zc_within within)
{
    static const char *const names[] = {"cube", "square", "tetrahedron"};
    return (size_t)within < ZC_LENGTH(names) ? names[within] : NULL;
}

const char *zc_up_to_name(zc_up_to up_to)
{
    static const char *const names[] = {"nothing", "translation", "symmetry", "congruence"};
    return (size_t)up_to < ZC_LENGTH(names) ? names[up_to] : NULL;
}

const char *zc_key_name(zc_key key)
{
    static const char *const names[] = {"orientation", "size", "class"};
    return (size_t)key < ZC_LENGTH(names) ? names[key] : NULL;
}

/* ---- The job ---- */

static void find_grid(zc_request *request)
{
    const zc_job *const job = &request->job;
    const uint64_t huge = UINT64_C(1) << 62;
    for (uint32_t i = 0; i < 3; i++) {
        const uint64_t n = zc_grid_of(request->sequence, job->is_table ? job->last : job->box.n[i]);
        request->grid.sides.along[i] = (int64_t)(n < huge ? n : huge);
    }
    request->grid.within = request->filter.within;
    request->room = zc_sorted(request->grid.sides);
}

zc_request zc_request_for_term(const zc_request *table, uint64_t n)
{
    zc_request term = *table;
    term.job = (zc_job){.what = table->job.what, .box = {{n, n, n}}};
    find_grid(&term);
    return term;
}

static zc_status read_job(zc_request *request, zc_error *error)
{
    const zc_job *const job = &request->job;
    const zc_sequence *const sequence = request->sequence = zc_sequence_of(job->what);
    if (request->purpose == ZC_TO_LIST && !zc_shape_of(job->what))
        return zc_fail(error, ZC_INVALID, "only one of the six shapes can be listed");
    if (!sequence)
        return zc_fail(error, ZC_INVALID, "there is no shape or sequence number %d",
                       (int)job->what);
    const uint64_t *const n = job->box.n;
    if (sequence->is_oeis && !job->is_table && (n[0] != n[1] || n[1] != n[2]))
        return zc_fail(error, ZC_INVALID, "%s has one index, not a box; name a shape instead",
                       sequence->name);
    const uint64_t first = job->is_table ? (job->first < job->last ? job->first : job->last) : n[0];
    if (sequence->is_oeis && first < sequence->first_index)
        return zc_fail(error, ZC_INVALID, "%s starts at n = %" PRIu32, sequence->name,
                       sequence->first_index);
    /* Only the table of no terms after the grid 0 is let be empty. */
    if (job->is_table && job->first > job->last && job->first > 1)
        return zc_fail(error, ZC_INVALID,
                       "the table would start at %" PRIu64 ", past its end, %" PRIu64, job->first,
                       job->last);
    return ZC_OK;
}

/* ---- The filter and the key ---- */

static zc_status read_filter(zc_request *request, const zc_filter *given, zc_error *error)
{
    zc_filter *const filter = &request->filter;
    *filter = (zc_filter)ZC_FILTER_INIT;
    if (!given)
        return ZC_OK;
    if (given->size < offsetof(zc_filter, side_squared) + sizeof(uint64_t))
        return zc_fail(error, ZC_INVALID, "the filter did not start from ZC_FILTER_INIT");
    memcpy(filter, given, given->size < sizeof *filter ? given->size : sizeof *filter);
    if (!zc_orientation_name(filter->orientation))
        return zc_fail(error, ZC_INVALID, "there is no orientation number %d",
                       (int)filter->orientation);
    if (!zc_within_name(filter->within))
        return zc_fail(error, ZC_INVALID, "there is no grid number %d", (int)filter->within);
    if (!zc_up_to_name(filter->up_to))
        return zc_fail(error, ZC_INVALID, "there is no equivalence number %d", (int)filter->up_to);

    /* Either way the side of a solid's cube stays within ZC_MAX_LISTED_SIDE. */
    const bool has_cubes = request->sequence->first_shape == ZC_CUBES;
    return zc_check_limit(filter->side_squared, ZC_MAX_SIDE_SQUARED / (has_cubes ? 2 : 1),
                          has_cubes ? "the squared side of a cube" : "a squared side", error);
}

static zc_status check_family(const zc_request *request, zc_error *error)
{
    const zc_filter *const filter = &request->filter;
    const uint64_t *const n = request->job.box.n;
    if (filter->within == ZC_WITHIN_CUBE && filter->up_to == ZC_UP_TO_NOTHING)
        return ZC_OK;
    if (filter->within != ZC_WITHIN_CUBE && !request->job.is_table &&
        (n[0] != n[1] || n[1] != n[2]))
        return zc_fail(error, ZC_INVALID, "a grid within a %s has one size N, and is no box",
                       zc_within_name(filter->within));
    if (request->sequence->by_points || request->sequence->is_oeis)
        return zc_fail(error, ZC_INVALID,
                       "%s has its own grid and its own way of counting; name a shape instead",
                       request->sequence->name);
    if (!zc_is_plain(request) || request->purpose == ZC_TO_LIST)
        return zc_fail(error, ZC_INVALID, "this is not offered within a %s, up to %s",
                       zc_within_name(filter->within), zc_up_to_name(filter->up_to));
    return ZC_OK;
}

static bool splits_by(const zc_request *request, zc_key key)
{
    return request->purpose == ZC_TO_SPLIT && request->key == key;
}

/* The first shape of a sum is the strictest. */
static zc_status check_narrowing(const zc_request *request, zc_error *error)
{
    const zc_shape *const shape = zc_nth_shape(request, 0);
    if (!zc_key_name(request->key))
        return zc_fail(error, ZC_INVALID, "there is no key number %d to split by",
                       (int)request->key);
    if (request->sequence->by_points)
        return zc_fail(error, ZC_INVALID,
                       "cube-points cannot be split or filtered; name a shape, such as cubes");
    if (shape->ring == ZC_EISENSTEIN && (request->filter.orientation != ZC_ANY_ORIENTATION ||
                                         splits_by(request, ZC_BY_ORIENTATION)))
        return zc_fail(error, ZC_INVALID,
                       "a %s has no orientation: only cubes, tetrahedra, octahedra and squares are "
                       "aligned, turned or oblique",
                       shape->singular);
    if (request->job.is_table && request->filter.side_squared > 0)
        return zc_fail(error, ZC_INVALID, "a table cannot be restricted to one side");
    if (splits_by(request, ZC_BY_CLASS) && !zc_is_solid(shape))
        return zc_fail(error, ZC_INVALID,
                       "only cubes, tetrahedra and octahedra have classes; split %s by size",
                       request->sequence->name);
    if (request->purpose == ZC_TO_SHARE)
        return zc_fail(error, ZC_INVALID,
                       "--part does not go with a filter, since merge gives only plain counts");
    return ZC_OK;
}

/* ---- The options ---- */

/* An answer that no method counts, with the limit of its own way. */
typedef struct {
    const char *name; /* NULL if a method does count */
    int64_t side;
    uint64_t limit;
} own_way;

static own_way way_of(const zc_request *request)
{
    if (request->purpose == ZC_TO_LIST)
        return (own_way){"listing", request->room.along[2], ZC_MAX_POLYGONS};
    if (request->filter.side_squared > 0)
        return (own_way){"a count of one size"};
    if (request->purpose == ZC_TO_SPLIT && request->key != ZC_BY_ORIENTATION)
        return (own_way){request->key == ZC_BY_SIZE ? "a count by size" : "a count by class",
                         request->room.along[0], ZC_MAX_BREAKDOWN};
    const bool needs_all = zc_takes(request->filter.orientation, ZC_OBLIQUE);
    return (own_way){needs_all ? NULL : "a count of aligned or turned figures"};
}

static zc_status check_options(const zc_request *request, const zc_options *options,
                               zc_error *error)
{
    const own_way way = way_of(request);
    const char *const given = options->method != ZC_METHOD_AUTO ? "choice of method"
                              : options->check                  ? "check"
                              : options->checkpoint             ? "checkpoint"
                                                                : NULL;
    if (way.name && given)
        return zc_fail(error, ZC_INVALID, "%s takes no %s; run it without one", way.name, given);
    if (request->purpose == ZC_TO_SHARE && options->check)
        return zc_fail(error, ZC_INVALID, "a part cannot be checked alone; check the merge");
    if (request->purpose != ZC_TO_SHARE && options->like)
        return zc_fail(error, ZC_INVALID, "only a part can be made like another; add --part I/M");
    return zc_check_limit((uint64_t)way.side, way.limit, way.name, error);
}

zc_status zc_read_request(zc_request *request, const zc_filter *filter, const zc_options *options,
                          zc_error *error)
{
    zc_status status = read_job(request, error);
    if (status == ZC_OK)
        status = read_filter(request, filter, error);
    if (status == ZC_OK)
        status = check_family(request, error);
    if (status == ZC_OK)
        find_grid(request);
    if (status == ZC_OK && !zc_is_plain(request))
        status = check_narrowing(request, error);
    return status == ZC_OK && options ? check_options(request, options, error) : status;
}
