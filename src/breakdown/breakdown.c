/* Filtered counts and breakdowns. Each takes one of these routes:
 *
 *     by class                     labels.c
 *     by size, or of one size      sizes.c
 *     up to congruence             kinds.c
 *     in a plane grid              plane.c
 *     by orientation, or of one    axial.c, with oblique = all - aligned - turned
 *
 * "All" comes from a method of counting, or up to symmetry from kinds.c.
 */
#include <stdlib.h>

#include "array.h"
#include "base/error.h"
#include "breakdown/subtotals.h"
#include "count/terms_at.h"

typedef struct {
    zc_request request;
    zc_request all; /* without the orientation, the size and the key */
    zc_options options;
    bool has_closed_form;
    zc_pace pace;
    zc_error *error;
} call;

/* Where a method could count all the figures, its limits hold. */
static zc_status open_call(call *it, const zc_filter *filter, const zc_options *options)
{
    const zc_status status =
        zc_open_request(&it->request, &it->options, filter, options, it->error);
    if (status != ZC_OK)
        return status;
    it->all = it->request;
    it->all.purpose = ZC_TO_COUNT;
    it->all.filter.orientation = ZC_ANY_ORIENTATION;
    it->all.filter.side_squared = 0;
    it->has_closed_form = zc_has_closed_form(&it->request, &it->options);
    it->pace = zc_pace_start(&it->options);
    if (it->has_closed_form || !zc_is_plain(&it->all))
        return ZC_OK;
    return zc_forecast_request(&(zc_forecast){0}, &it->all, &it->options, it->error);
}

static zc_status give_all(const call *it, zc_term_fn on_term, void *context)
{
    if (zc_is_plain(&it->all))
        return zc_run_request(&it->all, on_term, context, &it->options, it->error);
    zc_pace pace = zc_pace_start(&it->options);
    return zc_count_kinds(&it->all, &pace, on_term, context, it->error);
}

/* ---- Counts ---- */

static int add_subtotal(const zc_subtotal *subtotal, void *value)
{
    mpz_add(value, value, subtotal->value);
    return 0;
}

static zc_status count_one_size(mpz_t value, call *it, zc_orientation orientation)
{
    zc_request part = it->request;
    part.filter.orientation = orientation;
    return zc_explain(zc_subtotals_by_size(&part, &it->pace, add_subtotal, value), it->error);
}

/* Sets values[o], from 0, for each orientation o that the filter takes. */
static zc_status count_orientations(mpz_t values[ZC_OBLIQUE + 1], call *it)
{
    const zc_orientation wanted = it->request.filter.orientation;
    zc_status status = ZC_OK;
    if (it->request.filter.side_squared > 0) {
        for (zc_orientation o = ZC_ALIGNED; o <= ZC_OBLIQUE && status == ZC_OK; o++)
            status = zc_takes(wanted, o) ? count_one_size(values[o], it, o) : ZC_OK;
        return status;
    }
    if (it->has_closed_form) {
        for (zc_orientation o = ZC_ALIGNED; o <= ZC_OBLIQUE; o++)
            zc_count_in_plane(values[o], &it->request, o);
        return ZC_OK;
    }
    const bool needs_all = zc_takes(wanted, ZC_OBLIQUE);
    if (needs_all) {
        status = give_all(it, zc_keep_term, values[ZC_OBLIQUE]);
        it->pace = zc_pace_start(&it->options);
    }
    for (zc_orientation o = ZC_ALIGNED; o <= ZC_TURNED && status == ZC_OK; o++) {
        if ((needs_all || o == wanted) && !zc_count_axial(values[o], &it->request, &it->pace, o))
            status = zc_cancelled(it->error);
        mpz_sub(values[ZC_OBLIQUE], values[ZC_OBLIQUE], values[o]);
    }
    return status;
}

static zc_status give_orientations(call *it, zc_subtotal_fn on_subtotal, void *context)
{
    mpz_t values[ZC_OBLIQUE + 1];
    for (size_t i = 0; i < ZC_LENGTH(values); i++)
        mpz_init(values[i]);
    zc_status status = count_orientations(values, it);
    for (zc_orientation o = ZC_ALIGNED; o <= ZC_OBLIQUE && status == ZC_OK; o++)
        if (zc_takes(it->request.filter.orientation, o) &&
            on_subtotal(&(zc_subtotal){o, .value = values[o]}, context) != 0)
            status = zc_cancelled(it->error);
    for (size_t i = 0; i < ZC_LENGTH(values); i++)
        mpz_clear(values[i]);
    return status;
}

static zc_status give_count(call *it, zc_term_fn on_term, void *context)
{
    mpz_t value;
    mpz_init(value);
    zc_status status = it->request.filter.side_squared > 0
                           ? count_one_size(value, it, it->request.filter.orientation)
                           : give_orientations(it, add_subtotal, value);
    if (status == ZC_OK && on_term(it->request.job.box.n[0], value, context) != 0)
        status = zc_cancelled(it->error);
    mpz_clear(value);
    return status;
}

/* ---- Tables ---- */

typedef struct {
    call *it;
    zc_axial_table *axial;
    mpz_t value;
    zc_term_fn on_term;
    void *context;
} table;

/* Gives the axial term n, or what it leaves of `all` if there is that. */
static int give_term(uint64_t n, mpz_srcptr all, void *context)
{
    table *const t = context;
    if (!zc_axial_term(t->value, t->axial, (int64_t)zc_grid_of(t->it->request.sequence, n)))
        return 1;
    t->it->pace.progress = NULL; /* as for any table, the progress ends at its first term */
    if (all)
        mpz_sub(t->value, all, t->value);
    return t->on_term(n, t->value, t->context);
}

static zc_status give_table(call *it, zc_term_fn on_term, void *context)
{
    const zc_orientation wanted = it->request.filter.orientation;
    const zc_orientation axial = wanted == ZC_OBLIQUE  ? ZC_ANY_ORIENTATION
                                 : wanted == ZC_TILTED ? ZC_ALIGNED
                                                       : wanted;
    table t = {it, .on_term = on_term, context};
    zc_status status = zc_axial_table_new(&t.axial, &it->request, &it->pace, axial, it->error);
    if (status != ZC_OK)
        return status;
    mpz_init(t.value);
    if (axial != wanted) {
        it->pace.progress = NULL; /* the table of all is nearly all of the work */
        status = give_all(it, give_term, &t);
    } else {
        for (uint64_t n = it->request.job.first; n <= it->request.job.last && status == ZC_OK; n++)
            status = give_term(n, NULL, &t) == 0 ? ZC_OK : zc_cancelled(it->error);
    }
    mpz_clear(t.value);
    free(t.axial);
    return status;
}

static zc_status give_plane_table(call *it, zc_term_fn on_term, void *context)
{
    mpz_t value;
    mpz_init(value);
    bool going = true;
    for (uint64_t n = it->request.job.first; n <= it->request.job.last && going; n++) {
        const zc_request term = zc_request_for_term(&it->request, n);
        zc_count_in_plane(value, &term, term.filter.orientation);
        going = on_term(n, value, context) == 0;
    }
    mpz_clear(value);
    return going ? ZC_OK : zc_cancelled(it->error);
}

/* ---- The calls ---- */

zc_status zc_run_filtered(const zc_job *job, const zc_filter *filter, zc_term_fn on_term,
                          void *context, const zc_options *options, zc_error *error)
{
    call it = {{*job}, .error = error};
    const zc_status status = open_call(&it, filter, options);
    if (status != ZC_OK)
        return status;
    if (it.has_closed_form)
        return (job->is_table ? give_plane_table : give_count)(&it, on_term, context);
    if (!zc_is_narrowed(&it.request))
        return give_all(&it, on_term, context);
    if (it.request.filter.up_to == ZC_UP_TO_CONGRUENCE)
        return zc_count_kinds(&it.request, &it.pace, on_term, context, error);
    return (job->is_table ? give_table : give_count)(&it, on_term, context);
}

zc_status zc_validate_filtered(const zc_job *job, const zc_filter *filter,
                               const zc_options *options, zc_error *error)
{
    return open_call(&(call){{*job}, .error = error}, filter, options);
}

zc_status zc_breakdown(zc_what what, zc_box box, zc_key key, const zc_filter *filter,
                       zc_subtotal_fn on_subtotal, void *context, const zc_options *options,
                       zc_error *error)
{
    call it = {{{what, .box = box}, ZC_TO_SPLIT, key}, .error = error};
    const zc_status status = open_call(&it, filter, options);
    if (status != ZC_OK)
        return status;
    if (key == ZC_BY_ORIENTATION)
        return give_orientations(&it, on_subtotal, context);
    return zc_explain((key == ZC_BY_SIZE ? zc_subtotals_by_size : zc_subtotals_by_class)(
                          &it.request, &it.pace, on_subtotal, context),
                      error);
}
