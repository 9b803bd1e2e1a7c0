#include "count/methods.h"

#include <inttypes.h>

#include "array.h"
#include "base/error.h"
#include "base/options.h"
#include "count/methods/brute/brute.h"
#include "count/methods/lines/lines.h"
#include "count/methods/paper/paper.h"
#include "count/methods/pointwise/pointwise.h"
#include "count/methods/polygons/polygons.h"
#include "count/methods/sheets/sheets.h"
#include "count/methods/shells/shells.h"
#include "count/methods/shifts/shifts.h"
#include "count/methods/stack/stack.h"

static const struct {
    const char *name, *summary;
} descriptions[] = {
    [ZC_METHOD_AUTO] = {"auto", "the fastest that applies"},
    [ZC_METHOD_SWEEP] = {"sweep", "visits every class of cubes: n^2"},
    [ZC_METHOD_LINES] = {"lines", "sums whole lines of classes: n^1.5"},
    [ZC_METHOD_PAPER] = {"paper", "the route of Ionascu and Obando"},
    [ZC_METHOD_BRUTE] = {"brute", "a search from the definitions"},
    [ZC_METHOD_SHIFTS] = {"shifts", "adds the lines to all terms at once: n^1.5"},
    [ZC_METHOD_SHEETS] = {"sheets", "sums whole sheets of lines: n log^2 n"},
};

static const zc_algorithm *const algorithms[] = {&zc_shells, &zc_pointwise, &zc_polygons,
                                                 &zc_stack,  &zc_lines,     &zc_sheets,
                                                 &zc_shifts, &zc_paper,     &zc_brute};

const char *zc_method_name(zc_method method)
{
    return (size_t)method < ZC_LENGTH(descriptions) ? descriptions[method].name : NULL;
}

const char *zc_method_summary(zc_method method)
{
    return (size_t)method < ZC_LENGTH(descriptions) ? descriptions[method].summary : NULL;
}

zc_status zc_settle_options(zc_options *options, const zc_options *given, zc_error *error)
{
    const zc_status status = zc_read_options(options, given, error);
    if (status != ZC_OK)
        return status;
    if (!zc_method_name(options->method) || !zc_kernel_name(options->kernel))
        return zc_fail(error, ZC_INVALID,
                       "the options name a method or kernel that does not exist");
    if (!zc_kernel_available(options->kernel))
        return zc_fail(error, ZC_INVALID, "this processor lacks the kernel %s; its best is %s",
                       zc_kernel_name(options->kernel), zc_kernel_name(zc_best_kernel()));
    if (options->kernel == ZC_KERNEL_AUTO)
        options->kernel = zc_best_kernel();
    return ZC_OK;
}

uint32_t zc_family_of(const zc_request *request)
{
    return (zc_is_tetrahedral(&request->grid) ? ZC_KNOWS_TETRAHEDRON : 0U) |
           (zc_counts_once(request) ? ZC_KNOWS_TRANSLATION : 0U);
}

zc_request zc_as_planned(const zc_request *request)
{
    zc_request planned = *request;
    if (zc_family_of(request) != 0 && !request->job.is_table && zc_is_cubic(request->room)) {
        planned.job.is_table = true;
        planned.job.first = planned.job.last = request->job.box.n[0];
    }
    return planned;
}

/* A table of plain cells is the same work up to translation; it is only read out otherwise. */
static bool knows(const zc_algorithm *algorithm, const zc_request *planned)
{
    if (planned->grid.within == ZC_WITHIN_SQUARE || planned->filter.up_to > ZC_UP_TO_TRANSLATION)
        return false;
    return (planned->job.is_table && zc_cell_size_for(planned) == ZC_PLAIN_CELL) ||
           (zc_family_of(planned) & ~algorithm->knows) == 0;
}

/* 0 if it is not of these methods, or does not take every shape. */
static uint64_t limit_of(const zc_algorithm *algorithm, zc_methods methods,
                         const zc_request *request)
{
    const zc_request planned = zc_as_planned(request);
    int64_t limit = methods >> algorithm->method & 1 && knows(algorithm, &planned) ? INT64_MAX : 0;
    for (uint32_t i = 0; zc_nth_shape(request, i); i++)
        limit = zc_min(limit, (int64_t)algorithm->limit(&planned, zc_nth_shape(request, i)));
    return (uint64_t)limit;
}

static uint64_t furthest(zc_methods methods, const zc_request *request)
{
    int64_t limit = 0;
    for (size_t i = 0; i < ZC_LENGTH(algorithms); i++)
        limit = zc_max(limit, (int64_t)limit_of(algorithms[i], methods, request));
    return (uint64_t)limit;
}

zc_u128 zc_cost_by(const zc_algorithm *algorithm, const zc_request *request, zc_kernel kernel)
{
    const zc_request planned = zc_as_planned(request);
    zc_u128 cost = 0;
    for (uint32_t i = 0; zc_nth_shape(request, i); i++)
        cost += algorithm->cost(&planned, zc_nth_shape(request, i), kernel);
    return cost;
}

const zc_algorithm *zc_fastest(zc_methods methods, const zc_request *request, zc_kernel kernel)
{
    const zc_algorithm *best = NULL;
    for (size_t i = 0; i < ZC_LENGTH(algorithms); i++) {
        const uint64_t limit = limit_of(algorithms[i], methods, request);
        if (limit > 0 && (uint64_t)request->room.along[2] <= limit &&
            (!best ||
             zc_cost_by(algorithms[i], request, kernel) < zc_cost_by(best, request, kernel)))
            best = algorithms[i];
    }
    return best;
}

uint64_t zc_method_limit(zc_method method, const zc_job *job)
{
    zc_request request = {*job};
    if (!zc_method_name(method) || zc_read_request(&request, NULL, NULL, NULL) != ZC_OK ||
        !zc_is_plain(&request))
        return 0;
    const uint64_t limit = furthest(zc_methods_named(method), &request);
    return limit > 0 ? limit + request.sequence->lag : 0;
}

static const char *subject_of(const zc_request *request)
{
    if (zc_is_tetrahedral(&request->grid))
        return "figures within a tetrahedron";
    if (!zc_counts_solids(request->sequence))
        return request->sequence->by_points ? "cube-points" : "polygons";
    if (zc_counts_once(request))
        return zc_is_cubic(request->room) ? "solids up to translation"
                                          : "solids in a box up to translation";
    if (request->job.is_table)
        return "a table of solids";
    return zc_is_cubic(request->room) ? "a count of solids" : "solids in a box";
}

zc_status zc_refuse_method(zc_method method, const zc_request *request, zc_error *error)
{
    const char *const subject = subject_of(request);
    char name[32], others[ZC_LENGTH(descriptions) * 16] = "";
    snprintf(name, sizeof name, "the method %s", zc_method_name(method));
    const uint64_t limit = furthest(zc_methods_named(method), request);
    if (limit > 0) {
        zc_check_limit(UINT64_MAX, limit, limit < furthest(UINT32_MAX, request) ? name : subject,
                       error);
        return ZC_LIMIT;
    }
    size_t length = 0;
    for (zc_method other = ZC_METHOD_AUTO; zc_method_name(other); other++)
        if (furthest(zc_methods_named(other), request) > 0)
            length += (size_t)snprintf(others + length, sizeof others - length, "%s%s",
                                       length ? ", " : "", zc_method_name(other));
    return zc_fail(error, ZC_INVALID, "the method %s does not take %s; choose from %s",
                   zc_method_name(method), subject, others);
}

zc_status zc_refuse_check(zc_methods others, const zc_request *request, zc_error *error)
{
    const uint64_t limit = furthest(others, request);
    size_t next = 0;
    while (limit_of(algorithms[next], others, request) < limit)
        next++;
    return zc_fail(error, ZC_LIMIT,
                   "no second method can check this: the method %s has the limit %" PRIu64
                   "; run it without the check",
                   zc_method_name(algorithms[next]->method), limit);
}
