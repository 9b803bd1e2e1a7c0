/* The public calls that count. */
#include "count/terms_at.h"

zc_status zc_run(const zc_job *job, zc_term_fn on_term, void *context, const zc_options *options,
                 zc_error *error)
{
    zc_request request = {*job};
    zc_options settled;
    const zc_status status = zc_open_request(&request, &settled, options, error);
    return status == ZC_OK ? zc_run_request(&request, on_term, context, &settled, error) : status;
}

zc_status zc_count_box(mpz_t result, zc_what what, zc_box box, const zc_options *options,
                       zc_error *error)
{
    return zc_run(&(zc_job){what, .box = box}, zc_keep_term, result, options, error);
}

zc_status zc_count(mpz_t result, zc_what what, uint64_t n, const zc_options *options,
                   zc_error *error)
{
    return zc_count_box(result, what, (zc_box){{n, n, n}}, options, error);
}

zc_status zc_table(zc_what what, uint64_t first, uint64_t last, zc_term_fn on_term, void *context,
                   const zc_options *options, zc_error *error)
{
    return zc_run(&(zc_job){what, true, .first = first, last}, on_term, context, options, error);
}

zc_status zc_choose_method(zc_method *method, const zc_job *job, const zc_options *options,
                           zc_error *error)
{
    zc_request request = {*job};
    zc_options settled;
    zc_forecast forecast = {ZC_METHOD_AUTO};
    zc_status status = zc_open_request(&request, &settled, options, error);
    if (status == ZC_OK)
        status = zc_forecast_request(&forecast, &request, &settled, error);
    *method = forecast.method;
    return status;
}

zc_status zc_validate(const zc_job *job, const zc_options *options, zc_error *error)
{
    return zc_choose_method(&(zc_method){0}, job, options, error);
}

zc_status zc_breakdown(const zc_job *job, zc_key key, zc_subtotal_fn on_subtotal, void *context,
                       const zc_options *options, zc_error *error)
{
    zc_request request = {*job, ZC_TO_SPLIT, key};
    zc_options settled;
    const zc_status status = zc_open_request(&request, &settled, options, error);
    return status == ZC_OK
               ? zc_run_job(&request, &(zc_sink){NULL, on_subtotal, context}, &settled, error)
               : status;
}
