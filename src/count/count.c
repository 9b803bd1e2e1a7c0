/* The public calls for a whole count or table. */
#include "count/terms_at.h"

zc_status zc_choose_method(zc_method *method, const zc_job *job, const zc_options *options,
                           zc_error *error)
{
    zc_request request = {*job};
    zc_options settled;
    zc_forecast forecast = {ZC_METHOD_AUTO};
    zc_status status = zc_open_request(&request, &settled, NULL, options, error);
    if (status == ZC_OK)
        status = zc_forecast_request(&forecast, &request, &settled, error);
    *method = forecast.method;
    return status;
}

zc_status zc_validate(const zc_job *job, const zc_options *options, zc_error *error)
{
    zc_method method;
    return zc_choose_method(&method, job, options, error);
}

zc_status zc_run(const zc_job *job, zc_term_fn on_term, void *context, const zc_options *options,
                 zc_error *error)
{
    zc_request request = {*job};
    zc_options settled;
    const zc_status status = zc_open_request(&request, &settled, NULL, options, error);
    return status == ZC_OK ? zc_run_request(&request, on_term, context, &settled, error) : status;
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
