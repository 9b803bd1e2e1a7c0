/* Filtered counts and breakdowns. Each takes one of three routes:
 *
 *     by class                     labels.c
 *     by size, or of one size      sizes.c
 *     by orientation, or of one    axial.c, with oblique = all - aligned - turned
 *
 * Only "all" needs a method of counting, and it comes from zc_run.
 */
#include <stdlib.h>

#include "array.h"
#include "base/error.h"
#include "base/options.h"
#include "breakdown/axial.h"
#include "breakdown/subtotals.h"

const char *zc_key_name(zc_key key)
{
    static const char *const names[] = {"orientation", "size", "class"};
    return (size_t)key < ZC_LENGTH(names) ? names[key] : NULL;
}

typedef struct {
    const zc_job *job;
    zc_options options;
    zc_query query;
    zc_error *error;
} request;

/* ---- Checking ---- */

static bool takes_all(const zc_filter *filter)
{
    return filter->orientation == ZC_ANY_ORIENTATION && filter->side_squared == 0;
}

/* The filter is read for the first shape of a sum, which is the strictest. */
static zc_status read_request(request *r, const zc_filter *filter, const zc_options *options)
{
    zc_query *const query = &r->query;
    zc_status status = zc_read_options(&r->options, options, r->error);
    if (status == ZC_OK)
        status = zc_validate(r->job, options, r->error);
    if (status != ZC_OK)
        return status;
    query->sequence = zc_sequence_of(r->job->what);
    for (uint32_t i = 0; i < 3; i++)
        query->room.along[i] = (int64_t)zc_grid_of(
            query->sequence, r->job->is_table ? r->job->last : r->job->box.n[i]);
    query->room = zc_sorted(query->room);
    query->pace = zc_pace_start(&r->options);
    return zc_read_filter(&query->filter, filter, zc_nth_shape(query, 0), r->error);
}

/* `key` is ZC_BY_ORIENTATION for a count that is only filtered. */
static zc_status check_route(const request *r, zc_key key)
{
    const zc_filter *const filter = &r->query.filter;
    if (r->query.sequence->by_points)
        return zc_fail(r->error, ZC_INVALID,
                       "cube-points cannot be split or filtered; name a shape, such as cubes");
    if (r->job->is_table && filter->side_squared > 0)
        return zc_fail(r->error, ZC_INVALID, "a table cannot be restricted to one side");
    if (key == ZC_BY_CLASS && !zc_counts_solids(r->query.sequence))
        return zc_fail(r->error, ZC_INVALID,
                       "only cubes, tetrahedra and octahedra have classes; split %s by size",
                       r->query.sequence->name);
    if (filter->side_squared > 0)
        return zc_check_plain_options(&r->options, "a count of one size", r->error);
    if (key == ZC_BY_ORIENTATION)
        return zc_takes(filter->orientation, ZC_OBLIQUE)
                   ? ZC_OK
                   : zc_check_plain_options(&r->options, "a count of aligned or turned figures",
                                            r->error);
    const char *const subject = key == ZC_BY_SIZE ? "a count by size" : "a count by class";
    const zc_status status =
        zc_check_limit((uint64_t)r->query.room.along[0], ZC_MAX_BREAKDOWN, subject, r->error);
    return status == ZC_OK ? zc_check_plain_options(&r->options, subject, r->error) : status;
}

/* Words a status of subtotals.h. */
static zc_status explain(zc_status status, zc_error *error)
{
    if (status == ZC_NO_MEMORY)
        return zc_out_of_memory(error);
    return status == ZC_CANCELLED ? zc_cancelled(error) : status;
}

/* ---- Counts ---- */

static int keep_subtotal(const zc_subtotal *subtotal, void *value)
{
    mpz_set(value, subtotal->value);
    return 0;
}

static zc_status count_one_size(mpz_t value, request *r, zc_orientation orientation)
{
    zc_query part = r->query;
    part.filter.orientation = orientation;
    return explain(zc_subtotals_by_size(&part, keep_subtotal, value), r->error);
}

/* Sets values[o], from 0, for each orientation o that the filter takes. */
static zc_status count_orientations(mpz_t values[ZC_OBLIQUE + 1], request *r)
{
    const zc_orientation wanted = r->query.filter.orientation;
    zc_status status = ZC_OK;
    if (r->query.filter.side_squared > 0) {
        for (zc_orientation o = ZC_ALIGNED; o <= ZC_OBLIQUE && status == ZC_OK; o++)
            status = zc_takes(wanted, o) ? count_one_size(values[o], r, o) : ZC_OK;
        return status;
    }
    const bool needs_all = zc_takes(wanted, ZC_OBLIQUE);
    if (needs_all) {
        status = zc_count_box(values[ZC_OBLIQUE], r->job->what, r->job->box, &r->options, r->error);
        r->query.pace = zc_pace_start(&r->options);
    }
    for (zc_orientation o = ZC_ALIGNED; o <= ZC_TURNED && status == ZC_OK; o++) {
        if ((needs_all || o == wanted) && !zc_count_axial(values[o], &r->query, o))
            status = zc_cancelled(r->error);
        mpz_sub(values[ZC_OBLIQUE], values[ZC_OBLIQUE], values[o]);
    }
    return status;
}

static zc_status give_orientations(request *r, zc_subtotal_fn on_subtotal, void *context)
{
    mpz_t values[ZC_OBLIQUE + 1];
    for (size_t i = 0; i < ZC_LENGTH(values); i++)
        mpz_init(values[i]);
    zc_status status = count_orientations(values, r);
    for (zc_orientation o = ZC_ALIGNED; o <= ZC_OBLIQUE && status == ZC_OK; o++)
        if (zc_takes(r->query.filter.orientation, o) &&
            on_subtotal(&(zc_subtotal){o, .value = values[o]}, context) != 0)
            status = zc_cancelled(r->error);
    for (size_t i = 0; i < ZC_LENGTH(values); i++)
        mpz_clear(values[i]);
    return status;
}

static zc_status give_count(request *r, zc_term_fn on_term, void *context)
{
    mpz_t value;
    mpz_init(value);
    zc_status status = r->query.filter.side_squared > 0
                           ? count_one_size(value, r, r->query.filter.orientation)
                           : give_orientations(r, keep_subtotal, value);
    if (status == ZC_OK && on_term(r->job->box.n[0], value, context) != 0)
        status = zc_cancelled(r->error);
    mpz_clear(value);
    return status;
}

/* ---- Tables ---- */

typedef struct {
    zc_query *query;
    zc_axial_table *axial;
    mpz_t value;
    zc_term_fn on_term;
    void *context;
} table;

/* Gives the axial term n, or what it leaves of `all` if there is that. */
static int give_term(uint64_t n, mpz_srcptr all, void *context)
{
    table *const t = context;
    if (!zc_axial_term(t->value, t->axial, (int64_t)zc_grid_of(t->query->sequence, n)))
        return 1;
    t->query->pace.progress = NULL; /* as for any table, the progress ends at its first term */
    if (all)
        mpz_sub(t->value, all, t->value);
    return t->on_term(n, t->value, t->context);
}

static zc_status give_table(request *r, zc_term_fn on_term, void *context)
{
    const zc_orientation wanted = r->query.filter.orientation;
    table t = {
        &r->query,
        zc_axial_table_new(&r->query, wanted == ZC_OBLIQUE ? ZC_ANY_ORIENTATION : wanted, r->error),
        .on_term = on_term, context};
    if (!t.axial)
        return ZC_NO_MEMORY;
    mpz_init(t.value);
    zc_status status = ZC_OK;
    if (wanted == ZC_OBLIQUE) {
        r->query.pace.progress = NULL; /* the plain table is nearly all of the work */
        status = zc_run(r->job, give_term, &t, &r->options, r->error);
    } else {
        for (uint64_t n = r->job->first; n <= r->job->last && status == ZC_OK; n++)
            status = give_term(n, NULL, &t) == 0 ? ZC_OK : zc_cancelled(r->error);
    }
    mpz_clear(t.value);
    free(t.axial);
    return status;
}

/* ---- The calls ---- */

zc_status zc_run_filtered(const zc_job *job, const zc_filter *filter, zc_term_fn on_term,
                          void *context, const zc_options *options, zc_error *error)
{
    request r = {job, .error = error};
    zc_status status = read_request(&r, filter, options);
    if (status == ZC_OK && takes_all(&r.query.filter))
        return zc_run(job, on_term, context, options, error);
    if (status == ZC_OK)
        status = check_route(&r, ZC_BY_ORIENTATION);
    if (status != ZC_OK)
        return status;
    return job->is_table ? give_table(&r, on_term, context) : give_count(&r, on_term, context);
}

zc_status zc_breakdown(zc_what what, zc_box box, zc_key key, const zc_filter *filter,
                       zc_subtotal_fn on_subtotal, void *context, const zc_options *options,
                       zc_error *error)
{
    if (!zc_key_name(key))
        return zc_fail(error, ZC_INVALID, "there is no key number %d to split by", (int)key);
    const zc_job job = {.what = what, .box = box};
    request r = {&job, .error = error};
    zc_status status = read_request(&r, filter, options);
    if (status == ZC_OK && key == ZC_BY_ORIENTATION)
        status = zc_check_oriented(zc_nth_shape(&r.query, 0), error);
    if (status == ZC_OK)
        status = check_route(&r, key);
    if (status != ZC_OK)
        return status;
    if (key == ZC_BY_ORIENTATION)
        return give_orientations(&r, on_subtotal, context);
    return explain(key == ZC_BY_SIZE ? zc_subtotals_by_size(&r.query, on_subtotal, context)
                                     : zc_subtotals_by_class(&r.query, on_subtotal, context),
                   error);
}
