/* The public calls that take no filter. A sequence may have one of its own. */
#include "count/terms_at.h"

zc_status zc_choose_method(zc_method *method, const zc_job *job, const zc_options *options,
                           zc_error *error)
{
    zc_request request = {*job};
    zc_options settled;
    zc_forecast forecast = {ZC_METHOD_AUTO};
    zc_status status = zc_open_request(&request, &settled, NULL, options, error);
    if (status == ZC_OK)
        status = zc_is_plain(&request) && !zc_has_closed_form(&request, &settled)
                     ? zc_forecast_request(&forecast, &request, &settled, error)
                     : zc_validate(job, options, error);
    *method = forecast.method;
    return status;
}

zc_status zc_validate(const zc_job *job, const zc_options *options, zc_error *error)
{
    return zc_validate_filtered(job, NULL, options, error);
}

zc_status zc_run(const zc_job *job, zc_term_fn on_term, void *context, const zc_options *options,
                 zc_error *error)
{
    return zc_run_filtered(job, NULL, on_term, context, options, error);
}

zc_status zc_count_box(mpz_t result, zc_what what, zc_box box, const zc_options *options,
                       zc_error *error)
{
    const zc_job job = {.what = what, .box = box};
    return zc_run(&job, zc_keep_term, result, options, error);
}

zc_status zc_count(mpz_t result, zc_what what, uint64_t n, const zc_options *options,
                   zc_error *error)
{
    return zc_count_box(result, what, (zc_box){{n, n, n}}, options, error);
}

zc_status zc_table(zc_what what, uint64_t first, uint64_t last, zc_term_fn on_term, void *context,
                   const zc_options *options, zc_error *error)
{
    const zc_job job = {.what = what, .is_table = true, .first = first, .last = last};
    return zc_run(&job, on_term, context, options, error);
}
