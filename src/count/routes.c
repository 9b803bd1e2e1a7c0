#include "count/routes.h"

#include <inttypes.h>

#include "array.h"
#include "base/error.h"
#include "count/methods/brute/brute.h"
#include "count/methods/burnside/burnside.h"
#include "count/methods/ehrhart/ehrhart.h"
#include "count/methods/formula/formula.h"
#include "count/methods/lines/lines.h"
#include "count/methods/marks/marks.h"
#include "count/methods/paper/paper.h"
#include "count/methods/pointwise/pointwise.h"
#include "count/methods/polygons/polygons.h"
#include "count/methods/sheets/sheets.h"
#include "count/methods/shells/shells.h"
#include "count/methods/shifts/shifts.h"
#include "count/methods/stack/stack.h"
#include "count/methods/stack_lines/stack_lines.h"
#include "count/methods/strands/strands.h"
#include "count/methods/walk/walk.h"

/* A question has one trait of each group but the last, and a route must take all that it has. */
enum {
    SOLIDS = 1 << 0,
    POLYGONS = 1 << 1,
    POINTS = 1 << 2, /* of all cubes */

    COUNT = 1 << 3,
    TABLE = 1 << 4,
    ONE_SIZE = 1 << 5, /* a count of the figures with one side */

    CUBE = 1 << 6,
    DEEP_BOX = 1 << 7,
    FLAT_BOX = 1 << 8,
    STACK = 1 << 9,    /* the tetrahedron */
    SQUARE = 1 << 10,  /* a table of flat boxes */
    SLANTED = 1 << 22, /* any other flat grid */

    EACH = 1 << 11, /* these four are in the order of zc_up_to */
    TRANSLATION = 1 << 12,
    SYMMETRY = 1 << 13,
    CONGRUENCE = 1 << 14,

    ALL = 1 << 15,
    AXIAL = 1 << 16,   /* only the aligned, or only the turned */
    OBLIQUE = 1 << 17, /* those, and perhaps the turned */

    BY_ORIENTATION = 1 << 18, /* these three are in the order of zc_key */
    BY_SIZE = 1 << 19,
    BY_CLASS = 1 << 20,
    KEPT = 1 << 21, /* in a checkpoint or a part; every algorithm that plans takes this */

    SHAPES = SOLIDS | POLYGONS,
    BOX = DEEP_BOX | FLAT_BOX,
    PLANE = SQUARE | SLANTED,
    ANY_GRID = CUBE | BOX | STACK | PLANE,
    UNJOINED = EACH | TRANSLATION, /* images count apart */
    ANY_ORIENTATION = ALL | AXIAL | OBLIQUE,
    ANY_WAY = ANY_GRID | UNJOINED | SYMMETRY | CONGRUENCE | ANY_ORIENTATION | BY_ORIENTATION |
              BY_SIZE | BY_CLASS
};

#define MAX_PLACES UINT64_C(1000000000) /* to which the sums of places fit 128 bits */

/* A file names its method, so no two rows of one method may plan the same question. */
/* clang-format off */
static const zc_route routes[] = {
    {ZC_METHOD_FORMULA, &zc_closed_form,    ZC_MAX_PLANE,    SHAPES | COUNT | TABLE | FLAT_BOX | PLANE | UNJOINED | SYMMETRY | ANY_ORIENTATION | BY_ORIENTATION},
    {ZC_METHOD_FORMULA, &zc_axial,          MAX_PLACES,      SHAPES | COUNT | CUBE | BOX | STACK | UNJOINED | SYMMETRY | AXIAL},
    {ZC_METHOD_FORMULA, &zc_axial,          ZC_MAX_TABLE,    SHAPES | TABLE | CUBE | STACK | UNJOINED | SYMMETRY | AXIAL},

    {ZC_METHOD_SWEEP,   &zc_shells,         ZC_MAX_TABLE,    SOLIDS | COUNT | TABLE | CUBE | UNJOINED | SYMMETRY | ALL},
    {ZC_METHOD_SWEEP,   &zc_pointwise,      ZC_MAX_TABLE,    SOLIDS | COUNT | BOX | UNJOINED | SYMMETRY | ALL},
    {ZC_METHOD_SWEEP,   &zc_pointwise,      ZC_MAX_CUBE_POINTS, POINTS | COUNT | CUBE | BOX | EACH | ALL},
    {ZC_METHOD_SWEEP,   &zc_pointwise,      ZC_MAX_SWEEP,    POINTS | TABLE | CUBE | EACH | ALL},
    {ZC_METHOD_SWEEP,   &zc_polygons,       ZC_MAX_SWEEP,    POLYGONS | COUNT | TABLE | CUBE | BOX | STACK | UNJOINED | ALL},
    {ZC_METHOD_SWEEP,   &zc_stack,          ZC_MAX_SWEEP,    SOLIDS | COUNT | TABLE | STACK | UNJOINED | SYMMETRY | ALL},
    {ZC_METHOD_SWEEP,   &zc_burnside_by_sweep, ZC_MAX_SWEEP, POLYGONS | COUNT | TABLE | CUBE | BOX | STACK | SYMMETRY | ALL},
    {ZC_METHOD_SWEEP,   &zc_marks,          ZC_MAX_SWEEP,    POLYGONS | COUNT | TABLE | FLAT_BOX | SQUARE | CONGRUENCE | ALL},

    {ZC_METHOD_LINES,   &zc_lines,          ZC_MAX_WALK,     SOLIDS | COUNT | CUBE | UNJOINED | SYMMETRY | ALL},
    {ZC_METHOD_LINES,   &zc_lines_in_a_box, ZC_MAX_TABLE,    SOLIDS | COUNT | BOX | UNJOINED | SYMMETRY | ALL},
    {ZC_METHOD_LINES,   &zc_stack_lines,    ZC_MAX_STACK,    SOLIDS | COUNT | STACK | UNJOINED | SYMMETRY | ALL},
    {ZC_METHOD_LINES,   &zc_strands,        ZC_MAX_POLYGONS, POLYGONS | COUNT | CUBE | BOX | STACK | UNJOINED | ALL},
    {ZC_METHOD_LINES,   &zc_burnside_by_strands, ZC_MAX_POLYGONS, POLYGONS | COUNT | CUBE | BOX | STACK | SYMMETRY | ALL},
    {ZC_METHOD_LINES,   &zc_ehrhart_lines,  ZC_MAX_CUBE_POINTS, POINTS | COUNT | CUBE | BOX | EACH | ALL},

    {ZC_METHOD_SHEETS,  &zc_sheets,         ZC_MAX_COUNT,    SOLIDS | COUNT | CUBE | EACH | ALL},
    {ZC_METHOD_SHIFTS,  &zc_shifts,         ZC_MAX_TABLE,    SOLIDS | COUNT | TABLE | CUBE | UNJOINED | SYMMETRY | ALL},

    {ZC_METHOD_WALK,    &zc_walk,           ZC_MAX_LIST,     POLYGONS | COUNT | ONE_SIZE | ANY_WAY},
    {ZC_METHOD_WALK,    &zc_walk,           ZC_MAX_TABLE,    SOLIDS | COUNT | ANY_WAY, .thickest = ZC_MAX_BREAKDOWN},
    {ZC_METHOD_WALK,    &zc_walk,           MAX_PLACES,      SOLIDS | ONE_SIZE | ANY_WAY},
    {ZC_METHOD_WALK,    &zc_walk,           ZC_MAX_LIST,     SHAPES | TABLE | ANY_GRID | SYMMETRY | CONGRUENCE | ANY_ORIENTATION},

    {ZC_METHOD_PAPER,   &zc_paper,          ZC_MAX_PAPER,    SHAPES | POINTS | COUNT | TABLE | CUBE | BOX | STACK | UNJOINED | ALL},
    {ZC_METHOD_BRUTE,   &zc_brute,          ZC_MAX_BRUTE,    SHAPES | POINTS | COUNT | TABLE | CUBE | BOX | STACK | UNJOINED | ALL},
    {ZC_METHOD_BRUTE,   &zc_definitions,    ZC_MAX_BRUTE,    SHAPES | COUNT | TABLE | ONE_SIZE | ANY_WAY},
};

static const struct {
    const char *name, *summary;
} methods_known[] = {
    [ZC_METHOD_AUTO]    = {"auto",    "the fastest that applies"},
    [ZC_METHOD_SWEEP]   = {"sweep",   "visits every class of cubes: n^2"},
    [ZC_METHOD_LINES]   = {"lines",   "sums whole lines of classes: n^1.5, polygons n^(5/3)"},
    [ZC_METHOD_PAPER]   = {"paper",   "the route of Ionascu and Obando"},
    [ZC_METHOD_BRUTE]   = {"brute",   "a search from the definitions"},
    [ZC_METHOD_SHIFTS]  = {"shifts",  "adds the lines to all terms at once: n^1.5"},
    [ZC_METHOD_SHEETS]  = {"sheets",  "sums whole sheets of lines: n log^2 n"},
    [ZC_METHOD_FORMULA] = {"formula", "closed forms: plane grids, aligned and turned"},
    [ZC_METHOD_WALK]    = {"walk",    "one figure at a time, for any filter: n^2"},
};
/* clang-format on */

const char *zc_method_name(zc_method method)
{
    return (size_t)method < ZC_LENGTH(methods_known) ? methods_known[method].name : NULL;
}

const char *zc_method_summary(zc_method method)
{
    return (size_t)method < ZC_LENGTH(methods_known) ? methods_known[method].summary : NULL;
}

/* ---- Which rows take a request ---- */

static uint32_t trait_of_grid(const zc_request *request)
{
    const bool is_box = request->grid.kind->measure == &zc_by_widths;
    if (zc_is_flat(&request->grid))
        return !is_box ? SLANTED : request->job.is_table ? SQUARE : FLAT_BOX;
    return !is_box ? STACK : zc_is_cubic(request->room) ? CUBE : DEEP_BOX;
}

static uint32_t traits_of(const zc_request *request)
{
    const zc_job *const job = &request->job;
    const zc_sequence *const sequence = request->sequence;
    return (sequence->by_points          ? POINTS
            : zc_counts_solids(sequence) ? SOLIDS
                                         : POLYGONS) |
           (job->is_table           ? TABLE
            : job->side_squared > 0 ? ONE_SIZE
                                    : COUNT) |
           trait_of_grid(request) | (uint32_t)EACH << job->up_to |
           (!job->orientation                        ? ALL
            : zc_takes(job->orientation, ZC_OBLIQUE) ? OBLIQUE
                                                     : AXIAL) |
           (zc_has_several_subtotals(request) ? (uint32_t)BY_ORIENTATION << request->key : 0) |
           (request->is_kept ? KEPT : 0);
}

static bool takes(const zc_route *route, uint32_t traits)
{
    return (traits & ~(route->takes | (route->algorithm->plan ? KEPT : 0))) == 0;
}

bool zc_is_by_remainder(const zc_route *route, const zc_request *request)
{
    return !takes(route, traits_of(request));
}

static uint64_t own_limit(const zc_route *route, const zc_request *request)
{
    const bool is_thick =
        route->thickest > 0 &&
        (zc_is_cubic(request->room) || (uint64_t)request->room.along[0] > route->thickest);
    const uint64_t limit = is_thick ? route->thickest : route->longest;

    /* No table is longer than that of the first ZC_MAX_TABLE grids. */
    const uint64_t first = zc_size_at(request->sequence, request->job.first);
    return request->job.is_table && first < limit && limit - first > ZC_MAX_TABLE
               ? first + ZC_MAX_TABLE
               : limit;
}

/* Of a row that counts all the orientations, where a formula has the aligned and the turned. A
 * method that has a row for the request itself never goes that way, and a merge cannot. */
static uint64_t limit_by_remainder(const zc_route *route, const zc_request *request)
{
    const uint32_t traits = traits_of(request),
                   plain = traits & ~(uint32_t)(OBLIQUE | ALL | BY_ORIENTATION);
    if (request->purpose == ZC_TO_SHARE || !takes(route, plain | ALL))
        return 0;
    int64_t of_axial = 0;
    for (const zc_route *other = routes; other < routes + ZC_LENGTH(routes); other++) {
        if (other->method == route->method && takes(other, traits))
            return 0;
        if (other->algorithm == &zc_axial && takes(other, (plain & ~(uint32_t)KEPT) | AXIAL))
            of_axial = zc_max(of_axial, (int64_t)other->longest);
    }
    return (uint64_t)zc_min(of_axial, (int64_t)own_limit(route, request));
}

/* 0 if it is not of these methods, or takes no such request. */
static uint64_t limit_of(const zc_route *route, zc_methods methods, const zc_request *request)
{
    if (!(methods >> route->method & 1))
        return 0;
    return takes(route, traits_of(request)) ? own_limit(route, request)
                                            : limit_by_remainder(route, request);
}

/* The first of those with the greatest limit. */
static const zc_route *furthest(uint64_t *limit, zc_methods methods, const zc_request *request)
{
    const zc_route *best = routes;
    for (const zc_route *route = routes; route < routes + ZC_LENGTH(routes); route++)
        if (limit_of(route, methods, request) > limit_of(best, methods, request))
            best = route;
    *limit = limit_of(best, methods, request);
    return best;
}

static uint64_t limit_among(zc_methods methods, const zc_request *request)
{
    uint64_t limit;
    furthest(&limit, methods, request);
    return limit;
}

uint64_t zc_method_limit(zc_method method, const zc_job *job)
{
    zc_request request = {*job};
    if (!zc_method_name(method) || zc_read_request(&request, NULL) != ZC_OK)
        return 0;
    const int64_t limit = (int64_t)limit_among(zc_methods_named(method), &request);
    return (uint64_t)(limit > 0 ? limit + request.sequence->lag : 0);
}

/* ---- The choice ---- */

zc_u128 zc_cost_by(const zc_route *route, const zc_request *request, zc_kernel kernel)
{
    const zc_request counted = zc_is_by_remainder(route, request)
                                   ? zc_request_for_orientation(request, ZC_ANY_ORIENTATION)
                                   : *request;
    zc_u128 cost = 0;
    for (uint32_t i = 0; zc_nth_shape(request, i); i++)
        cost += route->algorithm->cost(&counted, zc_nth_shape(request, i), kernel);
    return cost;
}

const zc_route *zc_fastest(zc_methods methods, const zc_request *request, zc_kernel kernel)
{
    const zc_route *best = NULL;
    zc_u128 least = 0;
    for (const zc_route *route = routes; route < routes + ZC_LENGTH(routes); route++) {
        const uint64_t limit = limit_of(route, methods, request);
        if (limit == 0 || (uint64_t)request->grid.size > limit)
            continue;
        const zc_u128 cost = zc_cost_by(route, request, kernel);
        if (!best || cost < least) {
            best = route;
            least = cost;
        }
    }
    return best;
}

/* ---- Refusals ---- */

typedef struct {
    char text[160];
} phrase;

/* Such as "a table of oblique solids within a tetrahedron up to symmetry". */
static phrase subject_of(const zc_request *request)
{
    const zc_job *const job = &request->job;
    const uint32_t traits = traits_of(request);
    const bool is_split = request->purpose == ZC_TO_SPLIT;
    phrase subject;
    snprintf(subject.text, sizeof subject.text, "%s%s%s%s%s%s%s%s%s%s%s",
             traits & TABLE ? "a table of " : "",
             traits & ALL ? "" : zc_orientation_name(job->orientation), traits & ALL ? "" : " ",
             traits & SOLIDS     ? "solids"
             : traits & POLYGONS ? "polygons"
                                 : "cube-points",
             traits & ONE_SIZE ? " of one size" : "",
             job->within         ? " within a "
             : traits & FLAT_BOX ? " in a plane grid"
             : traits & DEEP_BOX ? " in a box"
                                 : "",
             job->within ? request->grid.kind->name : "", job->up_to ? " up to " : "",
             job->up_to ? request->grid.up_to->name : "", is_split ? " by " : "",
             is_split ? zc_key_name(request->key) : "");
    return subject;
}

zc_status zc_refuse_method(zc_method method, const zc_request *request, zc_error *error)
{
    const phrase subject = subject_of(request);
    zc_request unkept = *request;
    unkept.is_kept = false;
    const uint64_t limit = limit_among(zc_methods_named(method), request);
    const char *const keeping = request->purpose == ZC_TO_SHARE ? "--part" : "a checkpoint";
    if (limit > 0) {
        phrase name;
        if (limit < limit_among(UINT32_MAX, request))
            snprintf(name.text, sizeof name.text, "the method %s", zc_method_name(method));
        else
            snprintf(name.text, sizeof name.text, "%.128s%s%s", subject.text,
                     limit < limit_among(UINT32_MAX, &unkept) ? " with " : "",
                     limit < limit_among(UINT32_MAX, &unkept) ? keeping : "");
        zc_check_limit(UINT64_MAX, limit, name.text, error);
        return ZC_LIMIT;
    }
    if (limit_among(UINT32_MAX, request) == 0)
        return zc_fail(error, ZC_INVALID, "no method for %s can save its work; run it without %s",
                       subject.text, keeping);
    char others[ZC_LENGTH(methods_known) * 16] = "";
    size_t length = 0;
    for (zc_method other = ZC_METHOD_AUTO; zc_method_name(other); other++)
        if (limit_among(zc_methods_named(other), request) > 0)
            length += (size_t)snprintf(others + length, sizeof others - length, "%s%s",
                                       length ? ", " : "", zc_method_name(other));
    return zc_fail(error, ZC_INVALID, "the method %s does not take %s%s%s; choose from %s",
                   zc_method_name(method), subject.text, request->is_kept ? " with " : "",
                   request->is_kept ? keeping : "", others);
}

zc_status zc_refuse_check(zc_methods others, const zc_request *request, zc_error *error)
{
    uint64_t limit;
    const zc_route *const next = furthest(&limit, others, request);
    return zc_fail(error, ZC_LIMIT,
                   "no second method can check this: the method %s has the limit %" PRIu64
                   "; run it without the check",
                   zc_method_name(next->method), limit);
}
