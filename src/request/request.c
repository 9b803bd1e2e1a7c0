#include "request/request.h"

#include <inttypes.h>
#include <string.h>

#include "array.h"
#include "base/error.h"

/* The sides to which breakdown/plane.c, and the sums of places in 128 bits, are exact. */
#define MAX_PLANE UINT64_C(1000000000000000000)
#define MAX_FILTERED UINT64_C(1000000000)

const char *zc_orientation_name(zc_orientation orientation)
{
    static const char *const names[] = {"any", "aligned", "turned", "oblique", "tilted"};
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
    request->grid.up_to = request->filter.up_to;
    if (request->grid.within == ZC_WITHIN_SQUARE)
        request->grid.sides.along[2] = 0;
    request->room = zc_sorted(request->grid.sides);
}

zc_request zc_request_for_term(const zc_request *table, uint64_t n)
{
    zc_request term = *table;
    term.job = (zc_job){.what = table->job.what, .box = {{n, n, n}}};
    find_grid(&term);
    return term;
}

static bool is_listing(const zc_request *request)
{
    return request->purpose == ZC_TO_LIST || request->purpose == ZC_TO_SAMPLE;
}

static zc_status read_job(zc_request *request, zc_error *error)
{
    const zc_job *const job = &request->job;
    const zc_sequence *const sequence = request->sequence = zc_sequence_of(job->what);
    if (is_listing(request) && !zc_shape_of(job->what))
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

/* A sequence's own filter may be repeated, and but for its orientation not added to. */
static zc_status join_own_filter(zc_request *request, zc_error *error)
{
    const zc_sequence *const own = request->sequence;
    zc_filter *const filter = &request->filter;
    if (!own->by_points && !own->is_oeis)
        return ZC_OK;
    if ((filter->within && filter->within != own->within) ||
        (filter->up_to && filter->up_to != own->up_to) ||
        (filter->orientation && own->orientation && filter->orientation != own->orientation))
        return zc_fail(error, ZC_INVALID,
                       "%s has its own grid and its own way of counting; name a shape instead",
                       own->name);
    filter->within = own->within;
    filter->up_to = own->up_to;
    filter->orientation = own->orientation ? own->orientation : filter->orientation;
    return ZC_OK;
}

zc_status zc_check_box_within(zc_box box, zc_within within, zc_error *error)
{
    if (within == ZC_WITHIN_CUBE || (box.n[0] == box.n[1] && box.n[1] == box.n[2]))
        return ZC_OK;
    return zc_fail(error, ZC_INVALID, "a grid within a %s has one size N, and is no box",
                   zc_within_name(within));
}

static zc_status check_family(const zc_request *request, zc_error *error)
{
    const zc_filter *const filter = &request->filter;
    if (!request->job.is_table &&
        zc_check_box_within(request->job.box, filter->within, error) != ZC_OK)
        return ZC_INVALID;
    if (filter->up_to == ZC_UP_TO_CONGRUENCE && request->purpose == ZC_TO_SAMPLE)
        return zc_fail(
            error, ZC_INVALID,
            "there are no samples up to congruence; the list has one figure of each size");
    if (filter->up_to == ZC_UP_TO_CONGRUENCE && request->purpose == ZC_TO_SPLIT &&
        request->key != ZC_BY_SIZE)
        return zc_fail(error, ZC_INVALID,
                       "a count up to congruence cannot be split by %s, since one size may have "
                       "several; split it by size",
                       request->key == ZC_BY_CLASS ? "class" : "orientation");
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
                       "--part does not go with %s, since merge gives only plain counts",
                       zc_is_narrowed(request)           ? "a filter"
                       : zc_joins_images(&request->grid) ? "symmetry or congruence"
                                                         : "a grid within a square");
    return ZC_OK;
}

/* ---- The options ---- */

static const char *option_for_methods(const zc_options *options)
{
    return options->method != ZC_METHOD_AUTO ? "choice of method"
           : options->check                  ? "check"
           : options->checkpoint             ? "checkpoint"
                                             : NULL;
}

static bool walks_sizes(const zc_request *request)
{
    return request->filter.side_squared > 0 ||
           (request->purpose == ZC_TO_SPLIT && request->key != ZC_BY_ORIENTATION);
}

bool zc_has_closed_form(const zc_request *request, const zc_options *options)
{
    const bool is_plane =
        request->filter.within == ZC_WITHIN_SQUARE ||
        (request->room.along[0] == 0 && !request->job.is_table && !option_for_methods(options));
    return is_plane && (request->purpose == ZC_TO_COUNT || request->purpose == ZC_TO_SPLIT) &&
           !walks_sizes(request) && request->filter.up_to != ZC_UP_TO_CONGRUENCE &&
           !request->sequence->by_points;
}

/* What to call an answer that no method counts; NULL if one does. */
static const char *own_way_of(const zc_request *request)
{
    if (is_listing(request))
        return "listing";
    if (request->filter.side_squared > 0)
        return "a count of one size";
    if (walks_sizes(request))
        return request->key == ZC_BY_SIZE ? "a count by size" : "a count by class";
    if (zc_joins_images(&request->grid))
        return request->filter.up_to == ZC_UP_TO_SYMMETRY ? "a count up to symmetry"
                                                          : "a count up to congruence";
    if (request->filter.within == ZC_WITHIN_SQUARE)
        return "a count within a square";
    return zc_takes(request->filter.orientation, ZC_OBLIQUE)
               ? NULL
               : "a count of aligned or turned figures";
}

/* Those that hold beside the limits of the methods. */
static zc_status check_limits(const zc_request *request, const zc_options *options, zc_error *error)
{
    const zc_job *const job = &request->job;
    const char *const way = own_way_of(request);
    const uint64_t shortest = (uint64_t)request->room.along[0];
    const uint64_t longest = (uint64_t)request->room.along[2];
    if (zc_has_closed_form(request, options)) {
        const uint64_t span = job->is_table && job->last > job->first ? job->last - job->first : 0;
        const zc_status status = zc_check_limit(longest, MAX_PLANE, "a plane grid", error);
        return status == ZC_OK ? zc_check_limit(span, ZC_MAX_TABLE, "the terms of a table", error)
                               : status;
    }
    if (is_listing(request) || zc_joins_images(&request->grid) ||
        request->filter.within == ZC_WITHIN_SQUARE)
        return zc_check_limit(longest, ZC_MAX_POLYGONS, way, error);
    if (walks_sizes(request) && request->filter.side_squared == 0)
        return zc_check_limit(shortest, ZC_MAX_BREAKDOWN, way, error);
    return zc_is_plain(request) || job->is_table
               ? ZC_OK
               : zc_check_limit(shortest, MAX_FILTERED, way ? way : "a count by orientation",
                                error);
}

static zc_status check_options(const zc_request *request, const zc_options *options,
                               zc_error *error)
{
    const char *const way = own_way_of(request), *const given = option_for_methods(options);
    if (way && given)
        return zc_fail(error, ZC_INVALID, "%s takes no %s; run it without one", way, given);
    if (request->purpose == ZC_TO_SHARE && options->check)
        return zc_fail(error, ZC_INVALID, "a part cannot be checked alone; check the merge");
    if (request->purpose != ZC_TO_SHARE && options->like)
        return zc_fail(error, ZC_INVALID, "only a part can be made like another; add --part I/M");
    return check_limits(request, options, error);
}

zc_status zc_read_request(zc_request *request, const zc_filter *filter, const zc_options *options,
                          zc_error *error)
{
    zc_status status = read_job(request, error);
    if (status == ZC_OK)
        status = read_filter(request, filter, error);
    if (status == ZC_OK)
        status = join_own_filter(request, error);
    if (status == ZC_OK)
        status = check_family(request, error);
    if (status == ZC_OK)
        find_grid(request);
    if (status == ZC_OK && !zc_is_plain(request))
        status = check_narrowing(request, error);
    return status == ZC_OK && options ? check_options(request, options, error) : status;
}
